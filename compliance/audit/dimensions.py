"""The distances that are worth a dimension line: those that fail, are waived or rely on a wall, and the tightest."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from compliance.audit.result import WORST_FIRST, Finding, Result
from compliance.audit.working import drawn, goes_round_a_wall
from compliance.geometry.shapes import Point
from compliance.quantities.uncertain import Number, bounds

_TIGHTEST = 4
_ROOMY = 1.5  # a margin of this many times the limit is drawn only for want of anything tighter
_MOST = 30  # more would hide the plan, and the table of anomalies has them all


class Dimension(NamedTuple):
    points: tuple[Point, ...]  # more than two where it goes round a wall
    finding: Finding  # the worst of those that measured this line
    keys: tuple[str, ...]  # of them all
    anomaly: int | None  # the number of that finding, if it fails
    detour: Number | None = None  # the length of a way round, where it is not what the finding compares


def finding_key(audit: int, finding: int) -> str:
    """`0-12` is `audits[0].findings[12]`, also in the JSON result."""
    return f"{audit}-{finding}"


def anomaly_numbers(result: Result) -> dict[str, int]:
    """By their keys. Failures are numbered through the whole report, so that a plan or a letter can refer to them."""
    failures = (
        finding_key(number, index)
        for number, audit in enumerate(result.audits)
        for index, finding in enumerate(audit.findings)
        if finding.status == "fail"
    )
    return {key: number for number, key in enumerate(failures, 1)}


def dimensions_of(result: Result, audits: Iterable[int]) -> list[Dimension]:
    distances = [
        (finding, finding_key(number, index))
        for number in audits
        for index, finding in enumerate(result.audits[number].findings)
        if finding.topic == "distance" and finding.subject and finding.status != "not-applicable"
    ]
    by_line: dict[tuple[Point, ...], Dimension] = {}
    for each in _worth_drawing(sorted(distances, key=lambda pair: urgency(pair[0])), anomaly_numbers(result)):
        first = by_line.get(each.points)
        by_line[each.points] = first._replace(keys=first.keys + each.keys) if first else each
        if len(by_line) >= _MOST:
            break
    return list(by_line.values())


def _worth_drawing(distances: Iterable[tuple[Finding, str]], numbers: dict[str, int]) -> Iterator[Dimension]:
    pairs: set[frozenset[str | None]] = set()
    spare = _TIGHTEST
    for finding, key in distances:
        pair = frozenset((finding.subject, finding.against))
        shielded = finding.status == "pass" and finding.concession is not None and goes_round_a_wall(finding)
        optional = finding.status not in ("fail", "waived") and not shielded
        roomy = bool(pairs) and urgency(finding)[1] > _ROOMY
        if optional and (roomy or not spare or pair in pairs or not finding.margin):
            continue
        line, way_round, length = drawn(finding)
        if line or way_round:
            pairs.add(pair)
            spare -= optional
        if line:
            yield Dimension(line, finding, (key,), numbers.get(key))
        if way_round:
            judged = finding.actual is not None and bounds(finding.actual.value) == bounds(length)
            yield Dimension(way_round, finding, (key,), numbers.get(key), None if judged else length)


def urgency(finding: Finding) -> tuple[int, float]:
    """Within a status, the least margin for its limit comes first."""
    limit = bounds(finding.required.value)[0] if finding.required else 0.0
    slack = bounds(finding.margin.value)[0] / limit if finding.margin and limit > 0 else math.inf
    return WORST_FIRST.index(finding.status), slack
