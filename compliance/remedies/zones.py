"""The ground that each demand denies to a tank's centre."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.audit.facts.functions import Consulted
from compliance.audit.relocation import Obstacle
from compliance.audit.result import WORST_FIRST, Finding
from compliance.geometry.places import Place, distance
from compliance.geometry.shapes import Point, Shape
from compliance.quantities.uncertain import bounds
from compliance.remedies.contours import by_contours
from compliance.remedies.demands import Clearance, Reach, WholeRule, reach_at
from compliance.remedies.ground import NOWHERE, common, too_near, without_slivers
from compliance.remedies.stage import Stage, Step, places_in, steps_about, turns_on_position
from compliance.remedies.tracing import Tracer

_QUESTIONS = 20_000  # put to the rules for one region; after these, concessions far from the tank are forgone
_INTRICATE = 5000  # vertices, beyond which narrowing the search costs more than it saves
_MOST_REACHES = 8  # a limit that takes more values than this is taken to vary smoothly


class Zone(NamedTuple):
    area: BaseGeometry
    obstacle: Obstacle


class Zoning:
    """With `strict`, a zone is where a rule is not sure to pass; without, where it fails."""

    def __init__(self, stage: Stage, strict: bool) -> None:
        self._stage, self._strict = stage, strict
        self._tracer = Tracer(stage.home, _QUESTIONS // 2)
        self._too_near = cache(partial(too_near, center=stage.home))
        lists = stage.world.lists
        walls = (each for each in lists["features"] if each.record.kind == "wall")
        storage = (each for each in (*lists["tanks"], *lists["cylinders"]) if each.id != stage.tank.id)
        self._usual_landmarks = [stage.world.layout.place(each) for each in (*walls, *storage)]

    def zones(self, demands: Sequence[Clearance | WholeRule], free: BaseGeometry) -> list[Zone]:
        """What must be searched for is slow, so it comes last, and only in the ground that is left."""
        clearances = [each for each in demands if isinstance(each, Clearance)]
        widest = {each.pairs: each for each in sorted(clearances, key=lambda each: self._pick(each.least))}
        zones = [zone for each in widest.values() for zone in self._round(each, self._pick(each.least))]
        left = less(free, zones)
        varying = [each for each in clearances if not each.most or self._pick(each.least) < self._pick(each.most)]
        for clearance in sorted(varying, key=self._remoteness):
            if left.is_empty:
                break
            zones += (found := list(self._varying(clearance, left)))
            left = less(left, found) if shapely.get_num_coordinates(left) < _INTRICATE else left
        for rule in demands:
            if isinstance(rule, WholeRule):
                zones += self._whole(rule, left)
        return zones

    def _remoteness(self, clearance: Clearance) -> float:
        return min(bounds(distance(self._stage.at_home[part], target))[0] for part, target in clearance.pairs)

    def _pick(self, reach: Reach) -> float:
        return reach.to_pass if self._strict else reach.not_to_fail

    def _round(self, clearance: Clearance, reach: float) -> Iterator[Zone]:
        unrelaxed = self._pick(clearance.most) if clearance.most else reach
        for part, target in clearance.pairs if reach else ():
            if not (area := self._within(reach, part, target, self._strict)).is_empty:
                yield Zone(area, Obstacle(target.name, unrelaxed, clearance.norm.pack.id, clearance.judge.rule.id))

    def _within(self, reach: float, name: str, target: Place, possibly: bool) -> BaseGeometry:
        """An orifice of unknown position may be anywhere in the footprint, but is surely near only if the centre is."""
        part, center = self._stage.at_home[name], Shape(shapely.Point(self._stage.home))
        bodies, shapes = (
            [each.outer if possibly else each.inner for each in place.parts or (place,)] for place in (part, target)
        )
        return shapely.union_all(
            [
                self._too_near(body or center, target=shape, reach=reach)
                for body in dict.fromkeys(bodies)
                for shape in filter(None, shapes)
            ]
        )

    def _varying(self, clearance: Clearance, left: BaseGeometry) -> Iterator[Zone]:
        """For each reach that the rule asks somewhere, the part of that zone in which it asks as much."""
        if clearance.most and self._stage.questions > _QUESTIONS:
            yield from self._round(clearance, self._pick(clearance.most))
            return

        def ask(level: float, center: Point) -> tuple[bool, list[Step]]:
            reach, steps = reach_at(self._stage, clearance, center)
            return self._pick(reach) >= level, steps

        targets = [target for _, target in clearance.pairs]
        landmarks = self._landmarks([each for each in clearance.landmarks if each not in targets] or targets)
        for sample in self._tracer.samples(left, landmarks) if clearance.most is None else ():
            ask(0.0, sample)
        done = {0.0, self._pick(clearance.least)}
        highest = {self._pick(clearance.most)} if clearance.most else set()
        while waiting := (highest | {self._pick(reach) for reach, _ in clearance.asked.values()}) - done:
            if len(done | waiting) > _MOST_REACHES:
                yield from self._whole(WholeRule(clearance.norm, clearance.judge, tuple(targets)), left)
                return
            done.add(level := max(waiting))
            for zone in self._round(clearance, level):
                area = self._where(partial(ask, level), common(zone.area, left), landmarks)
                yield zone._replace(area=common(area, zone.area))

    def _whole(self, rule: WholeRule, left: BaseGeometry) -> Iterator[Zone]:
        """The tank's own findings must pass. Those of others must only get no worse."""
        if left.is_empty:
            return
        stage, unwanted = self._stage, ("fail", "undetermined") if self._strict else ("fail",)
        culprits: Counter[str] = Counter()

        def findings(center: Point) -> dict[tuple[str | None, str | None], Finding]:
            stage.stand(center)
            found = rule.judge.findings(stage.scope(rule.norm, rule.judge.rule))
            return {names: each for each in found if (names := (each.subject, each.against)) not in rule.settled}

        at_home = findings(stage.home).items()
        excused = {names: each.status for names, each in at_home if not turns_on_position(each, stage.tank.id)}

        def ask(center: Point) -> tuple[bool, list[Step]]:
            unmet, steps = False, []
            for names, finding in findings(center).items():
                steps += (own := list(steps_about(stage.names, finding.trail)))
                status = finding.status
                if status in unwanted and WORST_FIRST.index(status) < WORST_FIRST.index(excused.get(names, "pass")):
                    fixed = (place for step in own for place in places_in(step) if place.name not in stage.names)
                    if drawn := [place.name for place in fixed if place.outer or place.parts]:
                        unmet = True
                        culprits[drawn[0]] += 1
            return unmet, steps

        if not (area := self._where(cache(ask), left, self._landmarks(rule.landmarks))).is_empty:
            name = max(culprits, key=culprits.__getitem__, default=rule.landmarks[0].name)
            yield Zone(area, Obstacle(name, None, rule.norm.pack.id, rule.judge.rule.id))

    def _where(
        self, ask: Callable[[Point], tuple[bool, list[Step]]], within: BaseGeometry, landmarks: BaseGeometry
    ) -> BaseGeometry:
        if within.is_empty:
            return NOWHERE

        def holds(center: Point) -> bool:
            return ask(center)[0]

        def contours_at(center: Point) -> list[BaseGeometry] | None:
            gaps = self._gaps(ask(center)[1])
            return None if gaps is None else [self._within(reach, part, target, True) for reach, part, target in gaps]

        found = by_contours(holds, contours_at, self._tracer.samples(within, landmarks), within)
        return self._tracer.region(holds, within, landmarks) if found is None else found

    def _gaps(self, steps: list[Step]) -> list[tuple[float, str, Place]] | None:
        """The distances from the tank that those steps went by. None if they went by more than distances."""
        if any(not step.by_gaps if isinstance(step, Consulted) else step.path for step in steps):
            return None
        names = self._stage.names
        pairs = {
            (part, target): None
            for places in map(places_in, steps)
            for part in places
            for target in places
            if part.name in names and target.name not in names
        }
        return [(round(bounds(distance(part, target))[0], 3), part.name, target) for part, target in pairs]

    def _landmarks(self, places: Iterable[Place]) -> BaseGeometry:
        """Walls and the other containers too: a rule may come to look at one only where it matters."""
        parts = (part for place in dict.fromkeys((*places, *self._usual_landmarks)) for part in place.parts or (place,))
        return shapely.GeometryCollection([part.outer.core for part in parts if part.outer])


def less(area: BaseGeometry, zones: Iterable[Zone]) -> BaseGeometry:
    taken = [zone.area for zone in zones if not zone.area.is_empty]
    return without_slivers(area.difference(shapely.union_all(taken)) if taken else area)
