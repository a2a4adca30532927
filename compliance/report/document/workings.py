"""The table rows, formulas and facts behind a finding, in words."""

import re
from collections import Counter

from compliance.audit.result import Finding, Formula
from compliance.audit.working import Lookup, Value, working
from compliance.language import OR, Locale, Text, sentence, series

ROW = Text("{table}, row {row}{column}: {value}", "{table}, fila {row}{column}: {value}")
COLUMN = Text(", column {name}", ", columna {name}")
NO_ROW = Text("{table}: no row holds this case", "{table}: ninguna fila recoge este caso")
LIMIT = Text("limit: {formula}", "límite: {formula}")

_ARITHMETIC = re.compile(r" [-+*/] |\*\*|\b(?:min|max|sqrt|ceil|floor)\(")
_NAME = re.compile(r"([A-Za-z_][\w.]*)(\([\w.,; ]*\))?")  # with its arguments, if they are plain
_LONGEST_FORMULA = 90
_MOST_FACTS = 12
_MOST_ROWS = 3
_SIGNS = {"<=": "≤", ">=": "≥", " ** ": "^", " * ": " × ", "m3": "m³", "m2": "m²", "ft3": "ft³", "ft2": "ft²"}
_SPANISH = {"if": "si", "else": "y si no", "and": "y", "or": "o", "not": "no", "month": "mes", "months": "meses"}
_SPANISH |= {"year": "año", "years": "años", "day": "día", "days": "días"}


def steps_of(finding: Finding, locale: Locale) -> tuple[str, ...]:
    steps = working(finding)
    lookups = [step for step in steps if isinstance(step, Lookup)]
    values = [step for step in steps if isinstance(step, Value) and step.known]
    # A fact that is the very value compared is in the row already.
    actual = finding.actual and finding.actual.say(locale)
    values = [step for step in values if step.label != finding.clause.measured or locale.say(step.value) != actual]
    labels = Counter(step.label for step in values)
    obvious = (finding.subject, finding.against)
    said = [_value(step, labels[step.label] > 1 or step.owner not in obvious, locale) for step in values]
    said[: max(0, len(said) - _MOST_FACTS)] = ["…"] * (len(said) > _MOST_FACTS)
    said += [_lookup(step, locale) for step in lookups]
    if finding.operator and _is_arithmetic(finding.clause.formula):
        said.append(LIMIT(formula=_in_words(finding.clause.formula, locale)).say(locale))
    return tuple(dict.fromkeys(said))


def joined(steps: list[str]) -> tuple[str, ...]:
    """As one line of small print, or none."""
    return (sentence(" · ".join(steps)),) if steps else ()


def _value(step: Value, with_owner: bool, locale: Locale) -> str:
    label = locale.say(step.label)
    if step.owner and with_owner:
        label += f" ({step.owner})"
    formula = f"{_in_words(step.formula, locale)} = " if step.formula and _is_arithmetic(step.formula) else ""
    return f"{label}: {formula}{locale.say(step.value)}"


def _lookup(step: Lookup, locale: Locale) -> str:
    if not step.rows:
        return NO_ROW(table=step.title).say(locale)
    keys = [f"«{locale.say(step.labels.get(row[0]) or _typeset(row[0], locale))}»" for row in step.rows]
    shown = series(keys, OR) if len(keys) <= _MOST_ROWS else f"{keys[0]} … {keys[-1]}"
    column = COLUMN(name=step.labels.get(step.column, step.column)) if len(step.columns) > 2 else ""
    return ROW(table=step.title, row=shown, column=column, value=step.value).say(locale)


def _is_arithmetic(formula: Formula) -> bool:
    """What can be checked by hand. For anything else, `compliance rules show` has the rule in full."""
    source = formula.source
    return len(source) <= _LONGEST_FORMULA and bool(_ARITHMETIC.search(source)) and " for " not in source


def _in_words(formula: Formula, locale: Locale) -> str:
    def named(match: re.Match[str]) -> str:
        label = formula.labels.get(match[1])
        return f"[{locale.say(label)}]" if label else match[1] + _NAME.sub(named, match[2] or "")

    return _NAME.sub(named, _typeset(formula.source.replace("percent(", "("), locale))


def _typeset(formula: str, locale: Locale) -> str:
    for typed, sign in _SIGNS.items():
        formula = formula.replace(typed, sign)
    if locale.language == "es":
        formula = re.sub(r"(?<= )[a-z]+\b(?![.(])", lambda word: _SPANISH.get(word[0], word[0]), formula)
        formula = formula.replace(", ", "; ")
    return re.sub(r"\d\.\d", lambda digits: locale.decimal(digits[0]), formula)
