"""The strip under the plan: the scale bar and what each symbol means."""

import math
from collections.abc import Iterator

from compliance.audit.framing import Outline
from compliance.audit.plan import Plan
from compliance.language import Locale, Text
from compliance.quantities.amounts import figure
from compliance.quantities.measures import LENGTH
from compliance.report.calculations.svg import INK
from compliance.report.plan import styles
from compliance.report.plan.canvas import SIZE, Canvas, lettering, shapes, sign
from compliance.report.plan.labels import text_width
from compliance.report.plan.markup import element, shifted
from compliance.report.wording import STATUSES

ZONE = Text("safety zone", "zona de seguridad")

_ROW = 19.0
_AREA = Outline((((-9, -5), (9, -5), (9, 5), (-9, 5)),), (), (), (0, 0))
_LINE = Outline((), (((-10, 0), (10, 0)),), (), (0, 0))
_SPOT = Outline((), (), ((0, 0),), (0, 0))


def legend(plan: Plan, canvas: Canvas, locale: Locale) -> tuple[str, float]:
    """Its markup, and where it ends."""
    y = canvas.height + 15
    bar, x = _scale_bar(canvas, y, locale)
    parts = [bar]
    for sample, name in _entries(plan):
        width = text_width(said := name.say(locale), SIZE) + 36
        if x + width > canvas.width:
            x, y = 0.0, y + _ROW
        parts += [
            element("g", sample, transform=shifted((x + 11, y))),
            lettering((x + 26, y), said, INK, anchor="start"),
        ]
        x += width
    return element("g", *parts, class_="legend"), y + _ROW / 2 + 2


def _entries(plan: Plan) -> Iterator[tuple[str, Text]]:
    kinds = {each.kind: each.outline for each in plan.elements}
    for kind, outline in kinds.items():
        style = styles.style_of(kind)
        sample = _SPOT if outline.spots else _AREA if outline.rings and style.fill != "none" else _LINE
        yield shapes(sample, style), styles.name_of(kind)
    if plan.clearances:
        yield shapes(_AREA, styles.ZONE, 0.15), ZONE
    drawn = {dimension.finding.status for dimension in plan.dimensions}
    yield from ((sign(status, (4, 0)), name) for status, name in STATUSES.items() if status in drawn)


def _scale_bar(canvas: Canvas, y: float, locale: Locale) -> tuple[str, float]:
    """A round length, in five stripes."""
    unit = LENGTH.unit_for(1.0, locale.units)
    most = unit.from_si(canvas.window.width / 4)
    decade = 10.0 ** math.floor(math.log10(most))
    length = max(step * decade for step in (1, 2, 5) if step * decade <= most * 1.000001)
    width, said = length * unit.factor * canvas.scale, f"{locale.decimal(figure(length))} {unit.symbol}"
    stripes = (
        element("rect", x=13 + index * width / 5, y=y - 2.5, width=width / 5, height=5, fill=fill)
        for index, fill in enumerate((INK, "#fff", INK, "#fff", INK))
    )
    ends = lettering((5, y), "0", INK), lettering((width + 18, y), said, INK, anchor="start")
    bar = element("g", element("g", *stripes, stroke=INK, stroke_width=0.7), *ends, class_="scale-bar")
    return bar, width + text_width(said, SIZE) + 40
