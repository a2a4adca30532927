"""The region in which a tank's centre meets every distance rule at once."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.audit.relocation import Obstacle
from compliance.geometry.shapes import Point
from compliance.installation.entries import Entry
from compliance.installation.loading import Installation
from compliance.remedies.demands import demands_on
from compliance.remedies.ground import NOWHERE, ground_for
from compliance.remedies.moving import is_drawn
from compliance.remedies.stage import Stage
from compliance.remedies.zones import Zone, Zoning, less
from compliance.rules.library import Norm


class Region(NamedTuple):
    area: BaseGeometry
    provisional: bool  # nowhere is sure to pass; within this area nothing fails
    closed_by: tuple[Obstacle, ...]
    bounded: bool


def allowed_region(installation: Installation, tank: Entry, norms: Sequence[Norm]) -> Region | None:
    """None where the tank, or the roof that it stands on, is not on the plan."""
    if not is_drawn(tank):
        return None
    stage = Stage(installation, tank)
    if (ground := ground_for(stage)) is None:
        return None
    taken = [Zone(area, Obstacle(name, None, None, None)) for name, area in ground.taken.items()]
    free = less(ground.area, taken)
    if free.is_empty:
        return Region(NOWHERE, False, _closing(ground.area, taken), ground.bounded)
    demands = list(demands_on(stage, norms, _probes(free)))
    doubtful = Zoning(stage, strict=True).zones(demands, free)
    if not (sure := less(free, doubtful)).is_empty:
        return Region(sure, False, (), ground.bounded)
    failing = Zoning(stage, strict=False).zones(demands, free)
    if (area := less(free, failing)).is_empty:
        return Region(NOWHERE, False, _closing(ground.area, [*failing, *taken]), ground.bounded)
    # As few findings as can be are left undetermined.
    for zone in sorted(doubtful, key=lambda zone: (zone.area & free).area):
        area = area if (rest := less(area, [zone])).is_empty else rest
    return Region(area, True, (), ground.bounded)


def _probes(free: BaseGeometry) -> list[Point]:
    middle = free.representative_point()
    corners = shapely.get_coordinates(free.convex_hull).tolist()
    return [(middle.x, middle.y), *((x, y) for x, y in (corners[0], corners[len(corners) // 2]))]


def _widest(zones: list[Zone]) -> Obstacle:
    return max((zone.obstacle for zone in zones), key=lambda obstacle: obstacle.clearance or 0.0)


def _closing(land: BaseGeometry, zones: list[Zone]) -> tuple[Obstacle, ...]:
    """Enough obstacles to leave no room, none of which could be spared; the one that takes most ground first."""
    groups: dict[str, list[Zone]] = {}
    for zone in sorted(zones, key=lambda zone: -(zone.area & land).area):
        groups.setdefault(zone.obstacle.id, []).append(zone)
    needed = [Zone(shapely.union_all([zone.area for zone in group]), _widest(group)) for group in groups.values()]
    for spared in needed[::-1]:
        if less(land, others := [zone for zone in needed if zone is not spared]).is_empty:
            needed = others
    return tuple(zone.obstacle for zone in needed)
