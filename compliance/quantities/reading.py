"""Numbers and quantities as people type them. What could be read two ways is refused, never guessed."""

import math
import re
import unicodedata

from compliance.language import OR, Sayable, Text, UnitSystem, series
from compliance.problems import Misread, excerpt
from compliance.quantities.measures import ABSOLUTE_PRESSURE, ENERGY_PER_VOLUME, FRACTION, NUMBER, Measure
from compliance.quantities.units import ENERGY_DENSITY, Unit, find_unit

NOT_A_NUMBER = Text("“{typed}” is not a number. Write it like 2.5.", "«{typed}» no es un número. Escríbalo como 2,5.")
NOT_A_QUANTITY = Text(
    "“{typed}” is not {measure}. Write one number and its unit: {units}.",
    "«{typed}» no es {measure}. Escriba un número y su unidad: {units}.",
)
NO_UNIT = Text("“{typed}” has no unit. Add it: {units}.", "«{typed}» no lleva unidad. Añádala: {units}.")
AMBIGUOUS = Text(
    "“{typed}” is ambiguous: the mark could be for thousands or for decimals. Write {whole} or {decimal}.",
    "«{typed}» es ambiguo: el signo podría ser de miles o de decimales. Escriba {whole} o {decimal}.",
)
US_COMMA = Text(
    "With units: us a comma marks thousands, and “{typed}” does not fit that. Use a point for decimals.",
    "Con units: us la coma marca los miles, y «{typed}» no encaja. Use el punto para los decimales.",
)
WANTS_GAUGE = Text(
    "“{typed}” is an absolute pressure. Give the gauge pressure, in bar, mbar or psig.",
    "«{typed}» es una presión absoluta. Indique la presión manométrica, en bar, mbar o psig.",
)
WANTS_ABSOLUTE = Text(
    "“{typed}” is a gauge pressure. Give the absolute pressure, in bar or psia.",
    "«{typed}» es una presión manométrica. Indique la presión absoluta, en bar o psia.",
)
NEGATIVE = Text("“{typed}” cannot be negative. Remove the sign.", "«{typed}» no puede ser negativo. Quite el signo.")
OUT_OF_SCALE = Text(
    "“{typed}” is too large or too small to be real. Check the digits.",
    "«{typed}» es demasiado grande o pequeño para ser real. Revise las cifras.",
)

_FRACTION = r"(?:\d+[ -]+)?\d+/\d+"
_DECIMAL = r"(?:\d{1,3}(?: \d{3})+(?![\d/])|\d|[.,]\d)[\d.,]*(?:[eE][+-]?\d{1,3})?"
_QUANTITY = re.compile(rf"([+-]?) ?({_FRACTION}|{_DECIMAL}) ?(.*)", re.ASCII)
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,9}(?:\.[0-9]{1,9})?")
_TWO_PARTS = re.compile(r"(\D+?)[ -]*(\d.*)")
_LARGEST, _SMALLEST = 1e12, 1e-12
_LONGEST = 80
_COMPOUNDS = {("ft", "in"), ("m", "cm"), ("h", "min")}


def read_number(typed: str, system: UnitSystem = "metric", plausible: float = 0) -> float:
    """A bare number. `2.450` is refused where 2450 is within `plausible`."""
    if _PLAIN_NUMBER.fullmatch(typed) and not plausible:
        return float(typed) + 0.0
    match = _QUANTITY.fullmatch(_tidy(typed))
    if not match or match[3]:
        raise Misread(NOT_A_NUMBER(typed=excerpt(typed)))
    return _number(match[1], match[2], typed, system, plausible)


def read_quantity(typed: str, measure: Measure, system: UnitSystem = "metric", plausible: float = math.inf) -> float:
    """A number and its unit, in SI. `2.450 L` is refused where 2450 L is within `plausible`, which is in SI."""
    match = _QUANTITY.fullmatch(_tidy(typed))
    if match and (parts := _two_parts(match[3], measure)):
        large, digits, small = parts
        rest = small.to_si(_number("", digits, typed, system, 0))
        value = large.to_si(_number("", match[2], typed, system, 0)) + rest
        value = -value if match[1] == "-" else value
    else:
        unit = _unit(match[3] if match else None, typed, measure)
        assert match
        value = unit.to_si(_number(match[1], match[2], typed, system, unit.from_si(plausible)))
    if value < 0 and not measure.signed:
        raise Misread(NEGATIVE(typed=excerpt(typed)))
    return value


def unit_in(typed: str) -> Unit | None:
    match = _QUANTITY.fullmatch(_tidy(typed))
    return find_unit(match[3]) if match else None


def _tidy(typed: str) -> str:
    if len(typed) > _LONGEST:
        return ""
    if not typed.isascii():
        # The space keeps 1½ from becoming 11/2.
        typed = re.sub("[¼-¾⅐-⅞]", lambda char: " " + unicodedata.normalize("NFKC", char[0]), typed)
        typed = typed.translate(str.maketrans("⁄−–", "/--"))
    return " ".join(typed.split())


def _unit(spelling: str | None, typed: str, measure: Measure) -> Unit:
    unit = None if spelling is None else find_unit(spelling)
    if spelling == "" and measure is not NUMBER:
        raise Misread(NO_UNIT(typed=excerpt(typed), units=_usual_units(measure)))
    if (
        unit is None
        or unit.dimension != measure.dimension
        or (unit.symbol in ENERGY_DENSITY) != (measure is ENERGY_PER_VOLUME)
        or (measure is FRACTION and unit.symbol != "%")
    ):
        if measure is NUMBER:
            raise Misread(NOT_A_NUMBER(typed=excerpt(typed)))
        raise Misread(NOT_A_QUANTITY(typed=excerpt(typed), measure=measure.name, units=_usual_units(measure)))
    if unit.datum == ("gauge" if measure is ABSOLUTE_PRESSURE else "absolute"):
        raise Misread((WANTS_ABSOLUTE if unit.datum == "gauge" else WANTS_GAUGE)(typed=excerpt(typed)))
    return unit


def _usual_units(measure: Measure) -> Sayable:
    return series(dict.fromkeys((*measure.metric, *measure.us)), OR)


def _two_parts(rest: str, measure: Measure) -> tuple[Unit, str, Unit] | None:
    """What follows the first number of `10 ft 6 in` or `1 h 30 min`: a unit, then digits and a smaller unit."""
    parts = _TWO_PARTS.fullmatch(rest)
    second = _QUANTITY.fullmatch(parts[2]) if parts else None
    if not parts or not second:
        return None
    large, small = find_unit(parts[1]), find_unit(second[3])
    if large and small and (large.symbol, small.symbol) in _COMPOUNDS and large.dimension == measure.dimension:
        return large, second[2], small
    return None


def _number(sign: str, digits: str, typed: str, system: UnitSystem, plausible: float) -> float:
    try:
        number = _fraction(digits) if "/" in digits else _decimal(digits, typed, system, plausible)
    except Misread:
        raise
    except (ValueError, ZeroDivisionError):
        raise Misread(NOT_A_NUMBER(typed=excerpt(typed))) from None
    if number > _LARGEST:
        raise Misread(OUT_OF_SCALE(typed=excerpt(typed)))
    # Scripts write a rotated zero as 6e-17.
    return 0.0 if number < _SMALLEST else -number if sign == "-" else number


def _fraction(digits: str) -> float:
    *whole, top, bottom = map(int, re.split("[ /-]+", digits))
    if top >= bottom or bottom not in (2, 4, 8, 16, 32, 64):
        raise ValueError("11/2 is more likely 1 1/2 than five and a half, and 13/15 is a tube")
    return sum(whole) + top / bottom


def _decimal(digits: str, typed: str, system: UnitSystem, plausible: float) -> float:
    if digits.isdecimal():
        return float(digits)
    digits = digits.replace(" ", "")
    if system == "us":
        if "," in digits and not re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
            raise Misread(US_COMMA(typed=excerpt(typed)))
        return float(digits.replace(",", ""))
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        whole = re.sub("[.,]", "", digits)
        if float(whole) <= plausible:
            decimal = digits.rstrip("0").rstrip(".,") if digits.endswith("0") else digits + "0"
            raise Misread(AMBIGUOUS(typed=excerpt(typed), whole=whole, decimal=decimal))
    elif grouped := re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", digits):
        digits = digits.replace(grouped[1], "")
    return float(digits.replace(",", "."))
