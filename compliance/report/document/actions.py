"""What the audit leaves to be done: anomalies to put right, facts to find out and dates to keep."""

from collections.abc import Callable, Iterator
from datetime import date

from compliance.audit.advice import remedies
from compliance.audit.dimensions import anomaly_numbers
from compliance.audit.result import Audit, Finding, Result
from compliance.language import Locale, Text, sentence
from compliance.report import wording
from compliance.report.document.blocks import Block, Cell, Column, Grid, Group, Row, grid, row
from compliance.report.document.findings import ELEMENT, RESULT, flags_of, status_cell
from compliance.report.document.naming import Naming, Parties

ANOMALIES = Text("Anomalies", "Anomalías")
DECISIONS = Text("Waivers and decisions", "Exenciones y decisiones")
DATES = Text("Next dates due", "Próximos vencimientos")

_NUMBER, _WHAT = Text("No.", "N.º"), Text("What fails", "Incumplimiento")
_REMEDY, _SEVERITY = Text("What would pass", "Corrección"), Text("Severity and deadline", "Gravedad y plazo")
_REQUIREMENT, _DECISION = Text("Requirement", "Requisito"), Text("Decision", "Decisión")
_QUESTION, _WAITING = Text("Question", "Dato"), Text("Findings that wait", "Comprobaciones en espera")
_DATE = Text("Last day", "Fecha límite")
_JUDGE = Text("The inspector's judgement: {title}", "Criterio del inspector: {title}")


def anomalies(result: Result, locale: Locale) -> list[Block]:
    failures = [finding for audit in result.audits for finding in audit.findings if finding.status == "fail"]
    graded = any(finding.clause.severity for finding in failures)
    widths = ((_NUMBER, 7), (_WHAT, 46), (_REMEDY, 29), (_SEVERITY, 18))
    widths_shown = widths if graded else ((_NUMBER, 7), (_WHAT, 56), (_REMEDY, 37))
    columns = tuple(Column(title.say(locale), width) for title, width in widths_shown)
    numbers = iter(anomaly_numbers(result).values())

    def rows(audit: Audit) -> Iterator[Row]:
        for finding in (finding for finding in audit.findings if finding.status == "fail"):
            advice = " ".join(remedies(finding, locale))
            severity = sentence(locale.say(wording.severity_note(finding) or ""))
            cells = (Cell(str(next(numbers)), status="fail"), _described(finding, locale), advice, severity)
            yield row(*cells[: len(columns)])

    return _by_norm(result, columns, rows, locale)


def decisions(result: Result, locale: Locale) -> list[Block]:
    def rows(audit: Audit) -> Iterator[Row]:
        for each in (finding for finding in audit.findings if finding.decision):
            yield row(status_cell(each, locale), _described(each, locale), wording.decision_note(each, locale))

    widths = ((RESULT, 16), (_REQUIREMENT, 46), (_DECISION, 38))
    return _by_norm(result, tuple(Column(title.say(locale), width) for title, width in widths), rows, locale)


def open_questions(result: Result, locale: Locale) -> list[Block]:
    """Each once, however many norms ask it."""
    questions: dict[str, tuple[Cell, str]] = {}
    waiting: dict[str, int] = {}
    for audit in result.audits:
        for need, findings in audit.needs:
            questions[need.path] = Cell(sentence(locale.say(need.question)), (need.path,)), need.element or ""
            waiting[need.path] = waiting.get(need.path, 0) + len(findings)
    naming = Naming(result.installation, locale)
    rows = [row(*cells, str(waiting[path])) for path, cells in questions.items()]
    for audit in result.audits:
        judged: dict[str, list[Finding]] = {}
        for finding in (finding for finding in audit.findings if finding.awaits_decision):
            judged.setdefault(finding.rule, []).append(finding)
        for findings in judged.values():
            clause = findings[0].clause
            question = Cell(_JUDGE(title=clause.title).say(locale), (f"{locale.say(clause.citation)} · {clause.id}",))
            rows.append(row(question, naming.of((each.subject, each.against) for each in findings), str(len(findings))))
    columns = Column(_QUESTION.say(locale), 60), Column(ELEMENT.say(locale), 22), Column(_WAITING.say(locale), 18, True)
    return grid(columns, rows)


def dates_due(result: Result, locale: Locale) -> list[Block]:
    due: dict[tuple[date, str, str], list[Parties]] = {}
    for finding in (finding for audit in result.audits for finding in audit.findings):
        if finding.status == "pass" and finding.due:
            key = finding.due, locale.say(finding.clause.title), locale.say(finding.clause.citation)
            due.setdefault(key, []).append((finding.subject, finding.against))
    naming = Naming(result.installation, locale)
    rows = [
        row(Cell(day.isoformat(), strong=True), Cell(title, (citation,)), naming.of(names))
        for (day, title, citation), names in sorted(due.items())
    ]
    widths = ((_DATE, 16), (_REQUIREMENT, 62), (ELEMENT, 22))
    return grid(tuple(Column(title.say(locale), width) for title, width in widths), rows)


def _described(finding: Finding, locale: Locale) -> Cell:
    notes = sentence(wording.measurement(finding, locale)), locale.say(finding.clause.citation)
    return Cell(
        wording.headline(finding, locale), tuple(filter(None, notes)), flags=flags_of(finding, locale), strong=True
    )


def _by_norm(
    result: Result, columns: tuple[Column, ...], rows: Callable[[Audit], Iterator[Row]], locale: Locale
) -> list[Block]:
    groups = [
        Group(found, Cell(wording.name_of(audit, locale), strong=True) if len(result.audits) > 1 else None)
        for audit in result.audits
        if (found := tuple(rows(audit)))
    ]
    return [Grid(columns, tuple(groups))] if groups else []
