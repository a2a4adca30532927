"""The part of the public API that audits many files."""

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from os import PathLike
from pathlib import Path

from compliance.api import each_of
from compliance.language import Language
from compliance.portfolio.files import installation_files
from compliance.portfolio.running import Job, run
from compliance.portfolio.summaries import Summary

__all__ = ["Summary", "audit_portfolio"]


def audit_portfolio(
    paths: Iterable[str | PathLike[str]],
    norms: Iterable[str] = (),
    *,
    only: Iterable[str] = (),
    skip: Iterable[str] = (),
    rulesets: Iterable[str | PathLike[str]] = (),
    language: Language | None = None,
    with_json: bool = False,
    executor: Executor | None = None,
) -> Iterator[Summary]:
    """A summary for each file, in order; folders are searched. A bad file's has an `error` in place of audits.

    Without an executor the work is done in this process.
    """
    folders = tuple(map(Path, each_of(rulesets)))
    job = Job(each_of(norms), each_of(only), each_of(skip), folders, language, with_json=with_json).checked()
    return run(installation_files([Path(path) for path in each_of(paths)]), job, executor)
