"""The report as one page that needs no other file, no script and no network."""

from compliance.audit.result import Result
from compliance.report.document.assembly import report_of
from compliance.report.options import Options
from compliance.report.pages import template


def render(result: Result, options: Options) -> bytes:
    return template("report.html").render(report=report_of(result, options.locale), locale=options.locale).encode()
