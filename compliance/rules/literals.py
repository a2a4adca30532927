"""Figures as a pack writes them: `3 m`, `10 ft (3 m)`, `2016-01-02`."""

import re
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from compliance.language import Text, UnitSystem
from compliance.problems import Misread, excerpt
from compliance.quantities.measures import DATE, NUMBER, measure_of
from compliance.quantities.units import UNITS, Unit, find_unit
from compliance.rules.types import Type, number

NOT_A_UNIT = Text(
    "“{unit}” is not a unit. Write one such as m, ft, m3, gal, bar, psi, min or years.",
    "«{unit}» no es una unidad. Escriba una como m, ft, m3, gal, bar, psi, min o years.",
)
NOT_A_DATE = Text("“{typed}” is not a date. Write year-month-day.", "«{typed}» no es una fecha. Escriba año-mes-día.")
NOT_A_PAIR = Text(
    "In “{typed}” one figure must be in US units and the other metric, both of one kind.",
    "En «{typed}» una cifra debe ir en unidades estadounidenses y la otra en métricas, de la misma magnitud.",
)

_KEYWORD = r"(?:and|or|not|if|else|for|to)\b"
_NUMBER = r"[0-9]{1,12}(?:\.[0-9]{1,12})?"
_UNIT = rf"(?!{_KEYWORD})(?:%|°?[A-Za-z][A-Za-z0-9]*(?:/[A-Za-z][A-Za-z0-9]{{0,3}}(?![\w.(\[]))*)"
FIGURE = re.compile(
    r"(?<![\w.])(?:(?P<date>[0-9]{4}-[0-9]{2}-[0-9]{2})"
    rf"|(?P<number>{_NUMBER})(?![0-9.])(?: *(?P<unit>{_UNIT})(?: *\((?P<other>{_NUMBER}) *(?P<in>{_UNIT})\))?)?)"
)
_US_UNIT = re.compile("ft|in|yd|gal|lb|psi|Btu|°F")


class Figure(NamedTuple):
    """Where a norm prints a figure in two units, a file is held to the one in its own."""

    type: Type
    metric: float
    us: float

    def value(self, units: UnitSystem) -> float:
        return self.us if units == "us" else self.metric


@lru_cache(maxsize=4096)
def figure_in(written: str) -> Figure | None:
    """The figure, if that is all that is written."""
    match = FIGURE.fullmatch(written.removeprefix("-"))
    if not match:
        return None
    if match["date"]:
        return _date(written)
    sign = -1 if written.startswith("-") else 1
    unit = _unit(match["unit"] or "")
    value = unit.to_si(sign * float(match["number"]))
    type = Type("number", unit.dimension, measure_of(unit)) if unit.symbol else number(NUMBER)
    if not match["other"]:
        return Figure(type, value, value)
    other_unit = _unit(match["in"])
    other = other_unit.to_si(sign * float(match["other"]))
    first_is_us = _is_us(unit)
    if other_unit.dimension != unit.dimension or first_is_us == _is_us(other_unit):
        raise Misread(NOT_A_PAIR(typed=excerpt(written)))
    return Figure(type, other, value) if first_is_us else Figure(type, value, other)


def _is_us(unit: Unit) -> bool:
    return bool(_US_UNIT.search(unit.symbol.replace("min", "")))


def _unit(written: str) -> Unit:
    unit = UNITS.get(written) or find_unit(written)
    if unit is None:
        raise Misread(NOT_A_UNIT(unit=excerpt(written)))
    return unit


def _date(written: str) -> Figure:
    try:
        day = float(date.fromisoformat(written).toordinal())
    except ValueError:
        raise Misread(NOT_A_DATE(typed=excerpt(written))) from None
    return Figure(number(DATE), day, day)
