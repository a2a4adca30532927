"""Users' text, made safe for a spreadsheet or for XML."""

import re

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# Where the list separator is a semicolon, a spreadsheet starts a new cell after each one.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@])")


def inert(text: str) -> str:
    """For a CSV cell: what a spreadsheet would take for a formula gets an apostrophe before it."""
    return _FORMULA.sub(r"\1'", text)


def xml_safe(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)
