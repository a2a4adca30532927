"""compliance init"""

from pathlib import Path

import click

from compliance.cli import common, streams
from compliance.language import OR, Language, Locale, Text, UnitSystem, series

NAMED_TWICE = Text(
    "Name the new file once: as FILE or with --output.",
    "Indique el archivo nuevo una vez: como ARCHIVO o con --output.",
)


@click.command()
@click.argument("file", type=common.PATH, required=False)
@click.option("--norm", metavar="PACK[:EDITION]", help="The norm to audit under.")
@click.option(
    "--kind",
    default="aboveground",
    metavar="KIND",
    help="aboveground (the default), underground, rooftop or cylinders.",
)
@click.option(
    "--units",
    type=click.Choice(["metric", "us"], case_sensitive=False),
    default="metric",
    help="metric (the default) or us.",
)
@common.output_option
@common.language_option
@common.rulesets_option
@common.force_option
def init(
    file: Path | None,
    norm: str | None,
    kind: str,
    units: UnitSystem,
    output: Path | None,
    language: Language | None,
    rulesets: tuple[Path, ...],
    force: bool,
) -> int:
    """Start an installation file to fill in."""
    from compliance.audit.vocabulary import library
    from compliance.authoring.starters import NEXT_STEP, WHICH_NORM, starter
    from compliance.documents.files import refuse_to_replace
    from compliance.problems import Misread

    if file and output:
        raise common.Misuse(NAMED_TWICE)
    output = output or file
    with common.refusing_bad_input(language):
        packs = library(rulesets)
        if not norm:
            raise Misread(WHICH_NORM(known=series(packs.folders, OR)))
        pack, edition = packs.norm(norm)
        text = starter(f"{pack.id}:{edition}" if ":" in norm else pack.id, language or "en", kind, units)
        if output and not force:
            refuse_to_replace(output)
        streams.emit(text.encode(), output)
    if output:
        streams.show(NEXT_STEP(file=output).say(Locale(language or "en")) + "\n")
    return 0
