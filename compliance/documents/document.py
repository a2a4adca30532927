"""Parsed YAML that knows where each value stands."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Protocol, TypeAlias

from compliance.language import Sayable, fold
from compliance.problems import Position, Problem, excerpt

Keys: TypeAlias = tuple[str | int, ...]


class Mark(Protocol):
    line: int
    column: int


class Block(dict[str, Any]):
    """A YAML mapping, with the place of each key."""

    __slots__ = ("marks",)
    marks: dict[str, Mark]


class Items(list[Any]):
    """A YAML sequence, with the place of each item."""

    __slots__ = ("marks",)
    marks: list[Mark]


class Document(NamedTuple):
    name: str
    root: Any  # Block, Items, str or None: scalars stay as they were typed
    problems: tuple[Problem, ...] = ()  # faults that did not stop the parsing, such as a repeated key

    def problem(self, keys: Sequence[str | int], cause: Sayable) -> Problem:
        """A problem at the value that the keys lead to, or at the nearest one that exists."""
        position, field = Position(self.name, 1, 1), ""
        for key, (value, mark) in zip(keys, self._walk(keys), strict=True):
            if mark is not None:
                position = Position(self.name, mark.line + 1, mark.column + 1)
            if isinstance(key, int):
                name = value.get("id") if isinstance(value, dict) else None
                field += f"[{excerpt(name) if isinstance(name, str) else key + 1}]"
            else:
                field += f".{excerpt(key)}"
        return Problem(cause, position, field.removeprefix("."))

    def typed(self, keys: Sequence[str | int]) -> Any:
        """The value that the keys lead to, as it was typed, or None."""
        return [self.root, *(value for value, _ in self._walk(keys))][-1]

    def _walk(self, keys: Sequence[str | int]) -> Iterator[tuple[Any, Mark | None]]:
        node = self.root
        for key in keys:
            found = typed_key(node, key)
            mark = node.marks[found] if found is not None and isinstance(node, Block | Items) else None  # type: ignore[index]
            node = None if found is None else node[found]
            yield node, mark


def typed_key(node: object, key: str | int) -> str | int | None:
    """The key as the user spelled it, if the node has it."""
    if isinstance(node, list):
        return key if isinstance(key, int) and 0 <= key < len(node) else None
    if not isinstance(node, dict) or not isinstance(key, str):
        return None
    return key if key in node else next((typed for typed in node if fold(typed) == fold(key)), None)
