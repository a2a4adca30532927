"""Moving and turning a tank. Its orifices follow it, and its tape measurements widen by as much as it moved."""

import math
from collections.abc import Iterator

import numpy as np
import shapely

from compliance.geometry.shapes import Point
from compliance.geometry.tanks import footprint
from compliance.installation.entries import Entry
from compliance.installation.loading import Installation, parse_installation
from compliance.installation.storage import Tank
from compliance.installation.tapes import tapes_from
from compliance.language import Text, UnitSystem
from compliance.problems import InputError, Problem, excerpt, suggestion
from compliance.quantities.units import FOOT
from compliance.remedies.edits import Edit, edited_text

NO_SUCH_TANK = Text("There is no tank called {name}. {fix}", "No hay ningún depósito llamado {name}. {fix}")
NOT_A_PLACE = Text("The position and the rotation must be numbers.", "La posición y el giro deben ser números.")

_PLACES = 4  # decimals of a coordinate
_LONGEST_ARM = 50.0  # metres, for a tank of unknown size


def move_tank(
    text: str, tank: str, center: Point | None = None, rotation: float | None = None, name: str = "<text>"
) -> str:
    """The file with that tank at `center` (metres) and turned to `rotation` (degrees). All else stays as typed."""
    installation = parse_installation(text, name)
    entry = tank_named(installation, tank)
    if not all(map(math.isfinite, (*(center or ()), rotation or 0))):
        raise InputError(installation.document.problem(entry.keys, NOT_A_PLACE))
    return edited_text(text, moving(installation, entry, center, rotation), name)


def tank_named(installation: Installation, name: str) -> Entry:
    tanks = {entry.id: entry for entry in installation.lists["tanks"]}
    if name not in tanks:
        raise InputError(Problem(NO_SUCH_TANK(name=excerpt(name), fix=suggestion(name, tanks))))
    return tanks[name]


def center_of(tank: Tank) -> Point | None:
    if tank.center is None and tank.footprint is not None:
        return tank.footprint.centroid.x, tank.footprint.centroid.y
    return tank.center


def is_drawn(entry: Entry) -> bool:
    return footprint(entry.record).outer is not None


def moving(
    installation: Installation, entry: Entry, center: Point | None = None, rotation: float | None = None
) -> Iterator[Edit]:
    """A position or a rotation that the file lacks is only filled in: nothing is known to follow it."""
    tank: Tank = entry.record
    units = installation.description.units
    start = center_of(tank) or center
    facing = tank.rotation if tank.rotation is not None or tank.footprint is None else 0.0
    turn = 0.0 if rotation is None or facing is None else rotation - facing
    if center and (tank.center or tank.footprint is None):
        yield Edit((*entry.keys, "center"), as_typed(center, units))
    if rotation is not None and (tank.rotation is not None or tank.footprint is None):
        yield Edit((*entry.keys, "rotation"), round(float(rotation), _PLACES))
    if start and (turn or (center and center != start)):
        yield from following(installation, entry, carried(tank, start, center or start, turn))


def following(installation: Installation, entry: Entry, after: Tank) -> Iterator[Edit]:
    """What goes with the tank."""
    units = installation.description.units
    if after.footprint is not None:
        yield Edit((*entry.keys, "footprint"), _outline(after.footprint, units))
    for index, orifice in enumerate(after.orifices or ()):
        if orifice.at:
            yield Edit((*entry.keys, "orifices", index, "at"), as_typed(orifice.at, units))
    if entry.record.measured or any(tapes_from(installation.lists, entry.id)):
        yield Edit((*entry.keys, "moved"), length_as_typed(after.moved or 0.0, units))


def carried(tank: Tank, start: Point, end: Point, turn: float = 0.0, scale: float = 1.0) -> Tank:
    """Its points are turned and scaled about `start`, which is then taken to `end`."""
    cosine, sine = scale * math.cos(math.radians(turn)), scale * math.sin(math.radians(turn))

    def carry(point: Point) -> Point:
        east, north = point[0] - start[0], point[1] - start[1]
        return end[0] + east * cosine - north * sine, end[1] + east * sine + north * cosine

    swing = math.hypot(cosine - 1, sine) * _arm(tank, start) if turn or scale != 1 else 0.0
    changes: dict[str, object] = {
        "center": tank.center and carry(tank.center),
        "rotation": None if tank.rotation is None else tank.rotation + turn,
        "moved": (tank.moved or 0.0) + math.dist(start, end) + swing,
        "orifices": tank.orifices
        and tuple(each.model_copy(update={"at": each.at and carry(each.at)}) for each in tank.orifices),
    }
    if tank.footprint is not None:
        changes["footprint"] = shapely.transform(tank.footprint, lambda points: np.array([*map(carry, points)]))
    return tank.model_copy(update=changes)


def as_typed(point: Point, units: UnitSystem) -> list[float]:
    return [round(float(each) / (FOOT if units == "us" else 1), _PLACES) for each in point]


def length_as_typed(length: float, units: UnitSystem) -> str:
    """Rounded up, to two decimals: three could be taken for thousands."""
    size, unit = (FOOT, "ft") if units == "us" else (1, "m")
    return f"{math.ceil(round(length / size * 100, 5)) / 100:.2f} {unit}"


def _arm(tank: Tank, pivot: Point) -> float:
    """How far from the pivot any part of the tank can be."""
    if (outer := footprint(tank).outer) is None:
        return tank.length or _LONGEST_ARM
    return float(np.hypot(*(shapely.get_coordinates(outer.core) - pivot).T).max()) + outer.radius


def _outline(polygon: shapely.Geometry, units: UnitSystem) -> list[list[float]] | str:
    if isinstance(polygon, shapely.Polygon) and not polygon.interiors:
        return [as_typed((x, y), units) for x, y in shapely.get_coordinates(polygon)[:-1]]
    scaled = shapely.transform(polygon, lambda points: points / (FOOT if units == "us" else 1))
    return str(shapely.to_wkt(scaled, rounding_precision=_PLACES))
