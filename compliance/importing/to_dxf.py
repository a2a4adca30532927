"""The plan of an audit as a DXF drawing, in the file's own coordinates. Round shapes stay true arcs."""

import io
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import shapely

from compliance.audit.result import Result
from compliance.extras import require
from compliance.geometry.shapes import Shape
from compliance.importing.pieces import ZONES, Piece, pieces_of
from compliance.quantities.units import FOOT
from compliance.report.options import Options

_RED, _GREEN, _BLUE, _WHITE, _ORANGE = 1, 3, 5, 7, 30  # AutoCAD's colour numbers
_LAYER_COLOURS = {ZONES: _ORANGE, "tank": _BLUE, "cylinders": _BLUE, "orifice": _BLUE, "plot": _GREEN}
_LETTERING, _MARKER = 0.3, 0.15  # m


def render(result: Result, options: Options) -> bytes:
    ezdxf = require("ezdxf", "cad")
    pieces = pieces_of(result, options.locale)
    in_feet = result.installation.description.units == "us"
    scale = 1 / FOOT if in_feet else 1.0
    with _same_bytes_each_time(ezdxf):
        document = ezdxf.new("R2010", units=ezdxf.units.FT if in_feet else ezdxf.units.M)
        document.header["$PDMODE"], document.header["$PDSIZE"] = 3, _MARKER * scale  # points show as crosses
        document.layers.add("labels")
        for piece in pieces:
            _draw(document, piece, scale)
        west, south, east, north = shapely.total_bounds([piece.shape.drawn() for piece in pieces]) * scale
        height = 1.1 * max(north - south, east - west, 1)
        document.set_modelspace_vport(height, ((west + east) / 2, (south + north) / 2))
        # ezdxf would add these from a set, in an order that changes from run to run.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        document.write(text := io.StringIO())
    return bytes(document.encode(text.getvalue()))


@contextmanager
def _same_bytes_each_time(ezdxf: Any) -> Iterator[None]:
    """Without the time of day and the random ids that ezdxf writes into a header."""
    before, ezdxf.options.write_fixed_meta_data_for_testing = ezdxf.options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def _draw(document: Any, piece: Piece, scale: float) -> None:
    layer = re.sub(r"[^\w .-]", "_", piece.layer)
    if layer not in document.layers:
        document.layers.add(layer, color=_LAYER_COLOURS.get(layer.partition(" ")[0], _WHITE))
    style = {"layer": layer} | ({"color": _RED} if piece.properties.get("status") == "fail" else {})
    shape = Shape(shapely.transform(piece.shape.core, lambda points: points * scale), piece.shape.radius * scale)
    space = document.modelspace()
    _outline(space, shape, style)
    if (name := piece.properties.get("id")) and layer not in ("orifice", "tank-possible-extent"):
        x, y = max(shapely.get_coordinates(shape.core).tolist(), key=lambda point: (point[1], -point[0]))
        lettering = {"layer": "labels", "insert": (x, y + shape.radius + _MARKER * scale), "height": _LETTERING * scale}
        # CAD programs take %%, ^ and backslashes for codes.
        space.add_text(name.replace("%%", "% %").replace("^", "^ ").replace("\\", "/"), dxfattribs=lettering)


def _outline(space: Any, shape: Shape, style: dict[str, Any]) -> None:
    core = shapely.get_coordinates(shape.core).tolist()
    if shape.radius and len({tuple(point) for point in core}) == 1:
        space.add_circle(core[0], shape.radius, dxfattribs=style)
    elif shape.radius and len(core) == 2:
        (x0, y0), (x1, y1) = core
        across, up = (each * shape.radius / math.dist(*core) for each in (y1 - y0, x0 - x1))
        capsule = [
            (x0 + across, y0 + up, 0),
            (x1 + across, y1 + up, 1),
            (x1 - across, y1 - up, 0),
            (x0 - across, y0 - up, 1),
        ]
        space.add_lwpolyline(capsule, "xyb", close=True, dxfattribs=style)
    else:
        for part in shapely.get_parts(shape.drawn()):
            if part.geom_type == "Point":
                space.add_point(part.coords[0], dxfattribs=style)
            elif part.geom_type == "LineString":
                space.add_lwpolyline(part.coords, dxfattribs=style)
            for ring in shapely.get_rings(part):
                space.add_lwpolyline(ring.coords[:-1], close=True, dxfattribs=style)
