"""What the shape of the network says of each pipe: its pressure, its regulator and what it feeds."""

import math
from collections.abc import Iterator
from functools import cached_property

from compliance.engineering.tree import Link, Tree
from compliance.installation.entries import Entry
from compliance.installation.facts import need
from compliance.installation.references import Fault
from compliance.language import Text
from compliance.quantities.amounts import Amount
from compliance.quantities.arithmetic import greatest
from compliance.quantities.logic import all_of, any_of, negate
from compliance.quantities.measures import PRESSURE
from compliance.quantities.uncertain import Need, Needs, Number, Range, Truth, Unknown

DISAGREE = Text(
    "Pipe {pipe} states {stated}, but regulator {regulator} delivers {outlet}. The higher is judged, and the lower "
    "gives the drop. Correct one, or add the regulator that lies between them.",
    "El tramo {pipe} indica {stated}, pero el regulador {regulator} entrega {outlet}. Se juzga la mayor, y la menor "
    "da la pérdida de carga. Corrija una, o añada el regulador que hay entre ambos.",
)
LOOP = Text(
    "Pipe {pipe} closes a loop at {node}. Only branched networks are solved, so the flows round the loop are not "
    "known. Check from and to.",
    "El tramo {pipe} cierra un anillo en {node}. Solo se calculan redes ramificadas, así que no se conocen los "
    "caudales del anillo. Revise from y to.",
)
FED_TWICE = Text(
    "{node} is fed by both {other} and {pipe}, so the flow in each is not known. Check from and to: gas runs from "
    "the first to the second.",
    "A {node} llegan {other} y {pipe}, así que no se conoce el caudal de cada uno. Revise from y to: el gas va del "
    "primero al segundo.",
)
NOT_FED = Text(
    "Nothing feeds {node}. Add the pipe that leads to it, with to: {node}.",
    "Nada alimenta a {node}. Añada el tramo que llega hasta allí, con to: {node}.",
)
REGULATORS = Need("regulators", ("regulators",), Text("regulators", "reguladores"))
PIPES = Need("pipes", ("pipes",), Text("pipes, with their from and to", "tuberías, con su origen y su destino"))

_SAME_SETTING = 0.01  # 10 psig and 0.69 bar are one setting, not a disagreement


class Topology(Tree):
    """Neither `warnings` nor `faults` stop an audit: what depends on them is unknown."""

    def operating_pressure(self, pipe: str) -> Number:
        """Gauge, with no gas flowing: the pipe's own, else that upstream; never less than its regulator's outlet."""
        return self.operating_pressures[self.by_id[pipe].index]

    def upstream_regulator(self, pipe: str) -> Entry | None:
        """The nearest one."""
        return self._regulators[self.by_id[pipe].index]

    def after_final_regulator(self, pipe: str) -> Truth:
        """A regulator lies upstream, and the gas reaches an appliance, or every open end, through no other.

        A line regulator is not a further stage. A pipe that feeds one appliance directly and another through a
        regulator is after the final regulator of the first, so it counts.
        """
        link = self.by_id[pipe]
        regulated: Truth = self._regulators[link.index] is not None
        if not regulated and link.root not in self.containers:
            first = self.leaving[link.root][0].entry
            regulated = Unknown((need(first, "from") if self.regulators else REGULATORS,))
        elif not self.regulators:
            regulated = Unknown((REGULATORS,))
        direct, staged = self._downstream[self.feed.get(link.end, link).index]
        return all_of((regulated, any_of((direct, negate(staged)))))

    @cached_property
    def strays(self) -> dict[str, Needs]:
        """Nodes that nothing feeds and that are no source of gas, each with the field that would join it up."""
        stages = {entry.record.stage for entry in self.regulators.values()}
        later = ("second", "line", None) if "first" in stages else ("second", "line") if None in stages else ()
        strays: dict[str, Needs] = {}
        for root in self.roots:
            regulator = self.regulators.get(root)
            if root in self.containers or (regulator and regulator.record.stage not in later):
                continue
            if root in self.leaving and not (regulator or root in self.meters or root in self.appliances):
                strays[root] = (need(self.leaving[root][0].entry, "from"),)
            else:
                question = Text("the pipe that feeds {node}", "el tramo que alimenta a {node}")(node=root)
                strays[root] = (Need("pipes", ("pipes",), question, root),)
        return strays

    @cached_property
    def has_a_source(self) -> bool:
        """Some pipe is drawn from one. A stray is then a piece cut off, not where the file chose to begin."""
        return any(root not in self.strays for root in self.roots if root in self.leaving)

    @cached_property
    def warnings(self) -> tuple[Fault, ...]:
        """Pressures that disagree."""
        found: dict[tuple[str | int, ...], Fault] = {}
        for link, regulator in zip(self.links, self._regulators, strict=True):
            stated = link.pressure
            outlet = regulator.record.outlet if regulator else None
            if regulator and stated and outlet and not math.isclose(stated, outlet, rel_tol=_SAME_SETTING):
                amounts = {"stated": Amount(stated, PRESSURE), "outlet": Amount(outlet, PRESSURE)}
                keys = (*link.entry.keys, "pressure")
                found.setdefault(keys, (keys, DISAGREE(pipe=link.id, regulator=regulator.id, **amounts)))
        return tuple(found.values())

    @cached_property
    def faults(self) -> tuple[Fault, ...]:
        """Loops, double feeds, and whatever nothing feeds. A layout's fault is told once."""
        return tuple({keys: (keys, cause) for keys, cause in reversed([*self._loops(), *self._unfed()])}.values())[::-1]

    def is_manifold(self, link: Link) -> bool:
        """Whether this closing pipe only joins one more container to the line."""
        other = self.feed[link.end].root if link.end in self.feed else link.end
        return link.root != other and link.root in self.containers and other in self.containers

    def _loops(self) -> Iterator[Fault]:
        for link in self.closing:
            keys, other = (*link.entry.keys, "to"), self.feed.get(link.end)
            if self.is_manifold(link):
                continue
            if other is None or other.root == link.root:
                yield keys, LOOP(pipe=link.id, node=link.end)
            else:
                yield keys, FED_TWICE(pipe=link.id, other=other.id, node=link.end)

    def _unfed(self) -> Iterator[Fault]:
        if not any(link.record.end for link in self.links):
            return  # the file does not draw the network
        for node in self.strays:
            if node in self.appliances:
                yield self.appliances[node].keys, NOT_FED(node=node)
            elif self.has_a_source and node in self.leaving and (first := self.leaving[node][0].entry).record.start:
                yield (*first.keys, "from"), NOT_FED(node=node)

    @cached_property
    def _regulators(self) -> list[Entry | None]:
        found: list[Entry | None] = []
        for link in self.links:
            found.append(link.regulator or (found[link.parent.index] if link.parent else None))
        return found

    @cached_property
    def operating_pressures(self) -> list[Number]:
        """By link."""
        found: list[Number] = []
        for link in self.links:
            stated = link.pressure
            if not stated and link.parent and not link.regulator:
                found.append(found[link.parent.index])
                continue
            regulator = link.regulator or (self._regulators[link.index] if link.parent else None)
            outlet = regulator.record.outlet if regulator else None
            if stated:
                found.append(max(stated, outlet or stated))
            else:
                missing = need(regulator, "outlet") if regulator else need(link.entry, "pressure")
                found.append(outlet or Range(0.0, math.inf, (missing,)))
        return self._levelled(found) if self.closing else found

    def _levelled(self, pressures: list[Number]) -> list[Number]:
        """Where two tiers are joined with no regulator between them, the higher pressure reaches both."""
        tiers: list[str] = []
        for link in self.links:
            tiers.append(tiers[link.parent.index] if link.parent and not link.regulator else link.start)
        joined: dict[str, set[str]] = {}
        meeting: list[int] = []
        for link in self.closing:
            if (other := self.feed.get(link.end)) and tiers[link.index] != tiers[other.index]:
                meeting += [link.index, other.index]
                first, second = tiers[link.index], tiers[other.index]
                group = joined.get(first, {first}) | joined.get(second, {second})
                joined |= dict.fromkeys(group, group)
        levels = {
            tier: greatest([pressures[index] for index in meeting if tiers[index] in group])
            for tier, group in joined.items()
        }
        return [
            greatest([pressure, levels[tier]]) if tier in levels else pressure
            for pressure, tier in zip(pressures, tiers, strict=True)
        ]

    @cached_property
    def _downstream(self) -> list[tuple[Truth, Truth]]:
        """For each pipe: whether it reaches an appliance through no further stage, and whether it reaches a stage."""
        loose_stage = any(node in self.regulators for node in self.strays)
        found: list[tuple[Truth, Truth]] = [(False, False)] * len(self.links)
        for link in reversed(self.links):
            direct, staged = found[link.index]
            if regulator := self.regulators.get(link.end):
                stage = regulator.record.stage
                is_stage: Truth = stage != "line" if stage else Unknown((need(regulator, "stage"),))
                direct, staged = all_of((direct, negate(is_stage))), any_of((staged, is_stage))
            elif link.end in self.appliances:
                direct = True
            elif link.end not in self.leaving and (loose_stage or not self._ends_plainly(link)):
                staged = Unknown((need(link.entry, "to"),))
            found[link.index] = direct, staged
            if link.parent:
                others = found[link.parent.index]
                found[link.parent.index] = any_of((others[0], direct)), any_of((others[1], staged))
        return found

    def _ends_plainly(self, link: Link) -> bool:
        """Whether no further stage is to be expected at this open end. After a first stage, one always is."""
        regulator = self._regulators[link.index]
        stage = regulator.record.stage if regulator else None
        return stage not in ("first", None) if regulator else bool(link.record.end)
