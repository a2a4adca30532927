"""The materials at the user's prices, with the labour to fit them."""

from typing import NamedTuple

from compliance.installation.loading import Installation
from compliance.quantities.uncertain import Need
from compliance.sizing.materials import Item, materials_of
from compliance.sizing.money import cents
from compliance.sizing.prices import PriceList, Rate

WORKING_DAY = 8  # hours: the thesis's 219.9 hours are 27.5 days


class Line(NamedTuple):
    item: Item
    quantity: float
    rate: Rate

    @property
    def cost(self) -> float | None:
        return None if self.rate.price is None else cents(self.quantity * self.rate.price)

    @property
    def hours(self) -> float | None:
        return None if self.rate.hours is None else self.quantity * self.rate.hours


class Bill(NamedTuple):
    """Each total is of what has a price or a time; `unpriced` and `untimed` are the rest."""

    lines: list[Line]
    gaps: list[Need]
    dwellings: int | None
    prices: PriceList | None

    @property
    def unpriced(self) -> list[Line]:
        return [line for line in self.lines if line.cost is None]

    @property
    def untimed(self) -> list[Line]:
        return [line for line in self.lines if line.hours is None]

    @property
    def materials(self) -> float | None:
        return _sum([line.cost for line in self.lines])

    @property
    def hours(self) -> float | None:
        return _sum([line.hours for line in self.lines])

    @property
    def labour(self) -> float | None:
        wage, hours = self.prices.wage if self.prices else None, self.hours
        return None if wage is None or hours is None else cents(wage * hours)

    @property
    def total(self) -> float | None:
        return _sum([self.materials, self.labour])


def bill_of(installation: Installation, prices: PriceList | None = None) -> Bill:
    quantities, gaps = materials_of(installation)
    lines = [Line(item, quantity, prices.rate(item) if prices else Rate()) for item, quantity in quantities.items()]
    lines += [Line(*extra) for extra in prices.extras] if prices else []
    description = installation.description
    dwellings = len(description.dwellings) or description.flats or (1 if description.single_family else None)
    return Bill(lines, gaps, dwellings, prices)


def _sum(values: list[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return sum(known) if known else None
