"""What a rule says, as an outline that a terminal or a page can set out."""

import ast
from collections.abc import Generator, Iterator, Mapping

from compliance.language import Locale, Sayable, Text
from compliance.packtools import phrases
from compliance.packtools.dependencies import expressions_of, names_under
from compliance.packtools.naming import label_in, named, use_of, with_local_figures
from compliance.packtools.prose import Outline, Prose
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import DATE
from compliance.rules.compiler import Expression
from compliance.rules.pack import Computation, Definition, Limit, Pack, Rule, Severity
from compliance.rules.schema import EVIDENCE, least_sure
from compliance.rules.tables import Table

FOR_EACH = Text("For each", "Para cada")
WHEN = Text("Applies when", "Se aplica cuando")
MEASURE = Text("Measure", "Se mide")
REQUIRE = Text("Required", "Se exige")
VALUE = Text("Value", "Valor")
CONCESSION = Text("Concession", "Reducción")
LAST_RESORT = Text("{title} (only if the limit is not met)", "{title} (solo si no se cumple el límite)")
SEVERITY = Text("Severity", "Gravedad")
AT_ONCE = Text("{severity}, to be put right at once", "{severity}, a corregir de inmediato")
WITHIN = Text("{severity}, to be put right within {period}", "{severity}, a corregir en {period}")
EDITIONS = Text("Editions", "Ediciones")
SOURCE = Text("Source", "Fuente")
EVIDENCE_IS = Text("Evidence", "Evidencia")
WEAKER = Text("{grade}; in part {weakest}", "{grade}; en parte {weakest}")
SEEN_IN = Text("{grade}, read in {document}", "{grade}, leída en {document}")

_LIMITS = {
    ">=": (Text("At least", "Al menos"), Text("Not before", "No antes de")),
    ">": (Text("More than", "Más de"), Text("After", "Después de")),
    "<=": (Text("At most", "Como máximo"), Text("Not after", "No después de")),
    "<": (Text("Less than", "Menos de"), Text("Before", "Antes de")),
}
_TO = Text(" to ", " a ")


def weakest_evidence(rule: Rule, edition: str, pack: Pack) -> str:
    """That of the least sure row or branch that a finding could go through."""
    grades, expressions = [rule.citations[edition].evidence], expressions_of(rule)
    names = names_under(expressions, pack)
    if rule.confirmed and not any(amendment.target in names for amendment in pack.amendments):
        return grades[0]
    for name in names:
        grades += [row.evidence for row in pack.tables[name].rows if row.evidence] if name in pack.tables else []
        expressions += [pack.definitions[name].value] if name in pack.definitions else []
    nodes = (node for expression in expressions for node in ast.walk(expression.syntax.tree))
    if any(isinstance(node, ast.Name) and node.id == "unconfirmed" for node in nodes):
        return "unconfirmed"
    return least_sure(*grades)


class Statements:
    def __init__(self, pack: Pack, locale: Locale) -> None:
        self.pack, self.locale, self.say = pack, locale, locale.say

    def rule(self, rule: Rule, editions: tuple[str, ...]) -> list[Outline]:
        return [*self.requirement(rule), *self._grounds(rule, editions)]

    def requirement(self, rule: Rule) -> Iterator[Outline]:
        variables = yield from self._scope(rule)
        if isinstance(limit := rule.test, Limit):
            bound = _LIMITS[limit.operator][limit.measure.term.type.measure is DATE]
            yield self._said(MEASURE, limit.measure, variables)
            yield self._said(bound, limit.value, variables)
            for title, when, to, last_resort in limit.concessions:
                parts = self._said(WHEN, when, variables), self._said(bound, to, variables)
                words = self.say(LAST_RESORT(title=title) if last_resort else title)
                yield Outline(words, parts).after(self.say(CONCESSION))
        else:
            yield self._said(REQUIRE, limit, variables)

    def _grounds(self, rule: Rule, editions: tuple[str, ...]) -> Iterator[Outline]:
        if rule.severity:
            yield Outline(self.severity(rule.severity)).after(self.say(SEVERITY))
        if len(rule.citations) < len(self.pack.editions):
            yield Outline(", ".join(rule.citations)).after(self.say(EDITIONS))
        cited = {edition: rule.citations[edition] for edition in editions if edition in rule.citations}
        yield Outline("; ".join(dict.fromkeys(self.say(each.text) for each in cited.values()))).after(self.say(SOURCE))
        grades = {edition: self.evidence(rule, edition) for edition in cited}
        if len(set(grades.values())) > 1:
            yield Outline(self.say(EVIDENCE_IS), tuple(Outline(grade).after(key) for key, grade in grades.items()))
        else:
            yield Outline("".join(set(grades.values()))).after(self.say(EVIDENCE_IS))

    def computation(self, computation: Computation) -> Iterator[Outline]:
        variables = yield from self._scope(computation)
        yield self._said(VALUE, computation.value, variables)

    def definition(self, definition: Definition) -> Outline:
        variables: dict[str, str] = {}
        for name, type in zip(definition.parameters, definition.types, strict=True):
            variables = named(variables, name, type, self.locale)
        return self._said(use_of(definition, list(variables.values()), self.locale), definition.value, variables)

    def cells(self, table: Table) -> list[list[str]]:
        """The columns' names, then each row."""

        def said(column: str, cell: str) -> str:
            if column == "evidence":
                return self.say(EVIDENCE.label(EVIDENCE.read(cell, "metric")))
            if cell in ("true", "false"):
                return self.say(phrases.NAMES[cell])
            if table.types.get(column, table.key).kind == "word":
                return self.say(table.labels.get(cell, cell))
            ends = cell.replace("<=", "≤").replace(">=", "≥").split(" to ")
            return self.say(_TO).join(with_local_figures(end, self.locale) for end in ends)

        headings = [
            self.say(EVIDENCE_IS).lower() if column == "evidence" else label_in(table, column, self.locale)
            for column in table.columns
        ]
        return [headings, *(list(map(said, table.columns, row.written)) for row in table.rows)]

    def evidence(self, rule: Rule, edition: str, *, brief: bool = False) -> str:
        citation, weakest = rule.citations[edition], weakest_evidence(rule, edition, self.pack)
        grade: Sayable = EVIDENCE.label(citation.evidence)
        if citation.seen_in and not brief:
            grade = SEEN_IN(grade=grade, document=citation.seen_in)
        return self.say(grade if weakest == citation.evidence else WEAKER(grade=grade, weakest=EVIDENCE.label(weakest)))

    def _scope(self, part: Rule | Computation) -> Generator[Outline, None, dict[str, str]]:
        variables: dict[str, str] = {}
        for name, items in part.each:
            variables, listed = Prose(items, variables, self.pack, self.locale).one_of(name, items.syntax.tree)
            yield Outline(listed).after(f"{self.say(FOR_EACH)} {variables[name]}")
        if part.when:
            yield self._said(WHEN, part.when, variables)
        return variables

    def _said(self, lead: Text | str, expression: Expression, variables: Mapping[str, str]) -> Outline:
        return Prose(expression, variables, self.pack, self.locale).outline().after(self.say(lead))

    def severity(self, severity: Severity) -> str:
        if (period := severity.fix_within) is None or period.type.measure is None:
            return self.say(severity.title)
        words = WITHIN if period.metric else AT_ONCE
        return self.say(words(severity=severity.title, period=Amount(period.metric, period.type.measure)))
