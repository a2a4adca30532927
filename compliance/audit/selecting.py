"""The things that a rule speaks of: each tank, each tank with each road."""

import ast
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Any, NamedTuple, TypeAlias

from compliance.audit.facts.site import is_exposure
from compliance.quantities.logic import all_of
from compliance.quantities.uncertain import Truth
from compliance.rules.compiler import Expression
from compliance.rules.operators import connective
from compliance.rules.scope import Run, Scope
from compliance.rules.values import Thing

Each: TypeAlias = Sequence[tuple[str, Expression]]
Combination: TypeAlias = tuple[tuple[Thing, ...], Truth]


def combinations(
    each: Each, scope: Scope, chosen: tuple[Thing, ...] = (), exists: Truth = True
) -> Iterator[Combination]:
    """Binds the names to each choice of things in turn, and says whether those things are surely there."""
    if len(chosen) == len(each):
        yield chosen, exists
        return
    name, items = each[len(chosen)]
    members = items.term.run(scope)
    scope.spend(len(members))
    for thing, belongs, _ in members:
        scope.bound[name] = thing
        if chosen:
            belongs = all_of((exists, belongs, is_exposure(chosen[0], thing)))
        if belongs is False:
            continue
        if len(chosen) + 1 == len(each):
            yield (*chosen, thing), belongs
        else:
            yield from combinations(each, scope, (*chosen, thing), belongs)


class Subject(NamedTuple):
    things: tuple[Thing, ...]  # one; or none, where the rule is about the whole installation
    exists: Truth
    qualifies: Truth
    trail: list[Any]


class Selection:
    """A rule's `each`, and the first conditions of its `when` as far as they concern the subject alone.

    Those are asked once for a subject, not once for each thing round it; and rules that select alike share the answer.
    """

    def __init__(self, each: Each, when: Expression | None) -> None:
        self._each = each
        names = tuple(name for name, _ in each)
        self.names = tuple(enumerate(names))
        conditions = _conditions(when.syntax.tree) if when else []
        first = list(takewhile(lambda node: not _mentions(node, names[1:]), conditions))
        self._of_subject, self.of_the_rest = _joined(when, first), _joined(when, conditions[len(first) :])
        lists = [(name, items.source) for name, items in each]
        self.key = repr((lists[:1], when.source if when and first else None, len(first)))
        self._combinations_key = repr(lists)

    def subjects(self, scope: Scope) -> list[Subject]:
        found: list[Subject] | None = scope.selected.get(self.key)
        if found is None:
            found = scope.selected[self.key] = []
            for things, exists in combinations(self._each[:1], scope):
                scope.trail = []
                if (qualifies := self._of_subject(scope) if self._of_subject else True) is not False:
                    found.append(Subject(things, exists, qualifies, scope.trail))
                scope.trail = []
        scope.spend(len(found))  # a selection that is shared still has to be judged
        return found

    def around(self, subject: Subject, scope: Scope) -> list[Combination]:
        if len(self._each) < 2:
            return [(subject.things, subject.exists)]
        key = self._combinations_key, subject.things, subject.exists
        found: list[Combination] | None = scope.selected.get(key)
        if found is None:
            scope.bound[self._each[0][0]] = subject.things[0]
            found = scope.selected[key] = list(combinations(self._each, scope, subject.things, subject.exists))
        scope.spend(len(found))
        return found


def _conditions(tree: ast.expr) -> list[ast.expr]:
    return tree.values if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And) else [tree]


def _mentions(node: ast.expr, names: tuple[str, ...]) -> bool:
    return bool(names) and any(isinstance(part, ast.Name) and part.id in names for part in ast.walk(node))


def _joined(when: Expression | None, conditions: list[ast.expr]) -> Run | None:
    terms = [when.terms[node] for node in conditions] if when else []
    return connective(False, terms).run if len(terms) > 1 else terms[0].run if terms else None
