"""Finding the numbers of a pack that could be mistyped without any example failing."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from compliance.audit.vocabulary import vocabulary
from compliance.language import OR, Text, series
from compliance.packtools.dependencies import expressions_of, names_under
from compliance.packtools.examples import Example
from compliance.packtools.mutants import Number, mutant
from compliance.packtools.running import failure_of
from compliance.problems import InputError, Problem
from compliance.rules.building import build_pack
from compliance.rules.drafts import Draft
from compliance.rules.pack import Computation, Pack, Rule

SURVIVES = Text(
    "No example fails if {number} becomes {others} in “{context}”.",
    "Ningún ejemplo falla si {number} pasa a {others} en «{context}».",
)
_CONTEXT = 25  # characters on either side


class _Group(NamedTuple):
    """Examples of the same rule and computed values, with all that they rest on."""

    rule: str
    computed: set[str]
    names: set[str]
    examples: list[Example]


class Mutations:
    def __init__(self, draft: Draft, pack: Pack, examples: list[Example]) -> None:
        self.draft, self.pack = draft, pack
        by_target = defaultdict(list)
        for example in examples:
            by_target[example.rule, frozenset(name for _, name in example.computed)].append(example)
        self.groups = [self._group(rule, set(computed), each) for (rule, computed), each in by_target.items()]

    def survivor(self, number: Number) -> Problem | None:
        others = [other for other in number.others if not self._is_caught(number, mutant(self.draft, number, other))]
        if not others:
            return None
        start, end = number.span
        context = " ".join(number.text[max(0, start - _CONTEXT) : end + _CONTEXT].split())
        cause = SURVIVES(number=number.text[start:end], others=series(others, OR), context=context)
        problem: Problem = getattr(self.draft, number.section)[number.name].problem(cause, *number.keys)
        return problem

    def _group(self, rule_id: str, computed: set[str], examples: list[Example]) -> _Group:
        rules = [rule for rule in self.pack.rules if rule.id == rule_id]
        parts: list[Rule | Computation] = [*rules, *(each for each in self.pack.computed if each.name in computed)]
        names = names_under((each for part in parts for each in expressions_of(part)), self.pack)
        return _Group(rule_id, computed, set(names), examples)

    def _is_caught(self, number: Number, draft: Draft) -> bool:
        for group in list(self._resting_on(number)):
            try:
                pack = build_pack(_only(draft, group), vocabulary(), self.pack.folder)
            except InputError:
                return True
            for index, example in enumerate(group.examples):
                if failure_of(example, pack):
                    # The next number is likely to be caught by the same example, or by the one after it.
                    group.examples[:] = group.examples[index:] + group.examples[:index]
                    self.groups.sort(key=lambda each: each is not group)
                    return True
        return False

    def _resting_on(self, number: Number) -> Iterator[_Group]:
        for group in self.groups:
            match number.section:
                case "headers":
                    rests = any("deadline" in example.expected for example in group.examples)
                case "rules":
                    rests = group.rule == number.name
                case "computed":
                    rests = self.draft.computed[number.name].spec.name in group.computed
                case _:
                    rests = number.name in group.names
            if rests:
                yield group


def _only(draft: Draft, group: _Group) -> Draft:
    """Compiling the whole pack for each mutant would take far longer than running its examples."""
    return replace(
        draft,
        tables={name: table for name, table in draft.tables.items() if name in group.names},
        define={name: definition for name, definition in draft.define.items() if name in group.names},
        rules={group.rule: draft.rules[group.rule]} if group.rule else {},
        computed=[each for each in draft.computed if each.spec.name in group.computed],
        not_covered=[],
    )
