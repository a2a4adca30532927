"""The forms that only an installation's fields take: quantities, coordinates, tape measurements and sizes."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from pydantic_core import core_schema

from compliance.documents.forms import Choice, Form, Name, scalar, truth_of
from compliance.language import Text, UnitSystem, fold
from compliance.problems import Misread, excerpt
from compliance.quantities.measures import ELEVATION, LENGTH, NUMBER, Measure
from compliance.quantities.reading import read_number, read_quantity, unit_in
from compliance.quantities.units import FOOT, INCH

ZERO = Text(
    "This cannot be zero. Give its value, or leave the field out if it is not known.",
    "Esto no puede ser cero. Indique su valor, u omita el campo si no lo conoce.",
)
BEYOND = Text("“{typed}” cannot be more than {most}.", "«{typed}» no puede ser mayor que {most}.")
BENEATH = Text("“{typed}” cannot be less than {least}.", "«{typed}» no puede ser menor que {least}.")
NOT_A_POINT = Text("A point is two numbers, such as [1.5, 2].", "Un punto son dos números, como [1.5, 2].")
COMMA_IN_POINT = Text(
    "A point is two numbers, and here are {count}. Inside [ ] a comma parts numbers: use a decimal point, [1.5, 2.5].",
    "Un punto son dos números, y aquí hay {count}. Entre [ ] la coma separa números: use punto decimal, [1.5, 2.5].",
)
NOT_MEASUREMENTS = Text(
    "Say what each distance was measured from, such as {T1: 4 m}.",
    "Indique desde dónde se midió cada distancia, como {T1: 4 m}.",
)
NOT_A_SIZE = Text(
    "“{typed}” is not a pipe size. Write a nominal size (3/4 in, DN 20), an outside diameter (22 mm) or both "
    "diameters (13/15).",
    "«{typed}» no es un diámetro de tubería. Escriba el nominal (3/4 plg, DN 20), el exterior (22 mm) o interior y "
    "exterior (13/15).",
)
NOT_FALSE_OR_FIELDS = Text(
    "Write false if there is none, or describe it as {key: value}.",
    "Escriba no si no lo hay, o descríbalo como {clave: valor}.",
)
NOT_A_SURVEY = Text(
    "Write complete, or list the kinds that were looked for, such as [building, drain].",
    "Escriba completo, o enumere las clases que se buscaron, como [edificio, desagüe].",
)

Point: TypeAlias = tuple[float, float]


@dataclass(frozen=True)
class Quantity(Form):
    measure: Measure
    plausible: str = ""  # the largest likely value: it decides whether 2.450 is ambiguous, and when to warn
    zero: bool = True
    least: str = ""
    most: str = ""

    @cached_property
    def largest_likely(self) -> float:
        return self._bound(self.plausible or self.most, math.inf)

    @cached_property
    def _limits(self) -> tuple[float, float]:
        return self._bound(self.least, -math.inf), self._bound(self.most, math.inf)

    def read(self, typed: Any, units: UnitSystem) -> float:
        value = read_quantity(scalar(typed), self.measure, units, self.largest_likely)
        if value == 0 and not self.zero:
            raise Misread(ZERO)
        least, most = self._limits
        if value > most:
            raise Misread(BEYOND(typed=excerpt(typed), most=self.most))
        if value < least:
            raise Misread(BENEATH(typed=excerpt(typed), least=self.least))
        return value

    def schema(self) -> dict[str, Any]:
        if self.measure is NUMBER:
            return {"type": ["number", "string"]}
        units = dict.fromkeys((*self.measure.metric, *self.measure.us))
        return {"type": "string", "pattern": r"[0-9¼-¾⅐-⅞]", "examples": [f"1 {unit}" for unit in units]}

    def _bound(self, written: str, otherwise: float) -> float:
        return read_quantity(written, self.measure, "us") if written else otherwise


class Either(NamedTuple):
    value: float
    measure: Measure


class EitherQuantity(Form):
    """A quantity whose unit says which measure it is, such as a heating value by mass or by volume."""

    def __init__(self, *options: Quantity) -> None:
        self.options = options

    def read(self, typed: Any, units: UnitSystem) -> Either:
        unit = unit_in(scalar(typed))
        fitting = (option for option in self.options if unit and option.measure.dimension == unit.dimension)
        option = next(fitting, self.options[0])
        return Either(option.read(typed, units), option.measure)

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [option.schema() for option in self.options]}


class Angle(Form):
    def read(self, typed: Any, units: UnitSystem) -> float:
        return read_number(re.sub(r"(?i)(°|º|deg|degrees|grados)$", "", scalar(typed)), units)

    def schema(self) -> dict[str, Any]:
        return {"type": ["number", "string"]}


class Coordinates(Form):
    """`[x, y]` in the file's units, read as metres. A coordinate may carry a unit of its own."""

    def read(self, typed: Any, units: UnitSystem) -> Point:
        if not isinstance(typed, list) or len(typed) < 2 or not all(isinstance(each, str) for each in typed):
            raise Misread(NOT_A_POINT)
        if len(typed) > 2:
            raise Misread(COMMA_IN_POINT(count=len(typed)))
        return self._coordinate(typed[0], units), self._coordinate(typed[1], units)

    def schema(self) -> dict[str, Any]:
        return {"type": "array", "items": {"type": ["number", "string"]}, "minItems": 2, "maxItems": 2}

    def _coordinate(self, typed: str, units: UnitSystem) -> float:
        if typed[-1:].isalpha() or typed.endswith(("'", '"', "′", "″", "’", "”")):
            return read_quantity(typed, ELEVATION, units, plausible=1000)
        return read_number(typed, units) * (FOOT if units == "us" else 1)


class Measurements(Form):
    """Distances by tape, keyed by what they were measured from."""

    distance = Quantity(LENGTH, "500 m")

    def read(self, typed: Any, units: UnitSystem) -> dict[str, float]:
        if not isinstance(typed, dict):
            raise Misread(NOT_MEASUREMENTS)
        # `{T1:4 m}` and `{T1 4 m}` reach here as a name that was left blank.
        if any(to is None and re.search(r":|[0-9] ?(c?m|ft)$", key) for key, to in typed.items()):
            raise Misread(NOT_MEASUREMENTS)
        return {Name().read(key, units): self.distance.read(to, units) for key, to in typed.items() if to is not None}

    def schema(self) -> dict[str, Any]:
        return {"type": "object", "additionalProperties": self.distance.schema()}


class PipeSize(NamedTuple):
    """A size as the trade names it, in metres. Which diameters are given depends on how it was written."""

    name: str
    nominal: float | None = None  # 3/4 in
    outer: float | None = None  # 22 mm
    inner: float | None = None  # 13/15


class Size(Form):
    # DN is a label for the nominal inch size, not a length.
    INCHES_BY_DN = {  # noqa: RUF012
        6: 0.125,
        8: 0.25,
        10: 0.375,
        15: 0.5,
        20: 0.75,
        25: 1,
        32: 1.25,
        40: 1.5,
        50: 2,
        65: 2.5,
        80: 3,
        90: 3.5,
        100: 4,
        125: 5,
        150: 6,
        200: 8,
        250: 10,
        300: 12,
    }

    def read(self, typed: Any, units: UnitSystem) -> PipeSize:
        text = re.sub(r"(?i)^(?:[øφ⌀∅]|nps) ?", "", scalar(typed)[:81])
        # Fitters also write 1 1/4 as 1.1/4 and 1"1/4.
        text = re.sub(r'^([1-4])(?:[.,]|" ?)(1/2|1/4|3/4)(?![0-9])', r"\1 \2", text)
        if (dn := re.fullmatch(r"dn-?([0-9]{1,3})", fold(text))) and int(dn[1]) in self.INCHES_BY_DN:
            return PipeSize(f"DN {dn[1]}", nominal=self.INCHES_BY_DN[int(dn[1])] * INCH)
        if both := re.fullmatch(r"([0-9]{1,3}(?:[.,][0-9])?) ?/ ?([0-9]{1,3}) ?(mm)?", text, re.IGNORECASE):
            inner, outer = float(both[1].replace(",", ".")), float(both[2])
            # 7/8 is an inch size; the smallest metric tubes, 4/6 and 6/8, are no fraction that anyone writes.
            if 0 < inner < outer <= inner + 6 and (both[3] or outer >= 10 or inner % 2 == 0):
                return PipeSize(f"{inner:g}/{outer:g}", outer=outer / 1000, inner=inner / 1000)
        if re.fullmatch(r"([0-9]+[ -]*)?([0-9]/[248]|[¼½¾⅜⅝])", text):
            text += " in"
        unit = unit_in(text)
        if unit is None or unit.symbol not in ("in", "mm"):
            raise Misread(NOT_A_SIZE(typed=excerpt(typed)))
        size = Quantity(LENGTH, zero=False, most="1 m").read(text, units)
        return (
            PipeSize(inch_name(size), nominal=size)
            if unit.symbol == "in"
            else PipeSize(f"{size * 1000:g} mm", outer=size)
        )

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": ["3/4 in", "DN 20", "22 mm", "13/15"]}


def inch_name(size: float) -> str:
    """`1 1/4 in`."""
    whole, eighths = divmod(size / INCH * 8 + 1e-9, 8)
    if eighths % 1 > 1e-6:
        return f"{size / INCH:g} in"
    common = math.gcd(int(eighths), 8)
    parts = [f"{whole:g}" if whole else "", f"{int(eighths) // common}/{8 // common}" if int(eighths) else "", "in"]
    return " ".join(filter(None, parts))


@dataclass(frozen=True)
class Survey(Form):
    """The kinds of feature that were looked for. `complete` is all of them."""

    kinds: Choice

    def read(self, typed: Any, units: UnitSystem) -> tuple[str, ...]:
        if isinstance(typed, list):
            return tuple(self.kinds.read(kind, units) for kind in typed)
        if isinstance(typed, str) and fold(typed) in ("complete", "completo", "completa"):
            return tuple(self.kinds.words)
        raise Misread(NOT_A_SURVEY)

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [{"enum": ["complete", "completo"]}, {"type": "array", "items": self.kinds.schema()}]}


@dataclass(frozen=True)
class OrFalse:
    """A part that may be absent: its record, `false` for none, or `true` for one of which nothing more is known."""

    record: type

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_wrap_validator_function(self._read, handler.generate_schema(self.record))

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [{"enum": [True, False, "yes", "no", "sí", "si"]}, handler(schema)]}

    @staticmethod
    def _read(typed: Any, as_record: Any) -> Any:
        if isinstance(typed, dict):
            return as_record(typed)
        truth = truth_of(typed)
        if truth is None:
            raise Misread(NOT_FALSE_OR_FIELDS)
        return truth and as_record({})
