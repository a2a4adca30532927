"""An installation as rules see it."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any, TypeAlias

from compliance.documents.records import Record
from compliance.engineering.calculation import Calculation, calculate
from compliance.geometry.layout import Layout
from compliance.installation.entries import Entry
from compliance.installation.facts import whole
from compliance.installation.loading import Installation
from compliance.language import Text
from compliance.quantities.uncertain import Needs
from compliance.rules.scope import Scope
from compliance.rules.types import Type
from compliance.rules.values import Member, Members, Thing, stand_in
from compliance.rules.vocabulary import Fact

Reader: TypeAlias = Callable[[Thing], Any]


class World:
    def __init__(self, installation: Installation, believe_tape: bool = False) -> None:
        self.description = installation.description
        self.lists = installation.lists
        self.layout = Layout(installation.lists, believe_tape)
        self._things: dict[object, Thing] = {}
        self.root = self.thing(whole(installation.description))

    @cached_property
    def calculation(self) -> Calculation:
        return calculate(self.description, self.lists)

    def scope(self, edition: str) -> Scope:
        size = sum(map(len, self.lists.values()))
        return Scope(self.root, edition, self.description.units, self.description.answers or {}, size)

    def thing(self, entry: Entry) -> Thing:
        """The same one each time, so that its facts are worked out once."""
        key = entry.keys, entry.id
        if key not in self._things:
            self._things[key] = Thing(entry.id or None, entry, self)
        return self._things[key]

    def members(self, entries: Iterable[Entry], item: Type, unlisted: Needs = ()) -> Members:
        """With `unlisted`, the list is open: there may be more than these."""
        listed = tuple(Member(self.thing(entry)) for entry in entries)
        return (*listed, stand_in(item, unlisted)) if unlisted else listed

    def named(self, list_name: str, id: str) -> Thing:
        return self.thing(self._by_id[list_name, id])

    @cached_property
    def _by_id(self) -> dict[tuple[str, str], Entry]:
        return {(name, entry.id): entry for name, entries in self.lists.items() for entry in entries}


class DerivedFacts(dict[tuple[type[Record], str], Fact]):
    """Collects facts that are no field of the file, or that take the place of one."""

    def fact(
        self, record: type[Record], name: str, type: Type, en: str, es: str, *, shown: bool = False
    ) -> Callable[[Reader], Reader]:
        def register(read: Reader) -> Reader:
            self[record, name] = Fact(type, Text(en, es), read, shown)
            return read

        return register
