"""Auditing the files, in batches, on any executor."""

import json
import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, Future
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from compliance import api
from compliance.audit.result import Result
from compliance.audit.vocabulary import library
from compliance.documents.files import write_whole
from compliance.formats import FORMATS
from compliance.language import Language, Locale, Text
from compliance.portfolio.files import report_name
from compliance.portfolio.summaries import Summary, summarised
from compliance.problems import InputError, Misread, Position, Problem, excerpt
from compliance.report.as_json import as_data

CRASHED = Text(
    "This file could not be audited, through a fault in the program ({error}). Please report it.",
    "Este archivo no se pudo auditar por un fallo del programa ({error}). Por favor, comuníquelo.",
)
NO_FOLDER = Text(
    "This folder cannot be made ({why}). Choose another.", "No se puede crear esta carpeta ({why}). Elija otra."
)

_LARGEST_BATCH = 32
_BATCHES_AHEAD = 4  # for each core


class Reports(NamedTuple):
    folder: Path
    format: str
    shared: Path | None
    inputs: tuple[Path, ...] = ()  # those that a report's name could clash with


class Job(NamedTuple):
    norms: tuple[str, ...] = ()
    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    rulesets: tuple[Path, ...] = ()
    language: Language | None = None
    with_messages: bool = False
    with_json: bool = False
    reports: Reports | None = None

    def checked(self) -> "Job":
        """A fault in the job itself is told once, not for each file."""
        api.topics_for(self.only, self.skip)
        try:
            for norm in self.norms:
                library(self.rulesets).norm(norm)
        except Misread as error:
            raise InputError(Problem(error.cause, field="--norm")) from None
        return self


def run(files: Iterable[Path], job: Job, executor: Executor | None) -> Iterator[Summary]:
    """In the order of the files. Only a few batches are ever under way."""
    if executor is None:
        yield from (audit_file(path, job) for path in files)
        return
    pending: deque[Future[list[Summary]]] = deque()
    try:
        for batch in _batches(iter(files)):
            pending.append(executor.submit(audit_batch, batch, job))
            if len(pending) >= _BATCHES_AHEAD * (os.cpu_count() or 1):
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def _batches(files: Iterator[Path]) -> Iterator[list[Path]]:
    """Small at first, so that a few files still reach every core."""
    given = 0
    while batch := list(islice(files, min(1 + given // 8, _LARGEST_BATCH))):
        given += len(batch)
        yield batch


def audit_batch(batch: list[Path], job: Job) -> list[Summary]:
    return [audit_file(path, job) for path in batch]


def audit_file(path: Path, job: Job) -> Summary:
    # A name that is not valid UTF-8 could be written to no summary.
    summary = Summary(str(path).encode(errors="replace").decode())
    try:
        installation = api.load_installation(path)
        result = api.audit_installation(
            installation, job.norms, only=job.only, skip=job.skip, rulesets=job.rulesets, remedies=bool(job.reports)
        )
        locale = Locale(job.language or "en", installation.description.units)
        summary = summarised(summary.path, result, locale, job.with_messages)
        if job.with_json:
            data = {"path": summary.path, **as_data(result, api.locale_for(installation, job.language))}
            summary = summary._replace(json=json.dumps(data, ensure_ascii=False, separators=(",", ":")))
        return (
            summary._replace(report=_write_report(path, result, job.reports, job.language)) if job.reports else summary
        )
    except InputError as error:
        problems = error
    except Exception as error:  # one file must not cost the other ten thousand
        problems = InputError(Problem(CRASHED(error=excerpt(repr(error))), Position(summary.path)))
    return summary._replace(error=problems.say(Locale(job.language or "en")).encode(errors="replace").decode())


def _write_report(path: Path, result: Result, reports: Reports, language: Language | None) -> str:
    target = reports.folder / report_name(path, reports.shared, FORMATS[reports.format].extensions[0])
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(Problem(NO_FOLDER(why=error.strerror), Position(str(target.parent)))) from None
    write_whole(target, api.render_result(result, reports.format, language=language), inputs=(path, *reports.inputs))
    return str(target)
