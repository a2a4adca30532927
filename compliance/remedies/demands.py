"""What the distance rules demand of one tank's position, found by running them and watching what they measure.

Most ask for a clearance between a part of the tank and something fixed. A rule of any other form is kept whole.
"""

import ast
import math
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any, NamedTuple

from compliance.audit.auditing import judges
from compliance.audit.facts.functions import Consulted, Measured
from compliance.audit.judging import Judge
from compliance.audit.selecting import combinations
from compliance.geometry.places import Place
from compliance.geometry.shapes import Point
from compliance.quantities.arithmetic import least
from compliance.quantities.logic import all_of
from compliance.quantities.uncertain import Truth, bounds
from compliance.remedies.stage import Stage, Step, places_in, steps_about
from compliance.rules.compiler import Expression
from compliance.rules.library import Norm
from compliance.rules.pack import Limit


class Reach(NamedTuple):
    """The two differ where it is not known whether the rule applies, or what its limit is."""

    to_pass: float
    not_to_fail: float


class Clearance(NamedTuple):
    norm: Norm
    judge: Judge
    bound: dict[str, Any]  # the things that the rule's names stand for
    exists: Truth
    pairs: tuple[tuple[str, Place], ...]  # a part of the tank, and what it must keep clear of
    least: Reach  # wherever the tank stands
    most: Reach | None  # None where the limit itself changes from place to place
    landmarks: tuple[Place, ...]  # what, besides, makes the reach change
    asked: dict[Point, tuple[Reach, list[Step]]]  # the answers so far


class WholeRule(NamedTuple):
    norm: Norm
    judge: Judge
    landmarks: tuple[Place, ...]
    settled: frozenset[tuple[str | None, str | None]] = frozenset()  # the subjects and againsts that need no asking


def demands_on(stage: Stage, norms: Sequence[Norm], probes: Sequence[Point]) -> Iterator[Clearance | WholeRule]:
    """The probes are a few places on the tank's land."""
    for norm in norms:
        for judge in judges(norm):
            if judge.rule.topic == "distance":
                yield from _of_rule(stage, norm, judge, probes)


def reach_at(stage: Stage, clearance: Clearance, center: Point) -> tuple[Reach, list[Step]]:
    """With the steps by which the tank's position decided it."""
    if center not in clearance.asked:
        stage.stand(center)
        asking = _Asking(stage, clearance.norm, clearance.judge, clearance.bound)
        clearance.asked[center] = asking.reach(clearance.exists), asking.steps
    return clearance.asked[center]


def _of_rule(stage: Stage, norm: Norm, judge: Judge, probes: Sequence[Point]) -> list[Clearance | WholeRule]:
    stage.stand(probes[0])
    scope = stage.scope(norm, judge.rule)
    names = [name for name, _ in judge.rule.each]
    choices = [
        (dict(zip(names, things, strict=True)), exists) for things, exists in combinations(judge.rule.each, scope)
    ]
    if chosen_by_position := _moving(stage, scope.trail):
        return [WholeRule(norm, judge, _fixed(stage, chosen_by_position))]
    demands: list[Clearance | WholeRule] = []
    landmarks: list[Place] = []
    settled = set()
    for bound, exists in choices:
        if any(thing.id is None for thing in bound.values()):
            continue  # what is not even listed is nowhere on the plan
        stage.stand(probes[0])
        asking = _Asking(stage, norm, judge, bound)
        if asking.applies(exists) is False and not asking.steps:
            continue
        if clearance := asking.clearance(exists, probes):
            demands += [clearance] if clearance.pairs else []
            ids = [thing.id for thing in bound.values()]
            settled.add((ids[0] if ids else None, ids[-1] if len(ids) > 1 else None))
        else:
            landmarks += _fixed(stage, asking.steps)
    return [*demands, WholeRule(norm, judge, tuple(landmarks), frozenset(settled))] if landmarks else demands


class _Asking:
    """One rule about one choice of things. `steps` gathers whatever depended on where the tank stands."""

    def __init__(self, stage: Stage, norm: Norm, judge: Judge, bound: dict[str, Any]) -> None:
        self.stage, self.norm, self.judge, self.bound = stage, norm, judge, bound
        self.steps: list[Step] = []

    def run(self, expression: Expression, part: ast.expr | None = None) -> tuple[Any, list[Step]]:
        scope = self.stage.scope(self.norm, self.judge.rule)
        scope.bound = dict(self.bound)
        value = (expression.terms[part] if part else expression.term).run(scope)
        steps = _moving(self.stage, scope.trail)
        self.steps += steps
        return value, steps

    def applies(self, exists: Truth) -> Truth:
        when = self.judge.rule.when
        return all_of((exists, self.run(when)[0])) if when else exists

    def reach(self, exists: Truth) -> Reach:
        limit, applies = self.judge.limit, self.applies(exists)
        assert limit
        if applies is False:
            return Reach(0.0, 0.0)
        low, high = bounds(self.run(limit.value)[0])
        for concession in limit.concessions:
            if (holds := self.run(concession.when)[0]) is not False:
                relaxed_low, relaxed_high = bounds(self.run(concession.limit)[0])
                low, high = min(low, relaxed_low), min(high, relaxed_high) if holds is True else high
        return _reach(low if applies is True else 0.0, high)

    def clearance(self, exists: Truth, probes: Sequence[Point]) -> Clearance | None:
        """None where the rule has another form. It is still run, so that `steps` tells whether position matters."""
        test = self.judge.rule.test
        varies_in_scope = bool(self.steps)
        if not isinstance(test, Limit):
            self.run(test)
            return None
        if test.operator not in (">=", ">"):
            for expression in (
                test.measure,
                test.value,
                *chain(*((each.when, each.limit) for each in test.concessions)),
            ):
                self.run(expression)
            return None
        reach = self.reach(exists)
        least, most = self._extremes(test, exists, varies_in_scope) if self.steps else (reach, reach)
        landmarks = _fixed(self.stage, self.steps)
        pairs = self._pairs(test.measure, probes)
        if pairs is None:
            return None
        # Another's distance, whose limit this tank can raise, matters unless it is beyond the highest.
        if landmarks and not pairs and not (most and bounds(self.run(test.measure)[0])[0] > most.to_pass):
            return None
        return Clearance(self.norm, self.judge, self.bound, exists, pairs, least, most, landmarks, {})

    def _extremes(self, limit: Limit, exists: Truth, varies_in_scope: bool) -> tuple[Reach, Reach | None]:
        """The least and the most that it can ask anywhere."""
        limits = self._branches(limit.value, limit.value.syntax.tree)
        relaxed = [self._branches(each.limit, each.limit.syntax.tree) for each in limit.concessions]
        most = _reach(*map(max, zip(*limits, strict=True))) if limits else None
        if not (limits and all(relaxed)) or varies_in_scope:
            return Reach(0.0, 0.0), most
        low, high = map(min, zip(*limits, *chain(*relaxed), strict=True))
        if self.applies(exists) is True:
            return _reach(low, high), most
        return _reach(0.0, high), most and most._replace(not_to_fail=0.0)

    def _branches(self, expression: Expression, node: ast.expr) -> list[tuple[float, float]]:
        """The bounds of each value that it can take. Empty if they cannot be listed."""
        value, steps = self.run(expression, node)
        if not steps:
            return [bounds(value)]
        if not isinstance(node, ast.IfExp):
            return []
        either, other = (self._branches(expression, branch) for branch in (node.body, node.orelse))
        return either + other if either and other else []

    def _pairs(self, measure: Expression, probes: Sequence[Point]) -> tuple[tuple[str, Place], ...] | None:
        """None unless what is measured is, at every probe, the least of the same distances."""
        found = set()
        for probe in probes:
            self.stage.stand(probe)
            value, steps = self.run(measure)
            if not steps:
                return ()
            lengths = [step.length for step in steps if isinstance(step, Measured) and step.path is None]
            if len(lengths) < len(steps) or bounds(least(lengths))[1] != bounds(value)[1]:
                return None
            ends = (sorted(places_in(step), key=lambda place: place.name not in self.stage.names) for step in steps)
            found.add(tuple((part.name, target) for part, target in ends))
        return found.pop() if len(found) == 1 else None


def _reach(low: float, high: float) -> Reach:
    """Where the limit has no bound, no place is sure to pass, and it is enough not to fail."""
    low = max(low, 0.0) if math.isfinite(low) else 0.0
    return Reach(max(high, low) if math.isfinite(high) else low, low)


def _moving(stage: Stage, trail: list[Any]) -> list[Step]:
    """Leaves out whether the tank is inside its plot, as it is tried nowhere else."""
    return [step for step in steps_about(stage.names, trail) if not _about_the_plot(stage, step)]


def _about_the_plot(stage: Stage, step: Step) -> bool:
    edge = step.enclosure.outer if isinstance(step, Consulted) and step.enclosure else None
    return edge is not None and edge.land is not None and stage.tank.record.placement != "rooftop"


def _fixed(stage: Stage, steps: list[Step]) -> tuple[Place, ...]:
    return tuple(dict.fromkeys(place for step in steps for place in places_in(step) if place.name not in stage.names))
