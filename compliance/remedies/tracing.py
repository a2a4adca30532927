"""The outline of a region that is known only by asking about one point at a time.

Squares are quartered until a straight edge explains every answer had within each. All points lie on one lattice, so
that different questions are asked at the same places and share the work.
"""

import math
from collections.abc import Callable, Iterator
from itertools import compress, pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from compliance.geometry.shapes import Point

_STEP = 1 / 128  # metres between points of the lattice; sizes below are in steps
_FINEST, _NEAR, _WIDEST_EDGE, _COARSE = 2, 64, 128, 512
_MOST_NEAR = 200  # squares along the landmarks; beyond that they grow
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
        self._origin = round(origin[0]), round(origin[1])
        self._budget = budget

    def samples(self, within: BaseGeometry, landmarks: BaseGeometry) -> list[Point]:
        """The points at which a search starts: all over `within`, and closest near the landmarks."""
        squares = self._grid(*self._on_the_lattice(within, landmarks))
        return [self._point(node) for node in dict.fromkeys(node for square in squares for node in square.corners)]

    def region(self, holds: Callable[[Point], bool], within: BaseGeometry, landmarks: BaseGeometry) -> BaseGeometry:
        """Where it holds, slightly overdrawn, in and about `within`."""
        self._holds = holds
        self._answers: dict[_Node, bool] = {}
        area, marks = self._on_the_lattice(within, landmarks)
        pieces = [shapely.Polygon(piece) for piece in self._pieces(self._grid(area, marks), area) if len(piece) > 2]
        found = shapely.transform(shapely.union_all(pieces), lambda points: points * _STEP + self._origin)
        return found.buffer(_OVERDRAWN, join_style="mitre", mitre_limit=2)

    def _on_the_lattice(self, *shapes: BaseGeometry) -> list[BaseGeometry]:
        return [shapely.transform(shape, lambda points: (points - self._origin) / _STEP) for shape in shapes]

    def _grid(self, area: BaseGeometry, landmarks: BaseGeometry) -> list[_Square]:
        west, south, east, north = area.bounds
        x, y = (math.floor(bound / _COARSE) * _COARSE for bound in (west, south))
        squares = [_Square(x, y, 2 ** math.ceil(math.log2(max(east - x, north - y, _COARSE))))]
        grid: list[_Square] = []
        coarsest = max(_COARSE, squares[0].size // 16)
        nearest = max(_NEAR, shapely.clip_by_rect(landmarks, x, y, east, north).length / _MOST_NEAR)
        while squares := _touching(squares, area):
            gaps = np.nan_to_num(shapely.distance(_boxes(squares), landmarks), nan=math.inf)
            is_fine = [
                square.size <= min(coarsest, max(nearest, gap / 2)) for square, gap in zip(squares, gaps, strict=True)
            ]
            grid += compress(squares, is_fine)
            squares = [
                part for square, fine in zip(squares, is_fine, strict=True) if not fine for part in square.quarters
            ]
        return grid

    def _pieces(self, squares: list[_Square], area: BaseGeometry) -> list[list[Point]]:
        """An answer had for one square may prove its neighbour wrong, so all are checked again after each round."""
        settled: dict[_Square, tuple[list[Point], list[Point]]] = {}
        while squares:
            divided = []
            for square in squares:
                if outline := self._outline(square) if self._budget > 0 else ([*square.corners], []):
                    settled[square] = outline
                else:
                    divided.append(square)
            for square in [*self._belied(settled)]:
                divided.append(square)
                del settled[square]
            squares = _touching([quarter for square in divided for quarter in square.quarters], area)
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
        if self._budget <= 0:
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
            self._budget -= 1
            self._answers[node] = self._holds(self._point(node))
        return self._answers[node]

    def _point(self, node: _Node) -> Point:
        return self._origin[0] + node[0] * _STEP, self._origin[1] + node[1] * _STEP


def _boxes(squares: list[_Square]) -> NDArray[np.object_]:
    return np.asarray(shapely.box(*np.array([(x, y, x + size, y + size) for x, y, size in squares]).T))


def _touching(squares: list[_Square], area: BaseGeometry) -> list[_Square]:
    shapely.prepare(area)
    return list(compress(squares, shapely.intersects(area, _boxes(squares)))) if squares else []
