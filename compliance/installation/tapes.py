"""Tape measurements: those taken from a tank, and those that cannot both be right."""

from collections.abc import Iterator

from compliance.documents.document import Keys
from compliance.installation.entries import Entry, opening_entries
from compliance.installation.references import TANK_PARTS, TAPED_LISTS, Fault, Lists
from compliance.installation.storage import ORIFICES
from compliance.language import Text
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import LENGTH

AT_ODDS = Text(
    "This says {longer}, but {other} says {shorter}, and both cannot be right. The shorter is judged; correct one.",
    "Aquí figura {longer}, pero en {other} figura {shorter}, y no pueden valer las dos. Se juzga con la menor; "
    "corrija una.",
)

TAPE_PRECISION = 0.005  # metres: no tape is read closer


def tapes_from(lists: Lists, tank: str) -> Iterator[Keys]:
    """Where the file holds each measurement from a tank or a part of it."""
    own = {tank, *(f"{tank}.{part}" for part in TANK_PARTS)}
    for entry in (entry for name in TAPED_LISTS for entry in lists[name]):
        yield from ((*entry.keys, "measured", origin) for origin in entry.record.measured or () if origin in own)


def tapes_at_odds(lists: Lists) -> Iterator[Fault]:
    taped = [entry for name in TAPED_LISTS for entry in lists[name] if entry.record.measured]
    by_id = {entry.id: entry for entry in taped if entry.keys[0] != "extinguishers"}
    for entry in taped:
        for origin, length in entry.record.measured.items():
            for other, start in _no_shorter(entry, origin, by_id):
                if (shorter := (other.record.measured or {}).get(start, length)) < length - TAPE_PRECISION:
                    amounts = {"longer": Amount(length, LENGTH), "shorter": Amount(shorter, LENGTH)}
                    yield (*entry.keys, "measured", origin), AT_ODDS(other=f"{other.path}.measured.{start}", **amounts)


def _no_shorter(entry: Entry, origin: str, by_id: dict[str, Entry]) -> Iterator[tuple[Entry, str]]:
    """The same gap taken the other way, or between parts of the same two things."""
    if origin in by_id and by_id.get(entry.id) is entry:
        yield by_id[origin], entry.id
    for part in ("orifices", *ORIFICES.words):
        yield entry, f"{origin.removesuffix('.orifices')}.{part}"
    for opening in opening_entries(entry) if hasattr(entry.record, "openings") else ():
        yield opening, origin
