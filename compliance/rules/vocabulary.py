"""The names that a pack may use. Whoever loads packs supplies them."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from compliance.language import Text
from compliance.rules.types import Type
from compliance.rules.values import Thing, unknown

ROOT = "installation"  # the thing whose facts need no prefix: `use`, `tanks`, `site`


class Fact(NamedTuple):
    type: Type
    label: Text
    read: Callable[[Thing], Any]
    shown: bool = False  # every audit lists it among its computed values


class Function(NamedTuple):
    parameters: tuple[Type, ...]
    result: Type
    words: Text  # a call in plain words, with {0}, {1}… for the arguments
    call: Callable[..., Any]  # takes the `Scope`, then the arguments
    check: Callable[[str], object] | None = None  # raises `Misread` for a quoted word that it cannot take


class Vocabulary(NamedTuple):
    things: Mapping[str, Mapping[str, Fact]]
    functions: Mapping[str, Function]


def fact_of(thing: Thing, name: str, fact: Fact) -> Any:
    if name not in thing.facts:
        thing.facts[name] = unknown(fact.type, thing.unlisted) if thing.unlisted else fact.read(thing)
    return thing.facts[name]
