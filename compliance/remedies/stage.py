"""An installation in which one tank can be stood anywhere, to ask the rules about it without a whole audit."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import shapely

from compliance.audit.facts.functions import Consulted, Measured
from compliance.audit.facts.world import World
from compliance.audit.result import Finding
from compliance.geometry.places import Offset, Place, Tape
from compliance.geometry.shapes import Point, Shape
from compliance.installation.entries import Entry
from compliance.installation.loading import Installation
from compliance.installation.storage import ORIFICES
from compliance.quantities.uncertain import bounds
from compliance.remedies.moving import carried, center_of
from compliance.rules.library import Norm
from compliance.rules.pack import Rule
from compliance.rules.scope import Scope

Step: TypeAlias = Measured | Consulted

_MORE_THAN_AN_AUDIT = 8  # times the steps that an audit has in reserve, for a whole search


class _Stance(NamedTuple):
    """All that depends on where the tank stands."""

    entry: Entry
    places: dict[str, Place]
    facts: dict[str, Any]
    scopes: dict[Norm, Scope]


class Stage:
    def __init__(self, installation: Installation, tank: Entry) -> None:
        self.world = World(installation)
        self.tank = tank
        self.names = moving_parts(tank.id)
        self._thing = self.world.thing(tank)
        self.at_home = {name: self.world.layout.of_tanks[name] for name in self.names}
        self.questions = 0  # put to the rules so far
        self._stances: dict[Point, _Stance] = {}
        self._last_scope = self.world.scope("")
        self._last_scope.reserve *= _MORE_THAN_AN_AUDIT
        home = center_of(tank.record)
        assert home
        self.home = home
        self.stand(home)

    def stand(self, center: Point) -> None:
        if center not in self._stances:
            self._stances[center] = self._stance_at(center)
        self._stance = self._stances[center]
        self._thing.entry, self._thing.facts = self._stance.entry, self._stance.facts
        self.world.layout.of_tanks.update(self._stance.places)

    def scope(self, norm: Norm, rule: Rule) -> Scope:
        """For the tank where it now stands, with nothing on its trail."""
        scopes = self._stance.scopes
        if norm not in scopes:
            scopes[norm] = self.world.scope(norm.edition)
        scope = scopes[norm]
        self.questions += 1
        scope.trail = []
        scope.take_over_steps(self._last_scope)
        scope.allow_steps(rule.position)
        self._last_scope = scope
        return scope

    def _stance_at(self, center: Point) -> _Stance:
        shift, slack = np.subtract(center, self.home), math.dist(center, self.home)

        @cache
        def shifted(place: Place) -> Place:
            inner = place.inner and shifted_shape(place.inner)
            return replace(
                place,
                inner=inner,
                outer=inner if place.outer is place.inner else place.outer and shifted_shape(place.outer),
                tapes={name: Tape(low - slack, high + slack) for name, (low, high, *_) in place.tapes.items()},
                origins={name: Offset(least - slack, most + slack) for name, (least, most) in place.origins.items()},
                parts=tuple(map(shifted, place.parts)),
            )

        def shifted_shape(shape: Shape) -> Shape:
            return Shape(shapely.transform(shape.core, shift.__add__), shape.radius)

        places = {name: shifted(place) for name, place in self.at_home.items()}
        entry = self.tank._replace(record=carried(self.tank.record, self.home, center))
        return _Stance(entry, places, {"place": places[entry.id]}, {})


def moving_parts(tank: str) -> frozenset[str]:
    """The names of the places that go with a tank. Its remote fill stays behind."""
    return frozenset({tank, f"{tank}.orifices", *(f"{tank}.{kind}" for kind in ORIFICES.words)})


def turns_on_position(finding: Finding, tank: str) -> bool:
    """It is a distance of that tank's own. Another's is not, even where this tank's nearness sets its limit."""
    if finding.topic != "distance" or not (steps := list(steps_about(moving_parts(tank), finding.trail))):
        return False
    if tank in (finding.subject, finding.against) or finding.actual is None:
        return True
    return any(isinstance(step, Measured) and bounds(step.length) == bounds(finding.actual.value) for step in steps)


def places_in(step: Step) -> tuple[Place, ...]:
    if isinstance(step, Consulted):
        return step.places
    return (step.origin, step.target) if step.target else ()


def steps_about(names: frozenset[str], trail: Iterable[Any]) -> Iterator[Step]:
    """The steps whose outcome may change when those places move together."""
    for step in trail:
        if isinstance(step, Step) and len({place.name in names for place in places_in(step)}) == 2:
            yield step
