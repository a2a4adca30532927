"""The forms that a field can take. Each reads what was typed, and describes itself to editors."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from pydantic_core import core_schema

from compliance.documents import tally
from compliance.language import Locale, Text, UnitSystem, fold
from compliance.problems import Misread, excerpt, suggestion
from compliance.quantities.dates import read_date
from compliance.quantities.reading import read_number

ONE_VALUE = Text(
    "One value is expected here, not a list or a block of keys.",
    "Aquí se espera un solo valor, no una lista ni un bloque de claves.",
)
NOT_YES_OR_NO = Text(
    "“{typed}” is neither yes nor no. Write true or false.", "«{typed}» no es sí ni no. Escriba sí o no."
)
NOT_WHOLE = Text(
    "“{typed}” is not a whole number from {least} to {most}.",
    "«{typed}» no es un número entero entre {least} y {most}.",
)
UNKNOWN_WORD = Text("“{typed}” is not known here. {fix}", "«{typed}» no se reconoce aquí. {fix}")
BLANK = Text("This cannot be blank. Fill it in.", "Esto no puede quedar en blanco. Complételo.")
BAD_NAME = Text(
    "A name is one line of 1 to 80 characters. Shorten it, or fill it in.",
    "Un nombre es una línea de 1 a 80 caracteres. Acórtelo o complételo.",
)

_TRUTHS = {
    **dict.fromkeys(("true", "yes", "y", "si", "s", "verdadero"), True),
    **dict.fromkeys(("false", "no", "n", "falso"), False),
}


class Form:
    """Put in `Annotated[...]`, it takes the place of pydantic's own validation of the field."""

    def read(self, typed: Any, units: UnitSystem) -> Any:
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self._validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return self.schema()

    def _validate(self, typed: Any, info: core_schema.ValidationInfo) -> Any:
        if tally.is_full():
            return None
        try:
            return self.read(typed, info.context)  # type: ignore[arg-type]
        except Misread:
            tally.add(1)
            raise


def scalar(typed: object) -> str:
    if isinstance(typed, str):
        return typed.strip()
    if typed is None or isinstance(typed, dict | list):
        raise Misread(ONE_VALUE)
    return str(typed)


def truth_of(typed: object) -> bool | None:
    return _TRUTHS.get(fold(str(typed)[:80])) if isinstance(typed, str | bool) else None


@dataclass(frozen=True)
class Prose(Form):
    blank: bool = True

    def read(self, typed: Any, units: UnitSystem) -> str:
        text = scalar(typed)
        if not (text or self.blank):
            raise Misread(BLANK)
        # Escapes in a quoted string could otherwise smuggle control codes into a terminal or an XML file.
        return text if text.isprintable() else re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", " ", text)

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"]}


class Name(Prose):
    def read(self, typed: Any, units: UnitSystem) -> str:
        name = scalar(typed)
        if not 0 < len(name) <= 80 or not name.isprintable():
            raise Misread(BAD_NAME)
        return name


class YesNo(Form):
    def read(self, typed: Any, units: UnitSystem) -> bool:
        truth = truth_of(scalar(typed))
        if truth is None:
            raise Misread(NOT_YES_OR_NO(typed=excerpt(typed)))
        return truth

    def schema(self) -> dict[str, Any]:
        return {"enum": [True, False, "yes", "no", "sí", "si"]}


@dataclass(frozen=True)
class Whole(Form):
    least: int = 0
    most: int = 100_000

    def read(self, typed: Any, units: UnitSystem) -> int:
        number = read_number(scalar(typed), units, self.most)
        if not number.is_integer() or not self.least <= number <= self.most:
            raise Misread(NOT_WHOLE(typed=excerpt(typed), least=self.least, most=self.most))
        return int(number)

    def schema(self) -> dict[str, Any]:
        return {"type": "integer", "minimum": self.least, "maximum": self.most}


class Day(Form):
    def read(self, typed: Any, units: UnitSystem) -> date:
        return read_date(scalar(typed))

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": ["2026-03-21"]}


class Choice(Form):
    """One of some words. Each comes with its Spanish name, then any other spellings, parted by bars."""

    def __init__(self, words: Mapping[str, str]) -> None:
        self.words = words

    def label(self, word: str) -> Text:
        return Text(word.replace("-", " "), self.words[word].partition("|")[0] or word)

    def spellings(self) -> dict[str, str]:
        """Each way to type a word, with the word."""
        others = {other: word for word, spelled in self.words.items() for other in spelled.split("|") if other}
        return others | {word: word for word in self.words}

    def read(self, typed: Any, units: UnitSystem) -> str:
        typed = scalar(typed)
        if typed in self.words:
            return str(typed)
        if word := self._by_spelling.get(_run_together(typed[:80])):
            return word
        raise Misread(_NotAChoice(typed, self))

    def schema(self) -> dict[str, Any]:
        return {"enum": [*self.words, *(other for other in self.spellings() if other not in self.words)]}

    @cached_property
    def _by_spelling(self) -> dict[str, str]:
        return {_run_together(spelling): word for spelling, word in self.spellings().items()}


class _NotAChoice(NamedTuple):
    """Finding the nearest word is slow, so it waits until the message is shown."""

    typed: str
    choice: Choice

    def say(self, locale: Locale) -> str:
        listed = [self.choice.label(word).es for word in self.choice.words] if locale.language == "es" else None
        fix = suggestion(self.typed, self.choice.spellings(), listed or self.choice.words)
        return UNKNOWN_WORD(typed=excerpt(self.typed), fix=fix).say(locale)


def _run_together(spelling: str) -> str:
    return fold(spelling).replace("-", "")
