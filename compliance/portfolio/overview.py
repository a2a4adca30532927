"""The summary as a page: totals, the commonest failures, the next dates due, and every row."""

import pickle
import tempfile
from bisect import insort
from collections import Counter
from collections.abc import Iterable
from datetime import date
from typing import BinaryIO

from compliance.language import Locale, Text
from compliance.portfolio.rows import HEADINGS, rows_of
from compliance.portfolio.summaries import Summary
from compliance.portfolio.tables import PARTIAL, totals
from compliance.report.pages import template
from compliance.version import __version__

LABELS = {
    "title": Text("Portfolio of LPG installations", "Cartera de instalaciones de GLP"),
    "commonest": Text("Commonest failures", "Incumplimientos más frecuentes"),
    "dates": Text("Next dates due", "Próximos vencimientos"),
    "all": Text("Every file", "Todos los archivos"),
    "rule": Text("Rule", "Regla"),
    "files": Text("Files", "Archivos"),
    "partial_note": PARTIAL,
}

_LISTED = 15


def write_html(summaries: Iterable[Summary], file: BinaryIO, locale: Locale) -> None:
    verdicts: Counter[str | None] = Counter()
    failures: Counter[tuple[str, str, str]] = Counter()
    dates: list[tuple[date, str, str, str, str]] = []
    # The totals come first on the page but are known last, so the rows wait on disk.
    with tempfile.TemporaryFile() as waiting:
        for summary in summaries:
            verdicts[summary.verdict] += 1
            for audit in summary.audits:
                norm = f"{audit.norm}:{audit.edition}"
                failures.update(list(dict.fromkeys((norm, each.rule, each.title) for each in audit.failures)))
                if audit.next_due:
                    insort(dates, (audit.next_due, summary.name, summary.path, norm, audit.next_due_for))
                    del dates[_LISTED:]
            pickle.dump(list(rows_of(summary)), waiting)
        waiting.seek(0)
        page = template("portfolio.html").generate(
            locale=locale,
            labels={name: locale.say(label) for name, label in (HEADINGS | LABELS).items()},
            totals=totals(verdicts, locale),
            files=verdicts.total(),
            commonest=failures.most_common(_LISTED),
            dates=dates,
            rows=(row for _ in range(verdicts.total()) for row in pickle.load(waiting)),
            version=__version__,
        )
        file.writelines(part.encode() for part in page)
