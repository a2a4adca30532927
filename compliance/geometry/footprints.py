"""The footprint of a horizontal tank, and the bounds on it when its heads or its rotation are unknown."""

import math

import numpy as np
import shapely

from compliance.geometry.shapes import Point, Points, Shape

_HEAD_FACETS = 128


def disc(center: Point, diameter: float) -> Shape:
    return Shape(shapely.Point(center), diameter / 2)


def lying(center: Point, length: float, diameter: float, rotation: float, heads: str) -> Shape:
    half, radius = length / 2, diameter / 2
    if heads == "hemispherical":
        if length <= diameter:
            return disc(center, diameter)
        axis = np.array([(radius - half, 0), (half - radius, 0)])
        return Shape(shapely.LineString(_placed(axis, center, rotation)), radius)
    head = np.array([(half, -radius), (half, radius)]) if heads == "flat" else _ellipsoidal_head(half, radius)
    return Shape(shapely.Polygon(_placed(np.concatenate([head, -head]), center, rotation)))


def swept(center: Point, length: float, diameter: float, heads: str | None) -> Shape:
    """All that the tank could cover, however it is turned."""
    return disc(center, length if heads == "hemispherical" else math.hypot(length, diameter))


def enclosing_rectangle(shape: Shape) -> tuple[float, float]:
    """The length and the width of the smallest rectangle round the shape."""
    local = shapely.transform(shape.core, lambda points: points - points[0])
    corners = shapely.get_coordinates(shapely.oriented_envelope(local))
    sides = [float(side) for side in np.hypot(*np.diff(corners[:3], axis=0).T)]
    length, width = sorted([*sides, 0.0, 0.0], reverse=True)[:2]
    return round(length + 2 * shape.radius, 7), round(width + 2 * shape.radius, 7)


def axis_strip(center: Point, diameter: float, rotation: float, reach: float) -> Shape:
    """The ground that the two heads face."""
    return Shape(shapely.LineString(_placed(np.array([(-reach, 0), (reach, 0)]), center, rotation)), diameter / 2)


def _ellipsoidal_head(half_length: float, radius: float) -> Points:
    """A 2:1 head as its tangents: exact on both axes, and elsewhere outside it by under 0.01 % of the radius."""
    step = math.pi / _HEAD_FACETS
    angles = -math.pi / 2 + step * (np.arange(_HEAD_FACETS) + 0.5)
    reach = radius / math.cos(step / 2)
    return np.column_stack([half_length - radius / 2 + reach / 2 * np.cos(angles), reach * np.sin(angles)])


def _placed(points: Points, center: Point, rotation: float) -> Points:
    cosine, sine = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
    placed: Points = points @ np.array([(cosine, sine), (-sine, cosine)]) + center
    return placed
