"""A pipe's diameters and wall, from what the file states or else from its material and size."""

import math
from functools import lru_cache
from typing import NamedTuple

from compliance.installation.entries import Entry
from compliance.installation.facts import need
from compliance.installation.forms import PipeSize, inch_name
from compliance.quantities.uncertain import Number, spanning
from compliance.quantities.units import INCH

# All in inches, by nominal size. ASME B36.10: outside diameter, then the walls of schedules 10, 40 and 80.
_STEEL = {
    0.125: (0.405, 0.049, 0.068, 0.095),
    0.25: (0.540, 0.065, 0.088, 0.119),
    0.375: (0.675, 0.065, 0.091, 0.126),
    0.5: (0.840, 0.083, 0.109, 0.147),
    0.75: (1.050, 0.083, 0.113, 0.154),
    1: (1.315, 0.109, 0.133, 0.179),
    1.25: (1.660, 0.109, 0.140, 0.191),
    1.5: (1.900, 0.109, 0.145, 0.200),
    2: (2.375, 0.109, 0.154, 0.218),
    2.5: (2.875, 0.120, 0.203, 0.276),
    3: (3.500, 0.120, 0.216, 0.300),
    3.5: (4.000, 0.120, 0.226, 0.318),
    4: (4.500, 0.120, 0.237, 0.337),
    5: (5.563, 0.134, 0.258, 0.375),
    6: (6.625, 0.134, 0.280, 0.432),
    8: (8.625, 0.148, 0.322, 0.500),
    10: (10.75, 0.165, 0.365, 0.594),
    12: (12.75, 0.180, 0.406, 0.688),
}
# ASTM B88: the walls of types K, L and M. The outside diameter is 1/8 in more than the nominal size.
_COPPER = {
    0.25: (0.035, 0.030, None),
    0.375: (0.049, 0.035, 0.025),
    0.5: (0.049, 0.040, 0.028),
    0.625: (0.049, 0.042, None),
    0.75: (0.065, 0.045, 0.032),
    1: (0.065, 0.050, 0.035),
    1.25: (0.065, 0.055, 0.042),
    1.5: (0.072, 0.060, 0.049),
    2: (0.083, 0.070, 0.058),
    2.5: (0.095, 0.080, 0.065),
    3: (0.109, 0.090, 0.072),
    4: (0.134, 0.110, 0.095),
}
# The bores in the fuel gas code's tables for polyethylene of iron pipe size: SDR 11, but 9.3 at 1/2 and 10 at 1 1/4.
_POLYETHYLENE = {0.5: 0.660, 0.75: 0.860, 1: 1.077, 1.25: 1.328, 1.5: 1.554, 2: 1.943, 3: 2.864, 4: 3.682}
_METRIC_COPPER = ((8, 10), (10, 12), (13, 15), (16, 18), (20, 22), (26, 28), (33, 35), (40, 42), (51, 54))  # mm

# Outside diameter and wall, in inches, by material and nominal size.
_TUBES: dict[str, dict[float, tuple[float, float]]] = {
    **{
        material: {size: (row[0], row[column]) for size, row in _STEEL.items()}
        for column, material in enumerate(("steel-10", "steel-40", "steel-80"), 1)
    },
    **{
        material: {size: (size + 0.125, wall) for size, walls in _COPPER.items() if (wall := walls[column])}
        for column, material in enumerate(("copper-k", "copper-l", "copper-m"))
    },
    "polyethylene": {size: (_STEEL[size][0], (_STEEL[size][0] - bore) / 2) for size, bore in _POLYETHYLENE.items()},
}

Span = tuple[float, float]
_ANY: Span = (0.0, math.inf)


class _Section(NamedTuple):
    inner: Span
    outer: Span
    wall: Span


def inner_diameter(pipe: Entry) -> Number:
    record = pipe.record
    if record.size is None and (stated := getattr(record, "inner_diameter", None)):
        return float(stated)
    low, high = span = _section_of(pipe).inner
    return low if low == high else _number(span, pipe, "inner_diameter")


def outer_diameter(pipe: Entry) -> Number:
    return _number(_section_of(pipe).outer, pipe, "wall_thickness")


def wall_thickness(pipe: Entry) -> Number:
    return _number(_section_of(pipe).wall, pipe, "wall_thickness")


def sizes_of(material: str) -> tuple[PipeSize, ...]:
    """The sizes whose bore is known, from the smallest. Plain `copper` is metric tube."""
    if material == "copper":
        return tuple(PipeSize(f"{bore}/{outer}", None, outer / 1000, bore / 1000) for bore, outer in _METRIC_COPPER)
    return tuple(PipeSize(inch_name(size * INCH), size * INCH) for size in _TUBES.get(material, ()))


def _number(span: Span, pipe: Entry, otherwise: str) -> Number:
    low, high = span
    if low == high:
        return low
    record = pipe.record
    keys = ["size"] * (record.size is None) + ["material"] * (record.material is None)
    if not keys or getattr(record, "inner_diameter", None):
        keys = [otherwise if hasattr(record, otherwise) else "size"]
    return spanning(low, high, tuple(need(pipe, key) for key in keys))


def _section_of(pipe: Entry) -> _Section:
    """Liquid lines have no stated bore or wall."""
    record = pipe.record
    bore, wall = getattr(record, "inner_diameter", None), getattr(record, "wall_thickness", None)
    return _section(record.material, record.size, bore, wall)


@lru_cache(maxsize=512)
def _section(material: str | None, size: PipeSize | None, bore: float | None, wall: float | None) -> _Section:
    outer, walls = _by_size(material or "", size) if size else (_ANY, _ANY)
    if bore and bore >= outer[1]:
        bore = None  # wider than the pipe itself: the size is the stricter fact
    if not bore and not wall and size:
        bore = size.inner
    if wall:
        walls = wall, wall
    elif bore and outer != _ANY:
        walls = (outer[0] - bore) / 2, (outer[1] - bore) / 2
    inner = (bore, bore) if bore else (max(0.0, outer[0] - 2 * walls[1]), max(0.0, outer[1] - 2 * walls[0]))
    if outer == _ANY:
        outer = inner[0] + 2 * walls[0], inner[1] + 2 * walls[1]
    return _Section(inner if inner[1] else _ANY, outer, walls)


def _by_size(material: str, size: PipeSize) -> tuple[Span, Span]:
    """The outside diameter and the wall."""
    if size.outer:
        return (size.outer, size.outer), _metric_wall(material, size.outer)
    inches = round((size.nominal or 0) / INCH, 3)
    kinds = ("copper-k", "copper-l", "copper-m") if material == "copper" else (material,)
    tubes = [tube for kind in kinds if (tube := _TUBES.get(kind, {}).get(inches))]
    if not tubes:
        return _ANY, _ANY
    return (tubes[0][0] * INCH, tubes[0][0] * INCH), (_wall(*tubes[-1]), _wall(*tubes[0]))


def _wall(outer: float, wall: float) -> float:
    """In metres, from inches, such that the bore is the one that metric tables print: to 0.01 mm."""
    return (outer * INCH - round((outer - 2 * wall) * INCH, 5)) / 2


def _metric_wall(material: str, outer: float) -> Span:
    """An outside diameter is made in several walls, so it gives a range, unless it is that of an inch size."""
    for inches, wall in _TUBES.get(material, {}).values():
        if material != "polyethylene" and abs(inches * INCH - outer) < 0.00006:
            return _wall(inches, wall), _wall(inches, wall)
    if material.startswith("copper"):
        return 0.0005, 0.0015 if outer <= 0.028 else 0.003
    if material == "polyethylene":
        return outer / 26, max(0.003, outer / 10.5)  # SDR 26 to 11, whose walls are rounded up
    return 0.0, outer / 2
