"""A pack's own names: its tables, definitions and questions."""

import keyword
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from compliance.documents.forms import Choice
from compliance.language import Text
from compliance.problems import Misread, Problem, excerpt, suggestion
from compliance.quantities import measures
from compliance.quantities.uncertain import Need, Unknown
from compliance.rules.builtins import BUILTINS
from compliance.rules.compiler import NO_SUCH_NAME, Expression, compile_expression
from compliance.rules.drafts import Draft, Written
from compliance.rules.pack import Definition
from compliance.rules.schema import Wording
from compliance.rules.scope import FactRead, Scope, Term, Worked
from compliance.rules.syntax import TOO_LONG
from compliance.rules.tables import RowError, Table, build_table
from compliance.rules.types import PLACE, TRUTH, Type, number, thing, word
from compliance.rules.vocabulary import ROOT, Vocabulary

CIRCULAR = Text(
    "{name} is defined in terms of itself. Break the circle.",
    "{name} se define a partir de sí mismo. Rompa el círculo.",
)
BAD_NAME = Text(
    "“{name}” cannot be a name: it is taken, or is not letters, digits and _. Choose another.",
    "«{name}» no vale como nombre: ya existe, o no son letras, cifras y _. Elija otro.",
)
NO_SUCH_TYPE = Text("“{name}” is not a type. {fix}", "«{name}» no es un tipo. {fix}")

_MEASURES = ("NUMBER", "LENGTH", "AREA", "VOLUME", "MASS", "DURATION", "DATE", "PRESSURE", "POWER", "FLOW")
_TYPES = {name.lower(): number(getattr(measures, name)) for name in _MEASURES}
_TYPES |= {"place": PLACE, "truth": TRUTH, "word": word()}
_LONGEST_CHAIN = 12
PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_KEPT_STEPS = 60


class Reported(Exception):
    """The fault has been noted where it stands; what depends on it is passed over."""


class PackNames:
    def __init__(self, draft: Draft, vocabulary: Vocabulary, editions: tuple[str, ...]) -> None:
        self.vocabulary = vocabulary
        self.problems: list[Problem] = []
        self.tables: dict[str, Table] = {}
        self.definitions: dict[str, Definition] = {}
        self._draft = draft
        self._edition = Term(word(Choice(dict.fromkeys(editions, ""))), lambda scope: scope.edition)
        self._pending: list[str] = []
        self._broken: set[str] = set()
        self._expressions: dict[object, Expression] = {}
        self._named_types = _TYPES | {name: thing(name) for name in vocabulary.things if name != ROOT}

    def compile_all(self) -> None:
        """Raises `Reported` for a faulty table, as every rule that uses it would only repeat the fault."""
        for name, table in self._draft.tables.items():
            try:
                check_name(name)
                self.tables[name] = build_table(name, table.spec, table.changed_by)
            except Misread as error:
                keys = ("rows", error.row) if isinstance(error, RowError) else ()
                self.problems.append(table.problem(error.cause, *keys))
        if self.problems:
            raise Reported
        for name in self._draft.define:
            try:
                self._definition(name)
            except Reported:
                continue

    @contextmanager
    def noting(self, written: Written[Any], *keys: str | int) -> Iterator[None]:
        try:
            yield
        except Misread as error:
            self.problems.append(written.problem(error.cause, *keys))
            raise Reported from None

    def known(self) -> list[str]:
        return ["edition", *self._draft.define, *(f"answers.{name}" for name in self._draft.questions)]

    def parameters(self, name: str) -> list[Type] | None:
        if written := self._draft.define.get(name):
            self._definition(name)
            return list(self._types(written.spec.of).values())
        asked = name.startswith("answers.") and name.removeprefix("answers.") in self._draft.questions
        return [] if asked or name == "edition" else None

    def use(self, name: str, arguments: list[Term]) -> Term:
        if name in self._draft.define:
            return _call(self._definition(name), arguments)
        if name == "edition":
            return self._edition
        key = name.removeprefix("answers.")
        return _answer(key, self._draft.questions[key].spec.text)

    def expression(self, source: str, variables: Mapping[str, Type]) -> Expression:
        """Many rules say `tanks`, and it is compiled once."""
        key = source, *variables.items()
        if key not in self._expressions:
            self._expressions[key] = compile_expression(source, variables, self)
        return self._expressions[key]

    def _definition(self, name: str) -> Definition:
        if name in self.definitions:
            return self.definitions[name]
        if name in self._broken:
            raise Reported
        if name in self._pending or len(self._pending) > _LONGEST_CHAIN:
            raise Misread(CIRCULAR(name=name) if name in self._pending else TOO_LONG)
        written = self._draft.define[name]
        spec = written.spec
        self._pending.append(name)
        try:
            with self.noting(written):
                # A pack may shadow a fact of the installation, so that a fact added later cannot break it.
                check_name(name, "edition", *BUILTINS, *self.vocabulary.functions)
                variables = self._types(spec.of)
            with self.noting(written, "phrase"):
                check_placeholders(spec.phrase, spec.of)
            with self.noting(written, "value"):
                value = compile_expression(spec.value, variables, self, 3 * len(self._pending))
        except Reported:
            self._broken.add(name)
            raise
        finally:
            self._pending.pop()
        title, phrase = (wording.text if wording else None for wording in (spec.title, spec.phrase))
        types = tuple(variables.values())
        self.definitions[name] = Definition(name, title, tuple(spec.of), value, written.changed_by, phrase, types)
        return self.definitions[name]

    def _types(self, parameters: Mapping[str, str]) -> dict[str, Type]:
        known = self._named_types
        for name, type in parameters.items():
            check_name(name)
            if type not in known:
                raise Misread(NO_SUCH_TYPE(name=excerpt(type), fix=suggestion(type, known)))
        return {name: known[type] for name, type in parameters.items()}


def check_name(name: str, *taken: str) -> None:
    usable = name.isascii() and name.isidentifier() and not name.startswith("_") and not keyword.iskeyword(name)
    if not usable or name in ("true", "false", "answers", *taken):
        raise Misread(BAD_NAME(name=excerpt(name)))


def check_placeholders(wording: Wording | None, known: Collection[str]) -> None:
    for name in PLACEHOLDER.findall(" ".join(wording.text)) if wording else ():
        if name not in known:
            raise Misread(NO_SUCH_NAME(name=excerpt(name), fix=suggestion(name, known)))


def _call(definition: Definition, arguments: list[Term]) -> Term:
    name, title, parameters, value, changed_by, *_ = definition
    type, body = value.term.type, value.term.run
    runs = [argument.run for argument in arguments]
    shown = changed_by or (title and type.kind in ("number", "truth", "word"))

    def run(scope: Scope) -> Any:
        key = (name, *[argument(scope) for argument in runs])
        if (worked := scope.worked.get(key)) is None:
            scope.spend(1)
            outer = scope.bound, scope.trail
            scope.bound, scope.trail = dict(zip(parameters, key[1:], strict=True)), []
            result, steps = body(scope), scope.trail
            if len(steps) > _KEPT_STEPS:
                scope.spend(len(steps))
                steps = list({id(step): step for step in steps}.values())
            if shown:
                steps.append(Worked(title, value.formula, type, result, changed_by))
            worked = scope.worked[key] = result, steps
            scope.bound, scope.trail = outer
        scope.trail += worked[1]
        if type.item:
            scope.spend(len(worked[0]))  # whatever takes the list goes through it
        return worked[0]

    return Term(type, run, title, value.depth + 1)


def _answer(name: str, question: Text) -> Term:
    unanswered = Unknown((Need(f"answers.{name}", ("answers", name), question),))

    def run(scope: Scope) -> Any:
        answer = scope.answers.get(name)
        value = unanswered if answer is None else answer
        scope.trail.append(FactRead(None, question, TRUTH, value))
        return value

    return Term(TRUTH, run, question)
