"""The load behind every pipe and node, summed from the appliances up to the sources."""

import math
from collections.abc import Collection, Sequence

from compliance.engineering.choices import Choices
from compliance.engineering.conditions import Properties
from compliance.engineering.demand import NO_LOAD, Load, Simultaneity, appliance_flow
from compliance.engineering.spans import between, larger, plus, up_to
from compliance.engineering.topology import PIPES, Topology
from compliance.engineering.tree import Link
from compliance.installation.entries import Entry, entries_of
from compliance.installation.facts import need, whole
from compliance.installation.model import Description
from compliance.installation.references import Fault
from compliance.quantities.uncertain import Needs, Number, Range, bounds, merged, needs_of


class Flows:
    """A load that nothing feeds may hang anywhere, so it widens every other flow: a misspelt name lightens no pipe."""

    def __init__(
        self,
        description: Description,
        lists: dict[str, list[Entry]],
        network: Topology,
        gas: Properties,
        choices: Choices,
        warnings: list[Fault],
    ) -> None:
        self._network = network
        self.simultaneity = rule = Simultaneity(choices, lists["appliances"])
        self.appliances: dict[str, Number] = {}
        self._own: dict[str, Load] = {}
        for entry in lists["appliances"]:
            self.appliances[entry.id] = flow = appliance_flow(entry, gas, warnings)
            self._own[entry.id] = rule.of_appliance(entry, flow)
        self._unlisted = _unlisted(description, lists, network)
        self._all_unlisted = merged(*self._unlisted.values())

        self._behind = behind = [NO_LOAD] * len(network.links)  # by link; nothing, for one that closes a loop
        for link in reversed(network.links):
            if not link.closes:
                behind[link.index] = self._sum_at(link.end, link.feeds)
        self._loads = {root: self._sum_at(root, network.leaving.get(root, ())) for root in network.roots}
        self._strays = {root: self._loads[root] for root in network.strays if self._loads[root] is not NO_LOAD}
        self._loose = rule.of_all(list(self._strays.values()))
        self._loose_needs = merged(*(network.strays[root] for root in self._strays))[:10]
        self.whole = self._with_unlisted(rule.of_all([self._loads[root] for root in network.roots]))
        self._mesh_needs = tuple(need(link.entry, "to") for link in network.closing[:10])

    def in_pipes(self) -> list[Number]:
        """The design flow of each of the network's links."""
        if self._strays or self._unlisted or self._network.closing:
            return [self._in_pipe(link) for link in self._network.links]
        return [load.design for load in self._behind]

    def _in_pipe(self, link: Link) -> Number:
        if link.meshed:
            return up_to(larger(self.whole.installed, self.whole.design), self._mesh_needs)
        return self._widened(self._load_at(link.end), link.root, link.entry).design

    def at(self, node: Entry) -> Load:
        """What passes through a regulator or a meter."""
        network, load = self._network, self._load_at(node.id)
        if network.closing and any(link.meshed for link in network.leaving.get(node.id, ())):
            return _spanning(NO_LOAD, self.whole, self._mesh_needs)
        if node.id not in network.leaving and load is NO_LOAD and self.whole is not NO_LOAD:
            return _spanning(NO_LOAD, self.whole, (PIPES,))
        feed = network.feed.get(node.id)
        return self._widened(load, feed.root if feed else node.id, node)

    def from_containers(self, containers: Collection[str]) -> Load:
        """Of one group, where others have lines of their own."""
        rule, network = self.simultaneity, self._network
        own = [self._loads[root] for root in containers]
        unplaced = [root for root in network.roots if root not in network.containers]
        loads = [self._loads[root] for root in unplaced]
        needs = merged(*(network.strays.get(root) or (PIPES,) for root in unplaced))
        return self._with_unlisted(_spanning(rule.of_all(own), rule.of_all(own + loads), needs))

    def _load_at(self, node: str) -> Load:
        feed = self._network.feed.get(node)
        return self._behind[feed.index] if feed else self._loads[node]

    def _sum_at(self, node: str, leaving: Sequence[Link]) -> Load:
        own = self._own.get(node, NO_LOAD)
        if not leaving:
            return own
        if own is NO_LOAD and len(leaving) == 1:
            return self._behind[leaving[0].index]
        loads = [] if own is NO_LOAD else [own]
        for link in leaving:
            loads.append(self._behind[link.index])
        return self.simultaneity.of_all(loads)

    def _widened(self, load: Load, root: str, element: Entry) -> Load:
        if self._strays and (len(self._strays) > 1 or root not in self._strays):
            load = _spanning(load, self.simultaneity.of_all([load, self._loose]), self._loose_needs)
        return self._with_unlisted(load, element.dwelling)

    def _with_unlisted(self, load: Load, dwelling: str | None = None) -> Load:
        if not self._unlisted:
            return load
        needs = self._unlisted.get(dwelling, ()) if dwelling else self._all_unlisted
        if not needs:
            return load
        more = Range(0.0, math.inf, needs)
        installed, daily, design = plus(load.installed, more), plus(load.daily, more), plus(load.design, more)
        return load._replace(installed=installed, daily=daily, design=design, smallest=up_to(load.smallest, needs))


def _unlisted(description: Description, lists: dict[str, list[Entry]], network: Topology) -> dict[str, Needs]:
    """Where the file is silent on appliances, by dwelling; "" is the installation itself."""
    layouts = entries_of(description.layouts, ("layouts",), "layouts")
    silent = {layout.id: (need(layout, "appliances"),) for layout in layouts if layout.record.appliances is None}
    unlisted: dict[str, Needs] = {
        entry.id: silent[entry.record.layout] for entry in lists["dwellings"] if entry.record.layout in silent
    }
    # Where every common pipe leads to a dwelling, there is nowhere for another appliance to be.
    ends = (link for link in network.links if not link.entry.dwelling and link.end not in network.leaving)
    if description.appliances is None and (not lists["dwellings"] or any(ends)):
        unlisted[""] = (need(whole(description), "appliances"),)
    return unlisted


def _spanning(least: Load, most: Load, needs: Needs) -> Load:
    def span(low: Number, high: Number) -> Number:
        return between(bounds(low)[0], bounds(high)[1], merged(needs_of(low, high), needs))

    return most._replace(
        installed=span(least.installed, most.installed),
        smallest=span(most.smallest, least.smallest),
        daily=span(least.daily, most.daily),
        design=span(least.design, most.design),
    )
