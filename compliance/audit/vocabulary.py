"""The vocabulary of LPG installations, and the packs compiled against it."""

from functools import cache, lru_cache
from pathlib import Path

from compliance.audit.facts import network, site, storage, supply
from compliance.audit.facts.fields import facts_in, name_of, records_within
from compliance.audit.facts.functions import FUNCTIONS
from compliance.installation.model import Description
from compliance.rules.library import Library
from compliance.rules.vocabulary import Vocabulary


@cache
def vocabulary() -> Vocabulary:
    things = {name_of(record): dict(facts_in(record)) for record in dict.fromkeys(records_within(Description))}
    for module in (storage, site, network, supply):
        for (record, name), fact in module.FACTS.items():
            things[name_of(record)][name] = fact
    return Vocabulary(things, FUNCTIONS)


def library(folders: tuple[Path, ...] = ()) -> Library:
    """The shipped packs, and those in the user's folders. They are read again only once a file of theirs changes."""
    files = sorted(path for folder in folders for pattern in ("*.y*ml", "*/*.y*ml") for path in folder.glob(pattern))
    stamps = tuple((path, stat.st_mtime_ns, stat.st_size) for path in files for stat in [path.lstat()])
    return _library(folders, stamps)


@lru_cache(maxsize=8)
def _library(folders: tuple[Path, ...], stamps: object) -> Library:
    return Library(vocabulary(), folders)
