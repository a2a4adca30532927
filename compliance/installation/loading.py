"""Reading an installation file."""

import hashlib
import re
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

from compliance.documents import limits
from compliance.documents.decoding import decode, read_bytes
from compliance.documents.document import Document
from compliance.documents.forms import Choice
from compliance.documents.parsing import parse_yaml
from compliance.documents.records import refuse, validate_what_is_sound
from compliance.installation.entries import NETWORK_LISTS, Entry, all_entries
from compliance.installation.model import FORMAT, LANGUAGES, UNIT_SYSTEMS, Description
from compliance.installation.plausibility import doubts_about, texts_cut_short
from compliance.installation.references import faults_in
from compliance.language import Language, Text, UnitSystem
from compliance.problems import InputError, Misread, Problem

NEWER_FORMAT = Text(
    "This file is in format {found}, and this version reads up to format {known}. Update lpg-compliance.",
    "Este archivo usa el formato {found}, y esta versión lee hasta el {known}. Actualice lpg-compliance.",
)
TOO_MANY_COPIES = Text(
    "With its layout copied into each dwelling, the installation has more than {limit} elements. Split it.",
    "Con su vivienda tipo copiada en cada vivienda, la instalación tiene más de {limit} elementos. Divídala.",
)


@dataclass(frozen=True)
class Installation:
    """A valid installation, and the file that it came from."""

    description: Description = field(repr=False)
    lists: dict[str, list[Entry]] = field(repr=False)
    document: Document = field(repr=False)
    warnings: tuple[Problem, ...] = ()
    sha256: str = ""  # of the file's bytes
    folder: Path | None = None  # photographs are read only from here


def load_installation(path: Path) -> Installation:
    return parse_installation(read_bytes(path), str(path), path.parent)


def parse_installation(content: bytes | str, name: str = "<text>", folder: Path | None = None) -> Installation:
    text = content if isinstance(content, str) else decode(content, name)
    document = None
    try:
        document = parse_yaml(text, name)
        digest = hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()
        installation = installation_from(document, digest, folder)
    except InputError as error:
        error.language = _language(document or _language_line(text))
        raise
    cut_short = tuple(islice(texts_cut_short(text, name), limits.PROBLEMS))
    return replace(installation, warnings=installation.warnings + cut_short) if cut_short else installation


def installation_from(document: Document, sha256: str = "", folder: Path | None = None) -> Installation:
    _check_format(document)
    units: UnitSystem = "us" if _peek(document, "units", UNIT_SYSTEMS) == "us" else "metric"
    description, problems = validate_what_is_sound(Description, document, units)
    lists = {}
    if description:
        _check_copies(description, document)
        lists = all_entries(description)
        problems += [document.problem(*fault) for fault in islice(faults_in(description, lists), limits.PROBLEMS)]
    refuse(problems)
    assert description
    doubts = islice(doubts_about(description, lists, document), limits.PROBLEMS)
    warnings = tuple(document.problem(*doubt) for doubt in doubts)
    return Installation(description, lists, document, warnings, sha256, folder)


def _check_format(document: Document) -> None:
    """Alone and first: the other errors in a file from the future would only mislead."""
    found = document.typed(["format"])
    if isinstance(found, str) and found.isdecimal() and len(found) < 10 and int(found) > FORMAT:
        raise InputError(document.problem(["format"], NEWER_FORMAT(found=found, known=FORMAT)))


def _check_copies(description: Description, document: Document) -> None:
    sizes = {
        layout.id: sum(len(getattr(layout, name) or ()) for name in NETWORK_LISTS)
        + sum(len(test.pipes or ()) for test in layout.pressure_tests or ())
        for layout in description.layouts
    }
    if sum(sizes.get(dwelling.layout, 0) for dwelling in description.dwellings) > limits.BLOCKS:
        raise InputError(document.problem(["dwellings"], TOO_MANY_COPIES(limit=limits.BLOCKS)))


def _peek(document: Document, field: str, choice: Choice) -> str | None:
    """A word that is needed before validation, which will report it if it is wrong."""
    try:
        return choice.read(document.typed([field]), "metric")
    except Misread:
        return None


def _language_line(text: str) -> Document:
    """All that can be had from a text that is not valid YAML."""
    found = re.search(r"(?im)^language: *[\"']?(\w+)", text)
    return Document("", {"language": found[1]} if found else None)


def _language(document: Document) -> Language:
    return "es" if _peek(document, "language", LANGUAGES) == "es" else "en"
