"""Many installations: what one costs, and what a second worker buys."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

from benchmarks.timing import HOUSE, PROJECT, Ratio, seconds
from compliance import audit_portfolio

# Prints the most memory that the command, or any one of its workers, held.
_COMMAND = """
import atexit, resource, sys
from compliance.cli import main
with open("/proc/self/clear_refs", "w") as peak:
    peak.write("5")  # forget the memory of the process that started this one
def largest():
    own = next(line for line in open("/proc/self/status") if line.startswith("VmHWM")).split()[1]
    print(max(int(own), resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss))
atexit.register(largest)
main()
"""


def houses(folder: Path, count: int) -> Path:
    """Each with its own name and volume, in folders of a hundred."""
    text = HOUSE.read_text(encoding="utf-8")
    site = yaml.safe_load(text)
    for number in range(count):
        path = folder / str(count) / f"{number // 100:03}" / f"{number:05}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        own = text.replace(site["name"], f"House {number}").replace(
            site["tanks"][0]["volume"], f"{2400 - number / 100} L"
        )
        path.write_text(own, encoding="utf-8")
    return folder / str(count)


def command(folder: Path, workers: int) -> tuple[float, float]:
    """Its seconds and its megabytes."""
    arguments = ["audit", str(folder), "--workers", str(workers), "-o", str(folder.with_suffix(".csv"))]
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-c", _COMMAND, *arguments], cwd=PROJECT, capture_output=True, check=False)
    if done.stderr:
        raise RuntimeError(done.stderr.decode()[:2000])
    return time.perf_counter() - start, int(done.stdout) * 1024 / 1e6


def measure() -> Iterator[Ratio]:
    with TemporaryDirectory() as temporary:
        files = sorted(houses(Path(temporary), 100).rglob("*.yaml"))
        ours, theirs = seconds(
            lambda: list(audit_portfolio(files)),
            lambda: [yaml.load(file.read_bytes(), yaml.CSafeLoader) for file in files],
            rounds=7,
        )
        each = 1000 / len(files)
        yield Ratio("One house in a portfolio", "PyYAML's C loader", ours * each, theirs * each, "ms", "at most", 6)

        many, few = houses(Path(temporary), 10_000), houses(Path(temporary), 1_000)
        (together, memory), (alone, _), (_, memory_of_few) = command(many, 2), command(many, 1), command(few, 2)
        work = "10,000 houses on 2 workers"
        yield Ratio(work, "1 worker", 10_000 / together, 10_000 / alone, "houses/s", "at least", 1.7)
        yield Ratio(work, "1,000 houses", memory, memory_of_few, "MB", "at most", 1.2)
