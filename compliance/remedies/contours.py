"""A quicker way to a region whose edges all lie at fixed distances from things, such as 25 ft from another tank.

Wherever two samples disagree, the distances at the point where the answer changes are drawn as contours. This goes on
until the contours part every sample from those that disagree with it.
"""

import math
from collections.abc import Callable, Iterable

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from compliance.geometry.shapes import Point
from compliance.remedies.ground import common, without_slivers

_ROUNDS = 8
_PRECISION = 0.0002  # metres
_BLUR = 0.004  # metres: contours are polygons, so a sample this near one proves nothing
_CHECKS = 12  # on each side of each edge found


def by_contours(
    holds: Callable[[Point], bool],
    contours_at: Callable[[Point], Iterable[BaseGeometry] | None],
    samples: list[Point],
    within: BaseGeometry,
) -> BaseGeometry | None:
    """Where it holds, slightly overdrawn. None if contours do not explain the answers."""
    answers = {sample: holds(sample) for sample in samples}
    frame = shapely.MultiPoint(samples).envelope.union(within.envelope).envelope.buffer(1, join_style="mitre")
    cells: list[BaseGeometry] = [frame]
    for _ in range(_ROUNDS):
        labels = [_label(cell, answers, holds) for cell in cells]
        found = shapely.union_all([cell for cell, label in zip(cells, labels, strict=True) if label])
        answers |= {point: holds(point) for point in _either_side(found.buffer(_PRECISION), within)}
        clash = next(filter(None, (_clash(cell, answers) for cell in cells)), None)
        if clash is None:
            return found.buffer(_BLUR, join_style="mitre", mitre_limit=2)
        contours = [contours_at(side) for side in _narrowed(*clash, holds)]
        if None in contours:
            return None
        for contour in (each for some in contours for each in some or ()):
            parts = (part for cell in cells for part in (common(cell, contour), cell - contour))
            cells = [cell for cell in map(without_slivers, parts) if not cell.is_empty]
    return None


def _label(cell: BaseGeometry, answers: dict[Point, bool], holds: Callable[[Point], bool]) -> bool:
    x, y = max(shapely.get_parts(cell), key=lambda part: part.area).representative_point().coords[0]
    return answers.setdefault((x, y), holds((x, y)))


def _either_side(found: BaseGeometry, within: BaseGeometry) -> list[Point]:
    edges = (found.buffer(side * 3 * _BLUR).boundary for side in (1, -1) if not found.is_empty)
    lines = (line for edge in edges if edge and (line := edge & within).length)
    shares = (np.arange(_CHECKS) + 0.5) / _CHECKS
    runs = (shapely.MultiLineString([part for part in shapely.get_parts(line) if part.length]) for line in lines)
    points = [point for run in runs for point in shapely.line_interpolate_point(run, shares, normalized=True)]
    return [(point.x, point.y) for point in points]


def _clash(cell: BaseGeometry, answers: dict[Point, bool]) -> tuple[Point, Point] | None:
    """The nearest two samples in the cell that disagree."""
    points, values = np.array(list(answers)), np.array(list(answers.values()))
    within = shapely.contains_xy(cell.buffer(-_BLUR), points)
    yes, no = points[within & values], points[within & ~values]
    if not len(yes) or not len(no):
        return None
    first, second = shapely.shortest_line(shapely.multipoints(yes), shapely.multipoints(no)).coords
    return (first[0], first[1]), (second[0], second[1])


def _narrowed(yes: Point, no: Point, holds: Callable[[Point], bool]) -> tuple[Point, Point]:
    while math.dist(yes, no) > _PRECISION:
        middle = (yes[0] + no[0]) / 2, (yes[1] + no[1]) / 2
        yes, no = (middle, no) if holds(middle) else (yes, middle)
    return yes, no
