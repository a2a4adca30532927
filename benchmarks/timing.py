"""What every benchmark shares: a ratio with its target, and timings that take turns."""

import gc
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Literal, NamedTuple

PROJECT = Path(__file__).parents[1]
HOUSE = PROJECT / "fixtures" / "une-60250" / "compliant.yaml"


class Ratio(NamedTuple):
    work: str
    beside: str
    ours: float
    theirs: float
    unit: str
    bound: Literal["at most", "at least"]
    target: float

    @property
    def value(self) -> float:
        return self.ours / self.theirs

    @property
    def holds(self) -> bool:
        return self.value <= self.target if self.bound == "at most" else self.value >= self.target


def seconds(*jobs: Callable[[], object], rounds: int) -> list[float]:
    """The median time of each. They take turns, so that a busy moment slows them all alike."""
    for job in jobs:
        job()
    times = [[_once(job) for job in jobs] for _ in range(rounds)]
    return [median(column) for column in zip(*times, strict=True)]


def _once(job: Callable[[], object]) -> float:
    gc.collect()
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def megabytes(job: Callable[[], object]) -> float:
    """The most that Python holds at once for the job."""
    gc.collect()
    tracemalloc.start()
    try:
        job()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()
