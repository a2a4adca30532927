"""The language's own functions: over lists that may be open, and for what a norm leaves unsettled."""

import math
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any

from compliance.language import Text
from compliance.problems import Misread
from compliance.quantities import arithmetic
from compliance.quantities.logic import all_of, any_of, negate
from compliance.quantities.measures import FRACTION, NUMBER
from compliance.quantities.uncertain import JUDGEMENT, Number, Unknown, bounds, merged, needs_of, one_of, spanning
from compliance.rules.operators import EXPECTED, applied, common_type, expect, expect_number
from compliance.rules.scope import Scope, Term, Unconfirmed
from compliance.rules.types import TRUTH, Type, list_of, number
from compliance.rules.values import Member, Members

ARGUMENTS = Text(
    "{name} takes {wanted} between its brackets, not {found}.", "{name} lleva {wanted} entre paréntesis, no {found}."
)
_A_LIST = Text("a list", "una lista")


def _mapped(type: Type, function: Callable[[Any], Any], term: Term) -> Term:
    run = term.run
    return Term(type, lambda scope: function(run(scope)))


def _item_of(term: Term) -> Term:
    if term.type.item is None:
        raise Misread(EXPECTED(wanted=_A_LIST, found=term.type.words))
    return term._replace(type=term.type.item)


def _total(members: Iterable[Member]) -> Number:
    total: Number = 0.0
    for value, belongs, stand_in in members:
        if isinstance(belongs, Unknown):
            low, high = bounds(arithmetic.multiply(value, spanning(0.0, math.inf if stand_in else 1.0, belongs.needs)))
            value = spanning(low, high, merged(belongs.needs, needs_of(value)))
        total = arithmetic.add(total, value)
    return total


def _count(items: Term) -> Term:
    _item_of(items)
    return _mapped(number(NUMBER), lambda members: _total(member._replace(item=1.0) for member in members), items)


def _sum(items: Term) -> Term:
    return _mapped(expect_number(_item_of(items)).type, _total, items)


def _any(items: Term) -> Term:
    def holds(members: Members) -> Any:
        return any_of(all_of((belongs, truth)) for truth, belongs, _ in members)

    return _mapped(TRUTH, holds, expect(items, list_of(TRUTH)))


def _all(items: Term) -> Term:
    def holds(members: Members) -> Any:
        return all_of(any_of((negate(belongs), truth)) for truth, belongs, _ in members)

    return _mapped(TRUTH, holds, expect(items, list_of(TRUTH)))


def _extreme(pick: Callable[[list[Number]], Number], of_nothing: float) -> Callable[..., Term]:
    """`min` or `max` of numbers, of lists, or of both."""

    def compiled(first: Term, *rest: Term) -> Term:
        terms = (first, *rest)
        type = reduce(common_type, (expect_number(_item_of(term) if term.type.item else term).type for term in terms))

        def run(scope: Scope) -> Number:
            values: list[Number] = [of_nothing]
            for term in terms:
                for value, belongs, _ in term.run(scope) if term.type.item else (Member(term.run(scope)),):
                    values.append(one_of([value, of_nothing], belongs.needs) if isinstance(belongs, Unknown) else value)
            return pick(values)

        return Term(type, run)

    return compiled


def _between(first: Term, second: Term) -> Term:
    type = common_type(expect_number(first).type, second.type)
    return applied(type, lambda one, other: one_of([one, other], (JUDGEMENT,)), first, second)


def _judgement() -> Term:
    undecided = Unknown((JUDGEMENT,))
    return Term(TRUTH, lambda scope: undecided)


def _stated(term: Term) -> Term:
    if term.type.item:
        return _mapped(TRUTH, lambda members: not any(member.stand_in for member in members), term)
    return _mapped(TRUTH, lambda value: not isinstance(value, Unknown), term)


def _unconfirmed(term: Term) -> Term:
    def run(scope: Scope) -> Any:
        scope.trail.append(Unconfirmed())
        return term.run(scope)

    return Term(term.type, run)


def _round_up(term: Term) -> Term:
    return _mapped(number(NUMBER), arithmetic.round_up, expect(term, number(NUMBER)))


def _percent(term: Term) -> Term:
    return Term(number(FRACTION), expect(term, number(NUMBER)).run)


# Each with the number of arguments that it takes; None is one or more.
BUILTINS: dict[str, tuple[int | None, Callable[..., Term]]] = {
    "count": (1, _count),
    "sum": (1, _sum),
    "any": (1, _any),
    "all": (1, _all),
    "min": (None, _extreme(arithmetic.least, math.inf)),
    "max": (None, _extreme(arithmetic.greatest, -math.inf)),
    "round_up": (1, _round_up),
    "percent": (1, _percent),
    "between": (2, _between),
    "judgement": (0, _judgement),
    "stated": (1, _stated),
    "unconfirmed": (1, _unconfirmed),
}
