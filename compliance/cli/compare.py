"""compliance compare"""

from pathlib import Path

import click

from compliance.cli import common
from compliance.language import Language


@click.command()
@click.argument("file", type=common.PATH)
@click.option("--pressure", "pressures", multiple=True, help='A first-stage setting to try, as "1 bar". Repeatable.')
@click.option("--altitude", "altitudes", multiple=True, help='An altitude to try, as "2335 m". Repeatable.')
@common.prices_option
@common.format_option(common.TABLE_FORMATS)
@common.output_option
@common.language_option
@common.rulesets_option
def compare(
    file: Path,
    pressures: tuple[str, ...],
    altitudes: tuple[str, ...],
    prices: Path | None,
    format: str | None,
    output: Path | None,
    language: Language | None,
    rulesets: tuple[Path, ...],
) -> None:
    """Size one network in several ways, side by side.

    It tries each method, first-stage pressure, altitude and place for the second regulator, one at a time.
    """
    from compliance import api
    from compliance.report.wording import UNNAMED
    from compliance.sizing import comparing, pages
    from compliance.sizing.comparison import comparison_page, comparison_rows
    from compliance.sizing.prices import load_prices
    from compliance.sizing.trials import design_norm
    from compliance.sizing.variants import read_cases

    format = format or common.format_of(output, common.TABLE_FORMATS)
    with common.refusing_bad_input(language):
        installation = api.load_installation(file)
    locale = api.locale_for(installation, language)
    with common.refusing_bad_input(locale.language):
        comparison = comparing.compare(
            installation,
            design_norm(rulesets),
            read_cases("pressure", pressures, locale.units),
            read_cases("altitude", altitudes, locale.units),
            load_prices(prices, locale.units) if prices else None,
        )
        page = comparison_page(comparison, installation.description.name or UNNAMED, locale, plain=format == "text")
        render = pages.renderer(format, page, comparison_rows(comparison))
        common.deliver(render, format, output, [file, *filter(None, [prices])], locale)
