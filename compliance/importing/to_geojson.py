"""The plan of an audit as GeoJSON: in degrees if the file names its `crs`, else in plain metres."""

import json
from typing import Any

import shapely
from shapely.geometry import mapping

from compliance.audit.result import Result
from compliance.importing.pieces import pieces_of
from compliance.importing.projection import DEGREES, metres_per_unit, transformation
from compliance.language import Text
from compliance.problems import InputError
from compliance.report.options import Options

OFF_THE_MAP = Text(
    "The plan's coordinates are not in this system. Name the projection that they are in, such as EPSG:32717.",
    "Las coordenadas del plano no están en este sistema. Indique la proyección en la que están, como EPSG:32717.",
)


def render(result: Result, options: Options) -> bytes:
    description = result.installation.description
    pieces = pieces_of(result, options.locale)
    geometries = [piece.shape.drawn() for piece in pieces]
    if description.crs:
        placed = _in_degrees(geometries, description.crs, result)
    else:
        placed = shapely.transform(geometries, lambda points: points.round(6))
    features = [
        {"type": "Feature", "properties": {"layer": piece.layer, **piece.properties}, "geometry": mapping(geometry)}
        for piece, geometry in zip(pieces, shapely.orient_polygons(placed), strict=True)
    ]
    collection = {"type": "FeatureCollection", "name": description.name or "plan"}
    collection |= {} if description.crs else {"units": "m"}
    return (json.dumps({**collection, "features": features}, ensure_ascii=False, allow_nan=False) + "\n").encode()


def _in_degrees(geometries: list[Any], crs: str, result: Result) -> Any:
    if unit := metres_per_unit(crs):
        unproject = transformation(crs, DEGREES)
        placed = shapely.transform(geometries, lambda points: unproject(points / unit).round(10))
        if (abs(shapely.get_coordinates(placed)) <= 180).all():
            return placed
    raise InputError(result.installation.document.problem(["crs"], OFF_THE_MAP))
