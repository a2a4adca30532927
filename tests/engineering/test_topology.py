import pytest

from compliance.engineering.topology import Topology
from compliance.language import Locale

FIRST = {"id": "R1", "stage": "first", "outlet": "1.5 bar"}
SECOND = {"id": "R2", "stage": "second", "outlet": "37 mbar"}


@pytest.fixture
def network(installation):
    def build(*pipes, regulators=(FIRST,), appliances=("oven",), **fields):
        appliances = [{"id": name} for name in appliances]
        return Topology(installation(pipes=pipes, regulators=regulators, appliances=appliances, **fields).lists)

    return build


def paths(value):
    return [need.path for need in value.needs]


def said(faults):
    return [cause.say(Locale()) for _, cause in faults]


def test_two_stages(network):
    found = network("a>R2", "R2>oven", "R1>a", "T1>R1", regulators=[FIRST, SECOND], tanks=[{"id": "T1"}])
    assert [found.operating_pressure(pipe) for pipe in ("R1-a", "a-R2", "R2-oven")] == [150000, 150000, 3700]
    assert paths(found.operating_pressure("T1-R1")) == ["pipes[T1-R1].pressure"]
    assert [link.id for link in found.links if found.after_final_regulator(link.id)] == ["R2-oven"]
    assert found.upstream_regulator("a-R2").id == "R1"
    assert found.upstream_regulator("T1-R1") is None
    assert found.faults == found.warnings == ()


@pytest.mark.parametrize(("stated", "judged"), [("37 mbar", 150000), ("2 bar", 200000)])
def test_the_higher_of_two_pressures_is_judged(network, stated, judged):
    found = network(("R1>a", {"pressure": stated}), "a>oven")
    assert found.operating_pressure("R1-a") == found.operating_pressure("a-oven") == judged
    assert [keys for keys, _ in found.warnings] == [("pipes", 0, "pressure")]


def test_a_regulator_without_a_setting_does_not_pass_on_its_inlet(network):
    found = network("R1>R2", "R2>oven", regulators=[FIRST, {"id": "R2"}])
    assert paths(found.operating_pressure("R2-oven")) == ["regulators[R2].outlet"]
    assert paths(found.after_final_regulator("R1-R2")) == ["regulators[R2].stage"]


def test_which_regulator_is_final(network):
    assert network("R1>oven").after_final_regulator("R1-oven") is True
    assert network("R2>cap", regulators=[SECOND]).after_final_regulator("R2-cap") is True
    assert paths(network("R1>cap").after_final_regulator("R1-cap")) == ["pipes[R1-cap].to"]
    unstaged = network("R1>cap", regulators=[FIRST | {"stage": None}])
    assert paths(unstaged.after_final_regulator("R1-cap")) == ["pipes[R1-cap].to"]
    line = network("R1>R2", "R2>oven", regulators=[FIRST, SECOND | {"stage": "line"}])
    assert line.after_final_regulator("R1-R2") is True
    mixed = network("R1>a", "a>oven", "a>R2", regulators=[FIRST, SECOND])
    assert (mixed.after_final_regulator("R1-a"), mixed.after_final_regulator("a-R2")) == (True, False)
    assert paths(network("a>b", regulators=[]).after_final_regulator("a-b")) == ["regulators"]
    gap = network("R1>wall", "R2>oven", regulators=[FIRST, SECOND])
    assert paths(gap.after_final_regulator("R1-wall")) == ["pipes[R1-wall].to"]


def test_an_omitted_stage_does_not_make_a_source_of_a_regulator_that_nothing_feeds(network):
    for regulators in ([FIRST | {"stage": None}, SECOND], [FIRST, SECOND | {"stage": None}]):
        assert list(network("R1>wall", "R2>oven", regulators=regulators).strays) == ["R2"]


def test_a_loop_touches_only_its_own_pipes(network):
    found = network("R1>a", "a>b", "a>c", "b>d", "c>d", "d>oven")
    assert {link.id for link in found.links if link.meshed} == {"a-b", "a-c", "b-d", "c-d"}
    assert said(found.faults)[0].startswith("Pipe c-d closes a loop at d.")
    assert found.operating_pressure("d-oven") == 150000


def test_a_ring_with_no_source(network):
    found = network("b>oven", "a>b", "b>a", "c>c", regulators=[])
    assert len(found.links) == 4
    assert sum("closes a loop" in fault for fault in said(found.faults)) == 2


def test_a_bypass_carries_the_higher_pressure_past_the_regulator(network):
    found = network("R1>R2", "R2>a", "R1>a", "a>oven", regulators=[FIRST, SECOND])
    assert found.operating_pressure("a-oven") == found.operating_pressure("R2-a") == 150000


def test_tanks_on_a_manifold_are_no_fault(network):
    assert network("T1>m", "T2>m", "m>R1", "R1>oven", tanks=[{"id": "T1"}, {"id": "T2"}]).faults == ()


def test_what_nothing_feeds(network):
    assert said(network("R1>ovn").faults) == ["Nothing feeds oven. Add the pipe that leads to it, with to: oven."]
    assert said(network("R1>tee", "te>oven").faults)[0].startswith("Nothing feeds te.")
    assert said(network("R1>a", "b>a", "a>oven").faults)[0].startswith("a is fed by both R1-a and b-a")
    assert network({"id": "P1"}).faults == ()
