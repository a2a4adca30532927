"""A result must hold whatever the unknown values turn out to be."""

import itertools
import math
import operator
import random

import pytest

from compliance.language import Locale, Text
from compliance.quantities import arithmetic, logic
from compliance.quantities.amounts import Amount, figure, told_apart
from compliance.quantities.measures import LENGTH, PRESSURE, VOLUME
from compliance.quantities.uncertain import Need, Range, Unknown, bounds, one_of

A, B = (Need(name, (name,), Text(name, name)) for name in "ab")
EDGES = [-math.inf, -3.0, -0.5, 0.0, 0.5, 2.0, 3.0, math.inf]


def operands(seed):
    """Pairs of ranges, each with a value that lies in it."""
    chance = random.Random(seed)

    def one(need):
        low, high = sorted(chance.sample(EDGES, 2))
        inside = chance.choice([each for each in (*EDGES[1:-1], -7.0, 1.0, 9.0) if low <= each <= high])
        return inside if chance.random() < 0.3 else Range(low, high, (need,)), inside

    return [(*one(A), *one(B)) for _ in range(1500)]


@pytest.mark.parametrize(
    ("ours", "exact"),
    [
        (arithmetic.add, operator.add),
        (arithmetic.subtract, operator.sub),
        (arithmetic.multiply, operator.mul),
        (arithmetic.divide, operator.truediv),
        (lambda *both: arithmetic.least(both), min),
        (lambda *both: arithmetic.greatest(both), max),
        (lambda base, _: arithmetic.power(base, 2), lambda base, _: base**2),
        (lambda value, _: arithmetic.round_up(value), lambda value, _: math.ceil(value)),
    ],
)
def test_a_result_holds_every_true_value(ours, exact):
    for left, x, right, y in operands(1):
        if y == 0 and exact is operator.truediv:
            continue
        result = ours(left, right)
        low, high = bounds(result)
        assert low - 1e-9 <= exact(x, y) <= high + 1e-9, (left, right)
        assert not isinstance(result, Unknown) or result.needs


@pytest.mark.parametrize(
    ("sign", "exact"),
    {">=": operator.ge, "<=": operator.le, ">": operator.gt, "<": operator.lt, "==": operator.eq}.items(),
)
def test_a_settled_comparison_is_true_of_every_value(sign, exact):
    verdicts = [(logic.COMPARISONS[sign](left, right), exact(x, y)) for left, x, right, y in operands(2)]
    assert all(isinstance(ours, Unknown) or ours == truth for ours, truth in verdicts)
    assert {ours if isinstance(ours, bool) else None for ours, _ in verdicts} == {True, False, None}


def test_and_and_or_follow_kleene():
    rank = {0: False, 1: Unknown((A,)), 2: True}
    for pair in itertools.product(rank, repeat=2):
        values = [rank[each] for each in pair]
        for ours, expected in ((logic.all_of(values), min(pair)), (logic.any_of(values), max(pair))):
            assert ours.needs == (A,) if expected == 1 else ours is rank[expected]


def test_an_unknown_is_never_taken_for_true_or_false():
    with pytest.raises(TypeError):
        bool(Unknown((A,)))
    assert isinstance(arithmetic.divide(1.0, 0.0), Unknown)


def test_only_noise_is_absorbed():
    assert logic.at_least(2.9999999999999996, 3.0) is True
    assert logic.more_than(3.0000000000000004, 3.0) is False
    assert logic.at_least(2.999999, 3.0) is False
    assert arithmetic.round_up(0.1 * 3 / 0.1) == 3


def test_only_the_values_that_matter_are_asked_for():
    assert arithmetic.least([Range(1, 2, (A,)), Range(5, 9, (B,))]).needs == (A,)
    assert one_of([3.0, 3.0], (A,)) == 3
    assert bounds(one_of([3.0, 7.5], (A,))) == (3, 7.5)


@pytest.mark.parametrize(
    ("amount", "locale", "said"),
    [
        (Amount(2.45, VOLUME), Locale("es"), "2,45 m³"),
        (Amount(3700.0, PRESSURE), Locale(), "37 mbar"),
        (Amount(3.048, LENGTH), Locale(units="us"), "10 ft"),
        (Amount(Range(1.5, 2, (A,)), LENGTH), Locale("es"), "1,5 a 2 m"),
        (Amount(Range(3, math.inf, (A,)), LENGTH), Locale(), "3 m or more"),
        (Amount(Range(0, math.inf, (A,)), LENGTH), Locale("es"), "sin dato"),
    ],
)
def test_amounts(amount, locale, said):
    assert amount.say(locale) == said


def test_figures_keep_whole_digits_and_round_as_asked():
    assert [figure(123456.7), figure(0.000012345, 2), figure(2.0001, 3, "up"), figure(2.999, 3, "down")] == [
        *("123457", "0.000012", "2.01", "2.99")
    ]


def test_a_near_miss_never_prints_as_its_limit():
    actual, required = told_apart(Amount(2.99996, LENGTH), Amount(3.0, LENGTH), "metric")
    assert (actual.say(Locale()), required.say(Locale())) == ("2.99996 m", "3 m")
