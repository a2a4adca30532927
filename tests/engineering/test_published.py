"""The published installations, against the figures that their publications print."""

from pathlib import Path

import pytest
from pytest import approx

from compliance.api import audit_installation, load_installation
from compliance.engineering.calculation import calculate
from compliance.installation.loading import parse_installation
from compliance.language import Locale
from compliance.quantities.measures import PRESSURE
from compliance.quantities.reading import read_quantity

PUBLISHED = Path(__file__).parents[2] / "fixtures" / "published"
DAY = 86400

# The thesis's tables 11 and 12: flow in m3/h, absolute pressure at the end in bar, velocity in m/s.
MILLENIUM = """
1-2 20.06 1.65 10.80   2-3 10.03 1.63 11.32   3-4 1.99 1.63 3.61     3-5 1.99 1.63 3.61     3-6 7.52 1.62 8.54
6-7 1.99 1.62 3.63     6-8 1.99 1.62 3.63     6-9 5.01 1.62 5.71     9-10 1.99 1.62 3.64    9-11 1.99 1.62 3.64
9-12 2.51 1.62 2.86    12-13 1.99 1.62 3.64   12-14 1.99 1.62 3.64   2-15 10.03 1.62 5.49   15-16 1.99 1.62 3.63
15-17 1.99 1.62 3.63   15-18 7.52 1.62 5.73   18-19 1.99 1.62 3.64   18-20 1.99 1.62 3.64   18-21 5.01 1.62 3.82
21-22 1.99 1.62 3.65   21-23 1.99 1.62 3.65   21-24 2.51 1.62 1.91   24-25 1.99 1.62 2.27   24-26 1.99 1.62 2.27
"""
# Capacities for undiluted propane from the International Fuel Gas Code (2018), tables 402.4(25) onwards:
# material, size, length in feet, inlet pressure, drop, thousands of Btu/h.
CAPACITIES = [
    ("steel-40", "1/2", 10, "10 psig", "1 psi", 3320),
    ("steel-40", "1 1/4", 20, "10 psig", "1 psi", 18500),
    ("steel-40", "2 1/2", 40, "10 psig", "1 psi", 58400),
    ("steel-40", "1/2", 80, "10 psig", "1 psi", 1080),
    ("steel-40", "1 1/4", 10, "10 psig", "3 psi", 47600),
    ("steel-40", "2 1/2", 30, "10 psig", "3 psi", 121000),
    ("steel-40", "1/2", 10, "2 psig", "1 psi", 2680),
    ("steel-40", "1 1/4", 40, "2 psig", "1 psi", 10200),
    ("steel-40", "2 1/2", 80, "2 psig", "1 psi", 32300),
    ("steel-40", "1/2", 20, "11 inWC", "0.5 inWC", 200),
    ("steel-40", "1 1/4", 30, "11 inWC", "0.5 inWC", 1300),
    ("steel-40", "2 1/2", 40, "11 inWC", "0.5 inWC", 5110),
    ("steel-40", "1/2", 60, "11 inWC", "0.5 inWC", 110),
    ("copper-k", "1/2", 10, "10 psig", "1 psi", 2150),
    ("copper-k", "1", 20, "10 psig", "1 psi", 7830),
    ("copper-k", "2", 40, "10 psig", "1 psi", 31800),
    ("copper-k", "1 1/4", 20, "11 inWC", "0.5 inWC", 1230),
    ("copper-k", "5/8", 10, "2 psig", "1 psi", 3030),
    ("copper-k", "1 1/4", 20, "2 psig", "1 psi", 11400),
    ("polyethylene", "1/2", 10, "11 inWC", "0.5 inWC", 340),
    ("polyethylene", "1 1/2", 30, "11 inWC", "0.5 inWC", 1770),
    ("polyethylene", "1/2", 10, "2 psig", "1 psi", 3130),
    ("polyethylene", "1 1/2", 30, "2 psig", "1 psi", 16300),
]


def published(name, changes=None):
    text = (PUBLISHED / f"{name}.yaml").read_text(encoding="utf-8")
    for old, new in (changes or {}).items():
        assert old in text
        text = text.replace(old, new)
    installation = parse_installation(text)
    assert not installation.warnings
    return calculate(installation.description, installation.lists)


@pytest.fixture(scope="module")
def thesis():
    return published("millenium", {"altitude: 2060 m": "atmospheric_pressure: 1 bar"})


def worst_share(calculation):
    return max(pipe.drop_share for pipe in calculation.pipes.values())


def test_every_pipe_of_the_thesis(thesis):
    rows = list(zip(*[iter(MILLENIUM.split())] * 4, strict=True))
    assert len(rows) == 25
    for name, flow, pressure, velocity in rows:
        pipe = thesis.pipes[name]
        assert pipe.flow * 3600 == approx(float(flow), abs=0.007)
        assert pipe.end_pressure / 1e5 + 1 == approx(float(pressure), abs=0.01)
        assert pipe.velocity == approx(float(velocity), abs=0.02)
        assert pipe.in_range is True
    assert thesis.pipes["1-2"].pressure_drop == approx(3650, abs=6)


def test_a_flat_of_the_thesis(thesis):
    line = [thesis.pipes["B8.L1"], thesis.pipes["B8.L2"]]
    assert sum(pipe.equivalent_length for pipe in line) == approx(14.67, abs=0.005)
    assert sum(pipe.pressure_drop for pipe in line) == approx(99.7, abs=0.1)
    assert line[1].velocity == approx(1.73, abs=0.005)
    meter, regulator = thesis.meters["B8.M"].load, thesis.regulators["B8.R2"].load
    assert (meter.smallest * 3600, meter.installed * 3600) == approx((0.359, 2.49), abs=0.003)
    assert regulator.installed * thesis.gas.heat_per_volume / 1.163 == approx(61206, rel=1e-4)  # kcal/h


def test_the_demand_of_the_thesis(thesis):
    bank = thesis.containers["T1"].bank
    assert thesis.demand.installed * thesis.gas.vapour_density * 3600 == approx(82.24, abs=0.005)
    assert thesis.regulators["R1"].load.installed * thesis.gas.heat_per_volume / 1.163 == approx(979299, rel=1e-4)
    assert (bank.demand * 3600, bank.capacity * 3600) == approx((41.45, 44.39), abs=0.005)
    assert bank.safety_area == approx(68, abs=0.1)


def test_altitude_takes_the_drop_further_past_10_percent(thesis):
    loja = published("millenium")
    assert (worst_share(thesis), worst_share(loja)) == approx((0.1004, 0.1155), abs=5e-5)
    assert loja.worst_path()[:2] == ("1-2", "2-15")


def test_the_thesis_first_stage_at_its_own_setting():
    found = published(
        "millenium",
        {"outlet: 0.69 bar  ": "droop: 20 %\n    outlet: 1.82 bar  ", "15 °C": "5 °C", "2060 m": "0 m"},
    )
    assert found.pipes["1-2"].start_pressure == approx(1.456e5)
    assert found.regulators["R1"].required_inlet == approx(3.2e5)
    assert found.regulators["R1"].inlet_pressure == approx(3.2e5, rel=0.01)


def test_panama():
    found = published("panama-plant")
    bank = found.containers["T2"].bank
    assert found.containers["T2"].vaporization.rate * 3600 == approx(37.54, rel=1e-3)
    assert bank.capacity * found.gas.heat_per_mass == approx(2 * 521.6e3, rel=1e-3)
    assert (bank.service_area, bank.safety_area) == approx((34.8, 366.5), abs=0.05)
    assert found.pipes["P3"].pressure_drop > 150


def test_peru():
    found = published("peru-plant", {"size: 2 in": "inner_diameter: 1.85 in"})
    assert found.pipes["P1"].flow * 3600 == approx(196.5, abs=0.05)
    assert found.pipes["P1"].drop_share == approx(0.10, abs=0.003)


def test_the_oven():
    bank = published("oven").containers["T1"].bank
    assert (bank.demand * 3600, bank.capacity * 3600) == approx((3.975, 12.47), abs=0.005)
    assert bank.autonomy / DAY == approx(31.33, abs=0.005)
    pipes = published(
        "oven-natural-gas", {"size: 26/28, max_drop: 0.5": "inner_diameter: 22.8 mm, max_drop: 0.5"}
    ).pipes
    assert (pipes["A-B"].flow * 3600, pipes["A-B"].pressure_drop) == approx((5, 50), rel=0.01)


@pytest.mark.parametrize(
    ("power", "hours", "smaller", "chosen"),
    [
        (55, 10, (4000, 15.3), (4440, 16.8)),
        (150, 4, (4440, 16.8), (4660, 17.6)),
        (70, 24, (10000, 29.9), (13000, 38.1)),
        (175, 16, (19000, 54.4), (22000, 62.6)),
    ],
)
def test_the_tank_for_each_case_of_the_notes(installation, power, hours, smaller, chosen):
    def suffices(volume, surface):
        site = installation(
            gas={"name": "propane", "liquid_density": "510 kg/m3"},
            tanks=[{"id": "T", "volume": f"{volume} L", "surface": f"{surface} m2", "placement": "aboveground"}],
            appliances=[{"power": f"{power} kW", "hours_per_day": hours}],
            design={"min_fill": "30 %"},
        )
        bank = calculate(site.description, site.lists).containers["T"].bank
        return bank.capacity >= bank.demand and bank.autonomy >= 30 * DAY

    assert suffices(*chosen)
    assert not suffices(*smaller)


@pytest.mark.parametrize(("material", "size", "feet", "inlet", "drop", "capacity"), CAPACITIES)
def test_the_fuel_gas_code_capacities(installation, material, size, feet, inlet, drop, capacity):
    def drop_at(load):
        site = installation(
            atmospheric_pressure="14.7 psia",
            gas={"name": "propane", "heating_value": "2488 Btu/ft3"},
            regulators=[{"id": "R", "outlet": inlet}],
            pipes=[("R>load", {"material": material, "size": f"{size} in", "equivalent_length": f"{feet} ft"})],
            appliances=[{"id": "load", "power": f"{load:.1f} kBtu/h"}],
            design={"pipe_method": "nfpa-54"},
        )
        return calculate(site.description, site.lists).pipes["R-load"].pressure_drop

    assert drop_at(capacity * 0.985) < read_quantity(drop, PRESSURE, "us") < drop_at(capacity * 1.015)


def test_the_millenium_audit_shows_the_drop_at_altitude():
    result = audit_installation(load_installation(PUBLISHED / "millenium.yaml"), ["design-practice"])
    drops = [finding for finding in result.audits[0].findings if finding.clause.id == "medium-pressure-drop"]
    worst = max(drops, key=lambda finding: finding.actual.value)
    assert (len(drops), worst.status, worst.actual.say(Locale())) == (25, "fail", "11.55 %")
