"""Changing one value of a YAML text, and leaving every other character as its author typed it.

Each change is made twice, to the text and to the parsed data, and is refused unless the two then agree. Values are
plain data, as `writing` takes them. Keys match in any letter case.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from compliance.documents.document import Document, Keys, typed_key
from compliance.documents.forms import truth_of
from compliance.documents.parsing import parse_yaml
from compliance.documents.spans import Part, Span, spans_of
from compliance.documents.splicing import Splicer
from compliance.documents.writing import inline
from compliance.language import Text
from compliance.problems import InputError

SHARED = Text(
    "This value is shared through an anchor (& and *), so changing it would change others. Edit the file by hand.",
    "Este valor se comparte mediante un ancla (& y *), y cambiarlo cambiaría otros. Edite el archivo a mano.",
)
NO_PLACE = Text(
    "The file has no place for this value: what should hold it is missing or has another form. Edit the file by hand.",
    "El archivo no tiene sitio para este valor: lo que debería contenerlo falta o tiene otra forma. Edítelo a mano.",
)
UNUSUAL = Text(
    "The layout here is too unusual to change safely. Edit the file by hand.",
    "La disposición aquí es demasiado inusual para cambiarla con seguridad. Edite el archivo a mano.",
)


def set_value(text: str, keys: Sequence[str | int], value: object, name: str = "<text>") -> str:
    """Missing parents are created. An index just past the end of a list appends to it."""
    return _Edit(text, tuple(keys), name).set(value)


def set_values(text: str, values: Mapping[Keys, object], name: str = "<text>") -> str:
    """Like `set_value` for each, but the text is read only once where each is a plain field of a different mapping."""
    with suppress(InputError, LookupError, TypeError):
        return _Edit(text, (), name).set_fields(values)
    for keys, value in values.items():
        text = set_value(text, keys, value, name)
    return text


def append_item(text: str, keys: Sequence[str | int], item: object, name: str = "<text>") -> str:
    """The list is created if it is missing."""
    edit = _Edit(text, tuple(keys), name)
    items = edit.node if len(edit.found) == len(keys) else None
    return set_value(text, (*keys, len(items) if isinstance(items, list) else 0), item, name)


def remove_value(text: str, keys: Sequence[str | int], name: str = "<text>") -> str:
    """Nothing changes if it is not there. A list that loses its last item is left as `[]`, which means none."""
    return _Edit(text, tuple(keys), name).remove()


class _Edit:
    def __init__(self, text: str, keys: Keys, name: str) -> None:
        self.mark = "\ufeff" if text.startswith("\ufeff") else ""
        self.text = text.removeprefix("\ufeff")
        self.keys = keys
        self.document: Document = parse_yaml(self.text, name)
        self.splicer = Splicer(self.text)
        self.found: list[str | int] = []  # the keys that exist, as the file spells them
        self.node = self.document.root
        for key in keys:
            if (typed := typed_key(self.node, key)) is None:
                break
            self.found.append(typed)
            self.node = self.node[typed]

    def set(self, value: object) -> str:
        path, missing = tuple(self.found), self.keys[len(self.found) :]
        if missing and isinstance(self.node, dict | list):
            key, missing = missing[0], missing[1:]
            if not (isinstance(key, str) if isinstance(self.node, dict) else key == len(self.node)):
                raise self.refusal(NO_PLACE)
            path = (*path, key)
        elif missing and self.node is not None and truth_of(self.node) is None:
            raise self.refusal(NO_PLACE)  # `remote_fill: true` may give way to its fields; other words would be lost
        for key in reversed(missing):
            if isinstance(key, int) and key:
                raise self.refusal(NO_PLACE)
            value = [value] if isinstance(key, int) else {key: value}

        if not path:
            if self.node is not None or not isinstance(value, dict):
                raise self.refusal(NO_PLACE)
            return self.checked(self.splicer.begin(value), _as_read(value))
        expected = _plain(self.document.root)
        holder = _at(expected, path[:-1])
        if isinstance(holder, list) and path[-1] == len(holder):
            holder.append(_as_read(value))
        else:
            _at(expected, path[:-1])[path[-1]] = _as_read(value)
        return self.checked(self.placed(path, value), expected)

    def set_fields(self, values: Mapping[Keys, object]) -> str:
        expected, root = _plain(self.document.root), spans_of(self.text)
        places = []
        for keys, value in values.items():
            fields = _at(expected, keys[:-1])
            key = typed_key(fields, keys[-1]) or keys[-1]
            fields[key] = _as_read(value)
            places.append((self.holder(keys, root)[0], key, value))
        # From the end, so that no change moves those still to be made.
        for holder, key, value in sorted(places, key=lambda place: -place[0].start):
            part = _part_of(holder, key)
            self.splicer.text = (
                self.splicer.replace(holder, part, value) if part else self.splicer.add(holder, key, value)
            )
        return self.checked(self.splicer.text, expected)

    def placed(self, path: Keys, value: object) -> str:
        holder, above = self.holder(path)
        if part := _part_of(holder, path[-1]):
            return self.splicer.replace(holder, part, value)
        if holder.kind == "list" and not holder.parts and above:
            return self.splicer.replace(*above, [value])
        return self.splicer.add(holder, path[-1], value)

    def remove(self) -> str:
        if len(self.found) < len(self.keys) or not self.keys:
            return self.mark + self.text
        path = tuple(self.found)
        expected = _plain(self.document.root)
        del _at(expected, path[:-1])[path[-1]]
        holder, above = self.holder(path)
        if (part := _part_of(holder, path[-1])) is None:
            raise self.refusal(SHARED)
        if holder.is_block and len(holder.parts) == 1 and above:
            return self.checked(self.splicer.replace(*above, [] if holder.kind == "list" else {}), expected)
        return self.checked(self.splicer.cut(holder, part), expected)

    def holder(self, path: Keys, root: Span | None = None) -> tuple[Span, tuple[Span, Part] | None]:
        """The mapping or list that holds the last key, and where that one stands in turn."""
        holder, above = root or spans_of(self.text), None
        assert holder
        for key in path[:-1]:
            part = _part_of(holder, key)
            if part is None or part.value.kind == "alias":
                raise self.refusal(SHARED)
            holder, above = part.value, (holder, part)
        return holder, above

    def checked(self, edited: str, expected: object) -> str:
        try:
            after = parse_yaml(edited, self.document.name)
            if (after.root or {}) == expected and len(after.problems) <= len(self.document.problems):
                return self.mark + edited
        except InputError:
            pass
        raise self.refusal(SHARED if _has_alias(spans_of(self.text)) else UNUSUAL)

    def refusal(self, cause: Text) -> InputError:
        return InputError(self.document.problem(self.keys, cause))


def _part_of(holder: Span, key: str | int) -> Part | None:
    return next((part for part in holder.parts if part.key == key), None)


def _has_alias(span: Span | None) -> bool:
    return span is not None and (span.kind == "alias" or any(_has_alias(part.value) for part in span.parts))


def _as_read(value: object) -> Any:
    return parse_yaml(f"[{inline(value)}]", "<value>").root[0]


def _plain(node: Any) -> Any:
    """A copy in which no two places share a value."""
    if isinstance(node, dict):
        return {key: _plain(value) for key, value in node.items()}
    return [_plain(item) for item in node] if isinstance(node, list) else node


def _at(node: Any, keys: Keys) -> Any:
    for key in keys:
        node = node[key]
    return node
