"""The lists of an installation, with each dwelling's copy of its layout spelled out."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from compliance.documents.document import Keys
from compliance.installation.appliances import OUTDOORS
from compliance.installation.model import Description, Network
from compliance.language import fold

NETWORK_LISTS = tuple(Network.model_fields)
_OUTDOORS = {OUTDOORS, "outdoors", "outside", "exterior", "intemperie"}


class Entry(NamedTuple):
    """One element, and where the file describes it."""

    id: str
    record: Any
    keys: Keys
    path: str
    dwelling: str | None = None


def entries_of(records: tuple[Any, ...] | None, keys: Keys, path: str, prefix: str = "") -> list[Entry]:
    """An element without an id is named after its kind or its list: `drain-3`, `tanks-2`."""
    entries = []
    for index, record in enumerate(records or ()):
        name = getattr(record, "id", "")
        made_up = f"{prefix}{getattr(record, 'kind', None) or keys[-1]}-{index + 1}"
        entries.append(Entry(name or made_up, record, (*keys, index), f"{path}[{name or index + 1}]"))
    return entries


def feature_entries(description: Description) -> list[Entry]:
    return entries_of(description.site.features if description.site else None, ("site", "features"), "site.features")


def opening_entries(building: Entry) -> list[Entry]:
    keys, path = (*building.keys, "openings"), f"{building.path}.openings"
    return entries_of(building.record.openings, keys, path, f"{building.id}.")


def all_entries(description: Description) -> dict[str, list[Entry]]:
    """Every list, by its name."""
    names = ("tanks", "cylinders", "extinguishers", "liquid_lines", "dwellings", *NETWORK_LISTS)
    lists = {name: entries_of(getattr(description, name), (name,), name) for name in names}
    lists["features"] = feature_entries(description)
    lists["openings"] = [opening for feature in lists["features"] for opening in opening_entries(feature)]

    layouts = {entry.id: entry for entry in entries_of(description.layouts, ("layouts",), "layouts")}
    built = [(entry, layouts[entry.record.layout]) for entry in lists["dwellings"] if entry.record.layout in layouts]
    if built:
        inlets = {dwelling.id: f"{dwelling.id}.{layout.record.inlet}" for dwelling, layout in built}
        lists["pipes"] = [_fed(entry, inlets) for entry in lists["pipes"]]
    for dwelling, layout in built:
        for name in NETWORK_LISTS:
            lists[name] += _copies(dwelling.id, layout, name)
    return lists


def is_outdoors(room: str) -> bool:
    return fold(room) in _OUTDOORS


def _fed(pipe: Entry, inlets: dict[str, str]) -> Entry:
    if pipe.record.end not in inlets:
        return pipe
    return pipe._replace(record=pipe.record.model_copy(update={"end": inlets[pipe.record.end]}))


def _copies(dwelling: str, layout: Entry, name: str) -> Iterator[Entry]:
    for entry in entries_of(getattr(layout.record, name), (*layout.keys, name), f"{layout.path}.{name}"):
        record = entry.record
        renamed: dict[str, Any] = {
            field: f"{dwelling}.{target}"
            for field in ("start", "end", "room")
            if (target := getattr(record, field, None)) and not (field == "room" and is_outdoors(target))
        }
        if getattr(record, "pipes", None):
            renamed["pipes"] = tuple(f"{dwelling}.{pipe}" for pipe in record.pipes)
        yield entry._replace(id=f"{dwelling}.{entry.id}", record=record.model_copy(update=renamed), dwelling=dwelling)
