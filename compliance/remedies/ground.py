"""Exact regions for a tank's centre: where it fits, and where it is too near something."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from compliance.audit.relocation import Patch, Ring
from compliance.geometry.places import Place
from compliance.geometry.shapes import Point, Points, Shape, segments
from compliance.installation.entries import Entry
from compliance.remedies.stage import Stage

NOWHERE = shapely.Polygon()

_MARGIN = 0.0005  # metres by which a zone is overdrawn: more than is lost in writing coordinates down
_SOLID = ("building", "wall", "fence", "road", "railway", "waterway", "lpg-tank", "flammable-tank")
_BEYOND = 30.0  # metres round the drawn features, where no plot says how far the site goes


class Ground(NamedTuple):
    area: BaseGeometry  # the centres at which the tank lies on its land
    taken: dict[str, BaseGeometry]  # those at which it would overlap something, by the id of that
    bounded: bool


def ground_for(stage: Stage) -> Ground | None:
    """None for a tank on a roof that is not drawn."""
    layout, tank = stage.world.layout, stage.tank
    body = layout.place(tank).outer
    assert body
    drawn = [(entry, layout.place(entry)) for entry in stage.world.lists["features"] if entry.record.shape is not None]
    if tank.record.placement == "rooftop":
        land = next((place.area for entry, place in drawn if entry.id == tank.record.building), None)
        if land is None:
            return None
        drawn = []
    else:
        land = next((place.area for entry, place in drawn if entry.record.kind == "plot"), None)
    bounded = land is not None
    if land is None:
        land = _open_land(stage.home, drawn)
    solids = [place for entry, place in drawn if entry.record.kind in _SOLID]
    solids += [layout.place(other) for other in stage.world.lists["tanks"] if other.id != tank.id]
    taken = {place.name: too_near(body, stage.home, place.outer, 0) for place in solids if place.outer}
    return Ground(land.difference(too_near(body, stage.home, Shape(land.boundary), 0)), taken, bounded)


def too_near(body: Shape, center: Point, target: Shape, reach: float) -> BaseGeometry:
    """The centres at which the body, now centred on `center`, comes within `reach` of the target."""
    parts = [part for corners in _convex_pieces(body.core) for part in _swept(target.core, np.array(center) - corners)]
    radius = reach + body.radius + target.radius + _MARGIN
    # Enough sides that the polygon round a circle stands off it by no more than the margin.
    sides = min(128, math.ceil(math.pi / 4 / math.acos(radius / (radius + _MARGIN))))
    whole = parts[0] if len(parts) == 1 else shapely.union_all(parts)
    # Away from the axes shapely may spread an arc over sides half as long again as those asked for.
    return shapely.buffer(whole, radius / math.cos(1.5 * math.pi / 4 / sides), quad_segs=sides)


def common(first: BaseGeometry, second: BaseGeometry) -> BaseGeometry:
    """The ground in both, without the lines along which they merely touch."""
    parts = [part for part in shapely.get_parts(first & second) if part.area]
    return shapely.MultiPolygon(parts) if parts else NOWHERE


def without_slivers(region: BaseGeometry) -> BaseGeometry:
    """Less the pieces under a millimetre wide on average."""
    parts = [part for part in shapely.get_parts(region) if part.area > _MARGIN * part.length]
    return shapely.MultiPolygon(parts) if parts else NOWHERE


def patches(region: BaseGeometry) -> tuple[Patch, ...]:
    """The largest first."""
    # Drawing the edge in a hair removes the spikes left where two zones meet along a line.
    trimmed = region.buffer(-_MARGIN / 2, join_style="mitre").simplify(_MARGIN / 5)
    parts = sorted(shapely.get_parts(shapely.set_precision(trimmed, 1e-4)), key=lambda part: -part.area)
    return tuple(Patch(ring(part.exterior), tuple(map(ring, part.interiors))) for part in parts if part.area)


def ring(outline: BaseGeometry) -> Ring:
    return tuple((round(x, 4), round(y, 4)) for x, y in shapely.get_coordinates(outline)[:-1].tolist())


def _is_convex(core: BaseGeometry) -> bool:
    return bool(core.area and core.convex_hull.area <= core.area * (1 + 1e-6))


def _convex_pieces(core: BaseGeometry) -> Iterator[Points]:
    pieces = shapely.constrained_delaunay_triangles(core).geoms if core.area and not _is_convex(core) else [core]
    return map(_corners, pieces)


def _corners(convex: BaseGeometry) -> Points:
    """Anticlockwise; shapely goes round a hull the other way."""
    corners: Points = shapely.get_coordinates(hull := convex.convex_hull)
    return corners[:0:-1] if hull.area else corners


def _swept(target: BaseGeometry, convex: Points) -> list[BaseGeometry]:
    """Pieces that together are the Minkowski sum of the two."""
    if len(convex) == 1:
        return [shapely.transform(target, convex[0].__add__)]
    if _is_convex(target):
        return [_convex_sum(_corners(target), convex)]
    starts, ends = segments(target)
    edges = np.concatenate([starts[:, None] + convex, ends[:, None] + convex], axis=1)
    hulls: list[BaseGeometry] = np.asarray(shapely.convex_hull(shapely.linestrings(edges))).tolist()
    return [*hulls, shapely.transform(target, convex[0].__add__)] if target.area else hulls


def _convex_sum(first: Points, second: Points) -> BaseGeometry:
    """Its edges are those of both, in order of their direction."""
    edges = [np.roll(corners, -1, axis=0) - corners for corners in (first, second)]
    bearings = [np.arctan2(each[:, 1], each[:, 0]) for each in edges]
    start = first[bearings[0].argmin()] + second[bearings[1].argmin()]
    outline = start + np.concatenate(edges)[np.concatenate(bearings).argsort()].cumsum(axis=0)
    return shapely.LineString(outline).convex_hull


def _open_land(home: Point, drawn: list[tuple[Entry, Place]]) -> BaseGeometry:
    """Whatever cannot be reached from the tank without crossing a property line may be someone else's."""
    shapes = [shapely.Point(home), *(entry.record.shape for entry, _ in drawn)]
    near = shapely.Point(home).buffer(4 * _BEYOND, cap_style="square")
    land = shapely.GeometryCollection(shapes).envelope.buffer(_BEYOND, cap_style="square", join_style="mitre") & near
    for entry, place in drawn:
        if entry.record.kind != "property-line" or not place.outer:
            continue
        if place.area is not None and place.area.covers(shapely.Point(home)):
            land = common(land, place.area)
            continue
        for start, end in zip(*segments(place.outer.core), strict=True):
            rays = [ray / np.hypot(*ray) for ray in (start - home, end - home) if ray.any()]
            between = np.sum(rays, axis=0)
            rays += [between / np.hypot(*between)] if between.any() else []
            hidden = shapely.MultiPoint([start, end, *(home + ray * 1e5 for ray in rays)]).convex_hull
            land -= hidden
    return land
