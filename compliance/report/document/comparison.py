"""The norms side by side: topic by topic, and distance by distance."""

from collections import Counter
from collections.abc import Iterator, Sequence

from compliance.audit.dimensions import urgency
from compliance.audit.result import WORST_FIRST, Finding, Result
from compliance.language import Locale, Text, sentence
from compliance.report import wording
from compliance.report.document.blocks import Block, Cell, Column, Words, grid, row
from compliance.report.document.findings import flags_of, status_cell

TITLE = Text("The norms side by side", "Comparación entre normas")

_TOPIC, _BETWEEN = Text("Topic", "Tema"), Text("Between", "Entre")
_DISTANCES = Text("The tightest distances under each norm", "Las distancias más ajustadas en cada norma")
_TIGHTEST = 10  # any more are listed only if they do not pass
_NOTHING = Cell("—")


def side_by_side(result: Result, locale: Locale) -> Iterator[Block]:
    if len(result.audits) < 2:
        return
    judged = [[each for each in audit.findings if each.status != "not-applicable"] for audit in result.audits]
    rows = [
        row(name.say(locale), *(_tally(findings, locale) for findings in by_norm))
        for topic, name in wording.TOPIC_NAMES.items()
        if any(by_norm := [[each for each in findings if each.topic == topic] for findings in judged])
    ]
    yield from grid(_columns(_TOPIC, result, range(len(judged)), locale), rows)

    governing: dict[str, dict[int, Finding]] = {}
    for number, findings in enumerate(judged):
        for finding in sorted(findings, key=urgency):
            if finding.topic == "distance" and finding.against and finding.actual:
                governing.setdefault(wording.parties(finding), {}).setdefault(number, finding)
    norms = sorted({number for found in governing.values() for number in found})
    if len(norms) > 1:
        yield Words(_DISTANCES.say(locale), "heading")
        pairs = sorted(governing.items(), key=lambda item: min(map(urgency, item[1].values())))
        rows = [
            row(pair, *(_distance(found.get(number), locale) for number in norms))
            for rank, (pair, found) in enumerate(pairs)
            if rank < _TIGHTEST or any(finding.status != "pass" for finding in found.values())
        ]
        yield from grid(_columns(_BETWEEN, result, norms, locale), rows)


def counts_of(findings: Sequence[Finding], locale: Locale) -> str:
    counts = Counter(finding.status for finding in findings)
    said = (f"{word.say(locale)} {counts[status]}" for status, word in wording.STATUSES.items() if counts[status])
    return sentence(" · ".join(said))


def _columns(first: Text, result: Result, norms: Sequence[int], locale: Locale) -> tuple[Column, ...]:
    width = 76 // len(norms)
    names = (Column(wording.name_of(result.audits[number], locale), width) for number in norms)
    return Column(first.say(locale), 100 - width * len(norms)), *names


def _tally(findings: list[Finding], locale: Locale) -> Cell:
    if not findings:
        return _NOTHING
    worst = status_cell(min(findings, key=lambda finding: WORST_FIRST.index(finding.status)), locale)
    return Cell(worst.text, (counts_of(findings, locale),), worst.status)


def _distance(finding: Finding | None, locale: Locale) -> Cell:
    if finding is None:
        return _NOTHING
    figures = wording.figures(finding, locale)
    notes = (f"{figures.actual}; {figures.limit}",) if figures else ()
    return Cell(status_cell(finding, locale).text, notes, finding.status, flags_of(finding, locale))
