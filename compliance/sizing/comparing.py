"""Each variant of a network, sized and measured."""

import math
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from compliance.audit.result import Finding
from compliance.engineering.calculation import Calculation
from compliance.installation.entries import Entry
from compliance.installation.forms import PipeSize
from compliance.installation.loading import Installation
from compliance.language import Text
from compliance.problems import InputError, Position, Problem
from compliance.quantities.uncertain import bounds
from compliance.rules.library import Norm
from compliance.sizing.costs import bill_of
from compliance.sizing.materials import PIPEWORK
from compliance.sizing.pipes import SizedPipes, size_pipes
from compliance.sizing.prices import PriceList
from compliance.sizing.tiers import Tiers
from compliance.sizing.trials import judges_of, try_out, with_fields, with_lists
from compliance.sizing.variants import Variant, variants

NO_PIPES = Text(
    "No pipe can be sized, so there is nothing to compare. Each needs its from, to, length and material.",
    "No se puede dimensionar ningún tramo, así que no hay qué comparar. Cada uno necesita from, to, length y material.",
)
NEEDED = Text("Sizing the pipes needs {question}. Add it.", "Para dimensionar los tramos falta: {question}. Añádalo.")

_BORES = 0.001, 1.0  # m, between which the calculated bore is sought
_HALVINGS = 14


class Figures(NamedTuple):
    size: PipeSize  # of the main pipe
    mean_bore: float  # by length
    drop_share: float  # the worst
    velocity: float  # the greatest
    cost: float | None  # of pipes and fittings, where each has a price


class Case(NamedTuple):
    variant: Variant
    bore: float | None  # calculated, of the main pipe
    figures: Figures | None  # None where a pipe that the file lets us size cannot be sized in this case
    failures: list[Finding]


class Comparison(NamedTuple):
    main: str  # the pipe with the greatest flow times length
    cases: list[Case]
    left: list[str]  # pipes that are not sized in any case
    prices: PriceList | None
    warnings: list[Problem]


def compare(
    installation: Installation,
    norm: Norm,
    pressures: Sequence[float] = (),
    altitudes: Sequence[float] = (),
    prices: PriceList | None = None,
) -> Comparison:
    calculation = try_out(installation, (), norm.edition).calculation
    found = list(variants(installation, calculation, pressures, altitudes))
    sized = [size_pipes(variant.installation, norm) for variant in found]
    sizable = {keys for each in sized for keys in each.sizes}
    pipes = [pipe for pipe in installation.lists["pipes"] if pipe.keys in sizable]
    if not pipes:
        needs = {need.path: need for finding in sized[0].obstacles for need in finding.needs}.values()
        document = installation.document
        problems = [document.problem(need.keys, NEEDED(question=need.question)) for need in needs]
        raise InputError(*problems or [Problem(NO_PIPES, Position(document.name))])
    main = max(pipes, key=lambda pipe: bounds(calculation.pipes[pipe.id].flow)[0] * _length(pipe))

    cases = []
    for variant, each in zip(found, sized, strict=True):
        trial = try_out(each.installation, judges_of(norm), norm.edition)
        figures = _figures(each, trial.calculation, pipes, main, prices) if sizable <= each.sizes.keys() else None
        failures = [finding for finding in trial.findings if finding.status == "fail"]
        bore = calculated_bore(each.installation, trial.calculation, main.id, norm)
        cases.append(Case(variant, bore, figures, each.obstacles if figures is None else failures))
    left = [pipe.id for pipe in installation.lists["pipes"] if pipe.keys not in sizable]
    faults = [installation.document.problem(*fault) for fault in calculation.network.faults]
    return Comparison(main.id, cases, left, prices, [*installation.warnings, *faults])


def calculated_bore(installation: Installation, calculation: Calculation, main: str, norm: Norm) -> float | None:
    """The least, were any bore to be had. The other pipes of its tier keep in step, as the cube root of their flows."""
    origin, panel = Tiers(calculation.network).origin, judges_of(norm, "pipe")
    flows = {name: bounds(pipe.flow)[1] for name, pipe in calculation.pipes.items() if origin[name] == origin[main]}
    if not 0 < flows[main] < math.inf:
        return None
    shares = {name: (flow / flows[main]) ** (1 / 3) or 1.0 for name, flow in flows.items()}

    def holds(bore: float) -> bool:
        pipes = [
            with_fields(pipe, size=None, inner_diameter=bore * shares[pipe.id]) if pipe.id in shares else pipe
            for pipe in installation.lists["pipes"]
        ]
        findings = try_out(with_lists(installation, pipes=pipes), panel, norm.edition).findings
        return all(finding.status == "pass" for finding in findings if finding.subject in shares)

    low, high = _BORES
    if not holds(high):
        return None
    for _ in range(_HALVINGS):
        middle = math.sqrt(low * high)
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def _figures(
    sized: SizedPipes, calculation: Calculation, pipes: list[Entry], main: Entry, prices: PriceList | None
) -> Figures:
    results, lengths = [calculation.pipes[pipe.id] for pipe in pipes], [_length(pipe) or 1e-9 for pipe in pipes]
    costs = [line.cost for line in bill_of(sized.installation, prices).lines if line.item.kind in PIPEWORK]
    return Figures(
        size=sized.sizes[main.keys],
        mean_bore=fmean([bounds(result.bore)[0] for result in results], lengths),
        drop_share=max(bounds(result.drop_share)[1] for result in results),
        velocity=max(bounds(result.velocity)[1] for result in results),
        cost=sum(filter(None, costs)) if costs and None not in costs else None,
    )


def _length(pipe: Entry) -> float:
    return float(pipe.record.length or pipe.record.equivalent_length or 0.0)
