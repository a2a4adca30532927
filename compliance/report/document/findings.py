"""Every finding, by topic and by rule, with its working."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from compliance.audit.dimensions import finding_key
from compliance.audit.result import WORST_FIRST, Audit, Finding, Result
from compliance.language import Locale, Text, sentence
from compliance.report import wording
from compliance.report.document.blocks import Block, Cell, Column, Grid, Group, Row, Words
from compliance.report.document.naming import Naming
from compliance.report.document.workings import joined, steps_of

TITLE = Text("All findings", "Todas las comprobaciones")
RESULT, ELEMENT = Text("Result", "Resultado"), Text("Element", "Elemento")
ACTUAL, REQUIRED, MARGIN = Text("Actual", "Valor"), Text("Required", "Exigido"), Text("Margin", "Margen")
SEEN_IN = Text("read in {source}", "consultado en {source}")
SECONDARY = Text("secondary source", "fuente secundaria")
CONCESSION = Text("Concession: {title}", "Reducción aplicada: {title}")

_COLUMNS = ((RESULT, 18, False), (ELEMENT, 31, False), (ACTUAL, 18, True), (REQUIRED, 20, True), (MARGIN, 13, True))

Keyed = tuple[Finding, str]


def all_findings(result: Result, locale: Locale) -> Iterator[Block]:
    columns = tuple(Column(title.say(locale), width, figures) for title, width, figures in _COLUMNS)
    naming = Naming(result.installation, locale)
    for topic, name in wording.TOPIC_NAMES.items():
        for number, audit in enumerate(result.audits):
            if groups := tuple(_rule(found, naming, locale) for found in _by_rule(audit, number, topic)):
                norm = f": {wording.name_of(audit, locale)}" if len(result.audits) > 1 else ""
                yield Words(name.say(locale) + norm, "heading")
                yield Grid(columns, groups)


def status_cell(finding: Finding, locale: Locale) -> Cell:
    return Cell(sentence(wording.STATUSES[finding.status].say(locale)), status=finding.status)


def flags_of(finding: Finding, locale: Locale) -> tuple[str, ...]:
    return tuple(map(locale.say, wording.marks(finding)))


def _by_rule(audit: Audit, number: int, topic: str) -> Iterable[list[Keyed]]:
    by_rule: dict[str, list[Keyed]] = {}
    for index, finding in enumerate(audit.findings):
        if finding.topic == topic and finding.status != "not-applicable":
            by_rule.setdefault(finding.rule, []).append((finding, finding_key(number, index)))
    return by_rule.values()


def _rule(findings: list[Keyed], naming: Naming, locale: Locale) -> Group:
    """What all its findings share is said once, and findings that differ only in their element share a row."""
    findings = sorted(findings, key=lambda pair: WORST_FIRST.index(pair[0].status))
    steps = [steps_of(finding, locale) for finding, _ in findings]
    shared = [step for step in steps[0] if all(step in others for others in steps)]
    flags = [flags_of(finding, locale) for finding, _ in findings]
    shared_flags = flags[0] if len(set(flags)) == 1 else ()

    alike: dict[Row, list[Keyed]] = {}
    for (finding, key), own, marks in zip(findings, steps, flags, strict=True):
        details = (*joined([step for step in own if step not in shared]), *_remarks(finding, locale))
        row = _row(finding, () if shared_flags else marks, details, locale)
        alike.setdefault(row, []).append((finding, key))
    first = findings[0][0]
    notes = (_source(first, locale), *joined(shared))
    heading = Cell(locale.say(first.clause.title), notes, flags=shared_flags, strong=True)
    return Group(tuple(_named(row, members, naming) for row, members in alike.items()), heading)


def _named(row: Row, members: list[Keyed], naming: Naming) -> Row:
    names = naming.of((finding.subject, finding.against) for finding, _ in members)
    status, element, *figures = row.cells
    return replace(row, cells=(status, replace(element, text=names), *figures), keys=tuple(key for _, key in members))


def _row(finding: Finding, flags: tuple[str, ...], details: tuple[str, ...], locale: Locale) -> Row:
    """Without figures the element's cell runs to the end of the row, and has room for the details."""
    if figures := wording.figures(finding, locale):
        return Row((status_cell(finding, locale), Cell(flags=flags), *map(Cell, figures)), details)
    return Row((status_cell(finding, locale), Cell(notes=details, flags=flags)))


def _remarks(finding: Finding, locale: Locale) -> Iterator[str]:
    if finding.concession:
        yield CONCESSION(title=finding.concession).say(locale)
    if needs := wording.needs_note(finding, locale):
        yield needs
    if decision := wording.decision_note(finding, locale):
        yield decision


def _source(finding: Finding, locale: Locale) -> str:
    clause, seen = finding.clause, None
    if finding.evidence == "secondary":
        seen = SEEN_IN(source=clause.seen_in) if clause.seen_in else SECONDARY
    return " · ".join(locale.say(part) for part in (clause.citation, seen, clause.id) if part)
