import re

import pytest

from compliance.web.words import WORDS


def asked(view):
    return {"/".join(map(str, field["keys"])): field for stop in view["stops"] for field in stop["fields"]}


@pytest.mark.parametrize(("units", "unit"), [("metric", "m"), ("us", "ft")])
def test_each_question_has_the_control_and_the_unit_of_its_field(town, session, units, unit):
    site = town.site(
        units=units, date=None, tank={"earthing": None}, site={"features": [{"id": "lane", "kind": "road"}]}
    )
    questions = asked(session(site).view())
    assert {path: field["type"] for path, field in questions.items()} == {
        "tanks/0/earthing": "quantity",
        "site/survey": "survey",
        "site/features/0/measured/T1": "quantity",
        "site/features/0/point": "shape",
        "date": "date",
    }
    assert questions["tanks/0/earthing"]["units"] == ["ohm"]
    assert questions["site/features/0/measured/T1"]["units"][0] == questions["site/features/0/point"]["unit"] == unit


def test_a_form_shows_what_was_typed_in_spanish_as_the_choice_that_it_is(town, session):
    page = session(town.site(tank={"placement": "Enterrado", "anchored": "sí", "fittings": ["manómetro"]}))
    values = {field["keys"][-1]: field["value"] for field in page.post("element", keys=["tanks", 0]).json["fields"]}
    assert (values["placement"], values["anchored"], values["fittings"]) == ("underground", True, ["pressure-gauge"])
    assert values["stacked"] is None


def test_the_form_of_an_element_that_is_gone_gives_way_to_its_holders(town, session):
    assert session(town.site()).view(opened={"element": ["site", "features", 5]})["form"]["keys"] == ["site"]


def test_every_element_of_a_full_file_has_a_form(project, session):
    page = session(project / "tests/installation/house.yaml")
    pending, opened = [[]], set()
    while pending:
        keys = pending.pop()
        form = page.post("element", keys=keys).json
        assert form["keys"] == keys
        opened.add(tuple(keys))
        for field in form["fields"]:
            pending += [item["keys"] for item in field["value"] or ()] if field["type"] == "list" else []
            pending += [field["opens"]] if field.get("opens") else []
    assert {("tanks", 0, "burial"), ("site", "features", 0), ("pipes", 0), ("gas",), ("design",)} <= opened


def test_a_draft_with_an_error_has_its_line_and_no_verdict(town, session):
    page = session(town.site())
    page.text = "units: metric\ntanks:\n  - volume: 5\n"
    view = page.view()
    assert [(error["line"], error["field"]) for error in view["errors"]] == [(3, "tanks[1].volume")]
    assert "verdict" not in view


def test_a_draft_without_a_norm_can_be_given_one(town, session):
    page = session(town.site(norms=None))
    assert page.view()["errors"][0]["field"] == "norms"
    assert page.set("norms", to=["town"])["view"]["verdict"]["status"] == "pass"


def test_every_word_that_a_script_says_is_there_with_the_same_blanks_in_both_languages(project):
    scripts = "".join(path.read_text("utf-8") for path in (project / "compliance/web/static").rglob("*.js"))
    assert set(re.findall(r'say\("(\w+)"', scripts)) <= WORDS.keys()
    assert all(set(re.findall(r"\{\w+\}", en)) == set(re.findall(r"\{\w+\}", es)) for en, es in WORDS.values())


def test_a_site_to_which_no_rule_applies_is_told_so(town, session):
    (pack := town.rulesets / "town" / "pack.yaml").write_text(pack.read_text().partition("  - id: earth")[0])
    [audit] = session(town.site(features=[])).view()["audits"]
    assert "No rule applies, so nothing was checked." in audit["notes"]
