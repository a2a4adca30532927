"""compliance diff"""

from functools import partial
from pathlib import Path

import click

from compliance.cli import common
from compliance.language import Language

_FORMATS = {"text": (".txt",), "json": (".json",)}


@click.command()
@click.argument("old", type=common.PATH)
@click.argument("new", type=common.PATH)
@common.norm_option
@common.format_option(_FORMATS)
@common.output_option
@common.language_option
@common.rulesets_option
@click.option("-v", "--verbose", is_flag=True, help="List every undetermined finding too.")
def diff(
    old: Path,
    new: Path,
    norms: tuple[str, ...],
    format: str | None,
    output: Path | None,
    language: Language | None,
    rulesets: tuple[Path, ...],
    verbose: bool,
) -> None:
    """Compare two inspections: fixed, newly failing, still open.

    OLD and NEW are installation files or JSON results.
    """
    from compliance.paperwork.reinspection import as_json, as_text
    from compliance.paperwork.visits import compare_visits

    format = format or common.format_of(output, _FORMATS)
    with common.refusing_bad_input(language):
        comparisons, locale = compare_visits(old, new, norms, rulesets, language)
        render = partial(as_json if format == "json" else as_text, comparisons)
        common.deliver(render, format, output, [old, new], locale, verbose)
