"""compliance checklist"""

from functools import partial
from pathlib import Path

import click

from compliance.cli import common
from compliance.language import Language

_FORMATS = {"text": (".txt",), "html": (".html", ".htm")}


@click.command()
@click.argument("file", type=common.PATH)
@common.norm_option
@common.only_option
@common.skip_option
@common.format_option(_FORMATS)
@common.output_option
@common.language_option
@common.rulesets_option
def checklist(
    file: Path,
    norms: tuple[str, ...],
    only: tuple[str, ...],
    skip: tuple[str, ...],
    format: str | None,
    output: Path | None,
    language: Language | None,
    rulesets: tuple[Path, ...],
) -> None:
    """List what is still to be measured or asked.

    Each question comes once, with its limit and the YAML to fill in. For print, use -o list.html.
    """
    from compliance import api
    from compliance.paperwork.checklist import as_html, as_text

    format = format or common.format_of(output, _FORMATS)
    with common.refusing_bad_input(language):
        installation = api.load_installation(file)
    locale = api.locale_for(installation, language)
    with common.refusing_bad_input(locale.language):
        result = api.audit_installation(installation, norms, only=only, skip=skip, rulesets=rulesets, remedies=False)
        common.deliver(partial(as_html if format == "html" else as_text, result), format, output, [file], locale)
