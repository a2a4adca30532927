"""Where a tank that fails a distance rule may stand. Coordinates and lengths are in metres, whatever the file used."""

from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from compliance.geometry.shapes import Point

if TYPE_CHECKING:
    from compliance.audit.result import Finding

Ring: TypeAlias = tuple[Point, ...]  # the last point is not the first again
Change = Literal["move", "turn", "bury", "shrink"]


class Patch(NamedTuple):
    """One connected piece of ground."""

    outline: Ring
    holes: tuple[Ring, ...] = ()


class Outstanding(NamedTuple):
    """A finding of the fresh audit of a suggestion."""

    norm: str
    finding: "Finding"


class Suggestion(NamedTuple):
    """A place for the tank at which a fresh audit fails none of its distance rules."""

    change: Change  # what is done to the tank besides moving it
    center: Point
    distance: float  # from where it stands; may be 0 if it is turned, buried or smaller
    footprint: Ring  # of the tank in its new place
    region: tuple[Patch, ...]  # everywhere that its centre could be after this change
    provisional: bool = False  # no place is sure to pass on the facts given; the region is where none fails
    rotation: float | None = None  # degrees; given for `turn`
    volume: float | None = None  # m3; given for `shrink`, with the size that was assumed
    length: float | None = None
    diameter: float | None = None
    undetermined: tuple[Outstanding, ...] = ()  # the tank's distances, and whatever else the change leaves open
    follow_ups: tuple[Outstanding, ...] = ()  # rules of other topics that fail only after the change


class Obstacle(NamedTuple):
    """A feature, or another tank, whose clearance helps to leave no room."""

    id: str
    clearance: float | None  # the largest that a rule asks from it
    norm: str | None  # None, like the rule, where it only stands in the way
    rule: str | None


class Relocation(NamedTuple):
    tank: str
    center: Point  # where it stands
    move: Suggestion | None  # the shortest one into the region; None where there is no region
    closed_by: tuple[Obstacle, ...] = ()  # where there is no region: together, these leave none
    alternatives: tuple[Suggestion, ...] = ()  # where there is no region
    bounded: bool = True  # False without a plot on the plan: the region is then cut off near the drawn features
    alone: bool = True  # False where there are other tanks, which are taken to stay

    @property
    def region(self) -> tuple[Patch, ...]:
        """Where its centre may be, as it is and with all else left in place."""
        return self.move.region if self.move else ()

    @property
    def suggestions(self) -> tuple[Suggestion, ...]:
        return (self.move,) if self.move else self.alternatives
