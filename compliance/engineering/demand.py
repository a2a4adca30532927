"""What each appliance burns, and what a group of them draws at once."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from compliance.engineering.choices import Choices
from compliance.engineering.conditions import Properties
from compliance.engineering.formulas import simultaneity
from compliance.engineering.spans import across, larger, over, packed, plus, smaller, times
from compliance.installation.entries import Entry
from compliance.installation.facts import need
from compliance.installation.references import Fault
from compliance.language import Text
from compliance.quantities.measures import FLOW, MASS_FLOW, POWER
from compliance.quantities.uncertain import Number, Range, bounds

LOADS_DISAGREE = Text(
    "The power, flow and consumption of this appliance do not agree for this gas. The greatest is used. Keep one.",
    "La potencia, el caudal y el consumo de este aparato no concuerdan con este gas. Se usa el mayor. Deje solo uno.",
)
_SEVERAL = "\0several"
_NAMEPLATE = 1.15  # a plate may give its power on the net heating value


class Load(NamedTuple):
    """A group of appliances. Flows are in m3/s."""

    installed: Number = 0.0
    largest: Number = 0.0  # of one appliance
    two_largest: Number = 0.0  # together
    smallest: Number = math.inf
    daily: Number = 0.0  # the mean flow over a day
    design: Number = 0.0  # with simultaneity
    # Groups that span dwellings are combined dwelling by dwelling, so they keep count.
    dwelling: str | None = None
    dwellings: float = 0.0
    in_dwellings: Number = 0.0  # the sum of their design flows
    elsewhere: Number = 0.0  # installed outside any dwelling
    at_floor: bool = False  # the method gave less than one part of the group draws


NO_LOAD = Load()


def appliance_flow(appliance: Entry, gas: Properties, warnings: list[Fault]) -> Number:
    """Of one such appliance. Where its ratings disagree, the greatest."""
    record = appliance.record
    power: Number | None = record.power
    if record.useful_power is record.flow is None and (power is None) != (record.consumption is None):
        return over(record.consumption, gas.vapour_density) if power is None else over(power, gas.heat_per_volume)
    if record.useful_power is not None and (record.efficiency or power is None):
        efficiency = record.efficiency or Range(0.0, 1.15, (need(appliance, "efficiency"),))
        power = larger(over(record.useful_power, efficiency), record.power or 0.0)
    ratings = ((power, POWER), (record.consumption, MASS_FLOW), (record.flow, FLOW))
    flows = [gas.flow_of(value, measure) for value, measure in ratings if value is not None]
    if len(flows) < 2:
        return flows[0] if flows else Range(0.0, math.inf, (need(appliance, "power"),))
    if max(bounds(flow)[0] for flow in flows) > _NAMEPLATE * min(bounds(flow)[1] for flow in flows):
        warnings.append((appliance.keys, LOADS_DISAGREE))
    return larger(larger(flows[0], flows[1]), flows[-1])


class Simultaneity:
    """Adds loads up by the chosen method. A group never draws less than any part of it."""

    def __init__(self, choices: Choices, appliances: Sequence[Entry]) -> None:
        self.method: float | str = choices["diversity"]
        self._by_dwelling = self.method in ("two-factor", "dwellings", "heated-dwellings")
        if self.method == "two-factor":
            self._factors: tuple[float, float] = choices["appliance_factor"], choices["dwelling_factor"]
        # A factor on a file's only appliance can only mean that it stands for many.
        self._lumped = len(appliances) == 1 and appliances[0].record.count == 1 and isinstance(self.method, float)

    def of_appliance(self, appliance: Entry, flow: Number) -> Load:
        count, hours = appliance.record.count, appliance.record.hours_per_day
        installed, two = (flow, flow) if count == 1 else (times(flow, float(count)), times(flow, 2.0))
        share = Range(0.0, 1.0, (need(appliance, "hours_per_day"),)) if hours is None else hours / 24
        return self._group(installed, flow, two, flow, times(installed, share), appliance.dwelling, 0.0)

    def of_all(self, loads: Sequence[Load]) -> Load:
        loads = [load for load in loads if load is not NO_LOAD]
        if len(loads) < 2:
            return loads[0] if loads else NO_LOAD
        if self._by_dwelling:
            by_dwelling: dict[str | None, list[Load]] = {}
            for load in loads:
                by_dwelling.setdefault(load.dwelling, []).append(load)
            if len(by_dwelling) > 1 or _SEVERAL in by_dwelling:
                several = by_dwelling.pop(_SEVERAL, [])
                return self._estate([*several, *map(self._pooled, by_dwelling.values())])
        return self._pooled(loads)

    def _pooled(self, loads: Sequence[Load]) -> Load:
        installed, largest, two_largest, smallest, daily, floor, dwelling = loads[0][:7]
        for load in loads[1:]:
            installed, daily = plus(installed, load.installed), plus(daily, load.daily)
            two_largest = larger(larger(two_largest, load.two_largest), plus(largest, load.largest))
            largest, floor = larger(largest, load.largest), larger(floor, load.design)
            smallest = smaller(smallest, load.smallest)
        return self._group(installed, largest, two_largest, smallest, daily, dwelling, floor)

    def _group(
        self,
        installed: Number,
        largest: Number,
        two_largest: Number,
        smallest: Number,
        daily: Number,
        dwelling: str | None,
        floor: Number,
    ) -> Load:
        """Appliances of one dwelling, or of none."""
        if isinstance(self.method, float):
            design = times(installed, self.method)
        elif self.method == "two-factor":
            design = times(installed, self._factors[0])
        elif self.method == "premises":
            design = across(simultaneity.premises_load, "+", installed)
        else:
            design = across(simultaneity.dwelling_load, "++", installed, two_largest)
        drawn = design if self._lumped else larger(larger(largest, floor), design)
        count, inside, outside = (1.0, drawn, 0.0) if dwelling else (0.0, 0.0, installed)
        at_floor = drawn is not design
        return packed(
            Load, (installed, largest, two_largest, smallest, daily, drawn, dwelling, count, inside, outside, at_floor)
        )

    def _estate(self, loads: list[Load]) -> Load:
        """Several dwellings, and whatever lies outside them."""
        count = sum(load.dwellings for load in loads)
        in_dwellings, elsewhere, floor = loads[0].in_dwellings, loads[0].elsewhere, loads[0].design
        for load in loads[1:]:
            in_dwellings, elsewhere = plus(in_dwellings, load.in_dwellings), plus(elsewhere, load.elsewhere)
            floor = larger(floor, load.design)
        design = across(partial(self._estate_flow, count), "++", in_dwellings, elsewhere)
        drawn = larger(floor, design)
        return self._pooled(loads)._replace(
            design=drawn,
            dwelling=_SEVERAL,
            dwellings=count,
            in_dwellings=in_dwellings,
            elsewhere=elsewhere,
            at_floor=drawn is not design,
        )

    def _estate_flow(self, count: float, in_dwellings: float, elsewhere: float) -> float:
        if self.method == "two-factor":
            return in_dwellings * (self._factors[1] if count > 1 else 1.0) + elsewhere
        factor = simultaneity.dwellings_factor(count, heated=self.method == "heated-dwellings")
        return in_dwellings * factor + simultaneity.premises_load(elsewhere)
