"""The part of the site that a plan shows, and shapes cut to it as plain coordinates."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

import shapely
from shapely.geometry.base import BaseGeometry

Point: TypeAlias = tuple[float, float]
Run: TypeAlias = tuple[Point, ...]
Drawable: TypeAlias = tuple[str, str, BaseGeometry]  # a kind, an id and a shape

STORAGE = ("tank", "tank-possible-extent", "cylinders", "orifice")
_PASSING_BY = ("road", "railway", "waterway", "power-line", "conduit")
_LEAST_SPAN = 6.0  # m
_SQUAREST, _WIDEST = 1.25, 2.0  # width over height


class Window(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @property
    def width(self) -> float:
        return self.east - self.west

    @property
    def height(self) -> float:
        return self.north - self.south


class Outline(NamedTuple):
    rings: tuple[Run, ...]  # of areas and of their holes
    lines: tuple[Run, ...]
    spots: Run
    middle: Point  # a point of it, for its name


def framed(placed: Sequence[Drawable], kinds: Sequence[str] | None) -> list[BaseGeometry]:
    """What the window must hold. Of a road, which may run on for miles, that is only where it comes nearest."""
    storage = next((shape for kind, _, shape in placed if kind in STORAGE), None)
    return [
        shapely.shortest_line(storage, shape) if storage and kind in _PASSING_BY else shape
        for kind, _, shape in placed
        if kinds is None or storage is None or kind in kinds
    ]


def window_round(shapes: Sequence[BaseGeometry]) -> Window:
    west, south, east, north = map(float, shapely.total_bounds(shapes))
    margin = 0.14 * max(east - west, north - south, _LEAST_SPAN)
    width, height = max(east - west, _LEAST_SPAN) + margin, north - south + margin
    width, height = max(width, height * _SQUAREST), max(height, width / _WIDEST)
    x, y = (west + east) / 2, (south + north) / 2
    return Window(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def outline_in(shape: BaseGeometry, window: Window) -> Outline | None:
    """Cut a little beyond the window, so that the cut is not seen."""
    frame = shapely.box(*window)
    seen = shape.intersection(frame)
    if seen.is_empty:
        return None
    beyond = frame.buffer(window.width / 50, join_style="mitre")
    # Cutting splits a line where it crosses itself, so it is done only where needed.
    kept = shape if beyond.covers(shape) else shape.intersection(beyond)
    parts = shapely.get_parts(kept.simplify(window.width / 5000))
    lines = [part for part in parts if part.geom_type == "LineString"]
    spots = shapely.MultiPoint([part for part in parts if part.geom_type == "Point"])
    [middle] = next(_runs([seen.representative_point()]))
    return Outline(tuple(_runs(shapely.get_rings(parts))), tuple(_runs(lines)), next(_runs([spots])), middle)


def _runs(geometries: Iterable[BaseGeometry]) -> Iterator[Run]:
    return (tuple((x, y) for x, y in shapely.get_coordinates(each).tolist()) for each in geometries)
