"""Trying a change to the installation, to see what a fresh audit makes of it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.audit.auditing import audit
from compliance.audit.relocation import Outstanding
from compliance.audit.result import Finding, Result
from compliance.installation.loading import Installation
from compliance.problems import InputError
from compliance.remedies.edits import Edit, edited
from compliance.rules.library import Norm

_WORK = 4000  # audits times elements: a house gets every trial that it needs, a block of flats a few


class Effects(NamedTuple):
    """Findings whose status a change has worsened, or that it has brought about."""

    failing: tuple[Outstanding, ...]
    undetermined: tuple[Outstanding, ...]


class Trials:
    def __init__(self, result: Result, norms: Sequence[Norm]) -> None:
        self.installation = result.installation
        self._result, self._norms = result, tuple(norms)
        self._left = _WORK // max(1, sum(map(len, self.installation.lists.values())))
        self._changed: dict[str, Installation | None] = {}
        self._audits: dict[object, Result] = {}

    def cures(self, edits: Sequence[Edit], norm: Norm, finding: Finding) -> bool:
        """It then passes, or its rule no longer applies."""
        after = self._audit(edits, (norm,), (finding.topic,))
        return after is not None and all(
            each.status == "pass" for each in after.audits[0].findings if _names(each) == _names(finding)
        )

    def left_open(self, edits: Sequence[Edit]) -> tuple[Outstanding, ...] | None:
        """What the change leaves undetermined under all the norms; None if it makes anything fail."""
        after = self._audit(edits, self._norms, self._result.topics)
        found = after and effects(self._result, after)
        return found.undetermined if found and not found.failing else None

    def _audit(self, edits: Sequence[Edit], norms: tuple[Norm, ...], topics: tuple[str, ...] | None) -> Result | None:
        change = repr(edits)
        if (change, norms, topics) not in self._audits and self._left > 0:
            self._left -= 1
            if change not in self._changed:
                try:
                    self._changed[change] = edited(self.installation, edits)
                except InputError:
                    self._changed[change] = None
            if changed := self._changed[change]:
                self._audits[change, norms, topics] = audit(changed, norms, topics)
        return self._audits.get((change, norms, topics))


def effects(before: Result, after: Result) -> Effects:
    earlier = {(norm, *_names(finding), finding.status) for norm, finding in findings_of(before)}
    new = [
        each for each in findings_of(after) if (each.norm, *_names(each.finding), each.finding.status) not in earlier
    ]
    return Effects(
        *(tuple(each for each in new if each.finding.status == status) for status in ("fail", "undetermined"))
    )


def findings_of(result: Result) -> Iterator[Outstanding]:
    return (Outstanding(each.norm, finding) for each in result.audits for finding in each.findings)


def _names(finding: Finding) -> tuple[str | None, ...]:
    return finding.rule, finding.subject, finding.against
