"""The shortest way from one place to another round the ends of walls."""

import heapq
import math
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from compliance.geometry.places import Place, distance
from compliance.geometry.shapes import Point, Points, Shape, batches, denoised, distinct, feet, lengths, segments, span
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
        shortest = _shortest(origin.outer, target, walls)
        longest = _shortest(origin.outer, target, [*walls, *doubtful]) if doubtful else shortest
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


def _shortest(origin: Shape, target: Place, walls: Sequence[Place]) -> tuple[float, tuple[Point, ...]] | None:
    """None where the walls close the way altogether, or have too many corners to follow."""
    assert target.outer
    course = _course(target, tuple(walls))
    path = course.way_from(shapely.transform(origin.core, lambda points: points - course.shift))
    if path is None:
        return None
    length = sum(math.dist(one, other) for one, other in pairwise(path)) - origin.radius - target.outer.radius
    return denoised(length), tuple((float(x), float(y)) for x, y in path + course.shift)


class _Course:
    """The walls round one target, and all that does not depend on where a way starts."""

    def __init__(self, target: Place, walls: tuple[Place, ...]) -> None:
        cores = [place.outer.core for place in (target, *walls) if place.outer]
        self.shift = shapely.get_coordinates(cores[0])[0]  # UTM coordinates leave too few digits for the skin
        self._end, *lines = (shapely.transform(core, lambda points: points - self.shift) for core in cores)
        self._walls = shapely.union_all(lines)
        self._solid, self._clear = (
            self._walls.buffer(skin, cap_style="square", join_style="mitre") for skin in (_SKIN, 2 * _SKIN)
        )
        shapely.prepare(self._solid)
        self._corners = distinct(shapely.get_coordinates(self._clear))
        self._free_end = self._end.difference(self._clear)
        self._onward: dict[Point, list[tuple[bool, Point]]] = {}

    @cached_property
    def _end_edges(self) -> tuple[Points, Points]:
        return segments(self._free_end)

    def way_from(self, start: BaseGeometry) -> Points | None:
        straight = shapely.shortest_line(start, self._end)
        if not self._walls.dwithin(straight, _SKIN):
            return shapely.get_coordinates(straight)
        free_start = start.difference(self._clear)
        if free_start.is_empty or self._free_end.is_empty or start.intersects(self._end):
            return shapely.get_coordinates(straight)  # a wall does not shield what lies in it
        return self._round(segments(free_start)) if len(self._corners) <= _MOST_CORNERS else None

    def _round(self, start_edges: tuple[Points, Points]) -> Points | None:
        """Dijkstra over the corners of the walls."""
        # A way that touches no wall has one end at a vertex of the start or, if that is no mere point, of the end.
        vertices = np.concatenate(start_edges)
        is_point = (vertices == vertices[0]).all()
        vertices = vertices[:1] if is_point else distinct(vertices)
        first_legs = [(True, (point, foot)) for point, foot in self._nearest_in_sight(vertices, self._end_edges)]
        ends = vertices[:0] if is_point else distinct(np.concatenate(self._end_edges))
        for arrived, points in ((True, ends), (False, self._corners)):
            first_legs += [(arrived, (foot, point)) for point, foot in self._nearest_in_sight(points, start_edges)]
        queue: list[tuple[float, bool, tuple[Point, ...]]] = [
            (math.dist(*leg), arrived, leg) for arrived, leg in first_legs
        ]
        heapq.heapify(queue)

        visited = set()
        while queue:
            length, arrived, path = heapq.heappop(queue)
            if arrived:
                return _without_skin(np.array(path), self._walls)
            if (here := path[-1]) not in visited:
                visited.add(here)
                for arrives, point in self._legs_from(here):
                    heapq.heappush(queue, (length + math.dist(here, point), arrives, (*path, point)))
        return None

    def _legs_from(self, corner: Point) -> list[tuple[bool, Point]]:
        if corner not in self._onward:
            here = np.array([corner])
            legs = [(False, (x, y)) for x, y in self._corners[self._in_sight(here, self._corners)].tolist()]
            self._onward[corner] = legs + [(True, foot) for _, foot in self._nearest_in_sight(here, self._end_edges)]
        return self._onward[corner]

    def _nearest_in_sight(self, points: Points, edges: tuple[Points, Points]) -> Iterator[tuple[Point, Point]]:
        """Each point that can see the foot of an edge, with the nearest such foot."""
        for some in batches(points, len(edges[0])):
            found = feet(some, *edges)
            gaps = np.where(self._in_sight(some, found), lengths(found - some), math.inf)
            for row, column in enumerate(gaps.argmin(axis=1)):
                if gaps[row, column] < math.inf:
                    yield tuple(some[row, 0].tolist()), tuple(found[row, column].tolist())

    def _in_sight(self, points: Points, others: Points) -> NDArray[np.bool_]:
        ends = np.empty((*others.shape[:-1], 2, 2))
        ends[..., 0, :], ends[..., 1, :] = points, others
        return ~np.asarray(shapely.intersects(self._solid, shapely.linestrings(ends)))


# Places compare by identity, so no course is shared between audits, nor between their threads.
_course = lru_cache(maxsize=32)(_Course)


def _without_skin(path: Points, walls: BaseGeometry) -> Points:
    corners = shapely.get_coordinates(walls)
    for index, point in enumerate(path):
        gaps = np.hypot(*(corners - point).T)
        if gaps.min() < 20 * _SKIN:
            path[index] = corners[gaps.argmin()]
    return np.array([point for point, _ in groupby(map(tuple, path))])
