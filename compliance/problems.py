"""What is wrong with an input, and where."""

from collections.abc import Iterable
from typing import NamedTuple

from compliance.language import OR, Language, Locale, Sayable, Text, fold, series

DID_YOU_MEAN = Text("Did you mean {word}?", "¿Quiso decir {word}?")
USE_ONE_OF = Text("Use {words}.", "Use {words}.")


class Position(NamedTuple):
    file: str
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part is not None)


class Problem(NamedTuple):
    """An error or a warning. `cause` ends with the likely fix."""

    cause: Sayable
    position: Position | None = None
    field: str = ""

    def say(self, locale: Locale) -> str:
        return ": ".join(str(part) for part in (self.position, self.field, self.cause.say(locale)) if part)


class InputError(Exception):
    """An installation, a pack or an argument cannot be used. It holds every problem that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems
        self.language: Language = "en"  # that of the faulty file, where it could be read

    def say(self, locale: Locale) -> str:
        return "\n".join(problem.say(locale) for problem in self.problems)

    def __str__(self) -> str:
        return self.say(Locale())


class Misread(ValueError):
    """One value cannot be read. Whoever knows where it stands turns this into a `Problem`."""

    def __init__(self, cause: Sayable) -> None:
        super().__init__(cause)
        self.cause = cause

    def __str__(self) -> str:
        return self.cause.say(Locale())


def suggestion(typed: str, known: Iterable[str], listed: Iterable[str] | None = None) -> Sayable:
    """The nearest known word, or else a list of them."""
    from difflib import get_close_matches

    by_spelling = {fold(word): word for word in known}
    if close := get_close_matches(fold(typed[:80]), by_spelling, n=1, cutoff=0.7):
        return DID_YOU_MEAN(word=by_spelling[close[0]])
    words = list(listed or by_spelling.values())
    return USE_ONE_OF(words=series(words if len(words) <= 40 else [*words[:40], "…"], OR)) if words else Text("", "")


def excerpt(typed: object) -> str:
    """A user's value, short and printable enough to quote in a message."""
    text = "".join(char if char.isprintable() else " " for char in str(typed)[:61])
    return text if len(text) <= 60 else text[:60] + "…"
