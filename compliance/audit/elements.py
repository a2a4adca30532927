"""What a plan of the installation holds, as exact shapes, whether it is drawn in a report or exported."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import shapely

from compliance.audit.result import WORST_FIRST, Audit, Result, Status, Zone
from compliance.geometry.shapes import Shape


class Placed(NamedTuple):
    layer: str
    id: str
    shape: Shape  # in metres


def placed_elements(result: Result) -> Iterator[Placed]:
    lists = result.installation.lists
    for entry in lists["tanks"]:
        tank, place = entry.record, result.layout.place(entry)
        if place.outer and place.outer == place.inner:
            yield Placed("tank", entry.id, place.outer)
        elif tank.center:
            yield Placed("tank", entry.id, Shape(shapely.Point(tank.center)))
            if place.outer:
                yield Placed("tank-possible-extent", entry.id, place.outer)
        parts = [(orifice.kind, orifice.at) for orifice in tank.orifices or ()]
        for part, spot in (*parts, ("remote_fill", tank.remote_fill and tank.remote_fill.at)):
            if spot:
                yield Placed("orifice", f"{entry.id}.{part}", Shape(shapely.Point(spot)))
    for entry in lists["features"] + lists["openings"]:
        if entry.record.shape is not None:
            kind = getattr(entry.record, "kind", "opening")
            yield Placed("other-lpg-tank" if kind == "lpg-tank" else kind, entry.id, Shape(entry.record.shape))
    for name, layer, key in (
        ("cylinders", "cylinders", "at"),
        ("regulators", "regulator", "at"),
        ("extinguishers", "extinguisher", "point"),
    ):
        for entry in lists[name]:
            if spot := getattr(entry.record, key):
                yield Placed(layer, entry.id, Shape(shapely.Point(spot)))


def ground_of(zone: Zone) -> Shape | None:
    """None where what it surrounds is not on the plan."""
    shapes = [part.outer for part in zone.place.parts or (zone.place,) if part.outer]
    if not shapes or zone.reach <= 0:
        return None
    if len(shapes) > 1:
        return Shape(shapely.union_all([shape.drawn(zone.reach) for shape in shapes]))
    return Shape(shapes[0].core, shapes[0].radius + zone.reach)


def worst_statuses(audits: Iterable[Audit]) -> dict[str | None, Status]:
    """Of the findings that name each element."""
    statuses: dict[str | None, Status] = {}
    findings = (finding for audit in audits for finding in audit.findings)
    for finding in sorted(findings, key=lambda finding: WORST_FIRST.index(finding.status), reverse=True):
        statuses[finding.subject] = statuses[finding.against] = finding.status
    return statuses
