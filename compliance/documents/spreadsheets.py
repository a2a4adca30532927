"""A CSV file as a spreadsheet saves it, in any country: rows of typed text that remember their line."""

import csv
import io
import re
from collections.abc import Collection, Iterator, Mapping
from itertools import islice, pairwise
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from compliance.documents import limits
from compliance.documents.decoding import decode, read_bytes
from compliance.documents.forms import Form
from compliance.language import AND, Sayable, Text, UnitSystem, fold, series
from compliance.problems import InputError, Misread, Position, Problem, excerpt
from compliance.quantities.units import find_unit

WORKBOOK = Text("This is a workbook. Save the sheet as CSV.", "Esto es un libro de cálculo. Guarde la hoja como CSV.")
NO_HEADER = Text(
    "No row names the columns. Add a header row with {names}.",
    "Ninguna fila da nombre a las columnas. Añada una fila de encabezado con {names}.",
)
MISSING_COLUMNS = Text("The header lacks {names}. Add what is missing.", "Al encabezado le falta {names}. Añádalo.")
SAME_COLUMN = Text(
    "“{first}” and “{second}” are the same column. Keep one of the two.",
    "«{first}» y «{second}» son la misma columna. Deje solo una.",
)
EXTRA_CELLS = Text(
    "This row has more cells than the header. Put in quotes any cell that holds “{delimiter}”.",
    "Esta fila tiene más celdas que el encabezado. Ponga entre comillas toda celda que lleve «{delimiter}».",
)
BAD_QUOTES = Text(
    "A quoted cell is not closed, or is too long. Check the quotes from this line on.",
    "Una celda entre comillas no se cierra, o es demasiado larga. Revise las comillas desde esta línea.",
)
EMPTY_CELL = Text("This cell is empty. Fill it in.", "Esta celda está vacía. Complétela.")
TOO_MANY_ROWS = Text(
    "There are more than {limit} rows. Split the file.", "Hay más de {limit} filas. Divida el archivo."
)

Columns: TypeAlias = Mapping[str, str]  # each key, with its Spanish header and any others, parted by bars
_Line: TypeAlias = tuple[int, list[str]]

_DELIMITERS = ";\t,|"
_CURRENCIES = {"USD", "EUR", "$", "€"}
_HEADER_WITHIN = 30  # rows
_BARE_NUMBER = re.compile(r"[-+]?[0-9.,/ ¼-¾⅛-⅞-]+(?:[eE][-+]?[0-9]+)?")


class Heading(NamedTuple):
    column: int
    typed: str
    unit: str  # what follows the name, as in `Volumen (L)` or `price_usd`


class Row(NamedTuple):
    file: str
    line: int
    cells: dict[str, str]  # by key, without the empty ones. A bare number has been given its header's unit
    headings: Mapping[str, Heading]

    def read(self, key: str, form: Form, units: UnitSystem = "metric") -> Any:
        """A cell read in a field's form, or None if it is empty."""
        try:
            return form.read(self.cells[key], units) if key in self.cells else None
        except Misread as error:
            raise InputError(self.problem(key, error.cause)) from None

    def problem(self, key: str, cause: Sayable) -> Problem:
        heading = self.headings.get(key)
        return Problem(cause, Position(self.file, self.line), excerpt(heading.typed) if heading else key)


class Sheet(NamedTuple):
    rows: list[Row]
    headings: dict[str, Heading]
    ignored: tuple[str, ...]  # headers that name no known column


def read_sheet(path: Path, columns: Columns, required: Collection[str] = ()) -> Sheet:
    """`columns` is like `{"volume": "volumen|capacity|capacidad"}`. A required one must be filled in every row."""
    return parse_sheet(read_bytes(path), str(path), columns, required)


def parse_sheet(content: bytes | str, name: str, columns: Columns, required: Collection[str] = ()) -> Sheet:
    if isinstance(content, bytes) and content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(Problem(WORKBOOK, Position(name)))
    text = content if isinstance(content, str) else decode(content, name)
    keys = {_spelling(each): key for key, others in columns.items() for each in (*others.split("|"), key) if each}
    found = max(_candidates(text, keys), key=lambda candidate: candidate[0], default=None)
    if not found or not found[0]:
        raise InputError(Problem(NO_HEADER(names=_named(required or columns, columns)), Position(name, 1)))
    _, delimiter, (header_line, header) = found
    headings = _headings(header, keys, Position(name, header_line))
    if missing := [key for key in required if key not in headings]:
        raise InputError(Problem(MISSING_COLUMNS(names=_named(missing, columns)), Position(name, header_line)))

    rows: list[Row] = []
    problems: list[Problem] = []
    for line, cells in _lines(text, delimiter, name):
        if line <= header_line or cells == header:
            continue
        if len(rows) >= limits.ROWS:
            raise InputError(Problem(TOO_MANY_ROWS(limit=limits.ROWS), Position(name, line)))
        rows.append(row := Row(name, line, _cells(cells, headings), headings))
        if _overflows(cells, header, delimiter):
            problems.append(Problem(EXTRA_CELLS(delimiter=delimiter), Position(name, line)))
        problems += [row.problem(key, EMPTY_CELL) for key in required if key not in row.cells]
    if problems:
        raise InputError(*problems[: limits.PROBLEMS])
    used = {heading.column for heading in headings.values()}
    return Sheet(rows, headings, tuple(typed for index, typed in enumerate(header) if typed and index not in used))


def _candidates(text: str, keys: Mapping[str, str]) -> Iterator[tuple[int, str, _Line]]:
    """The first rows under each delimiter, with how many columns each would name as the header."""
    for delimiter in _DELIMITERS:
        try:
            for line, cells in islice(_lines(text, delimiter, ""), _HEADER_WITHIN):
                named = {found[0] for cell in cells if (found := _column(cell, keys))}
                yield len(named), delimiter, (line, cells)
        except InputError:
            continue


def _lines(text: str, delimiter: str, name: str) -> Iterator[_Line]:
    """The rows that are not blank."""
    # The last row is ours: if it does not come out by itself, an open quote has swallowed it.
    reader = csv.reader(io.StringIO(f"{text}\n\ufffe", newline=""), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == ["\ufffe"]:
                return
            if cells and cells[-1].endswith("\ufffe"):
                break
            if any(tidy := [" ".join(cell.split()) for cell in cells[: limits.COLUMNS]]):
                yield line, tidy
            line = reader.line_num + 1
    except csv.Error:
        pass
    raise InputError(Problem(BAD_QUOTES, Position(name, line)))


def _spelling(header: str) -> str:
    return re.sub(r"[-.:*]", "", fold(header))


def _column(header: str, keys: Mapping[str, str]) -> tuple[str, str] | None:
    """The key that a header names, and the unit after it."""
    if len(header) > 80:
        return None
    if key := keys.get(_spelling(header)):
        return key, ""
    if bracketed := re.fullmatch(r"(.+?) ?[(\[](.*)[)\]]", header):
        key = keys.get(_spelling(bracketed[1]))
        return (key, bracketed[2].strip()) if key else None
    for gap in re.finditer(r"(?: en | in |[ _,/]+)", header):
        unit = header[gap.end() :]
        if (key := keys.get(_spelling(header[: gap.start()]))) and (find_unit(unit) or unit.upper() in _CURRENCIES):
            return key, unit
    return None


def _headings(header: list[str], keys: Mapping[str, str], position: Position) -> dict[str, Heading]:
    headings: dict[str, Heading] = {}
    for index, typed in enumerate(header):
        if column := _column(typed, keys):
            key, unit = column
            if key in headings:
                cause = SAME_COLUMN(first=excerpt(headings[key].typed), second=excerpt(typed))
                raise InputError(Problem(cause, position))
            headings[key] = Heading(index, typed, unit)
    return headings


def _cells(cells: list[str], headings: Mapping[str, Heading]) -> dict[str, str]:
    filled = {key: (cells[index], unit) for key, (index, _, unit) in headings.items() if any(cells[index : index + 1])}
    return {
        key: f"{cell} {unit}" if unit and find_unit(unit) and _BARE_NUMBER.fullmatch(cell) else cell
        for key, (cell, unit) in filled.items()
    }


def _overflows(cells: list[str], header: list[str], delimiter: str) -> bool:
    """An unquoted decimal comma moves the later cells along, even where the last of them is empty."""
    width = max(index for index, typed in enumerate(header) if typed) + 1
    if delimiter != ",":
        return any(cells[len(header) :])
    cut_number = any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(cells))
    return any(cells[len(header) :]) or (cut_number and (len(cells) > len(header) or any(cells[width:])))


def _named(keys: Collection[str], columns: Columns) -> Sayable:
    return series((Text(key, columns[key].partition("|")[0] or key) for key in keys), AND)
