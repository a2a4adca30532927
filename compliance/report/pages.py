"""The HTML templates. Whatever fills them is escaped."""

from base64 import b64encode
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, Template

from compliance.report.plan.canvas import sign
from compliance.report.plan.styles import STATUS_COLOURS


@cache
def environment() -> Environment:
    pages = Environment(
        loader=PackageLoader("compliance.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    pages.globals.update(sign=sign, status_colours=STATUS_COLOURS)
    pages.filters["base64"] = lambda content: b64encode(content).decode()
    return pages


def template(name: str) -> Template:
    return environment().get_template(name)
