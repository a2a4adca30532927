"""The state of one evaluation, and the trail that lets a report show its working."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from compliance.language import Text, UnitSystem
from compliance.problems import InputError, Position, Problem
from compliance.rules.types import Type
from compliance.rules.values import Thing

if TYPE_CHECKING:
    from compliance.rules.tables import Row, Table

STEPS_PER_RULE = 3_000_000
STEPS_PER_AUDIT = 6_000_000
STEPS_PER_ELEMENT = 1_000  # on top of those; a shipped pack takes about 20
TOO_MUCH_WORK = Text(
    "This takes too many steps on this installation. Use fewer loops within loops.",
    "Esto lleva demasiados pasos en esta instalación. Use menos bucles anidados.",
)
TOO_MUCH_IN_ALL = Text(
    "The pack's rules, up to this one, take too many steps on this installation. Use fewer loops within loops.",
    "Las reglas de la norma, hasta esta, llevan demasiados pasos en esta instalación. Use menos bucles anidados.",
)


class Scope:
    __slots__ = (
        "answers",
        "bound",
        "cells",
        "edition",
        "position",
        "reserve",
        "root",
        "selected",
        "steps",
        "trail",
        "units",
        "worked",
    )

    def __init__(
        self, root: Thing, edition: str, units: UnitSystem, answers: dict[str, bool | None], size: int
    ) -> None:
        self.root = root
        self.edition = edition
        self.units = units
        self.answers = answers
        self.bound: dict[str, Any] = {}
        self.trail: list[Any] = []
        self.worked: dict[object, tuple[Any, list[Any]]] = {}  # each definition's value, with its own trail
        self.cells: dict[object, CellRead] = {}
        self.selected: dict[object, Any] = {}  # the things that rules have picked out
        self.steps = STEPS_PER_RULE  # left to the rule at work
        self.reserve = STEPS_PER_AUDIT + STEPS_PER_ELEMENT * size - self.steps  # left to the rules after it
        self.position: Position | None = None  # of the rule at work

    def allow_steps(self, position: Position) -> None:
        """Each rule starts with more than any real one takes, while the audit has that many left."""
        left = self.reserve + self.steps
        self.steps = left if left < STEPS_PER_RULE else STEPS_PER_RULE
        self.reserve = left - self.steps
        self.position = position

    def take_over_steps(self, other: "Scope") -> None:
        """For work that goes through many scopes and is bounded as one."""
        self.reserve, self.steps = other.reserve, other.steps

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise InputError(Problem(TOO_MUCH_WORK if self.reserve else TOO_MUCH_IN_ALL, self.position))


Run: TypeAlias = Callable[[Scope], Any]


class Term(NamedTuple):
    """A compiled expression, or a part of one."""

    type: Type
    run: Run
    label: Text | None = None  # where it is one fact or one definition
    depth: int = 0  # of the definition that it calls, if it calls one


class Formula(NamedTuple):
    """An expression as the pack writes it, for a report to show."""

    source: str
    labels: dict[str, Text]  # of the facts and definitions that it names


class FactRead(NamedTuple):
    owner: str | None
    label: Text
    type: Type
    value: Any


class CellRead(NamedTuple):
    table: "Table"
    rows: "tuple[Row, ...]"  # several where the key is only partly known
    column: str
    value: Any


class Worked(NamedTuple):
    """A definition, and what it came to."""

    title: Text | None
    formula: Formula
    type: Type
    value: Any
    changed_by: str | None = None


class Unconfirmed(NamedTuple):
    """The rule went through a figure that is less sure than its citation."""
