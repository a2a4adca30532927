import re

import pint
import pytest

from compliance.quantities import units

IN_PINT = {
    "": "dimensionless",
    "%": "percent",
    "Btu": "Btu_it",
    "kBtu": "(1000 * Btu_it)",
    "MMBtu": "(1e6 * Btu_it)",
    "kcal": "(1000 * cal_it)",
    "Mcal": "(1e6 * cal_it)",
    "inWC": "inch_H2O",
    "mH2O": "meter_H2O",
    "mmH2O": "(meter_H2O / 1000)",
    "cmH2O": "(meter_H2O / 100)",
    "kg/cm2": "kgf/cm**2",
    "oz/in2": "ozf/in**2",
    "W/m2K": "W/m**2/K",
    "kW/m2K": "kW/m**2/K",
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def test_every_factor_agrees_with_pint(registry):
    for symbol, unit in units.UNITS.items():
        if unit.dimension.month or unit.dimension == units.Dimension(celsius=1):
            continue
        name = symbol[:-1] if unit.datum else symbol
        parts = (IN_PINT.get(part) or re.sub("([23])$", r"**\1", part) for part in name.split("/"))
        theirs = registry.Quantity(1 * registry(IN_PINT.get(name) or "/".join(parts))).to_base_units()
        assert unit.factor == pytest.approx(theirs.magnitude, rel=1e-9), symbol
        if not (unit.dimension.ohm or unit.dimension.volt):
            assert unit.dimension[:3] == tuple(
                theirs.dimensionality[f"[{base}]"] for base in ("length", "mass", "time")
            )


@pytest.mark.parametrize(("symbol", "name"), [("°F", "degF"), ("K", "kelvin"), ("°C", "degC")])
def test_temperatures_agree_with_pint(registry, symbol, name):
    celsius = registry.Quantity(50, name).to("degC").magnitude
    assert units.UNITS[symbol].to_si(50) == pytest.approx(celsius)
    assert units.UNITS[symbol].from_si(celsius) == pytest.approx(50)


def test_no_spelling_is_shadowed_by_another_unit():
    for spellings, unit in units._SPELLED.items():
        for spelling in filter(None, spellings.split("|")):
            assert units.find_unit(spelling) is units.find_unit(spelling.lower()) is unit, spelling
