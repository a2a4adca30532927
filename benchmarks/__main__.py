"""python -m benchmarks [NAME...]: prints a table in Markdown, and exits 1 if a target is missed."""

import os
import platform
import sys
from importlib import import_module

NAMES = ("startup", "engines", "portfolio", "network", "growth")


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def main(names: list[str]) -> int:
    if not set(names) <= set(NAMES):
        sys.exit(f"The benchmarks are {', '.join(NAMES)}.")
    print(f"{os.cpu_count()} cores, {platform.machine()} {platform.system()}, Python {platform.python_version()}\n")
    print("| Work | Ours | Beside | Theirs | Ratio | Target | Met |\n|---|--:|---|--:|--:|---|---|")
    missed = 0
    for name in names or NAMES:
        for ratio in import_module(f"benchmarks.{name}").measure():
            ours, theirs = (f"{figure(value)} {ratio.unit}" for value in (ratio.ours, ratio.theirs))
            outcome = f"{ratio.value:.2f} | {ratio.bound} {ratio.target:g} | {'yes' if ratio.holds else 'no'}"
            print(f"| {ratio.work} | {ours} | {ratio.beside} | {theirs} | {outcome} |", flush=True)
            missed += not ratio.holds
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
