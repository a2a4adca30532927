"""Tables laid out as a norm prints them, entered by a band of some quantity or by a word."""

import math
import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, reduce
from itertools import pairwise
from typing import Any, NamedTuple

from compliance.documents.forms import Choice
from compliance.language import Text, UnitSystem
from compliance.problems import Misread, excerpt
from compliance.quantities.logic import COMPARISONS, all_of
from compliance.quantities.uncertain import (
    BEYOND_TABLE,
    JUDGEMENT,
    NOISE,
    Needs,
    Number,
    Truth,
    Unknown,
    bounds,
    one_of,
    same,
)
from compliance.rules.literals import FIGURE, Figure, figure_in
from compliance.rules.operators import common_type
from compliance.rules.schema import EVIDENCE, TableSpec
from compliance.rules.scope import CellRead, Scope
from compliance.rules.types import TRUTH, Type, word
from compliance.rules.values import unknown

BAD_BAND = Text(
    "“{typed}” is not a band. Write it as V <= 1 m3, 1 m3 < V <= 5 m3 or V > 5 m3.",
    "«{typed}» no es un intervalo. Escríbalo como V <= 1 m3, 1 m3 < V <= 5 m3 o V > 5 m3.",
)
GAP = Text(
    "There is a gap between “{first}” and “{second}”. Make them meet, or add a row with - in each cell.",
    "Queda un hueco entre «{first}» y «{second}». Haga que se toquen, o añada una fila con - en cada celda.",
)
OVERLAP = Text(
    "“{first}” and “{second}” overlap, or are out of order. Let each value fall in one row, from the lowest up.",
    "«{first}» y «{second}» se solapan o están desordenadas. Cada valor debe caer en una fila, de menor a mayor.",
)
RAGGED = Text(
    "This row has {cells} cells, and the table {columns} columns. Write - for a blank, and decimals with a point.",
    "Esta fila tiene {cells} celdas, y la tabla {columns} columnas. Escriba - en las vacías, y decimales con punto.",
)
BAD_COLUMNS = Text(
    "A table needs a row and two columns or more, each named once and with some value in it.",
    "Una tabla necesita una fila y al menos dos columnas, cada una con nombre propio y algún valor.",
)
BAD_COLUMN = Text(
    "“{name}” cannot name a column. Write one word, with _ for a space, and give its heading under `labels`.",
    "«{name}» no vale como columna. Escriba una palabra, con _ por espacio, y ponga su rótulo en `labels`.",
)

BLANK = "-"
_BAND = re.compile(r"(?:(.+?) *(<=?) *)?[A-Za-z_]\w*(?: *([<>]=?) *(.+))?")


class RowError(Misread):
    row: int = 0


class Edge(NamedTuple):
    operator: str  # key OPERATOR figure
    figure: Figure

    def turning_point(self, units: UnitSystem) -> float:
        """The least key on the upper side of this edge. One that differs from it only by noise is on the edge."""
        edge = self.figure.value(units)
        if self.operator in (">=", "<"):
            return edge - abs(edge) * NOISE
        return math.nextafter(edge + abs(edge) * NOISE, math.inf)


class Row(NamedTuple):
    written: tuple[str, ...]
    lower: Edge | None
    upper: Edge | None
    cells: dict[str, Any]  # a word, a truth, a tuple of one figure or of two that conflict, or None for a blank
    evidence: str | None

    def holds(self, key: Number, units: UnitSystem) -> Truth:
        edges = filter(None, (self.lower, self.upper))
        return all_of(COMPARISONS[operator](key, figure.value(units)) for operator, figure in edges)


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: Text
    columns: tuple[str, ...]
    rows: tuple[Row, ...]
    key: Type
    types: dict[str, Type]
    labels: dict[str, Text]  # of columns, and of words in cells
    changed_by: str | None = None
    _cells: dict[tuple[int, str, UnitSystem], CellRead] = field(default_factory=dict, repr=False)

    def cell(self, scope: Scope, key: Any, key_type: Type, column: str) -> Any:
        units = scope.units
        if type(key) is float:
            address = bisect_right(self._starts[units], key) - 1, column, units
            read = self._cells.get(address) or self._cells.setdefault(address, self._in_band(*address))
        elif (self, key, column) in scope.cells:
            read = scope.cells[self, key, column]
        else:
            needs = key.needs if isinstance(key, Unknown) else (BEYOND_TABLE,)
            read = scope.cells[self, key, column] = self._read(*self._rows(key, key_type, units), needs, column, units)
        scope.trail.append(read)
        return read.value

    @cached_property
    def _starts(self) -> dict[UnitSystem, list[float]]:
        """Where each band starts, and last where the table ends."""
        first, *_ = self.rows
        return {
            units: [
                first.lower.turning_point(units) if first.lower else -math.inf,
                *(row.upper.turning_point(units) for row in self.rows if row.upper),
            ]
            for units in ("metric", "us")
        }

    def _in_band(self, index: int, column: str, units: UnitSystem) -> CellRead:
        rows = self.rows[index : index + 1] if index >= 0 else ()
        return self._read(rows, bool(rows), (BEYOND_TABLE,), column, units)

    def _read(self, rows: tuple[Row, ...], covered: bool, needs: Needs, column: str, units: UnitSystem) -> CellRead:
        values = [self._value(row.cells[column], column, units) for row in rows]
        value = one_of(values, needs) if covered else unknown(self.types[column], needs if rows else (BEYOND_TABLE,))
        return CellRead(self, rows, column, value)

    def _rows(self, key: Any, key_type: Type, units: UnitSystem) -> tuple[tuple[Row, ...], bool]:
        """Those that the key may fall in, and whether it surely falls in one."""
        if self.key.kind == "word":
            words = {key} if isinstance(key, str) else set(key_type.choice.words) if key_type.choice else None
            rows = tuple(row for row in self.rows if words is None or row.written[0] in words)
            return rows, words is not None and len(rows) == len(words)
        rows = tuple(row for row in self.rows if row.holds(key, units) is not False)
        low, high = bounds(key)
        # Rows leave no gap, so it is enough that the two ends are in the table.
        return rows, bool(rows) and rows[0].holds(low, units) is True and rows[-1].holds(high, units) is True

    def _value(self, cell: Any, column: str, units: UnitSystem) -> Any:
        if cell is None:
            return unknown(self.types[column], (BEYOND_TABLE,))
        return one_of([figure.value(units) for figure in cell], (JUDGEMENT,)) if isinstance(cell, tuple) else cell


def build_table(name: str, spec: TableSpec, changed_by: str | None = None) -> Table:
    columns = spec.columns
    if len(columns) < 2 or len(set(columns)) < len(columns) or not spec.rows:
        raise Misread(BAD_COLUMNS)
    for column in (column for column in columns[1:] if not column.isidentifier()):
        raise Misread(BAD_COLUMN(name=excerpt(column)))
    banded = is_banded(spec)
    rows: list[Row] = []
    types: dict[str, Type] = {}
    for index, written in enumerate(spec.rows):
        try:
            rows.append(row := _row(columns, written, banded))
            for column, type in _types(row, columns[0]):
                types[column] = common_type(types.get(column, type), type)
            _check_against(rows[:-1], row, banded)
        except Misread as error:
            fault = RowError(error.cause)
            fault.row = index
            raise fault from None
    if any(column not in types for column in columns[1:] if column != "evidence"):
        raise Misread(BAD_COLUMNS)
    for column in (column for column, type in types.items() if type.kind == "word"):
        types[column] = word(Choice({row.cells[column]: "" for row in rows if row.cells[column]}))
    labels = {key: label.text for key, label in spec.labels.items()}
    return Table(name, spec.title.text, columns, tuple(rows), types.pop(columns[0], word()), types, labels, changed_by)


def is_banded(spec: TableSpec) -> bool:
    """One band is enough, so that a miswritten one is not taken for a word."""
    return any(sign in key for row in spec.rows for key in row[:1] for sign in "<>≤≥")


def _row(columns: tuple[str, ...], written: tuple[str, ...], banded: bool) -> Row:
    if len(written) != len(columns):
        raise Misread(RAGGED(cells=len(written), columns=len(columns)))
    texts = dict(zip(columns[1:], written[1:], strict=True))
    evidence = EVIDENCE.read(texts.pop("evidence"), "metric") if "evidence" in texts else None
    lower, upper = _band(written[0]) if banded else (None, None)
    return Row(written, lower, upper, {column: _cell(text) for column, text in texts.items()}, evidence)


def _band(written: str) -> tuple[Edge | None, Edge | None]:
    match = _BAND.fullmatch(written[:200])
    if not match or not (match[1] or match[3]) or (match[1] and match[3] and match[3][0] == ">"):
        raise Misread(BAD_BAND(typed=excerpt(written)))
    edges = {}
    for operator, text in ((match[2] and match[2].replace("<", ">"), match[1]), (match[3], match[4])):
        if text:
            if (figure := figure_in(text)) is None:
                raise Misread(BAD_BAND(typed=excerpt(written)))
            edges[operator[0]] = Edge(operator, figure)
    if len(edges) == 2 and not edges[">"].figure.metric < edges["<"].figure.metric:
        raise Misread(BAD_BAND(typed=excerpt(written)))
    return edges.get(">"), edges.get("<")


def _cell(text: str) -> Any:
    if text in (BLANK, "true", "false"):
        return None if text == BLANK else text == "true"
    return tuple(map(figure_in, text.split(" to ", 1))) if is_figure(text) else text


def is_figure(cell: str) -> bool:
    """One, or two that conflict. A word may start with digits, as a rating does; a figure has a space after them."""
    parts = cell.split(" to ", 1)
    return all(FIGURE.fullmatch(part.removeprefix("-")) and not re.match(r"[0-9]+[A-Z]", part) for part in parts)


def _types(row: Row, key_column: str) -> Iterator[tuple[str, Type]]:
    yield from ((key_column, edge.figure.type) for edge in (row.lower, row.upper) if edge)
    for column, cell in row.cells.items():
        if isinstance(cell, tuple):
            yield column, reduce(common_type, (figure.type for figure in cell))
        elif cell is not None:
            yield column, TRUTH if isinstance(cell, bool) else word()


def _check_against(earlier: list[Row], row: Row, banded: bool) -> None:
    if not banded:
        if any(other.written[0] == row.written[0] for other in earlier):
            raise Misread(OVERLAP(first=excerpt(row.written[0]), second=excerpt(row.written[0])))
        return
    for before, after in pairwise([*earlier[-1:], row]):
        names = {"first": before.written[0], "second": after.written[0]}
        for units in ("metric", "us"):
            end = before.upper.figure.value(units) if before.upper else math.inf
            start = after.lower.figure.value(units) if after.lower else -math.inf
            inclusive = sum(edge.operator.endswith("=") for edge in (before.upper, after.lower) if edge)
            if not same(end, start) or inclusive != 1:
                overlaps = inclusive == 2 if same(end, start) else end > start
                raise Misread((OVERLAP if overlaps else GAP)(**names))
