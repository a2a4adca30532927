"""Facts of pipes, their tests, appliances and rooms."""

import math
from datetime import date
from functools import partial
from typing import Any

from compliance.audit.facts.fields import one
from compliance.audit.facts.world import DerivedFacts, World
from compliance.documents.records import fields_of, record_in
from compliance.engineering import bores
from compliance.installation.appliances import Appliance, Room
from compliance.installation.entries import NETWORK_LISTS, Entry, entries_of, is_outdoors
from compliance.installation.facts import need, read
from compliance.installation.fields import label_of
from compliance.installation.model import Description, Dwelling, Network
from compliance.installation.piping import LiquidLine, Pipe, PressureTest
from compliance.installation.storage import Cylinders
from compliance.quantities.arithmetic import add, multiply, power
from compliance.quantities.measures import BORE, PRESSURE, VOLUME
from compliance.quantities.uncertain import Needs, Number, Range, Truth, Unknown, bounds
from compliance.rules.types import TRUTH, Type, list_of, number
from compliance.rules.values import Member, Members, Thing, stand_in, unknown

FACTS = DerivedFacts()


def _left_out(name: str, owners: list[Entry]) -> Needs:
    return tuple(need(owner, name) for owner in owners if getattr(owner.record, name) is None)


def _layout_of(world: World, dwelling: str) -> Entry:
    wanted = world.named("dwellings", dwelling).entry.record.layout
    return next(each for each in entries_of(world.description.layouts, ("layouts",), "layouts") if each.id == wanted)


def _whole_list(name: str, item: Type, root: Thing) -> Members:
    """It is open if the top of the file leaves it out, or a layout in use does, or no dwelling repeats the layouts."""
    world = root.world
    one_of_each = {entry.record.layout: entry.id for entry in world.lists["dwellings"]}
    owners = [root.entry, *(_layout_of(world, dwelling) for dwelling in one_of_each.values())]
    unbuilt = (need(root.entry, "dwellings"),) if world.description.layouts and not one_of_each else ()
    members: Members = world.members(world.lists[name], item, _left_out(name, owners) + unbuilt)
    return members


for _name in NETWORK_LISTS:
    _field = fields_of(Network)[_name]
    _item = one(record_in(_field.annotation) or Network)
    FACTS.fact(Description, _name, list_of(_item), *label_of(_field).name)(partial(_whole_list, _name, _item))


def _by(world: World, name: str, key: str) -> dict[str | None, list[Entry]]:
    """A list, by what a field of each entry names. Worked out once, so that a long network stays linear."""
    index: dict[str | None, list[Entry]] | None = world.root.facts.get(f"{name} by {key}")
    if index is None:
        index = world.root.facts[f"{name} by {key}"] = {}
        for entry in world.lists[name]:
            value = getattr(entry.record, key)
            for target in dict.fromkeys(value) if isinstance(value, tuple) else [value]:
                index.setdefault(target, []).append(entry)
    return index


def _pointing_at(owner: Thing, name: str, key: str, item: Type) -> Members:
    """The entries of a list whose field names the owner, and those that leave that field out."""
    world, dwelling = owner.world, owner.entry.dwelling
    index = _by(world, name, key)
    members = [Member(world.thing(entry)) for entry in index.get(owner.id, ())]
    unsure = (entry for entry in index.get(None, ()) if entry.dwelling in (None, dwelling))
    members += [Member(world.thing(entry), Unknown((need(entry, key),))) for entry in unsure]
    # What is listed at the top of the file may name a dwelling's pipe or room too.
    unlisted = _left_out(name, [_layout_of(world, dwelling), world.root.entry] if dwelling else [world.root.entry])
    return (*members, stand_in(item, unlisted)) if unlisted else tuple(members)


@FACTS.fact(Pipe, "tests", list_of(one(PressureTest)), "pressure test of the pipe", "prueba de estanqueidad del tramo")
def _tests(pipe: Thing) -> Members:
    """A dated test is superseded by a later one."""
    tests = _pointing_at(pipe, "pressure_tests", "pipes", one(PressureTest))
    sure = (test.entry.record for test, belongs, _ in tests if belongs is True)
    latest = max((test.date for test in sure if test.date), default=None)
    return tuple(each for each in tests if each.stand_in or not _is_before(each.item.entry.record.date, latest))


def _is_before(day: date | None, latest: date | None) -> bool:
    return day is not None and latest is not None and day < latest


@FACTS.fact(PressureTest, "pipes", list_of(one(Pipe)), "pipe under test", "tramo probado")
def _tested_pipes(test: Thing) -> Members:
    names = test.entry.record.pipes
    if names is None:
        any_pipes: Members = unknown(list_of(one(Pipe)), (need(test.entry, "pipes"),))
        return any_pipes
    return tuple(Member(test.world.named("pipes", name)) for name in dict.fromkeys(names))


@FACTS.fact(PressureTest, "volume", number(VOLUME), "volume of the pipes tested", "volumen de los tramos probados")
def _tested_volume(test: Thing) -> Number:
    names = test.entry.record.pipes
    if names is None:
        return Range(0.0, math.inf, (need(test.entry, "pipes"),))
    volume: Number = 0.0
    for name in dict.fromkeys(names):
        pipe = test.world.named("pipes", name).entry
        section = multiply(math.pi / 4, power(bores.inner_diameter(pipe), 2))
        volume = add(volume, multiply(section, read(pipe, "length")))
    return volume


@FACTS.fact(Pipe, "pressure", number(PRESSURE), "operating pressure", "presión de operación")
def _pressure(pipe: Thing) -> Number:
    pressure: Number = pipe.world.calculation.network.operating_pressure(pipe.id)
    return pressure


@FACTS.fact(
    Pipe,
    "after_final_regulator",
    TRUTH,
    "the pipe is after the final regulator",
    "el tramo está tras el último regulador",
)
def _after_final_regulator(pipe: Thing) -> Truth:
    truth: Truth = pipe.world.calculation.network.after_final_regulator(pipe.id)
    return truth


def _nominal_size(line: Thing) -> Number:
    """For a tube named by its outside diameter, the nominal size lies between that and the bore."""
    size = line.entry.record.size
    if size and size.nominal:
        return float(size.nominal)
    low, high = bounds(bores.inner_diameter(line.entry))[0], bounds(bores.outer_diameter(line.entry))[1]
    return Range(low, high, (need(line.entry, "size"),))


def _of_entry(function: Any, line: Thing) -> Any:
    return function(line.entry)


for _line in (Pipe, LiquidLine):
    FACTS.fact(_line, "nominal_size", number(BORE), "nominal size", "diámetro nominal")(_nominal_size)
    for _function, _en, _es in (
        (bores.inner_diameter, "inner diameter", "diámetro interior"),
        (bores.outer_diameter, "outer diameter", "diámetro exterior"),
        (bores.wall_thickness, "wall thickness", "espesor de pared"),
    ):
        FACTS.fact(_line, _function.__name__, number(BORE), _en, _es)(partial(_of_entry, _function))


@FACTS.fact(Appliance, "outdoors", TRUTH, "the appliance is outdoors", "el aparato está en el exterior")
def _outdoors(appliance: Thing) -> Truth:
    room = appliance.entry.record.room
    return Unknown((need(appliance.entry, "room"),)) if room is None else is_outdoors(room)


def _room(owner: Thing) -> Thing:
    room = owner.entry.record.room
    found: Thing = (
        unknown(one(Room), (need(owner.entry, "room"),))
        if room is None or is_outdoors(room)
        else owner.world.named("rooms", room)
    )
    return found


for _held in (Appliance, Cylinders):
    FACTS.fact(_held, "room", one(Room), "room", "local")(_room)


@FACTS.fact(Room, "appliances", list_of(one(Appliance)), "appliance in the room", "aparato del local")
def _appliances(room: Thing) -> Members:
    return _pointing_at(room, "appliances", "room", one(Appliance))


@FACTS.fact(Dwelling, "appliances", list_of(one(Appliance)), "appliance of the dwelling", "aparato de la vivienda")
def _dwellings_appliances(dwelling: Thing) -> Members:
    world, layout = dwelling.world, _layout_of(dwelling.world, dwelling.entry.id)
    own = entries_of(layout.record.appliances, (*layout.keys, "appliances"), layout.path)
    entries = (world.named("appliances", f"{dwelling.id}.{entry.id}").entry for entry in own)
    members: Members = world.members(entries, one(Appliance), _left_out("appliances", [layout]))
    return members


@FACTS.fact(Appliance, "in_a_layout", TRUTH, "it is part of a dwelling's layout", "forma parte de una vivienda tipo")
def _in_a_layout(appliance: Thing) -> Truth:
    return appliance.entry.dwelling is not None
