"""Reading an installation file."""

import hashlib
from dataclasses import dataclass, field
from pathlib import Path

from compliance.documents.decoding import decode, read_bytes
from compliance.documents.document import Document, typed_key
from compliance.documents.forms import Choice
from compliance.documents.parsing import parse_yaml
from compliance.documents.records import refuse, validate_what_is_sound
from compliance.installation.entries import Entry, all_entries
from compliance.installation.model import FORMAT, LANGUAGES, UNIT_SYSTEMS, Description
from compliance.installation.plausibility import doubts_about
from compliance.installation.references import faults_in
from compliance.language import Language, Text, UnitSystem
from compliance.problems import InputError, Misread, Problem

NEWER_FORMAT = Text(
    "This file is in format {found}, and this version reads up to format {known}. Update lpg-compliance.",
    "Este archivo usa el formato {found}, y esta versión lee hasta el {known}. Actualice lpg-compliance.",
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
    document = parse_yaml(text, name)
    digest = hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()
    try:
        return installation_from(document, digest, folder)
    except InputError as error:
        error.language = _language(document)
        raise


def installation_from(document: Document, sha256: str = "", folder: Path | None = None) -> Installation:
    _check_format(document)
    units: UnitSystem = "us" if _peek(document, "units", UNIT_SYSTEMS) == "us" else "metric"
    description, problems = validate_what_is_sound(Description, document, units)
    lists = all_entries(description) if description else {}
    if description:
        problems += [document.problem(keys, cause) for keys, cause in faults_in(description, lists)]
    refuse(problems)
    assert description
    warnings = tuple(document.problem(keys, cause) for keys, cause in doubts_about(description, lists))
    return Installation(description, lists, document, warnings, sha256, folder)


def _check_format(document: Document) -> None:
    """Alone and first: the other errors in a file from the future would only mislead."""
    found = _typed(document, "format")
    if isinstance(found, str) and found.isdecimal() and len(found) < 10 and int(found) > FORMAT:
        raise InputError(document.problem(["format"], NEWER_FORMAT(found=found, known=FORMAT)))


def _typed(document: Document, field: str) -> object:
    key = typed_key(document.root, field)
    return None if key is None else document.root[key]


def _peek(document: Document, field: str, choice: Choice) -> str | None:
    """A word that is needed before validation, which will report it if it is wrong."""
    try:
        return choice.read(_typed(document, field), "metric")
    except Misread:
        return None


def _language(document: Document) -> Language:
    return "es" if _peek(document, "language", LANGUAGES) == "es" else "en"
