"""Reading the files under a pack's examples/ folder."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, product
from pathlib import Path
from typing import Any

from compliance.audit.auditing import worlds_of
from compliance.audit.facts.world import World
from compliance.audit.result import WORST_FIRST
from compliance.documents import limits
from compliance.documents.decoding import decode, read_bytes
from compliance.documents.document import Block, Document, Keys
from compliance.documents.parsing import parse_yaml
from compliance.documents.records import NOT_A_BLOCK, NOT_A_LIST, UNKNOWN_KEY
from compliance.installation.loading import Installation, installation_from
from compliance.language import OR, Sayable, Text, series
from compliance.packtools.patching import AROUND, filled, merged, texts_in
from compliance.problems import InputError, Misread, Position, Problem, excerpt, suggestion
from compliance.rules.compiler import NO_SUCH_NAME
from compliance.rules.drafts import OUTSIDE
from compliance.rules.pack import Pack
from compliance.rules.schema import EVIDENCE

NOTHING_EXPECTED = Text(
    "This example expects nothing. Add `rule` and `status`, or `computed`.",
    "Este ejemplo no espera nada. Añada `rule` y `status`, o `computed`.",
)
NEEDS_A_RULE = Text("Name the `rule` of which this is expected.", "Indique en `rule` de qué regla se espera esto.")
NOT_THREE = Text(
    "A list of expectations has three items, for just below, at and just above a figure given with `around`.",
    "Una lista de resultados lleva tres elementos: justo por debajo, en y justo por encima de una cifra con `around`.",
)
NOT_IN_EDITION = Text(
    "{rule} is not in edition {edition}. Use {known}.", "{rule} no figura en la edición {edition}. Use {known}."
)
IN_THIS_CASE = Text("An error above keeps this case from running.", "Un error anterior impide ejecutar este caso.")
TOO_LARGE = Text("This example is too large. Shorten it.", "Este ejemplo es demasiado grande. Acórtelo.")
STEPS = {-1: Text("just below", "justo por debajo"), 0: Text("at", "en"), 1: Text("just above", "justo por encima")}

FOLDER = "examples"
OF_A_FINDING = ("status", "required", "actual", "evidence", "deadline", "due")
_SETTINGS = ("rule", "edition", "subject", "against", *OF_A_FINDING, "computed")
_MOST_VALUES = 20_000  # in one case, once its names are filled in


@dataclass(frozen=True)
class Site:
    """An example's installation, whose facts are worked out once however often it is audited."""

    installation: Installation

    @cached_property
    def worlds(self) -> list[World]:
        return worlds_of(self.installation)


@dataclass(frozen=True, eq=False)
class Example:
    """One installation under one rule, or one computed value, of one edition."""

    site: Site
    edition: str
    rule: str  # blank where only computed values are expected
    picks: dict[str, str]  # subject and against
    expected: dict[str, str]  # of the finding
    computed: dict[tuple[str, str], str]  # by element and name
    position: Position | None
    step: Text | None


def read_examples(pack: Pack) -> tuple[list[Example], list[Problem]]:
    """Those that can be run, and what is wrong with the others."""
    examples: list[Example] = []
    problems: list[Problem] = []
    for path in sorted(path for path in (pack.folder / FOLDER).glob("*") if path.suffix in (".yaml", ".yml")):
        try:
            document = _document(path, pack.folder)
            cases = list(_cases(document))
        except InputError as error:
            problems += error.problems
            continue
        for keys, example, case in cases:
            try:
                examples += _examples(pack, document, keys, example, case)
            except Misread as error:
                problems.append(document.problem(keys, error.cause)._replace(field=""))
            except InputError as error:
                # The faulty value may stand in `base` or `given`, which many cases share.
                problems += [*error.problems, document.problem(keys, IN_THIS_CASE)._replace(field="")]
    return examples, problems[: limits.PROBLEMS]


def _document(path: Path, pack_folder: Path) -> Document:
    if path.resolve().parent != pack_folder.resolve() / FOLDER:
        raise InputError(Problem(OUTSIDE, Position(str(path))))
    document = parse_yaml(decode(read_bytes(path), str(path)), str(path))
    if document.problems:
        raise InputError(*document.problems)
    return document


def _cases(document: Document) -> Iterator[tuple[Keys, Block, dict[str, Any]]]:
    def refuse(keys: Keys, cause: Sayable) -> InputError:
        return InputError(document.problem(keys, cause))

    def block(keys: Keys, known: list[str]) -> Block:
        if not isinstance(node := document.typed(keys), Block):
            raise refuse(keys, NOT_A_BLOCK)
        for key in (key for key in node if key not in known):
            raise refuse((*keys, key), UNKNOWN_KEY(fix=suggestion(key, known)))
        return node

    def places(*keys: str | int) -> list[Keys]:
        if not isinstance(node := document.typed(keys) or [], list):
            raise refuse(keys, NOT_A_LIST)
        return [(*keys, index) for index in range(len(node))]

    block((), ["base", "examples"])
    for keys in places("examples"):
        example = block(keys, ["given", "cases", *_SETTINGS])
        used = texts_in([value for key, value in example.items() if key != "cases"])
        known = [*dict.fromkeys(text[1:] for text in used if text.startswith("$")), *_SETTINGS]
        yield from ((case, example, block(case, known)) for case in places(*keys, "cases"))
        if not example.get("cases"):
            yield keys, example, {}


def _examples(pack: Pack, document: Document, keys: Keys, example: Block, case: dict[str, Any]) -> list[Example]:
    settings = {key: value for key, value in (example | case).items() if key in _SETTINGS and value is not None}
    written = texts_in([example.get("given"), settings])
    texts = (each for text in written for each in texts_in(case.get(text[1:]) if text.startswith("$") else text))
    if len(values := list(islice(texts, _MOST_VALUES))) == _MOST_VALUES:
        raise Misread(TOO_LARGE)
    around = any(text.startswith(AROUND) for text in values)
    position = document.problem(keys, NOTHING_EXPECTED).position
    examples = []
    for step in STEPS if around else [0]:
        base, given = document.root.get("base"), filled(example.get("given"), case, step)
        root = base if given is None else merged(base, given)
        site = Site(installation_from(Document(document.name, root)))
        said = {key: filled(value, case, step) for key, value in settings.items()}
        place = step + 1 if around else None
        picks, expected = (
            {key: _one(said[key], place) for key in group if said.get(key) is not None}
            for group in (("subject", "against"), OF_A_FINDING)
        )
        for key, known in (("status", WORST_FIRST), ("evidence", EVIDENCE.words)):
            if key in expected and expected[key] not in known:
                raise Misread(NO_SUCH_NAME(name=excerpt(expected[key]), fix=suggestion(expected[key], known)))
        computed = _computed(said.get("computed") or {}, place)
        rules = list(texts_in(said.get("rule")))
        if not (expected or computed):
            raise Misread(NOTHING_EXPECTED)
        if expected and not rules:
            raise Misread(NEEDS_A_RULE)
        for rule, edition in product(rules or [""], list(texts_in(said.get("edition"))) or [""]):
            chosen = _edition(pack, rule, edition)
            examples.append(
                Example(site, chosen, rule, picks, expected, computed, position, STEPS[step] if around else None)
            )
    return examples


def _one(expected: Any, place: int | None) -> str:
    if isinstance(expected, list) and len(expected) == len(STEPS) and place is not None:
        expected = expected[place]
    if not isinstance(expected, str):
        raise Misread(NOT_THREE)
    return expected


def _computed(elements: Any, place: int | None) -> dict[tuple[str, str], str]:
    if not isinstance(elements, dict) or not all(isinstance(values, dict) for values in elements.values()):
        raise Misread(NOT_A_BLOCK)
    return {(id, name): _one(value, place) for id, values in elements.items() for name, value in values.items()}


def _edition(pack: Pack, rule_id: str, edition: str) -> str:
    """Where none is named, the first that has the rule."""
    editions = {rule.id: tuple(rule.citations) for rule in pack.rules}
    if rule_id and rule_id not in editions:
        raise Misread(NO_SUCH_NAME(name=excerpt(rule_id), fix=suggestion(rule_id, editions)))
    known = editions[rule_id] if rule_id else pack.editions
    if (edition := edition or (known or pack.editions)[0]) not in known:
        raise Misread(NOT_IN_EDITION(rule=rule_id or pack.id, edition=excerpt(edition), known=series(known, OR)))
    return edition
