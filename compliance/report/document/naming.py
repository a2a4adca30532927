"""The elements that share a row, named briefly."""

from collections.abc import Iterable

from compliance.installation.loading import Installation
from compliance.language import Locale, Text, sentence

WHOLE = Text("installation", "instalación")

_IN_ALL = Text("{parts} in each of the {count} dwellings", "{parts} en cada una de las {count} viviendas")
_IN_SOME = Text("{parts} in {dwellings}", "{parts} en {dwellings}")

Parties = tuple[str | None, ...]  # a subject, and what it is judged against


class Naming:
    def __init__(self, installation: Installation, locale: Locale) -> None:
        self._locale = locale
        self._count = len(installation.lists["dwellings"])
        self._dwellings = {entry.id: entry.dwelling for entries in installation.lists.values() for entry in entries}

    def of(self, everyone: Iterable[Parties]) -> str:
        """What dwellings repeat is named once: `P1; L1, L2 in each of the 16 dwellings`."""
        plain: list[str] = []
        repeated: dict[str, list[str]] = {}
        for parties in dict.fromkeys(everyone):
            names = [name for name in parties if name]
            if dwelling := self._dwellings.get(names[0]) if names else None:
                part = " → ".join(name.removeprefix(f"{dwelling}.") for name in names)
                repeated.setdefault(part, []).append(dwelling)
            else:
                plain.append(" → ".join(names) or sentence(WHOLE.say(self._locale)))
        alike: dict[tuple[str, ...], list[str]] = {}
        for part, dwellings in repeated.items():
            alike.setdefault(tuple(dwellings), []).append(part)
        said = [self._in(dwellings, parts) for dwellings, parts in alike.items()]
        return "; ".join(filter(None, (", ".join(plain), *said)))

    def _in(self, dwellings: tuple[str, ...], parts: list[str]) -> str:
        words = _IN_ALL if len(dwellings) == self._count > 1 else _IN_SOME
        return words(parts=", ".join(parts), dwellings=", ".join(dwellings), count=self._count).say(self._locale)
