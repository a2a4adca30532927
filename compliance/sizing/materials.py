"""What an installation is built of, counted from its file."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.documents.forms import Choice
from compliance.installation.entries import Entry, entries_of
from compliance.installation.facts import need, whole
from compliance.installation.forms import PipeSize
from compliance.installation.loading import Installation
from compliance.installation.piping import MATERIALS, PipeFittings
from compliance.language import Text
from compliance.quantities.uncertain import Need

KINDS = Choice(
    {
        "pipe": "tubería|tubo|tube",
        "elbow": "codo",
        "tee": "te",
        "globe-valve": "válvula de globo",
        "tank": "depósito|tanque",
        "cylinder": "botella|cilindro",
        "regulator": "regulador",
        "meter": "contador|medidor",
        "labour": "mano de obra|labor",
    }
)
PIPEWORK = ("pipe", "elbow", "tee", "globe-valve")


class Item(NamedTuple):
    kind: str  # one of `KINDS`, or the user's own name for an extra
    material: str | None = None
    # A pipe size; a tank's volume, a cylinder's mass or a meter's greatest flow; a regulator's stage.
    size: PipeSize | float | str | None = None


class Materials(NamedTuple):
    quantities: dict[Item, float]  # metres of pipe, and pieces of the rest
    gaps: list[Need]  # what the file omits, and so is not counted


def materials_of(installation: Installation) -> Materials:
    quantities: dict[Item, float] = {}
    for item, quantity in _items(installation.lists):
        if quantity:
            quantities[item] = quantities.get(item, 0.0) + quantity
    in_order = dict(sorted(quantities.items(), key=lambda pair: _order(pair[0])))
    return Materials(in_order, list({gap.path: gap for gap in _gaps(installation)}.values()))


def material_name(material: str) -> Text:
    """With the capital of a copper type."""
    english, spanish = MATERIALS.label(material)
    return Text(english[:7] + english[7:].upper() if material.startswith("copper-") else english, spanish)


def _items(lists: dict[str, list[Entry]]) -> Iterator[tuple[Item, float | None]]:
    for _, line, *_ in lists["pipes"] + lists["liquid_lines"]:
        yield Item("pipe", line.material, line.size), line.length
        for name in PipeFittings.model_fields:
            count = getattr(getattr(line, "fittings", None), name, None)
            yield Item(name.replace("_", "-"), line.material, line.size), count
    yield from ((Item("tank", size=tank.record.volume), 1) for tank in lists["tanks"])
    for _, group, *_ in lists["cylinders"]:
        yield Item("cylinder", size=group.mass), (group.count or 0) + (group.spare or 0)
    yield from ((Item("regulator", size=each.record.stage), 1) for each in lists["regulators"])
    yield from ((Item("meter", size=each.record.max_flow), 1) for each in lists["meters"])


def _gaps(installation: Installation) -> Iterator[Need]:
    lists = installation.lists
    for name, key in (("pipes", "length"), ("liquid_lines", "length"), ("cylinders", "count"), ("pipes", "fittings")):
        yield from (need(entry, key) for entry in lists[name] if getattr(entry.record, key) is None)
    top = whole(installation.description)
    used = {dwelling.record.layout for dwelling in lists["dwellings"]}
    layouts = [each for each in entries_of(top.record.layouts, ("layouts",), "layouts") if each.id in used]
    for owner in (top, *layouts):
        yield from (need(owner, key) for key in ("pipes", "regulators", "meters") if getattr(owner.record, key) is None)
    if top.record.tanks is None and top.record.cylinders is None:
        yield need(top, "tanks")


def _order(item: Item) -> tuple[int, str, float, str]:
    size = item.size
    figure = (
        (size.nominal or size.outer or 0.0) if isinstance(size, PipeSize) else size if isinstance(size, float) else 0.0
    )
    return list(KINDS.words).index(item.kind), item.material or "", figure, str(size)
