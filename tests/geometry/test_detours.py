import math

import pytest
import shapely

from compliance.geometry.detours import stands_between, way_round
from compliance.geometry.places import Place
from compliance.geometry.shapes import Shape
from compliance.quantities.uncertain import JUDGEMENT, Unknown, bounds


def at(wkt, shift=(0, 0)):
    shape = Shape(shapely.transform(shapely.from_wkt(wkt), lambda points: points + shift))
    return Place("", shape, shape)


ORIGIN = "POINT (0 0)"
WALL = "LINESTRING (-4 3, 4 3)"


@pytest.mark.parametrize("shift", [(0, 0), (700_000.5, 9_556_000.25)])
@pytest.mark.parametrize(
    ("target", "walls", "expected"),
    [
        ("POINT (0 6)", [], 6),
        ("POINT (0 6)", [WALL], 10),  # two 3-4-5 triangles
        ("POINT (0 6)", ["LINESTRING (-40 3, 4 3)"], 10),  # the nearer end
        ("POINT (0 -6)", [WALL], 6),
        ("LINESTRING (-20 6, 20 6)", [WALL], 8),  # to the end, then straight across
        ("POLYGON ((-1 7, 1 7, 1 9, -1 9, -1 7))", [WALL], 10),  # to its nearest corner
        ("POINT (0 6)", ["LINESTRING (-4 3, 0 3)", "LINESTRING (0 3, 4 3)"], 10),  # no way through the joint
        ("POINT (0 6)", ["LINESTRING (-4 3, -0.5 3)", "LINESTRING (0.5 3, 4 3)"], 6),  # through the gap
        ("POINT (0 7)", ["POLYGON ((-4 3, 4 3, 4 4, -4 4, -4 3))"], 11),  # d1 + d2 + d3
        ("POINT (0 3)", [WALL], 3),  # a wall does not shield what lies in it
        ("LINESTRING (-20 3, 20 3)", [WALL], 5),  # a wall along the boundary leaves the boundary beyond its ends
    ],
)
def test_the_shortest_way_round(target, walls, expected, shift):
    detour = way_round(at(ORIGIN, shift), at(target, shift), [at(wall, shift) for wall in walls], [], ())
    assert detour.length == pytest.approx(expected, abs=1e-4)
    assert detour.length <= expected


def test_the_path_turns_at_the_walls_own_end():
    detour = way_round(at(ORIGIN), at("POINT (0 6)"), [at("LINESTRING (-40 3, 4 3)")], [], ())
    assert detour == (10, ((0, 0), (4, 3), (0, 6)))


def test_a_doubtful_wall_makes_a_range():
    assert bounds(way_round(at(ORIGIN), at("POINT (0 6)"), [], [at(WALL)], (JUDGEMENT,)).length) == (6, 10)


def test_a_wall_all_round_is_left_to_judgement():
    ring = at("LINESTRING (-2 -2, 2 -2, 2 2, -2 2, -2 -2)")
    length = way_round(at(ORIGIN), at("POINT (0 6)"), [ring], [], ()).length
    assert (bounds(length), length.needs) == ((6, math.inf), (JUDGEMENT,))


def test_a_wall_stands_between_only_what_it_hides():
    assert stands_between(at(WALL), at(ORIGIN), at("POINT (0 6)")) is True
    assert stands_between(at(WALL), at(ORIGIN), at("POINT (9 4)")) is False
    assert isinstance(stands_between(Place("undrawn"), at(ORIGIN), at("POINT (0 6)")), Unknown)
