import math

import pytest
import yaml

from compliance import InputError, parse_installation
from compliance.geometry.layout import Layout
from compliance.remedies.moving import move_tank

SITE = """\
units: metric
tanks:
  - id: T1  # the old one
    center: [2, 1]
    length: 2 m
    diameter: 1 m
    heads: hemispherical
    rotation: 0
    orifices:
      - {kind: relief, at: [2.5, 1]}
      - {kind: fill}
    remote_fill: {at: [9, 9]}
"""
TAPED = SITE + "site:\n  features:\n    - {kind: road, measured: {T1.relief: 9 m}}\n"


def tank_in(text):
    return yaml.safe_load(text)["tanks"][0]


def test_orifices_follow_and_all_else_stays_as_typed():
    expected = SITE.replace("[2, 1]", "[5, 5]").replace("[2.5, 1]", "[5, 5.5]").replace("rotation: 0", "rotation: 90")
    assert move_tank(SITE, "T1", (5, 5), 90) == expected


def test_tapes_widen_by_each_move_and_by_the_swing_of_the_ends():
    moved = move_tank(TAPED, "T1", (5, 5))
    assert tank_in(moved)["moved"] == "5.00 m"
    assert tank_in(move_tank(moved, "T1", rotation=60))["moved"] == "6.00 m"  # an equilateral triangle of side 1 m


def test_a_moved_tanks_own_tape_is_not_taken_to_belie_the_plan():
    second = "  - {id: T2, center: [2, 5], diameter: 1 m, orientation: vertical, measured: {T1: 3 m}}\n"
    assert Layout(parse_installation(move_tank(SITE + second, "T2", (2, 7))).lists).disputes == {}


def test_the_centre_is_given_in_metres_and_written_in_the_files_unit():
    assert tank_in(move_tank(SITE.replace("metric", "us"), "T1", (3.048, 0)))["center"] == [10, 0]


def test_a_footprint_turns_about_its_centroid():
    text = "units: metric\ntanks:\n  - {id: T1, footprint: [[0, 0], [4, 0], [4, 2], [0, 2]]}\n"
    assert tank_in(move_tank(text, "T1", (10, 10), 90)) == {
        "id": "T1",
        "footprint": [[11, 8], [11, 12], [9, 12], [9, 8]],
    }


def test_a_rotation_that_was_unknown_is_only_filled_in():
    tank = tank_in(move_tank(SITE.replace("    rotation: 0\n", ""), "T1", rotation=90))
    assert (tank["rotation"], tank["orifices"][0]["at"]) == (90, [2.5, 1])


@pytest.mark.parametrize(
    ("tank", "center", "cause"), [("T2", (0, 0), "no tank called T2"), ("T1", (math.nan, 0), "numbers")]
)
def test_what_cannot_be_done_is_refused(tank, center, cause):
    with pytest.raises(InputError, match=cause):
        move_tank(SITE, tank, center)
