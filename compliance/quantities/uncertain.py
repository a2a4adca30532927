"""What is not known, and what it would take to know it.

A known value is a plain float, bool or str. Anything less is an `Unknown`, or a `Range` where bounds are known.
"""

import math
from typing import Any, NamedTuple, NoReturn, TypeAlias

from compliance.language import Sayable, Text


class Need(NamedTuple):
    """A field of the installation file that would settle something."""

    path: str  # as people read it: tanks[T1].volume
    keys: tuple[str | int, ...]  # as an editor follows it: ("tanks", 0, "volume")
    question: Sayable
    element: str | None = None  # the id of the tank, pipe or feature that is asked about


Needs: TypeAlias = tuple[Need, ...]

NOISE = 1e-11  # relative
JUDGEMENT = Need("decisions", ("decisions",), Text("the inspector's judgement", "el criterio del inspector"))
BEYOND_TABLE = Need(
    "decisions",
    ("decisions",),
    Text(
        "the inspector's judgement, as the case lies outside the pack's tables",
        "el criterio del inspector, pues el caso queda fuera de las tablas",
    ),
)


class Unknown:
    __slots__ = ("needs",)

    def __init__(self, needs: Needs) -> None:
        self.needs = needs

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown value is neither true nor false")

    def __repr__(self) -> str:
        return f"Unknown({', '.join(need.path for need in self.needs)})"


class Range(Unknown):
    """A number known to lie between two bounds, both included. Either may be infinite."""

    __slots__ = ("high", "low")

    def __init__(self, low: float, high: float, needs: Needs) -> None:
        self.low = low
        self.high = high
        self.needs = needs

    def __repr__(self) -> str:
        return f"Range({self.low}, {self.high}, {', '.join(need.path for need in self.needs)})"


Number: TypeAlias = float | Unknown
Truth: TypeAlias = bool | Unknown


def needs_of(*values: object) -> Needs:
    """Every need of the values that are not known, each once."""
    found = [value.needs for value in values if isinstance(value, Unknown)]
    return found[0] if len(found) == 1 else merged(*found)


def merged(*groups: Needs) -> Needs:
    return tuple({need.path: need for needs in groups for need in needs}.values())


def bounds(value: Number) -> tuple[float, float]:
    if isinstance(value, Unknown):
        return (value.low, value.high) if isinstance(value, Range) else (-math.inf, math.inf)
    return value, value


def spanning(low: float, high: float, needs: Needs) -> Number:
    """A range, or the plain number where its bounds meet."""
    return low if same(low, high) else Range(low, high, needs)


def same(first: float, second: float) -> bool:
    """The one comparison: equal but for floating-point noise."""
    return math.isclose(first, second, rel_tol=NOISE)


def one_of(values: list[Any], needs: Needs) -> Any:
    """The most that can be said of a value that is one of these; `needs` would say which."""
    first = values[0]
    if all(value is first or value == first for value in values):
        return first
    needs = merged(needs, needs_of(*values))
    if not all(isinstance(value, float | Range) for value in values):
        return Unknown(needs)
    lows, highs = zip(*map(bounds, values), strict=True)
    return spanning(min(lows), max(highs), needs)
