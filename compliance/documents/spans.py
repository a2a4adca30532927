"""Where each value of a YAML text begins and ends, for changing it in place."""

import re
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import yaml

from compliance.documents.parsing import continues_number, events_of

LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_GAP = r"(?:\s|#[^\r\n]*+)*+"
_DASH = re.compile(rf"(?:&\S+)?{_GAP}-")
_COLON = re.compile(rf"{_GAP}:")


@dataclass
class Span:
    kind: Literal["scalar", "alias", "mapping", "list"]
    start: int
    end: int
    flow: bool = False
    parts: list["Part"] = field(default_factory=list)

    @property
    def is_block(self) -> bool:
        return bool(self.parts) and not self.flow


class Part(NamedTuple):
    """A key with its value, or an item with its dash."""

    key: str | int
    start: int
    lead_end: int  # just past the colon or the dash
    value: Span


def spans_of(text: str) -> Span | None:
    """The root of a text that `parse_yaml` accepts, or None if it holds nothing but comments."""
    reader = _Reader(text)
    reader.next()
    if isinstance(reader.next(), yaml.StreamEndEvent):
        return None
    root = reader.span(reader.next())
    return root if root.end > root.start else None


class _Reader:
    def __init__(self, text: str) -> None:
        self.text = text
        self.next = events_of(text)
        self.lines = [0, *(found.end() for found in LINE_BREAK.finditer(text))]

    def offset(self, mark: Any) -> int:
        return int(self.lines[mark.line] + mark.column) if mark.line < len(self.lines) else len(self.text)

    def span(self, event: Any) -> Span:
        start, end = self.offset(event.start_mark), self.offset(event.end_mark)
        if isinstance(event, yaml.AliasEvent):
            return Span("alias", start, end)
        if isinstance(event, yaml.ScalarEvent):
            return Span("scalar", start, start + len(self.text[start:end].rstrip(" \t\r\n")))
        span = Span("mapping" if isinstance(event, yaml.MappingStartEvent) else "list", start, start, event.flow_style)
        closing = self.entries(span) if span.kind == "mapping" else self.items(span)
        span.end = self.offset(closing.end_mark) if span.flow else span.parts[-1].value.end
        return span

    def entries(self, mapping: Span) -> Any:
        previous = None
        while not isinstance(key := self.next(), yaml.MappingEndEvent):
            value = self.span(event := self.next())
            key_end = self.offset(key.end_mark)
            if value.start == value.end and continues_number(previous, key):
                mapping.parts[-1].value.end, previous = key_end, key
                continue
            colon = _COLON.match(self.text, key_end)
            mapping.parts.append(
                _part(key.value, self.offset(key.start_mark), colon.end() if colon else key_end, value)
            )
            previous = event
        return key

    def items(self, items: Span) -> Any:
        while not isinstance(event := self.next(), yaml.SequenceEndEvent):
            value = self.span(event)
            after = items.parts[-1].value.end if items.parts else items.start
            dash = None if items.flow else _DASH.match(self.text, after)
            start, lead_end = (dash.end() - 1, dash.end()) if dash else (value.start, value.start)
            items.parts.append(_part(len(items.parts), start, lead_end, value))
        return event


def _part(key: str | int, start: int, lead_end: int, value: Span) -> Part:
    if value.start == value.end:
        value.start = value.end = lead_end
    return Part(key, start, lead_end, value)
