"""Lines and polygons as they are typed, checked to be shapes that can be measured."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from compliance.documents import limits
from compliance.documents.forms import Form, scalar
from compliance.installation.forms import Coordinates
from compliance.language import Text, UnitSystem
from compliance.problems import Misread
from compliance.quantities.units import FOOT

TOO_FEW = Text(
    "This needs {count} different points or more, such as [[0, 0], [4, 0], [4, 3]].",
    "Hacen falta al menos {count} puntos distintos, como [[0, 0], [4, 0], [4, 3]].",
)
TOO_MANY = Text(
    "This has more than {limit} vertices. Simplify it, or split it.",
    "Tiene más de {limit} vértices. Simplifíquelo o divídalo.",
)
CROSSES_ITSELF = Text(
    "The outline crosses itself or encloses nothing. List its corners in order, going round it.",
    "El contorno se cruza a sí mismo o no encierra nada. Enumere sus esquinas en orden, dándole la vuelta.",
)
NOT_WKT = Text(
    "This is not WKT with finite coordinates, such as POLYGON ((0 0, 4 0, 4 3, 0 0)).",
    "No es un WKT con coordenadas finitas, como POLYGON ((0 0, 4 0, 4 3, 0 0)).",
)
NOT_AN_AREA = Text("This must enclose an area: give a polygon.", "Debe encerrar una superficie: indique un polígono.")

_PLAIN_WKT = ("POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON")


@dataclass(frozen=True)
class Outline(Form):
    """A list of points. A polygon may also be WKT."""

    shape: Literal["line", "polygon"]

    def read(self, typed: Any, units: UnitSystem) -> BaseGeometry:
        if self.shape == "polygon" and isinstance(typed, str):
            polygon = Wkt().read(typed, units)
            if not polygon.area:
                raise Misread(NOT_AN_AREA)
            return polygon
        needed = 3 if self.shape == "polygon" else 2
        if not isinstance(typed, list):
            raise Misread(TOO_FEW(count=needed))
        _check_size(len(typed))
        points = [Coordinates().read(point, units) for point in typed]
        if len(set(points)) < needed:
            raise Misread(TOO_FEW(count=needed))
        return _valid(shapely.Polygon(points)) if self.shape == "polygon" else shapely.LineString(points)

    def schema(self) -> dict[str, Any]:
        points = {"type": "array", "items": Coordinates().schema(), "minItems": 2, "maxItems": limits.VERTICES}
        return {"anyOf": [points, {"type": "string"}]} if self.shape == "polygon" else points


class Wkt(Form):
    def read(self, typed: Any, units: UnitSystem) -> BaseGeometry:
        text = scalar(typed)
        _check_size(text.count(","))
        # Collections are left out: they nest without bound, and mix areas with lines.
        if not text.upper().startswith(_PLAIN_WKT):
            raise Misread(NOT_WKT)
        try:
            with np.errstate(all="ignore"):
                geometry = shapely.force_2d(shapely.from_wkt(text))
        except (shapely.errors.ShapelyError, ValueError):
            raise Misread(NOT_WKT) from None
        if shapely.is_empty(shapely.get_parts(geometry)).any() or geometry.is_empty:
            raise Misread(NOT_WKT)
        if not (np.abs(shapely.get_coordinates(geometry)) < 1e12).all():
            raise Misread(NOT_WKT)
        return _valid(shapely.transform(geometry, lambda points: points * FOOT) if units == "us" else geometry)

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": ["LINESTRING (0 0, 4 0)"]}


def _check_size(vertices: int) -> None:
    if vertices > limits.VERTICES:
        raise Misread(TOO_MANY(limit=limits.VERTICES))


def _valid(geometry: BaseGeometry) -> BaseGeometry:
    if not geometry.is_valid:
        raise Misread(CROSSES_ITSELF)
    return geometry
