"""What the tanks and cylinders can supply: pressure, vaporization and autonomy."""

import math
from typing import NamedTuple

from compliance.engineering.choices import Choices
from compliance.engineering.conditions import Properties
from compliance.engineering.demand import Load
from compliance.engineering.formulas import gases, tanks
from compliance.engineering.spans import across, between, larger, less, over, plus, times, total
from compliance.engineering.topology import Topology
from compliance.engineering.vaporization import Vaporization, natural_vaporization, outside_temperature, span_of
from compliance.installation.entries import Entry
from compliance.installation.facts import need, read
from compliance.quantities.logic import at_least
from compliance.quantities.uncertain import JUDGEMENT, Number, Range, Unknown, bounds, needs_of

# With no data on the regulator, the liquid must keep the pressure of propane at the lecture notes' −18.5 °C.
_USUAL_BOILING = -18.5
_USUAL_PRESSURE = gases.vapour_pressure(_USUAL_BOILING, 1.0)


class Bank(NamedTuple):
    """Containers that feed one line."""

    containers: tuple[str, ...]
    flow: Number  # m3/s, with simultaneity
    demand: Number  # the same in kg/s
    daily_use: Number  # kg/s, as a mean over the day
    natural_vaporization: Number
    vaporizer: Number | None  # the capacity of the site's vaporizers
    stock: Number  # kg between one delivery and the next
    autonomy: Number | None  # None where nothing is burnt
    required_pressure: Number  # gauge, at the regulators' inlet
    area_inputs: tuple[Number, ...]  # those of `ground_area`; none without tanks

    @property
    def safety_area(self) -> Number | None:
        return across(tanks.ground_area, "+++++", *self.area_inputs) if self.area_inputs else None

    @property
    def service_area(self) -> Number | None:
        """With only the gap between tanks kept clear round them."""
        inputs = self.area_inputs
        return across(tanks.ground_area, "+++++", *inputs[:4], inputs[3]) if inputs else None

    @property
    def capacity(self) -> Number:
        return larger(self.natural_vaporization, 0.0 if self.vaporizer is None else self.vaporizer)


class ContainerResult(NamedTuple):
    bank: Bank
    pressure: Number  # gauge, at the design temperature
    temperature: Number | None  # None where the file states the pressure
    stock: Number
    stock_inputs: tuple[Number, ...]
    vaporization: Vaporization | None  # cylinders have no published method


def banks_of(network: Topology) -> list[list[Entry]]:
    """All the containers feed one line, unless the file draws a pipe from or to each."""
    joined = {name: [entry] for name, entry in network.containers.items()}
    linked = [
        (link.root, network.feed[link.end].root if link.end in network.feed else link.end) for link in network.closing
    ]
    if any(name not in network.leaving for name in joined):
        return [list(network.containers.values())]
    for first, second in linked:
        if first in joined and second in joined and joined[first] is not joined[second]:
            bank = joined[first] + joined[second]
            joined |= {entry.id: bank for entry in bank}
    return list({id(bank): bank for bank in joined.values()}.values())


def required_inlet(regulator: Entry) -> Number:
    """The least inlet pressure at which it gives its rated flow."""
    record = regulator.record
    if record.inlet_margin is not None:
        return larger(plus(read(regulator, "outlet"), record.inlet_margin), record.min_inlet or 0.0)
    if record.min_inlet is not None:
        return float(max(record.min_inlet, record.outlet or 0.0))
    return Range(record.outlet or 0.0, math.inf, (need(regulator, "min_inlet"),))


class Storage:
    def __init__(
        self, lists: dict[str, list[Entry]], choices: Choices, gas: Properties, air: Number, stated: float | None
    ) -> None:
        """`stated` is the tank pressure, where the file gives it."""
        self._choices, self._gas, self._air, self._stated = choices, gas, air, stated
        self._tanks = {entry.id for entry in lists["tanks"]}
        vaporizers = [entry for entry in lists["features"] if entry.record.kind == "vaporizer"]
        self._vaporizer = total([read(entry, "capacity") for entry in vaporizers]) if vaporizers else None

    def pressure(self, container: Entry) -> Number:
        if self._stated is not None:
            return self._stated
        if not self._gas.liquefied:
            return Range(0.0, math.inf, (JUDGEMENT,))
        return less(across(gases.vapour_pressure, "++", self._temperature(container), self._gas.propane), self._air)

    def results(self, containers: list[Entry], load: Load, regulators: list[Entry]) -> dict[str, ContainerResult]:
        """`regulators` are the first that the gas meets."""
        gas, held = self._gas, [entry for entry in containers if entry.id in self._tanks]
        required: Number = 0.0
        for regulator in regulators:
            required = larger(required, required_inlet(regulator))
        vaporization = {
            tank.id: natural_vaporization(tank, self._choices, gas, lambda tank: self._boiling(tank, required))
            for tank in held
        }
        stocks = {entry.id: self._stock(entry) for entry in containers}
        stock = total([mass for mass, _ in stocks.values()])
        stated_use = self._choices.stated.daily_use
        daily_use = stated_use or times(load.daily, gas.vapour_density)
        bank = Bank(
            containers=tuple(stocks),
            flow=load.design,
            demand=times(load.design, gas.vapour_density),
            daily_use=daily_use,
            natural_vaporization=total([each.rate for each in vaporization.values()]),
            vaporizer=self._vaporizer,
            stock=stock,
            autonomy=None if daily_use == 0 else over(stock, daily_use),
            required_pressure=required,
            area_inputs=self._area_inputs(held) if held else (),
        )
        return {
            entry.id: ContainerResult(
                bank,
                self.pressure(entry),
                self._temperature(entry) if self._stated is None else None,
                *stocks[entry.id],
                vaporization.get(entry.id),
            )
            for entry in containers
        }

    def _temperature(self, container: Entry) -> Number:
        if container.id in self._tanks:
            return outside_temperature(container, self._choices)
        return float(self._choices["temperature"])

    def _boiling(self, tank: Entry, required: Number) -> Number:
        """The coldest that the liquid may get and still hold the pressure that the regulators need."""
        if (stated := self._choices.stated.boiling_temperature) is not None:
            return stated
        propane = self._gas.propane
        if required != 0 and not isinstance(required, Unknown):
            return _boiling_at(plus(required, self._air), propane)
        least = plus(bounds(required)[0], self._air)
        usual = _boiling_at(larger(least, _USUAL_PRESSURE), propane)
        if at_least(usual, self._temperature(tank)) is True:
            # Butane may never reach the usual pressure and still feed its regulator: a default must not fail it.
            needs = needs_of(required) or (self._choices.need("boiling_temperature"),)
            return between(bounds(_boiling_at(least, propane))[0], bounds(usual)[1], needs)
        return usual if isinstance(usual, Unknown) else float(self._choices.get("boiling_temperature", round(usual, 5)))

    def _stock(self, container: Entry) -> tuple[Number, tuple[Number, ...]]:
        """The mass between deliveries, and what it is worked from."""
        inputs: tuple[Number, ...]
        if container.id not in self._tanks:
            inputs = read(container, "count"), read(container, "mass")
            return times(*inputs), inputs
        limit, choices = container.record.fill_limit, self._choices
        max_fill = limit if limit is not None and choices.stated.max_fill is None else choices["max_fill"]
        density = self._gas.liquid_density if self._gas.liquid_density != 0 else Range(0.0, math.inf, (JUDGEMENT,))
        inputs = density, read(container, "volume"), min(max_fill, limit or max_fill), choices["min_fill"]
        return across(tanks.usable_mass, "+++-", *inputs), inputs

    def _area_inputs(self, held: list[Entry]) -> tuple[Number, ...]:
        widths, longest = total([read(tank, "diameter") for tank in held]), span_of(held[0])
        for tank in held[1:]:
            longest = larger(longest, span_of(tank))
        return widths, float(len(held)), longest, self._choices["tank_spacing"], self._choices["safety_distance"]


def _boiling_at(pressure: Number, propane: Number) -> Number:
    return across(gases.boiling_temperature, "+-", pressure, propane)
