"""The gas and the air round it. A gas that is not named could be any, and a site of no altitude at any height."""

import math
from typing import NamedTuple

from compliance.engineering.formulas.gases import AIR_DENSITY, atmosphere
from compliance.engineering.spans import across, between, over, times
from compliance.installation.design import Gas
from compliance.installation.facts import need, part, whole
from compliance.installation.model import Description
from compliance.installation.references import Fault
from compliance.language import Text
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import ABSOLUTE_PRESSURE, ENERGY_PER_MASS, FLOW, MASS_FLOW, Measure
from compliance.quantities.uncertain import Needs, Number, Range
from compliance.quantities.units import HOUR

TWO_ATMOSPHERES = Text(
    "The altitude gives an atmosphere of {derived}, not {stated}. The lower is used. Correct or remove one.",
    "La altitud da una presión atmosférica de {derived}, no {stated}. Se usa la menor. Corrija o quite una.",
)

_INHABITED = (-430.0, 5100.0)  # m, the lowest and highest ground that people live on
_WEATHER = 0.03  # how far a barometer strays from the standard atmosphere


class _Reference(NamedTuple):
    relative_density: float
    fictitious_density: float
    heating_value: float  # J/kg
    liquid_density: float


# The thesis's table 1, with the fictitious densities and propane's heating value from the lecture notes.
_PROPANE = _Reference(1.522, 1.16, 49_810e3, 508.0)
_BUTANE = _Reference(2.006, 1.44, 49_343e3, 584.0)
_NATURAL_GAS = _Reference(0.62, 0.62, 11e3 * HOUR / (0.62 * AIR_DENSITY), 0.0)
_LATENT_HEAT = 385e3
_SHARES = {"propane": 1.0, "butane": 0.0, "lpg-70-30": 0.7}
_NFPA_54 = {"propane": (1.2462, 0.9910), "natural-gas": (0.6094, 0.9992)}  # Cr and Y


class Properties(NamedTuple):
    liquefied: bool  # False only where it is known to be natural gas
    propane: Number  # share of the liquid
    relative_density: Number
    fictitious_density: Number
    vapour_density: Number  # kg/m3 at standard conditions
    heat_per_mass: Number
    heat_per_volume: Number
    liquid_density: Number
    latent_heat: float
    cr: Number  # of NFPA 54
    y: float

    def flow_of(self, value: Number, measure: Measure) -> Number:
        """A power, a mass flow or a flow, as a flow."""
        if measure is FLOW:
            return value
        return over(value, self.vapour_density if measure is MASS_FLOW else self.heat_per_volume)


def gas_of(description: Description) -> Properties:
    entry = part(whole(description), "gas")
    gas: Gas = entry.record
    share = _SHARES.get(gas.name or "") if gas.propane is None else gas.propane
    needs: Needs = (need(entry, "propane") if gas.name else need(whole(description), "gas"),)
    if gas.name == "natural-gas":
        candidates = [_NATURAL_GAS]
    elif share is not None:
        candidates = [_mixed(share)]
    else:
        stored = gas.name or description.tanks or description.cylinders
        candidates = [_PROPANE, _BUTANE] if stored else [_PROPANE, _BUTANE, _NATURAL_GAS]
    usual = [between(min(column), max(column), needs) for column in zip(*candidates, strict=True)]

    by_mass = gas.vapour_density and gas.vapour_density / AIR_DENSITY
    density = gas.relative_density or (by_mass if len(candidates) > 1 else None) or usual[0]
    vapour_density = gas.vapour_density or times(density, AIR_DENSITY)
    heat, measure = gas.heating_value or (usual[2], ENERGY_PER_MASS)
    cr, y = _NFPA_54.get(gas.name or "", _NFPA_54["propane"])
    tabulated = gas.name in _NFPA_54 and gas.relative_density is None and gas.propane is None
    base = 0.6 if gas.name == "natural-gas" else 1.5  # the density behind the tabulated Cr
    return Properties(
        liquefied=gas.name != "natural-gas",
        propane=Range(0.0, 1.0, needs) if share is None else share,
        relative_density=density,
        fictitious_density=gas.fictitious_density or usual[1],
        vapour_density=vapour_density,
        heat_per_mass=heat if measure is ENERGY_PER_MASS else over(heat, vapour_density),
        heat_per_volume=times(heat, vapour_density) if measure is ENERGY_PER_MASS else heat,
        liquid_density=gas.liquid_density or usual[3],
        latent_heat=gas.latent_heat or _LATENT_HEAT,
        # Cr goes as d (viscosity / d)^0.152.
        cr=cr if tabulated else across(lambda relative: cr * math.pow(relative / base, 0.848), "+", density),
        y=y,
    )


def atmosphere_of(description: Description, warnings: list[Fault]) -> Number:
    stated, altitude = description.atmospheric_pressure, description.altitude
    if altitude is None:
        anywhere = Range(*_INHABITED, (need(whole(description), "altitude"),))
        return stated or across(atmosphere, "-", anywhere)
    derived = atmosphere(altitude)
    if stated is None or math.isclose(stated, derived, rel_tol=_WEATHER):
        return stated or derived
    amounts = {"stated": Amount(stated, ABSOLUTE_PRESSURE), "derived": Amount(derived, ABSOLUTE_PRESSURE)}
    warnings.append((("atmospheric_pressure",), TWO_ATMOSPHERES(**amounts)))
    return min(stated, derived)


def _mixed(propane: float) -> _Reference:
    return _Reference(*(propane * a + (1 - propane) * b for a, b in zip(_PROPANE, _BUTANE, strict=True)))
