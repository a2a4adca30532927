"""docs/calculations.md, against what the engine does."""

import math
import re
from functools import partial
from pathlib import Path

import pytest

from compliance.api import audit_installation, parse_installation
from compliance.engineering.calculation import calculate
from compliance.engineering.choices import DEFAULTS
from compliance.engineering.equations import EQUATIONS
from compliance.engineering.formulas import gases, pipes, tanks

PROJECT = Path(__file__).parents[2]
PAGE = (PROJECT / "docs" / "calculations.md").read_text(encoding="utf-8")
HOUR, DAY, INCH = 3600, 86400, 0.0254

# The Panama paper's table 2, then the spacing and the safety distance that NFPA 58 gives each container.
PANAMA_TANKS = [
    (0.80, 2.20, 1, (0, 3)),
    (0.95, 2.99, 1, (1, 3)),
    (1.04, 4.85, 1, (1, 7.6)),
    (1.18, 7.24, 1.5, (1, 7.6)),
]
# The catalogue of the notes: the surface in m2, then the relief flow in m3/min above ground and buried.
RELIEF_FLOWS = """
10.1 71.0 49.7    10.9 75.6 52.9    15.3 99.8 69.8     16.8 107.7 75.4    17.6 111.9 78.3    18.4 116.1 81.2
23.5 141.9 99.3   24.3 145.8 102.1  25.1 149.7 104.8   25.9 153.6 107.5   30.3 174.7 122.3
"""


def rows_under(heading, end):
    section = PAGE.partition(heading)[2].partition(end)[0]
    rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in section.splitlines() if line.startswith("| "))
    return {row[0].strip("`"): row[1:] for row in rows if row[0] not in ("Figure", "Field")}


def fixture(name, *changes):
    text = (PROJECT / "fixtures" / "published" / f"{name}.yaml").read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return parse_installation(text)


def solved(name, *changes):
    installation = fixture(name, *changes)
    return calculate(installation.description, installation.lists)


def least_bore(formula, flow, length, gas, allowed):
    low, high = 0.001, 1.0
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if formula(flow / HOUR, middle, length, gas) > allowed else (low, middle)
    return high


def a_tenth_of(bar, altitude):
    air = gases.atmosphere(altitude)
    return (bar * 1e5 + air) ** 2 - (0.9 * bar * 1e5 + air) ** 2


def relief_flow(surface, placement):
    site = fixture("oven", ("16.8 m2", f"{surface} m2"), ("aboveground", placement))
    findings = audit_installation(site, ["une-60250"], only=["tank"], remedies=False).audits[0].findings
    (flow,) = (each.required for each in findings if each.required and each.required.measure.json_unit == "m3/min")
    return flow.value * 60


def of_the_thesis():
    found = solved("millenium", ("altitude: 2060 m", "atmospheric_pressure: 1 bar"))
    bank, lines = found.containers["T1"].bank, found.pipes
    levels = [solved("millenium", ("min_fill: 50", f"min_fill: {level}")) for level in (20, 40, 50)]
    yield [found.demand.installed * found.gas.vapour_density * HOUR, bank.demand * HOUR]
    yield [lines[name].flow * HOUR for name in ("3-4", "9-12", "2-3", "1-2")]
    yield [each.containers["T1"].vaporization.rate * HOUR for each in levels]
    yield [bank.autonomy / DAY]
    yield [gases.vapour_pressure(temperature, 0.7) / 1e5 - 1.013 for temperature in (5, 10, 15, 20)]
    yield [gases.boiling_temperature(101325, 0.7)]
    yield [bank.safety_area]
    yield [lines["1-2"].velocity, lines["2-3"].velocity]
    yield [(lines["A1.L1"].pressure_drop + lines["A1.L2"].pressure_drop) / 100]
    for each in (found, solved("millenium")):
        yield [max(pipe.drop_share for pipe in each.pipes.values()) * 100]


def of_the_panama_paper():
    rates = [
        tanks.vaporization_by_surface(16, 0.336, math.pi * diameter * length, 22.5, -26, 396e3)
        for diameter, length, *_ in PANAMA_TANKS
    ]
    counts = [math.ceil(solved("panama-plant").containers["T1"].bank.demand / rate) for rate in rates]
    groups = [(count * diameter, count, *rest) for count, (diameter, *rest) in zip(counts, PANAMA_TANKS, strict=True)]
    yield [rate * HOUR for rate in rates]
    yield counts
    yield [tanks.ground_area(*group, gap, gap) for *group, gap, _ in groups]
    yield [tanks.ground_area(*group, *own) for *group, _, own in groups]
    for power, length in ((960, 45.6), (360, 48)):
        formulas = pipes.renouard_medium, pipes.spitzglass_medium, pipes.fritzsche_medium
        yield [least_bore(each, power / 26.9, length, 1.5, a_tenth_of(1.2, 0)) / INCH for each in formulas]
    formulas = pipes.renouard_low, pipes.spitzglass_low, pipes.pole_low
    yield [least_bore(each, 180 / 26.9, 19.2, 1.5, 150) / INCH for each in formulas]


def of_the_peru_paper():
    def inches(formula, flow, gas, altitude):
        return least_bore(formula, flow, 60, gas, a_tenth_of(1, altitude)) / INCH

    altitudes, cr = (154, 2335, 3399), 1.2462 / 0.991
    formulas = pipes.mueller_medium, pipes.renouard_medium, pipes.nfpa_54_medium
    yield [gases.atmosphere(altitude) / 1e5 for altitude in altitudes]
    for column in zip(formulas, (196.5, 162.5, 137), (1.5, 1.6, cr), strict=True):
        yield list(map(partial(inches, *column), altitudes))
    yield [inches(formula, 196.5, gas, 3399) for formula, gas in zip(formulas, (1.5, 1.5, cr), strict=True)]


def of_the_notes():
    bank = solved("oven").containers["T1"].bank
    yield [bank.demand * HOUR, bank.capacity * HOUR]
    yield [bank.autonomy / DAY]
    yield [least_bore(pipes.renouard_une_low, 5, length, 0.62, drop) * 1000 for length, drop in ((6, 50), (18, 190))]
    yield [relief_flow(16.8, placement) for placement in ("aboveground", "underground")]


@pytest.mark.parametrize(
    ("heading", "figures"),
    [
        ("The thesis", of_the_thesis),
        ("The Panama paper", of_the_panama_paper),
        ("The Peru paper", of_the_peru_paper),
        ("The notes", of_the_notes),
    ],
)
def test_our_figures_are_those_that_the_page_prints(heading, figures):
    rows = rows_under(f"### {heading}", "###")
    for (name, (_, ours, difference)), values in zip(rows.items(), figures(), strict=True):
        printed = [
            f"{value:.{len(each.partition('.')[2])}f}" for each, value in zip(ours.split(", "), values, strict=True)
        ]
        assert ours.replace("−", "-").split(", ") == printed, name
        assert difference


def test_the_relief_flows_of_the_notes():
    rows = list(zip(*[map(float, RELIEF_FLOWS.split())] * 3, strict=True))
    assert len(rows) == 11
    for surface, *printed in rows:
        found = [relief_flow(surface, placement) for placement in ("aboveground", "underground")]
        assert found == pytest.approx(printed, abs=0.1)


def test_every_default_is_on_the_page():
    def value(typed):
        if number := re.fullmatch(r"([-0-9.]+) ?(.*)", typed):
            return pytest.approx(float(number[1]) / (100 if number[2] == "%" else 1), abs=5e-4)
        return typed.strip("`")

    assert {name: value(row[0]) for name, row in rows_under("## Defaults", "Others").items()} == DEFAULTS


def test_every_formula_is_on_the_page():
    for (method, tier), equation in EQUATIONS.items():
        assert f"| `{method}` | {tier} | {equation.text} | {', '.join(equation[1:5])} |" in PAGE
