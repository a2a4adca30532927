"""What would make a failed finding pass, from the rule alone."""

import re
from typing import NamedTuple

from compliance.audit.result import Finding
from compliance.language import Locale, Sayable, Text
from compliance.quantities.amounts import Amount, Rounding
from compliance.quantities.arithmetic import subtract
from compliance.quantities.measures import DATE, TEMPERATURE
from compliance.quantities.uncertain import bounds

_BOUNDS = {
    ">=": Text("{required} or more", "{required} o más"),
    ">": Text("more than {required}", "más de {required}"),
    "<=": Text("{required} or less", "{required} o menos"),
    "<": Text("less than {required}", "menos de {required}"),
}
MAKE_IT = Text("To pass, {what} must be {bound}.", "Para cumplir, {what} debe ser {bound}.")
MOVE_APART = Text(
    "Increase the distance by {shortfall}, to {bound}.", "Aumente la distancia en {shortfall}, hasta {bound}."
)
OVERDUE = Text("It was due by {required}: have it done now.", "Vencía el {required}: hágalo ahora.")
MAKE_IT_SO = Text("To pass, this must hold: {title}.", "Para cumplir hace falta: {title}.")
_THE_VALUE = Text("this", "este valor")
_THE = Text("the {name}", "el valor de «{name}»")


class _Filled(NamedTuple):
    """A pack's own words. They are not a format string, which could reach into what fills it."""

    words: Text
    values: dict[str, object]

    def say(self, locale: Locale) -> str:
        return re.sub(r"\{(\w+)\}", lambda match: locale.say(self.values.get(match[1], "")), self.words.say(locale))


def remedies(finding: Finding, locale: Locale) -> list[str]:
    """What the rule says, then what fresh audits have found."""
    return [locale.say(each) for each in (remedy(finding), *finding.advice) if each]


def remedy(finding: Finding) -> Sayable | None:
    if finding.status != "fail":
        return None
    clause = finding.clause
    required, shortfall = _target(finding)
    if clause.fix:
        names = {"subject": finding.subject or "", "against": finding.against or ""}
        return _Filled(clause.fix, {"required": required or "", "shortfall": shortfall or "", **names})
    if required is None or finding.operator is None:
        return MAKE_IT_SO(title=clause.title)
    if finding.due:
        return OVERDUE(required=required)
    bound = _BOUNDS[finding.operator](required=required)
    if clause.topic == "distance" and finding.operator == ">=" and shortfall:
        return MOVE_APART(bound=bound, shortfall=shortfall)
    return MAKE_IT(what=_THE(name=clause.measured) if clause.measured else _THE_VALUE, bound=bound)


def _target(finding: Finding) -> tuple[Amount | None, Amount | None]:
    """The figure that surely passes, and how far off it is, each rounded so that following it is enough."""
    if finding.required is None or finding.required.is_unknown:
        return None, None
    rising = finding.operator in (">=", ">")
    rounding: Rounding = "up" if rising else "down"
    limit, measure = bounds(finding.required.value)[rising], finding.required.measure
    required = Amount(limit, measure, rounding=rounding)
    if abs(limit) == float("inf"):
        return None, None
    if finding.actual is None or measure in (DATE, TEMPERATURE):
        return required, None
    worst = bounds(finding.actual.value)[not rising]
    if abs(worst) == float("inf"):
        return required, None
    return required, Amount(subtract(limit, worst) if rising else subtract(worst, limit), measure, 3, "up")
