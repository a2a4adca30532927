"""Regions and suggestions under small packs, against figures worked out by hand."""

import json
import math

import jsonschema
import pytest
import shapely

from compliance import render_result
from compliance.audit.facts.functions import FUNCTIONS
from compliance.authoring.result_schema import result_schema
from compliance.remedies.stage import turns_on_position
from compliance.remedies.suggesting import apply_suggestion
from compliance.rules.types import PLACE

HOUSE = {"id": "house", "kind": "building", "polygon": [[10, 0], [20, 0], [20, 20], [10, 20]]}
DRAIN = {"id": "drain", "kind": "drain", "point": [10, 10]}


def clear_of(things, limit, part="tank", **rest):
    each = {"tank": "tanks", "other": things}
    return {"each": each, "measure": f"distance({part}, other)", "at_least": limit} | rest


BOUNDARY = clear_of("site.property_lines", "3 m")


def region_of(suggestion):
    return shapely.MultiPolygon(suggestion.region)


def only_move(result):
    (relocation,) = result.relocations
    return relocation.move


def test_the_region_is_the_plot_less_the_clearance_and_half_the_tank(bylaw):
    bylaw.enact(BOUNDARY)
    move = only_move(bylaw.audit(bylaw.site()))
    assert region_of(move).bounds == pytest.approx((4, 3.5, 16, 16.5), abs=0.003)
    assert (move.center, move.distance) == ((4.01, 5), pytest.approx(2.51))
    assert (move.undetermined, move.follow_ups, move.provisional) == ((), (), False)


@pytest.mark.parametrize(
    ("rule", "lost"),
    [
        (clear_of("site.drains", "2 m"), 2 * 1 + 2 * (2 + 1) * 2 + math.pi * 4),  # the tank, its sides, its corners
        (clear_of("site.drains", "2 m", "tank.relief"), math.pi * 4),
        (clear_of("site.drains", "2 m", "tank.fill"), 14 + math.pi * 4),  # not listed, so anywhere on the tank
        (
            {
                "each": {"tank": "tanks"},
                "measure": "min(distance(tank.relief, d) for d in site.drains)",
                "at_least": "2 m",
            },
            math.pi * 4,
        ),
        (
            {"each": {"tank": "tanks", "d": "site.drains"}, "require": "distance(tank.relief, d) * 2 >= 4 m"},
            math.pi * 4,
        ),
        (clear_of("site.drains", "9 m", "tank.relief", when="distance(tank.relief, other) < 2 m"), math.pi * 4),
        (clear_of("site.drains", "4 m - distance(tank.relief, other)", "tank.relief"), math.pi * 4),
        (clear_of("[d for d in site.drains if distance(tank.relief, d) < 2 m]", "9 m", "tank.relief"), math.pi * 4),
    ],
)
def test_a_rule_of_any_form_takes_its_ground(bylaw, rule, lost):
    bylaw.enact(BOUNDARY, rule)
    move = only_move(bylaw.audit(bylaw.site(DRAIN, tank={"orifices": [{"kind": "relief", "at": [1.5, 5]}]})))
    assert lost <= 12 * 13 - region_of(move).area <= lost + 0.35


def test_a_greatest_distance_keeps_the_tank_near(bylaw):
    near = {"each": {"tank": "tanks", "d": "site.drains"}, "measure": "distance(tank.relief, d)", "at_most": "3 m"}
    bylaw.enact(near)
    move = only_move(bylaw.audit(bylaw.site(DRAIN, tank={"orifices": [{"kind": "relief", "at": [2, 5]}]})))
    assert region_of(move).bounds == pytest.approx((6.5, 7, 12.5, 13), abs=0.05)


def test_a_wall_opens_the_ground_that_it_shields(bylaw):
    relaxed = {"title": "Wall", "when": "any(shields(wall, tank.relief, other) for wall in site.walls)", "to": "1.5 m"}
    bylaw.enact(clear_of("site.property_lines", "3 m", "tank.relief", relaxed=[relaxed]))
    wall = {"kind": "wall", "line": [[0.1, 6], [0.1, 9]]}
    move = only_move(bylaw.audit(bylaw.site(wall, tank={"orifices": [{"kind": "relief", "at": [1.5, 5]}]})))
    assert region_of(move).symmetric_difference(shapely.box(3, 3, 17, 17) | shapely.box(1.5, 6, 3, 9)).area < 0.2
    assert move.center == pytest.approx((1.5, 6), abs=0.04)


def test_without_room_it_names_what_closes_it_off_and_what_would_help(bylaw):
    table = {"title": "Limits", "columns": ["V", "gap"], "rows": [["V <= 1 m3", "2 m"], ["1 m3 < V", "4.2 m"]]}
    limit = '1 m if tank.placement == "underground" else limits[tank.volume].gap'
    bylaw.enact(
        clear_of("site.property_lines + site.buildings", limit),
        clear_of("site.drains", "1 m"),
        tables={"limits": table},
    )
    text = bylaw.site(HOUSE, DRAIN)
    (relocation,) = bylaw.audit(text).relocations
    assert (relocation.move, relocation.region) == (None, ())
    assert {each[:2] for each in relocation.closed_by} == {("plot", 4.2), ("house", 4.2)}  # 4.2 + 2 + 4.2 > 10
    turned, buried, smaller = relocation.alternatives
    assert (turned.change, turned.rotation, turned.center) == ("turn", 90, (4.71, 5.21))
    assert (buried.change, buried.center) == ("bury", (2.01, 5))
    assert (smaller.volume, smaller.length, smaller.diameter) == (1, 1.75, 0.88)  # 0.874 of each side
    for suggestion in relocation.alternatives:
        assert bylaw.audit(apply_suggestion(text, "T1", suggestion)).verdict == "pass"


def test_it_says_when_nothing_helps(bylaw):
    bylaw.enact(clear_of("site.property_lines", "10 m"))
    report = " ".join(render_result(bylaw.audit(bylaw.site())).decode().split())
    assert "These close it off: plot (10 m, bylaw). No other rotation, burial or smaller tank" in report


def test_a_rule_that_may_apply_is_met_where_there_is_room(bylaw):
    bylaw.enact(BOUNDARY, clear_of("site.buildings", "4 m", when="other.public"))
    move = only_move(bylaw.audit(bylaw.site(HOUSE)))
    assert (region_of(move).bounds[2], move.provisional) == (pytest.approx(5, abs=0.003), False)


def test_and_is_left_undetermined_where_there_is_none(bylaw):
    bylaw.enact(BOUNDARY, clear_of("site.buildings", "15 m", when="other.public"))
    move = only_move(bylaw.audit(bylaw.site(HOUSE)))
    assert move.provisional
    assert region_of(move).bounds[2] == pytest.approx(9, abs=0.003)  # up to the house, not into it
    assert [each.finding.needs[0].path for each in move.undetermined] == ["site.features[house].public"]


def test_a_move_reports_what_it_unsettles_and_what_it_breaks(bylaw):
    tap = {"topic": "extinguishers", "each": {"tank": "tanks", "tap": "site.water_points"}}
    bylaw.enact(BOUNDARY, clear_of("site.roads", "3 m"), tap | {"measure": "distance(tank, tap)", "at_most": "2 m"})
    features = {"id": "lane", "kind": "road", "measured": {"T1": "4 m"}}, {"kind": "water-point", "point": [0, 5]}
    move = only_move(bylaw.audit(bylaw.site(*features)))
    assert [each.finding.against for each in move.undetermined] == ["lane"]
    assert [each.finding.rule for each in move.follow_ups] == ["rule-3"]


@pytest.mark.parametrize("drawn", [{}, {"line": [[-5, 0], [-5, 20]]}])
def test_no_move_is_offered_on_a_tape_that_the_plan_does_not_bear_out(bylaw, drawn):
    bylaw.enact(clear_of("site.roads", "3 m"))
    result = bylaw.audit(bylaw.site({"kind": "road", "measured": {"T1": "2 m"}} | drawn))
    assert (result.verdict, result.relocations) == ("fail", ())


def test_without_a_plot_the_tank_stays_on_its_side_of_a_property_line(bylaw):
    bylaw.enact(BOUNDARY)
    (relocation,) = bylaw.audit(
        bylaw.site({"kind": "property-line", "line": [[0, -40], [0, 40]]}, plot=None)
    ).relocations
    assert (relocation.bounded, relocation.move.center) == (False, (4.01, 5))
    assert not region_of(relocation.move).intersects(shapely.box(-20, -40, 0, 40))


def test_a_tank_off_its_plot_is_brought_in(bylaw):
    bylaw.enact({"each": {"tank": "tanks", "plot": "site.plots"}, "require": "inside(tank, plot)"})
    assert only_move(bylaw.audit(bylaw.site(tank={"center": [-9, 5]}))).center == (1.01, 5)


def test_a_rooftop_tank_stays_on_its_roof(bylaw):
    bylaw.enact(clear_of("site.drains", "3 m"))
    move = only_move(
        bylaw.audit(bylaw.site(HOUSE, DRAIN, tank={"placement": "rooftop", "building": "house", "center": [12, 10]}))
    )
    assert region_of(move).bounds == pytest.approx((11, 0.5, 19, 19.5), abs=0.003)


def test_either_of_two_tanks_may_move(bylaw):
    bylaw.enact(clear_of("tanks", "2 m"))
    result = bylaw.audit(bylaw.site(others=[{"id": "T2", "center": [1.5, 7], "rotation": 0}]))
    assert [(each.tank, each.move.center) for each in result.relocations] == [("T1", (1.5, 3.99)), ("T2", (1.5, 8.01))]


def test_on_a_crowded_plan_only_the_first_tank_is_searched_for(bylaw):
    bylaw.enact(BOUNDARY)
    drains = [DRAIN | {"id": f"drain-{number}"} for number in range(400)]
    result = bylaw.audit(bylaw.site(*drains, others=[{"id": "T2", "center": [1.5, 15], "rotation": 0}]))
    assert [each.tank for each in result.relocations] == ["T1"]


def test_a_footprint_with_a_notch_may_wrap_round_a_point(bylaw):
    bylaw.enact(BOUNDARY, clear_of("site.drains", "0.5 m"))
    ell = {"footprint": [[1, 4], [5, 4], [5, 5], [2, 5], [2, 8], [1, 8]], "center": [1.5, 4.5]}
    region = region_of(only_move(bylaw.audit(bylaw.site(DRAIN, tank=ell))))
    assert region.covers(shapely.Point(8.5, 8.5))
    assert not region.covers(shapely.Point(8.5, 9.2))


def test_reports_give_the_move_in_the_files_units_and_json_in_metres(bylaw):
    bylaw.enact(clear_of("site.property_lines", "10 ft"))
    result = bylaw.audit(bylaw.site(plot=(60, 60), tank={"center": [5, 30], "length": "6 ft"}, units="us"))
    assert "Move T1 8.01 ft, to centre [13.01, 30]." in render_result(result).decode()
    assert "Desplace T1 8,01 ft, al centro [13.01, 30]." in render_result(result, language="es").decode()
    data = json.loads(render_result(result, "json"))
    jsonschema.validate(data, result_schema())
    (suggestion,) = data["relocations"][0]["suggestions"]
    assert suggestion["center"] == pytest.approx([13.01 * 0.3048, 30 * 0.3048])
    assert shapely.from_wkt(suggestion["region"]).bounds[0] == pytest.approx(13 * 0.3048, abs=0.003)


def test_the_search_can_be_skipped(bylaw):
    bylaw.enact(BOUNDARY)
    assert bylaw.audit(bylaw.site(), remedies=False).relocations == ()


@pytest.mark.parametrize(
    "condition",
    [
        "distance(tank, other) > 1 m",
        "way_round(tank, other, site.walls) > 1 m",
        "not any(shields(wall, tank, other) for wall in site.walls)",
        "not inside(tank, other)",
        "not faces_heads(other, tank)",
        "not same_group(tank, other, [tank.place, other.place], 1 m)",
    ],
)
def test_every_function_of_places_leaves_a_step_for_the_search_to_see(bylaw, condition):
    bylaw.enact({"each": {"tank": "tanks", "other": "site.buildings"}, "require": condition})
    result = bylaw.audit(bylaw.site(HOUSE, {"kind": "wall", "line": [[5, 15], [5, 16]]}))
    assert turns_on_position(result.audits[0].findings[0], "T1")
    of_places = {name for name, function in FUNCTIONS.items() if PLACE in function.parameters}
    assert of_places == {"distance", "way_round", "shields", "inside", "faces_heads", "same_group"}


def test_a_move_does_not_cost_another_tank_its_concession(bylaw):
    lone = {"title": "Alone", "when": "all(distance(tank, t) >= 4 m for t in tanks if t != tank)", "to": "1 m"}
    bylaw.enact(BOUNDARY | {"relaxed": [lone]})
    (relocation,) = bylaw.audit(bylaw.site(others=[{"id": "T2", "center": [10, 2], "rotation": 0}])).relocations
    region = region_of(relocation.move)
    assert (region & shapely.LineString([(10, 0), (10, 20)])).bounds[1::2] == pytest.approx((7, 18.5), abs=0.01)


def test_another_tanks_own_failure_closes_nothing(bylaw):
    lone = {"title": "Alone", "when": "all(distance(tank, t) >= 4 m for t in tanks if t != tank)", "to": "1 m"}
    bylaw.enact(BOUNDARY | {"relaxed": [lone]})
    first, second = bylaw.audit(bylaw.site(others=[{"id": "T2", "center": [10, 0.6], "rotation": 0}])).relocations
    assert (first.move.center, second.move.center) == ((2.01, 5), (10, 1.51))
