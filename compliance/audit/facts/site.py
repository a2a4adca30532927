"""Facts of what stands round the storage. A list of features is open until its kind has been looked for."""

from functools import lru_cache, partial

from compliance.audit.facts.fields import one
from compliance.audit.facts.world import DerivedFacts
from compliance.geometry.places import Place, distance
from compliance.geometry.shapes import Shape, gap
from compliance.installation.entries import opening_entries
from compliance.installation.extinguishers import Extinguisher
from compliance.installation.facts import need
from compliance.installation.piping import Regulator
from compliance.installation.site import KINDS, Feature, Opening, Site
from compliance.installation.storage import Cylinders, Tank
from compliance.quantities.logic import any_of, negate
from compliance.quantities.uncertain import Truth, Unknown, bounds
from compliance.rules.types import PLACE, TRUTH, list_of
from compliance.rules.values import Member, Members, Thing, stand_in

FACTS = DerivedFacts()

_BOUNDARIES = ("plot", "property-line")  # whoever looked for one would have found the other
_PLURALS = {"combustibles": "combustibles", "electrical": "electrical"}
_FACADE = 0.5  # metres: an opening drawn this deep or more within its building's outline is on the roof
_STRAIGHT = 0.01  # metres off the line between a wall's ends


@lru_cache(maxsize=64)
def _surveyed(kinds: tuple[str, ...] | None) -> frozenset[str]:
    named = frozenset(kinds or ())
    return named if named.isdisjoint(_BOUNDARIES) else named.union(_BOUNDARIES)


def _features(kinds: tuple[str, ...], site: Thing) -> Members:
    record: Site = site.entry.record
    looked_for = _surveyed(record.survey).issuperset(kinds)
    lacking = "survey" if not looked_for else "features" if record.features is None else None
    listed = [entry for entry in site.world.lists["features"] if entry.record.kind in kinds]
    members: Members = site.world.members(listed, one(Feature), (need(site.entry, lacking),) if lacking else ())
    if lacking and len(kinds) == 1:
        members[-1].item.facts["kind"] = kinds[0]
    return members


FACTS.fact(Site, "features", list_of(one(Feature)), "feature", "elemento")(partial(_features, tuple(KINDS.words)))
for _kind in KINDS.words:
    _name = _PLURALS.get(_kind, f"{_kind}s").replace("-", "_")
    FACTS.fact(Site, _name, list_of(one(Feature)), *KINDS.label(_kind))(
        partial(_features, _BOUNDARIES if _kind == "property-line" else (_kind,))
    )


@FACTS.fact(Site, "openings", list_of(one(Opening)), "opening of a building", "abertura de un edificio")
def _all_openings(site: Thing) -> Members:
    return tuple(
        opening
        for building, _, unlisted in _features(("building",), site)
        for opening in ((stand_in(one(Opening), building.unlisted),) if unlisted else _openings(building))
    )


@FACTS.fact(Feature, "openings", list_of(one(Opening)), "opening of the building", "abertura del edificio")
def _openings(building: Thing) -> Members:
    """Those that are not listed go by the building's id, and are no nearer than its outline."""
    entry, world = building.entry, building.world
    if entry.record.openings is not None or entry.record.kind != "building":
        return tuple(Member(world.thing(opening)) for opening in opening_entries(entry))
    unlisted = stand_in(one(Opening), (need(entry, "openings"),))
    unlisted.item.id = building.id
    unlisted.item.facts |= {"building": building, "place": world.layout.somewhere_on(entry)}
    return (unlisted,)


@FACTS.fact(Opening, "building", one(Feature), "building", "edificio")
def _building(opening: Thing) -> Thing:
    if opening.unlisted:
        return opening.facts.get("building") or opening
    building: Thing = opening.world.thing(opening.world.lists["features"][opening.entry.keys[-3]])
    return building


def _place(owner: Thing) -> Place:
    place: Place = owner.world.layout.place(owner.entry)
    return place


for _record in (Feature, Opening, Extinguisher, Cylinders):
    FACTS.fact(_record, "place", PLACE, "position", "posición")(_place)
FACTS.fact(Regulator, "place", PLACE, "regulator's vent", "venteo del regulador")(_place)


@FACTS.fact(Feature, "straight", TRUTH, "the wall is straight", "el muro es recto")
def _straight(wall: Thing) -> Truth:
    shape = wall.entry.record.shape
    if shape is None:
        return Unknown((need(wall.entry, "line"),))
    if shape.area:
        return bool(shape.area >= 0.99 * shape.oriented_envelope.area)
    return bool(shape.geom_type == "LineString" and len(shape.simplify(_STRAIGHT).coords) == 2)


def is_exposure(subject: Thing, other: Thing) -> Truth:
    """Nothing is one to itself, nor is a building, with its facade, to a tank on its roof."""
    if subject is other:
        return bool(subject.unlisted)
    tank = subject.entry.record if subject.entry else None
    if not isinstance(tank, Tank) or tank.placement not in ("rooftop", None):
        return True
    is_opening = "building" in other.facts or (other.entry and isinstance(other.entry.record, Opening))
    building = _building(other) if is_opening else other
    if building.unlisted or getattr(building.entry.record, "kind", None) != "building":
        return True
    if (stands_on_it := _stands_on(subject, building)) is False:
        return True
    on_the_roof = _on_the_roof(other, building) if is_opening and not other.unlisted else False
    return any_of((negate(stands_on_it), on_the_roof))


def _stands_on(tank: Thing, building: Thing) -> Truth:
    record: Tank = tank.entry.record
    shell, outline = _place(tank), _place(building)
    if record.building is None:
        may = bounds(distance(shell, outline))[0] == 0
        return may and Unknown((need(tank.entry, "building" if record.placement else "placement"),))
    # Where the plan puts it clear of the roof that it names, the stricter of the two is judged.
    return record.building == building.id and not (
        shell.outer and outline.area and gap(shell.outer, Shape(outline.area))
    )


def _on_the_roof(opening: Thing, building: Thing) -> Truth:
    shape, outline = opening.entry.record.shape, _place(building).area
    if shape is None:
        return Unknown((need(opening.entry, "point"),))
    if outline is None:
        return Unknown((need(building.entry, "polygon"),))
    return bool(outline.buffer(-_FACADE).intersects(shape))
