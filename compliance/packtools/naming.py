"""A pack's figures, variables, definitions and columns in the reader's language."""

import re
from collections.abc import Mapping, Sequence

from compliance.language import Locale
from compliance.packtools import phrases
from compliance.quantities.amounts import symbol
from compliance.rules.literals import FIGURE
from compliance.rules.names import PLACEHOLDER
from compliance.rules.pack import Definition
from compliance.rules.tables import Table
from compliance.rules.types import Type


def with_local_figures(text: str, locale: Locale) -> str:
    def local(match: re.Match[str]) -> str:
        if match["date"] or re.match("[0-9]+[A-Z]", match[0]):
            return match[0]
        pairs = [(match["number"], match["unit"]), (match["other"], match["in"])]
        first, *other = (f"{locale.decimal(n)} {symbol(unit or '', locale)}".rstrip() for n, unit in pairs if n)
        return f"{first} ({other[0]})" if other else first

    return FIGURE.sub(local, text)


def named(variables: Mapping[str, str], name: str, type: Type, locale: Locale, noun: str = "") -> dict[str, str]:
    """The variables, each with the word for it, and one more."""
    word = (type.name if type.name and name in ("each", "one") else name).replace("_", " ")
    if locale.language == "es" and (noun := noun or _spanish_noun(type)):
        alike = sum(other.rstrip("0123456789 ") == noun for other in variables.values())
        word = f"{noun} {alike + 1}" if alike else noun
    return {**variables, name: word}


def _spanish_noun(type: Type) -> str:
    if type.measure:
        noun = re.sub("^una? ", "", type.measure.name.es)
        return f"{noun} {noun[0].upper()}"
    return phrases.SPANISH_THINGS.get(type.name or type.kind, "")


def use_of(definition: Definition, arguments: Sequence[str], locale: Locale) -> str:
    """Its phrase, or else its title, with any arguments that this leaves out in parentheses."""
    left = dict(zip(definition.parameters, arguments, strict=True))
    said = locale.say(definition.phrase or definition.title or definition.name.replace("_", " "))
    if definition.phrase:
        given = left.copy()
        left = {name: words for name, words in given.items() if f"{{{name}}}" not in said}
        said = PLACEHOLDER.sub(lambda match: given[match[1]], said)
    return f"{said} ({'; '.join(left.values())})" if any(left.values()) else said


def label_in(table: Table, name: str, locale: Locale) -> str:
    return locale.say(table.labels.get(name) or name.replace("_", " "))
