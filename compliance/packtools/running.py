"""Running an example, and comparing what came out with what it expects."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from compliance.audit.auditing import audit_in
from compliance.audit.computing import computed_by_engineering
from compliance.audit.result import Finding, leniency
from compliance.audit.vocabulary import vocabulary
from compliance.language import Locale, Sayable, Text, UnitSystem, series
from compliance.packtools.examples import Example
from compliance.problems import InputError, Misread, Problem, excerpt, suggestion
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import DATE
from compliance.quantities.uncertain import bounds
from compliance.rules.compiler import NO_SUCH_NAME
from compliance.rules.library import Norm
from compliance.rules.literals import figure_in
from compliance.rules.pack import Pack

DIFFERS = Text("{what} is {found}, not {expected}", "{what} es {found}, no {expected}")
LACKS = Text("it lacks {needs}", "falta {needs}")
_SEMICOLON, _COLON = Text("; ", "; "), Text(": ", ": ")

UNKNOWN = "unknown"
_CLOSE_ENOUGH = 0.001  # so a figure that was worked out by hand takes four digits


def failure_of(example: Example, pack: Pack) -> Problem | None:
    try:
        differences = list(_differences(example, pack))
    except Misread as error:
        differences = [error.cause]
    except InputError as error:
        return error.problems[0]
    if not differences:
        return None
    cause = series(differences, _SEMICOLON, _SEMICOLON)
    return Problem(series([example.step, cause], _COLON) if example.step else cause, example.position, example.rule)


def _differences(example: Example, pack: Pack) -> Iterator[Sayable]:
    names = {name for _, name in example.computed}
    part = replace(
        pack,
        rules=tuple(rule for rule in pack.rules if rule.id == example.rule),
        computed=tuple(computation for computation in pack.computed if computation.name in names),
    )
    worlds = example.site.worlds
    audit, units = audit_in(worlds, Norm(part, example.edition)), worlds[0].description.units
    if example.expected:
        finding = _picked(example, audit.findings)
        for key, expected in example.expected.items():
            yield from _compared(key, getattr(finding, key), expected, units)
        if finding.needs and example.expected.get("status", "undetermined") != "undetermined":
            yield LACKS(needs=series(need.path for need in finding.needs[:5]))
    computed = list(audit.computed)
    if names - {computation.name for computation in part.computed}:
        computed += computed_by_engineering(worlds[0], vocabulary())
    values = {(each.element, each.name): each.value for each in computed}
    for (element, name), expected in example.computed.items():
        yield from _compared(f"{element}.{name}", values.get((element, name)), expected, units)


def _picked(example: Example, findings: tuple[Finding, ...]) -> Finding:
    """The worst of those about the elements that the example names. If there is none, the rule does not apply."""
    if picked := [each for each in findings if all(getattr(each, key) == id for key, id in example.picks.items())]:
        return min(picked, key=leniency)
    ids = [entry.id for entries in example.site.installation.lists.values() for entry in entries]
    for id in (id for id in example.picks.values() if id not in ids):
        raise Misread(NO_SUCH_NAME(name=excerpt(id), fix=suggestion(id, filter(None, ids))))
    return Finding(findings[0].clause, "not-applicable", findings[0].evidence)


def _compared(what: str, found: object, expected: str, units: UnitSystem) -> Iterator[Sayable]:
    if isinstance(found, Amount) and not found.is_unknown:
        agrees, said = _is(found, expected, units), found._replace(digits=6).say(Locale("en", units))
    else:
        said = UNKNOWN if found is None or isinstance(found, Amount) else str(found)
        said = said.lower() if isinstance(found, bool) else said
        agrees = said == expected
    if not agrees:
        yield DIFFERS(what=what, found=said, expected=excerpt(expected))


def _is(amount: Amount, expected: str, units: UnitSystem) -> bool:
    """Whether it is `3 m`, `1 m to 2 m`, `3 m or more` or `3 m or less`."""
    written, _, side = expected.partition(" or ")
    figures = [figure_in(part) for part in re.split(" to ", written, maxsplit=1)]
    ends = [figure.value(units) for figure in figures if figure and figure.type.dimension == amount.measure.dimension]
    if len(ends) < len(figures) or side not in ("", "more", "less"):
        return False
    wanted = -math.inf if side == "less" else ends[0], math.inf if side == "more" else ends[-1]
    tolerance = 0 if amount.measure is DATE else _CLOSE_ENOUGH
    pairs = zip(bounds(amount.value), wanted, strict=True)
    return all(math.isclose(found, end, rel_tol=tolerance, abs_tol=1e-9) for found, end in pairs)
