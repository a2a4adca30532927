"""One medium-pressure tree, solved by us and by pandapipes. Each builds its model once, outside the timing."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from random import Random
from typing import NamedTuple

import pandapipes

from benchmarks.timing import Ratio, seconds
from compliance import parse_installation
from compliance.engineering.calculation import Calculation, calculate
from compliance.quantities.uncertain import bounds

PIPES = 10_000
PRESSURE = 1.5  # bar
BURNER = 0.5  # kg/h, at the end of every branch
_BORES = (16, 21, 27, 41, 53, 78, 102, 154, 203)  # mm
_AGREEMENT = 0.25  # Renouard's formula beside Darcy and Weisbach's, in the worst drop


class Pipe(NamedTuple):
    start: int
    end: int
    length: float  # m
    bore: int  # mm
    is_last: bool


def tree(count: int) -> list[Pipe]:
    """Each pipe hangs from any of the nodes before it, and is as wide as its load asks."""
    dice = Random(1)
    starts = [dice.randrange(end) for end in range(1, count + 1)]
    burners = [0] * (count + 1)
    pipes = []
    for end in range(count, 0, -1):
        fed, start = burners[end] or 1, starts[end - 1]
        bore = next((each for each in _BORES if each * each > 9 * fed), _BORES[-1])
        pipes.append(Pipe(start, end, dice.randint(5, 60), bore, not burners[end]))
        burners[start] += fed
    return pipes[::-1]


def ours(pipes: list[Pipe]) -> Callable[[], Calculation]:
    def described(pipe: Pipe) -> dict[str, str]:
        sizes = {"equivalent_length": f"{pipe.length} m", "inner_diameter": f"{pipe.bore} mm"}
        return {"id": f"P{pipe.end}", "from": f"N{pipe.start}", "to": f"N{pipe.end}", **sizes}

    site = {
        "units": "metric",
        "altitude": "0 m",
        "gas": "natural-gas",  # pandapipes has no propane
        "tanks": [],
        "regulators": [{"id": "N0", "outlet": f"{PRESSURE} bar"}],
        "pipes": [described(pipe) for pipe in pipes],
        "appliances": [
            {"id": f"N{pipe.end}", "consumption": f"{BURNER} kg/h", "hours_per_day": 4}
            for pipe in pipes
            if pipe.is_last
        ],
    }
    installation = parse_installation(json.dumps(site))
    return partial(calculate, installation.description, installation.lists)


def theirs(pipes: list[Pipe]) -> Callable[..., float]:
    """It gives the lowest pressure, in bar."""
    net = pandapipes.create_empty_network(fluid="hgas")
    pandapipes.create_junctions(net, len(pipes) + 1, pn_bar=PRESSURE, tfluid_k=288.15)
    pandapipes.create_ext_grid(net, 0, p_bar=PRESSURE, t_k=288.15)
    starts, ends, lengths, bores, *_ = map(list, zip(*pipes, strict=True))
    kilometres = [length / 1000 for length in lengths]
    pandapipes.create_pipes_from_parameters(net, starts, ends, kilometres, inner_diameter_mm=bores, k_mm=0.0015)
    pandapipes.create_sinks(net, [pipe.end for pipe in pipes if pipe.is_last], BURNER / 3600)

    def solve(**options: str) -> float:
        pandapipes.pipeflow(net, **options)
        return float(net.res_junction.p_bar.min())

    return solve


def measure() -> Iterator[Ratio]:
    pipes = tree(PIPES)
    solve, peer = ours(pipes), theirs(pipes)
    drop = PRESSURE - min(bounds(pipe.end_pressure)[0] for pipe in solve().pipes.values()) / 1e5
    # Its default friction model is the quickest, and is the one timed, but it does not hold for smooth pipes.
    expected = PRESSURE - peer(friction_model="swamee-jain")
    if abs(drop / expected - 1) > _AGREEMENT:
        raise RuntimeError(f"The worst drop is {drop} bar, and {expected} bar in pandapipes.")
    fast, slow = seconds(solve, peer, rounds=15)
    yield Ratio(
        f"Solving a tree of {PIPES:,} pipes", "pandapipes", PIPES / fast, PIPES / slow, "pipes/s", "at least", 3
    )
