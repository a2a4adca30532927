"""One rule against one installation."""

import math
from collections.abc import Iterator
from typing import Any, TypeAlias

from compliance.audit.facts.functions import Measured
from compliance.audit.result import Clause, Finding, Status, Zone
from compliance.audit.selecting import Selection, combinations
from compliance.language import Text
from compliance.quantities.amounts import Amount
from compliance.quantities.logic import COMPARISONS, all_of, any_of
from compliance.quantities.measures import NUMBER, Measure
from compliance.quantities.uncertain import JUDGEMENT, Needs, Number, Truth, Unknown, bounds, needs_of
from compliance.rules.pack import Limit, Rule
from compliance.rules.schema import least_sure
from compliance.rules.scope import CellRead, Scope, Unconfirmed, Worked
from compliance.rules.values import Other, Thing

_EXPOSURES = ("feature", "opening")


# Whether the rule is met; and where it has a limit, the actual value, the required one and the concession that set it.
Outcome: TypeAlias = tuple[Truth, Amount | None, Amount | None, Text | None]


class Judge:
    """A rule in one edition."""

    def __init__(self, rule: Rule, edition: str) -> None:
        self.rule = rule
        self.limit = rule.test if isinstance(rule.test, Limit) else None
        citation, test = rule.citations[edition], rule.test
        self.evidence = citation.evidence
        self.clause = Clause(
            id=rule.id,
            topic=rule.topic,
            title=rule.title,
            citation=citation.text,
            seen_in=citation.seen_in,
            severity=rule.severity,
            measured=test.measure.term.label if isinstance(test, Limit) else None,
            formula=(test.value if isinstance(test, Limit) else test).formula,
            fix=rule.fix,
        )
        self._selection = Selection(rule.each, rule.when)
        self._required = (test.value if isinstance(test, Limit) else test).term.run
        self._measure = _measure_of(test) if isinstance(test, Limit) else NUMBER
        self.not_applicable = Finding(self.clause, "not-applicable", self.evidence, changed_by=rule.changed_by)

    def findings(self, scope: Scope) -> list[Finding]:
        selection = self._selection
        found: list[Finding] = []
        if scope.selected.get(selection.key) == []:
            return found
        scope.allow_steps(self.rule.position)
        unlisted: set[object] = set()
        for subject in selection.subjects(scope):
            for things, applies in selection.around(subject, scope):
                for index, name in selection.names:
                    scope.bound[name] = things[index]
                scope.trail = subject.trail.copy()
                if subject.qualifies is not True:
                    applies = all_of((applies, subject.qualifies))
                if selection.of_the_rest and (applies := all_of((applies, selection.of_the_rest(scope)))) is False:
                    continue
                outcome = self._outcome(scope)
                if applies is not True and any(thing.id is None for thing in things):
                    # What is not even listed is worth one finding, and only if it could fail.
                    things = things[:1] if things[0].id is None else things
                    names = tuple(thing.id for thing in things)
                    if outcome[0] is True or names in unlisted:
                        continue
                    unlisted.add(names)
                found.append(self._finding(things, applies, outcome, scope.trail))
        return found

    def zones(self, scope: Scope) -> Iterator[tuple[Zone, float]]:
        """Found by asking the rule of a feature of which nothing is known. Each comes with its unrelaxed reach."""
        rule, limit = self.rule, self.limit
        if not (limit and limit.operator in (">=", ">") and rule.topic == "distance" and len(rule.each) > 1):
            return
        scope.allow_steps(rule.position)
        name, items = rule.each[-1]
        if items.term.type.item is None or items.term.type.item.name not in _EXPOSURES:
            return
        for things, exists in combinations(rule.each[:-1], scope):
            scope.bound[name] = Other(None, unlisted=(JUDGEMENT,))
            if exists is not True or (rule.when and rule.when.term.run(scope) is False):
                continue
            scope.trail = []
            _, _, required, _ = self._outcome(scope)
            origin = next((step.origin for step in scope.trail if isinstance(step, Measured)), None)
            if origin and required and (reach := _farthest(required.value)):
                yield Zone(self.clause, things[0].id or "", origin, reach), _farthest(limit.value.term.run(scope))

    def _outcome(self, scope: Scope) -> Outcome:
        if self.limit is None:
            return self._required(scope), None, None, None
        compare = COMPARISONS[self.limit.operator]
        actual, required = self.limit.measure.term.run(scope), self._required(scope)
        met, granted = compare(actual, required), None
        for title, when, limit, last_resort in self.limit.concessions:
            if (last_resort and met is True) or (holds := when.term.run(scope)) is False:
                continue
            relaxed = limit.term.run(scope)
            # It is shown unless it would ask more than a limit that already holds.
            if holds is True and compare(relaxed, required) is not True:
                required, granted = relaxed, title
            met = any_of((met, all_of((holds, compare(actual, relaxed)))))
        return met, _amount(actual, self._measure), _amount(required, self._measure), granted

    def _finding(self, things: tuple[Thing, ...], applies: Truth, outcome: Outcome, trail: list[Any]) -> Finding:
        met, actual, required, concession = outcome
        status: Status = "pass" if met is True else "fail" if met is False and applies is True else "undetermined"
        evidence, changed_by = self._standing(trail)
        return Finding(
            self.clause,
            status,
            evidence,
            things[0].id if things else None,
            things[-1].id if len(things) > 1 else None,
            actual,
            self.limit.operator if self.limit else None,
            required,
            _needs(applies, met, things) if status == "undetermined" else (),
            tuple(trail),
            concession,
            self.rule.changed_by or changed_by,
        )

    def _standing(self, trail: list[Any]) -> tuple[str, str | None]:
        """The weakest evidence that the rule went through, and a pack that changed any of it."""
        evidence, changed_by = self.evidence, None
        for step in trail:
            if type(step) is CellRead:
                for row in step.rows:
                    evidence = least_sure(evidence, row.evidence) if row.evidence else evidence
                changed_by = changed_by or step.table.changed_by
            elif type(step) is Unconfirmed:
                evidence = "unconfirmed"
            elif type(step) is Worked:
                changed_by = changed_by or step.changed_by
        # A confirmation is of the limit as it stood, not of a table or a definition that has been changed.
        return self.evidence if self.rule.confirmed and not changed_by else evidence, changed_by


def _measure_of(limit: Limit) -> Measure:
    measure = limit.measure.term.type.measure or NUMBER
    return limit.value.term.type.measure or NUMBER if measure is NUMBER else measure


def _needs(applies: Truth, met: Truth, things: tuple[Thing, ...]) -> Needs:
    """Of something that is not listed, the only question is whether it is there."""
    unlisted = (thing.unlisted for thing in things if thing.id is None)
    return next(filter(None, unlisted), None) or needs_of(applies, met) or (JUDGEMENT,)


def _amount(value: Number, measure: Measure) -> Amount | None:
    """The least of no numbers at all is infinite, and is nothing to print."""
    return Amount(value, measure) if isinstance(value, Unknown) or math.isfinite(value) else None


def _farthest(limit: Number) -> float:
    return max((bound for bound in bounds(limit) if math.isfinite(bound)), default=0.0)
