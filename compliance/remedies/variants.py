"""What else to try for a tank that has no room as it is: another rotation, burial, a smaller size."""

import math
from collections.abc import Iterator

import numpy as np

from compliance.audit.relocation import Change, Suggestion
from compliance.audit.result import Result
from compliance.geometry.shapes import segments
from compliance.installation.entries import Entry
from compliance.installation.loading import Installation
from compliance.installation.storage import Tank
from compliance.quantities.measures import VOLUME
from compliance.remedies.edits import Edit
from compliance.remedies.moving import carried, center_of, following, moving
from compliance.remedies.stage import turns_on_position
from compliance.remedies.trials import findings_of
from compliance.rules.scope import CellRead

_LITRE = 0.001
_SMALLEST_SHARE = 0.1  # of its volume: a tank smaller still is no substitute
_OF_THE_OLD_TANK = ("surface", "tare", "relief_capacity")


def variants(result: Result, entry: Entry) -> Iterator[list[Suggestion]]:
    """For each kind of change, the candidates from the best down. None is yet placed anywhere."""
    tank: Tank = entry.record
    center = center_of(tank)
    assert center

    def candidate(change: Change) -> Suggestion:
        return Suggestion(change, center, 0.0, (), ())

    yield [candidate("turn")._replace(rotation=rotation) for rotation in _rotations(result.installation, tank)]
    if tank.placement in ("aboveground", "mounded"):
        yield [candidate("bury")]
    yield [_shrunk(candidate("shrink"), tank, volume) for volume in _volumes(result, entry)]


def changing(installation: Installation, entry: Entry, variant: Suggestion) -> Iterator[Edit]:
    """The change, made where the tank stands."""
    if variant.change == "turn":
        yield from moving(installation, entry, None, variant.rotation)
    elif variant.change == "bury":
        yield Edit((*entry.keys, "placement"), "underground")
    elif variant.change == "shrink":
        yield from _shrinking(installation, entry, variant)


def _rotations(installation: Installation, tank: Tank) -> list[float]:
    """Crosswise; then along and across the plot's longest side."""
    if tank.upright or (tank.rotation is None and tank.footprint is None):
        return []
    now = tank.rotation or 0.0
    angles = [now + 90]
    for feature in (entry.record for entry in installation.lists["features"]):
        if feature.kind == "plot" and feature.shape is not None and tank.rotation is not None:
            starts, ends = segments(feature.shape)
            east, north = max(ends - starts, key=lambda side: float(np.hypot(*side)))
            along = round(math.degrees(math.atan2(north, east)), 1)
            angles += [along, along + 90]
            break
    return [angle for angle in dict.fromkeys(round(each % 180, 4) for each in angles) if angle != now % 180]


def _volumes(result: Result, entry: Entry) -> list[float]:
    """The top of each lower band in the tables that set its distances, for it alone or with the other tanks."""
    tank, installation = entry.record, result.installation
    if tank.volume is None:
        return []
    units = installation.description.units
    others = sum(each.record.volume or 0.0 for each in installation.lists["tanks"]) - tank.volume
    steps = (step for _, each in findings_of(result) if turns_on_position(each, entry.id) for step in each.trail)
    tables = {
        step.table for step in steps if isinstance(step, CellRead) and step.table.key.dimension == VOLUME.dimension
    }
    edges = {(row.upper.operator, row.upper.figure.value(units)) for table in tables for row in table.rows if row.upper}
    litres = {
        math.floor((edge - shared) / _LITRE + (1e-6 if operator == "<=" else -1e-6))
        for operator, edge in edges
        for shared in (0.0, others)
    }
    volumes = (each * _LITRE for each in sorted(litres, reverse=True))
    return [volume for volume in volumes if _SMALLEST_SHARE <= volume / tank.volume < 1 - 1e-9]


def _shrunk(candidate: Suggestion, tank: Tank, volume: float) -> Suggestion:
    """Of the same proportions, to the next centimetre."""
    share = _scale(tank, volume)
    length, diameter = (size and math.ceil(size * share * 100) / 100 for size in (tank.length, tank.diameter))
    return candidate._replace(volume=volume, length=length, diameter=diameter)


def _shrinking(installation: Installation, entry: Entry, variant: Suggestion) -> Iterator[Edit]:
    tank: Tank = entry.record
    center = center_of(tank)
    assert center and variant.volume
    share = _scale(tank, variant.volume)
    yield Edit((*entry.keys, "volume"), f"{round(variant.volume / _LITRE)} L")
    sizes = {"length": variant.length, "diameter": variant.diameter, "height": tank.height and tank.height * share}
    yield from (Edit((*entry.keys, name), f"{size:.2f} m") for name, size in sizes.items() if size)
    yield from (Edit((*entry.keys, name), None) for name in _OF_THE_OLD_TANK if getattr(tank, name) is not None)
    yield from following(installation, entry, carried(tank, center, center, scale=share))


def _scale(tank: Tank, volume: float) -> float:
    assert tank.volume
    return float((volume / tank.volume) ** (1 / 3))
