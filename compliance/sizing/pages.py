"""Tables and charts for a terminal, for a browser and as CSV."""

import csv
import io
import textwrap
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from compliance.language import Locale
from compliance.report.calculations.blocks import Section, Table
from compliance.report.cells import inert, xml_safe
from compliance.report.options import Options


def renderer(format: str, page: Section, rows: Iterable[Iterable[str | None]]) -> Callable[[Options], bytes]:
    """`rows` are those of the CSV file."""
    if format == "csv":
        return lambda _: _as_csv(rows)
    return partial(_as_html if format == "html" else as_text, page)


def as_text(page: Section, options: Options) -> bytes:
    """Charts are left out. A table without a header is a list of sentences."""
    lines = [" ".join(page.title.split()), *_wrapped(page.summary, options.width)]
    for block in page.blocks:
        if isinstance(block, Table):
            lines += ["", *filter(None, [block.title])]
            if block.header:
                lines += _aligned(block) if block.rows else ()
            else:
                lines += [line for (words,) in block.rows for line in _wrapped(words, options.width, "  ", "    ")]
            lines += _wrapped(block.note, options.width, "  ", "  ")
    return "".join(f"{xml_safe(line)}\n" for line in lines).encode()


def _as_html(page: Section, options: Options) -> bytes:
    from compliance.report.pages import template

    return template("tables.html").render(page=page, locale=options.locale).encode()


def _as_csv(rows: Iterable[Iterable[str | None]]) -> bytes:
    """For programs, so it is the same in any language. Excel needs the byte order mark to read accents."""
    text = io.StringIO()
    csv.writer(text).writerows((inert(cell or "") for cell in row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def table(
    locale: Locale,
    title: object,
    header: Iterable[object],
    rows: Iterable[Iterable[object]],
    text_columns: int = 1,
    note: object = "",
) -> Table:
    said = tuple(tuple(map(locale.say, row)) for row in rows)
    return Table(locale.say(title), tuple(map(locale.say, header)), said, text_columns, locale.say(note))


def sentences(locale: Locale, title: object, lines: Iterable[object]) -> list[Table]:
    """Each once; nothing where there are none."""
    said = dict.fromkeys(map(locale.say, lines))
    return [table(locale, title, (), ([line] for line in said))] if said else []


def few(names: Iterable[str], most: int = 6) -> str:
    """The first of them, and how many there are."""
    listed = list(names)
    return ", ".join(listed if len(listed) <= most else [*listed[:most], f"… ({len(listed)})"])


def _aligned(block: Table) -> Iterator[str]:
    rows = (block.header, *block.rows) if any(block.header) else block.rows
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = enumerate(zip(row, widths, strict=True))
        padded = (cell.ljust(width) if at < block.text_columns else cell.rjust(width) for at, (cell, width) in cells)
        yield f"  {'  '.join(padded)}".rstrip()


def _wrapped(words: str, width: int, first: str = "", later: str = "") -> list[str]:
    return textwrap.wrap(words, width, initial_indent=first, subsequent_indent=later, break_on_hyphens=False)
