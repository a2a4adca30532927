"""From a draft to a pack, with every fault reported at once."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from compliance.language import Text
from compliance.problems import InputError, Misread, Position, excerpt, suggestion
from compliance.quantities.measures import DAYS, MONTHS
from compliance.rules import schema
from compliance.rules.compiler import NO_SUCH_NAME, Expression
from compliance.rules.drafts import LIMITS, Draft, Written
from compliance.rules.literals import figure_in
from compliance.rules.names import PackNames, Reported, check_name, check_placeholders
from compliance.rules.operators import EXPECTED, expect, expect_number
from compliance.rules.pack import Citation, Computation, Concession, Limit, Omission, Pack, Rule, Severity
from compliance.rules.types import TRUTH, Type
from compliance.rules.vocabulary import Vocabulary

NO_EDITIONS = Text("Name the edition, such as editions: [2024].", "Indique la edición, como editions: [2024].")
NO_TEST = Text(
    "A rule has `require`, or else `measure` with one of at_least, at_most, more_than and less_than.",
    "Una regla lleva `require`, o bien `measure` con uno entre at_least, at_most, more_than y less_than.",
)
INCOMPLETE = Text(
    "Every rule has a `title` and a `cite`. Add {field}.", "Toda regla lleva `title` y `cite`. Añada {field}."
)
NO_UNIT_TO_SHOW = Text(
    "This is {type}, which a report cannot show. Move a factor to the other side of the rule.",
    "Esto es {type}, que un informe no puede mostrar. Pase un factor al otro lado de la regla.",
)
NOT_A_PERIOD = Text("Write a period, such as 15 d or 6 months.", "Escriba un plazo, como 15 d o 6 months.")
_THINGS = Text("a list of tanks, pipes, features or the like", "una lista de depósitos, tramos, elementos o similares")
_PLAIN = Text("a number, a word, or yes or no", "un número, una palabra, o sí o no")

PLACEHOLDERS = ("required", "shortfall", "subject", "against")
Built = TypeVar("Built")


def build_pack(draft: Draft, vocabulary: Vocabulary, folder: Path) -> Pack:
    return _Builder(draft, vocabulary).build(folder)


class _Builder:
    def __init__(self, draft: Draft, vocabulary: Vocabulary) -> None:
        self.draft = draft
        headers = [written.spec for written in draft.headers]
        self.editions = next((header.editions for header in reversed(headers) if header.editions), ())
        self.all_editions = tuple(edition for header in headers for edition in header.editions or ())
        self.sources = {key: source.text for header in headers for key, source in header.sources.items()}
        self.severities: dict[str, Severity] = {}
        self.names = PackNames(draft, vocabulary, self.all_editions)

    def build(self, folder: Path) -> Pack:
        draft, names, header = self.draft, self.names, self.draft.headers[-1]
        self._each_of(draft.headers, self._header)
        with suppress(Reported):
            names.compile_all()
            rules = self._each_of(draft.rules.values(), self._rule)
            computed = self._each_of(draft.computed, self._computation)
            omissions = self._each_of(draft.not_covered, self._omission)
        if names.problems:
            raise InputError(*names.problems[:200])
        order = list(schema.TOPICS.words)
        return Pack(
            id=header.spec.id,
            title=header.spec.title.text,
            editions=self.editions,
            rules=tuple(sorted(rules, key=lambda rule: order.index(rule.topic))),
            computed=tuple(computed),
            tables=names.tables,
            definitions=names.definitions,
            questions={name: written.spec.text for name, written in draft.questions.items()},
            not_covered=tuple(omissions),
            amendments=tuple(draft.amendments),
            header=header.spec,
            folder=folder,
            sha256=draft.sha256,
        )

    def _each_of(self, parts: Iterable[Written[Any]], build: Callable[[Written[Any]], Built]) -> list[Built]:
        built = []
        for written in parts:
            with suppress(Reported):
                built.append(build(written))
        return built

    def _header(self, written: Written[schema.PackFile]) -> None:
        with self.names.noting(written, "editions"):
            if not (written.spec.editions or written.spec.extends):
                raise Misread(NO_EDITIONS)
            # An edition of its own would have none of the rules that the other pack keeps for certain editions.
            for edition in written.spec.editions or () if written.spec.extends else ():
                _pick(edition, dict.fromkeys(self.draft.headers[0].spec.editions or ()))
        for key, severity in written.spec.severities.items():
            with self.names.noting(written, "severities", key, "fix_within"):
                period = figure_in(severity.fix_within) if severity.fix_within else None
                if severity.fix_within and not (
                    period and period.type.dimension in (DAYS.dimension, MONTHS.dimension) and 0 <= period.metric < 1e9
                ):
                    raise Misread(NOT_A_PERIOD)
            self.severities[key] = Severity(key, severity.title.text, period)

    def _rule(self, written: Written[schema.RuleSpec]) -> Rule:
        spec, noting = written.spec, self.names.noting
        with noting(written):
            if spec.title is None or spec.cite is None:
                raise Misread(INCOMPLETE(field="`cite`" if spec.title else "`title`"))
        with noting(written, "severity"):
            severity = _pick(spec.severity, self.severities) if spec.severity else None
        with noting(written, "fix"):
            check_placeholders(spec.fix, PLACEHOLDERS)
        with noting(written, "cite_in"):
            for edition in spec.cite_in:
                _pick(edition, dict.fromkeys(self.all_editions))
        citations = {}
        for edition in self._editions(written):
            with noting(written, *(("cite_in", edition) if edition in spec.cite_in else ("cite",))):
                citations[edition] = self._citation(spec.cite_in.get(edition, spec.cite), edition)
        each, variables = self._each(written)
        return Rule(
            id=spec.id,
            topic=spec.topic,
            title=spec.title.text,
            citations=citations,
            each=each,
            when=self._expression(written, spec.when, variables, TRUTH, "when") if spec.when else None,
            test=self._test(written, variables),
            severity=severity,
            fix=spec.fix.text if spec.fix else None,
            position=_position(written),
            pack=written.pack,
            changed_by=written.changed_by,
            confirmed=written.changed.keys() == {"cite"},
        )

    def _test(self, written: Written[schema.RuleSpec], variables: dict[str, Type]) -> Limit | Expression:
        spec = written.spec
        keys = [key for key in LIMITS if getattr(spec, key)]
        if spec.require and not (spec.measure or keys or spec.relaxed):
            return self._expression(written, spec.require, variables, TRUTH, "require")
        with self.names.noting(written):
            if spec.require or not spec.measure or len(keys) != 1:
                raise Misread(NO_TEST)
        with self.names.noting(written, "measure"):
            measure = self.names.expression(spec.measure, variables)
            type = _showable(expect_number(measure.term).type)
        limit = self._expression(written, getattr(spec, keys[0]), variables, type, keys[0])
        concessions = tuple(
            Concession(
                each.title.text,
                self._expression(written, each.when, variables, TRUTH, "relaxed", index, "when"),
                self._expression(written, each.to, variables, type, "relaxed", index, "to"),
                each.last_resort,
            )
            for index, each in enumerate(spec.relaxed)
        )
        return Limit(measure, LIMITS[keys[0]], limit, concessions)

    def _computation(self, written: Written[schema.ComputedSpec]) -> Computation:
        spec = written.spec
        each, variables = self._each(written)
        when = self._expression(written, spec.when, variables, TRUTH, "when") if spec.when else None
        with self.names.noting(written, "value"):
            value = self.names.expression(spec.value, variables)
            if _showable(value.term.type).kind not in ("number", "word", "truth"):
                raise Misread(EXPECTED(wanted=_PLAIN, found=value.term.type.words))
        return Computation(spec.name, spec.title.text, self._editions(written), each, when, value, _position(written))

    def _omission(self, written: Written[schema.Omission]) -> Omission:
        return Omission(written.spec.what.text, written.spec.why.text, self._editions(written))

    def _editions(self, written: Written[Any]) -> tuple[str, ...]:
        with self.names.noting(written, "editions"):
            for edition in written.spec.editions or ():
                _pick(edition, dict.fromkeys(self.all_editions))
        return tuple(edition for edition in self.editions if edition in (written.spec.editions or self.editions))

    def _each(self, written: Written[Any]) -> tuple[tuple[tuple[str, Expression], ...], dict[str, Type]]:
        each: list[tuple[str, Expression]] = []
        variables: dict[str, Type] = {}
        for name, source in list(written.spec.each.items()):
            with self.names.noting(written, "each", name):
                check_name(name)
                items = self.names.expression(source, variables)
                item = items.term.type.item
                if item is None or item.kind != "thing" or len(each) > 5:
                    raise Misread(EXPECTED(wanted=_THINGS, found=items.term.type.words))
            each.append((name, items))
            variables[name] = item
        return tuple(each), variables

    def _expression(
        self, written: Written[Any], source: str, variables: dict[str, Type], wanted: Type, *keys: str | int
    ) -> Expression:
        with self.names.noting(written, *keys):
            expression = self.names.expression(source, variables)
            expect(expression.term, wanted)
        return expression

    def _citation(self, cite: schema.Cite, edition: str) -> Citation:
        def document(key: str) -> Text:
            return Text(*(name.replace("{edition}", edition) for name in _pick(key, self.sources)))

        text = document(cite.source)
        if cite.clause:
            text = Text(*map(", ".join, zip(text, cite.clause.text, strict=True)))
        return Citation(text, cite.evidence, document(cite.seen_in) if cite.seen_in else None)


def _pick(name: str, known: Mapping[str, Built]) -> Built:
    if name not in known:
        raise Misread(NO_SUCH_NAME(name=excerpt(name), fix=suggestion(name, known)))
    return known[name]


def _showable(type: Type) -> Type:
    if type.kind == "number" and type.measure is None:
        raise Misread(NO_UNIT_TO_SHOW(type=type.words))
    return type


def _position(written: Written[Any]) -> Position:
    return written.problem(NO_TEST).position or Position(written.document.name)
