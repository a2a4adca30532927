"""The report from first page to last: the verdict, what to do about it, and then the evidence."""

from collections.abc import Iterable, Iterator

from compliance.audit.result import Audit, Result, Status, Verdict
from compliance.language import Locale, Text
from compliance.problems import Problem
from compliance.report import relocations, wording
from compliance.report.calculations import section
from compliance.report.document import actions, attachments, comparison, computed, findings, particulars, plans, scope
from compliance.report.document.blocks import Block, Bullets, Cell, Report, Ruling, Section

TITLE = Text("Audit report on an LPG installation", "Informe de auditoría de una instalación de GLP")

_WARNINGS = Text("Warnings about the data", "Avisos sobre los datos")
_LINE = Text("Line {line}", "Línea {line}")
_UNCONFIRMED = Text("Findings that rest on an unconfirmed limit: {count}", "Con un límite sin confirmar: {count}")
_AMENDED = Text("As amended by {packs}", "Con los cambios de {packs}")
_SIGNS: dict[Verdict, Status] = {"fail": "fail", "incomplete": "undetermined", "pass": "pass"}


def report_of(result: Result, locale: Locale) -> Report:
    installation = result.installation
    attached = attachments.attachments(installation, locale)
    warnings = tuple(_warning(each, locale) for each in (*result.warnings, *attached.warnings))
    parts: list[tuple[str, Text, Iterable[Block]]] = [
        ("installation", particulars.TITLE, particulars.particulars(installation, locale)),
        ("warnings", _WARNINGS, [Bullets(warnings)] if warnings else []),
        ("norms", comparison.TITLE, comparison.side_by_side(result, locale)),
        ("plan", plans.TITLE, plans.plans(result, locale)),
        ("anomalies", actions.ANOMALIES, actions.anomalies(result, locale)),
        ("relocation", relocations.HEADING, plans.places_for_tanks(result, locale)),
        ("decisions", actions.DECISIONS, actions.decisions(result, locale)),
        ("open", wording.TO_FIND_OUT, actions.open_questions(result, locale)),
        ("dates", actions.DATES, actions.dates_due(result, locale)),
        ("findings", findings.TITLE, findings.all_findings(result, locale)),
        ("calculations", section.TITLE, computed.calculations(result, locale)),
        ("attachments", attachments.TITLE, attached.blocks),
        ("scope", scope.TITLE, scope.scope(result, locale)),
        ("provenance", particulars.PROVENANCE, particulars.provenance(result, locale)),
        ("signatures", particulars.SIGNATURES, particulars.signatures(result, locale)),
    ]
    sections = (Section(id, title.say(locale), tuple(blocks)) for id, title, blocks in parts)
    return Report(
        language=locale.language,
        title=TITLE.say(locale),
        name=" ".join(locale.say(installation.description.name or wording.UNNAMED).split()),
        rulings=tuple(_ruling(audit, locale) for audit in result.audits),
        cautions=tuple(filter(None, [wording.partial_note(result, locale)])),
        sections=tuple(each for each in sections if each.blocks),
        footer=f"{particulars.TOOL} · SHA-256 {installation.sha256[:16]}…",
    )


def _ruling(audit: Audit, locale: Locale) -> Ruling:
    verdict = Cell(wording.verdict_of(audit).say(locale), tuple(_provisos(audit, locale)), _SIGNS[audit.verdict])
    return Ruling(wording.name_of(audit, locale), verdict, comparison.counts_of(audit.findings, locale))


def _provisos(audit: Audit, locale: Locale) -> Iterator[str]:
    if not audit.counts.keys() - {"not-applicable"}:
        yield wording.NOTHING_APPLIES.say(locale)
    if count := scope.unconfirmed(audit):
        yield _UNCONFIRMED(count=count).say(locale)
    if packs := dict.fromkeys(amendment.pack for amendment in audit.amendments):
        yield _AMENDED(packs=", ".join(packs)).say(locale)


def _warning(problem: Problem, locale: Locale) -> str:
    """Without the file's path, which would make the report depend on where it was run."""
    line = problem.position and problem.position.line
    return ": ".join(locale.say(part) for part in (line and _LINE(line=line), problem.field, problem.cause) if part)
