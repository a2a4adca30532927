"""The files of a pack, as they are written."""

import re
from typing import Annotated, Any

from pydantic import Field

from compliance.documents.forms import Choice, Name, Prose, Whole, YesNo
from compliance.documents.records import Record
from compliance.language import Text, UnitSystem
from compliance.problems import Misread, excerpt

FORMAT = 1

BAD_ID = Text(
    "“{typed}” cannot be an id. Use small letters, digits and hyphens, such as road-distance.",
    "«{typed}» no vale como id. Use minúsculas, cifras y guiones, como distancia-via.",
)

TOPICS = Choice(
    {
        "distance": "distancias",
        "extinguishers": "extintores",
        "pressure-class": "clase de presión",
        "pressure-test": "prueba de estanqueidad",
        "siting": "emplazamiento",
        "tank": "depósito",
        "piping": "tuberías",
        "supply": "suministro",
        "appliances": "aparatos",
        "records": "documentación",
    }
)
# From the surest down.
EVIDENCE = Choice({"primary": "primaria", "secondary": "secundaria", "unconfirmed": "sin confirmar"})


def least_sure(*grades: str) -> str:
    return max(grades, key=list(EVIDENCE.words).index)


class Slug(Name):
    def read(self, typed: Any, units: UnitSystem) -> str:
        if not re.fullmatch(r"[a-z0-9][a-z0-9_.-]*", name := super().read(typed, units)):
            raise Misread(BAD_ID(typed=excerpt(name)))
        return name


class Cell(Prose):
    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", "boolean"]}


Rows = tuple[tuple[Annotated[str, Cell(blank=False)], ...], ...]
Id = Annotated[str, Slug()]
Line = Annotated[str, Prose(blank=False)]
Source = Line  # of an expression
Edition = Annotated[str, Name()]
Evidence = Annotated[str, EVIDENCE]


def _about(description: str, default: Any = ...) -> Any:
    return Field(default, description=description)


class Wording(Record):
    """Words in both languages. Either stands in for the other until it is translated."""

    en: Line | None = None
    es: Line | None = None

    @classmethod
    def spelled_out(cls, typed: object) -> object:
        return {"en": typed} if isinstance(typed, str) else typed

    @property
    def text(self) -> Text:
        return Text(self.en or self.es or "", self.es or self.en or "")


class Cite(Record):
    source: Id = _about("The document that sets the limit: a key of `sources`.")
    clause: Wording | None = _about("Its clause, table or article. Leave it out where it is not known.", None)
    evidence: Evidence = _about("primary: read in that document; secondary: read in another; unconfirmed: neither.")
    seen_in: Id | None = _about("For secondary evidence, where it was read: a key of `sources`.", None)


class TableSpec(Record):
    title: Wording
    columns: tuple[Line, ...] = _about("The first is the key. One called `evidence` grades each row.")
    rows: Rows = _about("A cell is a figure, `1 m to 2 m` if sources conflict, a word, or -.")
    labels: dict[str, Wording] = _about("What readers see in place of a column's name, or of a word in a cell.", {})


class DefinitionSpec(Record):
    title: Wording | None = _about("With a title, reports show the value among their working.", None)
    of: dict[str, Line] = _about("Its parameters, each with its type: tank, feature, place, length…", {})
    phrase: Wording | None = _about("How a use of it reads in `rules show`, with each parameter in braces.", None)
    value: Source

    @classmethod
    def spelled_out(cls, typed: object) -> object:
        return {"value": typed} if isinstance(typed, str) else typed


class Concession(Record):
    title: Wording
    when: Source
    to: Source = _about("The limit where the concession holds.")
    last_resort: Annotated[bool, YesNo()] = _about("Look at it only where the ordinary limit is not met.", False)


class Requirement(Record):
    """What a rule says, and so what another pack can change in it."""

    title: Wording | None = _about("The requirement, in the pack's own words.", None)
    cite: Cite | None = None
    cite_in: dict[str, Cite] = _about("Another citation, for each edition that needs one.", {})
    editions: tuple[Edition, ...] | None = _about("Those that have the rule. Omitted: all.", None)
    when: Source | None = _about("The rule applies only where this holds.", None)
    measure: Source | None = _about("The quantity that is judged against the limit.", None)
    at_least: Source | None = None
    at_most: Source | None = None
    more_than: Source | None = None
    less_than: Source | None = None
    relaxed: tuple[Concession, ...] = _about("Cases in which a laxer limit applies.", ())
    require: Source | None = _about("What must hold, in a rule without a measure.", None)
    severity: Id | None = _about("A key of `severities`.", None)
    fix: Wording | None = _about("What would pass. It may hold {required}, {shortfall}, {subject}, {against}.", None)


class RuleSpec(Requirement):
    id: Id
    topic: Annotated[str, TOPICS]
    each: dict[str, Source] = _about("Names, each for the items of a list. The first is the finding's subject.", {})


class ComputedSpec(Record):
    name: Id
    title: Wording
    editions: tuple[Edition, ...] | None = None
    each: dict[str, Source] = _about("One name, for the items of a list.", {})
    when: Source | None = None
    value: Source


class Omission(Record):
    what: Wording
    why: Wording
    editions: tuple[Edition, ...] | None = None


class Change(Requirement):
    """To one rule, table or definition of the pack that is extended."""

    rule: Id | None = None
    table: Line | None = None
    define: Line | None = None
    reason: Wording
    off: Annotated[bool, YesNo()] = _about("Switch the rule off.", False)
    rows: Rows | None = _about("The table's new rows, all of them.", None)
    value: Source | None = _about("The definition's new expression.", None)


class Severity(Record):
    title: Wording
    fix_within: Line | None = _about("The time allowed, such as 6 months. 0 d is at once.", None)


class TopicFile(Record):
    """Any YAML file beside pack.yaml."""

    tables: dict[str, TableSpec] = _about("Looked up as name[key].column.", {})
    define: dict[str, DefinitionSpec] = _about("Named expressions.", {})
    questions: dict[str, Wording] = _about("Yes-or-no questions that a file settles under `answers`.", {})
    rules: tuple[RuleSpec, ...] = ()
    computed: tuple[ComputedSpec, ...] = _about("Values to report, such as a tank's category.", ())
    changes: tuple[Change, ...] = ()
    not_covered: tuple[Omission, ...] = ()


class PackFile(TopicFile):
    """pack.yaml."""

    format: Annotated[int, Whole(1, FORMAT)] = FORMAT
    id: Id = _about("The name of the pack's folder.")
    title: Wording
    about: Wording | None = _about("What the pack holds, and how it reads its sources.", None)
    extends: Id | None = _about("A pack whose rules this one starts from.", None)
    editions: tuple[Edition, ...] | None = _about("The first is the default.", None)
    sources: dict[str, Wording] = _about("Each document as it is cited. It may hold {edition}.", {})
    severities: dict[str, Severity] = Field(default={})
    check_first: tuple[Wording, ...] = _about("What someone who holds the standard should confirm first.", ())
