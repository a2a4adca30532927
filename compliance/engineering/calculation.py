"""Everything that is computed of an installation, as one value."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from compliance.engineering.choices import DEFAULTS, Choices, Default
from compliance.engineering.conditions import Properties, atmosphere_of, gas_of
from compliance.engineering.demand import Load
from compliance.engineering.flows import Flows
from compliance.engineering.formulas.pipes import least_wall
from compliance.engineering.methods import Methods
from compliance.engineering.pressures import PipeResult, Pressures
from compliance.engineering.spans import across, packed, times
from compliance.engineering.storage import ContainerResult, Storage, banks_of, required_inlet
from compliance.engineering.topology import Topology
from compliance.engineering.tree import Link
from compliance.engineering.walls import allowable_stresses, wall_inputs
from compliance.installation.design import Design
from compliance.installation.entries import Entry
from compliance.installation.facts import need, read
from compliance.installation.model import Description
from compliance.installation.references import Fault
from compliance.quantities.uncertain import Number, Range, bounds


class DeviceResult(NamedTuple):
    """A regulator or a meter."""

    load: Load
    inlet_pressure: Number  # at the design flow
    operating_pressure: Number  # at its inlet, with no flow
    capacity: Number  # m3/s
    required_inlet: Number = 0.0


class ApplianceResult(NamedTuple):
    flow: Number  # of one
    pressure: Number  # at the design flow
    operating_pressure: Number  # with no flow


class Calculation(NamedTuple):
    """In SI units, by id. What the file leaves out makes a range, with its needs, of only what depends on it."""

    network: Topology
    design: Design  # as stated
    gas: Properties
    atmosphere: Number
    altitude: float | None  # where the atmosphere comes from it
    diversity: float | str
    demand: Load
    containers: Mapping[str, ContainerResult]
    pipes: Mapping[str, PipeResult]  # each after the one that feeds it
    regulators: Mapping[str, DeviceResult]
    meters: Mapping[str, DeviceResult]
    appliances: Mapping[str, ApplianceResult]
    stresses: Mapping[str | None, float]  # allowable, by material
    defaults: tuple[Default, ...]
    warnings: tuple[Fault, ...]  # on the gas and the loads; `network` has its own

    @property
    def installed_power(self) -> Number:
        return times(self.demand.installed, self.gas.heat_per_volume)

    def choice(self, key: str) -> Any:
        """As stated, or its default."""
        stated = getattr(self.design, key)
        return DEFAULTS[key] if stated is None else stated

    def wall_inputs(self, pipe: str) -> tuple[Number, ...]:
        entry, pressure = self.network.by_id[pipe].entry, self.network.operating_pressure(pipe)
        return wall_inputs(entry, pressure, self.stresses.get(entry.record.material), self.choice("weld_factor"))

    def least_wall(self, pipe: str) -> Number:
        return across(least_wall, "++---", *self.wall_inputs(pipe))

    def worst_path(self) -> tuple[str, ...]:
        """From the source to the end that loses the greatest share of a tier's pressure, then of all tiers."""
        network = self.network
        scores: list[tuple[float, float, float]] = []  # the worst share, that of earlier tiers, that of this one
        for link in network.links:
            worst, earlier, share = scores[link.parent.index] if link.parent else (0.0, 0.0, 0.0)
            if link.regulator:
                earlier += share
            share = bounds(self.pipes[link.id].drop_share)[0]
            scores.append((max(worst, share), earlier, share))
        ends = [link for link in network.links if link.stop == link.index + 1]
        last = max(ends, key=lambda link: (scores[link.index][0], sum(scores[link.index][1:])), default=None)
        return tuple(link.id for link in network.path_to(last))


def calculate(description: Description, lists: dict[str, list[Entry]]) -> Calculation:
    return _Solver(description, lists).calculation()


class _Solver:
    def __init__(self, description: Description, lists: dict[str, list[Entry]]) -> None:
        self.warnings: list[Fault] = []
        self.description, self.lists = description, lists
        self.network = Topology(lists)
        self.choices = Choices(description)
        self.gas = gas_of(description)
        self.air = atmosphere_of(description, self.warnings)
        stated = description.gas.vapour_pressure if description.gas else None
        self.storage = Storage(lists, self.choices, self.gas, self.air, stated)
        self.flows = Flows(description, lists, self.network, self.gas, self.choices, self.warnings)
        methods = Methods(self.choices, self.gas, self.air)
        self.pressures = Pressures(self.network, self.flows, methods, self.choices, self._source)

    def calculation(self) -> Calculation:
        network, gas = self.network, self.gas
        regulators = {}
        for name, entry in network.regulators.items():
            rated = entry.record.capacity
            capacity = gas.flow_of(*rated) if rated else Range(0.0, math.inf, (need(entry, "capacity"),))
            regulators[name] = DeviceResult(self.flows.at(entry), *self._inlet(name), capacity, required_inlet(entry))
        return Calculation(
            network=network,
            design=self.choices.stated,
            gas=gas,
            atmosphere=self.air,
            altitude=None if self.air == self.description.atmospheric_pressure else self.description.altitude,
            diversity=self.flows.simultaneity.method,
            demand=self.flows.whole,
            containers=self._containers(),
            pipes=self.pressures.pipes,
            regulators=regulators,
            meters={
                name: DeviceResult(self.flows.at(entry), *self._inlet(name), read(entry, "max_flow"))
                for name, entry in network.meters.items()
            },
            appliances=self._appliances(),
            stresses=allowable_stresses(self.lists["pipes"], self.choices),
            defaults=self.choices.defaults_used(),
            warnings=tuple(dict(self.warnings).items()),
        )

    def _appliances(self) -> dict[str, ApplianceResult]:
        results = {}
        for name, flow in self.flows.appliances.items():
            at_full_load, at_rest = self._inlet(name)
            results[name] = packed(ApplianceResult, (flow, at_full_load, at_rest))
        return results

    def _source(self, link: Link) -> Number:
        if container := self.network.containers.get(link.start):
            pressure = self.storage.pressure(container)
            # A tank too cold to give any pressure fails by itself; its pipes have nothing to be judged by.
            return pressure if pressure != 0 else Range(0.0, math.inf, (self.choices.need("temperature"),))
        return self.choices.stated.supply_pressure or Range(0.0, math.inf, (need(link.entry, "pressure"),))

    def _inlet(self, node: str) -> tuple[Number, Number]:
        """The pressure that reaches a node at the design flow, and with no flow."""
        network = self.network
        if feed := network.feed.get(node):
            return self.pressures.arriving(feed), network.operating_pressures[feed.index]
        unknown = Range(0.0, math.inf, network.strays.get(node) or (self.choices.need("supply_pressure"),))
        if node in network.strays:
            return unknown, unknown
        if not network.containers:
            return self.choices.stated.supply_pressure or unknown, unknown
        pressures = [self.storage.pressure(entry) for entry in network.containers.values()]
        return across(lambda *each: min(each), "+" * len(pressures), *pressures), unknown

    def _containers(self) -> dict[str, ContainerResult]:
        network = self.network
        results: dict[str, ContainerResult] = {}
        banks = banks_of(network) if network.containers else []
        first: dict[str | None, list[Entry]] = {}  # by the container that feeds them
        for name, entry in network.regulators.items():
            feed = network.feed.get(name)
            if feed and feed.root in network.containers and not network.upstream_regulator(feed.id):
                first.setdefault(feed.root, []).append(entry)
            elif not feed and name not in network.strays:
                first.setdefault(None, []).append(entry)
        for bank in banks:
            names = [entry.id for entry in bank]
            load = self.flows.whole if len(banks) == 1 else self.flows.from_containers(names)
            regulators = [entry for name in (None, *names) for entry in first.get(name, ())]
            results |= self.storage.results(bank, load, regulators)
        return results
