"""Finding the field, and the record, that some keys lead to."""

from itertools import count
from typing import Any

from compliance.documents.document import Document, Keys, typed_key
from compliance.documents.records import Record, record_in
from compliance.installation.forms import OrFalse
from compliance.installation.loading import Installation
from compliance.installation.model import Description
from compliance.installation.site import Placed
from compliance.paperwork.questions import field_at

SHAPES = ("point", "line", "polygon", "wkt")

_INITIALS = {"pressure_tests": "X", "liquid_lines": "LL", "rooms": "L"}


def record_at(keys: Keys) -> type[Record] | None:
    """For a list, the record of its items."""
    if not keys:
        return Description
    field = field_at(keys)
    return record_in(field.annotation) if field else None


def is_placed(keys: Keys) -> bool:
    """It has any one of `SHAPES`, and the page shows them as one field."""
    record = record_at(keys)
    return record is not None and issubclass(record, Placed)


def may_be_absent(keys: Keys) -> bool:
    field = field_at(keys)
    return field is not None and any(isinstance(marker, OrFalse) for marker in field.metadata)


def typed_at(document: Document, keys: Keys) -> Any:
    """As `Document.typed`, but seeing through a shorthand: `gas: propane` has a `name`."""
    node = document.root
    for depth, key in enumerate(keys):
        if isinstance(node, str) and (record := record_at(keys[:depth])):
            node = record.spelled_out(node)
        found = typed_key(node, key)
        node = None if found is None else node[found]
    return node


def free_name(installation: Installation, keys: Keys, stem: str | None = None) -> str:
    """For a new item of a list: `T2` for the second tank."""
    stem = stem or _INITIALS.get(str(keys[-1]), str(keys[-1])[0].upper())
    taken = {entry.id for entries in installation.lists.values() for entry in entries}
    taken |= {typed_at(installation.document, (*keys, index, "id")) for index in range(length_at(installation, keys))}
    return next(name for number in count(1) if (name := f"{stem}{number}") not in taken)


def length_at(installation: Installation, keys: Keys) -> int:
    return len(typed_at(installation.document, keys) or ())
