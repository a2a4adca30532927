"""The differences between two audits, as text and as JSON."""

import json
import textwrap
from collections.abc import Iterator

from compliance.language import Locale, Text
from compliance.paperwork.differences import Comparison, Difference, Kind
from compliance.paperwork.stored import StoredAudit
from compliance.report.options import Options
from compliance.report.wording import STATUSES, VERDICTS

FORMAT = 1

HEADINGS: dict[Kind, Text] = {
    "newly-failing": Text("Newly failing", "Nuevos incumplimientos"),
    "still-open": Text("Still open", "Siguen pendientes"),
    "newly-open": Text("Newly undetermined", "Nuevos sin determinar"),
    "not-rechecked": Text("Failed before, and not checked again", "No cumplían y no se han vuelto a comprobar"),
    "waived": Text("Waived", "Eximidos"),
    "fixed": Text("Fixed", "Corregidos"),
    "settled": Text("Undetermined before, and now settled", "Antes sin determinar y ya resueltos"),
}
NOT_AUDITED = Text("not audited", "sin auditar")
GONE = Text("no longer applies", "ya no aplica")
NOTHING = Text("Nothing is open, and nothing has changed.", "No hay nada pendiente ni ha cambiado nada.")
UNDETERMINED = Text("--verbose lists them.", "--verbose los enumera.")
AND_UNDETERMINED = Text("and {count} undetermined: see --verbose", "y {count} sin determinar: véase --verbose")

_SCREENFUL = 5


def as_text(comparisons: list[Comparison], options: Options) -> bytes:
    return "\n\n".join("\n".join(_lines(each, options)) for each in comparisons).encode(errors="replace") + b"\n"


def as_json(comparisons: list[Comparison], options: Options) -> bytes:
    def side(audit: StoredAudit | None) -> dict[str, str] | None:
        return {"edition": audit.edition, "verdict": audit.verdict} if audit else None

    audits = [
        {
            "norm": next(audit.norm for audit in (new, old) if audit),
            "old": side(old),
            "new": side(new),
            "differences": [
                {
                    "kind": each.kind,
                    **each.latest.model_dump(exclude={"status"}),
                    "old": each.old.status if each.old else None,
                    "new": each.new.status if each.new else None,
                }
                for each in differences
            ],
        }
        for old, new, differences in comparisons
    ]
    return (
        json.dumps({"format": FORMAT, "audits": audits}, ensure_ascii=False, indent=1).encode(errors="replace") + b"\n"
    )


def _lines(comparison: Comparison, options: Options) -> Iterator[str]:
    say, audits = options.locale.say, (comparison.old, comparison.new)
    norm = next(audit.norm for audit in audits if audit)
    editions = " → ".join(dict.fromkeys(audit.edition for audit in audits if audit))
    verdicts = " → ".join(say(VERDICTS[audit.verdict] if audit else NOT_AUDITED) for audit in audits)
    yield _printable(f"{norm} ({editions}): {verdicts}")
    for kind, heading in HEADINGS.items():
        if not (found := [each for each in comparison.differences if each.kind == kind]):
            continue
        yield f"\n{say(heading)} ({len(found)})"
        failures = [each for each in found if each.was_or_is("fail") or kind == "waived"]
        listed = found if options.verbose or len(found) - len(failures) <= _SCREENFUL else failures
        for each in listed:
            yield textwrap.fill(
                _entry(each, options.locale), options.width, initial_indent="  ", subsequent_indent="    "
            )
        if len(listed) < len(found):
            yield "  " + say((AND_UNDETERMINED if listed else UNDETERMINED)(count=len(found) - len(listed)))
    if not comparison.differences:
        yield say(NOTHING)


def _entry(difference: Difference, locale: Locale) -> str:
    kind, old, new = difference
    finding = difference.latest
    statuses = [STATUSES[side.status] for side in (old, new) if side]
    statuses += [GONE] if new is None and kind != "not-rechecked" else []
    parties = " → ".join(filter(None, (finding.subject, finding.against)))
    words = ": ".join(filter(None, (parties, finding.message or finding.rule)))
    return _printable(f"[{' → '.join(map(locale.say, dict.fromkeys(statuses)))}] {words}")


def _printable(words: str) -> str:
    """A stored result has not been through the loader, which keeps control codes out."""
    return "".join(char if char.isprintable() else " " for char in words)
