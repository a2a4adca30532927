import pytest
import yaml


def data(page):
    return yaml.safe_load(page.text)


def add(page, *keys, **values):
    item = page.post("new-item", keys=keys).json["keys"]
    answers = [{"keys": [*item, *key.split("__")], "value": value} for key, value in values.items()]
    return page.edit("add", keys=item, answers=answers)


def test_an_answer_that_cannot_be_read_is_refused_in_the_readers_language(town, session):
    page = session(town.site())
    edit = {"op": "set", "keys": ["tanks", 0, "volume"], "value": "2.450 L"}
    refusal = page.post("view", edit=edit, language="es")
    assert refusal.status_code == 422
    assert "ambiguo" in refusal.json["problems"][0]["cause"]


def test_clearing_an_answer_makes_it_unknown_again(town, session):
    page = session(town.site())
    assert page.view()["verdict"]["status"] == "pass"
    assert page.set("tanks", 0, "earthing", to=None)["view"]["verdict"]["status"] == "incomplete"


def test_numbers_and_dates_are_written_as_a_person_would(town, session):
    page = session(town.site())
    page.set("flats", to="12")
    page.set("installed", to="2020-05-01")
    assert {"flats: 12", "installed: 2020-05-01"} <= set(page.text.splitlines())


def test_a_shorthand_is_spelled_out_only_when_it_has_to_be(town, session):
    page = session(town.site())
    page.set("gas", "name", to="butane")
    assert data(page)["gas"] == "butane"
    page.set("gas", "liquid_density", to="580 kg/m3")
    assert data(page)["gas"] == {"name": "butane", "liquid_density": "580 kg/m3"}


def test_a_new_shape_takes_the_place_of_the_old(town, session):
    page = session(town.site())
    page.set("site", "features", 0, "point", to={"shape": "point", "points": [["1,5", "7"]]})
    assert data(page)["site"]["features"] == [{"id": "lane", "kind": "road", "point": [1.5, 7]}]


def test_typing_a_centre_in_feet_carries_the_orifices(town, session):
    page = session(town.site(units="us", tank={"orifices": [{"kind": "fill", "at": [1, 0]}]}))
    page.set("tanks", 0, "center", to={"shape": "point", "points": [["10", "-20"]]})
    page.set("tanks", 0, "rotation", to="90")
    [tank] = data(page)["tanks"]
    assert (tank["center"], tank["orifices"][0]["at"]) == ([10, -20], [10, -19])


def test_a_feature_by_tape_is_named_after_its_kind_and_judged(town, session):
    page = session(town.site())
    add(page, "site", "features", kind="road", id=None, measured__T1="9 m")
    view = add(page, "site", "features", kind="road", measured__T1="2 m")["view"]
    assert data(page)["site"]["features"][-1] == {"id": "road-2", "kind": "road", "measured": {"T1": "2 m"}}
    assert [each["against"] for each in view["audits"][0]["findings"] if each["status"] == "fail"] == ["road-2"]


def test_removing_a_tank_removes_the_tapes_held_to_it(town, session):
    tapes = {"T1": "5 m", "T1.fill": "6 m", "T10": "7 m"}
    page = session(town.site(tanks=[{"id": "T1"}, {"id": "T10"}], features=[{"kind": "road", "measured": tapes}]))
    page.edit("remove", keys=["tanks", 0])
    assert data(page)["tanks"] == [{"id": "T10"}]
    assert data(page)["site"]["features"][0]["measured"] == {"T10": "7 m"}


def test_removing_a_tank_spares_the_tapes_of_one_whose_name_begins_with_its_own(town, session):
    tapes = {"T1": "5 m", "T1.2": "7 m", "T1.2.fill": "8 m"}
    page = session(town.site(tanks=[{"id": "T1"}, {"id": "T1.2"}], features=[{"kind": "road", "measured": tapes}]))
    page.edit("remove", keys=["tanks", 0])
    assert data(page)["site"]["features"][0]["measured"] == {"T1.2": "7 m", "T1.2.fill": "8 m"}


def test_following_the_suggestion_mends_the_distance(town, session):
    page = session(town.site(tank={"center": [0, 4]}))
    [relocation] = page.view(remedies=True)["relocations"]
    assert page.edit(**relocation["suggestions"][0])["view"]["verdict"]["status"] == "pass"
    assert data(page)["tanks"][0]["center"] == pytest.approx([0, 5.6 - 3 - 0.6], abs=0.02)


@pytest.mark.parametrize(
    "edit",
    [
        {"op": "set", "keys": [], "value": 1},
        {"op": "set", "keys": ["tanks", 7, "volume"], "value": "1 m3"},
        {"op": "set", "keys": ["name", "deeper"], "value": 1},
        {"op": "set", "keys": ["tanks", 0, "center"], "value": {"shape": "point", "points": [["x"]]}},
        {"op": "add", "keys": ["name", 0], "answers": []},
        {"op": "remove", "keys": ["units"]},
        {"op": "move", "tank": "T9", "center": [1, 1]},
        {"op": "explode"},
    ],
)
def test_an_edit_that_makes_no_sense_is_refused_with_a_cause(town, session, edit):
    refusal = session(town.site()).post("view", edit=edit)
    assert refusal.status_code in (400, 422)
    assert refusal.json["problems"][0]["cause"]
