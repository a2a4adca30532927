"""Coordinates that are valid but probably a slip: degrees, millimetres, or a part that has strayed from its whole."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import shapely

from compliance.documents.document import Keys
from compliance.installation.entries import Entry, opening_entries
from compliance.installation.forms import Point
from compliance.installation.references import Fault, Lists
from compliance.language import Text
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import LENGTH

DEGREES = Text(
    "The coordinates look like degrees of longitude and latitude. Give them in metres or feet; compliance import "
    "converts a map.",
    "Las coordenadas parecen grados de longitud y latitud. Indíquelas en metros o pies; compliance import convierte "
    "un mapa.",
)
MILLIMETRES = Text(
    "This is {size} across. If the coordinates are in millimetres, centimetres or inches, convert them to metres "
    "or feet.",
    "Esto mide {size} de lado a lado. Si las coordenadas están en milímetros, centímetros o pulgadas, páselas a metros "
    "o pies.",
)
FAR_AWAY = Text(
    "This is about {distance} from the storage. Check for millimetres, a lost digit, or x and y swapped.",
    "Esto queda a unos {distance} del almacenamiento. Revise si hay milímetros, una cifra perdida, o x e y cambiadas.",
)
OFF_THE_TANK = Text(
    "The orifice is {distance} outside its tank. {fix}", "El orificio queda a {distance} de su depósito. {fix}"
)
FROM_THE_CENTRE = Text(
    "It seems to be measured from the tank's centre: give its coordinates on the plan.",
    "Parece medido desde el centro del depósito: indique sus coordenadas en el plano.",
)
IS_IT_REMOTE = Text(
    "If the tank is filled from there, write it as remote_fill.",
    "Si el depósito se llena desde ahí, escríbalo como remote_fill.",
)
CHECK_THE_TANK = Text(
    "Check its coordinates, and the tank's center and rotation.",
    "Revise sus coordenadas, y center y rotation del depósito.",
)
OFF_THE_WALL = Text(
    "The opening is {distance} from the outline of {building}. Give its coordinates on the plan, not from a corner of "
    "the building, and check that it belongs to this one.",
    "La abertura queda a {distance} del contorno de {building}. Indique sus coordenadas en el plano, no desde una "
    "esquina del edificio, y compruebe que le pertenece.",
)
OFF_THE_ROOF = Text(
    "The tank is said to stand on {building}, but is {distance} outside it. Check its coordinates, its placement and "
    "its building.",
    "El depósito figura sobre {building}, pero queda {distance} fuera. Revise sus coordenadas, su emplazamiento y su "
    "edificio.",
)

_WIDEST = {"building": 500, "overhang": 500, "plot": 5000}  # m
_FAR = 500
_SITE_IN_DEGREES = 0.02  # about 2 km
_ORIFICE_SLACK, _OPENING_SLACK = 0.05, 1


class _Box(NamedTuple):
    keys: Keys
    kind: str
    bounds: tuple[float, ...]  # west, south, east, north


def doubts_about_positions(lists: Lists) -> Iterator[Fault]:
    storage = [box for entry in lists["tanks"] + lists["cylinders"] if (box := _storage_box(entry))]
    placed = [entry for entry in lists["features"] if entry.record.shape is not None]
    bounds = shapely.bounds([entry.record.shape for entry in placed]).tolist()
    features = [_Box(entry.keys, entry.record.kind, tuple(box)) for entry, box in zip(placed, bounds, strict=True)]
    yield from _scale(storage, features)
    for tank in lists["tanks"]:
        yield from _stray_orifices(tank)
        yield from _off_its_roof(tank, placed) if tank.record.building else ()
    roofs = {tank.record.building for tank in lists["tanks"]}
    for building in placed:
        yield from _stray_openings(building, building.id in roofs) if building.record.openings else ()


def _storage_box(entry: Entry) -> _Box | None:
    if (footprint := getattr(entry.record, "footprint", None)) is not None:
        return _Box((*entry.keys, "footprint"), "building", footprint.bounds)
    key = "center" if hasattr(entry.record, "center") else "at"
    point = getattr(entry.record, key)
    return _Box((*entry.keys, key), "", (*point, *point)) if point else None


def _scale(storage: list[_Box], features: list[_Box]) -> Iterator[Fault]:
    if not (boxes := storage + features):
        return
    whole = _around(boxes)
    on_the_globe = 0.1 < max(map(abs, whole)) <= 180
    if on_the_globe and 0 < _across(whole) < _SITE_IN_DEGREES:
        yield boxes[0].keys, DEGREES
        return
    for box in boxes:
        if (size := _across(box.bounds)) > _WIDEST.get(box.kind, math.inf):
            yield box.keys, MILLIMETRES(size=Amount(size, LENGTH))
            return
        if on_the_globe and box.kind in _WIDEST and 0 < size < _SITE_IN_DEGREES:
            yield box.keys, DEGREES
            return
    if storage:
        west, south, east, north = _around(storage)
        for keys, _, (left, bottom, right, top) in features:
            distance = math.hypot(max(left - east, west - right, 0), max(bottom - north, south - top, 0))
            if distance > _FAR:
                yield keys, FAR_AWAY(distance=Amount(distance, LENGTH, digits=2))


def _around(boxes: list[_Box]) -> tuple[float, ...]:
    west, south, east, north = zip(*(box.bounds for box in boxes), strict=True)
    return min(west), min(south), max(east), max(north)


def _across(bounds: tuple[float, ...]) -> float:
    return max(bounds[2] - bounds[0], bounds[3] - bounds[1])


def _stray_orifices(entry: Entry) -> Iterator[Fault]:
    tank = entry.record
    for index, orifice in enumerate(tank.orifices or ()):
        if orifice.at and (distance := _outside(tank, orifice.at)) > _ORIFICE_SLACK:
            x, y = tank.center or tank.footprint.centroid.coords[0]
            relative = _outside(tank, (x + orifice.at[0], y + orifice.at[1])) <= _ORIFICE_SLACK
            fix = FROM_THE_CENTRE if relative else IS_IT_REMOTE if orifice.kind == "fill" else CHECK_THE_TANK
            yield (*entry.keys, "orifices", index, "at"), OFF_THE_TANK(distance=Amount(distance, LENGTH, 3), fix=fix)


def _off_its_roof(entry: Entry, features: list[Entry]) -> Iterator[Fault]:
    tank = entry.record
    roof = next((each.record.shape for each in features if each.id == tank.building), None)
    spot = shapely.Point(tank.center) if tank.center else tank.footprint
    if roof and roof.area and spot and (distance := roof.distance(spot)):
        yield (*entry.keys, "building"), OFF_THE_ROOF(distance=Amount(distance, LENGTH, 3), building=tank.building)


def _outside(tank: Any, point: Point) -> float:
    """The least that the point can be from the tank, given what is known of its shape."""
    if tank.footprint is not None:
        return float(tank.footprint.distance(shapely.Point(point)))
    length = tank.diameter if tank.upright else tank.length
    if not tank.center or not length:
        return 0
    east, north = point[0] - tank.center[0], point[1] - tank.center[1]
    radius = (tank.diameter or length) / 2
    rounded = radius if tank.upright or tank.heads == "hemispherical" else 0
    if tank.rotation is None:
        return float(math.hypot(east, north) - math.hypot(length / 2 - rounded, radius - rounded) - rounded)
    cos, sin = math.cos(math.radians(tank.rotation)), math.sin(math.radians(tank.rotation))
    along, across = abs(east * cos + north * sin), abs(north * cos - east * sin)
    return float(math.hypot(max(along - length / 2 + rounded, 0), max(across - radius + rounded, 0)) - rounded)


def _stray_openings(building: Entry, has_a_tank: bool) -> Iterator[Fault]:
    shape = building.record.shape
    openings = [opening for opening in opening_entries(building) if opening.record.shape is not None]
    if not openings or not shape.area:
        return  # one wall, or one point, says little of where the other walls are
    # Under a rooftop tank, an opening within the outline is one on the roof.
    distances = shapely.distance(
        shape if has_a_tank else shape.boundary, [opening.record.shape for opening in openings]
    )
    for opening, distance in zip(openings, distances.tolist(), strict=True):
        if distance > _OPENING_SLACK:
            yield opening.keys, OFF_THE_WALL(distance=Amount(distance, LENGTH, 3), building=building.id)
