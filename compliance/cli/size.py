"""compliance size"""

from functools import partial
from pathlib import Path

import click

from compliance.cli import common, streams
from compliance.language import Language


@click.command()
@click.argument("file", type=common.PATH)
@click.option("-o", "--output", type=common.PATH, required=True, help="Where to write the copy.")
@click.option(
    "--catalogue",
    "catalogues",
    multiple=True,
    metavar="CSV|NAME",
    help="Choose tanks from this file, or from carcedo, millenium or panama. Repeatable.",
)
@click.option(
    "--rank",
    type=click.Choice(["area", "autonomy", "cost"], case_sensitive=False),
    help="Take the best tanks by this, even if the file's own suffice.",
)
@common.prices_option
@common.language_option
@common.rulesets_option
@click.option("-v", "--verbose", is_flag=True, help="List every tank option.")
def size(
    file: Path,
    output: Path,
    catalogues: tuple[str, ...],
    rank: str | None,
    prices: Path | None,
    language: Language | None,
    rulesets: tuple[Path, ...],
    verbose: bool,
) -> None:
    """Write a copy with the smallest pipes and tanks that work.

    The limits are those of the design-practice pack. The copy keeps the file's comments and order.
    """
    from compliance import api
    from compliance.documents.decoding import decode, encode_like, read_bytes
    from compliance.sizing import pages, sizing
    from compliance.sizing.catalogue import load_catalogues
    from compliance.sizing.prices import load_prices
    from compliance.sizing.summary import summary

    with common.refusing_bad_input(language):
        content = read_bytes(file)
        installation = api.parse_installation(content, str(file))
    locale = api.locale_for(installation, language)
    with common.refusing_bad_input(locale.language):
        models = load_catalogues(catalogues, locale.units, load_prices(prices, locale.units) if prices else None)
        sized = sizing.size(installation, decode(content, str(file)), models, rank, rulesets)
        streams.emit(encode_like(sized.text, content), output, [file, *map(Path, catalogues), *filter(None, [prices])])
        page = summary(sized, str(output), rank or "area", locale, verbose)
        common.deliver(partial(pages.as_text, page), "text", None, [], locale)
