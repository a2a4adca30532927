"""Whose installation it is, who signs for it, and what the report was made from."""

from collections.abc import Iterator
from pathlib import PurePath

from compliance.audit.result import Result
from compliance.installation.design import GASES
from compliance.installation.loading import Installation
from compliance.installation.model import USES
from compliance.installation.paperwork import Party
from compliance.installation.storage import PLACEMENTS
from compliance.language import Locale, Text, sentence
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import ELEVATION, MASS, VOLUME
from compliance.report import wording
from compliance.report.document.blocks import Block, Cell, Pairs, Words
from compliance.version import __version__

TITLE = Text("The installation", "Datos de la instalación")
SIGNATURES = Text("Signatures", "Firmas")
PROVENANCE = Text("How to reproduce this report", "Cómo reproducir este informe")
TOOL = f"lpg-compliance {__version__}"

_ADDRESS, _USE, _STORAGE = Text("Address", "Dirección"), Text("Use", "Uso"), Text("Storage", "Almacenamiento")
_DATE, _INSTALLED = Text("Date of the audit", "Fecha de la auditoría"), Text("Installed", "Fecha de instalación")
_GAS, _ALTITUDE, _CRS = Text("Gas", "Gas"), Text("Altitude", "Altitud"), Text("Coordinates", "Coordenadas")
_OWNER, _INSPECTOR = Text("Owner", "Titular"), Text("Inspector", "Inspector")
_INSTALLER = Text("Installer", "Empresa instaladora")
_CYLINDERS = Text("cylinders, {count} × {mass}", "botellas, {count} × {mass}")
_WITH_SPARES = Text("{connected} connected and {spare} spare", "{connected} en servicio y {spare} de reserva")
_SIGN_HERE = Text("Signature and date", "Firma y fecha")
_PROGRAM = Text("Program", "Programa")
_SAME = Text(
    "The same version of the program, given files with these SHA-256 hashes, makes the same report.",
    "La misma versión del programa, con archivos que tengan estas huellas SHA-256, produce el mismo informe.",
)
_MOST_STORAGE = 8


def particulars(installation: Installation, locale: Locale) -> list[Block]:
    site = installation.description
    storage = list(_storage(installation, locale))
    storage[_MOST_STORAGE:] = [f"… ({len(storage)})"] * (len(storage) > _MOST_STORAGE)
    facts = {
        _ADDRESS: site.address,
        _DATE: site.date,
        _USE: site.use and sentence(locale.say(USES.label(site.use))),
        _INSTALLED: site.installed,
        _STORAGE: "\n".join(storage),
        _GAS: site.gas and site.gas.name and _gas(site.gas.name, locale),
        _ALTITUDE: site.altitude is not None and Amount(site.altitude, ELEVATION),
        _CRS: site.crs,
    }
    items = [(label.say(locale), _party(party)) for label, party in _parties(installation) if party]
    items += [(label.say(locale), Cell(locale.say(fact))) for label, fact in facts.items() if fact]
    return [Pairs(tuple(items))] if items else []


def signatures(result: Result, locale: Locale) -> list[Block]:
    """With the verdict again, so that the page that is signed says what is signed."""
    verdicts = (
        f"{wording.name_of(audit, locale)}: {wording.verdict_of(audit).say(locale)}." for audit in result.audits
    )
    outcome = " ".join((*verdicts, wording.partial_note(result, locale) or "")).strip()
    boxes = (
        (f"{label.say(locale)} · {_SIGN_HERE.say(locale).lower()}", _party(party, contact=False) if party else Cell())
        for label, party in reversed(_parties(result.installation))
    )
    return [Words(outcome), Pairs(tuple(boxes), "signatures")]


def provenance(result: Result, locale: Locale) -> list[Block]:
    installation = result.installation
    items = [(_PROGRAM.say(locale), TOOL), (PurePath(installation.document.name).name, installation.sha256)]
    items += [(f"{audit.norm}:{audit.edition}", audit.sha256) for audit in result.audits]
    return [Words(_SAME.say(locale), "note"), Pairs(tuple((name, Cell(value)) for name, value in items), "hashes")]


def _parties(installation: Installation) -> list[tuple[Text, Party | None]]:
    site = installation.description
    return [(_OWNER, site.owner), (_INSTALLER, site.installer), (_INSPECTOR, site.inspector)]


def _party(party: Party, contact: bool = True) -> Cell:
    return Cell(party.name or "", tuple(filter(None, (party.registration, party.contact if contact else None))))


def _gas(name: str, locale: Locale) -> str:
    return sentence(GASES.label(name).say(locale).replace("lpg 70 30", "LPG 70-30"))


def _storage(installation: Installation, locale: Locale) -> Iterator[str]:
    for name, tank, *_ in installation.lists["tanks"]:
        facts = tank.volume and Amount(tank.volume, VOLUME), tank.placement and PLACEMENTS.label(tank.placement)
        yield f"{name}: {', '.join(locale.say(fact) for fact in facts if fact)}".removesuffix(": ")
    for name, group, *_ in installation.lists["cylinders"]:
        if group.count and group.mass:
            words = _CYLINDERS(count=group.count, mass=Amount(group.mass, MASS))
            yield f"{name}: {(_WITH_SPARES(connected=words, spare=group.spare) if group.spare else words).say(locale)}"
        else:
            yield name
