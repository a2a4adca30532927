"""Facts of tanks and cylinders."""

import math
from functools import partial

from compliance.audit.facts.fields import one
from compliance.audit.facts.world import DerivedFacts
from compliance.geometry.footprints import enclosing_rectangle
from compliance.geometry.places import Place
from compliance.geometry.shapes import Shape
from compliance.installation.entries import entries_of
from compliance.installation.facts import need, part, read
from compliance.installation.model import Description
from compliance.installation.storage import ORIFICES, Cylinders, RemoteFill, Tank
from compliance.quantities.arithmetic import greatest
from compliance.quantities.measures import ELEVATION, LENGTH
from compliance.quantities.uncertain import Number, Range, Unknown
from compliance.rules.types import PLACE, list_of, number
from compliance.rules.values import Member, Members, Thing, stand_in

FACTS = DerivedFacts()


def _containers(name: str, record: type[Tank | Cylinders], root: Thing) -> Members:
    """Where only one of tanks and cylinders is given, the other is empty."""
    description = root.entry.record
    neither = description.tanks is None and description.cylinders is None
    unlisted = (need(root.entry, "tanks"),) if neither else ()
    members: Members = root.world.members(root.world.lists[name], one(record), unlisted)
    return members


FACTS.fact(Description, "tanks", list_of(one(Tank)), "tanks", "depósitos")(partial(_containers, "tanks", Tank))
FACTS.fact(Description, "cylinders", list_of(one(Cylinders)), "groups of cylinders", "baterías de botellas")(
    partial(_containers, "cylinders", Cylinders)
)


@FACTS.fact(Description, "remote_fills", list_of(one(RemoteFill)), "remote fills", "bocas de carga a distancia")
def _remote_fills(root: Thing) -> Members:
    """Each goes by the id of its tank."""
    fills = []
    for tank, _, unlisted in _containers("tanks", Tank, root):
        if unlisted:
            fills.append(stand_in(one(RemoteFill), tank.unlisted))
        elif tank.entry.record.remote_fill:
            fills.append(Member(root.world.thing(part(tank.entry, "remote_fill"))))
        elif tank.entry.record.remote_fill is None:
            fills.append(fill := stand_in(one(RemoteFill), (need(tank.entry, "remote_fill"),)))
            fill.item.id, fill.item.facts["tank"] = tank.id, tank
    return tuple(fills)


@FACTS.fact(RemoteFill, "tank", one(Tank), "tank that it fills", "depósito que llena")
def _filled_tank(fill: Thing) -> Thing:
    tank: Thing = fill.world.named("tanks", fill.id)
    return tank


@FACTS.fact(RemoteFill, "place", PLACE, "remote fill", "boca de carga a distancia")
def _remote_fill(fill: Thing) -> Place | Unknown:
    place: Place | None = fill.world.layout.of_tanks.get(f"{fill.id}.remote_fill")
    return place or Unknown((need(_filled_tank(fill).entry, "remote_fill"),))


def _tank_place(suffix: str, tank: Thing) -> Place:
    place: Place = tank.world.layout.of_tanks[f"{tank.id}{suffix}"]
    return place


def _height(kinds: tuple[str, ...], tank: Thing) -> Number:
    entry = tank.entry
    listed = entries_of(entry.record.orifices, (*entry.keys, "orifices"), f"{entry.path}.orifices")
    heights = [read(each._replace(id=entry.id), "height") for each in listed if each.record.kind in kinds]
    if not set(kinds) <= {each.record.kind for each in listed}:
        heights.append(Range(-math.inf, math.inf, (need(entry, "orifices"),)))
    return greatest(heights)


FACTS.fact(Tank, "place", PLACE, "shell", "pared del depósito")(lambda tank: tank.world.layout.place(tank.entry))
FACTS.fact(Tank, "orifices", PLACE, "orifices", "orificios")(partial(_tank_place, ".orifices"))
FACTS.fact(Tank, "orifice_height", number(ELEVATION), "height of the highest orifice", "altura del orificio más alto")(
    partial(_height, tuple(ORIFICES.words))
)
for _kind, _en in {"relief": "relief valve", "fill": "fill connection", "gauge": "level gauge"}.items():
    _es = ORIFICES.label(_kind).es
    FACTS.fact(Tank, _kind, PLACE, _en, _es)(partial(_tank_place, f".{_kind}"))
    FACTS.fact(Tank, f"{_kind}_height", number(ELEVATION), f"height of the {_en}", f"altura: {_es}")(
        partial(_height, (_kind,))
    )


@FACTS.fact(Tank, "filling_point", PLACE, "point of filling", "punto de carga")
def _filling_point(tank: Thing) -> Place | Unknown:
    remote = tank.entry.record.remote_fill
    if remote is None:
        return Unknown((need(tank.entry, "remote_fill"),))
    return _tank_place(".remote_fill" if remote else ".fill", tank)


def _side(index: int, tank: Thing) -> Number:
    record: Tank = tank.entry.record
    if record.footprint is not None:
        return enclosing_rectangle(Shape(record.footprint))[index]
    side: Number = read(tank.entry, "diameter" if index or record.upright else "length")
    return side


FACTS.fact(Tank, "plan_length", number(LENGTH), "length in plan", "longitud en planta")(partial(_side, 0))
FACTS.fact(Tank, "plan_width", number(LENGTH), "width in plan", "anchura en planta")(partial(_side, 1))
