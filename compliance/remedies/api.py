"""Adding remedies to the result of an audit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from shapely.errors import GEOSException

from compliance.audit.relocation import Relocation
from compliance.audit.result import Finding, Result
from compliance.problems import InputError
from compliance.remedies.extinguishers import extinguisher_advice
from compliance.remedies.piping import piping_advice
from compliance.remedies.stage import turns_on_position
from compliance.remedies.suggesting import relocate
from compliance.remedies.trials import Trials, findings_of
from compliance.rules.library import Norm

_MOST_TANKS = 6  # beyond these, moving one tank at a time is no way to lay out a plant
_WORK = 800  # tanks searched for, times the features that each must be set against


def with_remedies(result: Result, norms: Sequence[Norm]) -> Result:
    """`norms` are those that it was audited under. No status changes."""
    trials = Trials(result, norms)
    audits = tuple(
        replace(audit, findings=tuple(_advised(finding, norm, trials) for finding in audit.findings))
        for norm, audit in zip(norms, result.audits, strict=True)
    )
    return replace(result, audits=audits, relocations=tuple(_relocations(result, norms)))


def _advised(finding: Finding, norm: Norm, trials: Trials) -> Finding:
    if finding.status != "fail" or finding.decision:
        return finding
    return finding._replace(advice=(*extinguisher_advice(trials, norm, finding), *piping_advice(trials, norm, finding)))


def _relocations(result: Result, norms: Sequence[Norm]) -> Iterator[Relocation]:
    failures = [finding for _, finding in findings_of(result) if finding.status == "fail"]
    tanks = (entry.id for entry in result.installation.lists["tanks"])
    most = max(1, min(_MOST_TANKS, _WORK // (1 + len(result.installation.lists["features"]))))
    for tank in [tank for tank in tanks if any(turns_on_position(each, tank) for each in failures)][:most]:
        try:
            relocation = relocate(result, tank, norms)
        except (GEOSException, InputError):
            continue  # a plan too odd to search must not cost its owner the audit
        if relocation:
            yield relocation
