"""Dimensions, and every unit that can be typed."""

import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

from compliance.language import fold


class Dimension(NamedTuple):
    """Exponents of the base units. Calendar months are apart from time, as they have no fixed length."""

    metre: int = 0
    kilogram: int = 0
    second: int = 0
    celsius: int = 0
    ohm: int = 0
    volt: int = 0
    month: int = 0
    date: int = 0

    def times(self, other: "Dimension", power: int = 1) -> "Dimension":
        return Dimension(*(mine + theirs * power for mine, theirs in zip(self, other, strict=True)))


class Unit(NamedTuple):
    symbol: str
    dimension: Dimension
    factor: float
    offset: float = 0.0
    datum: Literal["gauge", "absolute"] | None = None

    def to_si(self, number: float) -> float:
        return (number + self.offset) * self.factor

    def from_si(self, value: float) -> float:
        return value / self.factor - self.offset


INCH = 0.0254
FOOT = 0.3048
GALLON = 231 * INCH**3
POUND = 0.45359237
PSI = POUND * 9.80665 / INCH**2
BAR = 1e5
MINUTE = 60.0
HOUR = 3600.0
DAY = 86400.0
BTU = 1055.05585262
KILOCALORIE = 4186.8

# Each dimension's units: the symbol, then other spellings after bars, with the size in SI.
_SIZES: dict[Dimension, dict[str, float]] = {
    Dimension(): {"": 1, "%|percent|por ciento": 0.01, "ppm": 1e-6},
    Dimension(metre=1): {
        "m|mt|mts|mtr|mtrs|metro|metros|metre|metres|meter|meters": 1,
        "cm|cms|centimetro|centimetros|centimetre|centimetres|centimeter|centimeters": 0.01,
        "mm|milimetro|milimetros|millimetre|millimetres|millimeter|millimeters": 0.001,
        "km": 1000,
        "ft|'|foot|feet|pie|pies": FOOT,
        "in|\"|''|inch|inches|plg|plgs|pulg|pulgs|pulgada|pulgadas": INCH,
        "yd": 3 * FOOT,
    },
    Dimension(metre=2): {
        "m2|mt2|mts2|metro cuadrado|metros cuadrados|sq m": 1,
        "cm2": 1e-4,
        "mm2": 1e-6,
        "ft2|sq ft|pie2|pies2": FOOT**2,
        "in2|sq in|plg2|pulg2": INCH**2,
    },
    Dimension(metre=3): {
        "m3|mt3|mts3|metro cubico|metros cubicos": 1,
        "L|lt|lts|ltr|ltrs|dm3|litro|litros|litre|litres|liter|liters": 0.001,
        "gal|gl|gls|gln|glns|gals|us gal|gallon|gallons|galon|galones": GALLON,
        "ft3|cu ft|pie3|pies3": FOOT**3,
    },
    Dimension(kilogram=1): {
        "kg|kgs|kilo|kilos|kilogramo|kilogramos|kilogram|kilograms": 1,
        "g": 0.001,
        "t|tonne|tonnes|tonelada|toneladas": 1000,
        "lb|lbs|libra|libras|pound|pounds": POUND,
    },
    Dimension(second=1): {
        "s|sec|seg|seconds|segundos": 1,
        "min|mins|minute|minutes|minuto|minutos": MINUTE,
        "h|hr|hrs|hour|hours|hora|horas": HOUR,
        "d|day|days|dia|dias": DAY,
    },
    Dimension(month=1): {"months|month|mes|meses": 1, "years|year|ano|anos": 12},
    Dimension(metre=-1, kilogram=1, second=-2): {
        "bar|bares|bars": BAR,
        "mbar|mbares|milibar|milibares": 100,
        "Pa": 1,
        "hPa": 100,
        "kPa": 1e3,
        "MPa|N/mm2": 1e6,
        "psi|lbf/in2|lb/in2|lb/plg2|lb/pulg2": PSI,
        "kg/cm2|kgf/cm2|kp/cm2": 98066.5,
        'inWC|in H2O|"WC|in WG|plg c.a.|pulg c.a.|"c.a.|plg H2O|pulg H2O|inches WC': INCH * 9806.65,
        "mmH2O|mm c.a.|mm c.d.a.|mm WC": 9.80665,
        "cmH2O|cm c.a.": 98.0665,
        "mH2O|m c.a.": 9806.65,
        "oz/in2|oz/plg2|oz/pulg2": PSI / 16,
        "mmHg": 133.322387415,
        "atm": 101325,
    },
    Dimension(metre=2, kilogram=1, second=-3): {
        "kW|kilowatt|kilowatts|kilovatio|kilovatios": 1e3,
        "W|watts|vatios": 1,
        "MW": 1e6,
        "kcal/h": KILOCALORIE / HOUR,
        "Mcal/h|te/h": 1e3 * KILOCALORIE / HOUR,
        "MJ/h": 1e6 / HOUR,
        "Btu/h|Btuh": BTU / HOUR,
        "kBtu/h|MBH": 1e3 * BTU / HOUR,
        "MMBtu/h": 1e6 * BTU / HOUR,
    },
    Dimension(metre=3, second=-1): {
        "m3/h|m3(s)/h|Sm3/h": 1 / HOUR,
        "m3/min": 1 / MINUTE,
        "m3/s": 1,
        "L/h": 0.001 / HOUR,
        "L/min|lpm": 0.001 / MINUTE,
        "ft3/h|pie3/h|pies3/h|cfh|scfh": FOOT**3 / HOUR,
        "ft3/min|pie3/min|pies3/min|cfm|scfm": FOOT**3 / MINUTE,
        "gal/h|gph": GALLON / HOUR,
        "gal/min|gpm": GALLON / MINUTE,
    },
    Dimension(kilogram=1, second=-1): {
        "kg/h": 1 / HOUR,
        "g/h": 0.001 / HOUR,
        "kg/s": 1,
        "kg/d|kg/day|kg/dia": 1 / DAY,
        "lb/h": POUND / HOUR,
        "lb/d|lb/day": POUND / DAY,
    },
    Dimension(metre=1, second=-1): {
        "m/s": 1,
        "ft/s": FOOT,
        "L/min/m2": 0.001 / MINUTE,
        "gal/min/ft2|gpm/ft2": GALLON / MINUTE / FOOT**2,
    },
    Dimension(metre=-3, kilogram=1): {
        "kg/m3": 1,
        "kg/L|g/cm3": 1000,
        "lb/ft3": POUND / FOOT**3,
        "lb/gal": POUND / GALLON,
    },
    Dimension(metre=2, second=-2): {
        "kJ/kg": 1e3,
        "MJ/kg": 1e6,
        "kWh/kg": 1e3 * HOUR,
        "kcal/kg": KILOCALORIE,
        "Btu/kg": BTU,
        "Btu/lb": BTU / POUND,
    },
    Dimension(kilogram=1, second=-3, celsius=-1): {"W/m2K|W/m2/K|W/m2C": 1, "kW/m2K|kW/m2C": 1e3},
    Dimension(celsius=1): {"°C|C|degC|grados|grados C": 1},
    Dimension(ohm=1): {"ohm|ohms|ohmio|ohmios|Ω": 1},
    Dimension(volt=1): {"V|volts|voltios": 1, "mV": 0.001, "kV": 1000},
}
# Energy in a volume of gas has the dimension of pressure. Keeping it apart stops `37 bar` passing for a heating value.
ENERGY_DENSITY = {
    "kWh/m3": 1e3 * HOUR,
    "MJ/m3": 1e6,
    "kJ/m3": 1e3,
    "kcal/m3": KILOCALORIE,
    "Btu/m3": BTU,
    "Btu/ft3": BTU / FOOT**3,
}


@lru_cache(maxsize=1024)
def _key(spelling: str) -> str:
    plain = unicodedata.normalize("NFKC", spelling.translate(str.maketrans("º″′\u00b4", "°\"''")))
    key = fold(plain).translate(str.maketrans("”“’", '""\'', "-.^()°"))
    return key.removesuffix("/hr").removesuffix("/hora") + "/h" if key.endswith(("/hr", "/hora")) else key


def _spelled_units() -> dict[str, Unit]:
    units = {
        spellings: Unit(spellings.split("|")[0], dimension, factor)
        for dimension, sizes in _SIZES.items()
        for spellings, factor in sizes.items()
    }
    pressure = Dimension(metre=-1, kilogram=1, second=-2)
    units |= {symbol: Unit(symbol, pressure, factor) for symbol, factor in ENERGY_DENSITY.items()}
    for symbol, factor in {"psi": PSI, "bar": BAR, "mbar": 100, "kPa": 1e3}.items():
        units[f"{symbol}g|{symbol} man|{symbol} rel"] = Unit(f"{symbol}g", pressure, factor, datum="gauge")
        units[f"{symbol}a|{symbol} abs"] = Unit(f"{symbol}a", pressure, factor, datum="absolute")
    units["°F|degF"] = Unit("°F", Dimension(celsius=1), 5 / 9, offset=-32)
    units["K"] = Unit("K", Dimension(celsius=1), 1, offset=-273.15)
    return units


_SPELLED = _spelled_units()
UNITS = {unit.symbol: unit for unit in _SPELLED.values()}


@lru_cache(maxsize=1)
def _by_spelling() -> dict[str, Unit]:
    return {_key(spelling): unit for spellings, unit in _SPELLED.items() for spelling in spellings.split("|")}


def find_unit(typed: str) -> Unit | None:
    if typed in UNITS:
        return UNITS[typed]
    key = _key(typed)
    return _by_spelling().get(key) if key else None
