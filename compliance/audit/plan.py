"""The plan of an audit as plain coordinates in metres, so that a report can draw it without measuring anything."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias, TypeVar

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.audit.dimensions import Dimension, dimensions_of
from compliance.audit.elements import ground_of, placed_elements, worst_statuses
from compliance.audit.relocation import Relocation, Suggestion
from compliance.audit.result import Audit, Result, Status, Zone
from compliance.language import Text

Point: TypeAlias = tuple[float, float]
Run: TypeAlias = tuple[Point, ...]
Drawable: TypeAlias = tuple[str, str, BaseGeometry]  # a kind, an id and a shape
Item = TypeVar("Item")

_STORAGE = ("tank", "tank-possible-extent", "cylinders", "orifice")
_MOST_ZONES = 5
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


class Element(NamedTuple):
    kind: str
    id: str
    status: Status | None
    outline: Outline


class Clearance(NamedTuple):
    """The zones that have the same reach from the same part of the storage."""

    reach: float
    origins: tuple[str, ...]  # as a tape measurement names them: `T1`, `T1.orifices`
    rules: tuple[Text, ...]
    outline: Outline


class Move(NamedTuple):
    start: Point
    end: Point
    distance: float


class Plan(NamedTuple):
    window: Window
    elements: tuple[Element, ...]
    clearances: tuple[Clearance, ...] = ()
    dimensions: tuple[Dimension, ...] = ()
    move: Move | None = None


def plan_of(result: Result, audits: Sequence[int] | None = None, *, close_up: bool = False) -> Plan | None:
    """Under the audits at these indices, or all. None where nothing has coordinates.

    A close-up keeps to the storage and to what was measured from it.
    """
    placed = _placed(result)
    if not placed:
        return None
    indices = range(len(result.audits)) if audits is None else audits
    chosen = [result.audits[index] for index in indices]
    dimensions = dimensions_of(result, indices)
    grounds = _grounds(chosen, dimensions)

    framed = [shape for layer, _, shape in placed if layer in _STORAGE or not close_up] or [placed[0][2]]
    framed += [shapely.MultiPoint(dimension.points) for dimension in dimensions]
    window = _window([*framed, *(ground for _, ground in grounds)])
    clearances = (
        Clearance(zones[0].reach, _once(zone.place.name for zone in zones), _rules(zones, chosen), outline)
        for zones, ground in grounds
        if (outline := _outline(ground, window))
    )
    return Plan(window, _elements(placed, chosen, window), tuple(clearances), tuple(dimensions))


def plan_with(result: Result, relocation: Relocation, suggestion: Suggestion) -> Plan:
    """The site with the region that the tank's centre may be in, and the tank in its suggested place."""
    region = shapely.MultiPolygon(list(suggestion.region))
    proposed: list[Drawable] = [("provisional-region" if suggestion.provisional else "allowed-region", "", region)]
    if len(suggestion.footprint) > 2:
        proposed.append(("suggested-tank", "", shapely.Polygon(suggestion.footprint)))
    placed = _placed(result) + [(layer, name, shapely.make_valid(shape)) for layer, name, shape in proposed]
    window = _window([shape for _, _, shape in placed])
    move = Move(relocation.center, suggestion.center, suggestion.distance) if suggestion.distance else None
    return Plan(window, _elements(placed, (), window), move=move)


def _placed(result: Result) -> list[Drawable]:
    return [(layer, name, shape.drawn()) for layer, name, shape in placed_elements(result)]


def _elements(placed: Iterable[Drawable], audits: Iterable[Audit], window: Window) -> tuple[Element, ...]:
    statuses = worst_statuses(audits)
    return tuple(
        Element(layer, name, statuses.get(name), outline)
        for layer, name, shape in placed
        if (outline := _outline(shape, window))
    )


def _grounds(audits: Iterable[Audit], dimensions: Iterable[Dimension]) -> list[tuple[list[Zone], BaseGeometry]]:
    """The zones of the distances that are drawn, or where none is, the nearest. From the storage outwards."""
    alike: dict[tuple[float, str], list[tuple[Zone, BaseGeometry]]] = {}
    for zone in (zone for audit in audits for zone in audit.zones):
        if ground := ground_of(zone):
            part = zone.place.name.removeprefix(zone.subject)
            alike.setdefault((round(zone.reach, 6), part), []).append((zone, ground.drawn()))
    measured = [
        key
        for dimension in dimensions
        for key, zones in alike.items()
        if any(_keeps_clear(zone, dimension) for zone, _ in zones)
    ]
    return [
        ([zone for zone, _ in alike[key]], shapely.union_all([ground for _, ground in alike[key]]))
        for key in sorted(_once(measured or sorted(alike))[:_MOST_ZONES])
    ]


def _rules(zones: Sequence[Zone], audits: Iterable[Audit]) -> tuple[Text, ...]:
    """Those that have something on this site to keep away, if any has."""
    at_work = {finding.clause.title for audit in audits for finding in audit.findings if finding.against}
    titles = [zone.clause.title for zone in zones]
    return _once([title for title in titles if title in at_work] or titles)


def _keeps_clear(zone: Zone, dimension: Dimension) -> bool:
    return zone.clause is dimension.finding.clause and zone.subject == dimension.finding.subject


def _window(shapes: Sequence[BaseGeometry]) -> Window:
    west, south, east, north = map(float, shapely.total_bounds(shapes))
    margin = 0.14 * max(east - west, north - south, _LEAST_SPAN)
    width, height = max(east - west, _LEAST_SPAN) + margin, north - south + margin
    width, height = max(width, height * _SQUAREST), max(height, width / _WIDEST)
    x, y = (west + east) / 2, (south + north) / 2
    return Window(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def _outline(shape: BaseGeometry, window: Window) -> Outline | None:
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


def _once(items: Iterable[Item]) -> tuple[Item, ...]:
    return tuple(dict.fromkeys(items))
