"""Reading a DXF drawing: its model space, with every block expanded."""

import io
import logging
from typing import Any

from compliance.documents import limits
from compliance.extras import require
from compliance.importing.drawing import (
    BROKEN,
    ELSEWHERE,
    NO_OUTLINE,
    TOLERANCE,
    Drawing,
    Layer,
    Shape,
    UnitsNeeded,
    path_through,
)
from compliance.importing.layers import Layers, reason_to_skip
from compliance.language import Text
from compliance.quantities.units import UNITS, Unit

NOT_DXF = Text(
    "This is not a whole DXF drawing. Save it again as DXF from the CAD program.",
    "Esto no es un dibujo DXF completo. Vuelva a guardarlo como DXF desde el programa de CAD.",
)
NO_UNITS = Text(
    "The drawing does not say what one unit is. Say so with --units: m, cm, mm, ft or in.",
    "El dibujo no dice cuánto mide una unidad. Indíquelo con --units: m, cm, mm, ft o in.",
)
NESTED = Text(
    "Blocks are nested more than {limit} deep, or one holds itself. Explode them in the CAD program.",
    "Hay más de {limit} niveles de bloques, o uno se contiene a sí mismo. Descompóngalos en el programa de CAD.",
)
REPAIRED = Text(
    "The drawing had faults ({count}), and damaged entities may be missing. Compare the result with it.",
    "El dibujo tenía errores ({count}), y pueden faltar entidades dañadas. Compare el resultado con él.",
)
READ_IN = Text("One unit of the drawing was taken as 1 {unit}.", "Cada unidad del dibujo se tomó como 1 {unit}.")
ON_PAPER = Text("it is on a sheet, not in the model", "está en una presentación, no en el modelo")

_BINARY = b"AutoCAD Binary DXF"
_US_SURVEY_FOOT = UNITS["ft"]._replace(factor=1200 / 3937)
_INSUNITS = {1: UNITS["in"], 2: UNITS["ft"], 4: UNITS["mm"], 5: UNITS["cm"], 6: UNITS["m"], 21: _US_SURVEY_FOOT}
_GEOMETRY_ERRORS = (ArithmeticError, AttributeError, IndexError, RecursionError, TypeError, ValueError)


def read_dxf(content: bytes, drawing: Drawing, layers: Layers, unit: Unit | None) -> None:
    ezdxf = require("ezdxf", "cad")
    document = _document(content, drawing)
    # R12 has no units, and ezdxf fills in metres where the header is silent.
    stated = document.header.get("$INSUNITS") if b"$INSUNITS" in content else None
    unit = unit or _INSUNITS.get(stated or 0)
    if unit is None:
        drawing.refuse(NO_UNITS, error=UnitsNeeded)
    drawing.is_cad = True
    drawing.system = "us" if unit.symbol in ("ft", "in") else "metric"
    drawing.notes.append(READ_IN(unit=unit.symbol))
    _Walk(drawing, layers).through(document.modelspace(), ezdxf.math.Matrix44.scale(unit.factor), ())
    for sheet in document.layouts:
        for entity in () if sheet.is_modelspace else sheet:
            if entity.dxftype() != "VIEWPORT":
                drawing.skip(layers.find(_layer_name(entity)), entity.dxftype(), ON_PAPER)
    for layer in document.layers:
        layers.find(layer.dxf.name)  # an empty layer is no mistake in a mapping


def _document(content: bytes, drawing: Drawing) -> Any:
    from ezdxf import recover
    from ezdxf.document import Drawing as Document
    from ezdxf.lldxf.tagger import binary_tags_loader

    if b"EOF" not in content[-4096:]:
        drawing.refuse(NOT_DXF)  # ezdxf would quietly recover the first half of a file that was cut short
    if content.count(b"\n") > limits.DRAWING_LINES:
        drawing.meet(limits.ENTITIES + 1)
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        if content.startswith(_BINARY):
            document = Document.load(binary_tags_loader(content))
            audit = document.audit()
        else:
            document, audit = recover.read(io.BytesIO(content))
        document.modelspace()
    except Exception:  # a damaged file raises nearly anything in there
        drawing.refuse(NOT_DXF)
    if faults := len(audit.errors) + len(audit.fixes):
        drawing.notes.append(REPAIRED(count=faults))
    return document


class _Walk:
    def __init__(self, drawing: Drawing, layers: Layers) -> None:
        self.drawing = drawing
        self.layers = layers

    def through(self, entities: Any, matrix: Any, inherited: tuple[str, ...], depth: int = 0) -> None:
        """`inherited` names the layer of the block's placement, and the block, for what it draws on layer 0."""
        from compliance.importing.curves import DRAWN

        if depth > limits.NESTING:
            self.drawing.refuse(NESTED(limit=limits.NESTING))
        symbol = self.drawing.entities if depth else None
        for entity in entities:
            self.drawing.meet()
            own, kind = _layer_name(entity), entity.dxftype()
            names = inherited if own == "0" and inherited else (own, *inherited)
            layer = self.layers.find(*names)
            try:
                if kind == "INSERT":
                    self.place(entity, matrix, names, depth)
                elif reason := (reason_to_skip(layer) or (None if kind in DRAWN else NO_OUTLINE)):
                    self.drawing.skip(layer, kind, reason)
                else:
                    self.trace(entity, matrix, layer, symbol)
            except _GEOMETRY_ERRORS:
                self.drawing.skip(layer, kind, BROKEN)

    def place(self, insert: Any, matrix: Any, names: tuple[str, ...], depth: int) -> None:
        block = insert.block()
        if block is None or block.block_record.is_xref:
            self.drawing.skip(self.layers.find(*names), f"INSERT {insert.dxf.name}", ELSEWHERE)
            return
        self.drawing.meet(insert.dxf.row_count * insert.dxf.column_count if insert.mcount > 1 else 0)
        for copy in insert.multi_insert() if insert.mcount > 1 else (insert,):
            self.through(block, copy.matrix44() @ matrix, (names[0], insert.dxf.name, *names[1:]), depth + 1)

    def trace(self, entity: Any, matrix: Any, layer: Layer, symbol: int | None) -> None:
        from compliance.importing.curves import paths_of

        scale = max(matrix.ux.magnitude, matrix.uy.magnitude)
        before = len(self.drawing.shapes)
        for path in paths_of(entity, TOLERANCE / scale):
            self.drawing.make_room(len(path))
            points = [(point.x, point.y) for point in matrix.transform_vertices(path)]
            if not all(abs(x) + abs(y) < 1e11 for x, y in points):
                raise ValueError("not finite")
            if points:
                self.drawing.add(Shape(layer, entity.dxftype(), path_through(points), symbol=symbol))
        if len(self.drawing.shapes) == before:
            self.drawing.skip(layer, entity.dxftype(), NO_OUTLINE)


def _layer_name(entity: Any) -> str:
    from ezdxf.lldxf.encoding import decode_dxf_unicode

    # An entity that ezdxf does not know keeps its layer among its raw tags.
    name = entity.graphic_properties().get("layer") if hasattr(entity, "graphic_properties") else entity.dxf.layer
    return str(decode_dxf_unicode(name) if name and "\\U+" in name else name or "0")
