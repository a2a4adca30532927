"""Where everything in an installation stands."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from compliance.documents.document import Keys
from compliance.geometry.places import Offset, Place, Tape, distance
from compliance.geometry.shapes import Shape
from compliance.geometry.tanks import TankPlaces
from compliance.installation.entries import Entry
from compliance.installation.facts import need
from compliance.installation.references import TAPED_LISTS, Lists
from compliance.installation.tapes import TAPE_PRECISION
from compliance.quantities.uncertain import Needs, Number, bounds

_ENCLOSING = ("plot", "property-line", "fence", "wall")  # their polygon is a line that closes, not a filled area
_FILLED = ("building", "overhang", "dike")  # a line that closes is their outline, and what it holds is at no distance
_COORDINATES = {"center", "footprint", "at", "point", "line", "polygon", "wkt"}


class Dispute(NamedTuple):
    """A tape measurement that the coordinates do not bear out."""

    keys: Keys
    tape: float
    plan: Number

    @property
    def excess(self) -> float:
        """Of the tape over the plan."""
        low, high = bounds(self.plan)
        return self.tape - min(max(self.tape, low), high)

    @property
    def is_rounding(self) -> bool:
        return abs(self.excess) <= TAPE_PRECISION


class Layout:
    """Disputed measurements are left out, or with `believe_tape` put in the place of the coordinates."""

    def __init__(self, lists: Lists, believe_tape: bool = False, *, with_tapes: bool = True) -> None:
        self._lists = lists
        self._believe_tape = believe_tape
        self._with_tapes = with_tapes
        self._places: dict[tuple[Keys, str], Place] = {}

    @cached_property
    def _tanks(self) -> dict[str, TankPlaces]:
        return {tank.id: TankPlaces(tank, self._tapes(tank)) for tank in self._lists["tanks"]}

    @cached_property
    def of_tanks(self) -> dict[str, Place]:
        return {name: place for tank in self._tanks.values() for name, place in tank.by_name.items()}

    def place(self, entry: Entry) -> Place:
        key = entry.keys, entry.id
        if key not in self._places:
            self._places[key] = self._tanks[entry.id].shell if entry.keys[0] == "tanks" else self._locate(entry)
        return self._places[key]

    def somewhere_on(self, building: Entry) -> Place:
        """An opening that the file does not list."""
        host = self.place(building)
        tapes = {name: tape._replace(high=math.inf) for name, tape in host.tapes.items()}
        return Place(building.id, None, host.outer, (need(building, "openings"),), tapes)

    @cached_property
    def disputes(self) -> dict[Keys, Dispute]:
        if not self._with_tapes or not any(map(_taped_and_drawn, self._may_be_taped())):
            return {}
        return {dispute.keys: dispute for dispute in Layout(self._lists, with_tapes=False)._against_the_tapes()}

    def _may_be_taped(self) -> Iterator[Entry]:
        return (entry for name in TAPED_LISTS for entry in self._lists[name])

    def _against_the_tapes(self) -> Iterator[Dispute]:
        others = {entry.id: entry for name in ("regulators", "features", "cylinders") for entry in self._lists[name]}
        for entry in self._may_be_taped():
            for name, tape in (entry.record.measured or {}).items():
                origin = self.of_tanks.get(name) or (self.place(others[name]) if name in others else None)
                if origin:
                    plan = distance(origin, self.place(entry))
                    (low, high), (least, most) = bounds(plan), origin.origins[name]
                    slack = 1e-7 + (vars(entry.record).get("moved") or 0.0)
                    if not low - slack <= tape + most or not tape + least <= high + slack:
                        yield Dispute((*entry.keys, "measured", name), tape, plan)

    def _tapes(self, entry: Entry) -> dict[str, Tape]:
        tapes = {}
        fields = vars(entry.record)
        moved = fields.get("moved") or 0.0
        for name, length in (fields.get("measured") or {}).items() if self._with_tapes else ():
            dispute = self.disputes.get((*entry.keys, "measured", name))
            overrules, correction = False, 0.0
            if dispute and self._believe_tape:
                overrules, correction = (False, dispute.excess) if dispute.is_rounding else (True, 0.0)
            elif dispute and dispute.is_rounding:
                length -= dispute.excess  # it still tells which end of the plan's range is the true one
            elif dispute:
                continue
            # A building is no farther than its own door.
            for opening in fields.get("openings") or ():
                length = min(length, (opening.measured or {}).get(name, length))
            tapes[name] = Tape(length - moved, length + moved, overrules, correction)
        return tapes

    def _locate(self, entry: Entry) -> Place:
        record, tapes = entry.record, self._tapes(entry)
        fields = vars(record)
        position = "at" if "at" in fields else "point"
        spot = getattr(record, position)
        geometry = shapely.Point(spot) if spot else getattr(record, "shape", None)
        origins = {entry.id: Offset()}
        host = self.somewhere_on(self._feature(entry.keys[:-2])) if entry.keys[-2] == "openings" else None
        if host:
            tapes = {**host.tapes, **tapes}
        if geometry is None:
            needs = (need(entry, position),)
            unmeasured = need(entry, "measured") if position == "point" else None
            return Place(entry.id, None, host.outer if host else None, needs, tapes, origins, unmeasured=unmeasured)
        if (kind := fields.get("kind")) == "plot":
            land, undrawn = self._land
            edge = Shape(geometry.boundary, land=land)
            # What is off the plots that are drawn may yet be on one that is not.
            return Place(entry.id, Shape(edge.core) if undrawn else edge, edge, undrawn, tapes, origins, area=land)
        shape, area = _as_measured(geometry, kind)
        return Place(entry.id, shape, shape, (), tapes, origins, area=area)

    @cached_property
    def _land(self) -> tuple[BaseGeometry, Needs]:
        """A site may be several plots: those that are drawn, and what the others lack."""
        plots = [entry for entry in self._lists["features"] if entry.record.kind == "plot"]
        undrawn = tuple(need(plot, "polygon") for plot in plots if plot.record.shape is None)
        return shapely.union_all([plot.record.shape for plot in plots]), undrawn

    def _feature(self, keys: Keys) -> Entry:
        return self._lists["features"][int(keys[-1])]


def _as_measured(geometry: BaseGeometry, kind: str | None) -> tuple[Shape, BaseGeometry | None]:
    """With the area that it encloses."""
    if geometry.area:
        return Shape(geometry.boundary if kind in _ENCLOSING else geometry), geometry
    closed = isinstance(geometry, shapely.LineString) and geometry.is_ring
    area = shapely.Polygon(shapely.get_coordinates(geometry)) if closed else None
    return Shape(area if area and kind in _FILLED else geometry), area


def _taped_and_drawn(entry: Entry) -> bool:
    """An opening without coordinates is still drawn with its building."""
    record = entry.record
    return bool(record.measured and (entry.keys[-2] == "openings" or record.model_fields_set & _COORDINATES))
