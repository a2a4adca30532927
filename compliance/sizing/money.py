"""Prices as people type them, and as they read them."""

import re
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, NamedTuple

from compliance.documents.forms import Form, scalar
from compliance.language import Locale, Text, UnitSystem
from compliance.problems import Misread, excerpt
from compliance.quantities.reading import NEGATIVE, read_number

NO_PRICE = Text("no price", "sin precio")

_CURRENCY = re.compile(r"^(?:US\$|USD|EUR|S/\.?|B/\.?|[$€]) ?| ?(?:USD|EUR|[$€])$", re.IGNORECASE)
_PLAUSIBLE = 1e9  # so 1.250 is refused: it could be either


class Price(Form):
    def read(self, typed: Any, units: UnitSystem) -> float:
        number = read_number(_CURRENCY.sub("", scalar(typed)), units, _PLAUSIBLE)
        if number < 0:
            raise Misread(NEGATIVE(typed=excerpt(typed)))
        return number


class Money(NamedTuple):
    value: float | None
    currency: str = ""

    def say(self, locale: Locale) -> str:
        if self.value is None:
            return NO_PRICE.say(locale)
        return f"{locale.decimal(f'{cents(self.value):.2f}')} {self.currency}".rstrip()


def cents(value: float) -> float:
    """Rounded as on an invoice, so that the lines add up to the total."""
    return float(Decimal(f"{value:.14g}").scaleb(2).to_integral_value(ROUND_HALF_UP).scaleb(-2))
