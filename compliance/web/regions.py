"""Where each tank may stand, and what to do with one that fails."""

from collections.abc import Sequence
from typing import Any

import shapely

from compliance.audit.relocation import Relocation, Suggestion
from compliance.audit.result import Result
from compliance.language import Locale
from compliance.remedies.suggesting import relocate
from compliance.report import relocations
from compliance.rules.library import Norm

Json = dict[str, Any]

_FEW_TANKS = 2  # with more, the regions of those that pass would only cover one another


def describe(result: Result, norms: Sequence[Norm], locale: Locale) -> list[Json]:
    tanks = result.installation.lists["tanks"]
    if result.relocations or len(tanks) > _FEW_TANKS:
        return [_region(each) | _advice(each, locale) for each in result.relocations]
    return [_region(found) for tank in tanks if (found := relocate(result, tank.id, norms)) and found.bounded]


def _region(relocation: Relocation) -> Json:
    largest = max((shapely.Polygon(*patch) for patch in relocation.region), key=shapely.area, default=None)
    return {
        "tank": relocation.tank,
        "middle": largest and largest.representative_point().coords[0],
        "region": [[patch.outline, *patch.holes] for patch in relocation.region],
        "provisional": bool(relocation.move and relocation.move.provisional),
    }


def _advice(relocation: Relocation, locale: Locale) -> Json:
    return {
        "heading": locale.say(relocations.HEADING),
        "paragraphs": relocations.paragraphs(relocation, locale),
        "suggestions": [_offer(relocation.tank, each) for each in relocation.suggestions],
    }


def _offer(tank: str, suggestion: Suggestion) -> Json:
    """As the edit that would take it up."""
    fields = ("change", "center", "rotation", "volume", "length", "diameter")
    return {"op": "follow", "tank": tank} | {name: getattr(suggestion, name) for name in fields}
