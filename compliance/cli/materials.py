"""compliance materials"""

from pathlib import Path

import click

from compliance.cli import common
from compliance.language import Language


@click.command()
@click.argument("file", type=common.PATH)
@common.prices_option
@common.format_option(common.TABLE_FORMATS)
@common.output_option
@common.language_option
def materials(
    file: Path, prices: Path | None, format: str | None, output: Path | None, language: Language | None
) -> None:
    """List the materials, with cost and labour at your prices.

    To start a price list, use -o prices.csv and fill in its price and hours columns.
    """
    from compliance import api
    from compliance.report.wording import UNNAMED
    from compliance.sizing import pages
    from compliance.sizing.bill import bill_page, bill_rows
    from compliance.sizing.costs import bill_of
    from compliance.sizing.prices import load_prices

    format = format or common.format_of(output, common.TABLE_FORMATS)
    with common.refusing_bad_input(language):
        installation = api.load_installation(file)
    locale = api.locale_for(installation, language)
    with common.refusing_bad_input(locale.language):
        bill = bill_of(installation, load_prices(prices, locale.units) if prices else None)
        page = bill_page(bill, installation.description.name or UNNAMED, locale)
        render = pages.renderer(format, page, bill_rows(bill, locale.units))
        common.deliver(render, format, output, [file, *filter(None, [prices])], locale)
