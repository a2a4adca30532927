"""The user's price list. None comes with the program."""

import math
from pathlib import Path
from typing import Any, NamedTuple

from compliance.documents.forms import Choice, Name
from compliance.documents.spreadsheets import Row, read_sheet
from compliance.installation.forms import PipeSize, Quantity, Size
from compliance.installation.piping import MATERIALS, STAGES
from compliance.language import Text, UnitSystem
from compliance.problems import InputError, Misread, Position, Problem
from compliance.quantities import measures as m
from compliance.quantities.units import FOOT, HOUR
from compliance.sizing.materials import KINDS, PIPEWORK, Item
from compliance.sizing.money import Price
from compliance.sizing.series import same_size

UNKNOWN_ITEM = Text(
    "{cause} For an extra of your own, give its quantity.", "{cause} Para una partida propia, indique su cantidad."
)
PRICED_TWICE = Text("Line {line} already prices this. Keep one.", "La línea {line} ya le da precio. Deje solo una.")
NO_PRICE_COLUMN = Text("The header lacks price. Add it.", "Al encabezado le falta precio. Añádalo.")

_COLUMNS = {
    "item": "partida|artículo|concepto|elemento",
    "material": "",
    "size": "medida|tamaño|diámetro",
    "quantity": "cantidad",
    "unit": "unidad",
    "price": "precio|unit price|precio unitario",
    "hours": "horas|labour|labor|mano de obra",
}
_SIZES: dict[str, Any] = dict.fromkeys(PIPEWORK, Size()) | {
    "tank": Quantity(m.VOLUME, "500 m3"),
    "cylinder": Quantity(m.MASS, "500 kg"),
    "meter": Quantity(m.FLOW, "500 m3/h"),
    "regulator": STAGES,
}
_LENGTHS = Choice({"m": "metro|metros|metre|meter|ml", "ft": "pie|pies|foot|feet"})
_ROUNDED = 1e-3  # 1000 gal is listed as 3785 L


class Rate(NamedTuple):
    """For a metre of pipe, or for one piece."""

    price: float | None = None
    hours: float | None = None


class PriceList(NamedTuple):
    rates: dict[Item, Rate]
    extras: list[tuple[Item, float, Rate]]  # with their quantities
    currency: str = ""

    def rate(self, item: Item) -> Rate:
        """A row that leaves the material or the size blank serves any; the most specific row wins."""
        rows = [row for row in self.rates if _covers(row, item)]
        best = max(rows, key=lambda row: (row == item, row.size is not None, row.material is not None), default=None)
        return self.rates[best] if best else Rate()

    @property
    def wage(self) -> float | None:
        """For an hour."""
        return self.rate(Item("labour")).price


def load_prices(path: Path, units: UnitSystem) -> PriceList:
    sheet = read_sheet(path, _COLUMNS, required=["item"])
    if "price" not in sheet.headings:
        raise InputError(Problem(NO_PRICE_COLUMN, Position(str(path))))
    prices = PriceList({}, [], sheet.headings["price"].unit)
    lines: dict[Item, int] = {}
    for row in sheet.rows:
        rate = Rate(row.read("price", Price(), units), _hours(row, units))
        try:
            kind = KINDS.read(row.cells["item"], units)
        except Misread as error:
            if "quantity" not in row.cells:
                raise InputError(row.problem("item", UNKNOWN_ITEM(cause=error.cause))) from None
            prices.extras.append((Item(row.read("item", Name())), row.read("quantity", Price(), units), rate))
            continue
        if rate == Rate():
            continue
        material = row.read("material", MATERIALS) if kind in PIPEWORK else None
        item = Item(kind, material, row.read("size", _SIZES[kind], units) if kind in _SIZES else None)
        if lines.setdefault(item, row.line) != row.line:
            raise InputError(row.problem("item", PRICED_TWICE(line=lines[item])))
        by_the_foot = kind == "pipe" and (row.read("unit", _LENGTHS) or ("ft" if units == "us" else "m")) == "ft"
        prices.rates[item] = Rate(*(each and each / FOOT for each in rate)) if by_the_foot else rate
    return prices


def _hours(row: Row, units: UnitSystem) -> float | None:
    """A bare number is hours; `20 min` is read too."""
    if row.cells.get("hours", "")[-1:].isalpha():
        return float(row.read("hours", Quantity(m.DURATION, "100 h"), units) / HOUR)
    hours: float | None = row.read("hours", Quantity(m.NUMBER, "100"), units)
    return hours


def _covers(row: Item, item: Item) -> bool:
    if row.kind != item.kind or row.material not in (None, item.material):
        return False
    if isinstance(row.size, PipeSize) and isinstance(item.size, PipeSize):
        return same_size(row.size, item.size)
    if isinstance(row.size, float) and isinstance(item.size, float):
        return math.isclose(row.size, item.size, rel_tol=_ROUNDED)
    return row.size in (None, item.size)
