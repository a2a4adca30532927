"""The places of a tank: its shell, its orifices and its remote fill."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import shapely

from compliance.geometry import footprints
from compliance.geometry.places import Offset, Place, Tape
from compliance.geometry.shapes import Shape, depth, span, widest_gap
from compliance.installation.entries import Entry, entries_of
from compliance.installation.facts import need, part
from compliance.installation.storage import ORIFICES, Tank
from compliance.quantities.uncertain import merged


class Footprint(NamedTuple):
    inner: Shape | None
    outer: Shape | None
    missing: tuple[str, ...] = ()  # the fields that would make the two one


def footprint(tank: Tank) -> Footprint:
    if tank.footprint is not None:
        shape = Shape(tank.footprint)
        return Footprint(shape, shape)
    fields = ("center", "diameter") if tank.upright else ("center", "diameter", "length", "rotation", "heads")
    missing = tuple(name for name in fields if getattr(tank, name) is None)
    if tank.center is None:
        return Footprint(None, None, missing)
    center, length, diameter = tank.center, tank.length, tank.diameter
    core = footprints.disc(center, diameter or 0)
    if diameter is None or (length is None and not tank.upright):
        return Footprint(core, None, missing)
    if tank.upright or length is None:
        return Footprint(core, core)
    if tank.rotation is None:
        return Footprint(core, footprints.swept(center, length, diameter, tank.heads), missing)
    inner = footprints.lying(center, length, diameter, tank.rotation, tank.heads or "hemispherical")
    outer = inner if tank.heads else footprints.lying(center, length, diameter, tank.rotation, "flat")
    return Footprint(inner, outer, missing)


class TankPlaces:
    """Each goes by the name that a tape measurement gives it: `T1`, `T1.relief`, `T1.orifices`."""

    def __init__(self, entry: Entry, tapes: Mapping[str, Tape]) -> None:
        tank: Tank = entry.record
        inner, outer, missing = footprint(tank)
        # With tape measurements alone the tank has no position, but it still has a size.
        sized = outer
        if outer is None and tank.diameter:
            sized = footprint(tank.model_copy(update={"center": (0.0, 0.0), "rotation": 0.0})).outer
        self._entry = entry
        self._across = span(sized) if sized else math.inf
        self._moved = tank.moved or 0.0
        within = Offset(-self._across, 0.0)
        self.shell = Place(
            entry.id,
            inner,
            outer,
            tuple(need(entry, name) for name in missing),
            tapes,
            self._origins(entry.id, Offset(), within, within),
            unmeasured=need(entry, "measured") if inner is None else None,
        )

    @cached_property
    def by_name(self) -> dict[str, Place]:
        entry, moved = self._entry, self._moved
        tank: Tank = entry.record
        places = {entry.id: self.shell}
        listed = entries_of(tank.orifices, (*entry.keys, "orifices"), f"{entry.path}.orifices")
        everyone: list[Place] = []
        for kind in ORIFICES.words:
            name = f"{entry.id}.{kind}"
            alike = [each._replace(id=entry.id) for each in listed if each.record.kind == kind]
            several = [self._orifice(name, each) for each in alike] or [self._orifice(name, None)]
            places[name] = several[0] if len(several) == 1 else _nearest(name, several, moved)
            everyone += several
        places[f"{entry.id}.orifices"] = _nearest(f"{entry.id}.orifices", everyone, moved)
        if tank.remote_fill:
            name, at = f"{entry.id}.remote_fill", tank.remote_fill.at
            spot = Shape(shapely.Point(at)) if at else None
            lacks = () if spot else (need(part(entry, "remote_fill"), "at"),)
            places[name] = Place(name, spot, spot, lacks, origins={name: Offset()})
        return places

    def _orifice(self, name: str, listed: Entry | None) -> Place:
        shell, across = self.shell, self._across
        at = listed.record.at if listed else None
        spot = Shape(shapely.Point(at)) if at else None
        from_shell = Offset(0.0, across)
        if spot and at and shell.inner and shell.outer:
            from_shell = Offset(depth(at, shell.inner), widest_gap(shell.outer, spot))
        lacks = () if spot else (need(listed, "at") if listed else need(self._entry, "orifices"), *shell.needs)
        offsets = self._origins(name, from_shell, Offset(0.0, across), Offset(-across, across))
        reached = {key: tape._replace(high=tape.high + across) for key, tape in shell.tapes.items()}
        return Place(name, spot, spot or shell.outer, lacks, reached, offsets)

    def _origins(self, own: str, from_shell: Offset, from_orifices: Offset, from_another: Offset) -> dict[str, Offset]:
        tank, moved = self._entry.id, self._moved
        offsets = {f"{tank}.{kind}": from_another for kind in ORIFICES.words}
        offsets |= {tank: from_shell, f"{tank}.orifices": from_orifices, own: Offset()}
        return (
            {name: Offset(least - moved, most + moved) for name, (least, most) in offsets.items()} if moved else offsets
        )


def _nearest(name: str, parts: list[Place], moved: float) -> Place:
    needs = merged(*(part.needs for part in parts))
    return Place(name, needs=needs, origins={name: Offset(-moved, moved)}, parts=tuple(parts))
