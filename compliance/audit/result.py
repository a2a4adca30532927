"""The result of an audit. Every status is settled here, so that a report only has to show it."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from compliance.audit.relocation import Relocation
from compliance.engineering.calculation import Calculation
from compliance.geometry.layout import Layout
from compliance.geometry.places import Place
from compliance.installation.loading import Installation
from compliance.installation.paperwork import Decision
from compliance.language import Sayable, Text
from compliance.problems import Problem
from compliance.quantities.amounts import Amount
from compliance.quantities.arithmetic import multiply, subtract
from compliance.quantities.measures import DATE, DAYS, TEMPERATURE
from compliance.quantities.uncertain import JUDGEMENT, Need, Needs, bounds
from compliance.quantities.units import DAY
from compliance.rules.pack import Amendment, Omission, Severity
from compliance.rules.schema import EVIDENCE, TOPICS
from compliance.rules.scope import Formula

__all__ = ["EVIDENCE", "TOPICS", "Amendment", "Audit", "Finding", "Formula", "Omission", "Result", "Status", "Verdict"]

Status = Literal["fail", "undetermined", "waived", "pass", "not-applicable"]
Verdict = Literal["fail", "incomplete", "pass"]
Value = TypeVar("Value")
WORST_FIRST: tuple[Status, ...] = ("fail", "undetermined", "waived", "pass", "not-applicable")


class Clause(NamedTuple):
    """What is the same in every finding of one rule."""

    id: str
    topic: str
    title: Text
    citation: Text
    seen_in: Text | None
    severity: Severity | None
    measured: Text | None  # the name of what is measured, where it has one
    formula: Formula  # the limit, or what is required
    fix: Text | None


class Finding(NamedTuple):
    clause: Clause
    status: Status
    evidence: str
    subject: str | None = None
    against: str | None = None
    actual: Amount | None = None
    operator: str | None = None
    required: Amount | None = None
    needs: Needs = ()
    trail: tuple[Any, ...] = ()  # see `working`
    concession: Text | None = None  # the one that set `required`
    changed_by: str | None = None  # a pack that altered the rule, or a table that it used
    deadline: date | None = None  # for putting a failure right
    decision: Decision | None = None
    advice: tuple[Sayable, ...] = ()  # remedies that took a fresh audit to find

    @property
    def rule(self) -> str:
        return self.clause.id

    @property
    def topic(self) -> str:
        return self.clause.topic

    @property
    def margin(self) -> Amount | None:
        """Room to spare; negative where the limit is not met."""
        if self.actual is None or self.required is None or self.actual.measure is TEMPERATURE:
            return None
        if self.actual.is_unknown or self.required.is_unknown:
            return None
        more, less = (self.actual, self.required) if self.operator in (">=", ">") else (self.required, self.actual)
        margin, measure = subtract(more.value, less.value), self.actual.measure
        if measure is DATE:
            margin, measure = multiply(margin, DAY), DAYS
        return Amount(margin, measure._replace(signed=True))

    @property
    def due(self) -> date | None:
        """The last day, where the rule is that something be done by then."""
        if self.required and self.required.measure is DATE and self.operator in ("<=", "<"):
            day = self.required.value
            return date.fromordinal(int(day)) if isinstance(day, float) and 1 <= day < 3e6 else None
        return None

    @property
    def next_date(self) -> date | None:
        """When something is next due, or was: a review, a retest, or putting a failure right."""
        return self.due or self.deadline

    @property
    def awaits_decision(self) -> bool:
        """Nothing but the inspector's judgement is wanting."""
        return self.status == "undetermined" and [need.path for need in self.needs] == [JUDGEMENT.path]

    @property
    def takes_judgement(self) -> bool:
        return any(need.path == JUDGEMENT.path for need in self.needs)


def leniency(finding: Finding) -> tuple[int, float]:
    """Least for the worst status, and within it for the narrowest margin."""
    return WORST_FIRST.index(finding.status), bounds(finding.margin.value)[0] if finding.margin else 0.0


class Computed(NamedTuple):
    element: str  # its id, or "installation"
    name: str
    title: Text
    value: Amount | str | bool


class Zone(NamedTuple):
    """The ground that one rule keeps clear round one place."""

    clause: Clause
    subject: str
    place: Place
    reach: float


class Deferred(Generic[Value]):
    """What only some reports show, worked out when first asked for."""

    def __init__(self, work: Callable[[], Value]) -> None:
        self._work = work

    @cached_property
    def value(self) -> Value:
        return self._work()

    def __getstate__(self) -> dict[str, Value]:
        """Compiled rules cannot go to another process, but what they give can."""
        return {"value": self.value}


@dataclass(frozen=True)
class Audit:
    norm: str
    edition: str
    title: Text
    findings: tuple[Finding, ...] = field(repr=False)
    not_covered: tuple[Omission, ...] = field(repr=False)
    amendments: tuple[Amendment, ...] = field(repr=False)
    sha256: str = field(repr=False)  # of the pack
    _by_pack: Deferred[tuple[Computed, ...]] = field(repr=False)
    _by_engineering: Deferred[tuple[Computed, ...]] = field(repr=False)
    _zones: Deferred[list[tuple[Zone, float]]] = field(repr=False)  # each with its unrelaxed reach

    @property
    def computed(self) -> tuple[Computed, ...]:
        return self._by_pack.value + self._by_engineering.value

    @property
    def computed_by_pack(self) -> tuple[Computed, ...]:
        return self._by_pack.value

    @property
    def zones(self) -> tuple[Zone, ...]:
        return tuple(zone for zone, _ in self._zones.value)

    @property
    def survey_radius(self) -> float | None:
        """The largest limit that applies."""
        return max((reach for _, reach in self._zones.value), default=None)

    @property
    def counts(self) -> Counter[Status]:
        return Counter(finding.status for finding in self.findings)

    @property
    def verdict(self) -> Verdict:
        statuses = {finding.status for finding in self.findings} - {"not-applicable"}
        if "fail" in statuses:
            return "fail"
        return "incomplete" if "undetermined" in statuses or not statuses else "pass"

    @property
    def needs(self) -> list[tuple[Need, list[Finding]]]:
        """Each fact still to be found out, with the findings that wait for it."""
        first: dict[str, Need] = {}
        waiting: dict[str, list[Finding]] = {}
        for finding in self.findings:
            for need in finding.needs if finding.status == "undetermined" else ():
                first.setdefault(need.path, need)
                waiting.setdefault(need.path, []).append(finding)
        return [(first[path], findings) for path, findings in waiting.items() if path != JUDGEMENT.path]


@dataclass(frozen=True)
class Result:
    installation: Installation = field(repr=False)
    audits: tuple[Audit, ...]
    topics: tuple[str, ...] | None  # where only some were audited
    layout: Layout = field(repr=False)
    _warnings: Deferred[tuple[Problem, ...]] = field(repr=False)
    _calculation: Deferred[Calculation] = field(repr=False)
    relocations: tuple[Relocation, ...] = field(default=(), repr=False)  # of the tanks that fail a distance rule

    @property
    def warnings(self) -> tuple[Problem, ...]:
        return self._warnings.value

    @property
    def calculation(self) -> Calculation:
        return self._calculation.value

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(audit.verdict for audit in self.audits)


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=("fail", "incomplete", "pass").index, default="incomplete")
