"""An expression in plain words."""

import ast
import re
from collections.abc import Mapping
from typing import NamedTuple

from compliance.audit.vocabulary import vocabulary
from compliance.language import AND, OR, Locale, Text, series
from compliance.packtools import phrases
from compliance.packtools.dependencies import names_under
from compliance.packtools.naming import label_in, named, use_of, with_local_figures
from compliance.rules.compiler import Expression
from compliance.rules.pack import Pack
from compliance.rules.types import Type

_ONE_LINE = 70  # characters, beyond which a condition is set out as a list


class Outline(NamedTuple):
    words: str
    parts: tuple["Outline", ...] = ()

    def after(self, lead: str) -> "Outline":
        return Outline(f"{lead}: {self.words}" if self.words else lead, self.parts)

    def on_one_line(self) -> str:
        parts = "; ".join(part.on_one_line() for part in self.parts)
        return f"{self.words}: {{{parts}}}" if parts else self.words


class Prose:
    def __init__(self, expression: Expression, variables: Mapping[str, str], pack: Pack, locale: Locale) -> None:
        self.expression, self.variables, self.pack, self.locale = expression, variables, pack, locale
        self.say = locale.say

    def outline(self, node: ast.expr | None = None) -> Outline:
        node = node or self.expression.syntax.tree
        if isinstance(node, ast.IfExp):
            return Outline("", tuple(self.outline(value).after(lead) for lead, value in self._branches(node)))
        if len(words := self.words(node)) <= _ONE_LINE:
            return Outline(words)
        match node:
            case ast.BoolOp(sign) if len(_conditions(node)) > 1:
                lead = phrases.ANY_OF if isinstance(sign, ast.Or) else phrases.ALL_OF
                return Outline(self.say(lead), tuple(map(self.outline, _conditions(node))))
            case ast.Call(ast.Name("any" | "all" as name), [ast.GeneratorExp(item, [loop])]) if (
                ast.unparse(item) != "true"
            ):
                inner, each = self._loop(loop)
                return inner.outline(item).after(self.say(phrases.QUANTIFIERS[name](each=each)))
        return Outline(words)

    def words(self, node: ast.expr, like: Type | None = None) -> str:
        """`like` is the type of what it is compared with, which knows the Spanish for a quoted word."""
        match node:
            case ast.Name(name):
                return self._name(node, name)
            case ast.Constant(str(word)):
                return self.say(phrases.QUOTED(word=self._word(word, like)))
            case ast.Attribute(ast.Subscript(ast.Name(name), key), column):
                table = self.pack.tables[name]
                heading = label_in(table, column, self.locale)
                return self.say(phrases.CELL(column=heading, table=table.title, key=self._enclosed(key)))
            case ast.Attribute(owner):
                return self._fact(node, owner)
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments)
            case ast.Compare(left, signs, rest):
                return self._comparison(left, signs, rest)
            case ast.BoolOp(ast.And(), [stated, fact]) if _is_claim(stated, fact):
                return self._filled(phrases.CLAIMED, self.words(fact))
            case ast.BoolOp(sign):
                joint, parts = self.say(OR if isinstance(sign, ast.Or) else AND), _conditions(node)
                return joint.join(self.words(part) if _is_plain(part) else self._enclosed(part) for part in parts)
            case ast.UnaryOp(ast.Not(), ast.Call(ast.Name("stated"), [fact])):
                return self._filled(phrases.NOT_STATED, self._asked(fact))
            case ast.UnaryOp(ast.Not(), operand):
                return self._filled(phrases.NOT, f"[{self.words(operand)}]")
            case ast.UnaryOp(_, operand):
                return "−" + self._enclosed(operand)
            case ast.BinOp(left, sign, right):
                if self._type(node).item:
                    return f"{self.words(left)}, {self.words(right)}"
                symbol, rank = phrases.ARITHMETIC[type(sign)]
                return f"{self._operand(left, rank + (symbol == '^'))} {symbol} {self._operand(right, rank + 1)}"
            case ast.IfExp():
                return "; ".join(f"{lead}: {self._enclosed(value)}" for lead, value in self._branches(node))
            case ast.Tuple(items) | ast.List(items):
                return self.say(series(map(self._enclosed, items), AND))
            case ast.GeneratorExp(item, [loop]) | ast.ListComp(item, [loop]):
                inner, each = self._loop(loop)
                if isinstance(item, ast.Name) and ast.unparse(item) == ast.unparse(loop.target):
                    return each
                return self.say(phrases.OVER(item=inner._enclosed(item), each=each))
        raise AssertionError(f"The compiler let through {ast.dump(node)}")

    def one_of(self, name: str, node: ast.expr) -> tuple[dict[str, str], str]:
        """The variables with one more, for the items of a list; and the list, if that word does not say it all."""
        item, listed = self._type(node).item or self._type(node), self._operand(node, 0)
        # A list of the site is labelled by what one item is: "wall".
        noun = listed if re.fullmatch(r"site\.\w+", ast.unparse(node)) and item.name == "feature" else ""
        variables = named(self.variables, name, item, self.locale, noun)
        whole = ast.unparse(node) in {item.name, f"{item.name}s"} - self.pack.definitions.keys()
        return variables, "" if whole or listed == variables[name] else listed

    def _name(self, node: ast.expr, name: str) -> str:
        if figure := self.expression.syntax.figures.get(name):
            return with_local_figures(figure, self.locale)
        term = self.expression.terms[node]
        if name not in self.variables and name in self.pack.definitions:
            return use_of(self.pack.definitions[name], (), self.locale)
        return self.variables.get(name) or self.say(term.label or phrases.NAMES.get(name) or name.replace("_", " "))

    def _word(self, word: str, like: Type | None) -> Text | str:
        choice = like and (like.item or like).choice
        if choice and choice.words.get(word):
            return choice.label(word)
        tables = filter(None, map(self.pack.tables.get, names_under([self.expression], self.pack)))
        return next((table.labels[word] for table in tables if word in table.labels), word)

    def _fact(self, node: ast.expr, owner: ast.expr) -> str:
        label = self.say(self.expression.terms[node].label)
        if ast.unparse(owner) in ("answers", "site", "records") and ast.unparse(owner) not in self.variables:
            return label
        if self._type(node).kind != "place" and self._goes_without_saying(owner, label):
            return label
        return f"{label} ({self.words(owner)})"

    def _goes_without_saying(self, node: ast.expr, said: str) -> bool:
        """It is the only thing to speak of, or the only one of its kind and what is said names it."""
        if not isinstance(node, ast.Name) or node.id not in self.variables:
            return False
        nodes = self.expression.terms.items()
        alike = {each.id for each, term in nodes if isinstance(each, ast.Name) and term.type == self._type(node)}
        word = self.variables[node.id]
        return len(self.variables) == 1 or (len(alike) == 1 and bool(re.search(rf"\b{re.escape(word)}\b", said)))

    def _call(self, name: str, nodes: list[ast.expr]) -> str:
        match name, nodes:
            case "any", [ast.GeneratorExp(ast.Name("true"), [loop])]:
                return self.say(phrases.EXISTS(each=self._loop(loop)[1]))
            case "any" | "all", [ast.GeneratorExp(item, [loop]) | ast.ListComp(item, [loop])]:
                inner, each = self._loop(loop)
                return f"{self.say(phrases.QUANTIFIERS[name](each=each))}: {inner._enclosed(item)}"
            case "stated", [fact]:
                return self._filled(phrases.BUILTINS[name], self._asked(fact))
            case "min" | "max", _:
                return self._filled(phrases.BUILTINS[name], self.say(series(map(self._enclosed, nodes), AND)))
        function = vocabulary().functions.get(name)
        if words := phrases.BUILTINS.get(name) or (function and function.words):
            return self._filled(words, *map(self._enclosed, nodes))
        definition = self.pack.definitions[name]
        if definition.phrase:
            return use_of(definition, [self._enclosed(node) for node in nodes], self.locale)
        evident = len(nodes) == 1 and self._goes_without_saying(nodes[0], self.say(definition.title or ""))
        return use_of(definition, [""] if evident else [self.words(node) for node in nodes], self.locale)

    def _asked(self, fact: ast.expr) -> str:
        """A "no" is stated as much as a "yes"."""
        words = self._enclosed(fact)
        return self._filled(phrases.WHETHER, words) if self._type(fact).kind == "truth" else words

    def _comparison(self, left: ast.expr, signs: list[ast.cmpop], rest: list[ast.expr]) -> str:
        said = [self._operand(left, 0, self._type(rest[0]))]
        for sign, before, right in zip(signs, [left, *rest], rest, strict=False):
            if isinstance(right, ast.Tuple | ast.List):
                options = [self._operand(item, 0, self._type(before)) for item in right.elts]
                words, last = (phrases.IS, OR) if isinstance(sign, ast.In) else (phrases.IS_NEITHER, phrases.NOR)
                said += [self.say(words), self.say(series(options, last))]
            else:
                said += [self.say(phrases.COMPARISONS[type(sign)]), self._operand(right, 0, self._type(before))]
        return " ".join(said)

    def _branches(self, node: ast.expr) -> list[tuple[str, ast.expr]]:
        branches = []
        while isinstance(node, ast.IfExp):
            branches.append((self.say(phrases.IF(test=self.words(node.test))), node.body))
            node = node.orelse
        return [*branches, (self.say(phrases.OTHERWISE), node)]

    def _loop(self, loop: ast.comprehension) -> tuple["Prose", str]:
        name = ast.unparse(loop.target)
        variables, listed = self.one_of(name, loop.iter)
        inner = Prose(self.expression, variables, self.pack, self.locale)
        each = self.say(phrases.EACH(name=variables[name], items=listed)) if listed else variables[name]
        tests = self.say(AND).join(f"[{inner.words(test)}]" for test in loop.ifs)
        return inner, self.say(phrases.SUCH_THAT(each=each, test=tests)) if tests else each

    def _operand(self, node: ast.expr, rank: int, like: Type | None = None) -> str:
        if isinstance(node, ast.BinOp):
            bare = phrases.ARITHMETIC[type(node.op)][1] >= rank
        else:
            bare = isinstance(node, ast.Constant) or (rank == 0 and _is_call_or_cell(node))
        return self.words(node, like) if bare else self._enclosed(node)

    def _enclosed(self, node: ast.expr) -> str:
        """In brackets, unless it is one name or one figure."""
        single = isinstance(node, ast.Name | ast.Constant | ast.Attribute) and not _is_call_or_cell(node)
        if isinstance(node, ast.Call):
            single = ast.unparse(node.func) in (*self.pack.definitions, "unconfirmed", "judgement")
        return self.words(node) if single else f"[{self.words(node)}]"

    def _type(self, node: ast.expr) -> Type:
        return self.expression.terms[node].type

    def _filled(self, words: Text, *arguments: str) -> str:
        return self.say(words).format(*arguments)


def _conditions(node: ast.BoolOp) -> list[ast.expr]:
    """With each `stated(x) and x` taken as one."""
    found: list[ast.expr] = []
    for part in node.values:
        claimed = found and isinstance(node.op, ast.And) and _is_claim(found[-1], part)
        found.append(ast.BoolOp(node.op, [found.pop(), part]) if claimed else part)
    return found


def _is_claim(first: ast.expr, second: ast.expr) -> bool:
    return ast.unparse(first) == f"stated({ast.unparse(second)})"


def _is_call_or_cell(node: ast.expr) -> bool:
    if isinstance(node, ast.Call):
        return ast.unparse(node.func) not in phrases.QUANTIFIERS
    return isinstance(node, ast.Attribute) and isinstance(node.value, ast.Subscript)


def _is_plain(node: ast.expr) -> bool:
    """It can stand between `and` and `or` with no doubt of where it ends."""
    if isinstance(node, ast.Compare):
        return not isinstance(node.comparators[-1], ast.Tuple | ast.List)
    return isinstance(node, ast.UnaryOp) or _is_call_or_cell(node)
