"""compliance audit"""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from compliance.cli import common, streams
from compliance.formats import FORMATS, SUMMARIES
from compliance.language import Language, Locale, Text

if TYPE_CHECKING:
    from compliance.audit.result import Result

WRITTEN = Text("Written to {file}.", "Guardado en {file}.")
NO_SUMMARY = Text(
    "A summary cannot be {format}. For one each, use --reports DIR --report-format {format}.",
    "Un resumen no puede ser {format}. Para uno por archivo, use --reports CARPETA --report-format {format}.",
)


@click.command()
@click.argument("files", nargs=-1, required=True, type=common.PATH, metavar="FILE_OR_FOLDER...")
@common.norm_option
@common.only_option
@common.skip_option
@common.format_option(FORMATS | SUMMARIES)
@common.output_option
@common.language_option
@common.rulesets_option
@click.option("-v", "--verbose", is_flag=True, help="List passes and computed values too.")
@click.option(
    "--reports", type=common.PATH, metavar="DIR", help="Beside the summary, write a report for each file here."
)
@click.option("--report-format", type=click.Choice(list(FORMATS)), help="Of those reports. Default: html.")
@click.option(
    "--workers", type=click.IntRange(1), metavar="N", help="Processes for many files. Default: one for each core."
)
def audit(
    files: tuple[Path, ...],
    norms: tuple[str, ...],
    only: tuple[str, ...],
    skip: tuple[str, ...],
    format: str | None,
    output: Path | None,
    language: Language | None,
    rulesets: tuple[Path, ...],
    verbose: bool,
    reports: Path | None,
    report_format: str | None,
    workers: int | None,
) -> int:
    """Audit an installation under its norms.

    One file gives a report. Several, or a folder, give a summary with a row for each file and norm.
    """
    from compliance import api

    format = format or common.format_of(output, {name: each.extensions for name, each in (FORMATS | SUMMARIES).items()})
    many = len(files) > 1 or files[0].is_dir() or reports is not None or format not in FORMATS
    if many and format not in SUMMARIES:
        raise common.Misuse(NO_SUMMARY(format=format))
    if (SUMMARIES if many else FORMATS)[format].binary:
        common.keep_off_the_terminal(format, output)
    with common.refusing_bad_input(language):
        if many:
            from compliance.cli import portfolio
            from compliance.portfolio.running import Job

            each = portfolio.reports_in(reports, report_format or "html", files) if reports else None
            job = Job(norms, only, skip, rulesets, language, reports=each)
            return portfolio.audit_many(files, job, format, output, workers)
        installation = api.load_installation(files[0])

    locale = api.locale_for(installation, language)
    with common.refusing_bad_input(locale.language):
        result = api.audit_installation(installation, norms, only=only, skip=skip, rulesets=rulesets)
        common.deliver(lambda options: api.render_with(result, format, options), format, output, files, locale, verbose)
    if output and streams.someone_is_watching():
        _sum_up(result, format, output, locale)
    return common.EXIT_CODES[result.verdict]


def _sum_up(result: "Result", format: str, output: Path, locale: Locale) -> None:
    """So that nobody sends off a report without having seen its verdict, or that a photograph is missing."""
    from compliance.report.document.attachments import attachments
    from compliance.report.text import in_brief

    common.deliver(partial(in_brief, result), "text", None, (), locale)
    left_out = attachments(result.installation, locale).warnings if format in ("html", "pdf") else []
    streams.show("".join(f"{locale.say(line)}\n" for line in (*left_out, WRITTEN(file=output))))
