"""The calculation section, and the values that the packs work out."""

from collections.abc import Iterator

from compliance.audit.result import Result
from compliance.language import Locale, Text, sentence
from compliance.report import wording
from compliance.report.calculations.blocks import Figure, Table
from compliance.report.calculations.section import calculation_section
from compliance.report.document.blocks import Block, Column, Drawing, Words, grid, row
from compliance.report.document.findings import ELEMENT
from compliance.report.document.naming import Naming

_BY_THE_NORM = Text("Values under {norm}", "Valores según {norm}")
_WHAT, _VALUE = Text("Quantity", "Magnitud"), Text("Value", "Valor")


def calculations(result: Result, locale: Locale) -> Iterator[Block]:
    if section := calculation_section(result.calculation, locale):
        yield from [Words(section.summary)] if section.summary else []
        for block in section.blocks:
            yield from [Drawing(block.title, block.svg, "chart")] if isinstance(block, Figure) else _table(block)
            yield from [Words(block.note, "note")] if block.note else []
    columns = Column(_WHAT.say(locale), 36), Column(_VALUE.say(locale), 28), Column(ELEMENT.say(locale), 36)
    naming = Naming(result.installation, locale)
    for audit in result.audits:
        alike: dict[tuple[str, str], list[tuple[str | None]]] = {}
        for element, _, title, value in audit.computed_by_pack:
            said = sentence(title.say(locale)), locale.say(wording.computed_value(value))
            alike.setdefault(said, []).append((None if element == "installation" else element,))
        if alike:
            yield Words(_BY_THE_NORM(norm=wording.name_of(audit, locale)).say(locale), "heading")
            yield from grid(columns, [row(*said, naming.of(names)) for said, names in alike.items()])


def _table(table: Table) -> Iterator[Block]:
    yield Words(table.title, "heading")
    columns = tuple(Column(title, figures=index >= table.text_columns) for index, title in enumerate(table.header))
    yield from grid(columns, [row(*cells, marked=index in table.marked) for index, cells in enumerate(table.rows)])
