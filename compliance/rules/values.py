"""The values that an expression can have besides numbers, truths and words: things, and lists that may be open."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias

from compliance.quantities.uncertain import Needs, Range, Truth, Unknown
from compliance.rules.types import Type


class Thing:
    """A tank, a pipe, a feature. Its facts are worked out when first asked for."""

    __slots__ = ("entry", "facts", "id", "noted", "unlisted", "world")

    def __init__(self, id: str | None, entry: Any = None, world: Any = None, unlisted: Needs = ()) -> None:
        self.id = id
        self.entry = entry
        self.world = world
        self.unlisted = unlisted  # set on a stand-in for whatever the file does not list
        self.facts: dict[str, Any] = {}
        self.noted: dict[str, Any] = {}  # each fact as a step in a finding's working

    def __repr__(self) -> str:
        return f"Thing({self.id!r})"


class Other(Thing):
    """One that the file does not list. Any other unknown thing, such as an unnamed room, may be one that it does."""

    __slots__ = ()


class Member(NamedTuple):
    item: Any
    belongs: Truth = True
    stand_in: bool = False  # for any number of items that the file does not list


Members: TypeAlias = tuple[Member, ...]


def closed(items: Iterable[Any]) -> Members:
    return tuple(map(Member, items))


def stand_in(item: Type, needs: Needs) -> Member:
    other = Other(None, unlisted=needs) if item.kind == "thing" else unknown(item, needs)
    return Member(other, Unknown(needs), stand_in=True)


def unknown(type: Type, needs: Needs) -> Any:
    """The value of that type of which nothing is known."""
    if type.kind == "number":
        return Range(0.0 if type.measure and not type.measure.signed else -math.inf, math.inf, needs)
    if type.item:
        return (Member(unknown(type.item, needs), Unknown(needs), stand_in=True),)
    return Thing(None, unlisted=needs) if type.kind == "thing" else Unknown(needs)
