"""Map coordinates to metres on the ground, and back."""

from collections.abc import Callable
from typing import Any

import numpy as np
import shapely

from compliance.extras import require
from compliance.importing.drawing import Drawing, UnitsNeeded
from compliance.language import Text
from compliance.problems import InputError, Problem, excerpt

UNKNOWN_CRS = Text(
    "“{crs}” is not a known coordinate system. Give its code, such as EPSG:32717.",
    "«{crs}» no es un sistema de coordenadas conocido. Indique su código, como EPSG:32717.",
)
NOT_DEGREES = Text(
    "These coordinates are not the longitudes and latitudes of one site. Name their system with --crs, such as "
    "EPSG:32717, or their unit with --units.",
    "Estas coordenadas no son longitudes y latitudes de un solo sitio. Indique su sistema con --crs, como EPSG:32717, "
    "o su unidad con --units.",
)
PROJECTED = Text(
    "Coordinates are metres east and north of latitude {latitude}, longitude {longitude}. A map can be metres out: "
    "check close distances by tape.",
    "Las coordenadas son metros al este y al norte de la latitud {latitude}, longitud {longitude}. Un mapa puede errar "
    "en metros: compruebe con cinta las distancias ajustadas.",
)

DEGREES = "OGC:CRS84"
_WIDEST = 1  # degrees

Points = Any  # an array of x and y


def to_ground(drawing: Drawing, crs: str) -> None:
    """A UTM grid is kept. Anything else goes to a projection centred on the site, where a metre is a true metre."""
    source = _crs(crs)
    if not drawing.shapes:
        return
    geometries = [shape.geometry for shape in drawing.shapes]
    if source.utm_zone and source.axis_info[0].unit_name == "metre" and (code := source.to_epsg()):
        drawing.crs = f"EPSG:{code}"
        return
    degrees = transformation(crs, DEGREES)(shapely.get_coordinates(geometries))
    if not (np.abs(degrees) <= (180, 90)).all() or np.ptp(degrees, axis=0).max() > _WIDEST:
        drawing.refuse(NOT_DEGREES, error=UnitsNeeded)
    longitude, latitude = (f"{middle:.5f}" for middle in np.median(degrees, axis=0))
    drawing.crs = f"+proj=tmerc +lat_0={latitude} +lon_0={longitude} +datum=WGS84"
    drawing.notes.append(PROJECTED(latitude=latitude, longitude=longitude))
    project = transformation(crs, drawing.crs)
    projected = shapely.transform(geometries, lambda points: project(points).round(4))
    drawing.shapes = [shape._replace(geometry=each) for shape, each in zip(drawing.shapes, projected, strict=True)]


def transformation(source: str, target: str) -> Callable[[Points], Points]:
    pyproj = require("pyproj", "maps")
    try:
        transformer = pyproj.Transformer.from_crs(_crs(source), _crs(target), always_xy=True)
    except pyproj.exceptions.ProjError:
        raise InputError(Problem(UNKNOWN_CRS(crs=excerpt(source)))) from None
    return lambda points: np.column_stack(transformer.transform(*points.T.tolist()))


def metres_per_unit(crs: str) -> float | None:
    """None for a system in degrees."""
    system = _crs(crs)
    return float(system.axis_info[0].unit_conversion_factor) if system.is_projected else None


def _crs(name: str) -> Any:
    pyproj = require("pyproj", "maps")
    try:
        # A PROJ string may name files to read, and none is needed here.
        if len(name) <= 200 and not any(word in name.lower() for word in ("grids", "init", "file")):
            system = pyproj.CRS.from_user_input(name)
            if system.is_projected or system.is_geographic:
                return system
    except (pyproj.exceptions.ProjError, ValueError):
        pass
    raise InputError(Problem(UNKNOWN_CRS(crs=excerpt(name))))
