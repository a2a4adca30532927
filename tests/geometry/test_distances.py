import math
import random

import pytest
import yaml

from compliance.geometry.layout import Layout
from compliance.geometry.places import distance, inside
from compliance.installation.loading import parse_installation
from compliance.language import Locale
from compliance.quantities.uncertain import Unknown, bounds

TANK = {"id": "T", "center": [0, 0], "length": "4 m", "diameter": "1 m", "rotation": 0, "heads": "hemispherical"}


def places(feature, origin="T", others=(), **tank):
    features = [{"id": "f", "kind": "road"} | feature, *others]
    site = {"units": "metric", "tanks": [TANK | tank], "site": {"features": features}}
    lists = parse_installation(yaml.safe_dump(site)).lists
    layout = Layout(lists)
    return layout.of_tanks[origin], layout.place(lists["features"][0])


def measured(feature, origin="T", **tank):
    return bounds(distance(*places(feature, origin, **tank)))


@pytest.mark.parametrize(
    ("tank", "point", "expected"),
    [
        ({}, [5, 0], 3),
        ({}, [0, 3], 2.5),
        ({}, [4.5, 4], 4.5),  # 3-4-5 from the centre of the head, less its radius
        ({"heads": "flat"}, [5, 4.5], 5),  # 3-4-5 from the corner
        ({"heads": "ellipsoidal"}, [5, 0], 3),
        ({"heads": "ellipsoidal"}, [1.75, 3], 2.5),
        ({"rotation": 90}, [0, 5], 3),
        ({"rotation": 90}, [5, 0], 4.5),
        ({"orientation": "vertical", "length": None, "rotation": None, "heads": None}, [3, 4], 4.5),
        ({"footprint": [[0, 0], [2, 0], [2, 1], [0, 1]]}, [5, 5], 5),
        ({}, [1, 0.2], 0),
    ],
)
def test_from_the_shell(tank, point, expected):
    assert measured({"point": point}, **tank) == (expected, expected)


def test_an_ellipsoidal_head_is_never_measured_short_of_the_ellipse():
    # On the normal at 45° of the 0.25 × 0.5 m ellipse centred at (1.75, 0), 2 m out.
    x, y = 0.25 * math.sqrt(0.5), 0.5 * math.sqrt(0.5)
    normal = (2 / math.sqrt(5), 1 / math.sqrt(5))
    low, _ = measured({"point": [f"{1.75 + x + 2 * normal[0]:.9f}", f"{y + 2 * normal[1]:.9f}"]}, heads="ellipsoidal")
    assert 2 - 1e-4 < low <= 2


def test_an_exact_gap_stays_exact_at_any_angle_and_at_utm_magnitudes():
    generator = random.Random(1)
    for _ in range(40):
        east, north, angle = generator.uniform(2e5, 8e5), generator.uniform(9e6, 1e7), generator.uniform(0, 360)
        point = [east + 5 * math.cos(math.radians(angle)), north + 5 * math.sin(math.radians(angle))]
        assert measured({"point": point}, center=[east, north], rotation=angle) == (3, 3)


@pytest.mark.parametrize(
    ("unknown", "point", "expected"),
    [
        ("heads", [4.5, 4], (math.hypot(2.5, 3.5), 4.5)),
        ("rotation", [0, 5], (3, 4.5)),
        ("length", [0, 5], (0, 4.5)),
        ("center", [0, 5], (0, math.inf)),
    ],
)
def test_what_is_unknown_of_the_tank_makes_a_range(unknown, point, expected):
    found = distance(*places({"point": point}, **{unknown: None}))
    assert bounds(found) == pytest.approx(expected)
    assert [need.path for need in found.needs] == [f"tanks[T].{unknown}"]


def test_an_unlisted_orifice_is_anywhere_in_the_footprint():
    assert measured({"line": [[-9, 3], [9, 3]]}, "T.orifices") == (2.5, 3.5)
    relief = [{"kind": "relief", "at": [0, 0]}]
    assert measured({"line": [[-9, 3], [9, 3]]}, "T.orifices", orifices=relief) == (2.5, 3)
    assert measured({"line": [[-9, 3], [9, 3]]}, "T.relief", orifices=relief) == (3, 3)


@pytest.mark.parametrize(
    ("tape", "origin", "expected"),
    [
        ({"T": "3 m"}, "T", (3, 3)),
        ({"T": "3 m"}, "T.orifices", (3, 7)),
        ({"T.orifices": "5 m"}, "T.orifices", (5, 5)),
        ({"T.orifices": "5 m"}, "T", (1, 5)),
        ({"T.orifices": "5 m"}, "T.fill", (5, 9)),
        ({"T.relief": "5 m"}, "T.orifices", (1, 5)),
        ({"T": "9 m", "T.relief": "5 m"}, "T", (1, 5)),  # at odds: as if only the shorter had been taken
        ({"T": "1 m", "T.relief": "9 m"}, "T.relief", (1, 5)),
    ],
)
def test_tape_measurements_need_no_coordinates(tape, origin, expected):
    assert measured({"measured": tape}, origin, center=None, rotation=None) == expected


def test_a_known_orifice_narrows_a_tape_measurement():
    assert measured({"measured": {"T": "3 m"}}, "T.relief", orifices=[{"kind": "relief", "at": [0, 0]}]) == (3.5, 5)


def test_moving_a_tank_widens_its_tape_measurements():
    assert measured({"measured": {"T": "3 m"}}, moved="1 m") == (2, 4)


@pytest.mark.parametrize(("center", "gap", "within"), [([0, 0], 8, True), ([9, 0], 0, False), ([50, 0], 0, False)])
def test_a_plot_is_measured_to_its_boundary_and_only_from_within(center, gap, within):
    tank, plot = places({"kind": "plot", "polygon": [[-10, -10], [10, -10], [10, 10], [-10, 10]]}, center=center)
    assert (distance(tank, plot), inside(tank, plot)) == (gap, within)


def test_a_tank_of_unknown_rotation_may_or_may_not_be_inside():
    tank, plot = places({"kind": "plot", "polygon": [[-9, -1], [9, -1], [9, 1], [-9, 1]]}, rotation=None)
    assert isinstance(inside(tank, plot), Unknown)


def test_a_fence_is_a_line_and_a_building_an_area():
    square = [[-5, -5], [5, -5], [5, 5], [-5, 5]]
    assert measured({"kind": "fence", "polygon": square}) == (3, 3)
    assert measured({"kind": "building", "polygon": square}) == (0, 0)


@pytest.mark.parametrize(("kind", "expected"), [("building", 0), ("dike", 0), ("road", 9.5)])
def test_a_closed_line_fills_a_building_or_a_dike_but_not_a_ring_road(kind, expected):
    ring = [[-20, -10], [20, -10], [20, 10], [-20, 10], [-20, -10]]
    assert measured({"kind": kind, "line": ring}) == (expected, expected)


def test_a_building_is_no_farther_than_its_door():
    house = {"kind": "building", "measured": {"T": "9 m"}, "openings": [{"measured": {"T": "2 m"}}]}
    assert measured(house) == (2, 2)


def test_a_tank_off_one_plot_may_be_on_another_that_is_not_drawn():
    east = {"kind": "plot", "polygon": [[10, -10], [30, -10], [30, 10], [10, 10]]}
    tank, plot = places(east, others=[{"id": "west", "kind": "plot"}])
    assert bounds(distance(tank, plot)) == (0, 8)
    assert [need.path for need in inside(tank, plot).needs] == ["site.features[west].polygon"]


@pytest.mark.parametrize(
    ("boundary", "tank", "expected"),
    [
        ({}, {}, True),
        ({}, {"moved": "2 m"}, True),
        ({}, {"moved": "4 m"}, None),
        ({"line": [[-9, 3.5], [9, 3.5]]}, {}, None),
        ({"polygon": [[3, -9], [9, -9], [9, 9], [3, 9]]}, {"length": None}, False),
    ],
)
def test_a_tape_to_a_fence_is_taken_from_within_unless_the_file_casts_doubt_on_it(boundary, tank, expected):
    found = inside(*places({"kind": "fence", "measured": {"T": "3 m"}} | boundary, **tank))
    assert (None if isinstance(found, Unknown) else found) is expected


def test_the_tape_measurement_that_is_wanted_is_asked_for_in_words():
    (need,) = distance(*places({}, "T.relief")).needs
    assert Locale("es").say(need.question) == "distancia medida con cinta desde la válvula de seguridad de T"
