"""Changes to an installation file. The same list is tried in memory and written to the text, so the two agree."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from compliance.documents.document import Document, Keys, typed_key
from compliance.documents.editing import remove_value, set_value
from compliance.documents.parsing import parse_yaml
from compliance.documents.writing import inline
from compliance.installation.loading import Installation, installation_from


class Edit(NamedTuple):
    keys: Keys
    value: object  # plain data, as the file would hold it; None removes the field


def edited_text(text: str, edits: Iterable[Edit], name: str = "<text>") -> str:
    for keys, value in edits:
        text = remove_value(text, keys, name) if value is None else set_value(text, keys, value, name)
    return text


def edited(installation: Installation, edits: Iterable[Edit]) -> Installation:
    """Raises `InputError` if the changed file would not be valid."""
    root = installation.document.root
    for keys, value in edits:
        root = _with(root, keys, parse_yaml(f"[{inline(value)}]", "<value>").root[0])
    return installation_from(Document(installation.document.name, root))


def _with(node: Any, keys: Keys, value: object) -> Any:
    """A copy that shares whatever is not on the way to the value."""
    if not keys:
        return value
    key, typed = keys[0], typed_key(node, keys[0])
    inner = _with(None if typed is None else node[typed], keys[1:], value)
    if isinstance(key, int):
        items = list(node or ())
        return [*items[:key], inner, *items[key + 1 :]]
    return {**(node if isinstance(node, dict) else {}), typed or key: inner}
