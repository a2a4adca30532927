"""The plan of an audit as plain coordinates in metres, so that a report can draw it without measuring anything."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.audit.dimensions import Dimension, dimensions_of
from compliance.audit.elements import ground_of, placed_elements, worst_statuses
from compliance.audit.framing import STORAGE, Drawable, Outline, Point, Window, framed, outline_in, window_round
from compliance.audit.relocation import Relocation, Suggestion
from compliance.audit.result import Audit, Result, Status, Zone
from compliance.language import Text

Item = TypeVar("Item")

_MOST_ZONES = 5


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

    held = framed(placed, STORAGE if close_up else None)
    held += [shapely.MultiPoint(dimension.points) for dimension in dimensions]
    window = window_round([*held, *(ground for _, ground in grounds)])
    clearances = (
        Clearance(zones[0].reach, _once(zone.place.name for zone in zones), _rules(zones, chosen), outline)
        for zones, ground in grounds
        if (outline := outline_in(ground, window))
    )
    return Plan(window, _elements(placed, chosen, window), tuple(clearances), tuple(dimensions))


def plan_with(result: Result, relocation: Relocation, suggestion: Suggestion) -> Plan:
    """The site with the region that the tank's centre may be in, and the tank in its suggested place."""
    region = shapely.MultiPolygon(list(suggestion.region))
    proposed: list[Drawable] = [("provisional-region" if suggestion.provisional else "allowed-region", "", region)]
    if len(suggestion.footprint) > 2:
        proposed.append(("suggested-tank", "", shapely.Polygon(suggestion.footprint)))
    placed = _placed(result) + [(layer, name, shapely.make_valid(shape)) for layer, name, shape in proposed]
    window = window_round([*framed(placed, (*STORAGE, "plot")), *(shape for _, _, shape in proposed)])
    move = Move(relocation.center, suggestion.center, suggestion.distance) if suggestion.distance else None
    return Plan(window, _elements(placed, (), window), move=move)


def _placed(result: Result) -> list[Drawable]:
    return [(layer, name, shape.drawn()) for layer, name, shape in placed_elements(result)]


def _elements(placed: Iterable[Drawable], audits: Iterable[Audit], window: Window) -> tuple[Element, ...]:
    statuses = worst_statuses(audits)
    return tuple(
        Element(layer, name, statuses.get(name), outline)
        for layer, name, shape in placed
        if (outline := outline_in(shape, window))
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


def _once(items: Iterable[Item]) -> tuple[Item, ...]:
    return tuple(dict.fromkeys(items))
