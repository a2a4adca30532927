"""Faults between fields: a name used twice, or one that names nothing."""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from compliance.documents.document import Keys
from compliance.installation.entries import Entry, is_outdoors
from compliance.installation.model import Description
from compliance.installation.storage import ORIFICES
from compliance.language import Sayable, Text
from compliance.problems import suggestion

ID_TAKEN = Text("{id} is already the name of {other}. Rename one.", "{id} ya es el nombre de {other}. Cambie uno.")
NAMES_NOTHING = Text("There is no {what} named {id}. {fix}", "No hay {what} con el nombre {id}. {fix}")
SHORTER_THAN_WIDE = Text(
    "The overall length is less than the diameter. Swap them, or write orientation: vertical.",
    "La longitud total es menor que el diámetro. Intercámbielos, o escriba orientation: vertical.",
)
NOT_ON_A_ROOF = Text(
    "Only a tank with placement: rooftop stands on a building. Change one of the two.",
    "Solo un depósito con placement: azotea está sobre un edificio. Cambie uno de los dos.",
)
OPENINGS_ELSEWHERE = Text(
    "Only a building has openings. Change the kind, or remove them.",
    "Solo un edificio tiene aberturas. Cambie la clase, o quítelas.",
)
PLOT_IS_AN_AREA = Text(
    "A plot is a polygon. For one side of it, use kind: property-line.",
    "Una parcela es un polígono. Para un solo lado, use kind: lindero.",
)
_ORIGIN = Text("tank, cylinder group, regulator or feature", "depósito, batería, regulador ni elemento")

Fault: TypeAlias = tuple[Keys, Sayable]
Lists: TypeAlias = dict[str, list[Entry]]

TAPED_LISTS = ("tanks", "cylinders", "features", "openings", "extinguishers")
TANK_PARTS = ("orifices", "remote_fill", *ORIFICES.words)

# A finding or a pipe could confuse two elements of one group, so they may not share a name.
_SHARED_NAMES = (
    ("tanks", "cylinders", "features", "openings"),
    ("tanks", "cylinders", "regulators", "meters", "pipes", "liquid_lines", "appliances", "dwellings"),
    ("extinguishers",),
    ("rooms",),
    ("pressure_tests",),
)


def faults_in(description: Description, lists: Lists) -> Iterator[Fault]:
    for group in _SHARED_NAMES:
        yield from _repeated(entry for name in group for entry in lists[name])
    layouts = [layout.id for layout in description.layouts]
    yield from _repeated(Entry(name, None, ("layouts", index), "layouts") for index, name in enumerate(layouts))
    yield from _dangling(lists["dwellings"], "layout", layouts, Text("layout", "vivienda tipo"))

    buildings = [entry.id for entry in lists["features"] if entry.record.kind == "building"]
    yield from _dangling(lists["tanks"], "building", buildings, Text("building", "edificio"))
    pipes = [entry.id for entry in lists["pipes"]]
    yield from _dangling(lists["pressure_tests"], "pipes", pipes, Text("pipe", "tramo"))
    indoors = [entry for entry in lists["appliances"] + lists["cylinders"] if not is_outdoors(entry.record.room or "")]
    yield from _dangling(indoors, "room", [entry.id for entry in lists["rooms"]], Text("room", "local"))

    origins = [entry.id for name in ("tanks", "cylinders", "regulators", "features") for entry in lists[name]]
    origins += [f"{tank.id}.{part}" for tank in lists["tanks"] for part in TANK_PARTS]
    yield from _dangling([entry for name in TAPED_LISTS for entry in lists[name]], "measured", origins, _ORIGIN)
    yield from _contradictions(lists)


def _repeated(entries: Iterable[Entry]) -> Iterator[Fault]:
    seen: dict[str, Entry] = {}
    for entry in entries:
        if (first := seen.setdefault(entry.id, entry)) is not entry:
            yield (*entry.keys, "id"), ID_TAKEN(id=entry.id, other=first.path)


def _dangling(entries: list[Entry], field: str, names: list[str], what: Text) -> Iterator[Fault]:
    known = set(names)
    for entry in entries:
        value = getattr(entry.record, field)
        for name in [value] if isinstance(value, str) else value or ():
            if name not in known:
                keys = (*entry.keys, field, name) if isinstance(value, dict) else (*entry.keys, field)
                yield keys, NAMES_NOTHING(what=what, id=name, fix=suggestion(name, names[:200]))


def _contradictions(lists: Lists) -> Iterator[Fault]:
    for _, tank, keys, *_ in lists["tanks"]:
        lying = tank.orientation in (None, "horizontal") and tank.footprint is None
        if lying and tank.length and tank.diameter and tank.length < tank.diameter:
            yield (*keys, "length"), SHORTER_THAN_WIDE
        if tank.building and tank.placement not in (None, "rooftop"):
            yield (*keys, "building"), NOT_ON_A_ROOF
    for _, feature, keys, *_ in lists["features"]:
        if feature.openings and feature.kind != "building":
            yield (*keys, "openings"), OPENINGS_ELSEWHERE
        if feature.kind == "plot" and feature.shape is not None and not feature.shape.area:
            yield keys, PLOT_IS_AN_AREA
