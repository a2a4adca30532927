"""Three-valued logic. A comparison is true or false only when it is so over the whole of each range."""

from collections.abc import Callable, Iterable

from compliance.quantities.uncertain import Number, Truth, Unknown, bounds, needs_of, same


def negate(value: Truth) -> Truth:
    return value if isinstance(value, Unknown) else not value


def all_of(values: Iterable[Truth]) -> Truth:
    return _settled_by(False, values)


def any_of(values: Iterable[Truth]) -> Truth:
    return _settled_by(True, values)


def _settled_by(decisive: bool, values: Iterable[Truth]) -> Truth:
    open_values = []
    for value in values:
        if value is decisive:
            return decisive
        if isinstance(value, Unknown):
            open_values.append(value)
    return Unknown(needs_of(*open_values)) if open_values else not decisive


def at_least(left: Number, right: Number) -> Truth:
    if not isinstance(left, Unknown) and not isinstance(right, Unknown):
        return left >= right or same(left, right)
    (left_low, left_high), (right_low, right_high) = bounds(left), bounds(right)
    if at_least(left_low, right_high):
        return True
    return Unknown(needs_of(left, right)) if at_least(left_high, right_low) else False


def at_most(left: Number, right: Number) -> Truth:
    return at_least(right, left)


def more_than(left: Number, right: Number) -> Truth:
    return negate(at_least(right, left))


def less_than(left: Number, right: Number) -> Truth:
    return negate(at_least(left, right))


def equal(left: Number, right: Number) -> Truth:
    return all_of((at_least(left, right), at_least(right, left)))


COMPARISONS: dict[str, Callable[[Number, Number], Truth]] = {
    ">=": at_least,
    "<=": at_most,
    ">": more_than,
    "<": less_than,
    "==": equal,
}
