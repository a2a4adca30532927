"""The notes and photographs that the file attaches to the site and to its elements."""

from typing import NamedTuple

from compliance.documents.document import Keys
from compliance.installation.entries import Entry
from compliance.installation.loading import Installation
from compliance.language import Locale, Text
from compliance.problems import Misread, Problem
from compliance.report.document.blocks import Block, Cell, Gallery, Pairs, Photo
from compliance.report.document.photos import read_photo

TITLE = Text("Notes and photographs", "Observaciones y fotografías")

_SITE = Text("Site", "Emplazamiento")
_TOO_MANY = Text(
    "The photograph is left out, as a report holds no more than {limit}.",
    "Se omite la fotografía, pues un informe no admite más de {limit}.",
)
_MOST_PHOTOS = 200


class Attachments(NamedTuple):
    blocks: list[Block]
    warnings: list[Problem]


def attachments(installation: Installation, locale: Locale) -> Attachments:
    # Dwellings repeat their layout's elements, which are shown once.
    entries: dict[Keys, Entry] = {(): Entry(_SITE.say(locale), installation.description, (), "")}
    for entry in (entry for entries in installation.lists.values() for entry in entries):
        entries.setdefault(entry.keys, entry._replace(id=entry.path) if entry.dwelling else entry)
    notes = tuple((entry.id, Cell(entry.record.note)) for entry in entries.values() if entry.record.note)
    photos: list[Photo] = []
    warnings = []
    for entry in entries.values():
        for index, name in enumerate(entry.record.photos):
            try:
                if len(photos) == _MOST_PHOTOS:
                    raise Misread(_TOO_MANY(limit=_MOST_PHOTOS))
                photos.append(read_photo(installation.folder, name, f"{entry.id}: {name}"))
            except Misread as error:
                warnings.append(installation.document.problem((*entry.keys, "photos", index), error.cause))
    blocks: list[Block] = [Pairs(notes)] if notes else []
    return Attachments([*blocks, Gallery(tuple(photos))] if photos else blocks, warnings)
