"""Strict YAML.

The tree is built from the parser's events, so that no scalar is reinterpreted (`6.10`, `no`, `10:30`), no repeated key
is lost, no tag is obeyed and the limits hold before any work is done.
"""

from typing import Any, NoReturn

import yaml

from compliance.documents import limits
from compliance.documents.document import Block, Document, Items, Mark
from compliance.documents.syntax import TOO_DEEP, syntax_problem
from compliance.language import Sayable, Text
from compliance.problems import InputError, Position, Problem, excerpt

REPEATED = Text(
    "This key is already given on line {line}. Keep one of the two.",
    "Esta clave ya figura en la línea {line}. Deje solo una.",
)
KEY_NOT_A_WORD = Text(
    "A key must be a word, followed by a colon and a space.",
    "Una clave debe ser una palabra, seguida de dos puntos y un espacio.",
)
BAD_MERGE = Text("Only mappings can be merged with <<.", "Con << solo se pueden combinar bloques de claves.")
UNKNOWN_ALIAS = Text(
    "*{name} is not defined above. Define it with &{name}, or put the text in quotes.",
    "*{name} no está definido más arriba. Defínalo con &{name}, o ponga el texto entre comillas.",
)
TAGGED = Text(
    "YAML tags such as {tag} are not used here. Remove it, or put the text in quotes.",
    "Aquí no se usan etiquetas YAML como {tag}. Quítela, o ponga el texto entre comillas.",
)
SECOND_DOCUMENT = Text(
    "A second document begins here. Remove the --- line, or move the rest to its own file.",
    "Aquí empieza un segundo documento. Quite la línea ---, o pase el resto a otro archivo.",
)
TOO_MANY = Text(
    "With its aliases expanded, the file holds more than {limit} values. Split it, or use fewer aliases.",
    "Con sus alias expandidos, el archivo tiene más de {limit} valores. Divídalo, o use menos alias.",
)
TOO_MANY_BLOCKS = Text(
    "With its aliases expanded, the file holds more than {limit} blocks of keys. Split it, or use fewer aliases.",
    "Con sus alias expandidos, el archivo tiene más de {limit} bloques de claves. Divídalo, o use menos alias.",
)

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_LONGEST_NUMBER = 80
_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def events_of(text: str) -> Any:
    """A function that gives the parser's next event."""
    # Word processors and web pages leave no-break spaces, which YAML would take for part of a key.
    return _Parser(text.replace("\u00a0", " ")).get_event


def parse_yaml(text: str, name: str) -> Document:
    try:
        return _Builder(text, name).document()
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(syntax_problem(error, text, name)) from None


class _Builder:
    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.next: Any = events_of(text)
        self.anchors: dict[str, tuple[Any, int, int, int]] = {}  # each node, with the values, blocks and depth it adds
        self.values = 0
        self.blocks = 0
        self.deepest = 0
        self.problems: list[Problem] = []

    def document(self) -> Document:
        self.next()
        if isinstance(self.next(), yaml.StreamEndEvent):
            return Document(self.name, None)
        root = self.node(self.next(), 0)
        self.next()
        while not isinstance(event := self.next(), yaml.StreamEndEvent):
            if self.node(self.next(), 0) is not None:
                self.refuse(event.start_mark, SECOND_DOCUMENT)
            self.next()
        return Document(self.name, root, tuple(self.problems))

    def node(self, event: Any, depth: int) -> Any:
        if type(event) is yaml.AliasEvent:
            return self.alias(event, depth)
        if event.tag:
            self.refuse(event.start_mark, TAGGED(tag=excerpt(event.tag.replace("tag:yaml.org,2002:", "!!"))))
        values, blocks = self.values, self.blocks
        self.values += 1
        node: Any
        if type(event) is yaml.ScalarEvent:
            node = None if event.value in _NULLS and not event.style else event.value
            self.values += len(event.value) // limits.CHARACTERS_PER_VALUE
        else:
            self.within_limits(event, depth + 1)
            node = self.block(depth + 1) if type(event) is yaml.MappingStartEvent else self.items(depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.values - values, self.blocks - blocks, self.deepest - depth)
        return node

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            self.refuse(event.start_mark, UNKNOWN_ALIAS(name=excerpt(event.anchor)))
        node, values, blocks, height = self.anchors[event.anchor]
        self.values += values
        self.blocks += blocks
        self.within_limits(event, depth + height)
        return node

    def items(self, depth: int) -> Items:
        items = Items()
        items.marks = []
        while type(event := self.next()) is not yaml.SequenceEndEvent:
            items.append(self.node(event, depth))
            items.marks.append(event.start_mark)
            if self.values > limits.VALUES:
                self.within_limits(event, depth)
        return items

    def block(self, depth: int) -> Block:
        self.blocks += 1
        block = Block()
        block.marks = {}
        merges: list[Any] = []
        last_key, last_event = "", None
        while type(event := self.next()) is not yaml.MappingEndEvent:
            key = event.value if type(event) is yaml.ScalarEvent else self.refuse(event.start_mark, KEY_NOT_A_WORD)
            value = self.node(value_event := self.next(), depth)
            if self.values > limits.VALUES:
                self.within_limits(event, depth)
            if value is None and continues_number(last_event, event) and len(block[last_key]) < _LONGEST_NUMBER:
                block[last_key] += f",{key}"
                last_event = event
                continue
            if key == "<<":
                merges += [(each, event.start_mark) for each in (value if isinstance(value, list) else [value])]
            elif key in block:
                if len(self.problems) >= limits.PROBLEMS:
                    raise InputError(*self.problems)
                self.note(event.start_mark, REPEATED(line=block.marks[key].line + 1), excerpt(key))
            else:
                block[key] = value
                block.marks[key] = event.start_mark
                last_key, last_event = key, value_event
        for source, mark in merges:
            self.merge(block, source, mark)
        return block

    def merge(self, block: Block, source: object, mark: Mark) -> None:
        if not isinstance(source, Block):
            self.refuse(mark, BAD_MERGE)
        for key in source:
            block.setdefault(key, source[key])
            block.marks.setdefault(key, source.marks[key])

    def within_limits(self, event: Any, depth: int) -> None:
        self.deepest = max(self.deepest, depth)
        if depth > limits.NESTING:
            self.refuse(event.start_mark, TOO_DEEP(limit=limits.NESTING))
        if self.values > limits.VALUES:
            self.refuse(event.start_mark, TOO_MANY(limit=limits.VALUES))
        if self.blocks > limits.BLOCKS:
            self.refuse(event.start_mark, TOO_MANY_BLOCKS(limit=limits.BLOCKS))

    def note(self, mark: Mark, cause: Sayable, field: str = "") -> None:
        self.problems.append(Problem(cause, Position(self.name, mark.line + 1, mark.column + 1), field))

    def refuse(self, mark: Mark, cause: Sayable) -> NoReturn:
        self.note(mark, cause)
        raise InputError(*self.problems[-limits.PROBLEMS :])


def continues_number(value: Any, key: Any) -> bool:
    """Inside braces YAML cuts `{volume: 2,45 m3}` at the comma, and takes `45 m3` for a key."""
    return bool(
        type(value) is yaml.ScalarEvent
        and value.end_mark
        and not (value.style or key.style)
        and value.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and key.start_mark.index == value.end_mark.index + 1
        and key.start_mark.line == value.end_mark.line
    )
