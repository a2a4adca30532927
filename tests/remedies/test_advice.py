"""Remedies that take a fresh audit to find."""

import json

import pytest

from compliance import audit_installation, parse_installation, render_result

PIPE = {"id": "P1", "from": "R1", "to": "oven", "length": "10 m", "material": "steel-40", "size": "1/4 in"}
NETWORK = {
    "gas": "propane",
    "altitude": "0 m",
    "regulators": [{"id": "R1", "stage": "single", "outlet": "37 mbar"}],
    "appliances": [{"id": "oven", "flow": "10 m3/h"}],
}


def remedy(bylaw, **top):
    findings = json.loads(render_result(bylaw.audit(bylaw.site(**top)), "json"))["audits"][0]["findings"]
    return next(each["remedy"] for each in findings if each["status"] == "fail")


@pytest.mark.parametrize(
    ("measure", "limit", "expected"),
    [
        ('count(e for e in extinguishers if meets(e.rating, "34A-183B-C"))', "2", "one more extinguisher (34A-183B-C)"),
        ('count(e for e in extinguishers if meets(e.rating, "43A-233B-C"))', "2", "2 more extinguishers (43A-233B-C)"),
        (
            'sum(e.mass for e in extinguishers if e.agent == "dry-powder")',
            "14 kg",
            "one more extinguisher (dry powder, 9 kg)",
        ),
        ("sum(e.mass for e in extinguishers)", "100 kg", "2 more extinguishers (50 kg)"),
        ("count(e for e in extinguishers if distance(tank, e) <= 5 m)", "1", "one more extinguisher (beside T1)"),
    ],
)
def test_the_least_purchase_of_extinguishers(bylaw, measure, limit, expected):
    bylaw.enact({"topic": "extinguishers", "each": {"tank": "tanks"}, "measure": measure, "at_least": limit})
    unit = {"agent": "dry-powder", "mass": "6 kg", "rating": "34A-183B-C", "point": [18, 18]}
    assert remedy(bylaw, extinguishers=[unit]).endswith(f"It passes with {expected}.")


def test_the_smallest_pipe_that_passes(bylaw):
    # 10 m3/h is about 13.7 m/s in the 15.8 mm bore of 1/2 in, and 7.8 m/s in the 20.9 mm of 3/4 in.
    bylaw.enact({"topic": "supply", "each": {"pipe": "pipes"}, "measure": "pipe.velocity", "at_most": "10 m/s"})
    assert remedy(bylaw, pipes=[PIPE | {"length": "1 m", "size": "1/2 in"}], **NETWORK).endswith("3/4 in pipe for P1.")


def test_a_change_that_breaks_another_rule_is_not_offered(bylaw):
    each = {"topic": "piping", "each": {"pipe": "pipes"}}
    bylaw.enact(each | {"require": 'pipe.joints != "threaded"'}, each | {"require": 'pipe.joints != "press"'})
    said = remedy(bylaw, pipes=[PIPE | {"joints": "threaded"}], **NETWORK)
    assert said.endswith("It passes with joints: welded or flanged.")


def test_another_material_brings_joints_that_suit_it(bylaw):
    bylaw.enact({"topic": "piping", "each": {"pipe": "pipes"}, "require": 'pipe.material == "steel-80"'})
    pipe = PIPE | {"material": "polyethylene", "size": "1 in", "joints": "fused"}
    assert remedy(bylaw, pipes=[pipe], **NETWORK).endswith("It passes with material: steel 80 (welded).")


@pytest.mark.parametrize(
    ("limit", "expected"),
    [
        ({"at_most": "20 ohm"}, "must be 20 ohm or less."),
        ({"at_most": "between(20 ohm, 40 ohm)"}, "must be 20 ohm or less."),
        ({"at_least": "100 ohm * 2 / 3"}, "must be 66.67 ohm or more."),
        ({"at_least": "100 ohm * 5 / 6"}, "must be 83.34 ohm or more."),
    ],
)
def test_a_figure_is_rounded_so_that_following_it_is_enough(bylaw, limit, expected):
    bylaw.enact({"topic": "tank", "each": {"tank": "tanks"}, "measure": "tank.earthing"} | limit)
    assert remedy(bylaw, tank={"earthing": "50 ohm"}).endswith(expected)


def test_advice_names_what_it_would_leave_unsettled():
    tank = {"id": "T1", "volume": "2450 L", "placement": "aboveground"}
    nothing_near = {"survey": "complete", "features": []}
    site = json.dumps({"units": "metric", "tanks": [tank], "site": nothing_near, "extinguishers": []})
    result = audit_installation(parse_installation(site), "une-60250", only="extinguishers")
    said = " ".join(render_result(result).decode().split())
    assert "Still to be settled: extinguishing agent and mass of agent." in said
