"""Finding the numbers of a pack that could be mistyped without any example failing."""

from collections.abc import Iterator
from dataclasses import replace

from compliance.audit.vocabulary import vocabulary
from compliance.language import OR, Text, series
from compliance.packtools.examples import Example
from compliance.packtools.groups import Group, groups_of
from compliance.packtools.mutants import Number, mutant
from compliance.packtools.running import failure_of
from compliance.problems import InputError, Problem
from compliance.rules.building import build_pack
from compliance.rules.drafts import Draft
from compliance.rules.pack import Pack

SURVIVES = Text(
    "No example fails if {number} becomes {others} in “{context}”.",
    "Ningún ejemplo falla si {number} pasa a {others} en «{context}».",
)
_CONTEXT = 25  # characters on either side


class Mutations:
    def __init__(self, draft: Draft, pack: Pack, examples: list[Example]) -> None:
        self.draft, self.pack = draft, pack
        self.groups = list(groups_of(examples, pack))

    def survivor(self, number: Number) -> Problem | None:
        others = [other for other in number.others if not self._is_caught(number, mutant(self.draft, number, other))]
        if not others:
            return None
        start, end = number.span
        context = " ".join(number.text[max(0, start - _CONTEXT) : end + _CONTEXT].split())
        cause = SURVIVES(number=number.text[start:end], others=series(others, OR), context=context)
        problem: Problem = getattr(self.draft, number.section)[number.name].problem(cause, *number.keys)
        return problem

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

    def _resting_on(self, number: Number) -> Iterator[Group]:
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


def _only(draft: Draft, group: Group) -> Draft:
    """Compiling the whole pack for each mutant would take far longer than running its examples."""
    return replace(
        draft,
        tables={name: table for name, table in draft.tables.items() if name in group.names},
        define={name: definition for name, definition in draft.define.items() if name in group.names},
        rules={group.rule: draft.rules[group.rule]} if group.rule else {},
        computed=[each for each in draft.computed if each.spec.name in group.computed],
        not_covered=[],
    )
