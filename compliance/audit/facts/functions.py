"""The functions that rules can call on places and on extinguishers' ratings."""

import math
from typing import NamedTuple

from compliance.audit.facts.fields import one
from compliance.geometry import detours, places
from compliance.geometry.footprints import axis_strip
from compliance.geometry.groups import group_of
from compliance.geometry.places import Place
from compliance.geometry.shapes import Point, gap
from compliance.installation.extinguishers import Rating, RatingForm
from compliance.installation.facts import need
from compliance.installation.site import Feature
from compliance.installation.storage import Tank
from compliance.language import Text
from compliance.problems import Misread
from compliance.quantities.measures import LENGTH
from compliance.quantities.uncertain import JUDGEMENT, Number, Range, Truth, Unknown, merged, needs_of
from compliance.rules.scope import Scope
from compliance.rules.types import PLACE, RATING, TRUTH, list_of, number, word
from compliance.rules.values import Members, Thing
from compliance.rules.vocabulary import Function

_AS_FAR_AS_MATTERS = 10_000.0  # metres


class Measured(NamedTuple):
    """A distance that a rule took, for the plan to draw."""

    origin: Place
    target: Place | None  # None where it is not known at all
    length: Number
    path: tuple[Point, ...] | None = None  # for a way round walls


class Consulted(NamedTuple):
    """Places whose positions decided something other than a plain distance."""

    places: tuple[Place, ...]
    enclosure: Place | None = None  # where the question was whether they lie inside it
    by_gaps: bool = False  # nothing counted but the distances between them


def distance(scope: Scope, first: Place | Unknown, second: Place | Unknown) -> Number:
    if isinstance(first, Unknown):
        return Range(0.0, math.inf, needs_of(first, second))
    if isinstance(second, Unknown):
        step = Measured(first, None, Range(0.0, math.inf, second.needs))
    elif (known := scope.worked.get((first, second))) is not None:
        step = known[0]
    else:
        step = Measured(first, second, places.distance(first, second))
        scope.worked[first, second] = step, []
    scope.trail.append(step)
    return step.length


def way_round(scope: Scope, first: Place | Unknown, second: Place | Unknown, walls: Members) -> Number:
    """A wall must be claimed, so one that the file does not list counts for nothing."""
    if isinstance(first, Unknown) or isinstance(second, Unknown):
        return Range(0.0, math.inf, needs_of(first, second))
    listed = [(wall.world.layout.place(wall.entry), belongs) for wall, belongs, _ in walls if not wall.unlisted]
    scope.spend(1000 * len(listed))
    sure = [place for place, belongs in listed if belongs is True]
    doubtful = [place for place, belongs in listed if belongs is not True]
    length, path = detours.way_round(first, second, sure, doubtful, needs_of(*(belongs for _, belongs in listed)))
    scope.trail.append(Consulted((first, second, *sure, *doubtful)))
    if len(path) > 2:
        scope.trail.append(Measured(first, second, length, path))
    return length


def shields(scope: Scope, wall: Thing, first: Place | Unknown, second: Place | Unknown) -> Truth:
    if wall.unlisted:
        return False
    if isinstance(first, Unknown) or isinstance(second, Unknown):
        return Unknown(needs_of(first, second))
    screen = wall.world.layout.place(wall.entry)
    scope.trail.append(Consulted((first, second, screen)))
    return detours.stands_between(screen, first, second)


def inside(scope: Scope, place: Place | Unknown, boundary: Place | Unknown) -> Truth:
    if isinstance(place, Unknown) or isinstance(boundary, Unknown):
        return Unknown(needs_of(place, boundary))
    scope.trail.append(Consulted((place, boundary), boundary))
    return places.inside(place, boundary)


def same_group(scope: Scope, first: Place | Unknown, second: Place | Unknown, among: Members, gap: Number) -> Truth:
    """Whether a chain of gaps, each under `gap`, leads from the first to the second through those places."""
    if isinstance(first, Unknown) or isinstance(second, Unknown):
        return Unknown(needs_of(first, second))
    if (known := scope.worked.get(key := (first, among, gap))) is None:
        listed = [(place, belongs) for place, belongs, _ in among if isinstance(place, Place)]
        unlisted = needs_of(*(place for place, _, _ in among if isinstance(place, Unknown)))
        group = group_of(first, listed, gap)
        scope.spend(len(group) * len(listed))
        step = Consulted((first, *(place for place, _ in listed)), by_gaps=True)
        known = scope.worked[key] = (group, Unknown(unlisted) if unlisted else False), [step]
    (group, otherwise), steps = known
    scope.trail += steps
    return group.get(second, otherwise)


def faces_heads(scope: Scope, place: Place | Unknown, tank: Thing) -> Truth:
    if isinstance(place, Unknown) or tank.unlisted:
        return Unknown(merged(needs_of(place), tank.unlisted))
    record: Tank = tank.entry.record
    if record.upright:
        return False
    if record.center is None or record.diameter is None or record.rotation is None or place.inner is None:
        missing = (name for name in ("center", "diameter", "rotation") if getattr(record, name) is None)
        return Unknown(merged(tuple(need(tank.entry, name) for name in missing), place.needs) or (JUDGEMENT,))
    scope.trail.append(Consulted((tank.world.layout.place(tank.entry), place)))
    return gap(axis_strip(record.center, record.diameter, record.rotation, _AS_FAR_AS_MATTERS), place.inner) == 0


def read_rating(written: str) -> Rating:
    return RatingForm().read(written, "metric")


def meets(scope: Scope, rating: Rating | Unknown, required: str | Unknown) -> Truth:
    """Class by class. EN 3 and UL burn different fires, so between the two only the letters can be compared."""
    if isinstance(rating, Unknown) or isinstance(required, Unknown):
        return Unknown(needs_of(rating, required))
    try:
        wanted = read_rating(required)
    except Misread:
        return Unknown((JUDGEMENT,))
    across_schemes = bool(wanted.scheme and rating.scheme and wanted.scheme != rating.scheme)
    # C is gas under EN 3 and electricity under UL.
    if any(letter not in rating.classes for letter in wanted.classes if not (across_schemes and letter == "C")):
        return False
    sizes = [(rating.classes[letter], size) for letter, size in wanted.classes.items() if size]
    if not across_schemes and any(own is not None and own < size for own, size in sizes):
        return False
    return Unknown((JUDGEMENT,)) if across_schemes or any(own is None for own, _ in sizes) else True


_LENGTH, _WALLS = number(LENGTH), list_of(one(Feature))
FUNCTIONS = {
    "distance": Function((PLACE, PLACE), _LENGTH, Text("distance from {0} to {1}", "distancia de {0} a {1}"), distance),
    "way_round": Function(
        (PLACE, PLACE, _WALLS),
        _LENGTH,
        Text("shortest way from {0} to {1} round {2}", "recorrido más corto de {0} a {1} rodeando {2}"),
        way_round,
    ),
    "shields": Function(
        (one(Feature), PLACE, PLACE),
        TRUTH,
        Text("{0} stands between {1} and {2}", "{0} se interpone entre {1} y {2}"),
        shields,
    ),
    "inside": Function((PLACE, PLACE), TRUTH, Text("{0} lies inside {1}", "{0} está dentro de {1}"), inside),
    "same_group": Function(
        (PLACE, PLACE, list_of(PLACE), _LENGTH),
        TRUTH,
        Text("gaps under {3} join {0} to {1} through {2}", "separaciones menores de {3} unen {0} con {1} por {2}"),
        same_group,
    ),
    "faces_heads": Function(
        (PLACE, one(Tank)),
        TRUTH,
        Text("{0} is in line with the heads of {1}", "{0} está en línea con los casquetes de {1}"),
        faces_heads,
    ),
    "meets": Function(
        (RATING, word()), TRUTH, Text("{0} is {1} or better", "{0} es {1} o superior"), meets, read_rating
    ),
}
