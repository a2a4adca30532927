"""All that the page shows of one draft, already judged, worded and measured."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from compliance import api
from compliance.audit import advice
from compliance.audit.result import WORST_FIRST, Audit, Finding, worst_verdict
from compliance.audit.vocabulary import library
from compliance.documents.document import Keys
from compliance.language import Language, Locale, sentence
from compliance.problems import InputError, Problem
from compliance.report import wording
from compliance.web import regions
from compliance.web.drawing import Drawing
from compliance.web.edits import SomeKeys
from compliance.web.forms import Forms

Json = dict[str, Any]


class Open(NamedTuple):
    """The forms that the page has open."""

    element: Keys = ()
    answered: tuple[SomeKeys, ...] = ()


def describe(
    text: str, name: str, rulesets: tuple[Path, ...], language: Language, opened: Open, remedies: bool
) -> Json:
    """A draft that cannot be read has only its errors. One that cannot be audited still has its forms."""
    try:
        installation = api.parse_installation(text, name)
    except InputError as error:
        return {"errors": problems(error.problems, Locale(language))}
    locale, forms = api.locale_for(installation, language), Forms(installation, language)
    known = {
        "name": locale.say(installation.description.name or wording.UNNAMED),
        "norms": installation.description.norms or (),
        "form": forms.element(opened.element),
        "answered": forms.answered(opened.answered),
    }
    try:
        result = api.audit_installation(installation, rulesets=rulesets, remedies=remedies)
    except InputError as error:
        return known | {"errors": problems(error.problems, locale)}
    worst_first = sorted(result.audits, key=lambda audit: list(wording.VERDICTS).index(audit.verdict))
    drawing, norms = Drawing(result, locale), api.norms_for(installation, (), library(rulesets))
    return known | {
        "errors": [],
        "warnings": problems(result.warnings, locale),
        "verdict": _verdict(result.audits, locale),
        "audits": [_audit(audit, drawing, locale) for audit in worst_first],
        "stops": forms.questions(result),
        "plan": drawing.site(),
        "relocations": regions.describe(result, norms, locale) if remedies else None,
    }


def problems(found: Iterable[Problem], locale: Locale) -> list[Json]:
    return [
        {"line": position and position.line, "field": field, "cause": locale.say(cause)}
        for cause, position, field in found
    ]


def _verdict(audits: Sequence[Audit], locale: Locale) -> Json:
    """The worst, and of those one with waivers: a bare pass must not hide them."""
    status = worst_verdict(audit.verdict for audit in audits)
    worst = max((audit for audit in audits if audit.verdict == status), key=lambda audit: audit.counts["waived"])
    return {"status": status, "words": locale.say(wording.verdict_of(worst))}


def _audit(audit: Audit, drawing: Drawing, locale: Locale) -> Json:
    applicable = [finding for finding in audit.findings if finding.status != "not-applicable"]
    worst_first = sorted(applicable, key=lambda finding: WORST_FIRST.index(finding.status))
    notes = [wording.survey_note(audit), None if applicable else wording.NOTHING_APPLIES]
    return {
        "norm": audit.norm,
        "name": wording.name_of(audit, locale),
        "verdict": _verdict([audit], locale),
        "findings": [
            _finding(finding, locale) | {"dimension": drawing.measured_by(finding)} for finding in worst_first
        ],
        "notes": [locale.say(note) for note in notes if note],
        "notCovered": [f"{locale.say(each.what)}: {locale.say(each.why)}" for each in audit.not_covered],
        "zones": drawing.zones_of(audit),
    }


def _finding(finding: Finding, locale: Locale) -> Json:
    needs = finding.needs if finding.status == "undetermined" else ()
    return {
        "rule": finding.rule,
        "subject": finding.subject,
        "against": finding.against,
        "status": finding.status,
        "title": sentence(locale.say(finding.clause.title)),
        "parties": wording.parties(finding),
        "measurement": sentence(wording.measurement(finding, locale)),
        "advice": advice.remedies(finding, locale),
        "needs": list(dict.fromkeys(locale.say(need.question) for need in needs)),
        "decision": wording.decision_note(finding, locale),
        "awaitsDecision": finding.awaits_decision,
        "source": [locale.say(each) for each in (finding.clause.citation, wording.severity_note(finding)) if each],
        "marks": [locale.say(mark) for mark in wording.marks(finding)],
    }
