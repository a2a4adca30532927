"""Whether a rule can pass and whether it can fail. One that rests on the inspector's judgement may do neither."""

import ast
from functools import cache

from compliance.rules.compiler import Expression
from compliance.rules.literals import figure_in
from compliance.rules.pack import Limit, Pack, Rule

_EITHER = frozenset({True, False})


def outcomes_of(rule: Rule, pack: Pack) -> set[str]:
    @cache
    def truths(node: ast.expr) -> frozenset[bool]:
        """Those that it may surely come to."""
        match node:
            case ast.Name("true" | "false" as name):
                return frozenset({name == "true"})
            case ast.Call(ast.Name("judgement")):
                return frozenset()
            case ast.Call(ast.Name("unconfirmed"), [operand]):
                return truths(operand)
            case ast.Call(ast.Name(name)) | ast.Name(name) if name in pack.definitions and name not in entered:
                entered.add(name)  # a parameter may bear the name of the definition that it is in
                found = truths(pack.definitions[name].value.syntax.tree)
                entered.remove(name)
                return found
            case ast.UnaryOp(ast.Not(), operand):
                return frozenset(not truth for truth in truths(operand))
            case ast.IfExp(_, then, otherwise):
                return truths(then) | truths(otherwise)
            case ast.BoolOp(sign, operands):
                decisive, parts = isinstance(sign, ast.Or), [truths(operand) for operand in operands]
                return frozenset(
                    truth for truth in _EITHER if (any if truth is decisive else all)(truth in part for part in parts)
                )
        return _EITHER

    entered: set[str] = set()
    if isinstance(rule.test, Limit):
        # A concession that can never be ruled out is always in reach.
        limits = [each.limit for each in rule.test.concessions if False not in truths(each.when.syntax.tree)]
        lenient = rule.test.operator == ">=" and any(map(_may_be_nothing, (rule.test.value, *limits)))
        met = frozenset({True}) if lenient else _EITHER
    else:
        met = truths(rule.test.syntax.tree)
    applies = rule.when is None or True in truths(rule.when.syntax.tree)
    return {status for status, can in (("pass", True in met), ("fail", False in met and applies)) if can}


def _may_be_nothing(limit: Expression) -> bool:
    """`0 m` or `between(0 m, 3 m)`, which nothing falls short of."""
    node = limit.syntax.tree
    while isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in ("between", "unconfirmed"):
        node = node.args[0]
    figure = figure_in(limit.syntax.figures.get(node.id, "")) if isinstance(node, ast.Name) else None
    return figure is not None and figure.metric == 0
