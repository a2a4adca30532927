"""Adding remedies to the result of an audit."""

from collections.abc import Sequence
from dataclasses import replace

from compliance.audit.result import Result
from compliance.remedies.suggesting import relocate, turns_on_position
from compliance.rules.library import Norm

_MOST_TANKS = 6  # beyond these, moving one tank at a time is no way to lay out a plant


def with_remedies(result: Result, norms: Sequence[Norm]) -> Result:
    """`norms` are those that it was audited under. No status changes."""
    failures = [finding for audit in result.audits for finding in audit.findings if finding.status == "fail"]
    tanks = [entry.id for entry in result.installation.lists["tanks"]]
    misplaced = [tank for tank in tanks if any(turns_on_position(finding, tank) for finding in failures)]
    relocations = (relocate(result, tank, norms) for tank in misplaced[:_MOST_TANKS])
    return replace(result, relocations=tuple(filter(None, relocations)))
