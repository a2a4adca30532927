import csv
import io
import re
from xml.etree import ElementTree

import pytest
from pytest import approx

# The Peru paper sizes by the drop alone.
NO_VELOCITY_LIMIT = {"  length_factor": "  max_velocity: 100 m/s\n  length_factor"}


@pytest.fixture
def compared(cli):
    def run(*arguments):
        text = cli("compare", *arguments, "--format", "csv").stdout.lstrip("\ufeff")
        return {row["case"]: row for row in csv.DictReader(io.StringIO(text))}

    return run


def inches(row):
    return float(row["calculated_bore_mm"]) / 25.4


def test_the_mueller_column_of_the_peru_paper(compared, published):
    cases = compared(published("peru-plant", NO_VELOCITY_LIMIT))
    found = [inches(cases[name]) for name in ("0.5 bar", "1 bar", "1.5 bar", "154 m", "2335 m", "3399 m")]
    assert found == approx([2.30, 1.85, 1.62, 1.79, 1.83, 1.85], rel=0.007)
    assert cases["as in the file"]["size"] == "2 in"


def test_low_pressure_all_the_way_takes_more_than_twice_the_bore(compared, published):
    cases = compared(published("peru-plant", NO_VELOCITY_LIMIT))
    # Pole: D^5 = (196.5 / (0.00304 × 2.16))² × 1.5 × 61.2 / 1.5
    assert float(cases["beside the first"]["calculated_bore_mm"]) == approx(140.5, abs=0.2)
    assert inches(cases["at each appliance"]) == approx(1.86, abs=0.01)


def test_the_methods_of_the_panama_paper(compared, published):
    alone = {"from: tee, to: R3": "from: R1, to: R3", "to: tee, length: 38": "to: R2, length: 38", "600 kW": "960 kW"}
    cases = compared(published("panama-plant", alone | {"  - {id: P5": "#"} | NO_VELOCITY_LIMIT))
    found = [inches(cases[name]) for name in ("Renouard", "Spitzglass", "Fritzsche")]
    assert found == approx([0.921, 1.04, 0.925], rel=0.03)


def test_cases_and_prices_of_ones_own(compared, published, written):
    prices = written("p.csv", "item,price\npipe,10\n")
    cases = compared(published("peru-plant"), "--pressure", "10 psig", "--altitude", "2850 m", "--prices", prices)
    assert [name for name, row in cases.items() if row["factor"] in ("pressure", "altitude")] == [
        "0.6895 bar",
        "2850 m",
    ]
    assert {row["pipework_cost"] for row in cases.values()} == {"510.00"}


def test_a_case_that_breaks_another_rule_says_so(compared, published):
    cases = compared(published("panama-plant", {"steel-40": "copper-l"}))
    assert (cases["1 bar"]["unsettled_rules"], cases["1.5 bar"]["unsettled_rules"]) == ("", "copper-l-pressure")


def test_a_case_that_no_size_carries_has_no_size(compared, published):
    low = compared(published("peru-plant", {"steel-40": "copper-k"}))["beside the first"]
    assert low["size"] == "" and "tier-budget" in low["unsettled_rules"]


def test_the_chart_in_spanish(cli, published):
    page = cli("compare", published("peru-plant", {"id: P1": "id: <P&1>"}), "--format", "html", "--lang", "es").stdout
    chart = ElementTree.fromstring(re.search("<svg xmlns.*</svg>", page)[0])
    assert {"Diámetro interior calculado del tramo <P&1>", "0,5 bar", "junto al primero"} <= set(chart.itertext())


@pytest.mark.parametrize(
    ("name", "changes", "arguments", "complaint"),
    [
        ("oven", {}, [], "No pipe can be sized"),
        ("oven-natural-gas", {"length: 15 m, ": ""}, [], "pipes[C-D].length: Sizing the pipes needs length"),
        ("peru-plant", {}, ["--pressure", "1"], "--pressure: “1” has no unit"),
    ],
)
def test_nothing_to_compare(cli, published, name, changes, arguments, complaint):
    done = cli("compare", published(name, changes), *arguments)
    assert done.exit_code == 2 and complaint in done.stderr
