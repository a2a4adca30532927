"""Words in English and Spanish. They stay data until a reader's locale turns them into a sentence."""

import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Literal, NamedTuple, Protocol

Language = Literal["en", "es"]
UnitSystem = Literal["metric", "us"]


class Locale(NamedTuple):
    language: Language = "en"
    units: UnitSystem = "metric"

    def say(self, thing: object) -> str:
        """A `Sayable` in this locale; anything else, such as a user's own text, as it is."""
        say = getattr(thing, "say", None)
        return str(say(self) if say else thing)

    def decimal(self, digits: str) -> str:
        return digits.replace(".", ",") if self.language == "es" else digits


class Sayable(Protocol):
    def say(self, locale: Locale) -> str: ...


class Text(NamedTuple):
    """Fixed words. Calling it fills its `{placeholders}`."""

    en: str
    es: str

    def say(self, locale: Locale) -> str:
        return self.es if locale.language == "es" else self.en

    def __call__(self, **arguments: object) -> "Phrase":
        return Phrase(self, arguments)


class Phrase(NamedTuple):
    template: Text
    arguments: Mapping[str, object]

    def say(self, locale: Locale) -> str:
        said = {name: locale.say(argument) for name, argument in self.arguments.items()}
        return self.template.say(locale).format_map(said)


COMMA = Text(", ", ", ")
AND = Text(" and ", " y ")
OR = Text(" or ", " o ")


class Series(NamedTuple):
    parts: tuple[object, ...]
    last: Text
    between: Text

    def say(self, locale: Locale) -> str:
        said = [locale.say(part) for part in self.parts]
        if len(said) < 2:
            return "".join(said)
        return self.between.say(locale).join(said[:-1]) + self.last.say(locale) + said[-1]


def series(parts: Iterable[object], last: Text = COMMA, between: Text = COMMA) -> Series:
    """`a, b and c`."""
    return Series(tuple(parts), last, between)


def sentence(words: str) -> str:
    """With a capital first letter, and the rest untouched."""
    return words[:1].upper() + words[1:]


@lru_cache(maxsize=4096)
def fold(typed: str) -> str:
    """One spelling for a word however it was typed: `Límite de_Propiedad` is `limite-de-propiedad`."""
    letters = (char for char in unicodedata.normalize("NFKD", typed) if not unicodedata.combining(char))
    return "-".join("".join(letters).casefold().replace("_", " ").replace("-", " ").split())
