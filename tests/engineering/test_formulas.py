"""Expected values are those that the publications print, or those of fluids and CoolProp."""

import doctest
import math

import pytest
from CoolProp.CoolProp import PropsSI
from fluids import compressible
from fluids.atmosphere import ATMOSPHERE_1976
from pytest import approx

from compliance.engineering.formulas import gases, pipes, simultaneity, tanks

INCH = 0.0254


def least_bore(formula, flow, length, gas, allowed):
    """In mm, for a flow in m3/h."""
    low, high = 0.001, 1.0
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if formula(flow / 3600, middle, length, gas) > allowed else (low, middle)
    return high * 1000


def squares(gauge, air=101325):
    """P1² − P2² for a drop of 10 % from a pressure in bar."""
    return (gauge * 1e5 + air) ** 2 - (0.9 * gauge * 1e5 + air) ** 2


@pytest.mark.parametrize("module", [gases, pipes, simultaneity, tanks])
def test_the_examples_in_the_docstrings(module):
    failed, tried = doctest.testmod(module)
    assert tried and not failed


@pytest.mark.parametrize(("altitude", "bar"), [(154, 0.9946), (2335, 0.7622), (3399, 0.6661)])
def test_atmosphere(altitude, bar):
    assert gases.atmosphere(altitude) / 1e5 == approx(bar, abs=5e-5)
    assert gases.atmosphere(altitude) == approx(ATMOSPHERE_1976(altitude).P, rel=1e-3)


@pytest.mark.parametrize(("fluid", "share"), [("Propane", 1), ("n-Butane", 0)])
def test_vapour_pressure_agrees_with_coolprop(fluid, share):
    for temperature in range(-40, 61, 5):
        pressure = PropsSI("P", "T", temperature + 273.15, "Q", 0, fluid)
        assert gases.vapour_pressure(temperature, share) == approx(pressure, rel=0.004)
        assert gases.boiling_temperature(pressure, share) == approx(temperature, abs=0.2)


@pytest.mark.parametrize(("temperature", "gauge"), [(5, 3.2), (10, 4), (15, 4.5), (20, 5.4)])
def test_the_thesis_tank_pressures(temperature, gauge):
    assert gases.vapour_pressure(temperature, 0.7) / 1e5 - 1.013 == approx(gauge, abs=0.15)


def test_simultaneity():
    assert simultaneity.dwelling_load(42, 42) == approx(46.2)
    assert simultaneity.premises_load(25) == approx(27.5)
    assert [simultaneity.dwellings_factor(8, heated) for heated in (False, True)] == approx([0.30, 0.5625])
    assert [simultaneity.dwellings_factor(500, heated) for heated in (False, True)] == [0.15, 0.35]


@pytest.mark.parametrize(
    ("length", "diameter", "printed"),
    [
        (2.23, 0.76, (13.31, 17.74, 19.96)),
        (2.35, 1.07, (19.74, 26.32, 29.61)),
        (3.66, 1.03, (29.60, 39.46, 44.39)),
        (4.42, 1.07, (37.13, 49.51, 55.69)),
        (4.96, 1.17, (45.56,)),
    ],
)
def test_the_thesis_tables_5_to_7(length, diameter, printed):
    for level, expected in zip((0.2, 0.4, 0.5), printed, strict=False):
        factors = tanks.interpolate(tanks.LEVEL_FACTORS, level), tanks.interpolate(tanks.TEMPERATURE_FACTORS, 15)
        assert tanks.vaporization_by_dimensions(diameter, length, *factors) * 3600 == approx(expected, abs=0.006)


def test_tables_are_interpolated_and_never_extended():
    found = [tanks.interpolate(tanks.TEMPERATURE_FACTORS, each) for each in (-4, 0.5, 8.5, 40)]
    assert found == approx([2.25, 2.625, 3.375, 4])


@pytest.mark.parametrize(
    ("diameter", "length", "rate", "count", "gap", "distance", "service", "printed", "per_container", "corrected"),
    [
        (0.80, 2.20, 13.1, 6, 1, 7.6, 49.56, 1009, (0, 3), 88.6),
        (0.95, 2.99, 21.14, 4, 1, 7.6, 43.91, 760.3, (1, 3), 115.1),
        (1.04, 4.85, 37.54, 2, 1, 7.6, 34.8, 498.8, (1, 7.6), 366.5),
        (1.18, 7.24, 63.59, 2, 1.5, 15, 70.25, 1764, (1, 7.6), 416.5),
    ],
)
def test_the_panama_table_2(diameter, length, rate, count, gap, distance, service, printed, per_container, corrected):
    found = tanks.vaporization_by_surface(16, 0.336, math.pi * diameter * length, 22.5, -26, 0.11 * 3.6e6) * 3600
    assert found * 3.14 / math.pi == approx(rate, abs=0.01)  # the paper takes π as 3.14
    assert math.ceil(960 / (found * 13.89)) == count
    widths = count * diameter
    assert tanks.ground_area(widths, count, length, gap, gap) == approx(service, rel=5e-4)
    assert tanks.ground_area(widths, count, length, distance, distance) == approx(printed, rel=5e-4)
    assert tanks.ground_area(widths, count, length, *per_container) == approx(corrected, abs=0.05)


@pytest.mark.parametrize(("volume", "reserve", "days"), [(5, 0.2, 47.5), (4, 0.4, 26.3), (2.8, 0.5, 14.3)])
def test_the_thesis_autonomy(volume, reserve, days):
    assert tanks.usable_mass(467.4, volume, 0.85, reserve) / 32 == approx(days, abs=0.05)


def test_the_least_bores_of_the_thesis_and_the_notes():
    assert least_bore(pipes.renouard_low, 1.99, 14.67, 1.54, 140) == approx(18.58, abs=0.01)
    assert least_bore(pipes.renouard_une_low, 5, 6, 0.62, 50) == approx(22.8, abs=0.05)
    assert least_bore(pipes.renouard_une_low, 5, 18, 0.62, 190) == approx(21.7, abs=0.05)


def test_renouard_une_by_hand():
    # 51.5 × 1.16 × 100 × 10^1.82 / 20^4.82, and 378 × 10 × (1 − 2/500) / (2 × 20²)
    assert pipes.renouard_une_medium(10 / 3600, 0.02, 100, 1.16) / 1e10 == approx(0.2115, abs=1e-4)
    assert pipes.velocity_une(10 / 3600, 0.02, 2e5) == approx(4.7061)


@pytest.mark.parametrize(
    ("altitude", "gauge", "mueller", "nfpa", "renouard"),
    [
        (154, 0.5, 2.18, 2.06, 2.31),
        (154, 1, 1.79, 1.68, 1.89),
        (154, 1.5, 1.57, 1.47, 1.66),
        (2335, 0.5, 2.26, 2.14, 2.40),
        (2335, 1, 1.83, 1.73, 1.94),
        (2335, 1.5, 1.60, 1.50, 1.69),
        (3399, 0.5, 2.30, 2.18, 2.44),
        (3399, 1, 1.85, 1.75, 1.96),
        (3399, 1.5, 1.62, 1.52, 1.71),
    ],
)
def test_the_peru_table_1(altitude, gauge, mueller, nfpa, renouard):
    allowed = squares(gauge, gases.atmosphere(altitude))
    assert least_bore(pipes.mueller_medium, 196.5, 60, 1.5, allowed) / 25.4 == approx(mueller, rel=0.007)
    assert least_bore(pipes.nfpa_54_medium, 137, 60, 1.2462 / 0.991, allowed) / 25.4 == approx(nfpa, rel=0.007)
    assert least_bore(pipes.renouard_medium, 162.5, 60, 1.6, allowed) / 25.4 == approx(renouard, rel=0.007)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (pipes.renouard_medium, (0.921, 0.660)),
        (pipes.spitzglass_medium, (1.04, 0.765)),
        (pipes.fritzsche_medium, (0.925, 0.666)),
    ],
)
def test_the_panama_table_3(formula, printed):
    found = [least_bore(formula, kw / 26.9, metres, 1.5, squares(1.2)) for kw, metres in ((960, 45.6), (360, 48))]
    assert [bore / 25.4 for bore in found] == approx(printed, rel=0.03)


@pytest.mark.parametrize(
    ("formula", "at_180_kw", "printed"),
    [
        (pipes.renouard_panama_low, 1.135, 0.976),
        (pipes.renouard_low, 1.199, None),
        (pipes.spitzglass_low, 1.225, 1.08),
        (pipes.pole_low, 1.239, 1.072),
    ],
)
def test_the_panama_low_pressure_results_fit_120_kw(formula, at_180_kw, printed):
    assert least_bore(formula, 180 / 26.9, 19.2, 1.5, 150) / 25.4 == approx(at_180_kw, abs=0.003)
    if printed:
        assert least_bore(formula, 120 / 26.9, 19.2, 1.5, 150) / 25.4 == approx(printed, rel=0.03)


@pytest.mark.parametrize("bore", [0.014, 0.05, 0.15])
@pytest.mark.parametrize(
    ("ours", "theirs", "within"),
    [
        (pipes.fritzsche_medium, compressible.Fritzsche, 0.001),
        (pipes.spitzglass_medium, compressible.Spitzglass_high, 0.01),
        # The short form of Mueller's equation fixes the viscosity.
        (pipes.mueller_medium, lambda **given: compressible.Muller(mu=1.04e-5, **given), 0.03),
    ],
)
def test_medium_pressure_agrees_with_fluids(ours, theirs, within, bore):
    flow = theirs(SG=1.5, Tavg=288.15, Ts=288.15, L=60, D=bore, P1=2.2e5, P2=2.08e5)
    assert least_bore(ours, flow * 3600, 60, 1.5, 2.2e5**2 - 2.08e5**2) == approx(bore * 1000, rel=within)


def test_low_pressure_agrees_with_fluids():
    flow = compressible.Spitzglass_low(SG=1.5, Tavg=288.15, Ts=288.15, L=20, D=0.025, P1=101475, P2=101325)
    assert pipes.spitzglass_low(flow, 0.025, 20, 1.5) == approx(150, rel=0.03)


def test_least_wall_by_hand():
    assert pipes.least_wall(30e5, 0.2191, 241e6, 0.5, 1) == approx(0.002727, abs=1e-6)
