"""compliance audit, over many files."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import ExitStack
from itertools import islice
from pathlib import Path

from compliance.cli import common, streams
from compliance.formats import SUMMARIES
from compliance.language import Locale, Text
from compliance.portfolio.files import EXTENSIONS, installation_files, shared_folder
from compliance.portfolio.running import Job, Reports, run
from compliance.portfolio.summaries import Summary
from compliance.portfolio.tables import text_lines
from compliance.problems import InputError, Position, Problem

NO_FILES = Text(
    "There is no .yaml file here. Name a file, or a folder that holds some.",
    "Aquí no hay ningún archivo .yaml. Indique un archivo, o una carpeta que los contenga.",
)
AUDITING = Text("Auditing", "Auditando")

_WORTH_A_POOL = 4  # files


def reports_in(folder: Path, format: str, paths: Sequence[Path]) -> Reports:
    oddly_named = tuple(path for path in paths if path.suffix.lower() not in EXTENSIONS and not path.is_dir())
    return Reports(folder, format, shared_folder(paths), oddly_named)


def audit_many(paths: Sequence[Path], job: Job, format: str, output: Path | None, workers: int | None) -> int:
    locale = Locale(job.language or "en")
    job = job._replace(with_messages=format == "junit", with_json=format in ("json", "jsonl")).checked()
    first = len(list(islice(installation_files(paths), _WORTH_A_POOL)))
    if not first:
        raise InputError(Problem(NO_FILES, Position(str(paths[0]))))
    codes: set[int] = set()

    def noted(summaries: Iterable[Summary]) -> Iterator[Summary]:
        for summary in summaries:
            codes.add(common.EXIT_CODES[summary.verdict] if summary.verdict else common.BAD_INPUT)
            if summary.error:
                streams.warn(summary.error)
            yield summary

    with ExitStack() as stack:
        executor = _pool(stack, workers or _cores()) if first == _WORTH_A_POOL else None
        summaries = noted(run(installation_files(paths), job, executor))
        if sys.stderr.isatty() and (output or not sys.stdout.isatty()):
            summaries = _with_progress(summaries, sum(1 for _ in installation_files(paths)), locale)
        if format == "text" and output is None:
            for line in text_lines(summaries, locale):
                streams.show(line)
        else:
            file = stack.enter_context(streams.streaming(output, installation_files(paths)))
            SUMMARIES[format].load()(summaries, file, locale)
    return common.worst_exit_code(codes)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _pool(stack: ExitStack, workers: int) -> Executor | None:
    if workers == 1:
        return None
    pool = ProcessPoolExecutor(min(workers, 61))  # the most that Windows can wait for
    stack.callback(pool.shutdown, cancel_futures=True)
    pool.submit(int).result()  # start the workers now: forking is unsafe once the progress bar has a thread
    return pool


def _with_progress(summaries: Iterable[Summary], total: int, locale: Locale) -> Iterator[Summary]:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        yield from progress.track(summaries, total, description=locale.say(AUDITING))
