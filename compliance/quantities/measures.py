"""The kinds of quantity, each with its one unit in JSON and its units in a report."""

from typing import NamedTuple

from compliance.language import Text, UnitSystem
from compliance.quantities.units import UNITS, Dimension, Unit


class Measure(NamedTuple):
    name: Text
    json_unit: str
    metric: tuple[str, ...]  # from the largest unit down
    us: tuple[str, ...]
    signed: bool = False

    @property
    def dimension(self) -> Dimension:
        return Dimension(date=1) if self.json_unit == "date" else UNITS[self.json_unit].dimension

    def unit_for(self, value: float, system: UnitSystem) -> Unit:
        """The largest unit in which the value is a fifth or more."""
        units = [UNITS[symbol] for symbol in (self.us if system == "us" else self.metric)]
        return next((unit for unit in units if value == 0 or abs(value) >= unit.factor / 5), units[-1])


def _measure(en: str, es: str, json_unit: str, metric: str = "", us: str = "", *, signed: bool = False) -> Measure:
    metric_units = tuple(metric.split()) or (json_unit,)
    return Measure(Text(en, es), json_unit, metric_units, tuple(us.split()) or metric_units, signed)


NUMBER = _measure("a number", "un número", "")
FRACTION = _measure("a percentage", "un porcentaje", "%")
CONCENTRATION = _measure("a concentration", "una concentración", "ppm")
LENGTH = _measure("a length", "una longitud", "m", us="ft")
GAP = _measure("a length", "una longitud", "m", "cm", "in")
BORE = _measure("a length", "una longitud", "m", "mm", "in")
ELEVATION = _measure("a height", "una altura", "m", us="ft", signed=True)
AREA = _measure("an area", "una superficie", "m2", "m2 cm2", "ft2 in2")
SECTION = _measure("an area", "una sección", "m2", "mm2")
VOLUME = _measure("a volume", "un volumen", "m3", "m3 L", "gal")
SPACE = _measure("a volume", "un volumen", "m3", "m3 L", "ft3")
MASS = _measure("a mass", "una masa", "kg", us="lb")
DURATION = _measure("a duration", "una duración", "min")
DAYS = _measure("a duration", "una duración", "d")
MONTHS = _measure("months or years", "meses o años", "months")
DATE = _measure("a date", "una fecha", "date", signed=True)
PRESSURE = _measure("a pressure", "una presión", "bar", "bar mbar", "psi inWC")
ABSOLUTE_PRESSURE = _measure("an absolute pressure", "una presión absoluta", "bar", us="psia")
STRESS = _measure("a stress", "una tensión", "bar", "MPa", "psi")
POWER = _measure("a power", "una potencia", "kW", us="Btu/h")
FLOW = _measure("a flow", "un caudal", "m3/h", us="ft3/h")
RELIEF_FLOW = _measure("a flow of air", "un caudal de aire", "m3/min", us="ft3/min")
MASS_FLOW = _measure("a mass flow", "un caudal másico", "kg/h", us="lb/h")
DAILY_USE = _measure("a daily use", "un consumo diario", "kg/h", "kg/d", "lb/d")
VELOCITY = _measure("a velocity", "una velocidad", "m/s", us="ft/s")
SPRAY_RATE = _measure("a spray rate", "una tasa de rociado", "L/min/m2", us="gal/min/ft2")
DENSITY = _measure("a density", "una densidad", "kg/m3", us="lb/gal")
ENERGY_PER_MASS = _measure("an energy per mass", "una energía por masa", "kJ/kg", us="Btu/lb")
ENERGY_PER_VOLUME = _measure("an energy per volume", "una energía por volumen", "kWh/m3", us="Btu/ft3")
HEAT_TRANSFER = _measure("a heat transfer coefficient", "un coeficiente de transmisión", "W/m2K")
TEMPERATURE = _measure("a temperature", "una temperatura", "°C", us="°F", signed=True)
RESISTANCE = _measure("a resistance", "una resistencia", "ohm")
VOLTAGE = _measure("a voltage", "una tensión", "V")
POTENTIAL = _measure("a potential", "un potencial", "V", signed=True)

_USUAL = (
    *(NUMBER, LENGTH, AREA, VOLUME, MASS, DURATION, MONTHS, DATE, PRESSURE, POWER, FLOW, MASS_FLOW, VELOCITY),
    *(DENSITY, ENERGY_PER_MASS, HEAT_TRANSFER, TEMPERATURE, RESISTANCE, VOLTAGE),
)
_BY_DIMENSION = {measure.dimension: measure for measure in _USUAL}
_BY_UNIT = {
    "%": FRACTION,
    "ppm": CONCENTRATION,
    "d": DAYS,
    "mm": BORE,
    "cm": GAP,
    "in": GAP,
    "ft3": SPACE,
    "m3/min": RELIEF_FLOW,
    "ft3/min": RELIEF_FLOW,
    "L/min/m2": SPRAY_RATE,
    "kWh/m3": ENERGY_PER_VOLUME,
}


def usual_measure(dimension: Dimension) -> Measure | None:
    return _BY_DIMENSION.get(dimension)


def measure_of(unit: Unit) -> Measure | None:
    return _BY_UNIT.get(unit.symbol) or usual_measure(unit.dimension)
