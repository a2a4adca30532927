"""The few SVG elements that the figures use. Attributes stand in for CSS, so that a PDF draws them alike."""

from collections.abc import Iterable
from html import escape

WIDTH = 720
INK = "#1f2933"
GREY = "#7b8794"
RULE = "#d9dee3"
MARK = "#1558b0"


def document(height: float, title: str, parts: Iterable[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:.0f}" role="img" '
        f'font-family="Helvetica, Arial, Liberation Sans, DejaVu Sans, sans-serif"><title>{escape(title)}</title>'
        f'<rect width="{WIDTH}" height="{height:.0f}" fill="#fff"/>{"".join(parts)}</svg>'
    )


def text(x: float, y: float, words: str, anchor: str = "middle", colour: str = INK, size: float = 10) -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    return f'<text {place} font-size="{size}" fill="{colour}">{escape(words)}</text>'


def line(points: Iterable[tuple[float, float]], colour: str, width: float = 1, dashed: bool = False) -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    dashes = ' stroke-dasharray="4 3"' if dashed else ""
    return f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'


def dot(x: float, y: float, radius: float, colour: str) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{colour}"/>'


def shortened(words: str, room: float, size: float = 10) -> str:
    """Cut to about this many pixels."""
    most = max(3, int(room / (size * 0.56)))
    return words if len(words) <= most else words[: most - 1] + "…"
