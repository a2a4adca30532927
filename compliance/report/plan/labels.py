"""Finds each label a place where it covers no other, and as little of the drawing as it can."""

import math
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from compliance.audit.framing import Point

_CELL = 4
_DIRECTIONS = [(math.sin(turn * math.pi / 6), -math.cos(turn * math.pi / 6)) for turn in range(12)]
BESIDE = (7.0,)
AWAY = (20.0, 38.0, 60.0, 90.0)  # with a leader
ANYWHERE = (*BESIDE, *AWAY, 130.0, 180.0)


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def middle(self) -> Point:
        return self.left + self.width / 2, self.top + self.height / 2

    def nearest_to(self, point: Point) -> Point:
        x, y = point
        return min(max(x, self.left), self.left + self.width), min(max(y, self.top), self.top + self.height)


def text_width(words: str, size: float) -> float:
    """No less than in Helvetica and its look-alikes."""
    return size * sum(map(_advance, words))


def _advance(char: str) -> float:
    if char in " .,:;'|!ijlftrI()-":
        return 0.35
    if char in "mwMW@%…—" or unicodedata.east_asian_width(char) in "WF":
        return 1.05
    return 0.76 if char.isupper() or not char.isascii() else 0.59


def along(run: Sequence[Point], step: float) -> Iterator[Point]:
    for (x0, y0), (x1, y1) in pairwise(run):
        count = max(1, round(math.hypot(x1 - x0, y1 - y0) / step))
        for share in ((index + 0.5) / count for index in range(count)):
            yield x0 + (x1 - x0) * share, y0 + (y1 - y0) * share


class Labels:
    def __init__(self, width: float, height: float) -> None:
        self._width, self._height = width, height
        self._ink = np.zeros((int(height / _CELL) + 1, int(width / _CELL) + 1))
        self._taken = np.zeros_like(self._ink, dtype=bool)

    def holds(self, point: Point) -> bool:
        return 0 <= point[0] < self._width and 0 <= point[1] < self._height

    def avoid_line(self, run: Sequence[Point], weight: float) -> None:
        for x, y in filter(self.holds, along(run, _CELL / 2)):
            cell = int(y / _CELL), int(x / _CELL)
            self._ink[cell] = max(self._ink[cell], weight)

    def avoid_box(self, box: Box, weight: float) -> None:
        self._ink[self._cells(box)] = np.maximum(self._ink[self._cells(box)], weight)

    def take(self, box: Box) -> None:
        self._taken[self._cells(box)] = True

    def place(
        self, width: float, height: float, anchors: Iterable[Point], gaps: Sequence[float]
    ) -> tuple[Box, Point] | None:
        """The box and the anchor that it belongs to; the earlier anchors are preferred. A gap of 0 is on the anchor."""
        best: tuple[float, Box, Point] | None = None
        for rank, anchor in enumerate(filter(self.holds, anchors)):
            for gap in gaps:
                floor = gap + rank / 2
                if best and best[0] <= floor:
                    break
                for box in _round(anchor, gap, width, height):
                    if self._is_free(box):
                        cost = floor + self._ink[self._cells(box)].sum() + self._crossings(anchor, box)
                        best = (cost, box, anchor) if best is None or cost < best[0] else best
        if best is None:
            return None
        _, box, anchor = best
        self.take(box)
        self.avoid_line((anchor, box.nearest_to(anchor)), 6)
        return box, anchor

    def _is_free(self, box: Box) -> bool:
        inside = self.holds((box.left - 3, box.top - 3))
        inside = inside and self.holds((box.left + box.width + 3, box.top + box.height + 3))
        return inside and not self._taken[self._cells(box)].any()

    def _crossings(self, anchor: Point, box: Box) -> float:
        """What it costs that the leader runs under other labels."""
        leader = along((anchor, box.nearest_to(anchor)), 2 * _CELL)
        return 25.0 * sum(bool(self._taken[int(y / _CELL), int(x / _CELL)]) for x, y in leader)

    def _cells(self, box: Box) -> tuple[slice, slice]:
        def span(start: float, length: float) -> slice:
            return slice(max(0, int(start / _CELL)), max(0, int((start + length) / _CELL) + 1))

        return span(box.top, box.height), span(box.left, box.width)


def _round(anchor: Point, gap: float, width: float, height: float) -> Iterator[Box]:
    for across, down in _DIRECTIONS if gap else [(0.0, 0.0)]:
        # Scaled to the box's edge, so that the gap is the same whichever side faces the anchor.
        edge = max(abs(across), abs(down)) or 1.0
        x = anchor[0] + across * gap + across / edge * width / 2
        y = anchor[1] + down * gap + down / edge * height / 2
        yield Box(x - width / 2, y - height / 2, width, height)
