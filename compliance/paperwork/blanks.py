"""The YAML that answers a question, with blanks to fill in."""

import json
import re
from typing import get_args, get_origin

from pydantic.fields import FieldInfo

from compliance.audit.result import Finding
from compliance.documents.forms import Choice, Day, YesNo
from compliance.documents.records import fields_of, record_in
from compliance.installation.fields import form_of
from compliance.installation.forms import Coordinates, EitherQuantity, Measurements, OrFalse, Quantity, Survey
from compliance.installation.outlines import Outline
from compliance.language import Locale, Text
from compliance.paperwork.questions import Question

BLANK = "___"
YES_OR_NO = Text("true | false", "sí | no")
NO = Text("false", "no")
COMPLETE = Text("complete", "completo")
DAY = Text("YYYY-MM-DD", "AAAA-MM-DD")
OUTCOME = Text("pass | fail", "cumple | no cumple")
THOSE_FOUND = Text("keep only those that you find, or []", "deje solo lo que encuentre, o []")
IF_NONE = Text("[] if there are none", "[] si no hay")

_FEW_CHOICES = 4

# What to note of each item of a list on first meeting it. The next checklist asks for the rest, where it matters.
FIRST_FACTS = {
    "tanks": "id volume placement length diameter",
    "cylinders": "id count spare mass",
    "orifices": "kind at height",
    "remote_fill": "at",
    "features": "id kind measured",
    "openings": "id point height",
    "extinguishers": "id agent mass rating",
    "regulators": "id stage outlet",
    "meters": "id max_flow",
    "pipes": "id from to length material size route joints",
    "liquid_lines": "id material size",
    "appliances": "id power type room",
    "rooms": "id kind volume",
    "pressure_tests": "id pipes medium pressure final_pressure duration gauge_range",
    "clearances": "to gap",
    "hose": "length expires",
}


def answer_blank(question: Question, locale: Locale, continued: bool) -> str:
    """To be written within the question's element. One that is `continued` adds to the blank of an earlier one."""
    keys, field = question.keys, question.field
    if field is None:
        return f"{keys[-1]}: {locale.say(YES_OR_NO)}"
    is_tape = isinstance(form_of(field), Measurements) and keys[-1] != "measured"
    value = _with_unit(Measurements.distance, locale) if is_tape else _blank(str(keys[-1]), field, locale)
    if unit := _unit_of_its_limit(question, field, locale):
        value = f"{BLANK} {unit}"
    for key in reversed(keys[1:]):
        value = f"[{'…, ' * key}{value}]" if isinstance(key, int) else f"{{{_plain(key)}: {value}}}"
    if continued and value.startswith("{"):
        value = "{…, " + value[1:]
    if is_list(field) and keys[-1] not in ("orifices", "survey"):
        value += f"  # {locale.say(THOSE_FOUND if isinstance(form_of(field), Choice) else IF_NONE)}"
    return f"{keys[0]}: {value}"


def decision_blank(norm: str, finding: Finding, locale: Locale) -> str:
    known = {"norm": norm, "rule": finding.rule, "subject": finding.subject, "against": finding.against}
    pairs = [f"{key}: {_plain(value)}" for key, value in known.items() if value]
    pairs += [f"decision: {locale.say(OUTCOME)}", f"reason: {BLANK}", f"by: {BLANK}", f"date: {locale.say(DAY)}"]
    return f"- {{{', '.join(pairs)}}}"


def _unit_of_its_limit(question: Question, field: FieldInfo, locale: Locale) -> str | None:
    """So that 37 mbar is not written into a blank that says bar."""
    if not isinstance(form := form_of(field), Quantity) or is_list(field):
        return None
    limits = (finding.required for _, finding in question.waiting if finding.required)
    units = {each.unit(locale.units).symbol for each in limits if each.measure == form.measure and not each.is_unknown}
    return units.pop() if len(units) == 1 else None


def _blank(key: str, field: FieldInfo, locale: Locale, brief: bool = False) -> str:
    if record := record_in(field.annotation):
        fields = fields_of(record)
        if key == "gas":
            return _blank(key, fields["name"], locale)
        names = FIRST_FACTS.get(key, "").split() or list(fields)[:2]
        value = "{" + ", ".join(f"{name}: {_blank(name, fields[name], locale, True)}" for name in names) + "}"
        if any(isinstance(marker, OrFalse) for marker in field.metadata):
            return f"{locale.say(NO)} | {value}"
    elif isinstance(form := form_of(field), Survey):
        return locale.say(COMPLETE)
    elif isinstance(form, Choice) and not (brief and len(form.words) > _FEW_CHOICES):
        words = (word if locale.language == "en" else form.label(word).es for word in form.words)
        value = (", " if is_list(field) else " | ").join(words)
    else:
        value = _scalar(form, locale)
    return f"[{value}]" if is_list(field) else value


def _scalar(form: object, locale: Locale) -> str:
    match form:
        case Quantity():
            return _with_unit(form, locale)
        case EitherQuantity():
            return _with_unit(form.options[0], locale)
        case YesNo():
            return locale.say(YES_OR_NO)
        case Day():
            return locale.say(DAY)
        case Coordinates():
            return "[x, y]"
        case Outline():
            return "[[x, y], [x, y], …]"
        case Measurements():
            return f"{{{BLANK}: {_with_unit(form.distance, locale)}}}"
    return BLANK


def _with_unit(form: Quantity, locale: Locale) -> str:
    return f"{BLANK} {(form.measure.us if locale.units == 'us' else form.measure.metric)[0]}".rstrip()


def is_list(field: FieldInfo) -> bool:
    options = (field.annotation, *get_args(field.annotation))
    return any(get_origin(option) is tuple and ... in get_args(option) for option in options)


def _plain(name: str) -> str:
    return name if re.fullmatch(r"\w[\w.-]*", name) else json.dumps(name, ensure_ascii=False)
