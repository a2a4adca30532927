"""compliance audit"""

import shutil
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from compliance.cli import common
from compliance.formats import FORMATS

if TYPE_CHECKING:
    from compliance.language import Language


@click.command()
@click.argument("file", type=common.PATH)
@common.norm_option
@common.only_option
@common.skip_option
@click.option(
    "--format", type=click.Choice(list(FORMATS), case_sensitive=False), help="Else by the output's extension."
)
@common.output_option
@common.language_option
@common.rulesets_option
@click.option("-v", "--verbose", is_flag=True, help="List passes and computed values too.")
def audit(
    file: Path,
    norms: tuple[str, ...],
    only: tuple[str, ...],
    skip: tuple[str, ...],
    format: str | None,
    output: Path | None,
    language: "Language | None",
    rulesets: tuple[Path, ...],
    verbose: bool,
) -> int:
    """Audit an installation under its norms."""
    from compliance import api
    from compliance.report.options import Options

    format = format or _format_of(output)
    with common.refusing_bad_input(language):
        installation = api.load_installation(file)
    locale = api.locale_for(installation, language)
    with common.refusing_bad_input(locale.language):
        result = api.audit_installation(installation, norms, only=only, skip=skip, rulesets=rulesets)
        if format == "text" and output is None:
            width = min(shutil.get_terminal_size((100, 40)).columns, 120) if sys.stdout.isatty() else 100
            common.show(api.render_with(result, format, Options(locale, verbose, True, max(width, 40))).decode())
        else:
            common.emit(api.render_with(result, format, Options(locale, verbose)), output, [file])
    return common.EXIT_CODES[result.verdict]


def _format_of(output: Path | None) -> str:
    if output is None or not output.suffix:
        return "text"
    for name, format in FORMATS.items():
        if output.suffix.lower() in format.extensions:
            return name
    raise click.UsageError(
        f"No format has the extension {output.suffix}. Use --format with one of {', '.join(FORMATS)}."
    )
