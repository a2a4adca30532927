import pytest

NEAR_ROAD = [{"id": "lane", "kind": "road", "measured": {"T1": "2 m"}}]


def decision(rule, outcome, **more):
    signed = {"reason": "Approved by the authority", "by": "The inspector", "date": "2026-03-01"}
    return [{"rule": rule, "subject": "T1", "decision": outcome, **signed, **more}]


def test_a_waived_finding_keeps_its_values_and_the_verdict_says_so(town):
    changes = {"features": NEAR_ROAD, "decisions": decision("road", "waive")}
    (finding,) = town.findings("road", **changes)
    assert (finding["status"], finding["actual"]["value"], finding["decision"]["by"]) == ("waived", 2, "The inspector")
    done = town.run("audit", town.site(**changes))
    assert done.exit_code == 0
    assert "PASS with 1 waiver" in done.stdout
    assert "CUMPLE con 1 exención" in town.run("audit", town.site(**changes), "--lang", "es").stdout


def test_a_later_fail_ends_a_waiver(town):
    decisions = decision("road", "waive") + decision("road", "fail", date="2026-03-02")
    assert town.result(features=NEAR_ROAD, decisions=decisions)["verdict"] == "fail"


def test_a_misspelt_rule_is_pointed_out(town):
    (warning,) = town.result(features=NEAR_ROAD, decisions=decision("raod", "waive"))["warnings"]
    assert (warning["field"], "Did you mean road?" in warning["message"]) == ("decisions[1].rule", True)


@pytest.mark.parametrize("outcome", ["pass", "fail"])
def test_a_judgement_is_settled_either_way(town, outcome):
    result = town.result(tank={"earthing": "50 ohm"}, decisions=decision("earth", outcome))
    assert (result["verdict"], result["warnings"]) == (outcome, [])


@pytest.mark.parametrize(
    ("changes", "verdict", "warning"),
    [
        ({"features": NEAR_ROAD, "decisions": decision("road", "pass")}, "fail", "fails on the facts"),
        ({"tank": {"earthing": None}, "decisions": decision("earth", "pass")}, "incomplete", "not left to judgement"),
        ({"features": NEAR_ROAD, "decisions": decision("road", "waive", expires="2026-03-01")}, "fail", "expired"),
        (
            {"features": NEAR_ROAD, "decisions": decision("road", "waive", expires="2030-01-01"), "date": None},
            "fail",
            "no date",
        ),
        ({"features": NEAR_ROAD, "decisions": decision("road", "waive", subject="T2")}, "fail", "matches no finding"),
        (
            {"features": NEAR_ROAD, "decisions": decision("road", "waive", against="track")},
            "fail",
            "matches no finding",
        ),
        ({"decisions": decision("road", "waive")}, "pass", "matches no finding"),
    ],
)
def test_a_decision_without_effect_is_reported(town, changes, verdict, warning):
    result = town.result(**changes)
    assert result["verdict"] == verdict
    assert [(each["field"], warning in each["message"]) for each in result["warnings"]] == [("decisions[1]", True)]


def test_a_waiver_holds_on_its_last_day_and_only_under_its_norm(town):
    assert (
        town.result(features=NEAR_ROAD, decisions=decision("road", "waive", expires="2026-03-02"))["verdict"] == "pass"
    )
    assert town.result(features=NEAR_ROAD, decisions=decision("road", "waive", norm="nfpa-58"))["verdict"] == "fail"
