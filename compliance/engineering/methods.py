"""The seven methods, the tier that each serves, and the drop along one pipe."""

import math
from collections.abc import Callable
from functools import partial
from typing import Literal, NamedTuple

from compliance.engineering.choices import Choices
from compliance.engineering.conditions import Properties
from compliance.engineering.formulas import pipes
from compliance.engineering.spans import across, over
from compliance.installation.facts import part
from compliance.quantities.logic import at_most, less_than
from compliance.quantities.uncertain import Number, Truth, Unknown
from compliance.quantities.units import BAR, PSI

Tier = Literal["low", "medium"]
Friction = Callable[[float, float, float, float], float]

FRICTION: dict[tuple[str, Tier], Friction] = {
    ("renouard", "low"): pipes.renouard_low,
    ("renouard", "medium"): pipes.renouard_medium,
    ("renouard-une", "low"): pipes.renouard_une_low,
    ("renouard-une", "medium"): pipes.renouard_une_medium,
    ("nfpa-54", "low"): pipes.nfpa_54_low,
    ("nfpa-54", "medium"): pipes.nfpa_54_medium,
    ("spitzglass", "low"): pipes.spitzglass_low,
    ("spitzglass", "medium"): pipes.spitzglass_medium,
    ("mueller", "medium"): pipes.mueller_medium,
    ("fritzsche", "medium"): pipes.fritzsche_medium,
    ("pole", "low"): pipes.pole_low,
}
# Renouard holds while Q/D < 150 and Re = 72000 Q/D ≤ 2,000,000. The second is the narrower.
RENOUARD_FLOW_RATIO = 2_000_000 / 72_000


class Method(NamedTuple):
    """A formula, ready for one gas and one atmosphere. Pressures are gauge."""

    name: str
    tier: Tier
    friction: Friction
    velocity: Callable[[float, float, float], float]
    gas_figure: Number  # what the formula takes for the gas
    atmosphere: Number

    def drop(self, flow: Number, bore: Number, length: Number, start: Number) -> Number:
        """More than `start` where the pipe cannot carry the flow."""
        if self.tier == "low":
            return across(self.friction, "+-++", flow, bore, length, self.gas_figure)
        return across(self.known_drop, "+-++--", flow, bore, length, self.gas_figure, start, self.atmosphere)

    def known_drop(self, flow: float, bore: float, length: float, gas: float, start: float, atmosphere: float) -> float:
        friction = self.friction(flow, bore, length, gas)
        if self.tier == "low":
            return friction
        absolute = start + atmosphere
        # P1 − P2, written so that it loses no digits and goes on rising past a vacuum.
        left = absolute * absolute - friction
        return friction / (absolute + math.sqrt(left)) if left > 0 else friction / absolute

    def holds_for(self, flow_ratio: Number) -> Truth:
        """Only Renouard's sources give a range beyond the tier."""
        return at_most(flow_ratio, RENOUARD_FLOW_RATIO) if self.name.startswith("renouard") else True


class Methods:
    def __init__(self, choices: Choices, gas: Properties, atmosphere: Number) -> None:
        self._choices, self._gas, self._atmosphere = choices, gas, atmosphere
        self._stated = part(choices.entry, "pipe_method")
        self._made: dict[Tier, Method] = {}

    def at(self, pressure: Number) -> Method | Unknown:
        """The method for a tier that starts at this pressure. The low-pressure formula says where it ends."""
        name = self._stated.record.low
        if name == "nfpa-54":
            low = less_than(pressure, 1.5 * PSI)
        else:
            low = at_most(pressure, 0.05 * BAR if name == "renouard-une" else 0.1 * BAR)
        if isinstance(low, Unknown):
            return low
        tier: Tier = "low" if low else "medium"
        if tier not in self._made:
            self._made[tier] = self._make(self._choices.get(tier, "renouard", self._stated), tier)
        return self._made[tier]

    def _make(self, name: str, tier: Tier) -> Method:
        gas, friction = self._gas, FRICTION[name, tier]
        figure = gas.fictitious_density if name == "renouard-une" else gas.relative_density
        if name == "nfpa-54":
            figure = gas.cr if tier == "low" else over(gas.cr, gas.y)
        if name == "pole":
            friction = partial(pipes.pole_low, coefficient=self._choices["pole_coefficient"])
        velocity = pipes.velocity_une if name == "renouard-une" else pipes.velocity
        return Method(name, tier, friction, velocity, figure, self._atmosphere)
