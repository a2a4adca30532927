"""The words that every report shares."""

import math
from typing import NamedTuple

from compliance.audit.result import TOPICS, Amendment, Audit, Finding, Result, Status, Verdict
from compliance.audit.working import NO, YES, Value, working
from compliance.language import AND, Locale, Sayable, Text, sentence, series
from compliance.quantities.amounts import Amount, told_apart
from compliance.quantities.measures import DATE, LENGTH
from compliance.quantities.uncertain import bounds

STATUSES: dict[Status, Text] = {
    "fail": Text("fail", "no cumple"),
    "undetermined": Text("undetermined", "sin determinar"),
    "waived": Text("waived", "eximido"),
    "pass": Text("pass", "cumple"),
    "not-applicable": Text("not applicable", "no aplica"),
}
VERDICTS: dict[Verdict, Text] = {
    "fail": Text("FAIL", "NO CUMPLE"),
    "incomplete": Text("INCOMPLETE", "INCOMPLETA"),
    "pass": Text("PASS", "CUMPLE"),
}
TOPIC_NAMES = {
    "distance": Text("Safety distances", "Distancias de seguridad"),
    "extinguishers": Text("Extinguishers", "Extintores"),
    "pressure-class": Text("Pressure classes", "Clases de presión"),
    "pressure-test": Text("Pressure tests", "Pruebas de estanqueidad"),
    "siting": Text("Siting", "Emplazamiento"),
    "tank": Text("Tank", "Depósito"),
    "piping": Text("Piping", "Tuberías"),
    "supply": Text("Supply", "Suministro"),
    "appliances": Text("Appliances and rooms", "Aparatos y locales"),
    "records": Text("Records", "Documentación"),
}
UNCONFIRMED = Text("unconfirmed limit", "límite sin confirmar")
UNNAMED = Text("Unnamed installation", "Instalación sin nombre")
TO_FIND_OUT = Text("Still to be found out", "Falta averiguar")
NOTHING_APPLIES = Text("No rule applies, so nothing was checked.", "No aplica ninguna regla, así que nada se comprobó.")

_ONE_WAIVER = Text("{verdict} with 1 waiver", "{verdict} con 1 exención")
_WAIVERS = Text("{verdict} with {count} waivers", "{verdict} con {count} exenciones")
_PARTIAL = Text("Partial audit: only {topics}.", "Auditoría parcial: solo {topics}.")
_SURVEY = Text(
    "A complete survey lists everything within {radius} of the storage.",
    "Un reconocimiento completo recoge todo lo que haya a menos de {radius} del almacenamiento.",
)
_LIMITS = {
    ">=": Text("at least {required}", "al menos {required}"),
    ">": Text("more than {required}", "más de {required}"),
    "<=": Text("at most {required}", "como máximo {required}"),
    "<": Text("less than {required}", "menos de {required}"),
}
_DATE_LIMITS = {
    ">=": Text("{required} or later", "{required} o después"),
    ">": Text("after {required}", "después de {required}"),
    "<=": Text("by {required}", "hasta {required}"),
    "<": Text("before {required}", "antes de {required}"),
}
_OR_HIGHER = Text("{limit} (the limit may be higher)", "{limit} (el límite puede ser mayor)")
_OR_LOWER = Text("{limit} (the limit may be lower)", "{limit} (el límite puede ser menor)")
_COMPARED = Text("{actual}; required {limit}", "{actual}; se exige {limit}")
_MARGIN = Text("; margin {margin}", "; margen {margin}")
_AND_MORE = Text("and {count} more", "y {count} más")
_NEEDS = Text("Needs: {needs}.", "Falta: {needs}.")
_DECIDED = Text("Decided by {by} on {date}: {reason}", "Decidido por {by} el {date}: {reason}")
_WAIVED = Text("Waived by {by} on {date}: {reason}", "Eximido por {by} el {date}: {reason}")
_UNTIL = Text(" (until {expires})", " (hasta el {expires})")
_CHANGED_BY = Text("changed by {pack}", "modificado por {pack}")
_FIX_BY = Text("{severity}, to be put right by {deadline}", "{severity}, a corregir hasta el {deadline}")
_FIX_NOW = Text("{severity}, to be put right at once", "{severity}, a corregir de inmediato")
_FIX_WITHIN = Text("{severity}, to be put right within {period}", "{severity}, a corregir en {period}")
_AMENDMENTS = {
    "added": Text("{pack} adds {target}", "{pack} añade {target}"),
    "changed": Text("{pack} changes {target}", "{pack} modifica {target}"),
    "off": Text("{pack} switches off {target}", "{pack} desactiva {target}"),
}


class Figures(NamedTuple):
    actual: str
    limit: str  # "at least 3 m"
    margin: str


def verdict_of(audit: Audit) -> Sayable:
    verdict, waivers = VERDICTS[audit.verdict], audit.counts["waived"]
    return (_ONE_WAIVER if waivers == 1 else _WAIVERS)(verdict=verdict, count=waivers) if waivers else verdict


def name_of(audit: Audit, locale: Locale) -> str:
    return f"{locale.say(audit.title)} ({audit.edition})"


def partial_note(result: Result, locale: Locale) -> str | None:
    if result.topics is None:
        return None
    topics = (locale.say(TOPIC_NAMES[topic]).lower() for topic in TOPICS.words if topic in result.topics)
    return locale.say(_PARTIAL(topics=series(topics, AND)))


def survey_note(audit: Audit) -> Sayable | None:
    return _SURVEY(radius=Amount(audit.survey_radius, LENGTH, rounding="up")) if audit.survey_radius else None


def first_few(entries: list[str], most: int, locale: Locale, more: Text = _AND_MORE) -> list[str]:
    """With a count of the rest, unless that would take the place of only one."""
    return entries if len(entries) <= most + 1 else [*entries[:most], more(count=len(entries) - most).say(locale)]


def parties(finding: Finding) -> str:
    """`T1 → house`."""
    return " → ".join(filter(None, (finding.subject, finding.against)))


def headline(finding: Finding, locale: Locale) -> str:
    """`T1 → house: Tank to a building`."""
    return ": ".join(filter(None, (parties(finding), locale.say(finding.clause.title))))


def figures(finding: Finding, locale: Locale) -> Figures | None:
    if finding.actual is None or finding.required is None or finding.operator is None:
        return None
    actual, required = told_apart(finding.actual, finding.required, locale.units)
    is_date = required.measure is DATE
    limit = _limit(required, _DATE_LIMITS[finding.operator] if is_date else _LIMITS[finding.operator])
    margin = ""
    if spare := finding.margin:
        low, high = bounds(spare.value)
        shown = spare._replace(digits=3, scale=None if is_date else required.scale)
        margin = ("+" if 0 < low == high else "") + shown.say(locale)
    return Figures(actual.say(locale), locale.say(required if required.is_unknown else limit), margin)


def _limit(required: Amount, words: Text) -> Sayable:
    """Never `at least 25 mbar or more`, where only one end of the limit is known."""
    low, high = bounds(required.value)
    if math.isfinite(low) == math.isfinite(high):
        return words(required=required)
    known, doubt = (low, _OR_HIGHER) if math.isfinite(low) else (high, _OR_LOWER)
    return doubt(limit=words(required=required._replace(value=known)))


def measurement(finding: Finding, locale: Locale) -> str:
    """The figures, or for a rule that has none, the facts that it went by."""
    if shown := figures(finding, locale):
        said = locale.say(_COMPARED(actual=shown.actual, limit=shown.limit))
        said += f" ({locale.say(finding.concession)})" if finding.concession else ""
        return said + (locale.say(_MARGIN(margin=shown.margin)) if shown.margin else "")
    facts = [step for step in working(finding) if isinstance(step, Value) and step.known]
    return "; ".join(f"{locale.say(step.label)}: {locale.say(step.value)}" for step in facts[-4:])


def decision_note(finding: Finding, locale: Locale) -> str:
    if (decision := finding.decision) is None:
        return ""
    note = (_WAIVED if finding.status == "waived" else _DECIDED)(
        by=decision.by, date=decision.date, reason=decision.reason
    )
    return locale.say(note) + (locale.say(_UNTIL(expires=decision.expires)) if decision.expires else "")


def needs_note(finding: Finding, locale: Locale) -> str:
    if finding.status != "undetermined":
        return ""
    questions = dict.fromkeys(locale.say(need.question) for need in finding.needs)
    return locale.say(_NEEDS(needs="; ".join(questions)))


def severity_note(finding: Finding) -> Sayable | None:
    severity = finding.clause.severity
    if severity is None or finding.status != "fail":
        return None
    if (period := severity.fix_within) is None or period.type.measure is None:
        return severity.title
    if period.metric == 0:
        return _FIX_NOW(severity=severity.title)
    if finding.deadline:
        return _FIX_BY(severity=severity.title, deadline=finding.deadline)
    return _FIX_WITHIN(severity=severity.title, period=Amount(period.metric, period.type.measure))


def marks(finding: Finding) -> list[Sayable]:
    """What the person who signs should know of the limit."""
    found: list[Sayable] = [UNCONFIRMED] if finding.evidence == "unconfirmed" else []
    return [*found, _CHANGED_BY(pack=finding.changed_by)] if finding.changed_by else found


def computed_value(value: Amount | str | bool) -> Sayable | str:
    return (YES if value else NO) if isinstance(value, bool) else value


def amendment_note(amendment: Amendment, locale: Locale) -> str:
    note = locale.say(_AMENDMENTS[amendment.action](pack=amendment.pack, target=amendment.target))
    return f"{note}: {locale.say(amendment.reason)}" if amendment.reason else note


def message(finding: Finding, locale: Locale) -> str:
    """The finding in a sentence or two."""
    said = locale.say(finding.clause.title).rstrip(".")
    if finding.status == "not-applicable":
        return f"{said}: {locale.say(STATUSES[finding.status])}."
    detail = measurement(finding, locale)
    parts = [f"{said}: {detail}." if detail else f"{said}."]
    return sentence(" ".join(filter(None, [*parts, needs_note(finding, locale), decision_note(finding, locale)])))
