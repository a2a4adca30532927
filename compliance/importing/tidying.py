"""From the strokes that were drawn to the things that they stand for."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from compliance.documents import limits
from compliance.importing.drawing import BROKEN, TOLERANCE, Drawing, Layer, Shape
from compliance.language import Text

DETAIL = Text(
    "it repeats another shape, or is a detail inside one", "repite otra forma, o es un detalle dentro de ella"
)
NOT_CLOSED = Text("it does not close into an outline", "no llega a cerrar un contorno")
TOO_DETAILED = Text("it has too many vertices", "tiene demasiados vértices")

LINEAR = {"fence", "wall", "power-line", "railway", "conduit"}
BOUNDARIES = {"plot", "property-line"}
_ENCLOSING = {"building", "overhang", "basement", "tank", "lpg-tank", "flammable-tank"}
_LARGEST_SYMBOL = 3  # m
_MOST_STROKES = 2000  # beyond these, finding every crossing could take too long


def things_in(drawing: Drawing) -> list[Shape]:
    by_layer: dict[Layer, list[Shape]] = defaultdict(list)
    for shape in drawing.shapes:
        by_layer[shape.layer] += _valid(shape, drawing)
    things = []
    for layer, shapes in by_layer.items():
        shapes = _without_repeats(shapes, drawing)
        if layer.kind not in LINEAR | BOUNDARIES | _ENCLOSING:
            shapes = list(_symbols_as_one(shapes))
        shapes = _joined(shapes, layer)
        if layer.kind in _ENCLOSING:
            shapes = _without_details(shapes, drawing)
        for shape in shapes:
            if layer.kind == "tank" and shape.geometry.geom_type == "LineString":
                drawing.skip(layer, shape.entity, NOT_CLOSED)
            elif shapely.get_num_coordinates(shape.geometry) > limits.VERTICES:
                drawing.skip(layer, shape.entity, TOO_DETAILED)
            else:
                things.append(shape)
    return things


def _valid(shape: Shape, drawing: Drawing) -> list[Shape]:
    """An outline that crosses itself is kept as the line that was drawn."""
    geometry = shape.geometry
    if geometry.is_valid:
        return [shape]
    if isinstance(geometry, shapely.Polygon) and geometry.exterior.length:
        return [shape._replace(geometry=shapely.LineString(geometry.exterior.coords))]
    drawing.skip(shape.layer, shape.entity, BROKEN)
    return []


def _without_repeats(shapes: list[Shape], drawing: Drawing) -> list[Shape]:
    """Nor a hatch that fills what lines already outline."""
    strokes = shapely.STRtree([shape.geometry for shape in shapes if shape.entity != "HATCH"])
    kept: dict[bytes, Shape] = {}
    for shape in shapes:
        if (shape.entity == "HATCH" and _is_outlined(shape.geometry, strokes)) or kept.setdefault(
            shape.geometry.normalize().wkb, shape
        ) is not shape:
            drawing.skip(shape.layer, shape.entity, DETAIL)
    return list(kept.values())


def _is_outlined(hatch: BaseGeometry, strokes: shapely.STRtree) -> bool:
    corners = [shapely.Point(corner) for corner in shapely.get_coordinates(hatch)]
    on_a_stroke = strokes.query_nearest(corners, max_distance=10 * TOLERANCE, all_matches=False)
    return bool(on_a_stroke.shape[1] == len(corners))


def _symbols_as_one(shapes: list[Shape]) -> Iterator[Shape]:
    """A small block, such as the grating of a drain, is one thing however many lines draw it."""
    symbols: dict[int | None, list[Shape]] = defaultdict(list)
    for shape in shapes:
        symbols[shape.symbol].append(shape)
    for symbol, parts in symbols.items():
        hull = shapely.GeometryCollection([part.geometry for part in parts]).convex_hull
        if symbol is not None and 2 * shapely.minimum_bounding_radius(hull) <= _LARGEST_SYMBOL:
            yield parts[0]._replace(geometry=hull, entity="INSERT")
        else:
            yield from parts


def _joined(shapes: list[Shape], layer: Layer) -> list[Shape]:
    """Loose lines and arcs end to end, and the areas that they enclose."""
    loose = [shape for shape in shapes if shape.geometry.geom_type == "LineString" and not shape.name]
    others = [shape for shape in shapes if shape.geometry.geom_type != "LineString" or shape.name]
    if not loose and layer.kind != "tank":
        return others
    lines = _ends_together([shape.geometry for shape in loose])
    found: list[BaseGeometry] = []
    if layer.kind in _ENCLOSING:
        pieces = [shape for shape in others if _is_piece_of_tank(shape)]
        others = [shape for shape in others if not _is_piece_of_tank(shape)]
        strokes = lines + [piece.geometry.boundary for piece in pieces]
        if len(strokes) <= _MOST_STROKES:
            faces = shapely.polygonize(shapely.get_parts(shapely.union_all(strokes, grid_size=1e-6)))
            found = list(shapely.get_parts(shapely.union_all(shapely.get_parts(faces))))
            covered = shapely.MultiPolygon(found).buffer(2 * TOLERANCE)  # type: ignore[arg-type]
            lines = [line for line in lines if not covered.covers(line)]
        else:
            others += pieces
    for line in shapely.get_parts(shapely.line_merge(shapely.MultiLineString(lines))):
        found.append(shapely.Polygon(line.coords) if line.is_ring else line)
    entity = loose[0].entity if loose else shapes[0].entity if shapes else ""
    return others + [Shape(layer, entity, geometry) for geometry in found]


def _is_piece_of_tank(shape: Shape) -> bool:
    """A tank is often drawn as a rectangle with an arc or a circle at each end."""
    return shape.layer.kind == "tank" and shape.geometry.area > 0 and not shape.name


def _ends_together(lines: list[BaseGeometry]) -> list[Any]:
    ends: dict[tuple[int, int], Any] = {}
    moved = []
    for line in lines:
        points = shapely.get_coordinates(line)
        for index in (0, -1):
            column, row = np.floor(points[index] / TOLERANCE).astype(np.int64).tolist()
            around = ((column + across, row + up) for across, up in product((0, -1, 1), repeat=2))
            cell = next((cell for cell in around if cell in ends), (column, row))
            points[index] = ends.setdefault(cell, points[index].copy())
        moved.append(shapely.LineString(points))
    return [line for line in moved if line.length]


def _without_details(shapes: list[Shape], drawing: Drawing) -> list[Shape]:
    areas = shapely.STRtree([shape.geometry for shape in shapes if shape.geometry.area])
    kept = []
    for shape in shapes:
        around = areas.geometries.take(areas.query(shape.geometry, "covered_by"))
        if any(area.area > shape.geometry.area + TOLERANCE**2 for area in around):
            drawing.skip(shape.layer, shape.entity, DETAIL)
        else:
            kept.append(shape)
    return kept
