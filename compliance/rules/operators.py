"""Each operator: the types that it takes, and what it does with what is unknown."""

import ast
import math
from collections.abc import Callable
from datetime import date
from typing import Any

from compliance.language import Text
from compliance.problems import Misread, excerpt, suggestion
from compliance.quantities import arithmetic, logic
from compliance.quantities.dates import add_months
from compliance.quantities.measures import DATE, DAYS, MONTHS, NUMBER
from compliance.quantities.uncertain import (
    JUDGEMENT,
    Number,
    Truth,
    Unknown,
    bounds,
    merged,
    needs_of,
    one_of,
    spanning,
)
from compliance.quantities.units import DAY, Dimension
from compliance.rules.scope import Scope, Term
from compliance.rules.types import TRUTH, Type, number, quantity
from compliance.rules.values import Members, Other, Thing, unknown

EXPECTED = Text("Here {wanted} is expected, not {found}.", "Aquí se espera {wanted}, no {found}.")
DO_NOT_MATCH = Text(
    "This sets {left} beside {right}. Check the names, and that each figure has its unit.",
    "Aquí se combina {left} con {right}. Revise los nombres, y que cada cifra lleve su unidad.",
)
NEVER_THAT_WORD = Text("This can never be “{word}”. {fix}", "Esto nunca puede valer «{word}». {fix}")
BAD_POWER = Text(
    "An exponent is a positive number. Unless it is whole, divide the base by its unit first: (area / 1 m2) ** 0.82.",
    "Un exponente es un número positivo. Si no es entero, divida antes la base por su unidad: (area / 1 m2) ** 0.82.",
)

_ORDER: dict[type, str] = {ast.GtE: ">=", ast.LtE: "<=", ast.Gt: ">", ast.Lt: "<"}
_LAST_DAY = date(9000, 1, 1).toordinal()


def expect(term: Term, wanted: Type) -> Term:
    if not term.type.fits(wanted):
        raise Misread(EXPECTED(wanted=wanted.words, found=term.type.words))
    return term


def expect_number(term: Term) -> Term:
    return term if term.type.kind == "number" else expect(term, number(NUMBER))


def common_type(first: Type, second: Type) -> Type:
    if not first.fits(second):
        raise Misread(DO_NOT_MATCH(left=first.words, right=second.words))
    if first.kind == "word" and first.choice is not second.choice:
        return first._replace(choice=None)
    return second if first.measure in (None, NUMBER) else first


def check_word(word: str, type: Type) -> None:
    if type.choice and word not in type.choice.words:
        raise Misread(NEVER_THAT_WORD(word=excerpt(word), fix=suggestion(word, type.choice.words)))


def applied(type: Type, function: Callable[[Any, Any], Any], left: Term, right: Term) -> Term:
    first, second = left.run, right.run
    return Term(type, lambda scope: function(first(scope), second(scope)))


def connective(decisive: bool, terms: list[Term]) -> Term:
    """`or` is settled by the first True, `and` by the first False."""
    runs = [expect(term, TRUTH).run for term in terms]

    def run(scope: Scope) -> Truth:
        result: Truth = not decisive
        for part in runs:
            value: Truth = part(scope)
            if value is decisive:
                return decisive
            if value is not result and isinstance(value, Unknown):
                result = Unknown(needs_of(result, value))
        return result

    return Term(TRUTH, run)


def negation(term: Term) -> Term:
    run = expect(term, TRUTH).run
    return Term(TRUTH, lambda scope: logic.negate(run(scope)))


def conditional(test: Term, then: Term, otherwise: Term) -> Term:
    type = common_type(then.type, otherwise.type)
    holds, first, second = expect(test, TRUTH).run, then.run, otherwise.run

    def run(scope: Scope) -> Any:
        truth = holds(scope)
        if not isinstance(truth, Unknown):
            return first(scope) if truth else second(scope)
        if type.kind in ("thing", "list"):
            return unknown(type, truth.needs)
        return one_of([first(scope), second(scope)], truth.needs)

    return Term(type, run)


def comparison(operator: ast.cmpop, left: Term, right: Term) -> Term:
    if isinstance(operator, ast.NotEq | ast.NotIn):
        return negation(comparison(ast.Eq() if isinstance(operator, ast.NotEq) else ast.In(), left, right))
    if isinstance(operator, ast.In):
        if right.type.item is None:
            raise Misread(DO_NOT_MATCH(left=left.type.words, right=right.type.words))
        common_type(left.type, right.type.item)
        return applied(TRUTH, _among, left, right)
    if common_type(left.type, right.type).kind in ("list", "place", "rating"):
        expect_number(left)
    if isinstance(operator, ast.Eq):
        return applied(TRUTH, _equal, left, right)
    return applied(TRUTH, logic.COMPARISONS[_ORDER[type(operator)]], expect_number(left), right)


def sum_or_difference(left: Term, right: Term, sign: float) -> Term:
    if left.type.item and sign > 0:
        return _joined(left, right)
    combine = arithmetic.add if sign > 0 else arithmetic.subtract
    if expect_number(left).type.dimension != DATE.dimension:
        return applied(common_type(left.type, right.type), combine, left, right)
    if right.type.fits(left.type) and sign < 0:
        return applied(
            number(DAYS), lambda first, second: arithmetic.multiply(combine(first, second), DAY), left, right
        )
    if right.type.fits(number(DAYS)):
        return applied(left.type, lambda day, time: combine(day, arithmetic.divide(time, DAY)), left, right)
    expect(right, number(MONTHS))
    return applied(left.type, lambda day, months: _months_on(day, arithmetic.multiply(months, sign)), left, right)


def product_or_quotient(left: Term, right: Term, power: int) -> Term:
    first, second = expect_number(left).type, expect_number(right).type
    dimension = first.dimension.times(second.dimension, power)
    alike = (type for type in (first, second) if type.dimension == dimension and type.measure not in (None, NUMBER))
    combine = arithmetic.multiply if power > 0 else arithmetic.divide
    return applied(next(alike, quantity(dimension)), combine, left, right)


def raised(base: Term, exponent: float | None) -> Term:
    dimension, run = expect_number(base).type.dimension, base.run
    if not exponent or exponent > 9 or (any(dimension) and not exponent.is_integer()):
        raise Misread(BAD_POWER)
    type = quantity(Dimension().times(dimension, int(exponent)))
    return Term(type, lambda scope: arithmetic.power(run(scope), exponent))


def _joined(left: Term, right: Term) -> Term:
    def run(scope: Scope) -> Members:
        first, second = left.run(scope), right.run(scope)
        scope.spend(len(first) + len(second))
        return (*first, *second)

    return Term(common_type(left.type, right.type), run)


def _equal(left: Any, right: Any) -> Truth:
    if isinstance(left, str) and isinstance(right, str):
        return left == right
    if isinstance(left, Thing):
        doubtful = [thing for thing in (left, right) if thing.unlisted]
        if not doubtful or (len(doubtful) == 1 and isinstance(doubtful[0], Other)):
            return left is right
        return Unknown(merged(left.unlisted, right.unlisted))
    if isinstance(left, float) or isinstance(right, float):
        return logic.equal(left, right)
    return Unknown(needs_of(left, right)) if isinstance(left, Unknown) or isinstance(right, Unknown) else left == right


def _among(item: Any, members: Members) -> Truth:
    return logic.any_of(logic.all_of((member.belongs, _equal(item, member.item))) for member in members)


def _months_on(day: Number, months: Number) -> Number:
    def later(start: float, count: float, otherwise: float) -> float:
        if not (365 * 1000 < start < _LAST_DAY and abs(count) < 9000):
            return otherwise
        return float(add_months(date.fromordinal(int(start)), round(count)).toordinal())

    (first, last), (fewest, most) = bounds(day), bounds(months)
    return spanning(later(first, fewest, -math.inf), later(last, most, math.inf), needs_of(day, months) or (JUDGEMENT,))
