"""The plan as one SVG element.

For a script: the root has `data-west`, `data-north` and `data-scale`, in the unit of the file's coordinates, and a
point (X, Y) of the file is at x = (X - west) * scale, y = (north - Y) * scale. Each element's group, and its name's,
has `data-id` and `data-kind`; each dimension's has `data-status` and `data-finding`, the keys of its findings.
"""

import math
from collections.abc import Iterator
from string import ascii_uppercase

from compliance.audit.dimensions import Dimension
from compliance.audit.framing import Outline, Point, Run
from compliance.audit.plan import Element, Move, Plan
from compliance.language import Locale, Text
from compliance.quantities.amounts import Amount, told_apart
from compliance.quantities.measures import LENGTH
from compliance.report import wording
from compliance.report.calculations.svg import GREY, INK
from compliance.report.plan import styles
from compliance.report.plan.canvas import PAGE, SIZE, Canvas, shapes
from compliance.report.plan.labels import ANYWHERE, AWAY, BESIDE, Box, along, text_width
from compliance.report.plan.legend import legend
from compliance.report.plan.markup import element, path_data, shifted, text

TITLE = Text("Plan of the site, to scale", "Plano de la instalación, a escala")
_LIMITS = {
    ">=": Text("{actual} (min. {required})", "{actual} (mín. {required})"),
    "<=": Text("{actual} (max. {required})", "{actual} (máx. {required})"),
}
_ROUND_THE_WALL = Text("round the wall: {length}", "rodeando el muro: {length}")
_REMOTE_FILL = Text("remote fill", "boca de carga")
_ANOMALY = Text("No. {number}: {words}", "N.º {number}: {words}")
_MOVE = Text("move {distance}", "desplazar {distance}")
_FONTS = "Helvetica, Arial, Liberation Sans, sans-serif"
_UNNAMED = ("orifice", "tank-possible-extent")
_MOST_NAMES = 120


def plan_svg(plan: Plan, locale: Locale, width: int = PAGE) -> str:
    canvas = Canvas(plan.window, width)
    elements = [each._replace(outline=canvas.outline(each.outline)) for each in plan.elements]
    zones = [canvas.outline(clearance.outline) for clearance in plan.clearances]
    layers = [(styles.style_of(each.kind).level, _element(canvas, each, locale)) for each in elements]
    layers += [(styles.ZONE.level, _zone(canvas, zone)) for zone in zones]
    lines = [_dimension_line(canvas, dimension) for dimension in plan.dimensions]

    # What matters most is lettered first, and gets the best places.
    tags = [_dimension_tag(canvas, dimension, locale) for dimension in plan.dimensions]
    tags += [_move(canvas, plan.move, locale)] if plan.move else []
    by_interest = sorted(elements, key=lambda each: (each.kind not in ("tank", "building"), each.status != "fail"))
    names = [_name(canvas, each, words) for each in by_interest[:_MOST_NAMES] if (words := _called(each, locale))]
    for letter, clearance, zone in zip(ascii_uppercase, plan.clearances, zones, strict=False):
        words = f"{letter}: {Amount(clearance.reach, LENGTH).say(locale)}"
        names.append(canvas.name(words, _on_the_edge(canvas, zone, 36), (0.0, *AWAY), "#8a4b00"))

    drawing = [markup for _, markup in sorted(layers, key=lambda layer: layer[0])]
    key, bottom = legend(plan, canvas, locale)
    metres = LENGTH.unit_for(1.0, locale.units).factor
    return element(
        "svg",
        element("title", text(TITLE.say(locale))),
        element("rect", width=width, height=bottom, fill="#fff"),
        element("svg", *drawing, *reversed(lines), *names, *tags, width=width, height=canvas.height),
        element("rect", x=1, y=0.5, width=width - 2, height=canvas.height, fill="none", stroke=GREY),
        key,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width} {math.ceil(bottom)}",
        role="img",
        class_="plan",
        font_family=_FONTS,
        font_size=SIZE,
        stroke_linejoin="round",
        data_west=f"{plan.window.west / metres:.6f}",
        data_north=f"{plan.window.north / metres:.6f}",
        data_scale=f"{canvas.scale * metres:.9g}",
    )


def _element(canvas: Canvas, each: Element, locale: Locale) -> str:
    style, outline = styles.style_of(each.kind), each.outline
    for run in (*outline.rings, *outline.lines):
        canvas.labels.avoid_line(run, 5 if each.kind in ("wall", "tank") else 2 if each.id else 0.4)
    for x, y in outline.spots:
        canvas.labels.avoid_box(Box(x - 4, y - 4, 8, 8), 25)
    if each.kind == "tank" and outline.rings:
        canvas.labels.avoid_box(_bounds(outline.rings[0]), 1)
    tip = element("title", text(f"{each.id}: {styles.name_of(each.kind).say(locale)}".removeprefix(": ")))
    return element(
        "g", tip, shapes(outline, style), data_id=each.id or None, data_kind=each.kind, data_status=each.status
    )


def _zone(canvas: Canvas, outline: Outline) -> str:
    for ring in outline.rings:
        canvas.labels.avoid_line(ring, 0.3)
    return element("g", shapes(outline, styles.ZONE, 0.06), class_="zone", pointer_events="none")


def _called(each: Element, locale: Locale) -> str:
    if each.kind == "orifice" and each.id.endswith(".remote_fill"):
        return _REMOTE_FILL.say(locale)
    return "" if each.kind in _UNNAMED else each.id


def _name(canvas: Canvas, each: Element, words: str) -> str:
    style, outline = styles.style_of(each.kind), each.outline
    colour, bold = (style.stroke, True) if each.kind in ("tank", "cylinders") else (INK, False)
    name = ""
    if outline.rings and style.fill != "none" and not bold:
        room = _bounds(outline.rings[0])
        if room.width > text_width(words, SIZE) and room.height > SIZE + 4:
            name = canvas.name(words, [outline.middle], (0.0, *BESIDE), colour)
    anchors = outline.spots[:3] or _on_the_edge(canvas, outline, 10)
    name = name or canvas.name(words, anchors, ANYWHERE[:4], colour, bold)
    return element("g", name, class_="name", data_id=each.id, data_kind=each.kind) if name else ""


def _dimension_line(canvas: Canvas, dimension: Dimension) -> str:
    run, colour = canvas.run(dimension.points), styles.STATUS_COLOURS[dimension.finding.status]
    canvas.labels.avoid_line(run, 12)
    width = 1.8 if dimension.finding.status == "fail" else 1.1
    dashes = "5 2.5" if len(run) > 2 else None
    line = element("path", d=path_data([run]), fill="none", stroke=colour, stroke_width=width, stroke_dasharray=dashes)
    return _about(dimension, line, _arrowhead(run[1], run[0], colour), _arrowhead(run[-2], run[-1], colour))


def _dimension_tag(canvas: Canvas, dimension: Dimension, locale: Locale) -> str:
    finding, run = dimension.finding, canvas.run(dimension.points)
    if dimension.detour is not None:
        words = _ROUND_THE_WALL(length=Amount(dimension.detour, LENGTH, 3, "down"))
    elif finding.actual and finding.required and finding.operator:
        actual, required = told_apart(finding.actual._replace(digits=3), finding.required, locale.units)
        words = _LIMITS[f"{finding.operator[0]}="](actual=actual, required=required)
    else:
        return ""
    if dimension.anomaly:
        words = _ANOMALY(number=dimension.anomaly, words=words)
    points = list(along(run, max(math.dist(run[0], run[-1]) / 5, 4)))
    anchors = sorted(points, key=lambda point: math.dist(point, points[len(points) // 2]))[:7]
    tip = element("title", text(f"{wording.parties(finding)}: {wording.message(finding, locale)}"))
    return _about(dimension, tip, canvas.tag(finding.status, words.say(locale), anchors, ANYWHERE))


def _move(canvas: Canvas, move: Move, locale: Locale) -> str:
    run, colour = canvas.run((move.start, move.end)), styles.STATUS_COLOURS["pass"]
    canvas.labels.avoid_line(run, 12)
    words = _MOVE(distance=Amount(move.distance, LENGTH, 3)).say(locale)
    line = element("path", d=path_data([run]), stroke=colour, stroke_width=1.8)
    label = canvas.name(words, along(run, math.dist(*run) + 1), AWAY, colour, bold=True)
    return element("g", line, _arrowhead(run[0], run[1], colour), label, class_="move")


def _about(dimension: Dimension, *parts: str) -> str:
    keys = " ".join(dimension.keys)
    return element("g", *parts, class_="dimension", data_finding=keys, data_status=dimension.finding.status)


def _arrowhead(start: Point, tip: Point, colour: str) -> str:
    """Smaller on a short line; a dot on one of no length."""
    if (size := min(7.0, math.dist(start, tip) / 2.5)) < 1:
        return element("path", d=styles.DOT, transform=shifted(tip), fill=colour)
    angle = math.degrees(math.atan2(tip[1] - start[1], tip[0] - start[0]))
    head = path_data([((0.0, 0.0), (-size, 2.6), (-size, -2.6))], closed=True)
    return element("path", d=head, transform=f"{shifted(tip)} rotate({angle:.1f})", fill=colour)


def _on_the_edge(canvas: Canvas, outline: Outline, count: int) -> Iterator[Point]:
    runs = (*outline.rings, *outline.lines)
    points = [point for run in runs for point in along(run, 12) if canvas.labels.holds(point)]
    middle = len(points) // 2
    return iter((points[middle:] + points[:middle])[:: max(1, len(points) // count)])


def _bounds(run: Run) -> Box:
    xs, ys = zip(*run, strict=True)
    return Box(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))
