"""Exact plan shapes. A round tank is a point or a segment with a radius, never a polygon that stands in for one."""

import math
from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple, TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

Point: TypeAlias = tuple[float, float]
Points: TypeAlias = NDArray[np.float64]

_BATCH = 100_000


class Shape(NamedTuple):
    """Every point within `radius` of `core`."""

    core: BaseGeometry
    radius: float = 0.0
    land: BaseGeometry | None = None  # for the boundary of a plot: whatever is off this land has crossed it

    def drawn(self, grown_by: float = 0.0, quad_segs: int = 16) -> BaseGeometry:
        """As a geometry that holds the whole shape. shapely's own buffer lies inside the circle."""
        radius = self.radius + grown_by
        return self.core.buffer(radius / math.cos(math.pi / 4 / quad_segs), quad_segs) if radius else self.core


def denoised(length: float) -> float:
    """To a tenth of a micron, which is above the noise of UTM coordinates and below anything that can be measured."""
    return max(0.0, round(length, 7))


def gap(first: Shape, second: Shape) -> float:
    if _off_the_land(first, second) or _off_the_land(second, first):
        return 0.0
    return denoised(float(shapely.distance(first.core, second.core)) - first.radius - second.radius)


def widest_gap(region: Shape, target: Shape) -> float:
    """No point of the region is farther than this from the target."""
    if _off_the_land(region, target) and gap(region, Shape(target.core)):
        return 0.0
    corners = shapely.get_coordinates(region.core.convex_hull)
    starts, ends = segments(target.core)
    # The distance to one segment is convex, so over the region it is greatest at a corner.
    gaps = (lengths(feet(some, starts, ends) - some).max(axis=0) for some in batches(corners, len(starts)))
    farthest = reduce(np.maximum, gaps)
    return denoised(float(farthest.min()) + region.radius - target.radius)


def span(shape: Shape) -> float:
    """The greatest distance between two points of the shape."""
    corners = shapely.get_coordinates(shape.core.convex_hull)
    return max(float(lengths(corners - some).max()) for some in batches(corners, len(corners))) + 2 * shape.radius


def depth(point: Point, shape: Shape) -> float:
    """How far a point is from leaving the shape, at least."""
    spot = shapely.Point(point)
    if shape.core.area and shape.core.covers(spot):
        return denoised(shape.core.boundary.distance(spot) + shape.radius)
    return denoised(shape.radius - shape.core.distance(spot))


def lies_within(shape: Shape, area: BaseGeometry) -> bool:
    margin = 1e-7
    return bool(area.buffer(margin).covers(shape.core)) and area.boundary.distance(shape.core) >= shape.radius - margin


def nearest_points(first: Shape, second: Shape) -> tuple[Point, Point]:
    start, end = shapely.get_coordinates(shapely.shortest_line(first.core, second.core))
    return toward(start, end, first.radius), toward(end, start, second.radius)


def toward(start: Points, end: Points, step: float) -> Point:
    length = float(np.hypot(*(end - start)))
    x, y = start + (end - start) * min(1.0, step / length) if length else start
    return float(x), float(y)


def segments(geometry: BaseGeometry) -> tuple[Points, Points]:
    """The starts and the ends of its edges. A point is an edge of no length."""
    runs = []
    for part in shapely.get_parts(geometry):
        rings = shapely.get_rings(part) if part.geom_type == "Polygon" else [part]
        runs += [shapely.get_coordinates(ring) for ring in rings]
    starts = np.concatenate([run[:-1] if len(run) > 1 else run for run in runs])
    return starts, np.concatenate([run[1:] if len(run) > 1 else run for run in runs])


def distinct(points: Points) -> Points:
    """In order. `np.unique` would do, but it imports all of `numpy.ma` first."""
    return np.array(sorted(set(map(tuple, points.tolist()))), dtype=float).reshape(-1, 2)


def feet(point: Points, starts: Points, ends: Points) -> Points:
    """The nearest point of each segment; for a batch of points, a row of those for each."""
    along = ends - starts
    squared = (along**2).sum(axis=1)
    share = ((point - starts) * along).sum(axis=-1) / np.where(squared, squared, 1)
    nearest: Points = starts + along * share.clip(0, 1)[..., None]
    return nearest


def batches(points: Points, against: int) -> Iterator[Points]:
    """As columns, each short enough that setting it against so many things takes little memory."""
    size = max(1, _BATCH // against)
    return (points[start : start + size, None] for start in range(0, len(points), size))


def lengths(vectors: Points) -> Points:
    return np.hypot(vectors[..., 0], vectors[..., 1])


def _off_the_land(shape: Shape, boundary: Shape) -> bool:
    return boundary.land is not None and not boundary.land.intersects(shape.core)
