"""Arithmetic on numbers that may be ranges. A result holds every value that its operands allow."""

import math
from collections.abc import Callable, Sequence

from compliance.quantities.uncertain import JUDGEMENT, Number, Range, Unknown, bounds, needs_of, same, spanning


def add(left: Number, right: Number) -> Number:
    if not isinstance(left, Unknown) and not isinstance(right, Unknown):
        return _sum(left, right) if math.isfinite(left + right) else _undefined()
    (left_low, left_high), (right_low, right_high) = bounds(left), bounds(right)
    return _within([_sum(left_low, right_low), _sum(left_high, right_high)], left, right)


def subtract(left: Number, right: Number) -> Number:
    return add(left, multiply(-1.0, right))


def multiply(left: Number, right: Number) -> Number:
    if not isinstance(left, Unknown) and not isinstance(right, Unknown):
        return left * right if math.isfinite(left * right) else _undefined()
    return _within([a * b if a and b else 0.0 for a in bounds(left) for b in bounds(right)], left, right)


def divide(left: Number, right: Number) -> Number:
    low, high = bounds(right)
    if low < 0 <= high or high == 0:
        return _undefined(left, right)
    if not isinstance(left, Unknown) and not isinstance(right, Unknown):
        return left / right if math.isfinite(left / right) else _undefined()
    return multiply(left, spanning(1 / high, 1 / low if low else math.inf, needs_of(right)))


def power(base: Number, exponent: float) -> Number:
    """For a positive exponent. A base that may be negative has no power here."""
    if bounds(base)[0] < 0:
        return _undefined(base)
    try:
        return rising(lambda number: math.pow(number, exponent), base)
    except OverflowError:
        return _undefined(base)


def rising(function: Callable[[float], float], value: Number) -> Number:
    """Apply a function that never decreases."""
    low, high = (function(bound) if math.isfinite(bound) else bound for bound in bounds(value))
    return spanning(low, high, needs_of(value))


def round_up(value: Number) -> Number:
    return rising(lambda number: float(round(number) if same(number, round(number)) else math.ceil(number)), value)


def least(values: Sequence[Number]) -> Number:
    high = min(bounds(value)[1] for value in values)
    contenders = [value for value in values if bounds(value)[0] < high]
    return spanning(min(bounds(value)[0] for value in values), high, needs_of(*contenders))


def greatest(values: Sequence[Number]) -> Number:
    low = max(bounds(value)[0] for value in values)
    contenders = [value for value in values if bounds(value)[1] > low]
    return spanning(low, max(bounds(value)[1] for value in values), needs_of(*contenders))


def _sum(first: float, second: float) -> float:
    return 0.0 if math.isfinite(first) and same(first, -second) else first + second


def _within(corners: list[float], *operands: Number) -> Number:
    if any(map(math.isnan, corners)):
        return _undefined(*operands)
    return spanning(min(corners), max(corners), needs_of(*operands))


def _undefined(*operands: Number) -> Range:
    return Range(-math.inf, math.inf, needs_of(*operands) or (JUDGEMENT,))
