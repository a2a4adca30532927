"""compliance import"""

import sys
from functools import partial
from pathlib import Path

import click

from compliance.cli import common, streams
from compliance.language import Language, Locale, Text

NOT_A_MAPPING = Text(
    "--layer takes NAME=KIND, such as MUROS=building.", "--layer lleva NOMBRE=CLASE, como MUROS=edificio."
)
UNITS_OR_CRS = Text(
    "Give --units or --crs: a coordinate system has its own unit.",
    "Indique --units o --crs: un sistema de coordenadas ya tiene su unidad.",
)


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
@common.force_option
def import_(
    plan: Path,
    output: Path | None,
    layers: tuple[str, ...],
    units: str | None,
    crs: str | None,
    language: Language | None,
    force: bool,
) -> int:
    """Start an installation file from a DXF, GeoJSON, KML or KMZ plan."""
    from compliance.documents.files import refuse_to_replace
    from compliance.importing.drawing import WHICH_UNIT, UnitsNeeded
    from compliance.importing.plans import import_plan

    if not all("=" in layer for layer in layers):
        raise common.Misuse(NOT_A_MAPPING)
    if units and crs:
        raise common.Misuse(UNITS_OR_CRS)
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
        streams.emit(imported.text.encode(), output, [plan])
    locale = locale._replace(units=imported.system)
    streams.warn("\n".join(line.say(locale) for line in (*imported.account, *imported.warnings)))
    return 0
