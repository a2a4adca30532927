"""From a region to a place in it, borne out by a fresh audit."""

import math
from collections.abc import Iterator, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.audit.auditing import audit
from compliance.audit.relocation import Relocation, Suggestion
from compliance.audit.result import Result
from compliance.geometry.shapes import Point
from compliance.installation.entries import Entry
from compliance.installation.loading import Installation, parse_installation
from compliance.problems import InputError
from compliance.quantities.units import FOOT
from compliance.remedies.edits import edited, edited_text
from compliance.remedies.ground import patches, ring
from compliance.remedies.moving import center_of, move_tank, moving, tank_named
from compliance.remedies.region import Region, allowed_region
from compliance.remedies.stage import moving_parts, places_in, steps_about, turns_on_position
from compliance.remedies.trials import effects, findings_of
from compliance.remedies.variants import changing, variants
from compliance.rules.library import Norm

_TAPE_SLACK = 0.05  # metres by which a tape and the plan may differ, and the plan still be gone by
# Decimals of the file's unit, and how far within the region to aim, in metres, so that rounding stays inside it.
_AIMS = ((2, 0.0075), (3, 0.0008), (2, 0.05), (1, 0.25))


def relocate(result: Result, tank: str, norms: Sequence[Norm]) -> Relocation | None:
    """Where the tank may stand, whether or not it fails. None where the plan cannot tell."""
    installation = result.installation
    entry = tank_named(installation, tank)
    if not _goes_by_the_plan(result, tank) or (region := allowed_region(installation, entry, norms)) is None:
        return None
    center = center_of(entry.record)
    assert center
    nowhere = Relocation(tank, center, None, bounded=region.bounded, alone=len(installation.lists["tanks"]) == 1)
    if not region.area.is_empty:
        move = _placed(Suggestion("move", center, 0.0, (), ()), region, installation, result, tank, norms)
        return nowhere._replace(move=move) if move else None
    found = (_first_with_room(each, result, entry, norms) for each in variants(result, entry))
    return nowhere._replace(closed_by=region.closed_by, alternatives=tuple(filter(None, found)))


def apply_suggestion(text: str, tank: str, suggestion: Suggestion, name: str = "<text>") -> str:
    """The file as it was audited for that suggestion."""
    installation = parse_installation(text, name)
    changed = edited_text(text, changing(installation, tank_named(installation, tank), suggestion), name)
    return move_tank(changed, tank, suggestion.center, name=name)


def _goes_by_the_plan(result: Result, tank: str) -> bool:
    """A tape measurement does not say which way to move, and one that belies the plan leaves the plan in doubt."""
    names = moving_parts(tank)
    own_keys = tank_named(result.installation, tank).keys
    for keys, dispute in result.layout.disputes.items():
        if (keys[-1] in names or keys[:2] == own_keys) and abs(dispute.excess) > _TAPE_SLACK:
            return False
    for _, finding in findings_of(result):
        if finding.status == "fail" and turns_on_position(finding, tank):
            places = (place for step in steps_about(names, finding.trail) for place in places_in(step))
            if not any(place.outer or place.parts for place in places if place.name not in names):
                return False
    return True


def _first_with_room(
    candidates: list[Suggestion], result: Result, entry: Entry, norms: Sequence[Norm]
) -> Suggestion | None:
    for candidate in candidates:
        try:
            changed = edited(result.installation, changing(result.installation, entry, candidate))
        except InputError:
            continue
        region = allowed_region(changed, tank_named(changed, entry.id), norms)
        if region and (placed := _placed(candidate, region, changed, result, entry.id, norms)):
            return placed
    return None


def _placed(
    variant: Suggestion, region: Region, changed: Installation, before: Result, tank: str, norms: Sequence[Norm]
) -> Suggestion | None:
    for center in _nearest(region.area, variant.center, FOOT if changed.description.units == "us" else 1.0):
        after = audit(edited(changed, moving(changed, tank_named(changed, tank), center)), norms, before.topics)
        failing, waiting = effects(before, after)
        own = [each for each in findings_of(after) if turns_on_position(each.finding, tank)]
        if any(finding.topic == "distance" and finding.status == "fail" for _, finding in (*own, *failing)):
            continue
        elsewhere = (each for each in waiting if not turns_on_position(each.finding, tank))
        shell = after.layout.of_tanks[tank].outer
        assert shell
        return variant._replace(
            center=center,
            distance=math.dist(center, variant.center),
            footprint=ring(shapely.get_exterior_ring(shapely.get_parts(shell.drawn().simplify(0.002))[0])),
            region=patches(region.area),
            provisional=region.provisional,
            undetermined=(*(each for each in own if each.finding.status == "undetermined"), *elsewhere),
            follow_ups=failing,
        )
    return None


def _nearest(area: BaseGeometry, home: Point, unit: float) -> Iterator[Point]:
    """Points of the area near `home`, at coordinates that are short to write."""
    if area.covers(shapely.Point(home)):
        yield home
    for decimals, depth in _AIMS:
        if not (inner := area.buffer(-depth * unit)).is_empty:
            x, y = shapely.get_coordinates(shapely.shortest_line(inner, shapely.Point(home)))[0].tolist()
            yield round(x / unit, decimals) * unit, round(y / unit, decimals) * unit
