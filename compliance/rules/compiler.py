"""From a syntax tree to closures. Only the forms matched here exist in the language."""

import ast
from collections.abc import Mapping
from itertools import pairwise
from typing import Any, NamedTuple, Protocol

from compliance.language import Sayable, Text
from compliance.problems import DID_YOU_MEAN, Misread, excerpt, suggestion
from compliance.quantities import arithmetic
from compliance.quantities.logic import all_of
from compliance.quantities.uncertain import Truth
from compliance.rules import operators
from compliance.rules.builtins import ARGUMENTS, BUILTINS
from compliance.rules.literals import Figure, figure_in
from compliance.rules.operators import EXPECTED, check_word, common_type, expect
from compliance.rules.scope import FactRead, Formula, Scope, Term
from compliance.rules.syntax import TOO_LONG, Syntax, name_in, parse
from compliance.rules.tables import Table
from compliance.rules.types import PLACE, TRUTH, Type, list_of, thing, word
from compliance.rules.values import Member, Members
from compliance.rules.vocabulary import ROOT, Vocabulary, fact_of

NOT_ALLOWED = Text(
    "The rule language has no such form: {source}. See the guide to writing a pack.",
    "El lenguaje de reglas no admite esta forma: {source}. Consulte la guía para escribir una norma.",
)
NEEDS_EACH = Text(
    "Name it under `each`, as in each: {{tank: tanks}}.", "Declárelo en `each`, como en each: {{tank: tanks}}."
)
NEEDS_QUOTES = Text('A word goes in quotes, as in "{word}".', 'Las palabras van entre comillas, como "{word}".')
NO_SUCH_NAME = Text("Nothing here is called {name}. {fix}", "Aquí nada se llama {name}. {fix}")
NO_SUCH_FACT = Text("There is no {name} in {owner}. {fix}", "No existe {name} en {owner}. {fix}")
_A_LIST = Text("a plain list", "una lista simple")

DEEPEST = 100  # definitions included
_SHOWN = ("number", "truth", "word", "rating")


class Names(Protocol):
    """What a pack adds to the vocabulary."""

    vocabulary: Vocabulary
    tables: dict[str, Table]

    def known(self) -> list[str]: ...
    def parameters(self, name: str) -> list[Type] | None: ...
    def use(self, name: str, arguments: list[Term]) -> Term: ...


class Expression(NamedTuple):
    source: str
    syntax: Syntax
    terms: dict[ast.expr, Term]  # each part's, for putting it into words
    term: Term
    depth: int

    @property
    def formula(self) -> Formula:
        labels = {name: term.label for node, term in self.terms.items() if term.label and (name := name_in(node))}
        return Formula(" ".join(self.source.split()), labels)


def compile_expression(source: str, variables: Mapping[str, Type], names: Names, level: int = 0) -> Expression:
    compiler = _Compiler(parse(source), dict(variables), names, level)
    term = compiler.compile(compiler.syntax.tree)
    return Expression(source, compiler.syntax, compiler.terms, term, compiler.deepest - level)


class _Compiler:
    def __init__(self, syntax: Syntax, variables: dict[str, Type], names: Names, level: int) -> None:
        self.syntax = syntax
        self.variables = variables
        self.names = names
        self.level = self.deepest = level
        self.loops = 0
        self.terms: dict[ast.expr, Term] = {}

    def compile(self, node: ast.expr) -> Term:
        self.level += 1
        if self.level > DEEPEST:
            raise Misread(TOO_LONG)
        term = self.terms[node] = self._form(node)
        self.deepest = max(self.deepest, self.level + term.depth)
        if self.deepest > DEEPEST:
            raise Misread(TOO_LONG)
        self.level -= 1
        return term

    def _form(self, node: ast.expr) -> Term:
        match node:
            case ast.Name(name):
                return self._name(name)
            case ast.Constant(str(text)):
                return Term(word(), lambda scope: text)
            case ast.Attribute(ast.Subscript(ast.Name(table), key), column):
                return self._cell(table, key, column)
            case ast.Attribute(ast.Name("answers"), question):
                return self._defined(f"answers.{question}", [])
            case ast.Attribute(owner, name):
                return self._fact(self.compile(owner), name)
            case ast.Call(ast.Name(name), arguments, []):
                return self._call(name, arguments)
            case ast.Compare(first, signs, rest) if not any(isinstance(sign, ast.Is | ast.IsNot) for sign in signs):
                return self._comparisons([first, *rest], signs)
            case ast.BoolOp(sign, parts):
                return operators.connective(isinstance(sign, ast.Or), [self.compile(part) for part in parts])
            case ast.UnaryOp(ast.Not(), operand):
                return operators.negation(self.compile(operand))
            case ast.UnaryOp(ast.USub(), operand):
                return self._negative(operand)
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                direction = 1.0 if isinstance(sign, ast.Add) else -1.0
                return operators.sum_or_difference(self.compile(left), self.compile(right), direction)
            case ast.BinOp(left, ast.Mult() | ast.Div() as sign, right):
                power = 1 if isinstance(sign, ast.Mult) else -1
                return operators.product_or_quotient(self.compile(left), self.compile(right), power)
            case ast.BinOp(base, ast.Pow(), ast.Name(name) as exponent):
                figure = self._figure(name) if not any(self.compile(exponent).type.dimension) else None
                return operators.raised(self.compile(base), figure.metric if figure else None)
            case ast.IfExp(test, then, otherwise):
                return operators.conditional(self.compile(test), self.compile(then), self.compile(otherwise))
            case ast.Tuple([_, *_] as items) | ast.List([_, *_] as items):
                return self._list(items)
            case ast.GeneratorExp(item, [loop]) | ast.ListComp(item, [loop]) if isinstance(loop.target, ast.Name):
                return self._comprehension(item, loop.target.id, loop)
        raise Misread(NOT_ALLOWED(source=type(node).__name__))

    def _figure(self, name: str, sign: str = "") -> Figure | None:
        return figure_in(sign + self.syntax.figures[name]) if name in self.syntax.figures else None

    def _constant(self, figure: Figure) -> Term:
        type, metric, us = figure
        return Term(type, (lambda scope: metric) if metric == us else lambda scope: figure.value(scope.units))

    def _negative(self, operand: ast.expr) -> Term:
        term = operators.expect_number(self.compile(operand))
        if isinstance(operand, ast.Name) and (figure := self._figure(operand.id, "-")):
            return self._constant(figure)  # -10 °F is not the opposite of 10 °F
        return Term(term.type, lambda scope: arithmetic.multiply(-1.0, term.run(scope)))

    def _name(self, name: str) -> Term:
        if figure := self._figure(name):
            return self._constant(figure)
        if name in self.variables:
            return Term(self.variables[name], lambda scope: scope.bound[name])
        if name in ("true", "false"):
            return Term(TRUTH, lambda scope: name == "true")
        if self.names.parameters(name) is None and name in self.names.vocabulary.things[ROOT]:
            return self._fact(Term(thing(ROOT), lambda scope: scope.root), name)
        return self._defined(name, [])

    def _fact(self, owner: Term, name: str) -> Term:
        facts = self.names.vocabulary.things.get(owner.type.name, {})
        if name not in facts:
            raise Misread(NO_SUCH_FACT(name=excerpt(name), owner=owner.type.words, fix=suggestion(name, facts)))
        fact, find = facts[name], owner.run
        type, label = fact.type, fact.label

        def read_and_note(scope: Scope) -> Any:
            found = find(scope)
            if (step := found.noted.get(name)) is None:
                step = found.noted[name] = FactRead(found.id, label, type, fact_of(found, name, fact))
            scope.trail.append(step)
            return step.value

        def read(scope: Scope) -> Any:
            found = find(scope)
            return found.facts[name] if name in found.facts else fact_of(found, name, fact)

        noted = not self.loops and (type.item or type).kind in _SHOWN
        return Term(type, read_and_note if noted else read, label)

    def _cell(self, name: str, key_node: ast.expr, column: str) -> Term:
        if (table := self.names.tables.get(name)) is None:
            raise Misread(NO_SUCH_NAME(name=excerpt(name), fix=suggestion(name, self.names.tables)))
        if column not in table.types:
            raise Misread(NO_SUCH_FACT(name=excerpt(column), owner=name, fix=suggestion(column, table.types)))
        key_type, key, *_ = expect(self.compile(key_node), table.key)
        if table.key.kind == "word" and isinstance(key_node, ast.Constant):
            if key_node.value not in (words := [row.written[0] for row in table.rows]):
                raise Misread(NO_SUCH_FACT(name=excerpt(key_node.value), owner=name, fix=suggestion("", words)))
        elif table.key.kind == "word":
            for row in table.rows:
                check_word(row.written[0], key_type)
        return Term(table.types[column], lambda scope: table.cell(scope, key(scope), key_type, column))

    def _call(self, name: str, nodes: list[ast.expr]) -> Term:
        arguments = [self.compile(node) for node in nodes]
        if name in BUILTINS:
            count, builtin = BUILTINS[name]
            if len(arguments) != (count if count is not None else max(1, len(arguments))):
                raise Misread(ARGUMENTS(name=name, wanted=1 if count is None else count, found=len(arguments)))
            return builtin(*arguments)
        if (function := self.names.vocabulary.functions.get(name)) is None:
            return self._defined(name, arguments)
        runs = [argument.run for argument in self._fitted(name, arguments, list(function.parameters))]
        for node in nodes:
            if function.check and isinstance(node, ast.Constant):
                function.check(str(node.value))
        call = function.call
        if len(runs) == 2:  # as `distance` has, which runs more often than all the others together
            first, second = runs
            return Term(function.result, lambda scope: call(scope, first(scope), second(scope)))
        return Term(function.result, lambda scope: call(scope, *[run(scope) for run in runs]))

    def _defined(self, name: str, arguments: list[Term]) -> Term:
        parameters = self.names.parameters(name)
        if parameters is None:
            vocabulary = self.names.vocabulary
            known = [*self.variables, *self.names.known(), *vocabulary.things[ROOT], *vocabulary.functions, *BUILTINS]
            raise Misread(NO_SUCH_NAME(name=excerpt(name), fix=self._meant_by(name) or suggestion(name, known)))
        return self.names.use(name, self._fitted(name, arguments, parameters))

    def _meant_by(self, name: str) -> Sayable | None:
        """A fact without its owner, or a word without its quotes."""
        things = self.names.vocabulary.things
        owners = self.variables | {key: fact.type for key, fact in things[ROOT].items()}
        if meant := [f"{key}.{name}" for key, type in owners.items() if name in things.get(type.name, ())]:
            return DID_YOU_MEAN(word=meant[0])
        if name in things:
            return NEEDS_EACH()
        choices = (fact.type.choice for facts in things.values() for fact in facts.values())
        words = (word for choice in choices if choice for word in choice.words if word.partition("-")[0] == name)
        return next((NEEDS_QUOTES(word=word) for word in words), None)

    def _fitted(self, name: str, arguments: list[Term], parameters: list[Type]) -> list[Term]:
        """Where a place is wanted, a tank or a feature stands for its own."""
        if len(arguments) != len(parameters):
            raise Misread(ARGUMENTS(name=name, wanted=len(parameters), found=len(arguments)))
        things = self.names.vocabulary.things
        return [
            self._fact(term, "place")
            if wanted is PLACE and "place" in things.get(term.type.name, ())
            else expect(term, wanted)
            for term, wanted in zip(arguments, parameters, strict=True)
        ]

    def _comparisons(self, nodes: list[ast.expr], signs: list[ast.cmpop]) -> Term:
        sides = [(node, self.compile(node)) for node in nodes]
        for left, right in pairwise(sides):
            for (node, _), (_, other) in ((left, right), (right, left)):
                for quoted in node.elts if isinstance(node, ast.Tuple | ast.List) else [node]:
                    if isinstance(quoted, ast.Constant):
                        check_word(str(quoted.value), other.type.item or other.type)
        pairs = zip(signs, pairwise(term for _, term in sides), strict=True)
        terms = [operators.comparison(sign, left, right) for sign, (left, right) in pairs]
        return terms[0] if len(terms) == 1 else operators.connective(False, terms)

    def _list(self, nodes: list[ast.expr]) -> Term:
        items = [self.compile(node) for node in nodes]
        type = items[0].type
        for item in items:
            type = common_type(type, item.type)
        if all(isinstance(node, ast.Constant) for node in nodes):
            words = tuple(Member(node.value) for node in nodes if isinstance(node, ast.Constant))
            return Term(list_of(type), lambda scope: words)
        return Term(list_of(type), lambda scope: tuple(Member(item.run(scope)) for item in items))

    def _comprehension(self, item_node: ast.expr, name: str, loop: ast.comprehension) -> Term:
        source = self.compile(loop.iter)
        if source.type.item is None or source.type.item.item:
            raise Misread(EXPECTED(wanted=_A_LIST, found=source.type.words))
        outer, self.variables = self.variables, {**self.variables, name: source.type.item}
        self.loops += 1
        keep = operators.connective(False, [self.compile(test) for test in loop.ifs]).run
        item = self.compile(item_node)
        self.variables = outer
        self.loops -= 1

        def run(scope: Scope) -> Members:
            members = source.run(scope)
            scope.spend(len(members))
            outside, found = scope.bound, []
            scope.bound = bound = dict(outside)
            for bound[name], listed, stand_in in members:
                belongs: Truth = all_of((listed, keep(scope)))
                if belongs is not False:
                    found.append(Member(item.run(scope), belongs, stand_in))
            scope.bound = outside
            return tuple(found)

        return Term(list_of(item.type), run)
