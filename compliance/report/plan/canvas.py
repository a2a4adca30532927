"""The sheet that a plan is drawn on: its scale, its layers and its lettering."""

import math
from collections.abc import Iterable, Sequence

from compliance.audit.framing import Outline, Point, Run, Window
from compliance.report.calculations.svg import GREY, shortened
from compliance.report.plan.labels import Box, Labels, text_width
from compliance.report.plan.markup import element, path_data, shifted, text
from compliance.report.plan.styles import STATUS_COLOURS, STATUS_SIGNS, Style

PAGE, PHONE = 680, 420  # widths at which the lettering is about the size of small print
SIZE = 11.5  # of the lettering
_LONGEST_NAME = 170


class Canvas:
    def __init__(self, window: Window, width: int) -> None:
        self.window = window
        self.width = width
        self.scale = width / window.width  # per metre
        self.height = window.height * self.scale
        self.labels = Labels(width, self.height)

    def at(self, point: Point) -> Point:
        return (point[0] - self.window.west) * self.scale, (self.window.north - point[1]) * self.scale

    def run(self, points: Iterable[Point]) -> Run:
        return tuple(map(self.at, points))

    def outline(self, outline: Outline) -> Outline:
        rings, lines, spots, middle = outline
        return Outline(tuple(map(self.run, rings)), tuple(map(self.run, lines)), self.run(spots), self.at(middle))

    def name(self, words: str, anchors: Iterable[Point], gaps: Sequence[float], colour: str, bold: bool = False) -> str:
        """Nothing where there is no room left."""
        words = shortened(words, _LONGEST_NAME, SIZE)
        placed = self.labels.place(text_width(words, SIZE) * (1.07 if bold else 1) + 3, SIZE + 2, anchors, gaps)
        if placed is None:
            return ""
        box, anchor = placed
        return _leader(box, anchor, GREY) + _plate(box, fill_opacity=0.75) + lettering(box.middle, words, colour, bold)

    def tag(self, status: str, words: str, anchors: Iterable[Point], gaps: Sequence[float]) -> str:
        """Framed, and with the sign of its status."""
        placed = self.labels.place(text_width(words, SIZE) + 24, SIZE + 7, anchors, gaps)
        if placed is None:
            return ""
        (box, anchor), colour = placed, STATUS_COLOURS[status]
        x, y = box.middle
        foot = element("circle", cx=anchor[0], cy=anchor[1], r=1.8, fill=colour)
        frame = foot + _leader(box, anchor, colour) + _plate(box, stroke=colour, stroke_width=0.8)
        return frame + sign(status, (box.left + 10, y)) + lettering((x + 8, y), words, colour, status == "fail")


def shapes(outline: Outline, style: Style, opacity: float | None = None) -> str:
    """Of an outline that is in the canvas's coordinates."""
    pen = {"stroke": style.stroke, "stroke_width": style.width, "stroke_dasharray": style.dashes}
    parts = []
    if outline.rings:
        edge = pen if style.fill == "none" else pen | {"stroke_width": min(style.width, 1.6)}
        data = path_data(outline.rings, closed=True)
        parts.append(element("path", d=data, fill=style.fill, fill_rule="evenodd", fill_opacity=opacity, **edge))
    if outline.lines:
        parts.append(element("path", d=path_data(outline.lines), fill="none", **pen))
    solid = {"stroke": style.stroke, "stroke_width": min(style.width, 1.3), "fill": style.fill.replace("none", "#fff")}
    return "".join(parts + [element("path", d=style.symbol, transform=shifted(at), **solid) for at in outline.spots])


def lettering(middle: Point, words: str, colour: str, bold: bool = False, anchor: str = "middle") -> str:
    x, y = middle
    weight = "bold" if bold else None
    return element("text", text(words), x=x, y=y + SIZE * 0.35, text_anchor=anchor, fill=colour, font_weight=weight)


def sign(status: str, at: Point) -> str:
    stroke = element("path", d=STATUS_SIGNS[status], fill="none", stroke="#fff", stroke_width=1.7)
    disc = element("circle", r=6.5, fill=STATUS_COLOURS[status])
    return element("g", disc, stroke, transform=shifted(at), stroke_linecap="round")


def sign_svg(status: str) -> str:
    return element("svg", sign(status, (7, 7)), xmlns="http://www.w3.org/2000/svg", viewBox="0 0 14 14")


def _plate(box: Box, **look: object) -> str:
    return element("rect", x=box.left, y=box.top, width=box.width, height=box.height, rx=3, fill="#fff", **look)


def _leader(box: Box, anchor: Point, colour: str) -> str:
    end = box.nearest_to(anchor)
    if math.dist(anchor, end) < (10 if colour == GREY else 1):
        return ""
    return element("path", d=path_data([(anchor, end)]), stroke=colour, stroke_width=0.6)
