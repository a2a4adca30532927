"""How a report is to be written."""

from typing import NamedTuple

from compliance.language import Locale


class Options(NamedTuple):
    locale: Locale
    verbose: bool = False
    colour: bool = False
    width: int = 100
