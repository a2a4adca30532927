"""Each number that a pack writes, and the drafts that differ from the pack in that number alone."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from compliance.documents.document import Keys
from compliance.rules.drafts import LIMITS, Draft, Written
from compliance.rules.syntax import QUOTED_OR_FIGURE
from compliance.rules.tables import is_banded, is_figure

_EXPRESSIONS = ("when", "measure", *LIMITS, "require", "value")
_COUNTED = (None, "months", "month", "years", "year")  # units that come only whole
_SHARE = Decimal("0.05")


class Number(NamedTuple):
    section: str  # of the draft
    name: Any  # its key there
    keys: Keys  # of the text that holds it
    text: str
    span: tuple[int, int]
    others: tuple[str, ...]  # what it is changed to

    def changed_to(self, other: str) -> str:
        return self.text[: self.span[0]] + other + self.text[self.span[1] :]


def numbers_in(draft: Draft) -> Iterator[Number]:
    """Those of this pack, not of the one that it extends."""
    pack = draft.headers[-1].pack
    for section in ("headers", "tables", "define", "rules", "computed"):
        parts = getattr(draft, section)
        for name, written in parts.items() if isinstance(parts, dict) else enumerate(parts):
            for keys, text in _texts(section, written.spec):
                if written.changed.get(str(keys[0]), written).pack == pack:
                    for span, others in _numbers(text) if section != "tables" else _in_cell(written, keys, text):
                        yield Number(section, name, keys, text, span, others)


def mutant(draft: Draft, number: Number, other: str) -> Draft:
    parts = getattr(draft, number.section).copy()
    written = parts[number.name]
    spec = _with(written.spec, number.keys, number.changed_to(other))
    if number.section == "tables" and number.keys[2] == 0:
        spec = _with_bands_closed(spec, number, other)
    parts[number.name] = replace(written, spec=spec)
    return replace(draft, **{number.section: parts})


def _texts(section: str, spec: Any) -> Iterator[tuple[Keys, str]]:
    if section == "headers":
        periods = ((key, severity.fix_within) for key, severity in spec.severities.items())
        yield from ((("severities", key, "fix_within"), period) for key, period in periods if period)
    elif section == "tables":
        yield from ((("rows", r, c), cell) for r, row in enumerate(spec.rows) for c, cell in enumerate(row))
    else:
        yield from ((("each", name), source) for name, source in getattr(spec, "each", {}).items())
        yield from (((key,), getattr(spec, key)) for key in _EXPRESSIONS if getattr(spec, key, None))
        for index, concession in enumerate(getattr(spec, "relaxed", ())):
            yield from ((("relaxed", index, key), getattr(concession, key)) for key in ("when", "to"))


_Found = Iterator[tuple[tuple[int, int], tuple[str, ...]]]


def _numbers(text: str) -> _Found:
    for match in QUOTED_OR_FIGURE.finditer(text):
        if match["date"]:
            day = date.fromisoformat(match["date"])
            days = (day + timedelta(step) for step in (1, -1) if 1 < day.toordinal() < date.max.toordinal())
            yield match.span("date"), tuple(map(str, days))
        elif match["number"]:
            yield match.span("number"), _either_way(match["number"], match["unit"])
            if match["other"]:
                yield match.span("other"), _either_way(match["other"], match["in"])
        else:
            yield from _in_word(text, *match.span())


def _in_word(text: str, start: int, end: int) -> _Found:
    """Only upwards: between one extinguisher rating and the one below there is no other to try."""
    for digits in re.compile("[0-9]{1,12}").finditer(text, start, end):
        yield digits.span(), (str(int(digits[0]) + 1),)


def _in_cell(table: Written[Any], keys: Keys, text: str) -> _Found:
    _, row, column = keys
    if column == 0 and is_banded(table.spec):
        # A lower edge moves with the upper edge of the row before.
        yield from (each for each in _numbers(text) if row == 0 or _is_upper_edge(text, each[0]))
    elif is_figure(text):
        yield from _numbers(text)
    else:
        yield from _in_word(text, 0, len(text))


def _either_way(digits: str, unit: str | None) -> tuple[str, ...]:
    """By a twentieth; a count by one at least."""
    number = Decimal(digits)
    step = number * _SHARE
    if not number or (digits.isdecimal() and unit in _COUNTED):
        step = Decimal(max(1, round(step)))
    return tuple(f"{round(other, 12).normalize():f}" for other in (number + step, number - step) if other >= 0)


def _is_upper_edge(band: str, span: tuple[int, int]) -> bool:
    return "<" in band[: span[0]] and "<" not in band[span[1] :]


def _with_bands_closed(spec: Any, number: Number, other: str) -> Any:
    """An edge that moved alone would leave a gap, and the pack would be refused whatever its examples."""
    row = int(number.keys[1]) + 1
    if row == len(spec.rows) or not is_banded(spec) or not _is_upper_edge(number.text, number.span):
        return spec
    edge = number.changed_to(other).rpartition("<")[2].removeprefix("=").strip()
    band = spec.rows[row][0]
    moved = re.sub(r"(>=?).*", rf"\1 {edge}", band) if ">" in band else f"{edge} <{band.partition('<')[2]}"
    return _with(spec, ("rows", row, 0), moved)


def _with(node: Any, keys: Keys, text: str) -> Any:
    if not keys:
        return text
    key, rest = keys[0], keys[1:]
    if isinstance(node, tuple):
        return tuple(_with(item, rest, text) if index == key else item for index, item in enumerate(node))
    if isinstance(node, dict):
        return {**node, key: _with(node[key], rest, text)}
    return node.model_copy(update={key: _with(getattr(node, str(key)), rest, text)})
