"""Where a tank may stand, as the JSON result holds it."""

from typing import Any

from compliance.audit.relocation import Outstanding, Patch, Relocation, Suggestion
from compliance.language import Locale
from compliance.report.relocations import paragraph, paragraphs


def as_data(relocation: Relocation, locale: Locale) -> dict[str, Any]:
    return {
        "tank": relocation.tank,
        "center": _point(relocation.center),
        "bounded": relocation.bounded,
        "closed_by": [
            {"id": id, "clearance": _measure(clearance, "m"), "norm": norm, "rule": rule}
            for id, clearance, norm, rule in relocation.closed_by
        ],
        "suggestions": [_suggestion(relocation.tank, each, locale) for each in relocation.suggestions],
        "message": " ".join(paragraphs(relocation, locale)),
    }


def _suggestion(tank: str, suggestion: Suggestion, locale: Locale) -> dict[str, Any]:
    where_they_apply = {
        "rotation": suggestion.rotation,
        "volume": _measure(suggestion.volume, "m3"),
        "length": _measure(suggestion.length, "m"),
        "diameter": _measure(suggestion.diameter, "m"),
    }
    return {
        "change": suggestion.change,
        "center": _point(suggestion.center),
        "distance": _measure(suggestion.distance, "m"),
        "provisional": suggestion.provisional,
        "undetermined": [*map(_outstanding, suggestion.undetermined)],
        "follow_ups": [*map(_outstanding, suggestion.follow_ups)],
        "message": paragraph(tank, suggestion, locale),
        "region": _wkt(suggestion.region),
    } | {key: value for key, value in where_they_apply.items() if value is not None}


def _outstanding(each: Outstanding) -> dict[str, Any]:
    finding = each.finding
    names = {"norm": each.norm, "rule": finding.rule, "subject": finding.subject, "against": finding.against}
    return names | {"needs": [need.path for need in finding.needs]}


def _wkt(region: tuple[Patch, ...]) -> str:
    """One line, where a list of points would take thousands."""
    rings = ([patch.outline, *patch.holes] for patch in region)
    polygons = (
        ", ".join("(" + ", ".join(f"{x} {y}" for x, y in (*ring, ring[0])) + ")" for ring in each) for each in rings
    )
    return "MULTIPOLYGON (" + ", ".join(f"({polygon})" for polygon in polygons) + ")"


def _point(point: tuple[float, float]) -> list[float]:
    return [round(each, 6) + 0.0 for each in point]


def _measure(value: float | None, unit: str) -> dict[str, Any] | None:
    return None if value is None else {"value": round(value, 6), "unit": unit}
