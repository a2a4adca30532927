"""Reading KML, alone or packed as KMZ."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.documents import limits
from compliance.documents.decoding import TOO_LARGE, decode
from compliance.extras import require
from compliance.importing.drawing import BROKEN, ELSEWHERE, NO_OUTLINE, Drawing, Layer, Shape, path_through
from compliance.importing.layers import Layers, reason_to_skip
from compliance.importing.projection import DEGREES, to_ground
from compliance.language import Text, fold

NOT_KML = Text(
    "This is not valid KML or KMZ. Save it again from the map program.",
    "Esto no es un KML o KMZ válido. Vuelva a guardarlo desde el programa de mapas.",
)

_GEOMETRIES = {"Point", "LineString", "LinearRing", "Polygon"}
_PICTURES = {"GroundOverlay", "ScreenOverlay", "PhotoOverlay", "Model", "Track", "MultiTrack", "Tour"}
_KIND_FIELDS = {"layer", "capa", "kind", "clase", "type", "tipo"}


def read_kml(content: bytes, drawing: Drawing, layers: Layers) -> None:
    for document in _unpacked(content, drawing) if content.startswith(b"PK") else [content]:
        _Walk(drawing, layers).through(_parse(document, drawing), ())
    to_ground(drawing, DEGREES)


def _unpacked(content: bytes, drawing: Drawing) -> Iterator[bytes]:
    room = limits.MAP_BYTES
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [member for member in archive.infolist() if member.filename.lower().endswith(".kml")]
            # Other methods cannot be unpacked a bounded piece at a time, and no map program uses them.
            if not members or any(
                each.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for each in members
            ):
                drawing.refuse(NOT_KML)
            for member in members:
                with archive.open(member) as file:
                    document = file.read(room + 1)
                if (room := room - len(document)) < 0:
                    drawing.refuse(TOO_LARGE(megabytes=limits.MAP_BYTES // 2**20))
                yield document
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        drawing.refuse(NOT_KML)


def _parse(content: bytes, drawing: Drawing) -> Any:
    xml = require("defusedxml.ElementTree", "maps")
    text = decode(content, drawing.file)
    if text.count("<") > limits.MAP_TAGS:
        drawing.meet(limits.ENTITIES + 1)
    try:
        # The text is decoded already, and files edited by hand often declare another encoding than they have.
        root = xml.fromstring(re.sub(r"\A\s*<\?xml[^>]*>", "", text), forbid_dtd=True)
    except (xml.ParseError, ValueError) as error:
        drawing.refuse(NOT_KML, getattr(error, "position", [None])[0])
    return root if _tag(root) in ("kml", "Document", "Folder") else drawing.refuse(NOT_KML)


class _Walk:
    def __init__(self, drawing: Drawing, layers: Layers) -> None:
        self.drawing = drawing
        self.layers = layers

    def through(self, container: Any, folders: tuple[str, ...]) -> None:
        if len(folders) > limits.NESTING:
            self.drawing.refuse(NOT_KML)
        for element in container:
            tag, name = _tag(element), (element.findtext("{*}name") or "").strip()
            if tag in ("Document", "Folder"):
                self.through(element, (name if tag == "Folder" else "", *folders))
            elif tag == "Placemark":
                self.placemark(element, self.layers.find(*_stated_kinds(element), *folders[:1], name), name)
            elif tag in _PICTURES or tag == "NetworkLink":
                self.drawing.meet()
                self.drawing.skip(self.layers.find(*folders, name), tag, NO_OUTLINE if tag in _PICTURES else ELSEWHERE)

    def placemark(self, placemark: Any, layer: Layer, name: str) -> None:
        for element in list(_geometries(placemark)) or [placemark]:
            self.drawing.meet()
            tag = _tag(element)
            if reason := reason_to_skip(layer) or (None if tag in _GEOMETRIES else NO_OUTLINE):
                self.drawing.skip(layer, tag, reason, name)
                continue
            try:
                self.drawing.add(Shape(layer, tag, self.geometry(element), name))
            except (IndexError, ValueError, shapely.errors.ShapelyError):
                self.drawing.skip(layer, tag, BROKEN, name)

    def geometry(self, element: Any) -> BaseGeometry:
        if _tag(element) != "Polygon":
            return path_through(self.points(element.find("{*}coordinates")))
        holes = [self.points(ring) for ring in element.iterfind("{*}innerBoundaryIs//{*}coordinates")]
        return shapely.Polygon(self.points(element.find("{*}outerBoundaryIs//{*}coordinates")), holes)

    def points(self, coordinates: Any) -> list[tuple[float, float]]:
        text = getattr(coordinates, "text", None) or ""
        self.drawing.make_room(text.count(",") / 2)
        positions = [each.split(",") for each in re.sub(" ?, ?", ",", " ".join(text.split())).split()]
        if not all(len(each) in (2, 3) and abs(float(each[0])) + abs(float(each[1])) < 1e11 for each in positions):
            raise ValueError("not positions")
        return [(float(each[0]), float(each[1])) for each in positions]


def _geometries(placemark: Any) -> Iterator[Any]:
    pending = list(reversed(placemark))
    while pending:
        element = pending.pop()
        if _tag(element) == "MultiGeometry":
            pending += reversed(element)
        elif _tag(element) in _GEOMETRIES | _PICTURES:
            yield element


def _stated_kinds(placemark: Any) -> list[str]:
    fields = (
        each for each in placemark.iterfind("{*}ExtendedData//*") if fold(each.get("name", "")[:40]) in _KIND_FIELDS
    )
    return [(field.findtext("{*}value") or field.text or "").strip() for field in fields]


def _tag(element: Any) -> str:
    return str(element.tag.rpartition("}")[2])
