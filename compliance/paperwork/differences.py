"""What changed between two audits of one installation."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from compliance.audit.result import WORST_FIRST, Status
from compliance.paperwork.stored import StoredAudit, StoredFinding, StoredResult

Kind = Literal["newly-failing", "still-open", "newly-open", "not-rechecked", "waived", "fixed", "settled"]
_OPEN = ("fail", "undetermined")


class Difference(NamedTuple):
    kind: Kind
    old: StoredFinding | None
    new: StoredFinding | None

    @property
    def latest(self) -> StoredFinding:
        finding = self.new or self.old
        assert finding
        return finding

    def was_or_is(self, status: Status) -> bool:
        return any(finding.status == status for finding in (self.old, self.new) if finding)


class Comparison(NamedTuple):
    """Under one norm. One of the two audits is None if it was not made."""

    old: StoredAudit | None
    new: StoredAudit | None
    differences: list[Difference]


def compare(old: StoredResult, new: StoredResult) -> list[Comparison]:
    return [
        Comparison(before, after, list(_differences(before, after, new.topics)))
        for before, after in _paired(old.audits, new.audits)
    ]


def _paired(old: list[StoredAudit], new: list[StoredAudit]) -> Iterator[tuple[StoredAudit | None, StoredAudit | None]]:
    """By norm and edition; what is left, by norm alone."""
    same_edition = {(audit.norm, audit.edition): audit for audit in old}
    wanted = {(audit.norm, audit.edition) for audit in new}
    left = [audit for audit in old if (audit.norm, audit.edition) not in wanted]
    for after in new:
        before = same_edition.get((after.norm, after.edition))
        if before is None and (before := next((audit for audit in left if audit.norm == after.norm), None)):
            left.remove(before)
        yield before, after
    yield from ((before, None) for before in left)


def _differences(old: StoredAudit | None, new: StoredAudit | None, topics: list[str] | None) -> Iterator[Difference]:
    before, after = (_by_case(audit.findings if audit else ()) for audit in (old, new))
    for case, finding in after.items():
        if kind := _kind(before.get(case), finding):
            yield Difference(kind, before.get(case), finding)

    unsettled = {(finding.rule, finding.subject) for finding in after.values() if finding.status == "undetermined"}
    for case, finding in before.items():
        if case in after or finding.status not in _OPEN:
            continue
        # A failure is not fixed by leaving its topic out, or by deleting the feature from an unfinished survey.
        skipped = new is None or (topics is not None and finding.topic not in topics)
        if skipped or not unsettled.isdisjoint({(finding.rule, finding.subject), (finding.rule, None)}):
            if finding.status == "fail":
                yield Difference("not-rechecked", finding, None)
        else:
            yield Difference("fixed" if finding.status == "fail" else "settled", finding, None)


def _kind(old: StoredFinding | None, new: StoredFinding) -> Kind | None:
    was = old.status if old else None
    match new.status:
        case "fail":
            return "still-open" if was == "fail" else "newly-failing"
        case "undetermined":
            return "still-open" if was in _OPEN else "newly-open"
        case "waived":
            return "waived"
    return "fixed" if was in ("fail", "waived") else "settled" if was == "undetermined" else None


def _by_case(findings: Iterable[StoredFinding]) -> dict[tuple[str, str | None, str | None], StoredFinding]:
    cases: dict[tuple[str, str | None, str | None], StoredFinding] = {}
    for finding in findings:
        case = finding.rule, finding.subject, finding.against
        cases[case] = min(cases.get(case, finding), finding, key=lambda each: WORST_FIRST.index(each.status))
    return cases
