"""The plan as coordinates in metres, for the page to pan, zoom and draw in the report's own styles."""

from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.audit.elements import ground_of, placed_elements, worst_statuses
from compliance.audit.plan import plan_of
from compliance.audit.result import Audit, Finding, Result
from compliance.audit.working import drawn
from compliance.documents.document import Keys
from compliance.installation.entries import Entry
from compliance.language import Locale, sentence
from compliance.quantities.measures import LENGTH
from compliance.quantities.units import Unit
from compliance.remedies.moving import center_of
from compliance.report import wording
from compliance.report.plan.styles import name_of, style_of

Json = dict[str, Any]

_LISTS = {"tank": "tanks", "cylinders": "cylinders", "regulator": "regulators", "extinguisher": "extinguishers"}
_LISTS |= {"tank-possible-extent": "tanks", "orifice": "tanks", "opening": "openings"}


def plan_unit(locale: Locale) -> Unit:
    return LENGTH.unit_for(1, locale.units)


class Drawing:
    def __init__(self, result: Result, locale: Locale) -> None:
        self._result = result
        self._locale = locale
        self._plan = plan_of(result)
        self._dimensioned = {id(each.finding) for each in self._plan.dimensions} if self._plan else set()

    def site(self) -> Json:
        lists, unit = self._result.installation.lists, plan_unit(self._locale)
        elements = self._elements()
        kinds = dict.fromkeys(element["kind"] for element in elements)
        return {
            "unit": {"symbol": unit.symbol, "metres": unit.factor},
            "window": self._plan and self._plan.window,
            "elements": elements,
            "kinds": {kind: {"name": self._name(kind), **style_of(kind)._asdict()} for kind in kinds},
            "zones": [each.outline._asdict() for each in self._plan.clearances] if self._plan else [],
            "tanks": [self._grip(entry) for entry in lists["tanks"] if center_of(entry.record)],
            "unplaced": [
                *(_place_for(entry, "center") for entry in lists["tanks"] if not center_of(entry.record)),
                *(_place_for(entry, "at") for entry in lists["cylinders"] if not entry.record.at),
            ],
        }

    def measured_by(self, finding: Finding) -> Json | None:
        """Its dimension line. Only those that are `shown` are drawn before one is chosen."""
        line, way_round, _ = drawn(finding)
        figures = wording.figures(finding, self._locale)
        if not (line or way_round):
            return None
        return {
            "line": line,
            "wayRound": way_round,
            "tag": figures.actual if figures else "",
            "limit": figures.limit if figures else "",
            "shown": id(finding) in self._dimensioned,
        }

    def zones_of(self, audit: Audit) -> list[Json]:
        return [
            {"rule": zone.clause.id, "subject": zone.subject, **_outline(ground.drawn())}
            for zone in audit.zones
            if (ground := ground_of(zone))
        ]

    def _elements(self) -> list[Json]:
        statuses, lists = worst_statuses(self._result.audits), self._result.installation.lists
        keys: dict[tuple[str, str], Keys] = {(name, each.id): each.keys for name in lists for each in lists[name]}
        elements = []
        for kind, name, shape in placed_elements(self._result):
            owner, _, part = name.rpartition(".") if kind == "orifice" else (name, "", "")
            held_in = _LISTS.get(kind, "features")
            elements.append(
                {
                    "kind": kind,
                    "id": name,
                    "keys": keys[held_in, owner],
                    "status": statuses.get(name),
                    "tank": owner if held_in == "tanks" and part != "remote_fill" else None,  # that it moves with
                    **_outline(shape.drawn()),
                }
            )
        return sorted(elements, key=lambda element: style_of(str(element["kind"])).level)

    def _grip(self, entry: Entry) -> Json:
        tank = entry.record
        turns = tank.footprint is not None or not tank.upright
        return {"id": entry.id, "center": center_of(tank), "rotation": tank.rotation or 0, "turns": turns}

    def _name(self, kind: str) -> str:
        return sentence(self._locale.say(name_of(kind)))


def _place_for(entry: Entry, key: str) -> Json:
    return {"id": entry.id, "keys": (*entry.keys, key)}


def _outline(shape: BaseGeometry) -> Json:
    parts = shapely.get_parts(shape)
    return {
        "rings": [_points(ring) for ring in shapely.get_rings(parts)],
        "lines": [_points(part) for part in parts if part.geom_type == "LineString"],
        "spots": [_points(part)[0] for part in parts if part.geom_type == "Point"],
        "middle": _points(shape.representative_point())[0],
    }


def _points(shape: BaseGeometry) -> list[list[float]]:
    points: list[list[float]] = shapely.get_coordinates(shape).round(4).tolist()
    return points
