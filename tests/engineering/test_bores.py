import pytest
from fluids.piping import nearest_pipe

from compliance.engineering.bores import inner_diameter, outer_diameter, sizes_of, wall_thickness


@pytest.fixture
def pipe(installation):
    return lambda **fields: installation(pipes=[{"id": "P", **fields}]).lists["pipes"][0]


@pytest.mark.parametrize(("size", "bore"), [("3/8", 10.92), ("1/2", 13.84), ("5/8", 16.92), ("DN 20", 19.94)])
def test_the_copper_of_the_thesis(pipe, size, bore):
    assert inner_diameter(pipe(material="copper-l", size=size)) * 1000 == pytest.approx(bore, abs=0.005)


@pytest.mark.parametrize("schedule", ["10", "40", "80"])
def test_steel_agrees_with_fluids(pipe, schedule):
    for size in sizes_of(f"steel-{schedule}"):
        entry = pipe(material=f"steel-{schedule}", size=size.name)
        _, *expected = nearest_pipe(NPS=round(size.nominal / 0.0254, 3), schedule=schedule)
        found = [inner_diameter(entry), outer_diameter(entry), wall_thickness(entry)]
        assert found == pytest.approx(expected, abs=7e-5)


def test_metric_copper(pipe):
    tube = pipe(material="copper", size="13/15")
    assert (inner_diameter(tube), outer_diameter(tube), wall_thickness(tube)) == pytest.approx((0.013, 0.015, 0.001))
    assert inner_diameter(pipe(size="22 mm", wall_thickness="1 mm")) == pytest.approx(0.020)


def test_what_is_missing_is_asked_for(pipe):
    def asked(value):
        return [need.keys[-1] for need in value.needs]

    assert asked(inner_diameter(pipe(material="copper-l"))) == ["size"]
    assert asked(inner_diameter(pipe(size="1 in"))) == ["material"]
    assert asked(inner_diameter(pipe(material="csst", size="1 in"))) == ["inner_diameter"]
    assert asked(wall_thickness(pipe(inner_diameter="20 mm"))) == ["wall_thickness"]
    bore = inner_diameter(pipe(material="copper", size="22 mm"))
    assert bore.low < 0.020 < bore.high


def test_a_bore_wider_than_the_pipe_is_not_believed(pipe):
    entry = pipe(material="copper-l", size="1/2 in", inner_diameter="40 mm")
    assert inner_diameter(entry) == pytest.approx(0.01384, abs=5e-6)
