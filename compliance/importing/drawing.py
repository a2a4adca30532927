"""What every reader of plans produces: shapes on named layers, and an account of what was left out."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, NoReturn

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from compliance.documents import limits
from compliance.language import Sayable, Text, UnitSystem
from compliance.problems import InputError, Position, Problem

NO_OUTLINE = Text("nothing to measure to", "nada hasta lo que medir")
BROKEN = Text("its geometry is damaged or empty", "su geometría está dañada o vacía")
ELSEWHERE = Text("it is kept in another file", "está guardado en otro archivo")
TOO_MANY_ENTITIES = Text(
    "The plan has more than {limit} entities. Save only the surroundings of the storage.",
    "El plano tiene más de {limit} entidades. Guarde solo los alrededores del almacenamiento.",
)
TOO_MANY_VERTICES = Text(
    "The layers to import have more than {limit} vertices. Check the units, or save only the surroundings of the "
    "storage.",
    "Las capas que se importan tienen más de {limit} vértices. Revise las unidades, o guarde solo los alrededores del "
    "almacenamiento.",
)
WHICH_UNIT = Text("One unit of the plan is (m, cm, mm, ft, in)", "Una unidad del plano es (m, cm, mm, ft, in)")

TOLERANCE = 0.001  # m: how far a chord may stray from its curve, and two ends from each other


class UnitsNeeded(InputError):
    """The plan does not say what its coordinates are in, or says something absurd. Ask, and try again."""


class Layer(NamedTuple):
    name: str
    kind: str | None  # None where nothing says what it holds


class Shape(NamedTuple):
    layer: Layer
    entity: str  # what the source calls it: LWPOLYLINE, Polygon
    geometry: BaseGeometry
    name: str = ""
    symbol: int | None = None  # shapes of one placed block share it


class Skipped(NamedTuple):
    layer: str
    entity: str
    reason: Text
    name: str  # its own, as a placemark has


@dataclass
class Drawing:
    file: str
    shapes: list[Shape] = field(default_factory=list)  # in metres, once its reader is done
    skipped: Counter[Skipped] = field(default_factory=Counter)
    notes: list[Sayable] = field(default_factory=list)
    system: UnitSystem = "metric"
    crs: str | None = None
    is_cad: bool = False
    entities: int = 0
    vertices: int = 0

    def meet(self, entities: int = 1) -> None:
        self.entities += entities
        if self.entities > limits.ENTITIES:
            self.refuse(TOO_MANY_ENTITIES(limit=limits.ENTITIES))

    def make_room(self, vertices: float) -> None:
        if self.vertices + vertices > limits.IMPORTED_VERTICES:
            self.refuse(TOO_MANY_VERTICES(limit=limits.IMPORTED_VERTICES))

    def add(self, shape: Shape) -> None:
        points = shapely.get_coordinates(shape.geometry)
        if not len(points) or not (np.abs(points) < 1e11).all():
            self.skip(shape.layer, shape.entity, BROKEN)
            return
        self.make_room(len(points))
        self.vertices += len(points)
        self.shapes.append(shape)

    def skip(self, layer: Layer, entity: str, reason: Text, name: str = "") -> None:
        self.skipped[Skipped(layer.name, entity, reason, "" if name == layer.name else name)] += 1

    def refuse(self, cause: Sayable, line: int | None = None, error: type[InputError] = InputError) -> NoReturn:
        raise error(Problem(cause, Position(self.file, line))) from None


def path_through(points: Sequence[Sequence[float]]) -> BaseGeometry:
    """A polygon if the path ends where it began, else a line or a point."""
    distinct = len({tuple(point) for point in points})
    if distinct < 2:
        return shapely.Point(*points[:1])
    if distinct > 2 and tuple(points[0]) == tuple(points[-1]):
        return shapely.Polygon(points)
    return shapely.LineString(points)
