"""compliance import"""

import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from compliance.cli import common
from compliance.cli.init import force_option

if TYPE_CHECKING:
    from compliance.language import Language


@click.command("import")
@click.argument("plan", type=common.PATH)
@common.output_option
@click.option(
    "--layer",
    "layers",
    multiple=True,
    metavar="NAME=KIND",
    help="What a layer holds, such as MUROS=building or COTAS*=skip. Repeatable.",
)
@click.option("--units", metavar="UNIT", help="What one unit of the plan is: m, cm, mm, ft or in.")
@click.option("--crs", metavar="CODE", help="The plan's coordinate system, such as EPSG:32717.")
@common.language_option
@force_option
def import_(
    plan: Path,
    output: Path | None,
    layers: tuple[str, ...],
    units: str | None,
    crs: str | None,
    language: "Language | None",
    force: bool,
) -> int:
    """Start an installation file from a DXF, GeoJSON, KML or KMZ plan."""
    from compliance.documents.files import refuse_to_replace
    from compliance.importing.drawing import WHICH_UNIT, UnitsNeeded
    from compliance.importing.plans import import_plan
    from compliance.language import Locale

    if not all("=" in layer for layer in layers):
        raise click.UsageError("--layer takes NAME=KIND, such as MUROS=building.")
    if units and crs:
        raise click.UsageError("Give --units or --crs: a coordinate system has its own unit.")
    mapping = {name.strip(): kind for name, _, kind in (layer.rpartition("=") for layer in layers)}
    locale = Locale(language or "en")
    read = partial(import_plan, plan, layers=mapping, crs=crs, language=locale.language, saved_as=str(output or "-"))
    with common.refusing_bad_input(language):
        if output and not force:
            refuse_to_replace(output)
        try:
            imported = read(units=units)
        except UnitsNeeded as error:
            if crs or not (sys.stdin and sys.stdin.isatty()):
                raise
            common.complain(error, language)
            imported = read(units=click.prompt(WHICH_UNIT.say(locale), err=True))
        common.emit(imported.text.encode(), output, [plan])
    locale = locale._replace(units=imported.system)
    common.warn("\n".join(line.say(locale) for line in (*imported.account, *imported.warnings)))
    return 0
