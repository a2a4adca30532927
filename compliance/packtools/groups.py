"""Examples sorted by what they try."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from compliance.packtools.dependencies import expressions_of, names_under
from compliance.packtools.examples import Example
from compliance.rules.pack import Computation, Pack, Rule


class Group(NamedTuple):
    """Examples of the same rule and computed values, with the tables and definitions that they rest on."""

    rule: str
    computed: frozenset[str]
    names: set[str]
    examples: list[Example]


def groups_of(examples: Iterable[Example], pack: Pack) -> Iterator[Group]:
    by_target = defaultdict(list)
    for example in examples:
        by_target[example.rule, frozenset(name for _, name in example.computed)].append(example)
    for (id, computed), alike in by_target.items():
        parts: list[Rule | Computation] = [rule for rule in pack.rules if rule.id == id]
        parts += [each for each in pack.computed if each.name in computed]
        names = names_under((each for part in parts for each in expressions_of(part)), pack)
        yield Group(id, computed, set(names), alike)
