"""Reading GeoJSON."""

import json
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.documents import limits
from compliance.documents.decoding import decode
from compliance.importing.drawing import BROKEN, Drawing, Layer, Shape
from compliance.importing.layers import Layers, reason_to_skip
from compliance.importing.projection import DEGREES, to_ground
from compliance.language import Text, fold
from compliance.quantities.units import UNITS, Unit

NOT_GEOJSON = Text(
    "This is not valid GeoJSON. Export it again from the map program.",
    "Esto no es un GeoJSON válido. Vuelva a exportarlo desde el programa de mapas.",
)

_KIND_PROPERTIES = ("layer", "capa", "kind", "clase", "class", "type", "tipo", "category", "categoria")
_NAME_PROPERTIES = ("id", "name", "nombre")
_TAGS = ("building", "highway", "railway", "waterway")  # OpenStreetMap says what a thing is by the key


def read_geojson(content: bytes, drawing: Drawing, layers: Layers, unit: Unit | None, crs: str | None) -> None:
    root = _parse(content, drawing)
    features = root.get("features") if root.get("type") == "FeatureCollection" else [root]
    if not isinstance(features, list) or "type" not in root:
        drawing.refuse(NOT_GEOJSON)
    collection = _words(root.get("name")) or PurePath(drawing.file).stem
    for feature in features:
        if not isinstance(feature, dict):
            drawing.refuse(NOT_GEOJSON)
        given = feature.get("properties")
        properties = {fold(key[:40]): _words(value) for key, value in given.items()} if isinstance(given, dict) else {}
        name = next(filter(None, map(properties.get, _NAME_PROPERTIES)), "")
        kinds = [properties.get(key, "") for key in _KIND_PROPERTIES]
        kinds += [tag for tag in _TAGS if properties.get(tag, "no") not in ("no", "")]
        # What a feature says it is must not be overruled by the name of its file.
        layer = layers.find(*kinds, name) if any(kinds) else layers.find(collection, name)
        _add(feature.get("geometry", feature), layer, name, drawing)

    unit = unit or (UNITS["m"] if root.get("units") == "m" and not crs else None)
    if unit:
        factor = unit.factor
        drawing.system = "us" if unit.symbol in ("ft", "in") else "metric"
        drawing.shapes = [
            shape._replace(geometry=shapely.transform(shape.geometry, lambda points: points * factor))
            for shape in drawing.shapes
        ]
    else:
        to_ground(drawing, crs or _stated_crs(root) or DEGREES)


def _parse(content: bytes, drawing: Drawing) -> dict[str, Any]:
    try:
        root = json.loads(decode(content, drawing.file))
    except (ValueError, RecursionError) as error:
        drawing.refuse(NOT_GEOJSON, getattr(error, "lineno", None))
    return root if isinstance(root, dict) else drawing.refuse(NOT_GEOJSON)


def _words(value: object) -> str:
    return str(value) if isinstance(value, str | int) else ""


def _stated_crs(root: dict[str, Any]) -> str | None:
    """The member that GeoJSON had before 2016, which GIS programs still write."""
    match root.get("crs"):
        case {"properties": {"name": str(name)}} | str(name):
            return name
        case {"properties": {"code": int(code)}}:
            return f"EPSG:{code}"
    return None


def _add(geometry: Any, layer: Layer, name: str, drawing: Drawing, depth: int = 0) -> None:
    drawing.meet()
    entity = _words(geometry.get("type")) if isinstance(geometry, dict) else "Feature"
    if reason := reason_to_skip(layer):
        drawing.skip(layer, entity, reason, name)
    elif entity == "GeometryCollection" and isinstance(geometry.get("geometries"), list) and depth < limits.NESTING:
        for part in geometry["geometries"]:
            _add(part, layer, name, drawing, depth + 1)
    else:
        try:
            for part in _parts(entity, geometry["coordinates"], drawing):
                drawing.add(Shape(layer, entity, part, name))
        except (ArithmeticError, LookupError, TypeError, ValueError, shapely.errors.ShapelyError):
            drawing.skip(layer, entity, BROKEN, name)


def _parts(entity: str, coordinates: Any, drawing: Drawing) -> Iterator[BaseGeometry]:
    if not coordinates:
        raise ValueError("empty")
    for part in coordinates if entity.startswith("Multi") else [coordinates]:
        drawing.meet(entity.startswith("Multi"))
        match entity.removeprefix("Multi"):
            case "Point":
                yield shapely.Point(_flat([part]))
            case "LineString":
                yield shapely.LineString(_flat(part))
            case "Polygon":
                yield shapely.Polygon(_flat(part[0]), [_flat(hole) for hole in part[1:]])
            case _:
                raise ValueError("no such geometry")


def _flat(positions: Any) -> list[tuple[float, float]]:
    if not all(isinstance(position, list) and abs(position[0]) + abs(position[1]) < 1e11 for position in positions):
        raise ValueError("not positions")
    return [(position[0], position[1]) for position in positions]
