from pathlib import Path

import pytest

from compliance.installation.loading import parse_installation
from compliance.language import Locale

HOUSE = (Path(__file__).parent / "house.yaml").read_text("utf-8")


def warnings(text):
    found = parse_installation(text).warnings
    assert all(each.say(Locale("es")) != each.say(Locale()) for each in found)
    return "\n".join(each.say(Locale()) for each in found)


def test_a_sound_file_has_none():
    assert warnings(HOUSE) == ""


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("2450 L", "2450 m3", "tanks[T1].volume: “2450 m3” is far more than is usual here. Did you mean 2450 L?"),
        ("2450 L", "990 m3", "Did you mean 990 L?"),
        ("2450 L", "2,45 L", "very small for a tank. Did you mean 2.45 m³?"),
        ("2450 L", "2450 gal", "holds about 2.5 m³, not 9.274 m³"),
        ("gauge_range: 6 bar", "gauge_range: 2 bar", "reads to 2 bar cannot show a test"),
        ("depth: 0.6 m", "depth: 60 m", "Did you mean 60 cm or 60 mm?"),
        ("T1: 9.5 m", "T1: 950 m", "measured.T1: “950 m”"),
        ("outlet: 37 mbar", "outlet: 37 bar", "Did you mean 37 mbar?"),
        ("120 min", "120 h", "Did you mean 120 min?"),
        ("outlet: 37 mbar", "capacity: 20000 kg/h", "Check the unit"),
        ("gas: propane", "gas: {heating_value: 50000 MJ/kg}", "Did you mean 50000 kJ/kg?"),
        ("2020-05-14", "2062-05-14", "later than the date of the audit"),
        ("from: R2", "from: r2", "Did you mean R2?"),
        ("Casa del señor cura", "Calle 10 # 23-45", ":2:16: The text ends at #"),
        ("at: [0.3, 0]", "at: [5.225, 0]", "4 m outside its tank. If the tank is filled from there"),
        ("at: [0, 0]", "at: [0, 1]", "0.4 m outside its tank. Check"),
        ("center: [0, 0]", "center: [3, 0]", "measured from the tank's centre"),
        ("point: [6, 6]", "point: [2, 4]", "openings[door]: The opening is 4 m from the outline of house"),
        ("point: [6, 6]", "point: [11, 9]", "5 m from the outline"),
        ("[[6, 4], [16, 4], [16, 14], [6, 14]]", "[[6000, 4000], [16000, 4000], [16000, 14000]]", "millimetres"),
        ("[7.5, -3]", "[7500, 0]", "features[sump]: This is about 7500 m from the storage"),
    ],
)
def test_a_likely_slip_is_named(old, new, says):
    assert old in HOUSE
    assert says in warnings(HOUSE.replace(old, new, 1))


def site(center, point, more=""):
    return f"units: metric\ntanks: [{{center: {center}{more}}}]\nsite: {{features: [{{kind: drain, point: {point}}}]}}"


@pytest.mark.parametrize(("x", "says"), [(5, False), (14, True)])
def test_a_rooftop_tank_stands_on_its_building(x, says):
    tank = f"{{placement: rooftop, building: shop, center: [{x}, 5]}}"
    shop = "{id: shop, kind: building, polygon: [[0, 0], [10, 0], [10, 10], [0, 10]], openings: [{point: [7, 7]}]}"
    found = warnings(f"units: metric\ntanks: [{tank}]\nsite: {{features: [{shop}]}}")
    assert "stand on shop, but is 4 m outside" in found if says else found == ""


def test_degrees_are_noticed_and_utm_is_not():
    assert "degrees" in warnings(site([-78.4678, -0.1807], [-78.4677, -0.1808]))
    assert warnings(site([781234.5, 9980012.3], [781240, 9980015])) == ""


@pytest.mark.parametrize(("rotation", "doubted"), [(", rotation: 90", False), ("", False), (", rotation: 0", True)])
def test_an_orifice_is_judged_by_what_is_known_of_the_rotation(rotation, doubted):
    more = f", length: 6 m, diameter: 1 m, orifices: [{{kind: relief, at: [0, 2.5]}}]{rotation}"
    assert bool(warnings(site([0, 0], [9, 9], more))) is doubted


def test_a_plant_may_have_large_tanks():
    assert warnings("units: metric\nuse: industrial\ntanks: [{volume: 990 m3}]") == ""


@pytest.mark.parametrize(
    ("first", "house", "other"),
    [
        ("{T2: 5 m}", "", "tanks[T2].measured.T1"),
        ("{}", "measured: {T1: 5 m, T1.relief: 2 m}", "site.features[house].measured.T1.relief"),
        ("{}", "measured: {T1: 5 m}, openings: [{id: door, measured: {T1: 2 m}}]", "openings[door].measured.T1"),
        ("{T2: 2 m}", "measured: {T1: 5 m, T1.relief: 6 m}, openings: [{measured: {T1: 7 m}}]", None),
    ],
)
def test_tapes_that_cannot_both_be_right(first, house, other):
    tanks = f"[{{id: T1, measured: {first}}}, {{id: T2, measured: {{T1: 2 m}}}}]"
    found = warnings(f"units: metric\ntanks: {tanks}\nsite: {{features: [{{id: house, kind: building, {house}}}]}}")
    assert "This says 5 m" in found and f"{other} says 2 m" in found if other else found == ""
