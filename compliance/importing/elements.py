"""The things of a plan as the fields of an installation file. Nothing is stated that the plan does not show."""

import math
from collections import Counter
from itertools import pairwise
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.importing.drawing import TOLERANCE, Drawing, Shape
from compliance.importing.layers import TARGETS
from compliance.importing.tidying import BOUNDARIES, LINEAR
from compliance.language import Language, Text
from compliance.problems import excerpt
from compliance.quantities.units import FOOT

NO_BUILDING = Text("it is on the outline of no building", "no está en el contorno de ningún edificio")
ROUND_TANK = Text(
    "{id} is drawn as a circle and was taken for a vertical tank. Correct it if the circle is only a symbol or a lid.",
    "{id} está dibujado como un círculo y se tomó por un depósito vertical. Corríjalo si es un símbolo o una tapa.",
)
WALLS = Text(
    "A wall is a free-standing one. If a layer of walls draws a building, import it again with --layer NAME=building.",
    "Un muro es uno exento. Si una capa de muros dibuja un edificio, impórtela de nuevo con --layer NOMBRE=edificio.",
)

Fields = dict[str, Any]

_PREFIXES = {"tank": "T", "cylinders": "C", "extinguisher": "E"}
_ON_THE_WALL = _ONE_SPOT = 1  # m
_DECIMALS = 6


class Elements:
    def __init__(self, things: list[Shape], drawing: Drawing, language: Language) -> None:
        self.language = language
        self.drawing = drawing
        self.unit, self.scale = ("ft", 1 / FOOT) if drawing.system == "us" else ("m", 1.0)
        self.lists: dict[str, list[Fields]] = {"tanks": [], "cylinders": [], "features": [], "extinguishers": []}
        self.taken: set[str] = set()
        self.numbered: Counter[str] = Counter()
        self.imported: Counter[tuple[str, str]] = Counter()  # by layer and kind
        self.buildings: list[tuple[BaseGeometry, Fields]] = []
        stored = [thing.geometry.centroid for thing in things if thing.layer.kind in ("tank", "cylinders")]
        self.storage = shapely.MultiPoint(stored)
        self.lots = sum(thing.layer.kind in BOUNDARIES and thing.geometry.area > 0 for thing in things)
        for thing in things:
            if thing.layer.kind != "opening":
                self.add(thing)
        self.add_openings([thing for thing in things if thing.layer.kind == "opening"])
        if any(kind == "wall" for _, kind in self.imported):
            drawing.notes.append(WALLS)

    def add(self, thing: Shape) -> None:
        kind, geometry = thing.layer.kind or "", thing.geometry
        if kind == "tank":
            name = self.name(thing, kind)
            self.lists["tanks"].append({"id": name, **self.tank(geometry, name)})
        elif kind in _PREFIXES:
            key, where = ("at", "cylinders") if kind == "cylinders" else ("point", "extinguishers")
            # The middle of a whole cage of cylinders would flatter their distances.
            spot = kind == "extinguisher" or 2 * shapely.minimum_bounding_radius(geometry) <= _ONE_SPOT
            self.lists[where].append({"id": self.name(thing, kind), key: self.point(geometry) if spot else None})
        else:
            kind, geometry = self.feature(kind, geometry)
            self.lists["features"].append(
                fields := {"id": self.name(thing, kind), "kind": kind, **self.shape(geometry)}
            )
            if kind == "building":
                self.buildings.append((geometry.boundary if geometry.area else geometry, fields))
        self.imported[thing.layer.name, kind] += 1

    def feature(self, kind: str, geometry: BaseGeometry) -> tuple[str, BaseGeometry]:
        """A closed line is an area only where the storage would be measured to its outside, or is in its plot."""
        holds_storage = geometry.intersects(self.storage)
        if kind in BOUNDARIES:
            if geometry.area and (holds_storage or (self.lots == 1 and (kind == "plot" or self.storage.is_empty))):
                return "plot", geometry
            kind = "property-line"
        # In CAD a closed line round the storage is the kerb of its block; on a map, a polygon is the road itself.
        kerb = kind == "road" and holds_storage and self.drawing.is_cad
        edge_only = kind in LINEAR or kind == "property-line" or kerb
        return kind, geometry.boundary if geometry.area and edge_only else geometry

    def add_openings(self, openings: list[Shape]) -> None:
        walls = shapely.STRtree([outline for outline, _ in self.buildings])
        for thing in openings:
            nearest = walls.query_nearest(thing.geometry, max_distance=_ON_THE_WALL, all_matches=False)
            if not len(nearest):
                self.drawing.skip(thing.layer, thing.entity, NO_BUILDING)
                continue
            opening = {"id": self.name(thing, "opening"), **self.shape(thing.geometry)}
            self.buildings[nearest[0]][1].setdefault("openings", []).append(opening)
            self.imported[thing.layer.name, "opening"] += 1

    def tank(self, geometry: BaseGeometry, name: str) -> Fields:
        """A circle or a capsule gets its true dimensions, so that it is measured exactly."""
        if not geometry.area:
            return {"center": self.point(geometry)}
        radius = shapely.minimum_bounding_radius(geometry)
        centre = shapely.minimum_bounding_circle(geometry).centroid
        half_width = geometry.boundary.distance(centre)
        if geometry.contains(centre) and radius - half_width <= 2 * TOLERANCE:
            self.drawing.notes.append(ROUND_TANK(id=name))
            return {"center": self.point(centre), "diameter": self.length(2 * radius), "orientation": "vertical"}
        # A capsule's longest edges are its sides.
        corners = shapely.get_coordinates(geometry).tolist()
        start, end = max(pairwise(corners), key=lambda edge: math.dist(*edge))
        angle = math.atan2(end[1] - start[1], end[0] - start[0])
        half_width = shapely.LineString([start, end]).distance(centre)
        east, north = (radius - half_width) * math.cos(angle), (radius - half_width) * math.sin(angle)
        axis = shapely.LineString([(centre.x - east, centre.y - north), (centre.x + east, centre.y + north)])
        if (
            len(corners) > 1000
            or not half_width
            or axis.buffer(half_width, 64).hausdorff_distance(geometry) > 2 * TOLERANCE
        ):
            return {"footprint": next(iter(self.shape(geometry).values()))}
        return {
            "center": self.point(centre),
            "length": self.length(2 * radius),
            "diameter": self.length(2 * half_width),
            "rotation": round(math.degrees(angle), 3) % 180,
            "heads": "hemispherical",
        }

    def shape(self, geometry: BaseGeometry) -> Fields:
        scaled = shapely.transform(geometry, lambda points: points * self.scale)
        rounded = shapely.transform(scaled, lambda points: points.round(_DECIMALS))
        plain = shapely.remove_repeated_points(rounded) if rounded.is_valid else scaled
        points = shapely.get_coordinates(plain).tolist()
        match plain:
            case shapely.Point():
                return {"point": points[0]}
            case shapely.LineString():
                return {"line": points}
            case shapely.Polygon() if not plain.interiors:
                return {"polygon": points[:-1]}
        return {"wkt": plain.wkt}

    def point(self, geometry: BaseGeometry) -> list[float]:
        return [round(each * self.scale, _DECIMALS) for each in geometry.centroid.coords[0]]

    def length(self, metres: float) -> str:
        digits = f"{metres * self.scale:.4f}".rstrip("0").rstrip(".")
        # Exactly three decimals could be read as thousands.
        return f"{digits}{'0' * (len(digits.partition('.')[2]) == 3)} {self.unit}"

    def name(self, thing: Shape, kind: str) -> str:
        own = " ".join(excerpt(thing.name).split())
        name, stem = own, f"{own}-" if own else _PREFIXES.get(kind) or self.stem(kind)
        while not name or name in self.taken:
            self.numbered[stem] += 1
            name = f"{stem}{self.numbered[stem]}"
        self.taken.add(name)
        return name

    def stem(self, kind: str) -> str:
        """Ids are printed in the report, so they are in its language."""
        return "-".join((TARGETS.label(kind).es if self.language == "es" else kind).split()) + "-"
