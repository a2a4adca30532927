import pytest

HOUSE = {"id": "house", "kind": "building", "polygon": [[-5, 3], [5, 3], [5, 9], [-5, 9]]}


def road(y, **more):
    return {"id": "lane", "kind": "road", "line": [[-20, y], [20, y]], **more}


def test_a_failure_carries_its_figures_its_clause_and_its_deadline(town):
    (finding,) = town.findings("road", features=[road(3)])
    assert finding | {"message": "", "remedy": ""} == {
        "rule": "road",
        "topic": "distance",
        "status": "fail",
        "subject": "T1",
        "against": "lane",
        "actual": {"value": 2.4, "unit": "m"},
        "operator": ">=",
        "required": {"value": 3.0, "unit": "m"},
        "margin": {"value": -0.6, "unit": "m"},
        "needs": [],
        "citation": "Town bylaw 2024, Art. 1",
        "evidence": "primary",
        "title": "Tank to a road",
        "message": "",
        "remedy": "",
        "severity": "minor",
        "deadline": "2026-09-02",
    }


def test_nothing_is_rounded_before_comparing_and_a_near_miss_does_not_print_as_the_limit(town):
    assert town.findings("road", features=[road(3.6)])[0]["status"] == "pass"
    (finding,) = town.findings("road", features=[road(3.59999)])
    assert finding["status"] == "fail"
    assert "2.99999 m" in finding["message"]


@pytest.mark.parametrize(
    ("site", "needs"),
    [
        (None, "site.survey"),
        ({"survey": ["drain"], "features": []}, "site.survey"),
        ({"survey": "complete"}, "site.features"),
    ],
)
def test_what_was_not_looked_for_is_undetermined(town, site, needs):
    (finding,) = town.findings("road", site=site)
    assert (finding["status"], finding["against"], finding["needs"]) == ("undetermined", None, [needs])


def test_what_was_looked_for_and_not_found_does_not_apply(town):
    assert [each["status"] for each in town.findings("road", features=[])] == ["not-applicable"]


def test_unlisted_openings_are_no_nearer_than_the_outline(town):
    (near,) = town.findings("door", features=[HOUSE])
    assert (near["status"], near["against"]) == ("undetermined", "house")
    assert near["actual"] == {"min": 2.4, "max": None, "unit": "m"}
    assert "site.features[house].openings" in near["needs"]
    (far,) = town.findings("door", features=[HOUSE], tank={"center": [0, -2]})
    assert (far["status"], far["against"]) == ("pass", "house")
    (blind,) = town.findings("door", features=[HOUSE | {"openings": []}])
    assert blind["status"] == "not-applicable"


def test_a_rooftop_tank_is_exposed_to_its_roof_and_not_to_its_facade(town):
    house = HOUSE | {"openings": [{"id": "front", "point": [0, 3]}, {"id": "hatch", "point": [0, 7]}]}
    on_the_roof = {"placement": "rooftop", "center": [0, 5]}
    named = town.findings("door", features=[house], tank=on_the_roof | {"building": "house"})
    assert [(each["against"], each["status"]) for each in named] == [("hatch", "fail")]
    unnamed = town.findings("door", features=[house], tank=on_the_roof)
    assert [(each["against"], each["status"]) for each in unnamed] == [("front", "undetermined"), ("hatch", "fail")]


@pytest.mark.parametrize(
    ("house", "opening", "center", "expected"),
    [
        ({}, {"polygon": [[1, 6], [2, 6], [2, 7], [1, 7]]}, [0, 5], "fail"),
        ({}, {"measured": {"T1": "1 m"}}, [0, 5], "undetermined"),
        ({"polygon": None}, {"point": [0, 7]}, [0, 5], "undetermined"),
        ({}, {"point": [0, 3]}, [0, 0], "fail"),
    ],
    ids=["a skylight", "on the roof or the facade", "no outline to tell by", "the tank is off its roof"],
)
def test_only_what_is_surely_on_its_own_facade_is_spared_a_rooftop_tank(town, house, opening, center, expected):
    house = HOUSE | house | {"openings": [opening]}
    tank = {"placement": "rooftop", "building": "house", "center": center}
    assert [each["status"] for each in town.findings("door", features=[house], tank=tank)] == [expected]


@pytest.mark.parametrize(("y", "tape"), [(5.6, "2 m"), (2.6, "5 m")])
def test_where_tape_and_coordinates_disagree_a_least_distance_takes_the_shorter(town, y, tape):
    result = town.result(features=[road(y, measured={"T1": tape})])
    finding = result["audits"][0]["findings"][0]
    assert (finding["status"], finding["actual"]["value"]) == ("fail", 2)
    assert [warning["field"] for warning in result["warnings"]] == ["site.features[lane].measured.T1"]


def test_a_tape_that_only_rounds_the_plan_leaves_the_orifices_where_they_are(town):
    orifices = [{"kind": kind, "at": [1, 0]} for kind in ("relief", "fill", "gauge")]
    house = {"kind": "building", "openings": [{"point": [-3.998, 0], "measured": {"T1": "2.77 m"}}]}  # 2.773 drawn
    (finding,) = town.findings("door", features=[house], tank={"orifices": orifices})
    assert (finding["status"], finding["actual"]["value"]) == ("pass", 4.995)


def test_and_settles_what_the_plan_leaves_open(town):
    (finding,) = town.findings("road", features=[road(3.998, measured={"T1": "3.4 m"})], tank={"rotation": None})
    assert (finding["status"], finding["actual"]["value"]) == ("pass", 3.398)


def test_and_is_still_judged_where_it_is_the_stricter(town):
    tap = {"id": "tap", "kind": "water-point", "point": [0, 15.6], "measured": {"T1": "1500.2 cm"}}
    result = town.result(features=[road(3.6, measured={"T1": "299.8 cm"}), tap])
    assert [each["rule"] for each in result["audits"][0]["findings"] if each["status"] == "fail"] == ["road", "tap"]
    assert result["warnings"] == []


@pytest.mark.parametrize(("y", "tape"), [(20.6, "10 m"), (10.6, "20 m")])
def test_and_a_greatest_distance_the_longer(town, y, tape):
    tap = {"id": "tap", "kind": "water-point", "point": [0, y], "measured": {"T1": tape}}
    (finding,) = town.findings("tap", features=[tap])
    assert (finding["status"], finding["actual"]["value"]) == ("fail", 20)


def test_a_tape_that_agrees_is_no_warning(town):
    assert town.result(features=[road(5.6, measured={"T1": "5 m"})])["warnings"] == []


@pytest.mark.parametrize(("ohms", "status"), [(20, "pass"), (21, "undetermined"), (80, "undetermined"), (81, "fail")])
def test_between_two_sources_it_takes_judgement(town, ohms, status):
    (finding,) = town.findings("earth", tank={"earthing": f"{ohms} ohm"})
    assert (finding["status"], finding.get("judgement", False)) == (status, status == "undetermined")


@pytest.mark.parametrize(("day", "status"), [("2028-01-31", "pass"), ("2028-02-01", "fail"), (None, "undetermined")])
def test_a_date_is_judged_against_the_audits_own(town, day, status):
    (finding,) = town.findings("review", date=day)
    assert (finding["status"], finding["due"]) == (status, "2028-01-31")


def test_the_survey_radius_is_the_largest_limit(town):
    assert town.result()["audits"][0]["survey_radius"] == {"value": 4, "unit": "m"}


def test_an_audit_that_evaluates_nothing_is_incomplete(town):
    assert town.result("--only", "distance", features=[])["verdict"] == "incomplete"


def test_a_subject_that_is_not_listed_gives_one_finding_not_one_for_each_feature(town):
    roads = [{"id": name, "kind": "road", "point": [0, 9]} for name in ("lane", "street")]
    found = town.findings("road", tanks=None, features=roads)
    assert [(each["status"], each["subject"], each["against"], each["needs"]) for each in found] == [
        ("undetermined", None, None, ["tanks"])
    ]


def test_a_layout_that_no_dwelling_repeats_does_not_pass_unseen(town):
    layouts = [{"id": "flat", "pipes": [{"id": "P1", "pressure": "37 mbar"}], "pressure_tests": []}]
    result = town.result("--norm", "une-60250", "--only", "pressure-test", pipes=[], layouts=layouts)
    assert ["dwellings"] in [each["needs"] for each in result["audits"][0]["findings"]]
    assert [each["field"] for each in result["warnings"]] == ["layouts[flat]"]


@pytest.mark.parametrize(("at_the_top", "in_the_layout"), [("sound", None), (None, "sound"), ("sound", "none")])
def test_a_dwellings_pipe_passes_only_once_both_lists_of_tests_are_stated(town, at_the_top, in_the_layout):
    """Either could hold a test that it failed."""

    def listed(tests, pipe):
        sound = {"id": "X1", "pipes": [pipe], "pressure": "1 bar", "final_pressure": "1 bar"}
        return {"pressure_tests": [sound] if tests == "sound" else []} if tests else {}

    flat = {"id": "flat", "pipes": [{"id": "P1", "pressure": "28 mbar"}], **listed(in_the_layout, "P1")}
    building = {"pipes": [], "layouts": [flat], "dwellings": [{"id": "A", "layout": "flat"}]}
    result = town.result("--norm", "nfpa-58", "--only", "pressure-test", **building, **listed(at_the_top, "A.P1"))
    needs = [need for each in result["audits"][0]["findings"] if each["rule"] == "test-held" for need in each["needs"]]
    unstated = (
        [] if at_the_top and in_the_layout else ["layouts[flat].pressure_tests" if at_the_top else "pressure_tests"]
    )
    assert needs == unstated


def test_a_dwellings_room_may_hold_an_appliance_listed_at_the_top(town):
    flat = {"id": "flat", "rooms": [{"id": "kitchen", "volume": "20 m3"}], "appliances": []}
    building = {"layouts": [flat], "dwellings": [{"id": "A", "layout": "flat"}]}

    def needs(**top):
        findings = town.result("--norm", "inen-2260", **building, **top)["audits"][0]["findings"]
        return {need for each in findings if each["subject"] == "A.kitchen" for need in each["needs"]}

    assert "appliances" in needs()
    assert "appliances" not in needs(appliances=[])
