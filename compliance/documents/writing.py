"""Plain data as the YAML that a person would type: blocks of keys, with points and short items on one line."""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

import yaml

WIDTH = 110

_HARMLESS = re.compile(r"(?:[^\W_]|-[0-9])(?:[\w./%°+-]| (?! ))*(?<! )")
_NUMBER_ELSEWHERE = re.compile(r"[-0-9._]+(?:[eE][-+]?[0-9]+)?|0o[0-7]+|[yYnN]")  # in YAML 1.2, or to other readers
_RESOLVER: Any = yaml.resolver.Resolver()


def inline(value: object) -> str:
    """On one line, fit to stand anywhere. Text is quoted unless every YAML reader takes it for the same text."""
    match value:
        case None:
            return "null"
        case bool():
            return "true" if value else "false"
        case int() | date():
            return str(value)
        case float():
            return f"{Decimal(str(value)).normalize():f}" if value else "0"
        case str():
            return value if _stays_text(value) else _quoted(value)
        case Mapping():
            return "{" + ", ".join(f"{inline(key)}: {inline(each)}" for key, each in value.items()) + "}"
        case list() | tuple():
            return "[" + ", ".join(map(inline, value)) + "]"
    raise TypeError(f"{type(value).__name__} is not plain data")


def wants_block(value: object) -> bool:
    """Under a key, fields and lists of records go on lines of their own."""
    if isinstance(value, list | tuple):
        return any(isinstance(item, Mapping) for item in value)
    return isinstance(value, Mapping) and bool(value)


def block_lines(value: Any, indent: int = 0) -> Iterator[str]:
    margin = " " * indent
    if not isinstance(value, Mapping):
        for item in value:
            yield from item_lines(item, indent)
        return
    for key, each in value.items():
        if wants_block(each):
            yield f"{margin}{inline(key)}:"
            yield from block_lines(each, indent + 2)
        else:
            yield from _wrapped(f"{margin}{inline(key)}:", each, indent + 2)


def item_lines(item: object, indent: int, *, spread: bool = False) -> Iterator[str]:
    """One item of a list. A record takes one line if it fits, unless it is to be `spread` over several."""
    dash = " " * indent + "-"
    if isinstance(item, Mapping) and item and (spread or indent + 2 + len(inline(item)) > WIDTH):
        first, *rest = block_lines(item, indent + 2)
        yield from (f"{dash} {first.lstrip()}", *rest)
    else:
        yield from _wrapped(dash, item, indent + 2)


def _wrapped(lead: str, value: object, indent: int) -> Iterator[str]:
    if value is None:
        yield lead
        return
    line = f"{lead} {inline(value)}"
    if len(line) > WIDTH and isinstance(value, list | tuple) and value:
        line = f"{lead} [{inline(value[0])}"
        for part in map(inline, value[1:]):
            if len(line) + len(part) + 3 > WIDTH:
                yield f"{line},"
                line = " " * indent + part
            else:
                line += f", {part}"
        line += "]"
    yield line


def _stays_text(text: str) -> bool:
    return bool(
        _HARMLESS.fullmatch(text)
        and not _NUMBER_ELSEWHERE.fullmatch(text)
        and _RESOLVER.resolve(yaml.ScalarNode, text, (True, False)).endswith(":str")
    )


def _quoted(text: str) -> str:
    return '"' + "".join(map(_escaped, text)) + '"'


def _escaped(char: str) -> str:
    if char in '"\\\n':
        return "\\n" if char == "\n" else f"\\{char}"
    if "\ud800" <= char <= "\udfff":
        return "\ufffd"  # half a character, which no file can hold
    if char.isprintable():
        return char
    return f"\\u{ord(char):04x}" if ord(char) < 0x10000 else f"\\U{ord(char):08x}"
