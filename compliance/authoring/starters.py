"""A short, commented file to fill in. Its values are blank, so until then it audits as incomplete."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.documents.forms import Choice
from compliance.documents.writing import inline
from compliance.installation.model import FORMAT, UNIT_SYSTEMS
from compliance.language import Language, Locale, Text, UnitSystem
from compliance.problems import InputError, Misread, Problem

SITES = Choice(
    {
        "aboveground": "aéreo|tank|depósito|tanque",
        "underground": "enterrado|buried",
        "rooftop": "azotea",
        "cylinders": "botellas|cilindros",
    }
)

WHICH_NORM = Text("Name the norm with --norm: {known}.", "Indique la norma con --norm: {known}.")
NEXT_STEP = Text(
    "Fill in {file}, then run: compliance audit {file}", "Complete {file} y ejecute: compliance audit {file}"
)

_INTRODUCTION = Text(
    "# Fill in what you know, then audit this file: the report asks for the rest.\n"
    "# Blank means unknown, and [] means none. Write each quantity with its unit. Indent with spaces.",
    "# Complete lo que sepa y audite este archivo: el informe le pedirá el resto.\n"
    "# En blanco significa sin dato, y [] significa ninguno. Escriba cada cantidad con su unidad."
    " No use tabuladores.",
)
# What each {name} in an example stands for: metric, then US.
_EXAMPLES = {
    "volume": ("2450 L", "500 gal"),
    "length": ("2.45 m", "10 ft"),
    "diameter": ("1.2 m", "37 in"),
    "cover": ("30 cm", "12 in"),
    "cylinder": ("35 kg", "100 lb"),
    "near": ("4.5 m", "15 ft"),
    "far": ("12 m", "40 ft"),
    "agent": ("6 kg", "20 lb"),
    "rating": ("21A-113B-C", "4A:80B:C"),
    "outlet": ("37 mbar", "11 inWC"),
    "test": ("150 mbar", "10 psi"),
    "power": ("30 kW", "100000 Btu/h"),
    "unit": ("m", "ft"),
}
_COMMENT_COLUMN = 26


class _Line(NamedTuple):
    yaml: str
    en: str = ""
    es: str = ""
    sites: tuple[str, ...] = tuple(SITES.words)


_TANKS = ("aboveground", "underground", "rooftop")
_BURIED, _ROOF, _CYLINDERS = ("underground",), ("rooftop",), ("cylinders",)
_LINES = (
    _Line("format: {format}"),
    _Line("name:", "of the installation", "de la instalación"),
    _Line("norms: [{norm}]"),
    _Line("units: {units}", "metric or us; plan coordinates are in {unit}", "metric o us; coordenadas en {unit}"),
    _Line("language: {language}"),
    _Line("date:", "of the audit, as year-month-day", "de la auditoría, como año-mes-día"),
    _Line("installed:", "date of installation", "fecha de instalación"),
    _Line("use:", "residential, commercial or industrial", "residencial, comercial o industrial"),
    _Line("gas:", "propane, butane or lpg-70-30", "propano, butano o GLP 70-30"),
    _Line(""),
    _Line("tanks:", "", "depósitos", _TANKS),
    _Line("  - id: T1", sites=_TANKS),
    _Line("    placement: {placement}", sites=_TANKS),
    _Line("    building: {house}", "that it stands on", "edificio sobre el que está", _ROOF),
    _Line("    volume:", "water capacity, such as {volume}", "volumen geométrico, como {volume}", _TANKS),
    _Line("    length:", "overall, such as {length}", "longitud total, como {length}", _TANKS),
    _Line("    diameter:", "such as {diameter}", "diámetro, como {diameter}", _TANKS),
    _Line("    center:", "[x, y], only if you draw a plan", "[x, y], solo si dibuja un plano", _TANKS),
    _Line("    remote_fill:", "true or false", "boca de carga a distancia: sí o no", _TANKS),
    _Line("    burial:", "", "enterramiento", _BURIED),
    _Line("      cover:", "over the tank, such as {cover}", "recubrimiento, como {cover}", _BURIED),
    _Line("      traffic:", "true if vehicles pass over it", "sí, si circulan vehículos por encima", _BURIED),
    _Line("cylinders:", "", "botellas o cilindros", _CYLINDERS),
    _Line("  - id: C1", sites=_CYLINDERS),
    _Line("    count:", "how many are connected", "cuántas hay conectadas", _CYLINDERS),
    _Line("    spare:", "how many are spare", "cuántas hay de reserva", _CYLINDERS),
    _Line("    mass:", "gas in each, such as {cylinder}", "carga de cada una, como {cylinder}", _CYLINDERS),
    _Line("    location:", "outdoor, indoor, basement, rooftop", "exterior, interior, sótano, azotea", _CYLINDERS),
    _Line(""),
    _Line("site:", "", "emplazamiento"),
    _Line(
        "  survey:",
        "write complete once everything near the storage is listed",
        "escriba completo cuando figure todo lo que hay cerca",
    ),
    _Line(
        "  features:",
        "add each drain, road, ignition-source, wall and so on",
        "añada cada desagüe, vía pública, foco de ignición, muro, etc.",
    ),
    _Line("    - id: {boundary}"),
    _Line("      kind: {property_line}"),
    _Line("      measured:", "by tape, such as {{{store}: {near}}}", "distancia con cinta, como {{{store}: {near}}}"),
    _Line("    - id: {house}"),
    _Line("      kind: {building}"),
    _Line(
        "      measured:",
        "or draw it with polygon: [[6, 4], [16, 4], [16, 14], [6, 14]]",
        "o dibújelo con polygon: [[6, 4], [16, 4], [16, 14], [6, 14]]",
    ),
    _Line(""),
    _Line(
        "",
        "To use the examples below, remove each # and change the values.",
        "Para usar estos ejemplos, quite cada # y cambie los valores.",
    ),
    _Line("#extinguishers:"),
    _Line("#  - {{id: E1, agent: {powder}, mass: {agent}, rating: {rating}, measured: {{{store}: {near}}}}}"),
    _Line("#regulators:"),
    _Line("#  - {{id: R1, stage: {single}, outlet: {outlet}}}"),
    _Line("#pipes:"),
    _Line("#  - {{id: P1, from: R1, to: {boiler}, length: {far}, material: {copper}, size: 3/4 in, route: {outdoor}}}"),
    _Line("#appliances:"),
    _Line("#  - {{id: {boiler}, power: {power}}}"),
    _Line("#pressure_tests:"),
    _Line("#  - {{id: X1, pipes: [P1], medium: {air}, pressure: {test}, final_pressure: {test}, duration: 15 min}}"),
)
_WORDS = {
    "house": Text("house", "casa"),
    "boundary": Text("boundary", "lindero"),
    "boiler": Text("boiler", "caldera"),
    "building": Text("building", "edificio"),
    "property_line": Text("property-line", "límite de propiedad"),
    "powder": Text("dry-powder", "polvo"),
    "single": Text("single", "única"),
    "copper": Text("copper-l", "cobre L"),
    "outdoor": Text("outdoor", "exterior"),
    "air": Text("air", "aire"),
}


def starter(norm: str, language: Language = "en", kind: str = "aboveground", units: UnitSystem = "metric") -> str:
    """`kind` is one of `SITES`, in either language. `norm` is written as it is given."""
    try:
        kind = SITES.read(kind, units)
        units = "us" if UNIT_SYSTEMS.read(units, units) == "us" else "metric"
    except Misread as error:
        raise InputError(Problem(error.cause)) from None
    locale = Locale(language, units)
    words: dict[str, object] = {name: locale.decimal(both[units == "us"]) for name, both in _EXAMPLES.items()}
    words |= {name: word.say(locale) for name, word in _WORDS.items()}
    words |= {"format": FORMAT, "norm": inline(norm), "units": units, "language": language}
    words |= {"placement": SITES.label(kind).say(locale), "store": "T1" if kind in _TANKS else "C1"}
    return "".join(f"{line}\n" for line in (_INTRODUCTION.say(locale), *_lines(kind, locale, words)))


def _lines(kind: str, locale: Locale, words: dict[str, object]) -> Iterator[str]:
    for line in _LINES:
        if kind in line.sites:
            yaml, comment = (part.format_map(words) for part in (line.yaml, Text(line.en, line.es).say(locale)))
            yield yaml if not comment else f"{yaml:<{_COMMENT_COLUMN}} # {comment}" if yaml else f"## {comment}"
