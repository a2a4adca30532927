"""The values that an audit reports beside its findings."""

import math
from collections.abc import Iterator
from typing import Any

from compliance.audit.facts.world import World
from compliance.audit.result import Computed
from compliance.audit.selecting import combinations
from compliance.language import Text
from compliance.quantities.amounts import Amount
from compliance.quantities.uncertain import Unknown, bounds
from compliance.rules.pack import Computation
from compliance.rules.scope import Scope
from compliance.rules.types import Type
from compliance.rules.values import Thing
from compliance.rules.vocabulary import ROOT, Vocabulary, fact_of


def computed_by_pack(computation: Computation, scope: Scope) -> Iterator[Computed]:
    name, title, _, each, when, value, _ = computation
    for things, exists in combinations(each, scope):
        if exists is True and (when is None or when.term.run(scope) is True):
            yield from _if_known(
                things[0] if things else scope.root, name, title, value.term.type, value.term.run(scope)
            )


def computed_by_engineering(world: World, vocabulary: Vocabulary) -> Iterator[Computed]:
    owners = [(ROOT, [world.root])]
    for name, fact in vocabulary.things[ROOT].items():
        if fact.type.item and name in world.lists:
            owners.append((fact.type.item.name, [world.thing(entry) for entry in world.lists[name]]))
    for kind, things in owners:
        shown = [(name, fact) for name, fact in vocabulary.things[kind].items() if fact.shown] if things else []
        for thing in things:
            for name, fact in shown:
                yield from _if_known(thing, name, fact.label, fact.type, fact_of(thing, name, fact))


def _if_known(owner: Thing, name: str, title: Text, type: Type, value: Any) -> Iterator[Computed]:
    if type.measure:
        if any(map(math.isfinite, bounds(value))) and not (amount := Amount(value, type.measure)).is_unknown:
            yield Computed(owner.id or ROOT, name, title, amount)
    elif not isinstance(value, Unknown):
        yield Computed(owner.id or ROOT, name, title, value)
