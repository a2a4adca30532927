"""A plan in any format, as the text of an installation file and an account of how it was read."""

import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path, PurePath
from typing import NamedTuple

import shapely

from compliance.documents import limits
from compliance.documents.decoding import TOO_LARGE, read_bytes
from compliance.documents.writing import block_lines, item_lines
from compliance.importing.drawing import Drawing, Shape, Skipped, UnitsNeeded
from compliance.importing.dxf import read_dxf
from compliance.importing.elements import Elements, Fields
from compliance.importing.geojson import read_geojson
from compliance.importing.kml import read_kml
from compliance.importing.layers import TARGETS, UNKNOWN_LAYER, Layers
from compliance.importing.projection import to_ground
from compliance.importing.tidying import things_in
from compliance.installation.loading import parse_installation
from compliance.installation.model import FORMAT
from compliance.language import Language, Locale, Sayable, Text, UnitSystem, series
from compliance.problems import InputError, Position, Problem, excerpt
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import LENGTH
from compliance.quantities.units import UNITS, Unit, find_unit

UNKNOWN_FORMAT = Text(
    "This is not DXF, GeoJSON, KML or KMZ. Save the plan in one of them; a DWG or a PDF cannot be read.",
    "Esto no es DXF, GeoJSON, KML ni KMZ. Guarde el plano en uno de ellos; un DWG o un PDF no se pueden leer.",
)
NOT_A_LENGTH = Text(
    "“{typed}” is not a unit of length. Use m, cm, mm, ft or in.",
    "«{typed}» no es una unidad de longitud. Use m, cm, mm, ft o in.",
)
ABSURD_SIZE = Text(
    "In the units that it states, the site is {size} across. Say what one unit is with --units: m, cm, mm, ft or in.",
    "En las unidades que declara, el sitio mide {size} de lado a lado. Indique otra con --units: m, cm, mm, ft o in.",
)
NOTHING = Text("Nothing in the plan could be imported.", "No se pudo importar nada del plano.")
SIZE = Text("The site measures {width} by {depth}.", "El sitio mide {width} por {depth}.")
IMPORTED = Text("Imported from layer {layer}: {count} × {kind}.", "Importado de la capa {layer}: {count} × {kind}.")
SKIPPED = Text("Skipped on layer {layer}: {entities} ({reason}).", "Omitido en la capa {layer}: {entities} ({reason}).")
NAMED = Text("{entities}, among them {names}", "{entities}, entre ellos {names}")
QUOTED = Text("“{name}”", "«{name}»")
HOW_TO_MAP = Text(
    'To import another layer, say what it holds: --layer "NAME=building".',
    'Para importar otra capa, diga qué contiene: --layer "NOMBRE=edificio".',
)
NORMS = Text("The norm to audit under, such as [nfpa-58]", "La norma que se aplica, como [inen-2260] o [une-60250]")
SURVEY = Text(
    "A plan does not show everything. After checking on site that nothing is missing, write: complete",
    "Un plano no lo muestra todo. Tras comprobar en el sitio que no falta nada, escriba: completo",
)
OPENINGS = Text(
    "The plan shows these openings. Remove each # once the list holds every opening of the building.",
    "El plano muestra estas aberturas. Quite cada # cuando la lista tenga todas las aberturas del edificio.",
)

_NAMES_SHOWN = 8
_SMALLEST_SITE, _LARGEST_BUILDING = 3, 1000  # m


class Imported(NamedTuple):
    text: str  # a valid installation file
    account: tuple[Sayable, ...]  # what was imported, what was assumed, and everything that was skipped
    warnings: tuple[Problem, ...]  # about `text`
    system: UnitSystem


def import_plan(
    plan: Path | bytes,
    name: str = "",
    *,
    layers: Mapping[str, str] | None = None,
    units: str | None = None,
    crs: str | None = None,
    language: Language = "en",
    saved_as: str = "<text>",
) -> Imported:
    """`units` and `crs` overrule what the plan states. `UnitsNeeded` is raised where one of them must be asked for."""
    content = plan if isinstance(plan, bytes) else read_bytes(plan, limits.DRAWING_BYTES)
    drawing = Drawing(name or ("<plan>" if isinstance(plan, bytes) else str(plan)))
    mapping = Layers(layers or {})
    _read(content, drawing, mapping, _unit(units) if units else None, crs)
    mapping.check_all_were_used()
    if not units and not drawing.crs:
        _check_scale(drawing)
    things = things_in(drawing)
    elements = Elements(things, drawing, language)
    if not elements.imported:
        raise InputError(Problem(NOTHING, Position(drawing.file)), *map(Problem, _skipped(drawing.skipped)))
    account = (*_imported(things, elements), *drawing.notes, *_skipped(drawing.skipped))
    text = "".join(f"{line}\n" for line in _lines(drawing, elements, account, Locale(language, drawing.system)))
    return Imported(text, account, parse_installation(text, saved_as).warnings, drawing.system)


def _read(content: bytes, drawing: Drawing, layers: Layers, unit: Unit | None, crs: str | None) -> None:
    """By what the file holds, since names are often wrong."""
    start = content[:4096].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    is_map = start.startswith((b"{", b"<"))
    if len(content) > (limit := limits.MAP_BYTES if is_map else limits.DRAWING_BYTES):
        drawing.refuse(TOO_LARGE(megabytes=limit // 2**20))
    if start.startswith(b"{"):
        read_geojson(content, drawing, layers, unit, crs)
    elif start.startswith((b"<", b"PK")):
        read_kml(content, drawing, layers)
    elif start.startswith((b"0", b"999", b"AutoCAD Binary DXF")):
        read_dxf(content, drawing, layers, UNITS["m"] if crs else unit)
        if crs:
            to_ground(drawing, crs)
    else:
        drawing.refuse(UNKNOWN_FORMAT)


def _unit(typed: str) -> Unit:
    unit = find_unit(typed)
    if unit is None or unit.dimension != LENGTH.dimension:
        raise InputError(Problem(NOT_A_LENGTH(typed=excerpt(typed)), field="--units"))
    return unit


def _check_scale(drawing: Drawing) -> None:
    """CAD templates state millimetres or inches, and people draw in metres regardless."""
    large = [shape for shape in drawing.shapes if shape.layer.kind in ("plot", "property-line", "building")]
    buildings = (max(_extent([shape])) for shape in large if shape.layer.kind == "building")
    size = max(_extent(drawing.shapes)) if drawing.shapes else 0
    if 0 < size < (_SMALLEST_SITE if large else _SMALLEST_SITE / 10) or max(buildings, default=0) > _LARGEST_BUILDING:
        drawing.refuse(ABSURD_SIZE(size=Amount(size, LENGTH, 3)), error=UnitsNeeded)


def _extent(shapes: list[Shape]) -> tuple[float, float]:
    west, south, east, north = shapely.total_bounds([shape.geometry for shape in shapes]).tolist()
    return east - west, north - south


def _imported(things: list[Shape], elements: Elements) -> Iterator[Sayable]:
    for (layer, kind), count in elements.imported.items():
        yield IMPORTED(layer=excerpt(layer), count=count, kind=TARGETS.label(kind))
    width, depth = _extent(things)
    yield SIZE(width=Amount(width, LENGTH), depth=Amount(depth, LENGTH))


def _skipped(skipped: Counter[Skipped]) -> Iterator[Sayable]:
    groups: dict[tuple[str, Text], Counter[str]] = defaultdict(Counter)
    names: dict[tuple[str, Text], list[str]] = defaultdict(list)
    for (layer, entity, reason, name), count in sorted(skipped.items()):
        groups[layer, reason][entity] += count
        names[layer, reason] += [name] if name else []
    for (layer, reason), counts in groups.items():
        entities: Sayable = series(f"{count} × {excerpt(entity)}" for entity, count in counts.items())
        if named := names[layer, reason]:
            quoted = [QUOTED(name=excerpt(name)) for name in named[:_NAMES_SHOWN]]
            entities = NAMED(entities=entities, names=series([*quoted, "…"] if named[_NAMES_SHOWN:] else quoted))
        yield SKIPPED(layer=excerpt(layer), entities=entities, reason=reason)
    if any(reason is UNKNOWN_LAYER for _, reason in groups):
        yield HOW_TO_MAP


def _lines(drawing: Drawing, elements: Elements, account: tuple[Sayable, ...], locale: Locale) -> Iterator[str]:
    for said in account[: limits.PROBLEMS]:
        yield from textwrap.wrap(said.say(locale), 110, initial_indent="# ", subsequent_indent="#   ")
    head = {"format": FORMAT, "name": excerpt(PurePath(drawing.file).stem), "units": drawing.system}
    head |= {"language": locale.language, "crs": drawing.crs}
    yield from block_lines({key: value for key, value in head.items() if value})
    yield f"norms:   # {NORMS.say(locale)}"
    for name, items in elements.lists.items():
        if name == "features":
            yield from ("", "site:", f"  survey:   # {SURVEY.say(locale)}", "  features:")
            yield from (line for feature in items for line in _feature_lines(feature, locale))
        elif items:
            yield from ("", f"{name}:")
            blanks = {"volume": None, "placement": None} if name == "tanks" else {}
            yield from (line for item in items for line in item_lines(item | blanks, 2, spread=name != "extinguishers"))


def _feature_lines(feature: Fields, locale: Locale) -> Iterator[str]:
    """Listing a building's openings says that it has no others, and only a person can say that."""
    openings = feature.get("openings")
    yield from item_lines({key: feature[key] for key in feature if key != "openings"}, 4, spread=bool(openings))
    if openings:
        yield f"      ## {OPENINGS.say(locale)}"
        yield from (f"      #{line}" for line in block_lines({"openings": openings}))
