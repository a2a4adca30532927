"""The shortest way from one place to another round the ends of walls."""

import heapq
import math
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from compliance.geometry.places import Place, distance
from compliance.geometry.shapes import Point, Points, Shape, denoised, feet, segments, span
from compliance.quantities.arithmetic import least
from compliance.quantities.logic import any_of
from compliance.quantities.uncertain import JUDGEMENT, Needs, Number, Truth, Unknown, bounds, merged, needs_of, spanning

# Walls get this half thickness, so that a path cannot slip between two that meet. Lengths are taken without it.
_SKIN = 1e-5
_MOST_CORNERS = 200


class Detour(NamedTuple):
    length: Number
    path: tuple[Point, ...] = ()


def way_round(origin: Place, target: Place, walls: Sequence[Place], doubtful: Sequence[Place], needs: Needs) -> Detour:
    """`doubtful` walls may or may not count, and `needs` would say which."""
    straight = distance(origin, target)
    if not walls and not doubtful:
        return Detour(straight)
    if origin.parts:
        detours = [way_round(part, target, walls, doubtful, needs) for part in origin.parts]
        return Detour(least([each.length for each in detours]), min(detours, key=lambda d: bounds(d.length)).path)

    undrawn = [wall for wall in (*walls, *doubtful) if wall.outer is None]
    needs = merged(needs, needs_of(straight), origin.needs, target.needs, *(wall.needs for wall in undrawn))
    low, high = bounds(straight)[0], math.inf
    path: tuple[Point, ...] = ()
    if origin.outer and target.outer and not any(tape.overrules for tape in target.tapes.values()):
        shortest = _shortest(origin.outer, target.outer, walls)
        longest = _shortest(origin.outer, target.outer, [*walls, *doubtful]) if doubtful else shortest
        if shortest:
            low, path = max(low, shortest[0]), (longest or shortest)[1]
        if longest and not undrawn:
            slack = sum(span(place.outer) for place in (origin, target) if place.outer and place.needs)
            high = max(low, longest[0] + slack)
    return Detour(spanning(low, high, needs or (JUDGEMENT,)), path)


def stands_between(wall: Place, origin: Place, target: Place) -> Truth:
    """Whether it cuts the shortest line from the origin, or from any part of it, to the target."""
    if origin.parts:
        return any_of(stands_between(wall, part, target) for part in origin.parts)
    needs = merged(wall.needs, origin.needs, target.needs)
    if not (wall.outer and origin.outer and target.outer):
        return Unknown(needs or (JUDGEMENT,))
    if not needs:
        return bool(wall.outer.core.intersects(shapely.shortest_line(origin.outer.core, target.outer.core)))
    lines = shapely.GeometryCollection([origin.outer.drawn(), target.outer.drawn()]).convex_hull
    if not wall.outer.core.intersects(lines):
        return False
    if target.needs or wall.outer.core.intersects(region := origin.outer.drawn(quad_segs=4)):
        return Unknown(needs)
    # An orifice of unknown position is behind the wall if the whole footprint is.
    sights = shapely.shortest_line(shapely.points(shapely.get_coordinates(region)), target.outer.core)
    return bool(shapely.intersects(wall.outer.core, sights).all()) or Unknown(needs)


def _shortest(origin: Shape, target: Shape, walls: Sequence[Place]) -> tuple[float, tuple[Point, ...]] | None:
    """None where the walls close the way altogether, or have too many corners to follow."""
    shift = shapely.get_coordinates(origin.core)[0]  # UTM coordinates leave too few digits for the skin
    start, end, *lines = (
        shapely.transform(geometry, lambda points: points - shift)
        for geometry in (origin.core, target.core, *(wall.outer.core for wall in walls if wall.outer))
    )
    straight, barrier = shapely.shortest_line(start, end), shapely.union_all(lines)
    path = _round(start, end, barrier) if barrier.dwithin(straight, _SKIN) else shapely.get_coordinates(straight)
    if path is None:
        return None
    length = sum(math.dist(one, other) for one, other in pairwise(path)) - origin.radius - target.radius
    return denoised(length), tuple((float(x), float(y)) for x, y in path + shift)


def _round(start: BaseGeometry, end: BaseGeometry, walls: BaseGeometry) -> Points | None:
    """Dijkstra over the corners of the walls."""
    solid, clear = (walls.buffer(skin, cap_style="square", join_style="mitre") for skin in (_SKIN, 2 * _SKIN))
    free_start, free_end = start.difference(clear), end.difference(clear)
    if free_start.is_empty or free_end.is_empty or start.intersects(end):
        return shapely.get_coordinates(shapely.shortest_line(start, end))  # a wall does not shield what lies in it
    corners = np.unique(shapely.get_coordinates(clear), axis=0)
    if len(corners) > _MOST_CORNERS:
        return None
    shapely.prepare(solid)
    start_edges, end_edges = segments(free_start), segments(free_end)

    def in_sight(point: Points, others: Points) -> Points:
        lines = shapely.linestrings(np.stack([np.broadcast_to(point, others.shape), others], axis=1))
        seen: Points = others[~shapely.intersects(solid, lines)]
        return seen

    def nearest_in_sight(point: Points, edges: tuple[Points, Points]) -> list[Point]:
        return sorted(map(tuple, in_sight(point, feet(point, *edges))), key=lambda foot: math.dist(point, foot))[:1]

    # A way that touches no wall has one end at a vertex of the start or of the end.
    queue: list[tuple[float, bool, tuple[Point, ...]]] = []
    for point in np.unique(np.concatenate(start_edges), axis=0):
        queue += [(math.dist(point, foot), True, (tuple(point), foot)) for foot in nearest_in_sight(point, end_edges)]
    for arrived, points in ((True, np.unique(np.concatenate(end_edges), axis=0)), (False, corners)):
        for point in points:
            feet_seen = nearest_in_sight(point, start_edges)
            queue += [(math.dist(point, foot), arrived, (foot, tuple(point))) for foot in feet_seen]
    heapq.heapify(queue)

    visited = set()
    while queue:
        length, arrived, path = heapq.heappop(queue)
        if arrived:
            return _without_skin(np.array(path), walls)
        if path[-1] in visited:
            continue
        visited.add(path[-1])
        here = np.array(path[-1])
        onward = [(False, tuple(corner)) for corner in in_sight(here, corners)]
        for arrives, point in onward + [(True, foot) for foot in nearest_in_sight(here, end_edges)]:
            heapq.heappush(queue, (length + math.dist(here, point), arrives, (*path, point)))
    return None


def _without_skin(path: Points, walls: BaseGeometry) -> Points:
    corners = shapely.get_coordinates(walls)
    for index, point in enumerate(path):
        gaps = np.hypot(*(corners - point).T)
        if gaps.min() < 20 * _SKIN:
            path[index] = corners[gaps.argmin()]
    return np.array([point for point, _ in groupby(map(tuple, path))])
