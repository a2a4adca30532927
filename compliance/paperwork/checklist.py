"""The checklist for a visit, for the terminal and for print."""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from compliance.audit.result import Audit, Finding, Result
from compliance.language import Locale, Sayable, Text, sentence
from compliance.paperwork.blanks import answer_blank, decision_blank
from compliance.paperwork.questions import Stop, judgements_of, walk_of
from compliance.report import wording
from compliance.report.options import Options

TITLE = Text("Checklist", "Lista de comprobación")
AT_LINE = Text("line {line}", "línea {line}")
UNDER = Text("under {key}:", "dentro de {key}:")
AT_THE_MARGIN = Text("at the left margin", "sin sangría")
JUDGEMENTS = Text("For the inspector's judgement, under decisions:", "A criterio del inspector, en decisions:")
NOTHING_LEFT = Text("Nothing is left to find out.", "No queda nada por averiguar.")
TOTAL = Text(
    "Questions: {count}. An answer can raise others, so make the list again after entering them.",
    "Preguntas: {count}. Una respuesta puede abrir otras; vuelva a generar la lista tras anotarlas.",
)
LABELS = {
    "answer": Text("Answer", "Respuesta"),
    "inspector": Text("Inspector", "Inspector"),
    "date": Text("Date of the visit", "Fecha de la visita"),
}

_REASONS_SHOWN = 4
_SURVEY = (("site", "survey"), ("site", "features"))


class Item(NamedTuple):
    question: str
    reasons: list[str]  # each rule that waits for it, with its limit
    blank: str


class Section(NamedTuple):
    title: str
    where: str
    items: list[Item]


class Checklist(NamedTuple):
    title: str
    notes: list[str]
    sections: list[Section]
    closing: str


def checklist_of(result: Result, locale: Locale) -> Checklist:
    say, several = locale.say, len(result.audits) > 1
    sections = [
        Section(say(stop.title), say(_where(stop)), list(_items(stop, locale, several))) for stop in walk_of(result)
    ]
    judgements = [
        Item(
            wording.headline(finding, locale),
            list(filter(None, (sentence(wording.measurement(finding, locale)), say(finding.clause.citation)))),
            decision_blank(audit.norm, finding, locale),
        )
        for audit, finding in judgements_of(result)
    ]
    sections += [Section(say(JUDGEMENTS), "", judgements)] if judgements else []
    widest = max(result.audits, key=lambda audit: audit.survey_radius or 0)
    notes = [
        ", ".join(wording.name_of(audit, locale) for audit in result.audits),
        wording.partial_note(result, locale),
        wording.survey_note(widest),
    ]
    count = sum(len(section.items) for section in sections)
    return Checklist(
        f"{say(TITLE)}: {say(result.installation.description.name or wording.UNNAMED)}",
        [say(note) for note in notes if note],
        sections,
        say(TOTAL(count=count) if count else NOTHING_LEFT),
    )


def as_text(result: Result, options: Options) -> bytes:
    return "".join(f"{line}\n" for line in _lines(checklist_of(result, options.locale), options.width)).encode()


def as_html(result: Result, options: Options) -> bytes:
    from compliance.report.pages import template

    labels = {name: options.locale.say(label) for name, label in LABELS.items()}
    checklist = checklist_of(result, options.locale)
    return template("checklist.html").render(checklist=checklist, labels=labels, locale=options.locale).encode()


def _lines(checklist: Checklist, width: int) -> Iterator[str]:
    def wrapped(words: str, indent: str) -> str:
        return textwrap.fill(words, width, initial_indent=indent, subsequent_indent=" " * 8, break_on_hyphens=False)

    yield from (wrapped(line, "") for line in (checklist.title, *checklist.notes))
    for title, where, items in checklist.sections:
        yield f"\n{title} ({where})" if where else f"\n{title}"
        for question, reasons, blank in items:
            yield wrapped(question, "  [ ] ")
            yield from (wrapped(reason, "      · ") for reason in reasons)
            yield f"      {blank}"
    yield f"\n{checklist.closing}"


def _where(stop: Stop) -> Sayable:
    if stop.line:
        return AT_LINE(line=stop.line)
    return UNDER(key=stop.keys[-1]) if stop.keys else AT_THE_MARGIN


def _items(stop: Stop, locale: Locale, name_norms: bool) -> Iterator[Item]:
    begun: set[str | int] = set()
    for question in stop.questions:
        asked = sentence(locale.say(question.need.question))
        reasons = [reason for reason in _reasons(question.waiting, locale, name_norms) if reason != asked]
        # Each rule that waits for the survey names something to look for, so none is left out.
        shown = reasons if question.need.keys in _SURVEY else wording.first_few(reasons, _REASONS_SHOWN, locale)
        yield Item(asked, shown, answer_blank(question, locale, continued=question.keys[0] in begun))
        begun.add(question.keys[0])


def _reasons(waiting: list[tuple[Audit, Finding]], locale: Locale, name_norms: bool) -> list[str]:
    reasons: dict[str, bool] = {}
    for audit, finding in waiting:
        figures = wording.figures(finding, locale) if finding.required and not finding.required.is_unknown else None
        reason = locale.say(finding.clause.title).rstrip(".") + (f": {figures.limit}" if figures else "")
        reasons[f"{reason} ({locale.say(audit.title)})" if name_norms else reason] = figures is None
    return sorted(reasons, key=reasons.__getitem__)  # those with a limit first
