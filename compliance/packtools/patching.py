"""Making an example's installation from its parts. Each value keeps its place, so that an error names its line."""

import re
from collections.abc import Callable, Iterator, Mapping
from datetime import timedelta
from decimal import Decimal
from typing import Any

from compliance.documents.document import Block, Items, Mark
from compliance.language import Text
from compliance.problems import Misread, excerpt, suggestion
from compliance.quantities.dates import read_date

NOT_SET = Text("This case does not set {name}. {fix}", "Este caso no da valor a {name}. {fix}")
BAD_AROUND = Text(
    "“{typed}” cannot be stepped. Write it like around 2.5 m, around 3 or around 2026-03-21.",
    "«{typed}» no se puede variar. Escríbalo como around 2.5 m, around 3 o around 2026-03-21.",
)

AROUND = "around "
_STEP = Decimal("0.001")


def texts_in(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    elif node:
        for child in node.values() if isinstance(node, dict) else node:
            yield from texts_in(child)


def filled(node: Any, case: Mapping[str, Any], step: int) -> Any:
    """With the case's value for each `$name`, and each `around` taken below (-1), at (0) or above (1) its figure."""

    def value_of(text: str) -> Any:
        if text.startswith("$") and text[1:] not in case:
            raise Misread(NOT_SET(name=excerpt(text), fix=suggestion(text, [f"${name}" for name in case])))
        return _mapped(case[text[1:]] if text.startswith("$") else text, lambda text: _stepped(text, step))

    return _mapped(node, value_of)


def merged(base: Any, given: Any) -> Any:
    """A mapping patches a mapping by key and a list by id, null removes, and anything else replaces."""
    if not isinstance(given, Block):
        return given
    if isinstance(base, Items):
        return _patched(base, given)
    block = _block(base, base.marks) if isinstance(base, Block) else _block({}, {})
    for key, value in given.items():
        block[key], block.marks[key] = merged(block.get(key), value), given.marks[key]
        if value is None:
            del block[key]
    return block


def _patched(base: Items, patches: Block) -> Items:
    ids = [item.get("id") if isinstance(item, Block) else None for item in base]
    pairs = [
        (merged(item, patches[id]) if isinstance(id, str) and id in patches else item, mark)
        for id, item, mark in zip(ids, base, base.marks, strict=True)
    ]
    for id, mark in patches.marks.items():
        if id not in ids:
            pairs.append((merged(_block({"id": id}, {"id": mark}), patches[id]), mark))
    return _items(pairs)


def _mapped(node: Any, change: Callable[[str], Any]) -> Any:
    if isinstance(node, Block):
        return _block({key: _mapped(value, change) for key, value in node.items()}, node.marks)
    if isinstance(node, Items):
        return _items([(_mapped(item, change), mark) for item, mark in zip(node, node.marks, strict=True)])
    return None if node is None else change(node)


def _stepped(text: str, step: int) -> str:
    """By a day for a date, by one for a bare whole number, and otherwise by a thousandth."""
    if not text.startswith(AROUND):
        return text
    figure = text.removeprefix(AROUND).strip()
    if re.fullmatch("[0-9]{4}-[0-9]{2}-[0-9]{2}", figure):
        return str(read_date(figure) + timedelta(days=step))
    if not (match := re.fullmatch(r"(-?[0-9]{1,12}(\.[0-9]{1,9})?)( *[^0-9.,/ ].*)?", figure)):
        raise Misread(BAD_AROUND(typed=excerpt(text)))
    number, decimals, unit = Decimal(match[1]), match[2], match[3] or ""
    if not (decimals or unit):
        return str(number + step)
    # Never three decimals, which could be read as thousands.
    stepped = number + step * (abs(number) or 1) * _STEP
    return f"{stepped:.{max(6, len(decimals or '') + 2)}f}{unit}"


def _block(values: Mapping[str, Any], marks: Mapping[str, Mark]) -> Block:
    block = Block(values)
    block.marks = dict(marks)
    return block


def _items(pairs: list[tuple[Any, Mark]]) -> Items:
    items = Items(item for item, _ in pairs if item is not None)
    items.marks = [mark for item, mark in pairs if item is not None]
    return items
