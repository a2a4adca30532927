"""The pressure along every pipe, from the sources down to the appliances."""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from compliance.engineering.bores import inner_diameter
from compliance.engineering.choices import Choices
from compliance.engineering.flows import Flows
from compliance.engineering.formulas.pipes import FITTING_BORES, flow_ratio
from compliance.engineering.methods import Method, Methods
from compliance.engineering.spans import across, less, packed, plus, smaller, times, up_to
from compliance.engineering.topology import Topology
from compliance.engineering.tree import Link
from compliance.installation.entries import Entry
from compliance.installation.facts import need, read
from compliance.quantities.logic import at_least, less_than
from compliance.quantities.uncertain import Needs, Number, Range, Truth, Unknown, bounds, merged, needs_of


class PipeResult(NamedTuple):
    """Pressures are gauge, at the design flow. A tier runs from a regulator or a source to the next regulator."""

    method: Method | Unknown
    flow: Number
    bore: Number
    equivalent_length: Number
    start_pressure: Number
    end_pressure: Number
    pressure_drop: Number  # never more than the pressure that there is to lose
    velocity: Number
    carries_load: Truth
    tier_pressure: Number  # where the tier starts
    tier_drop: Number  # from there to this pipe's end, meters included
    stretch_drop: Number  # along the run of pipes of this kind of stretch

    @property
    def drop_share(self) -> Number:
        return across(lambda drop, start: min(drop / start, 1.0), "+-", self.tier_drop, self.tier_pressure)

    @property
    def flow_ratio(self) -> Number:
        return across(flow_ratio, "+-", self.flow, self.bore)

    @property
    def in_range(self) -> Truth:
        return self.method if isinstance(self.method, Unknown) else self.method.holds_for(self.flow_ratio)


# The method, the pressure, the pressure at which the tier starts and the drop since then.
_Start: TypeAlias = tuple[Method | Unknown, Number, Number, Number]


def equivalent_length(pipe: Entry, bore: Number, choices: Choices) -> Number:
    """As stated; else the length plus the listed fittings; else the length times a factor."""
    record = pipe.record
    stated: float | None = record.equivalent_length
    measured: float | None = record.length
    if stated is not None:
        return measured if measured and measured > stated else stated
    length = read(pipe, "length") if measured is None else measured
    if record.fittings is None:
        return times(length, choices["length_factor"])
    bores = sum((getattr(record.fittings, kind) or 0) * each for kind, each in FITTING_BORES.items())
    return plus(length, times(bore, bores))


def working_outlet(regulator: Entry) -> Number:
    """Its setting, less its droop where the file gives one."""
    if not regulator.record.outlet:
        return Range(0.0, math.inf, (need(regulator, "outlet"),))
    return float(regulator.record.outlet * (1 - (regulator.record.droop or 0.0)))


class Pressures:
    def __init__(
        self, network: Topology, flows: Flows, methods: Methods, choices: Choices, source: Callable[[Link], Number]
    ) -> None:
        """`source` gives the pressure at a root that is no regulator."""
        self._network, self._methods, self._source = network, methods, source
        # In the order of the file, which is that of memory: a large network is read much faster so.
        shapes: list[tuple[Number, Number]] = [(0.0, 0.0)] * len(network.links)
        for link in network.by_id.values():
            bore = inner_diameter(link.entry)
            shapes[link.index] = bore, equivalent_length(link.entry, bore, choices)
        self._results: list[PipeResult] = []
        for link, flow, (bore, length) in zip(network.links, flows.in_pipes(), shapes, strict=True):
            self._results.append(self._solve(link, flow, bore, length))
        self.pipes = dict(zip([link.id for link in network.links], self._results, strict=True))

    def arriving(self, link: Link) -> Number:
        """At the pipe's end. Past a pipe that cannot carry its load, nothing can be said until it is changed."""
        result = self._results[link.index]
        if result.carries_load is False:
            return up_to(result.start_pressure, (need(link.entry, "size"),))
        return result.end_pressure

    def _solve(self, link: Link, flow: Number, bore: Number, length: Number) -> PipeResult:
        parent = link.parent
        if (
            parent
            and not (link.pressure or link.regulator or link.meter)
            and (before := self._results[parent.index]).carries_load is True
        ):
            method, _, _, _, _, start, _, _, _, tier_pressure, tier_drop, _ = before
        else:
            method, start, tier_pressure, tier_drop = self._start(link)
        if not isinstance(method, Method):
            needs = merged(method.needs, needs_of(flow, bore, length))
            drop: Number = Range(0.0, math.inf, needs)
            velocity: Number = drop
            carries: Truth = Unknown(needs)
            end = up_to(start, needs)
        elif (
            type(flow) is float
            and type(bore) is float
            and type(length) is float
            and type(start) is float
            and type(gas := method.gas_figure) is float
            and type(air := method.atmosphere) is float
        ):
            wanted = method.known_drop(flow, bore, length, gas, start, air)
            carries, drop, end = (True, wanted, start - wanted) if wanted < start else (False, start, 0.0)
            velocity = method.velocity(flow, bore, end + air)
        else:
            drop = method.drop(flow, bore, length, start)
            carries, end = less_than(drop, start), less(start, drop)
            drop = smaller(drop, start)
            velocity = across(method.velocity, "+--", flow, bore, plus(end, method.atmosphere))
        stretch_drop = drop
        if link.stretch and tier_drop != 0 and parent and parent.stretch == link.stretch:
            stretch_drop = plus(self._results[parent.index].stretch_drop, drop)
        tier_drop = plus(tier_drop, drop)
        return packed(
            PipeResult,
            (method, flow, bore, length, start, end, drop, velocity, carries, tier_pressure, tier_drop, stretch_drop),
        )

    def _start(self, link: Link) -> _Start:
        stated, parent = link.pressure, link.parent
        if link.regulator:
            return self._new_tier(working_outlet(link.regulator), stated)
        start: _Start
        if parent is None:
            if stated and self._network.has_a_source and (cut_off := self._network.strays.get(link.start)):
                return self._midway(stated, cut_off)
            start = self._new_tier(self._source(link), stated)
        else:
            before = self._results[parent.index]
            # A pressure under half of that upstream means a regulator that the file leaves out.
            if stated and (steps_down := less_than(2 * stated, before.tier_pressure)) is not False:
                return self._new_tier(stated, None) if steps_down is True else self._midway(stated, steps_down.needs)
            arriving = self.arriving(parent)
            start = (
                before.method,
                smaller(arriving, stated) if stated else arriving,
                before.tier_pressure,
                before.tier_drop,
            )
        return _past_meter(link.meter, start) if link.meter else start

    def _midway(self, stated: float, needs: Needs) -> _Start:
        """Somewhere along a tier of that pressure, which may have lost any of it so far."""
        part = up_to(stated, needs)
        return self._methods.at(stated), part, stated, part

    def _new_tier(self, supplied: Number, stated: float | None) -> _Start:
        """Of a source's pressure and the pipe's own, the lower is the stricter for a drop."""
        pressure = supplied
        if stated:
            pressure = stated if bounds(supplied)[1] == math.inf else smaller(supplied, stated)
        return self._methods.at(pressure), pressure, pressure, 0.0


def _past_meter(meter: Entry, start: _Start) -> _Start:
    method, pressure, tier_pressure, tier_drop = start
    drop = smaller(read(meter, "pressure_drop"), pressure)
    starved = at_least(drop, pressure) is True
    left = up_to(pressure, (need(meter, "pressure_drop"),)) if starved else less(pressure, drop)
    return method, left, tier_pressure, plus(tier_drop, drop)
