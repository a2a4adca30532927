"""What is known of where something is, and the distance between two such places."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from compliance.geometry.shapes import Point, Shape, denoised, gap, lies_within, nearest_points, widest_gap
from compliance.language import Sayable, Text
from compliance.quantities.arithmetic import least
from compliance.quantities.uncertain import (
    JUDGEMENT,
    Need,
    Needs,
    Number,
    Truth,
    Unknown,
    bounds,
    merged,
    needs_of,
    spanning,
)

_BY_TAPE = Text("distance by tape from {origin}", "distancia medida con cinta desde {origin}")
_PARTS = {
    "orifices": Text("the nearest orifice of {tank}", "el orificio más cercano de {tank}"),
    "relief": Text("the relief valve of {tank}", "la válvula de seguridad de {tank}"),
    "fill": Text("the fill connection of {tank}", "la boca de carga de {tank}"),
    "gauge": Text("the level gauge of {tank}", "el indicador de nivel de {tank}"),
    "remote_fill": Text("the remote fill of {tank}", "la boca de carga a distancia de {tank}"),
}

_NOISE = 1e-6  # metres


class Tape(NamedTuple):
    """A distance measured on site."""

    low: float
    high: float
    overrules: bool = False  # it contradicts the coordinates, and is the one believed
    correction: float = 0.0  # where it differs from them only by its rounding: what to add to them


class Offset(NamedTuple):
    """How much farther from something a place can be than the point that a tape was held to."""

    least: float = 0.0
    most: float = 0.0


@dataclass(eq=False, slots=True)
class Place:
    name: str
    inner: Shape | None = None  # certainly covered by it
    outer: Shape | None = None  # certainly holds it
    needs: Needs = ()  # what would fix it on the plan
    tapes: Mapping[str, Tape] = field(default_factory=dict)  # to it, by what they were measured from
    origins: Mapping[str, Offset] = field(default_factory=dict)  # the names under which others' tapes speak of it
    parts: tuple["Place", ...] = ()  # where it is the nearest of several, such as a tank's orifices
    area: BaseGeometry | None = None  # what it encloses, if it is a plot or a fence
    unmeasured: Need | None = None  # without coordinates: where the file would hold a tape measurement to it

    @property
    def is_drawn(self) -> bool:
        return bool(self.outer or self.inner or self.parts)


def distance(first: Place, second: Place) -> Number:
    tapes = _by_tape(first, second) + _by_tape(second, first)
    if len(tapes) == 1 and tapes[0].low == tapes[0].high and not (first.parts or second.is_drawn):
        return denoised(tapes[0].low)
    plan = _on_the_plan(first, second)
    if not tapes and not isinstance(plan, Unknown):
        return plan
    if not any(tape.overrules for tape in tapes):
        # Parts have each been corrected already.
        correction = 0.0 if first.parts or second.parts else min((tape.correction for tape in tapes), default=0.0)
        tapes.append(Tape(bounds(plan)[0] + correction, bounds(plan)[1] + correction))
    high = min(tape.high for tape in tapes)
    # Where they contradict each other, the shortest is judged, with all the doubt that it carries.
    low = min(max(tape.low for tape in tapes if tape.low <= high + _NOISE or tape.high == high), high)
    return spanning(denoised(low), denoised(high), _to_measure(first, second) or needs_of(plan) or (JUDGEMENT,))


def inside(place: Place, boundary: Place) -> Truth:
    if (area := boundary.area) is not None:
        if place.outer and lies_within(place.outer, area):
            return True
        if (place.inner and not lies_within(place.inner, area)) or (place.outer and gap(place.outer, Shape(area))):
            return Unknown(boundary.needs) if boundary.needs else False
    # Whoever held a tape from a tank to the boundary round it stood inside, unless the tank has since moved that far.
    if not (place.outer and boundary.outer) and any(tape.low >= 0 for tape in _by_tape(place, boundary)):
        return True
    return Unknown(_to_measure(place, boundary) or merged(place.needs, boundary.needs) or (JUDGEMENT,))


def dimension_line(first: Place, second: Place) -> tuple[Point, Point] | None:
    """The ends of the shortest distance that the plan allows, if both places are on it."""
    pairs = [
        (one.outer, other.outer)
        for one in first.parts or (first,)
        for other in second.parts or (second,)
        if one.outer and other.outer
    ]
    return nearest_points(*min(pairs, key=lambda pair: gap(*pair))) if pairs else None


def tape_label(origin: str) -> Sayable:
    tank, _, part = origin.rpartition(".")
    return _BY_TAPE(origin=_PARTS[part](tank=tank) if tank and part in _PARTS else origin)


def _on_the_plan(first: Place, second: Place) -> Number:
    if first.parts or second.parts:
        return least([distance(one, other) for one in first.parts or (first,) for other in second.parts or (second,)])
    low = gap(first.outer, second.outer) if first.outer and second.outer else 0.0
    if first.inner and second.inner:
        if first.inner is first.outer and second.inner is second.outer:
            return low
        high = gap(first.inner, second.inner)
    elif first.outer and second.inner:
        high = widest_gap(first.outer, second.inner)
    elif second.outer and first.inner:
        high = widest_gap(second.outer, first.inner)
    else:
        high = math.inf
    # Fixing the first on the plan is no help while the second is not on it.
    needs = merged(first.needs, second.needs) if second.outer or second.inner else second.needs
    return spanning(low, max(low, high), needs or (JUDGEMENT,))


def _by_tape(origin: Place, target: Place) -> list[Tape]:
    if not target.tapes:
        return []
    return [
        Tape(tape.low + offset.least, tape.high + offset.most, tape.overrules, tape.correction)
        for name, tape in target.tapes.items()
        if (offset := origin.origins.get(name))
    ]


def _to_measure(first: Place, second: Place) -> Needs:
    """Where the second has no coordinates, one tape measurement is the shortest way to an answer."""
    need = second.unmeasured
    if need is None or first.name not in first.origins or first.name in second.tapes:
        return ()
    return (Need(f"{need.path}[{first.name}]", (*need.keys, first.name), tape_label(first.name), need.element),)
