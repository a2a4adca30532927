"""The report for a terminal: the verdict, what fails, what is still to be found out, and counts."""

import textwrap
from collections.abc import Iterable, Iterator

import click

from compliance.audit.advice import remedies
from compliance.audit.result import Audit, Finding, Result
from compliance.language import Text, sentence
from compliance.report import relocations, wording
from compliance.report.options import Options

FAILURES = Text("Failures", "Incumplimientos")
WAIVERS = Text("Waived", "Exenciones")
JUDGEMENTS = Text("For the inspector's judgement", "A criterio del inspector")
UNDETERMINED = Text("Undetermined", "Sin determinar")
PASSES = Text("Passes", "Cumple")
COMPUTED = Text("Computed values", "Valores calculados")
AMENDMENTS = Text("Changes to the norm", "Cambios sobre la norma")
WARNINGS = Text("Warnings", "Avisos")
NOT_COVERED = Text("Not covered", "No se comprueba")
MORE = Text("and {count} more: see compliance checklist", "y {count} más: véase compliance checklist")
MORE_GAPS = Text("and {count} more: see --verbose", "y {count} más: véase --verbose")
UNCONFIRMED_PASSES = Text(
    "Passes that rest on an unconfirmed limit: {count}.", "Cumplen con un límite sin confirmar: {count}."
)
NEXT_DUE = Text("Next due: {date}, {what}.", "Próximo vencimiento: {date}, {what}.")

_COLOURS = {"fail": "red", "incomplete": "yellow", "pass": "green"}
_SCREENFUL = 8
_GAPS_SHOWN = 4


def render(result: Result, options: Options) -> bytes:
    return _joined(_Page(options).lines(result), options)


def in_brief(result: Result, options: Options) -> bytes:
    """The verdicts and warnings alone."""
    return _joined(_Page(options).head(result), options)


def _joined(lines: Iterable[str], options: Options) -> bytes:
    page = "".join(f"{line}\n" for line in lines)
    return (page if options.colour else click.unstyle(page)).encode()


class _Page:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.locale = options.locale
        self.say = options.locale.say

    def head(self, result: Result) -> Iterator[str]:
        yield click.style(
            " ".join(self.say(result.installation.description.name or wording.UNNAMED).split()), bold=True
        )
        for audit in result.audits:
            verdict = click.style(self.say(wording.verdict_of(audit)), fg=_COLOURS[audit.verdict], bold=True)
            yield f"{wording.name_of(audit, self.locale)}: {verdict}"
        if partial := wording.partial_note(result, self.locale):
            yield self._wrapped(partial)
        yield from self._section(WARNINGS, [self._wrapped(self.say(warning), "  ") for warning in result.warnings])

    def lines(self, result: Result) -> Iterator[str]:
        yield from self.head(result)
        for audit in result.audits:
            if len(result.audits) > 1:
                yield ""
                yield click.style(f"== {wording.name_of(audit, self.locale)} ==", bold=True)
            yield from self._audit(audit)
        advice = (words for each in result.relocations for words in relocations.paragraphs(each, self.locale))
        yield from self._section(relocations.HEADING, [self._wrapped(words, "  ") for words in advice])

    def _audit(self, audit: Audit) -> Iterator[str]:
        verbose = self.options.verbose

        def listed(status: str) -> list[str]:
            return [self._finding(finding) for finding in audit.findings if finding.status == status]

        yield from self._section(FAILURES, listed("fail"))
        yield from self._section(WAIVERS, listed("waived"))
        yield from self._section(JUDGEMENTS, [self._finding(each) for each in audit.findings if each.awaits_decision])
        needs = [f"{need.path}: {self.say(need.question)}" for need, _ in audit.needs]
        shown = needs if verbose else wording.first_few(needs, _SCREENFUL, self.locale, MORE)
        yield from self._section(wording.TO_FIND_OUT, [self._wrapped(need, "  ") for need in shown])
        amendments = [self._wrapped(wording.amendment_note(each, self.locale), "  ") for each in audit.amendments]
        yield from self._section(AMENDMENTS, amendments)
        if verbose:
            waiting = [each for each in audit.findings if each.status == "undetermined" and not each.awaits_decision]
            yield from self._section(UNDETERMINED, [self._finding(finding) for finding in waiting])
            yield from self._section(PASSES, listed("pass"))
            yield from self._section(COMPUTED, list(self._computed(audit)))
            reasons = (f"{self.say(each.what)}: {self.say(each.why)}" for each in audit.not_covered)
            yield from self._section(NOT_COVERED, [self._wrapped(reason, "  ") for reason in reasons])
        yield ""
        yield from self._summary(audit)

    def _summary(self, audit: Audit) -> Iterator[str]:
        counts = audit.counts
        yield (
            sentence(
                ", ".join(
                    f"{self.say(word)} {counts[status]}" for status, word in wording.STATUSES.items() if counts[status]
                )
            )
            + "."
        )
        passes = [finding for finding in audit.findings if finding.status == "pass"]
        notes = [] if counts.keys() - {"not-applicable"} else [self.say(wording.NOTHING_APPLIES)]
        if unconfirmed := sum(finding.evidence == "unconfirmed" for finding in passes):
            notes.append(self.say(UNCONFIRMED_PASSES(count=unconfirmed)))
        if dues := [(finding.due, self.say(finding.clause.title)) for finding in passes if finding.due]:
            notes.append(self.say(NEXT_DUE(date=min(dues)[0], what=min(dues)[1].rstrip("."))))
        if survey := wording.survey_note(audit):
            notes.append(self.say(survey))
        if audit.not_covered and not self.options.verbose:
            gaps = [self.say(each.what) for each in audit.not_covered]
            gaps = wording.first_few(gaps, _GAPS_SHOWN, self.locale, MORE_GAPS)
            notes.append(f"{self.say(NOT_COVERED)}: {'; '.join(gaps)}.")
        yield from (click.style(self._wrapped(note), dim=True) for note in notes)

    def _finding(self, finding: Finding) -> str:
        title = wording.headline(finding, self.locale)
        source = [finding.clause.citation, *wording.marks(finding), wording.severity_note(finding), finding.rule]
        details = [
            sentence(wording.measurement(finding, self.locale)),
            *remedies(finding, self.locale),
            wording.decision_note(finding, self.locale),
        ]
        return "\n".join(
            [
                click.style(self._wrapped(title, "  "), bold=True),
                *(self._wrapped(detail, "    ") for detail in details if detail),
                click.style(self._wrapped(" · ".join(self.say(part) for part in source if part), "    "), dim=True),
            ]
        )

    def _computed(self, audit: Audit) -> Iterator[str]:
        by_element: dict[str, list[str]] = {}
        for element, _, title, value in audit.computed:
            by_element.setdefault(element, []).append(f"{self.say(title)} {self.say(wording.computed_value(value))}")
        return (self._wrapped(f"{element}: {'; '.join(values)}", "  ") for element, values in by_element.items())

    def _section(self, heading: Text, entries: list[str]) -> list[str]:
        return ["", click.style(self.say(heading), underline=True), *entries] if entries else []

    def _wrapped(self, words: str, indent: str = "") -> str:
        return textwrap.fill(
            words, self.options.width, initial_indent=indent, subsequent_indent=indent + "  ", break_on_hyphens=False
        )
