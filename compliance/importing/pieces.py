"""What an exported plan holds, whatever its format. Its layers have names that `import` knows."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from compliance.audit.elements import ground_of, placed_elements, worst_statuses
from compliance.audit.result import Result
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
    statuses = worst_statuses(result.audits)
    pieces = [
        Piece(layer, shape, {"id": name, "status": statuses.get(name)})
        for layer, name, shape in placed_elements(result)
    ]
    if not pieces:
        raise InputError(Problem(NO_PLAN, Position(result.installation.document.name)))
    return pieces + list(_zones(result, locale))


def _zones(result: Result, locale: Locale) -> Iterator[Piece]:
    for audit in result.audits:
        for zone in audit.zones:
            if ground := ground_of(zone):
                rule, title = zone.clause.id, zone.clause.title.say(locale)
                about = {"norm": audit.norm, "rule": rule, "title": title, "subject": zone.subject}
                yield Piece(f"{ZONES} {audit.norm} {rule}", ground, about | {"distance_m": round(zone.reach, 9)})
