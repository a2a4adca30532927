"""SVG elements. Attributes stand in for CSS, and whatever goes in is escaped."""

from collections.abc import Iterable, Sequence
from html import escape

from compliance.audit.framing import Point
from compliance.report.cells import xml_safe


def element(name: str, *children: str, **attributes: object) -> str:
    """`stroke_width=1` is written `stroke-width="1"`. The children are markup."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_number(value) if isinstance(value, float) else text(str(value))}"'
        for key, value in attributes.items()
        if value is not None
    )
    return f"<{name}{written}>{''.join(children)}</{name}>" if children else f"<{name}{written}/>"


def text(words: str) -> str:
    return escape(xml_safe(words))


def path_data(runs: Iterable[Sequence[Point]], closed: bool = False) -> str:
    return "".join("M" + " ".join(f"{_number(x)},{_number(y)}" for x, y in run) + "Z" * closed for run in runs)


def shifted(point: Point) -> str:
    return f"translate({_number(point[0])} {_number(point[1])})"


def _number(value: float) -> str:
    return f"{round(value, 2) + 0:g}"
