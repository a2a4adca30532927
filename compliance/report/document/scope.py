"""What the verdict rests on, and what it does not cover."""

from collections.abc import Iterator

from compliance.audit.result import Audit, Result
from compliance.language import Locale, Text, sentence
from compliance.report import wording
from compliance.report.document.blocks import Block, Bullets, Words

TITLE = Text("Scope of the audit", "Alcance de la auditoría")

_BASIS = Text(
    "The findings rest on the facts declared in the installation file. What the file omits is taken as unknown, "
    "never as compliant. Distances are measured in plan.",
    "Las comprobaciones se basan en los datos declarados en el archivo de la instalación. Lo que el archivo omite se "
    "tiene por desconocido, nunca por conforme. Las distancias se miden en planta.",
)
_UNCONFIRMED = Text(
    "A limit marked as unconfirmed was not read in the norm or in a source that quotes it. Check it before signing.",
    "Un límite marcado como sin confirmar no se ha leído en la norma ni en una fuente que la reproduzca. "
    "Compruébelo antes de firmar.",
)
_AMENDMENTS = Text("Changes that other packs make to the norm:", "Cambios que otros reglamentos hacen en la norma:")
_NOT_COVERED = Text("Not checked:", "No se comprueba:")
_NOT_APPLICABLE = Text(
    "Rules that do not apply to this installation: {count}. The JSON result lists them.",
    "Reglas que no aplican a esta instalación: {count}. El resultado en JSON las enumera.",
)


def scope(result: Result, locale: Locale) -> Iterator[Block]:
    yield Words(_BASIS.say(locale))
    if any(unconfirmed(audit) for audit in result.audits):
        yield Words(_UNCONFIRMED.say(locale))
    for audit in result.audits:
        if blocks := list(_of_norm(audit, locale)):
            yield Words(wording.name_of(audit, locale), "heading")
            yield from blocks


def unconfirmed(audit: Audit) -> int:
    return sum(each.evidence == "unconfirmed" and each.status != "not-applicable" for each in audit.findings)


def _of_norm(audit: Audit, locale: Locale) -> Iterator[Block]:
    if survey := wording.survey_note(audit):
        yield Words(survey.say(locale))
    if audit.amendments:
        yield Words(_AMENDMENTS.say(locale))
        yield Bullets(tuple(wording.amendment_note(each, locale) for each in audit.amendments))
    if audit.not_covered:
        yield Words(_NOT_COVERED.say(locale))
        reasons = (f"{each.what.say(locale).rstrip('.')}. {each.why.say(locale)}" for each in audit.not_covered)
        yield Bullets(tuple(map(sentence, reasons)), small=True)
    if count := audit.counts["not-applicable"]:
        yield Words(_NOT_APPLICABLE(count=count).say(locale), "note")
