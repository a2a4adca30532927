"""What one tank vaporizes by itself, at its reserve level on the coldest day."""

import math
from collections.abc import Callable
from typing import NamedTuple

from compliance.engineering.choices import Choices
from compliance.engineering.conditions import Properties
from compliance.engineering.formulas import tanks
from compliance.engineering.spans import across, times, up_to
from compliance.installation.entries import Entry
from compliance.installation.facts import need, read
from compliance.quantities.logic import at_least
from compliance.quantities.uncertain import JUDGEMENT, Number, Range, one_of

_HEAT_TRANSFER = {False: 11.63, True: 8.72}  # W/m²K, by whether the tank is buried. The lecture notes
_LEANEST_MIX = 0.7  # the table of the dimensions method knows nothing of the gas; the thesis uses it down to this


class Vaporization(NamedTuple):
    rate: Number  # kg/s
    method: str
    inputs: tuple[Number, ...]  # of the method's formula, in its order


def natural_vaporization(
    tank: Entry, choices: Choices, gas: Properties, boiling: Callable[[Entry], Number]
) -> Vaporization:
    """By dimensions where that is chosen and holds: a horizontal tank above ground, rich in propane."""
    record, level = tank.record, choices["min_fill"]
    lying = record.orientation in (None, "horizontal")
    outside = outside_temperature(tank, choices)
    suits = lying and _buried(tank) == [False] and at_least(gas.propane, _LEANEST_MIX) is True
    inputs: tuple[Number, ...]
    if choices["vaporization_method"] == "dimensions" and suits:
        factors = (
            _looked_up(tanks.LEVEL_FACTORS, "min_fill", choices),
            _looked_up(tanks.TEMPERATURE_FACTORS, "temperature", choices),
        )
        inputs = (read(tank, "diameter"), read(tank, "length"), *factors)
        return Vaporization(across(tanks.vaporization_by_dimensions, "++++", *inputs), "dimensions", inputs)

    transfer = _by_placement(tank, lambda buried: choices.get("heat_transfer", _HEAT_TRANSFER[buried]))
    # An upright tank or a sphere wets at least the share that it holds, up to half full.
    wetted = choices.stated.wetted_fraction or (
        tanks.interpolate(tanks.WETTED_FRACTIONS, level) if lying else min(level, 0.5)
    )
    inputs = (transfer, wetted, surface_of(tank), outside, boiling(tank), gas.latent_heat)
    rate = across(tanks.vaporization_by_surface, "++++--", *inputs)
    return Vaporization(rate if gas.liquefied else Range(0.0, math.inf, (JUDGEMENT,)), "wetted-surface", inputs)


def surface_of(tank: Entry) -> Number:
    """As stated, else π D L, which is exact for hemispherical heads and low for any others."""
    record = tank.record
    if record.surface is not None:
        return float(record.surface)
    length = {"vertical": record.height or record.length, "sphere": record.diameter}.get(
        record.orientation, record.length
    )
    return times(math.pi * record.diameter, length) if record.diameter and length else read(tank, "surface")


def span_of(tank: Entry) -> Number:
    """Its length in plan."""
    length: Number = read(tank, "length" if tank.record.orientation in (None, "horizontal") else "diameter")
    return length


def outside_temperature(tank: Entry, choices: Choices) -> Number:
    return _by_placement(tank, lambda buried: choices["ground_temperature" if buried else "temperature"])


def _buried(tank: Entry) -> list[bool]:
    placement = tank.record.placement
    return [placement in ("underground", "mounded")] if placement else [False, True]


def _by_placement(tank: Entry, value: Callable[[bool], float]) -> Number:
    found: Number = one_of([value(buried) for buried in _buried(tank)], (need(tank, "placement"),))
    return found


def _looked_up(table: tanks.Table, key: str, choices: Choices) -> Number:
    """Below the table, all that is known is that the factor is no greater than its first."""
    factor = tanks.interpolate(table, choices[key])
    return factor if at_least(choices[key], table[0][0]) else up_to(factor, (choices.need("vaporization_method"),))
