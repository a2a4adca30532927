"""A pack once it is checked and compiled."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from compliance.language import Text
from compliance.problems import Position
from compliance.rules.compiler import Expression
from compliance.rules.literals import Figure
from compliance.rules.schema import PackFile
from compliance.rules.tables import Table
from compliance.rules.types import Type


class Citation(NamedTuple):
    text: Text
    evidence: str
    seen_in: Text | None = None


class Severity(NamedTuple):
    id: str
    title: Text
    fix_within: Figure | None


class Concession(NamedTuple):
    title: Text
    when: Expression
    limit: Expression
    last_resort: bool


class Limit(NamedTuple):
    measure: Expression
    operator: str
    value: Expression
    concessions: tuple[Concession, ...]


class Rule(NamedTuple):
    id: str
    topic: str
    title: Text
    citations: dict[str, Citation]  # by edition; an edition that is not here lacks the rule
    each: tuple[tuple[str, Expression], ...]
    when: Expression | None
    test: Limit | Expression
    severity: Severity | None
    fix: Text | None
    position: Position
    pack: str  # the one that wrote it
    changed_by: str | None = None
    confirmed: bool = False  # another pack has graded the whole of it anew


class Computation(NamedTuple):
    name: str
    title: Text
    editions: tuple[str, ...]
    each: tuple[tuple[str, Expression], ...]
    when: Expression | None
    value: Expression
    position: Position


class Definition(NamedTuple):
    name: str
    title: Text | None
    parameters: tuple[str, ...]
    value: Expression
    changed_by: str | None
    phrase: Text | None
    types: tuple[Type, ...]  # of the parameters


class Omission(NamedTuple):
    what: Text
    why: Text
    editions: tuple[str, ...]


class Amendment(NamedTuple):
    """What one pack did to the pack that it extends."""

    pack: str
    action: str  # added, changed or off
    target: str  # a rule, a table or a definition
    reason: Text | None = None


@dataclass(frozen=True, eq=False)
class Pack:
    id: str
    title: Text
    editions: tuple[str, ...]  # the first is the default
    rules: tuple[Rule, ...] = field(repr=False)
    computed: tuple[Computation, ...] = field(repr=False)
    tables: dict[str, Table] = field(repr=False)
    definitions: dict[str, Definition] = field(repr=False)
    questions: dict[str, Text] = field(repr=False)
    not_covered: tuple[Omission, ...] = field(repr=False)
    amendments: tuple[Amendment, ...] = field(repr=False)
    header: PackFile = field(repr=False)
    folder: Path = field(repr=False)
    sha256: str = field(repr=False)  # of its files, and those of the packs that it extends
