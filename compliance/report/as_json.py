"""The result as JSON: one unit for each dimension, and the same bytes for the same input."""

import json
import math
from datetime import date
from typing import Any

from compliance.audit.advice import remedies
from compliance.audit.result import Audit, Finding, Result
from compliance.language import Locale
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import DATE, LENGTH
from compliance.quantities.uncertain import Unknown, bounds
from compliance.quantities.units import UNITS
from compliance.report import relocation_data, wording
from compliance.report.options import Options

FORMAT = 1

_ON_ONE_LINE = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode
_DEEPEST_INDENT = 4


def render(result: Result, options: Options) -> bytes:
    return (_laid_out(as_data(result, options.locale)) + "\n").encode()


def _laid_out(value: Any, indent: str = "") -> str:
    """A line to a finding, which suits grep and diff; `json` also writes it several times faster than indented."""
    if len(indent) == _DEEPEST_INDENT or not (value and isinstance(value, dict | list)):
        return _ON_ONE_LINE(value)
    within = indent + " "
    if isinstance(value, list):
        lines = (within + _laid_out(item, within) for item in value)
        return "[\n" + ",\n".join(lines) + f"\n{indent}]"
    lines = (f"{within}{_ON_ONE_LINE(key)}: {_laid_out(item, within)}" for key, item in value.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


def as_data(result: Result, locale: Locale) -> dict[str, Any]:
    description = result.installation.description
    return {
        "format": FORMAT,
        "installation": {
            "name": description.name,
            "date": _day(description.date),
            "sha256": result.installation.sha256,
        },
        "verdict": result.verdict,
        "partial": result.topics is not None,
        "topics": None if result.topics is None else list(result.topics),
        "warnings": [
            {"field": field, "line": position.line if position else None, "message": locale.say(cause)}
            for cause, position, field in result.warnings
        ],
        "audits": [_audit(audit, locale) for audit in result.audits],
        "relocations": [relocation_data.as_data(each, locale) for each in result.relocations],
    }


def _audit(audit: Audit, locale: Locale) -> dict[str, Any]:
    computed: dict[str, dict[str, Any]] = {}
    for element, name, _, value in audit.computed:
        computed.setdefault(element, {})[name] = quantity(value) if isinstance(value, Amount) else value
    return {
        "norm": audit.norm,
        "edition": audit.edition,
        "verdict": audit.verdict,
        "waivers": audit.counts["waived"],
        "pack_sha256": audit.sha256,
        "survey_radius": quantity(Amount(audit.survey_radius, LENGTH)) if audit.survey_radius else None,
        "findings": [_finding(finding, locale) for finding in audit.findings],
        "computed": computed,
        "changes": [
            {"pack": pack, "action": action, "target": target, "reason": reason and locale.say(reason)}
            for pack, action, target, reason in audit.amendments
        ],
        "not_covered": [f"{locale.say(each.what)}: {locale.say(each.why)}" for each in audit.not_covered],
    }


def _finding(finding: Finding, locale: Locale) -> dict[str, Any]:
    clause, decision = finding.clause, finding.decision
    advice = " ".join(remedies(finding, locale))
    where_they_apply = {
        "judgement": finding.takes_judgement,
        "remedy": advice,
        "seen_in": clause.seen_in and locale.say(clause.seen_in),
        "concession": finding.concession and locale.say(finding.concession),
        "changed_by": finding.changed_by,
        "severity": clause.severity and clause.severity.id,
        "deadline": _day(finding.deadline),
        "due": _day(finding.due),
        "decision": decision
        and {
            "decision": decision.decision,
            "reason": decision.reason,
            "by": decision.by,
            "date": _day(decision.date),
            "expires": _day(decision.expires),
        },
    }
    return {
        "rule": clause.id,
        "topic": clause.topic,
        "status": finding.status,
        "subject": finding.subject,
        "against": finding.against,
        "actual": quantity(finding.actual),
        "operator": finding.operator,
        "required": quantity(finding.required),
        "margin": quantity(finding.margin),
        "needs": [need.path for need in finding.needs],
        "citation": locale.say(clause.citation),
        "evidence": finding.evidence,
        "title": locale.say(clause.title),
        "message": wording.message(finding, locale),
    } | {key: value for key, value in where_they_apply.items() if value}


def quantity(amount: Amount | None) -> dict[str, Any] | None:
    """None where nothing is known. An end of a range that has no bound is None too."""
    if amount is None or amount.is_unknown:
        return None
    low, high = (_number(bound, amount) for bound in bounds(amount.value))
    ends = {"min": low, "max": high} if isinstance(amount.value, Unknown) else {"value": low}
    return ends | {"unit": amount.measure.json_unit}


def _number(value: float, amount: Amount) -> float | str | None:
    if not math.isfinite(value):
        return None
    if amount.measure is DATE:
        return amount.figure(value, Locale())
    return float(f"{UNITS[amount.measure.json_unit].from_si(value):.12g}") + 0.0  # without the noise of conversion


def _day(day: date | None) -> str | None:
    return day.isoformat() if day else None
