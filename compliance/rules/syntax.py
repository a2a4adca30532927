"""From the text of an expression to a syntax tree. Python parses it; nothing here ever runs it."""

import ast
import re
import warnings
from functools import lru_cache
from typing import NamedTuple

from compliance.language import Sayable, Text
from compliance.problems import Misread, excerpt
from compliance.rules.literals import FIGURE

BAD_SYNTAX = Text(
    "“{source}” cannot be read as an expression. {fix}", "«{source}» no se puede leer como expresión. {fix}"
)
CHECK_IT = Text("Check its brackets, quotes and operators.", "Revise paréntesis, comillas y operadores.")
WRITE_INSTEAD = Text("Write {right} in place of {wrong}.", "Escriba {right} en lugar de {wrong}.")
TOO_LONG = Text(
    "This expression is too long or too deeply nested. Name its parts under `define`.",
    "Esta expresión es demasiado larga o anidada. Dé nombre a sus partes en `define`.",
)

LONGEST = 2000
# What people type, each with what the language wants.
_SLIPS = {
    r"([0-9]+),([0-9]+)": r"\1.\2",
    r"“([^”]*)”|«([^»]*)»": r'"\1\2"',
    r"(?<![<>=!])=(?![<>=])": "==",
    r"≤|=<": "<=",
    r"≥|=>": ">=",
    r"≠|<>": "!=",
    r"×|(?<=[0-9] )x\b": "*",
    r"\^": "**",
    r"\b(m|ft)³": r"\g<1>3",
    r"\b(c?m|ft)²": r"\g<1>2",
    r";": ",",
    r"\baños?\b": "years",
    r"\bdías?\b": "days",
    r"(?<= )(?:y|AND|&&)(?= (?!in ))": "and",
    r"(?<= )(?:o|OR|\|\|)(?= (?!in ))": "or",
}
QUOTED_OR_FIGURE = re.compile(rf"(?=[0-9\"'])(?:\"[^\"]*\"|'[^']*'|{FIGURE.pattern})")
_DIGIT = re.compile("[0-9]")
_MISLEADING = re.compile(r"[0-9],[0-9]|\b_[0-9]")  # a decimal comma, and the names that stand for figures


class Syntax(NamedTuple):
    tree: ast.expr
    figures: dict[str, str]  # each as written, by the name that stands for it in the tree


@lru_cache(maxsize=4096)
def parse(source: str) -> Syntax:
    if len(source) > LONGEST:
        raise Misread(TOO_LONG)
    figures: dict[str, str] = {}

    def named(match: re.Match[str]) -> str:
        if match[0][0] in "\"'":
            return match[0]
        figures[name := f"_{len(figures)}"] = match[0]
        return f" {name} "

    text = " ".join(source.split())
    has_digits = _DIGIT.search(text)
    try:
        if "\\" in text or "#" in text or (has_digits and _MISLEADING.search(text)):
            raise SyntaxError
        if not has_digits:
            return Syntax(ast.parse(text, mode="eval").body, figures)
        # Python only warns of a number that runs into a word.
        with warnings.catch_warnings(action="error"):
            return Syntax(ast.parse(QUOTED_OR_FIGURE.sub(named, text).strip(), mode="eval").body, figures)
    except (SyntaxError, ValueError, Warning):
        raise Misread(BAD_SYNTAX(source=excerpt(source), fix=_way_out(text))) from None
    except (RecursionError, MemoryError):
        raise Misread(TOO_LONG) from None


def _way_out(text: str) -> Sayable:
    unquoted = re.sub(r"\"[^\"]*\"|'[^']*'", '""', text)
    for slip, right in _SLIPS.items():
        if match := re.search(slip, unquoted):
            return WRITE_INSTEAD(right=excerpt(match.expand(right)), wrong=excerpt(match[0]))
    return CHECK_IT


def name_in(node: ast.expr) -> str:
    """`tank.volume`, or the `ref4` of `ref4(tank)`; nothing for any other form."""
    if isinstance(node, ast.Attribute):
        return f"{name_in(node.value)}.{node.attr}"
    if isinstance(node, ast.Call):
        return name_in(node.func)
    return node.id if isinstance(node, ast.Name) else ""
