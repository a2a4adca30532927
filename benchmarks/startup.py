"""From the shell's prompt to the answer."""

import os
import subprocess
import sys
from collections.abc import Callable, Iterator

from benchmarks.timing import HOUSE, PROJECT, Ratio, seconds

COMMAND = "from compliance.cli import main; main()"  # all that the installed script does
LIBRARIES = "import click, yaml, jinja2, shapely, pydantic\nclass Tank(pydantic.BaseModel): volume: float"
NORMS = ("--norm", "inen-2260", "--norm", "nfpa-58", "--norm", "une-60250")

# The command starts numpy with one thread, so what it is set beside does too.
_ENVIRONMENT = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": ""}


def process(script: str, *arguments: str) -> Callable[[], None]:
    def run() -> None:
        command = [sys.executable, "-c", script, *arguments]
        done = subprocess.run(command, cwd=PROJECT, env=_ENVIRONMENT, capture_output=True, check=False)
        if done.stderr:
            raise RuntimeError(done.stderr.decode())

    return run


def measure() -> Iterator[Ratio]:
    audit = process(COMMAND, "audit", str(HOUSE), *NORMS, "--format", "json")
    ours, theirs = seconds(audit, process(LIBRARIES), rounds=21)
    work = "Cold audit of a house under three norms, to JSON"
    yield Ratio(work, "importing the libraries", ours * 1000, theirs * 1000, "ms", "at most", 1.5)

    ours, theirs = seconds(process(COMMAND, "--help"), process("import click"), rounds=41)
    yield Ratio("`compliance --help`", "importing click", ours * 1000, theirs * 1000, "ms", "at most", 1.5)
