"""The fewest and most modest extinguishers whose addition makes a finding pass."""

import ast
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from compliance.audit.facts.functions import read_rating
from compliance.audit.result import Finding
from compliance.installation.extinguishers import AGENTS
from compliance.language import Sayable, Text, series
from compliance.problems import Misread
from compliance.remedies.edits import Edit
from compliance.remedies.piping import with_caveat
from compliance.remedies.trials import Trials
from compliance.rules.library import Norm
from compliance.rules.pack import Limit, Pack

ONE_MORE = Text("It passes with one more extinguisher{kind}.", "Cumple con un extintor más{kind}.")
SOME_MORE = Text("It passes with {count} more extinguishers{kind}.", "Cumple con {count} extintores más{kind}.")
_KIND = Text(" ({details})", " ({details})")
_BESIDE = Text("beside {subject}", "junto a {subject}")

# Sizes on sale, not limits. Wheeled units are tried only where no few portable ones will do.
_PORTABLE = {"metric": ("6 kg", "9 kg", "12 kg"), "us": ("10 lb", "20 lb", "30 lb")}
_WHEELED = {"metric": ("25 kg", "50 kg"), "us": ("50 lb", "125 lb")}
_MOST = 4
_AGENT = "dry-powder"
_NEAR = "3 m"


class _Purchase(NamedTuple):
    number: int
    rating: str | None
    mass: str | None
    agent: str | None
    beside: str | None


def extinguisher_advice(trials: Trials, norm: Norm, finding: Finding) -> Iterator[Sayable]:
    """From the best that could be bought, each thing is given up in turn unless the finding needs it."""
    if finding.topic != "extinguishers":
        return
    lists, units = trials.installation.lists, trials.installation.description.units
    storage = [entry.id for entry in (*lists["tanks"], *lists["cylinders"])]
    beside = finding.subject if finding.subject in storage else next(iter(storage), None)
    ratings, masses = _ratings_in(norm.pack), (*_PORTABLE[units], *_WHEELED[units])

    def edits(purchase: _Purchase) -> list[Edit]:
        unit = {"rating": purchase.rating, "mass": purchase.mass, "agent": purchase.agent}
        unit_at = unit | {"measured": purchase.beside and {purchase.beside: _NEAR}}
        return [Edit(("extinguishers", len(lists["extinguishers"]) + n), unit_at) for n in range(purchase.number)]

    def first_cure(purchases: list[_Purchase]) -> _Purchase | None:
        return next((each for each in purchases if trials.cures(edits(each), norm, finding)), None)

    best = _Purchase(_MOST, ratings[-1] if ratings else None, masses[-1], _AGENT, beside)
    if not first_cure([best]):
        return
    sizes = (_PORTABLE[units][-1], masses[-1])
    found = first_cure([best._replace(number=n, mass=mass) for mass in sizes for n in range(1, _MOST + 1)]) or best
    found = first_cure([found._replace(rating=rating) for rating in (None, *ratings)]) or found
    found = first_cure([found._replace(mass=mass) for mass in (None, *masses)]) or found
    found = first_cure([found._replace(agent=None)]) or found
    found = first_cure([found._replace(beside=None)]) or found
    if (waiting := trials.left_open(edits(found))) is not None:
        known = {None, *(entry.id for entries in lists.values() for entry in entries)}
        # A new extinguisher's own labels and dates are nothing to warn of.
        others = [each for _, each in waiting if {each.subject, each.against} <= known]
        yield with_caveat(_in_words(found), others)


def _in_words(purchase: _Purchase) -> Sayable:
    agent, beside = (
        purchase.agent and AGENTS.label(purchase.agent),
        purchase.beside and _BESIDE(subject=purchase.beside),
    )
    details = [each for each in (purchase.rating, agent, purchase.mass, beside) if each]
    kind = _KIND(details=series(details)) if details else ""
    return (ONE_MORE if purchase.number == 1 else SOME_MORE)(count=purchase.number, kind=kind)


def _ratings_in(pack: Pack) -> list[str]:
    """Those that its tables, definitions and rules name, from the weakest."""
    tests = (rule.test for rule in pack.rules if rule.topic == "extinguishers")
    expressions = [test.measure if isinstance(test, Limit) else test for test in tests]
    expressions += [definition.value for definition in pack.definitions.values()]
    words = {
        node.value for each in expressions for node in ast.walk(each.syntax.tree) if isinstance(node, ast.Constant)
    }
    cells = (cell for table in pack.tables.values() for row in table.rows for cell in row.cells.values())
    sizes = {}
    for word in (each for each in (*words, *cells) if isinstance(each, str) and each[:1].isdigit()):
        with suppress(Misread):
            classes = read_rating(word).classes
            sizes[word] = sum(size or 0 for size in classes.values()), len(classes), word
    return sorted(sizes, key=sizes.__getitem__)
