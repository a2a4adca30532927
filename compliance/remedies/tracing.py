"""The outline of a region that is known only by asking about one point at a time.

Squares are quartered until a straight edge explains every answer had within each. All points lie on one lattice, so
that different questions are asked at the same places and share the work.
"""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from compliance.geometry.shapes import Point

_STEP = 1 / 128  # metres between points of the lattice; sizes below are in steps
_FINEST, _NEAR, _WIDEST_EDGE, _COARSEST = 2, 64, 128, 512
_TOLERANCE = 1.5
_OVERDRAWN = 2 * _STEP

_Node = tuple[int, int]


class _Square(NamedTuple):
    x: int
    y: int
    size: int

    @property
    def corners(self) -> list[_Node]:
        x, y, size = self
        return [(x, y), (x + size, y), (x + size, y + size), (x, y + size)]

    @property
    def quarters(self) -> list["_Square"]:
        half = self.size // 2
        return [_Square(x, y, half) for x, y in _Square(self.x, self.y, half).corners]


class Tracer:
    """Once it has asked `budget` questions, what is still in doubt is counted in."""

    def __init__(self, origin: Point, budget: int) -> None:
        self._origin = np.round(origin)
        self.budget = budget

    def region(self, holds: Callable[[Point], bool], within: BaseGeometry, landmarks: BaseGeometry) -> BaseGeometry:
        """Where it holds, slightly overdrawn, in and about `within`. The search is closest near the landmarks."""
        if within.is_empty:
            return within
        self._holds = holds
        self._answers: dict[_Node, bool] = {}
        area, self._landmarks = shapely.transform([within, landmarks], lambda points: (points - self._origin) / _STEP)
        shapely.prepare(area)
        west, south, east, north = (math.floor(bound / _COARSEST) * _COARSEST for bound in area.bounds)
        squares = [
            _Square(x, y, _COARSEST)
            for x in range(west, east + 1, _COARSEST)
            for y in range(south, north + 1, _COARSEST)
        ]
        pieces = [shapely.Polygon(piece) for piece in self._pieces(squares, area) if len(piece) > 2]
        found = shapely.transform(shapely.union_all(pieces), lambda points: points * _STEP + self._origin)
        return found.buffer(_OVERDRAWN, join_style="mitre", mitre_limit=2)

    def _pieces(self, squares: list[_Square], area: BaseGeometry) -> list[list[Point]]:
        """An answer had for one square may prove its neighbour wrong, so all are checked again after each round."""
        settled: dict[_Square, tuple[list[Point], list[Point]]] = {}
        while squares:
            boxes = shapely.box(*np.array([(x, y, x + size, y + size) for x, y, size in squares]).T)
            gaps = np.nan_to_num(shapely.distance(boxes, self._landmarks), nan=math.inf)
            divided = []
            for square, wanted, gap in zip(squares, shapely.intersects(area, boxes), gaps, strict=True):
                if not wanted:
                    continue
                if self.budget <= 0:
                    settled[square] = [*square.corners], []
                elif square.size <= max(_NEAR, gap / 2) and (outline := self._outline(square)):
                    settled[square] = outline
                else:
                    divided.append(square)
            for square in [*self._belied(settled)] if self.budget > 0 else ():
                divided.append(square)
                del settled[square]
            squares = [quarter for square in divided for quarter in square.quarters]
        return [piece for piece, _ in settled.values()]

    def _outline(self, square: _Square) -> tuple[list[Point], list[Point]] | None:
        """The part of the square where it holds, and the edge that cuts it off. None if one edge will not do."""
        corners = square.corners
        answers = [self._ask(corner) for corner in corners]
        if len(set(answers)) == 1 or square.size <= _FINEST:
            return [*corners] if any(answers) else [], []
        if square.size > _WIDEST_EDGE or answers[0] == answers[2] != answers[1] == answers[3]:
            return None
        piece: list[Point] = []
        edge: list[Point] = []
        for start, end in pairwise([*corners, corners[0]]):
            if self._ask(start):
                piece.append(start)
            if self._ask(start) != self._ask(end):
                piece.append(self._crossing(start, end))
                edge.insert(self._ask(end), piece[-1])  # so that the piece lies to its left
        middle, along = np.mean(edge, axis=0), np.subtract(edge[1], edge[0])
        left = np.array([-along[1], along[0]]) / np.hypot(*along) * (_TOLERANCE + 0.2)
        inner, outer = ((round(x), round(y)) for x, y in (middle + left, middle - left))
        return (piece, edge) if self._ask(inner) and not self._ask(outer) else None

    def _crossing(self, start: _Node, end: _Node) -> Point:
        while math.dist(start, end) > 1:
            middle = (start[0] + end[0]) // 2, (start[1] + end[1]) // 2
            start, end = (middle, end) if self._ask(middle) == self._ask(start) else (start, middle)
        return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2

    def _belied(self, settled: dict[_Square, tuple[list[Point], list[Point]]]) -> Iterator[_Square]:
        if not settled:
            return
        nodes, answers = np.array(list(self._answers)), np.array(list(self._answers.values()))
        xs, ys = nodes.T
        for square, (piece, edge) in settled.items():
            x, y, size = square
            if size <= _FINEST:
                continue
            here = (xs >= x) & (xs <= x + size) & (ys >= y) & (ys <= y + size)
            if edge:
                (x0, y0), (x1, y1) = edge
                leftward = ((x1 - x0) * (ys[here] - y0) - (y1 - y0) * (xs[here] - x0)) / math.dist(*edge)
                wrong = (np.abs(leftward) > _TOLERANCE) & ((leftward > 0) != answers[here])
            else:
                wrong = answers[here] != bool(piece)
            if wrong.any():
                yield square

    def _ask(self, node: _Node) -> bool:
        if node not in self._answers:
            self.budget -= 1
            x, y = (self._origin + np.array(node) * _STEP).tolist()
            self._answers[node] = self._holds((x, y))
        return self._answers[node]
