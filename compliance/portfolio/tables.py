"""The summary for a terminal, as CSV and as a spreadsheet."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, BinaryIO

from compliance.extras import require
from compliance.language import Locale, Text
from compliance.portfolio.rows import HEADINGS, Row, rows_of
from compliance.portfolio.summaries import Summary
from compliance.report.cells import inert, xml_safe
from compliance.report.wording import STATUSES

SHEET = Text("Summary", "Resumen")
PARTIAL = Text("partial audit", "auditoría parcial")
WARNINGS = Text("warnings", "avisos")
TOTALS = Text(
    "Files: {files}. Pass {passed}, fail {failed}, incomplete {incomplete}, not audited {errors}.",
    "Archivos: {files}. Cumplen {passed}, no cumplen {failed}, incompletos {incomplete}, sin auditar {errors}.",
)

_WIDTHS = {"path": 40, "name": 32, "next_due": 20, "next_due_for": 40, "failed_rules": 50, "error": 60}
_LONGEST_CELL = 32_000


def totals(verdicts: Counter[str | None], locale: Locale) -> str:
    counts = {"passed": "pass", "failed": "fail", "incomplete": "incomplete", "errors": None}
    return locale.say(TOTALS(files=verdicts.total(), **{name: verdicts[key] for name, key in counts.items()}))


def text_lines(summaries: Iterable[Summary], locale: Locale) -> Iterator[str]:
    verdicts: Counter[str | None] = Counter()
    for summary in summaries:
        verdicts[summary.verdict] += 1
        for row in rows_of(summary):
            counts = {STATUSES["fail"]: row.failed, STATUSES["undetermined"]: row.undetermined}
            counts |= {STATUSES["waived"]: row.waived, WARNINGS: row.warnings}
            notes = [f"{locale.say(word)} {count}" for word, count in counts.items() if count]
            notes += [locale.say(PARTIAL)] if row.partial else []
            norm = f"{row.norm}:{row.edition}" if row.norm else ""
            line = f"{row.verdict_in(locale):<10}  {norm:<20}  {xml_safe(row.path)}"
            yield f"{line}  ({', '.join(notes)})\n" if notes else f"{line}\n"
    yield f"\n{totals(verdicts, locale)}\n"


def write_text(summaries: Iterable[Summary], file: BinaryIO, locale: Locale) -> None:
    file.writelines(line.encode() for line in text_lines(summaries, locale))


def write_csv(summaries: Iterable[Summary], file: BinaryIO, locale: Locale) -> None:
    """For programs, so its headings and verdicts are the same in any language."""
    text = io.TextIOWrapper(file, "utf-8-sig", newline="")  # Excel needs the mark to read accents
    try:
        writer = csv.writer(text)
        writer.writerow(Row._fields)
        for summary in summaries:
            writer.writerows(map(_csv_cell, row) for row in rows_of(summary))
    finally:
        text.detach()


def _csv_cell(value: object) -> object:
    return inert(value) if isinstance(value, str) else str(value).lower() if isinstance(value, bool) else value


def write_xlsx(summaries: Iterable[Summary], file: BinaryIO, locale: Locale) -> None:
    openpyxl = require("openpyxl", "xlsx")
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(locale.say(SHEET))
    sheet.freeze_panes = "B2"
    letters = [openpyxl.utils.get_column_letter(number) for number in range(1, len(Row._fields) + 1)]
    for letter, name in zip(letters, Row._fields, strict=True):
        sheet.column_dimensions[letter].width = _WIDTHS.get(name, 16)

    def cell(value: object, bold: bool = False) -> Any:
        if not isinstance(value, str):
            return value
        made = openpyxl.cell.WriteOnlyCell(sheet, xml_safe(value)[:_LONGEST_CELL])
        made.data_type = "s"  # never a formula
        if bold:
            made.font = openpyxl.styles.Font(bold=True)
        return made

    sheet.append([cell(locale.say(HEADINGS[name]), bold=True) for name in Row._fields])
    last = 1
    for summary in summaries:
        for row in rows_of(summary):
            sheet.append([cell(value) for value in row._replace(verdict=row.verdict_in(locale))])
            last += 1
    sheet.auto_filter.ref = f"A1:{letters[-1]}{last}"
    book.save(file)
