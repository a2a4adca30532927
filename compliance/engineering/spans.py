"""Applying a formula of floats to numbers that may be ranges."""

import math
from collections.abc import Callable

from compliance.quantities.uncertain import Needs, Number, Range, bounds, merged, needs_of, same

# A pipe at the end of a long unmeasured chain would otherwise ask for every length before it.
_MOST_NEEDS = 40

# A named tuple from its fields in order. It takes a third of the constructor's time, which tells over every pipe.
packed = tuple.__new__


def across(formula: Callable[..., float], trends: str, *values: Number) -> Number:
    """A result that is never negative. `trends` says, with a + or a − for each value, whether it rises or falls."""
    for value in values:
        if type(value) is not float:
            break
    else:
        return formula(*values)
    ends = [bounds(value)[:: 1 if trend == "+" else -1] for value, trend in zip(values, trends, strict=True)]
    least, most = zip(*ends, strict=True)
    return between(_or(formula, least, 0.0), _or(formula, most, math.inf), needs_of(*values))


def between(low: float, high: float, needs: Needs) -> Number:
    return low if same(low, high) else Range(low, high, needs[:_MOST_NEEDS])


def up_to(value: Number, needs: Needs) -> Number:
    """Anything from nothing to this."""
    return between(0.0, bounds(value)[1], merged(needs, needs_of(value)))


def plus(left: Number, right: Number) -> Number:
    if type(left) is float and type(right) is float:
        return left + right
    (least, most), (low, high) = bounds(left), bounds(right)
    is_full = isinstance(left, Range) and len(left.needs) == _MOST_NEEDS
    return between(least + low, most + high, needs_of(left) if is_full else needs_of(left, right))


def total(values: list[Number]) -> Number:
    found: Number = 0.0
    for value in values:
        found = plus(found, value)
    return found


def larger(left: Number, right: Number) -> Number:
    if type(left) is float and type(right) is float:
        return left if left > right else right
    if bounds(left)[0] >= bounds(right)[1]:
        return left
    return right if bounds(right)[0] >= bounds(left)[1] else across(max, "++", left, right)


def smaller(left: Number, right: Number) -> Number:
    if type(left) is float and type(right) is float:
        return left if left < right else right
    if bounds(left)[1] <= bounds(right)[0]:
        return left
    return right if bounds(right)[1] <= bounds(left)[0] else across(min, "++", left, right)


def times(left: Number, right: Number) -> Number:
    if type(left) is float and type(right) is float:
        return left * right
    return across(lambda first, second: first * second if first and second else 0.0, "++", left, right)


def over(left: Number, right: Number) -> Number:
    if type(left) is float and type(right) is float:
        return left / right
    return across(lambda first, second: first / second, "+-", left, right)


def less(left: Number, right: Number) -> Number:
    """The difference, or nothing."""
    return across(lambda first, second: max(first - second, 0.0), "+-", left, right)


def _or(formula: Callable[..., float], values: tuple[float, ...], otherwise: float) -> float:
    try:
        result = formula(*values)
    except (ZeroDivisionError, OverflowError):
        return otherwise
    return otherwise if math.isnan(result) else result
