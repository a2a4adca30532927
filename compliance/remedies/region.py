"""The region in which a tank's centre meets every distance rule at once."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.audit.relocation import Obstacle
from compliance.geometry.places import Place
from compliance.geometry.shapes import Point, Shape
from compliance.installation.entries import Entry
from compliance.installation.loading import Installation
from compliance.remedies.demands import Clearance, Reach, WholeRule, demands_on, reach_at
from compliance.remedies.ground import NOWHERE, common, ground_for, too_near, without_slivers
from compliance.remedies.moving import is_drawn
from compliance.remedies.stage import Stage, places_in, steps_about
from compliance.remedies.tracing import Tracer
from compliance.rules.library import Norm

_QUESTIONS = 20_000  # for one region
_MOST_REACHES = 6  # a limit that takes more values than this is taken to vary smoothly


class Region(NamedTuple):
    area: BaseGeometry
    provisional: bool  # nowhere is sure to pass; within this area nothing fails
    closed_by: tuple[Obstacle, ...]
    bounded: bool


class _Zone(NamedTuple):
    area: BaseGeometry
    obstacle: Obstacle


def allowed_region(installation: Installation, tank: Entry, norms: Sequence[Norm]) -> Region | None:
    """None where the tank, or the roof that it stands on, is not on the plan."""
    if not is_drawn(tank):
        return None
    stage = Stage(installation, tank)
    if (ground := ground_for(stage)) is None:
        return None
    taken = [_Zone(area, Obstacle(name, None, None, None)) for name, area in ground.taken.items()]
    free = _less(ground.area, taken)
    if free.is_empty:
        return Region(NOWHERE, False, _closing(ground.area, taken), ground.bounded)
    search = _Search(stage, list(demands_on(stage, norms, _probes(free))))
    doubtful = search.zones(free, strict=True)
    if not (sure := _less(free, doubtful)).is_empty:
        return Region(sure, False, (), ground.bounded)
    failing = search.zones(free, strict=False)
    if (area := _less(free, failing)).is_empty:
        return Region(NOWHERE, False, _closing(ground.area, [*failing, *taken]), ground.bounded)
    # As few findings as can be are left undetermined.
    for zone in sorted(doubtful, key=lambda zone: (zone.area & free).area):
        area = area if (rest := _less(area, [zone])).is_empty else rest
    return Region(area, True, (), ground.bounded)


class _Search:
    def __init__(self, stage: Stage, demands: list[Clearance | WholeRule]) -> None:
        self.stage = stage
        self.clearances = [each for each in demands if isinstance(each, Clearance)]
        self.whole_rules = [each for each in demands if isinstance(each, WholeRule)]
        self.tracer = Tracer(stage.home, _QUESTIONS)
        self._drawn: dict[tuple[Shape, Shape, float], BaseGeometry] = {}
        features = stage.world.lists["features"]
        self._walls = [stage.world.layout.place(each) for each in features if each.record.kind == "wall"]

    def zones(self, free: BaseGeometry, strict: bool) -> list[_Zone]:
        """Where some rule is not sure to pass, or else where it fails. Tracing is slow, so it comes last."""
        self.strict = strict
        widest: dict[object, Clearance] = {}
        for each in sorted(self.clearances, key=lambda each: self._pick(each.least)):
            widest[each.pairs] = each
        zones = [zone for each in widest.values() for zone in self._round(each, self._pick(each.least))]
        left = _less(free, zones)
        varying = [each for each in self.clearances if each.least != each.most]
        for demand in (*varying, *self.whole_rules):
            if left.is_empty:
                break
            found = list(self._varying(demand, left) if isinstance(demand, Clearance) else self._whole(demand, left))
            left, zones = _less(left, found), zones + found
        return zones

    def _pick(self, reach: Reach) -> float:
        return reach.to_pass if self.strict else reach.not_to_fail

    def _round(self, clearance: Clearance, reach: float) -> Iterator[_Zone]:
        self.stage.stand(home := self.stage.home)
        for name, target in clearance.pairs if reach else ():
            part = self.stage.place(name)
            # An orifice of unknown position may be anywhere in the footprint, but fails only if the centre does.
            bodies = {self._shape(each) or Shape(shapely.Point(home)) for each in part.parts or (part,)}
            shapes = [shape for each in target.parts or (target,) if (shape := self._shape(each))]
            keys = [(body, shape, reach) for body in sorted(bodies, key=lambda body: body.core.wkb) for shape in shapes]
            for key in keys:
                if key not in self._drawn:
                    self._drawn[key] = too_near(key[0], home, key[1], reach)
            if keys:
                obstacle = Obstacle(target.name, reach, clearance.norm.pack.id, clearance.judge.rule.id)
                yield _Zone(shapely.union_all([self._drawn[key] for key in keys]), obstacle)

    def _shape(self, place: Place) -> Shape | None:
        return place.outer if self.strict else place.inner

    def _varying(self, clearance: Clearance, left: BaseGeometry) -> Iterator[_Zone]:
        """For each reach that the rule asks somewhere, the part of that zone in which it asks as much."""
        asked: dict[Point, float] = {}

        def reach(center: Point) -> float:
            if center not in asked:
                asked[center] = self._pick(reach_at(self.stage, clearance, center))
            return asked[center]

        targets = [target for _, target in clearance.pairs]
        landmarks = self._landmarks([each for each in clearance.landmarks if each not in targets] or targets)
        if clearance.most is None:
            self.tracer.region(lambda center: reach(center) < 0, left, landmarks)
        done = {0.0, self._pick(clearance.least)}
        first = {self._pick(clearance.most)} if clearance.most else set()
        while waiting := (first | set(asked.values())) - done:
            if len(done | waiting) > _MOST_REACHES + 2:
                yield from self._whole(WholeRule(clearance.norm, clearance.judge, tuple(targets)), left)
                return
            done.add(level := max(waiting))
            for zone in self._round(clearance, level):
                area = self.tracer.region(lambda center: reach(center) >= level, common(zone.area, left), landmarks)
                yield zone._replace(area=common(area, zone.area))

    def _whole(self, rule: WholeRule, left: BaseGeometry) -> Iterator[_Zone]:
        unwanted = ("fail", "undetermined") if self.strict else ("fail",)
        culprits: list[str] = []

        def is_unmet(center: Point) -> bool:
            self.stage.stand(center)
            for finding in rule.judge.findings(self.stage.scope(rule.norm, rule.judge.rule)):
                steps = steps_about(self.stage.names, finding.trail) if finding.status in unwanted else ()
                places = [place for step in steps for place in places_in(step) if place.name not in self.stage.names]
                if drawn := [place.name for place in places if place.outer or place.parts]:
                    culprits.append(drawn[0])
                    return True
            return False

        area = self.tracer.region(is_unmet, left, self._landmarks(rule.landmarks))
        if not area.is_empty:
            name = max(dict.fromkeys(culprits), key=culprits.count, default=rule.landmarks[0].name)
            yield _Zone(area, Obstacle(name, None, rule.norm.pack.id, rule.judge.rule.id))

    def _landmarks(self, places: Iterable[Place]) -> BaseGeometry:
        """Walls too: a rule may come to look at one only where it matters."""
        parts = (part for place in (*places, *self._walls) for part in place.parts or (place,))
        return shapely.GeometryCollection([part.outer.core for part in parts if part.outer])


def _less(area: BaseGeometry, zones: Iterable[_Zone]) -> BaseGeometry:
    for zone in zones:
        if not zone.area.is_empty:
            area = area.difference(zone.area)
    return without_slivers(area)


def _probes(free: BaseGeometry) -> list[Point]:
    middle = free.representative_point()
    corners = shapely.get_coordinates(free.convex_hull).tolist()
    return [(middle.x, middle.y), *((x, y) for x, y in (corners[0], corners[len(corners) // 2]))]


def _closing(land: BaseGeometry, zones: list[_Zone]) -> tuple[Obstacle, ...]:
    """Enough obstacles to leave no room, none of which could be spared; the one that takes most ground first."""
    groups: dict[str, list[_Zone]] = {}
    for zone in sorted(zones, key=lambda zone: -(zone.area & land).area):
        groups.setdefault(zone.obstacle.id, []).append(zone)
    needed = [_Zone(shapely.union_all([zone.area for zone in group]), group[0].obstacle) for group in groups.values()]
    for spared in needed[::-1]:
        if _less(land, others := [zone for zone in needed if zone is not spared]).is_empty:
            needed = others
    return tuple(zone.obstacle for zone in needed)
