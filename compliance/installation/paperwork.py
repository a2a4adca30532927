"""Documents, dates, the people concerned and the inspector's decisions."""

from datetime import date as Date
from typing import Annotated

from compliance.documents.forms import Choice, Day, Prose
from compliance.documents.records import Record
from compliance.installation.fields import Claim, Flag, Id, Reference, When, Words, claim, fact, required

DOCUMENTS = Choice(
    {
        "project": "proyecto",
        "technical-report": "memoria técnica",
        "approved-plans": "planos aprobados",
        "authorisation": "autorización administrativa|authorization",
        "feasibility-permit": "permiso de factibilidad",
        "final-certificate": "certificado definitivo|certificado de instalación",
        "initial-inspection": "inspección inicial",
        "material-certificates": "certificados de materiales",
        "installer-certificate": "acreditación del instalador",
        "maintenance-contract": "contrato de mantenimiento",
        "maintenance-log": "libro de mantenimiento",
        "fire-safety-analysis": "análisis de seguridad contra incendios",
    }
)
OUTCOMES = Choice({"pass": "cumple", "fail": "no cumple", "waive": "eximir|exención|waived"})


class Records(Record):
    documents: tuple[Annotated[str, DOCUMENTS], ...] | None = fact("documents on file", "documentos disponibles")
    last_review: When = fact(
        "date of the last review, or of commissioning", "fecha de la última revisión, o de la puesta en servicio"
    )
    permit_issued: When = fact("date of the operating permit", "fecha del permiso de funcionamiento")
    leak_free: Flag = fact("a leak check found no leak", "se comprobó que no hay fugas")
    pipes_cleaned: Flag = fact(
        "the pipes were blown through before connection", "las tuberías se soplaron antes de conectarlas"
    )
    tested_before_use: Flag = fact(
        "the pipes were tested before being covered or given gas",
        "las tuberías se probaron antes de taparlas o de dar gas",
    )
    spare_outlets_capped: Flag = fact(
        "unused outlets are shut and capped", "las tomas sin uso están cerradas y taponadas"
    )
    maintenance_exempt: Claim = claim(
        "the owner is exempt from a maintenance contract", "el titular está eximido del contrato de mantenimiento"
    )


class Party(Record):
    name: Words = fact("name", "nombre o razón social")
    registration: Words = fact("tax or professional registration", "identificación fiscal o registro profesional")
    contact: Words = fact("address, telephone or e-mail", "dirección, teléfono o correo")

    @classmethod
    def spelled_out(cls, typed: object) -> object:
        return {"name": typed} if isinstance(typed, str) else typed


class Decision(Record):
    """`pass` and `fail` settle a finding left to judgement. `waive` excuses a finding that does not pass."""

    rule: Id = required("rule decided on", "regla sobre la que se decide")
    norm: Reference = fact("pack of that rule, where several have it", "norma de esa regla, si varias la tienen")
    subject: Reference = fact(
        "tank, pipe or other subject of the finding", "depósito, tramo u otro sujeto del hallazgo"
    )
    against: Reference = fact("feature that the finding is against", "elemento frente al que se mide")
    decision: Annotated[str, OUTCOMES] = required("decision", "decisión")
    reason: Annotated[str, Prose(blank=False)] = required("reason", "motivo")
    by: Annotated[str, Prose(blank=False)] = required("who decided", "quién decide")
    date: Annotated[Date, Day()] = required("date of the decision", "fecha de la decisión")
    expires: When = fact("last day on which the decision holds", "último día de vigencia de la decisión")
