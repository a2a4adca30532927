"""One file's outcome, small and plain enough to pass between processes."""

from datetime import date
from typing import NamedTuple

from compliance.audit.result import Audit, Result, Verdict, worst_verdict
from compliance.language import Locale
from compliance.report import wording


class Open(NamedTuple):
    """A finding that fails or is undetermined."""

    rule: str
    title: str
    parties: str
    message: str  # empty unless it was asked for


class NormSummary(NamedTuple):
    norm: str
    edition: str
    verdict: Verdict
    failed: int
    undetermined: int
    waived: int
    passed: int
    next_due: date | None
    next_due_for: str
    failures: tuple[Open, ...]
    unsettled: tuple[Open, ...] = ()  # only if they were asked for


class Summary(NamedTuple):
    path: str
    name: str = ""
    audits: tuple[NormSummary, ...] = ()
    error: str = ""  # why the file could not be audited, or its report not written
    partial: bool = False
    warnings: tuple[str, ...] = ()
    json: str = ""  # the whole result on one line, if it was asked for
    report: str = ""  # where its report was written

    @property
    def verdict(self) -> Verdict | None:
        return None if self.error else worst_verdict(audit.verdict for audit in self.audits)


def summarised(path: str, result: Result, locale: Locale, messages: bool) -> Summary:
    return Summary(
        path,
        result.installation.description.name or "",
        tuple(_of_audit(audit, locale, messages) for audit in result.audits),
        partial=result.topics is not None,
        warnings=tuple(map(locale.say, result.warnings)),
    )


def _of_audit(audit: Audit, locale: Locale, messages: bool) -> NormSummary:
    def listed(status: str) -> tuple[Open, ...]:
        return tuple(
            Open(
                each.rule,
                locale.say(each.clause.title),
                wording.parties(each),
                wording.message(each, locale) if messages else "",
            )
            for each in audit.findings
            if each.status == status
        )

    counts = audit.counts
    dues = ((due, locale.say(finding.clause.title)) for finding in audit.findings if (due := finding.next_date))
    due, what = min(dues, default=(None, ""))
    return NormSummary(
        audit.norm,
        audit.edition,
        audit.verdict,
        *(counts["fail"], counts["undetermined"], counts["waived"], counts["pass"]),
        *(due, what),
        listed("fail"),
        listed("undetermined") if messages else (),
    )
