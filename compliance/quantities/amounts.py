"""Quantities as a reader sees them."""

import math
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from compliance.language import Locale, Text, UnitSystem
from compliance.quantities.measures import DATE, NUMBER, Measure
from compliance.quantities.uncertain import Number, bounds, same
from compliance.quantities.units import Unit

UNKNOWN = Text("unknown", "sin dato")
FROM_TO = Text("{low} to {high}", "{low} a {high}")
OR_MORE = Text("{low} or more", "{low} o más")
OR_LESS = Text("{high} or less", "{high} o menos")
_SPANISH_SYMBOLS = {"months": "meses", "years": "años", "d": "días"}
_ROUNDING = {"nearest": ROUND_HALF_EVEN, "up": ROUND_CEILING, "down": ROUND_FLOOR}

Rounding = Literal["nearest", "up", "down"]


class Amount(NamedTuple):
    """A number, or a range, with its measure."""

    value: Number
    measure: Measure = NUMBER
    digits: int = 4  # significant
    rounding: Rounding = "nearest"
    scale: float | None = None  # choose the unit that suits this value, so that two amounts share it

    @property
    def is_unknown(self) -> bool:
        low, high = bounds(self.value)
        return high == math.inf and (low == -math.inf or (low == 0 and not self.measure.signed))

    def unit(self, system: UnitSystem) -> Unit:
        finite = [bound for bound in bounds(self.value) if math.isfinite(bound)]
        return self.measure.unit_for(max(finite, key=abs, default=0) if self.scale is None else self.scale, system)

    def say(self, locale: Locale) -> str:
        if self.is_unknown:
            return UNKNOWN.say(locale)
        low, high = bounds(self.value)
        if high == math.inf:
            return OR_MORE(low=self._with_unit(low, locale)).say(locale)
        if low == -math.inf:
            return OR_LESS(high=self._with_unit(high, locale)).say(locale)
        if self.figure(low, locale) == self.figure(high, locale):
            return self._with_unit(low, locale)
        return FROM_TO(low=self.figure(low, locale), high=self._with_unit(high, locale)).say(locale)

    def figure(self, value: float, locale: Locale) -> str:
        if self.measure == DATE:
            return date.fromordinal(int(min(max(value, 1), date.max.toordinal()))).isoformat()
        return locale.decimal(figure(self.unit(locale.units).from_si(value), self.digits, self.rounding))

    def _with_unit(self, value: float, locale: Locale) -> str:
        unit = "" if self.measure == DATE else symbol(self.unit(locale.units).symbol, locale)
        return f"{self.figure(value, locale)} {unit}".rstrip()


@lru_cache(maxsize=1024)
def figure(number: float, digits: int = 4, rounding: Rounding = "nearest") -> str:
    """Significant digits, with no exponent, no mark for thousands and every whole digit kept."""
    exact = Decimal(f"{number:.12g}")
    places = max(0, digits - 1 - exact.adjusted())
    rounded = exact.scaleb(places).to_integral_value(_ROUNDING[rounding]).scaleb(-places)
    return f"{rounded.normalize():f}" if rounded else "0"


def symbol(unit: str, locale: Locale) -> str:
    if locale.language == "es":
        unit = _SPANISH_SYMBOLS.get(unit, unit)
    return unit if "H2O" in unit else unit.replace("2", "²").replace("3", "³")


def told_apart(actual: Amount, required: Amount, system: UnitSystem) -> tuple[Amount, Amount]:
    """Both in one unit, with enough digits that a value short of its limit never prints as the limit."""
    limits = [bound for bound in bounds(required.value) if math.isfinite(bound)]
    values = [bound for bound in bounds(actual.value) if math.isfinite(bound)]
    scale = max(limits, key=abs, default=0) or max(values, key=abs, default=0)
    pairs = [(value, limit) for value in values for limit in limits if not same(value, limit)]
    locale = Locale(units=system)
    for digits in range(actual.digits, 13):
        shown = actual._replace(digits=digits, scale=scale)
        if all(shown.figure(value, locale) != shown.figure(limit, locale) for value, limit in pairs):
            break
    return shown, required._replace(digits=digits, scale=scale)
