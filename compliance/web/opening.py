"""What the page is told once, as it opens: its words, and the norms to choose from."""

from contextlib import suppress
from typing import Any

from compliance.authoring.starters import SITES
from compliance.installation.loading import parse_installation
from compliance.language import Language
from compliance.problems import InputError
from compliance.report.wording import STATUSES
from compliance.rules.library import Library
from compliance.web.site_file import SiteFile
from compliance.web.words import WORDS


def describe(file: SiteFile, packs: Library, language: Language | None) -> dict[str, Any]:
    version = file.read()
    return {
        "name": file.path.name,
        "file": version._asdict(),
        "language": language or _language_of(version.text),
        "words": {key: word._asdict() for key, word in (*WORDS.items(), *STATUSES.items())},
        "packs": _packs(packs),
        "sites": list(SITES.words),
    }


def _language_of(text: str) -> Language | None:
    """None leaves it to the browser."""
    try:
        return parse_installation(text).description.language
    except InputError as error:
        return "es" if error.language == "es" else None


def _packs(library: Library) -> list[dict[str, Any]]:
    """Norms come before packs that only add to one, which have no safety distances."""
    packs = []
    for name in library.folders:
        with suppress(InputError):  # the faults of a pack are shown when a file names it
            packs.append(library.pack(name))
    packs.sort(key=lambda pack: all(rule.topic != "distance" for rule in pack.rules))
    return [{"id": pack.id, "title": pack.title._asdict(), "editions": pack.editions} for pack in packs]
