"""Which of a pack's tables and definitions a rule rests on."""

import ast
from collections.abc import Iterable

from compliance.rules.compiler import Expression
from compliance.rules.pack import Computation, Limit, Pack, Rule


def expressions_of(part: Rule | Computation) -> list[Expression]:
    test = part.test if isinstance(part, Rule) else part.value
    found = [*(items for _, items in part.each), *filter(None, [part.when])]
    if not isinstance(test, Limit):
        return [*found, test]
    return [*found, test.measure, test.value, *(each for one in test.concessions for each in (one.when, one.limit))]


def names_under(expressions: Iterable[Expression], pack: Pack) -> list[str]:
    """Those of tables and definitions, directly or through others, in the order that a reader meets them."""
    pending, found = list(expressions), {}
    for expression in pending:
        names = [node for node in ast.walk(expression.syntax.tree) if isinstance(node, ast.Name)]
        for name in (node.id for node in sorted(names, key=lambda node: node.col_offset)):
            if name not in found and (name in pack.tables or name in pack.definitions):
                found[name] = True
                pending += [pack.definitions[name].value] if name in pack.definitions else []
    return list(found)
