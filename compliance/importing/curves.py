"""The entities of a DXF drawing as paths of points, in the coordinates of the block that holds them."""

import math
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ezdxf.math import Vec3, bulge_to_arc
from ezdxf.path import from_hatch

from compliance.documents import limits

DRAWN = {"POINT", "LINE", "LWPOLYLINE", "POLYLINE", "CIRCLE", "ARC", "ELLIPSE", "SPLINE", "SOLID", "HATCH", "MPOLYGON"}
_MOST = limits.IMPORTED_VERTICES + 1  # enough to be refused


def paths_of(entity: Any, tolerance: float) -> Iterator[list[Vec3]]:
    """For one of `DRAWN`. A closed path ends on its first point."""
    for path in _paths(entity, tolerance):
        points = list(islice(path, _MOST))
        if len(points) > 2 and points[0].distance(points[-1]) < tolerance:
            points[-1] = points[0]
        yield points


def _paths(entity: Any, tolerance: float) -> Iterator[Any]:
    dxf = entity.dxf
    match entity.dxftype():
        case "POINT":
            yield [dxf.location]
        case "LINE":
            yield [dxf.start, dxf.end]
        case "CIRCLE":
            yield entity.ocs().points_to_wcs(_arc(dxf.center, abs(dxf.radius), 0, math.tau, tolerance))
        case "ARC":
            sweep = math.radians((dxf.end_angle - dxf.start_angle) % 360 or 360)
            arc = _arc(dxf.center, abs(dxf.radius), math.radians(dxf.start_angle), sweep, tolerance)
            yield entity.ocs().points_to_wcs(arc)
        case "LWPOLYLINE":
            corners = [(Vec3(x, y, dxf.elevation), bulge) for x, y, bulge in entity.get_points("xyb")]
            yield entity.ocs().points_to_wcs(_bulging(corners, entity.closed, tolerance))
        case "POLYLINE" if entity.is_2d_polyline or entity.is_3d_polyline:
            drawn = [
                vertex.dxf for vertex in entity.vertices if not vertex.dxf.flags & vertex.SPLINE_FRAME_CONTROL_POINT
            ]
            points = _bulging([(vertex.location, vertex.bulge) for vertex in drawn], entity.is_closed, tolerance)
            yield entity.ocs().points_to_wcs(points) if entity.is_2d_polyline else points
        case "ELLIPSE" | "SPLINE":
            yield entity.flattening(tolerance)
        case "SOLID":
            yield entity.wcs_vertices(close=True)
        case "HATCH" | "MPOLYGON":
            yield from (path.flattening(tolerance) for path in from_hatch(entity))


def _bulging(corners: list[tuple[Vec3, float]], closed: bool, tolerance: float) -> Iterator[Vec3]:
    following = corners[1:] + corners[:1] if closed else corners[1:]
    yield from (start for start, _ in corners[:1])
    for (start, bulge), (end, _) in zip(corners, following, strict=False):
        if abs(bulge) * start.distance(end) / 2 > tolerance:
            centre, _, _, radius = bulge_to_arc(start, end, bulge)
            middle = Vec3(centre.x, centre.y, start.z)
            yield from list(_arc(middle, radius, (start - middle).angle, 4 * math.atan(bulge), tolerance))[1:-1]
        yield end


def _arc(centre: Vec3, radius: float, start: float, sweep: float, tolerance: float) -> Iterator[Vec3]:
    """A multiple of four chords, so that the tip of a round end is a vertex."""
    step = math.sqrt(8 * tolerance / radius)
    chords = 4 * math.ceil(min(abs(sweep) / step, _MOST) / 4)
    return (centre + Vec3.from_angle(start + sweep * index / chords, radius) for index in range(chords + 1))
