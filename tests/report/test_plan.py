import itertools
import math
import random
import re

import pytest

from compliance.audit.plan import plan_of
from compliance.report.plan.labels import ANYWHERE, Labels

WALLED = """
id: walled
title: Walled town
editions: [1]
sources: {bylaw: Bylaw}
rules:
  - id: drain
    topic: distance
    title: {en: Tank to a drain, es: Depósito a un desagüe}
    cite: {source: bylaw, clause: Art. 1, evidence: primary}
    each: {tank: tanks, drain: site.drains}
    measure: distance(tank.orifices, drain)
    at_least: 9 m
    relaxed:
      - {title: {en: wall, es: muro}, when: "way_round(tank.orifices, drain, site.walls) >= 9 m", to: 5 m}
"""


def in_the_file(svg, path):
    """The points of a path, by the mapping that the root states."""
    west, north, scale = (float(svg.get(f"data-{name}")) for name in ("west", "north", "scale"))
    pairs = re.findall(r"(-?[\d.]+),(-?[\d.]+)", path.get("d"))
    return [(west + float(x) / scale, north - float(y) / scale) for x, y in pairs]


def words(element):
    return [text.text for text in element.iter("text")]


@pytest.mark.parametrize(("x", "y"), [(0, 0), (699_000.5, 9_558_000.25)])
def test_a_failed_distance_is_drawn_to_scale(reports, x, y):
    drain = {"id": "lane", "kind": "road", "point": [x, y + 3]}
    [svg, *_] = reports.page(tank={"center": [x, y]}, features=[drain]).plans
    line, tag = svg.findall(".//g[@data-finding='0-0']")
    start, end = in_the_file(svg, line.find("path"))
    assert math.dist(start, (x, y + 0.6)) < 0.002
    assert math.dist(end, (x, y + 3)) < 0.002
    assert (tag.get("data-status"), words(tag)) == ("fail", ["No. 1: 2.4 m (min. 3 m)"])
    assert {group.get("data-id") for group in svg.iter("g")} == {None, "T1", "lane"}


def test_a_us_plan_is_in_feet_and_its_bar_is_as_long_as_it_says(reports):
    [svg] = reports.page(units="us", features=[{"id": "lane", "kind": "road", "line": [[-2, 20], [2, 20]]}]).plans
    ends = in_the_file(svg, svg.find(".//g[@data-id='lane']/path"))
    assert [*itertools.chain(*ends)] == pytest.approx([-2, 20, 2, 20], abs=0.01)
    bar = svg.find(".//g[@class='scale-bar']")
    length, unit = words(bar)[1].split()
    drawn = sum(float(stripe.get("width")) for stripe in bar.iter("rect"))
    assert (drawn / float(svg.get("data-scale")), unit) == (pytest.approx(float(length), rel=0.001), "ft")


def test_a_near_miss_does_not_print_as_the_limit(reports):
    [svg, *_] = reports.page(features=[{"id": "lane", "kind": "road", "point": [0, 3.5996]}]).plans
    assert "No. 1: 2.9996 m (min. 3 m)" in words(svg)


def test_a_zone_reaches_as_far_as_its_limit(reports, near_road):
    [zone] = plan_of(reports.result(features=near_road)).clearances
    xs, ys = zip(*zone.outline.rings[0], strict=True)
    assert (zone.reach, max(xs), max(ys)) == pytest.approx((3, 1.225 + 3, 0.6 + 3), abs=0.01)


def test_every_failure_is_drawn_but_only_the_tight_passes(reports):
    gaps = {"a": 1, "b": 2, "c": 3.5, "d": 40}
    roads = [{"id": name, "kind": "road", "point": [0, 0.6 + gap]} for name, gap in gaps.items()]
    plan = plan_of(reports.result(features=roads), close_up=True)
    assert [dimension.finding.against for dimension in plan.dimensions] == ["a", "b", "c"]
    assert "d" not in {element.id for element in plan.elements}


def test_a_long_road_does_not_shrink_the_plan(reports):
    plan = plan_of(reports.result(features=[{"id": "lane", "kind": "road", "line": [[-900, 5], [900, 5]]}]))
    assert plan.window.width < 20
    assert "lane" in {element.id for element in plan.elements}


def test_the_way_round_a_wall_is_drawn(reports, town):
    (town.rulesets / "walled").mkdir()
    (town.rulesets / "walled" / "pack.yaml").write_text(WALLED, encoding="utf-8")
    orifices = [{"kind": kind, "at": [0, 0]} for kind in ("relief", "fill", "gauge")]
    features = [{"id": "W", "kind": "wall", "line": [[-4, 3], [7, 3]]}, {"id": "D", "kind": "drain", "point": [0, 6]}]
    [svg] = reports.page(norms=["walled"], tank={"orifices": orifices}, features=features).plans
    paths = [in_the_file(svg, path) for path in svg.findall(".//g[@data-finding]/path[@stroke-dasharray]")]
    assert [[*itertools.chain(*path)] for path in paths] == [pytest.approx([0, 0, -4, 3, 0, 6], abs=0.01)]
    assert {"round the wall: 10 m", "6 m (min. 5 m)"} <= set(words(svg))


def test_a_wall_that_a_pass_relies_on_is_drawn_though_another_rule_is_tighter(reports, project):
    plan = plan_of(reports.result(project / "fixtures/une-60250/compliant.yaml"))
    assert [each.finding.against for each in plan.dimensions if len(each.points) > 2] == ["drain"]


def test_the_allowed_region_and_the_move_are_drawn(reports, near_road):
    plot = {"id": "plot", "kind": "plot", "polygon": [[-9, -9], [9, -9], [9, 3], [-9, 3]]}
    page = reports.page(features=[*near_road, plot])
    svg = page.plans[-1]
    start, end = in_the_file(svg, svg.find(".//g[@class='move']/path"))
    assert (*start, *end) == pytest.approx((0, 0, 0, -0.6), abs=0.05)
    region = in_the_file(svg, svg.find(".//g[@data-kind='allowed-region']/path"))
    assert min(y for _, y in region) == pytest.approx(-9 + 0.6, abs=0.05)
    assert "Move T1" in page.sections["relocation"]


def test_a_survey_by_tape_has_no_plan_and_says_why(reports):
    page = reports.page(tank={"center": None}, features=[{"id": "lane", "kind": "road", "measured": {"T1": "2 m"}}])
    assert page.plans == []
    assert "measured by tape" in page.sections["plan"]


def test_what_is_not_drawn_is_named(reports):
    page = reports.page(features=[{"id": "lane", "kind": "road", "measured": {"T1": "5 m"}}])
    assert "not drawn: lane." in page.sections["plan"]


def test_crowded_labels_neither_overlap_nor_leave_the_sheet():
    rng, labels = random.Random(4), Labels(420, 300)
    anchors = [(rng.gauss(380, 15), rng.gauss(40, 15)) for _ in range(40)]
    boxes = [placed[0] for anchor in anchors if (placed := labels.place(rng.uniform(20, 90), 14, [anchor], ANYWHERE))]
    assert len(boxes) > 20
    assert all(0 <= box.left <= 420 - box.width and 0 <= box.top <= 300 - box.height for box in boxes)
    for one, other in itertools.combinations(boxes, 2):
        across, down = (abs(a - b) for a, b in zip(one.middle, other.middle, strict=True))
        assert across >= (one.width + other.width) / 2 or down >= (one.height + other.height) / 2
