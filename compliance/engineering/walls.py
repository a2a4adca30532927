"""The wall that a pipe needs for its pressure."""

import math
from operator import attrgetter

from compliance.engineering.bores import outer_diameter
from compliance.engineering.choices import Choices
from compliance.engineering.formulas.pipes import LOCATION_FACTORS
from compliance.installation.design import Design
from compliance.installation.entries import Entry
from compliance.installation.facts import need
from compliance.language import Text
from compliance.quantities.uncertain import Number, Range

# Model-recalled strengths of the weakest usual grade of each: annealed copper, grade A steel and PE 80.
_STRESSES = {"copper": 60e6, "steel": 205e6, "stainless": 170e6, "polyethylene": 8e6}
_FAMILIES = {
    "copper": Text("copper", "cobre"),
    "steel": Text("steel", "acero"),
    "stainless": Text("stainless steel", "acero inoxidable"),
    "polyethylene": Text("polyethylene", "polietileno"),
}
_STRESS = need(Entry("", Design.model_construct(), ("design",), "design"), "allowable_stress")


def allowable_stresses(pipes: list[Entry], choices: Choices) -> dict[str | None, float]:
    """By material, for those that have one."""
    stresses = {}
    for material in dict.fromkeys(map(attrgetter("record.material"), pipes)):
        family = (material or "").partition("-")[0]
        if usual := _STRESSES.get(family, choices.stated.allowable_stress):
            stresses[material] = choices.get("allowable_stress", usual, case=_FAMILIES.get(family))
    return stresses


def wall_inputs(pipe: Entry, pressure: Number, stress: float | None, weld_factor: float) -> tuple[Number, ...]:
    """Those of `least_wall`."""
    missing = Range(0.0, math.inf, (_STRESS if pipe.record.material else need(pipe, "material"),))
    anywhere = Range(LOCATION_FACTORS[4], LOCATION_FACTORS[1], (need(pipe, "location_category"),))
    location = LOCATION_FACTORS.get(pipe.record.location_category, anywhere)
    return pressure, outer_diameter(pipe), stress or missing, location, weld_factor
