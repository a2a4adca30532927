"""How a finding came about, as steps that a report can list or draw."""

from typing import Any, NamedTuple

from compliance.audit.facts.functions import Measured
from compliance.audit.result import Finding
from compliance.geometry.places import dimension_line
from compliance.geometry.shapes import Point
from compliance.installation.extinguishers import Rating
from compliance.language import Sayable, Text, series
from compliance.quantities.amounts import UNKNOWN, Amount
from compliance.quantities.measures import LENGTH
from compliance.quantities.uncertain import Number, Unknown, bounds
from compliance.rules.scope import CellRead, FactRead, Formula, Worked
from compliance.rules.types import Type

YES, NO, NONE = Text("yes", "sí"), Text("no", "no"), Text("none", "ninguno")
WAY_ROUND = Text("shortest way round the wall", "recorrido más corto rodeando el muro")


class Value(NamedTuple):
    """A fact that the rule read, or something that it worked out."""

    label: Text
    value: Sayable | str
    owner: str | None = None
    formula: Formula | None = None
    known: bool = True


class Lookup(NamedTuple):
    """The row of a table that the rule used; several, where the key is only partly known; none, beyond the table."""

    title: Text
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]  # as the pack writes them
    column: str
    value: Sayable | str
    labels: dict[str, Text]


class Drawn(NamedTuple):
    """What a finding measured on the plan."""

    line: tuple[Point, Point] | None = None
    way_round: tuple[Point, ...] = ()
    length: Number = 0.0  # of the way round


def working(finding: Finding) -> list[Value | Lookup]:
    steps: dict[object, Value | Lookup] = {}
    for step in finding.trail:
        match step:
            case FactRead(owner, label, type, value):
                steps[owner, label] = Value(label, _shown(type, value), owner, known=not isinstance(value, Unknown))
            case Worked(Text() as title, formula, type, value):
                known = not isinstance(value, Unknown)
                steps[title] = Value(title, _shown(type, value), formula=formula, known=known)
            case CellRead(table, rows, column, value):
                written = tuple(row.written for row in rows)
                shown = table.labels.get(value) or _shown(table.types[column], value)
                lookup = Lookup(table.title, table.columns, written, column, shown, table.labels)
                steps[table.name, written, column] = lookup
            case Measured(length=length, path=tuple()):
                steps[WAY_ROUND] = Value(WAY_ROUND, Amount(length, LENGTH))
    return list(steps.values())


def goes_round_a_wall(finding: Finding) -> bool:
    return any(isinstance(step, Measured) and step.path for step in finding.trail)


def drawn(finding: Finding) -> Drawn:
    measured = [step for step in finding.trail if isinstance(step, Measured) and step.target]
    actual = bounds(finding.actual.value) if finding.actual else None
    judged = next((step for step in measured if not step.path and bounds(step.length) == actual), None)
    line = dimension_line(judged.origin, judged.target) if judged and judged.target else None
    return next((Drawn(line, step.path, step.length) for step in measured if step.path), Drawn(line))


def _shown(type: Type, value: Any) -> Sayable | str:
    if type.measure:
        return Amount(value, type.measure) if abs(bounds(value)[0]) < 1e300 or isinstance(value, Unknown) else NONE
    if isinstance(value, Unknown) or type.kind == "number":
        return UNKNOWN
    if type.item:
        return series(_shown(type.item, member.item) for member in value) if value else NONE
    if isinstance(value, bool):
        return YES if value else NO
    if isinstance(value, Rating):
        return value.written
    return type.choice.label(value) if type.choice and type.choice.words.get(value) else str(value)
