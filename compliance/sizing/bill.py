"""The bill of materials as a page, and as a CSV file that can be filled in and used as the price list."""

from collections.abc import Callable, Iterator

from compliance.installation.forms import PipeSize
from compliance.installation.piping import STAGES
from compliance.language import Locale, Sayable, Text, UnitSystem, series
from compliance.quantities import measures as m
from compliance.quantities.amounts import Amount, figure
from compliance.quantities.units import FOOT
from compliance.report.calculations.blocks import Section, Table
from compliance.sizing.costs import WORKING_DAY, Bill, Line
from compliance.sizing.materials import KINDS, PIPEWORK, Item, material_name
from compliance.sizing.money import Money
from compliance.sizing.pages import few, sentences, table
from compliance.sizing.prices import Rate

TITLE = Text("Bill of materials", "Lista de materiales")
COLUMNS = Text(
    "Item|Material|Size|Quantity|Unit price|Cost|Hours", "Partida|Material|Medida|Cantidad|Precio unitario|Coste|Horas"
)
NOT_STATED = Text("not stated", "sin indicar")
TOTALS = Text("Cost and labour", "Coste y mano de obra")
WHOLE = Text("Installation", "Instalación")
EACH = Text("Per dwelling ({count})", "Por vivienda ({count})")
ROWS = Text(
    "Materials|Labour|Total|Hours|Days of {hours} h", "Materiales|Mano de obra|Total|Horas|Jornadas de {hours} h"
)
LEFT_OUT = Text("Not counted", "No se incluye")
UNPRICED = Text("Without a price: {items}.", "Sin precio: {items}.")
UNTIMED = Text("Without hours of labour: {items}.", "Sin horas de mano de obra: {items}.")
NO_WAGE = Text(
    "Labour has no price. Add a row named labour, with the price of an hour.",
    "La mano de obra no tiene precio. Añada una fila «mano de obra», con el precio de la hora.",
)
PARTIAL = Text("The totals leave out what is listed below.", "Los totales no incluyen lo que se indica a continuación.")
OMITTED = Text("The file does not give {question}: {where}.", "El archivo no indica {question}: {where}.")

_MEASURES = {"tank": m.VOLUME, "cylinder": m.MASS, "meter": m.FLOW}


def bill_page(bill: Bill, name: object, locale: Locale) -> Section:
    columns = 4 if bill.prices is None else 6 if bill.hours is None else 7
    rows = [_row(_in_units(line, locale.units), locale)[:columns] for line in bill.lines]
    blocks = [table(locale, "", locale.say(COLUMNS).split("|")[:columns], rows, 3)]
    left_out = sentences(locale, LEFT_OUT, _left_out(bill, locale))
    if bill.prices:
        blocks.append(_totals(bill, bill.prices.currency, locale, PARTIAL if left_out else ""))
    return Section(locale.say(TITLE), locale.say(name), (*blocks, *left_out))


def bill_rows(bill: Bill, units: UnitSystem) -> Iterator[list[str | None]]:
    """A cell that is not known is empty."""
    currency = bill.prices.currency if bill.prices else ""
    yield [
        "item",
        "material",
        "size",
        "quantity",
        "unit",
        f"price ({currency})" if currency else "price",
        "hours",
        "cost",
    ]
    labour = Line(Item("labour"), bill.hours or 0.0, Rate(bill.prices.wage if bill.prices else None))
    for line in (_in_units(each, units) for each in (*bill.lines, labour)):
        kind, material, size = line.item
        written = size if size is None or isinstance(size, str) else Locale(units=units).say(_size(line.item))
        quantity, price, hours, cost = map(_cell, (line.quantity, *line.rate, line.cost))
        if kind == "labour" and bill.hours is None:
            quantity = cost = None
        yield [
            kind,
            material,
            written,
            quantity,
            "h" if kind == "labour" else _unit(line, units),
            price,
            hours,
            cost,
        ]


def _cell(value: float | None) -> str | None:
    """Never with three decimals, which could be read back as thousands."""
    if value is None:
        return None
    digits = figure(value, 9)
    return digits + "0" if len(digits.partition(".")[2]) == 3 else digits


def _in_units(line: Line, units: UnitSystem) -> Line:
    if _unit(line, units) != "ft":
        return line
    return Line(line.item, line.quantity / FOOT, Rate(*(each and each * FOOT for each in line.rate)))


def _unit(line: Line, units: UnitSystem) -> str:
    return "" if line.item.kind != "pipe" else "ft" if units == "us" else "m"


def _row(line: Line, locale: Locale) -> list[object]:
    unit = _unit(line, locale.units)
    quantity = f"{locale.decimal(f'{line.quantity:.2f}')} {unit}" if unit else Amount(line.quantity, digits=9)
    price = "" if line.rate.price is None else Money(line.rate.price)
    return [*_words(line.item), quantity, price, Money(line.cost), _tenths(line.hours, locale)]


def _words(item: Item) -> tuple[object, object, object]:
    if item.kind not in KINDS.words:
        return item.kind, "", ""
    material = material_name(item.material) if item.material else NOT_STATED if item.kind in PIPEWORK else ""
    return KINDS.label(item.kind), material, _size(item)


def _size(item: Item) -> Sayable | str:
    if isinstance(item.size, PipeSize):
        return item.size.name
    if isinstance(item.size, str):
        return STAGES.label(item.size)
    return NOT_STATED if item.size is None else Amount(item.size, _MEASURES[item.kind], digits=6)


def _totals(bill: Bill, currency: str, locale: Locale, note: object) -> Table:
    def money(value: float | None) -> Money:
        return Money(value, currency)

    def time(value: float | None) -> str:
        return _tenths(value, locale)

    totals: list[tuple[float | None, Callable[[float | None], object]]] = [
        *((each, money) for each in (bill.materials, bill.labour, bill.total)),
        *((each, time) for each in (bill.hours, bill.hours and bill.hours / WORKING_DAY)),
    ]
    shares = [1, bill.dwellings] if bill.dwellings and bill.dwellings > 1 else [1]
    names = locale.say(ROWS(hours=WORKING_DAY)).split("|")
    rows = [
        [name, *(shown(value and value / share) for share in shares)]
        for name, (value, shown) in zip(names, totals, strict=True)
    ]
    return table(locale, TOTALS, ["", WHOLE, EACH(count=bill.dwellings)][: len(shares) + 1], rows, 1, note)


def _left_out(bill: Bill, locale: Locale) -> Iterator[Sayable]:
    def named(lines: list[Line]) -> Sayable:
        return series(" ".join(filter(None, map(locale.say, _words(line.item)))) for line in lines)

    if bill.prices:
        yield from [UNPRICED(items=named(bill.unpriced))] if bill.unpriced else ()
        yield from [UNTIMED(items=named(bill.untimed))] if bill.untimed and bill.hours is not None else ()
        yield from [NO_WAGE] if bill.prices.wage is None and bill.hours is not None else ()
    paths: dict[str, list[str]] = {}
    for gap in bill.gaps:
        paths.setdefault(locale.say(gap.question), []).append(gap.path)
    for question, where in paths.items():
        yield OMITTED(question=question, where=few(where))


def _tenths(value: float | None, locale: Locale) -> str:
    return "–" if value is None else locale.decimal(f"{value:.1f}")
