"""What an exported plan holds, whatever its format. Its layers have names that `import` knows."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import shapely

from compliance.audit.result import WORST_FIRST, Result
from compliance.geometry.shapes import Shape
from compliance.language import Locale, Text
from compliance.problems import InputError, Position, Problem

NO_PLAN = Text(
    "Nothing in this file has coordinates, so there is no plan to export. Give the storage a position.",
    "Nada en este archivo tiene coordenadas, y no hay plano que exportar. Dé posición al almacenamiento.",
)

ZONES = "safety-zone"


class Piece(NamedTuple):
    layer: str
    shape: Shape  # in metres
    properties: dict[str, Any]


def pieces_of(result: Result, locale: Locale) -> list[Piece]:
    statuses: dict[str | None, str] = {}
    findings = (finding for audit in result.audits for finding in audit.findings)
    for finding in sorted(findings, key=lambda finding: WORST_FIRST.index(finding.status), reverse=True):
        statuses[finding.subject] = statuses[finding.against] = finding.status
    pieces = [
        Piece(layer, shape, {"id": name, "status": statuses.get(name)}) for layer, name, shape in _elements(result)
    ]
    if not pieces:
        raise InputError(Problem(NO_PLAN, Position(result.installation.document.name)))
    return pieces + list(_zones(result, locale))


def _elements(result: Result) -> Iterator[tuple[str, str, Shape]]:
    lists = result.installation.lists
    for entry in lists["tanks"]:
        tank, place = entry.record, result.layout.place(entry)
        if place.outer and place.outer == place.inner:
            yield "tank", entry.id, place.outer
        elif tank.center:
            yield "tank", entry.id, Shape(shapely.Point(tank.center))
            if place.outer:
                yield "tank-possible-extent", entry.id, place.outer
        parts = [(orifice.kind, orifice.at) for orifice in tank.orifices or ()]
        for part, spot in (*parts, ("remote_fill", tank.remote_fill and tank.remote_fill.at)):
            if spot:
                yield "orifice", f"{entry.id}.{part}", Shape(shapely.Point(spot))
    for entry in lists["features"] + lists["openings"]:
        if entry.record.shape is not None:
            kind = getattr(entry.record, "kind", "opening")
            yield "other-lpg-tank" if kind == "lpg-tank" else kind, entry.id, Shape(entry.record.shape)
    for name, layer, key in (
        ("cylinders", "cylinders", "at"),
        ("regulators", "regulator", "at"),
        ("extinguishers", "extinguisher", "point"),
    ):
        for entry in lists[name]:
            if spot := getattr(entry.record, key):
                yield layer, entry.id, Shape(shapely.Point(spot))


def _zones(result: Result, locale: Locale) -> Iterator[Piece]:
    for audit in result.audits:
        for clause, subject, place, reach in audit.zones:
            shapes = [part.outer for part in place.parts or (place,) if part.outer]
            if not shapes or reach <= 0:
                continue
            zone = Shape(shapes[0].core, shapes[0].radius + reach)
            if len(shapes) > 1:
                zone = Shape(shapely.union_all([shape.drawn(reach) for shape in shapes]))
            about = {"norm": audit.norm, "rule": clause.id, "title": clause.title.say(locale), "subject": subject}
            yield Piece(f"{ZONES} {audit.norm} {clause.id}", zone, about | {"distance_m": round(reach, 9)})
