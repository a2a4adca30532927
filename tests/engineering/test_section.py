import math
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from compliance.engineering import working
from compliance.engineering.calculation import calculate
from compliance.engineering.methods import FRICTION
from compliance.installation.loading import load_installation
from compliance.language import Locale
from compliance.quantities.units import UNITS
from compliance.report.calculations.blocks import Figure
from compliance.report.calculations.section import calculation_section

PUBLISHED = Path(__file__).parents[2] / "fixtures" / "published"
TUBE = {"length": "10 m", "material": "copper-l", "size": "3/4 in", "location_category": 2}


def solved(site):
    return calculate(site.description, site.lists)


def figures(section):
    return [ElementTree.fromstring(block.svg) for block in section.blocks if isinstance(block, Figure)]


def sides(step):
    """Both sides of the printed formula, worked from the printed terms as a reader would."""
    values = {term.symbol: UNITS[term.unit].from_si(term.value) for term in (*step.inputs, step.result)}
    symbols = "|".join(map(re.escape, sorted(["exp", "max", *values], key=len, reverse=True)))
    text = re.sub(symbols, lambda found: f"({values[found[0]]})" if found[0] in values else found[0], step.formula)
    text = text.translate({ord("·"): "*", ord("−"): "-", ord("^"): "**", ord("²"): "**2", ord(";"): ","})
    return [eval(side, {"exp": math.exp}) for side in text.split(" = ")]


@pytest.mark.parametrize(("method", "tier"), list(FRICTION))
def test_each_pipe_formula_checks_by_hand(installation, method, tier):
    site = installation(
        altitude="650 m",
        gas="propane",
        regulators=[{"id": "R", "outlet": "37 mbar" if tier == "low" else "1 bar"}],
        pipes=[("R>oven", TUBE)],
        appliances=[{"id": "oven", "power": "60 kW"}],
        design={"pipe_method": method},
    )
    found = solved(site)
    steps = [*working.pipe_steps(found, "R-oven"), working.wall_step(found, "R-oven")]
    assert len(steps) == 3
    for step in steps:
        left, right = sides(step)
        assert left == pytest.approx(right, rel=1e-6), step.formula


@pytest.mark.parametrize("diversity", [1.0, 0.01, "two-factor", "dwellings", "heated-dwellings", "premises"])
@pytest.mark.parametrize("name", ["millenium", "panama-plant"])
def test_demand_and_storage_check_by_hand(name, diversity):
    site = load_installation(PUBLISHED / f"{name}.yaml")
    design = site.description.design.model_copy(update={"diversity": diversity, "daily_use": 0.01})
    found = calculate(site.description.model_copy(update={"design": design}), site.lists)
    steps = [*working.demand_steps(found), *working.storage_steps(found)]
    assert len(steps) >= 9
    for step in steps:
        left, right = sides(step)
        assert left == pytest.approx(right, rel=1e-6), step.formula


def test_the_section_in_spanish():
    section = calculation_section(solved(load_installation(PUBLISHED / "millenium.yaml")), Locale("es"))
    assert "11,55 %" in section.summary
    assert len(figures(section)) == 2
    pipes = next(block for block in section.blocks if block.title == "Tuberías")
    assert pipes.rows[0][:6] == ("1-2", "3/4 in", "Renouard", "20,06", "19,94", "12,77")
    assert 0 in pipes.marked


def test_a_name_stays_text(installation):
    name = "<script>&"
    site = installation(
        gas="propane", regulators=[{"id": name, "outlet": "1 bar"}], pipes=[(f"{name[:7]}>b", TUBE | {"from": name})]
    )
    section = calculation_section(solved(site), Locale())
    assert figures(section)
    assert not any("<script" in block.svg for block in section.blocks if isinstance(block, Figure))


@pytest.mark.parametrize("start", ["n{}", "n0"])
def test_a_large_network_is_folded(installation, start):
    pipes = [(f"{start.format(index)}>n{index + 1}", TUBE | {"length": "1 cm"}) for index in range(1500)]
    site = installation(
        gas="propane",
        regulators=[{"id": "n0", "outlet": "1 bar"}],
        pipes=pipes,
        appliances=[{"id": "n1500", "power": "9 kW"}],
    )
    diagram, plot = figures(calculation_section(solved(site), Locale()))
    assert len(diagram) < 100 and len(plot) < 100
    assert "n1500" in "".join(diagram.itertext())


def test_nothing_to_calculate(installation):
    assert calculation_section(solved(installation(tanks=[{"id": "T1"}])), Locale()) is None
