import pytest

TANK = {"volume": "2 m3", "diameter": "1 m", "placement": "aboveground", "anchored": True, "stacked": False}
DEFINITIONS = """
define:
  twice: {of: {x: length}, value: 2 * x}
  total: sum(tank.volume for tank in tanks)
questions: {fenced: "Is it fenced?"}
"""
UNKNOWN = "tank.firm_base"


@pytest.mark.parametrize(
    ("source", "status"),
    [
        ("12 in == 1 ft and 1 bar == 100 kPa and 50 % == 0.5", "pass"),
        ("0.1 m + 0.2 m <= 0.3 m", "pass"),
        ("2 + 3 * 4 ** 2 / 8 - -1 == 9", "pass"),
        ("tank.volume / tank.diameter == 2 m2", "pass"),
        ("-40 °F == -40 °C", "pass"),
        ("1 m3 < tank.volume < 2 m3", "fail"),
        ("2024-01-31 + 1 months == 2024-02-29 and 2024-03-01 - 2024-02-01 == 29 d", "pass"),
        ('tank.placement in ("rooftop", "mounded")', "fail"),
        ('edition == "2024"', "pass"),
        ("twice(twice(tank.diameter)) == 4 m and total == 2000 L", "pass"),
        ("round_up(2.1) == 3 and min(1 m, 2 m) == 1 m and max(t.volume for t in tanks) == 2 m3", "pass"),
        ("count([t for t in tanks if t.stacked]) == 0", "pass"),
        (UNKNOWN, "undetermined"),
        (f"not {UNKNOWN}", "undetermined"),
        (f"{UNKNOWN} or tank.anchored", "pass"),
        (f"{UNKNOWN} and tank.stacked", "fail"),
        (f"{UNKNOWN} and tank.anchored", "undetermined"),
        (f"stated({UNKNOWN}) and {UNKNOWN}", "fail"),
        (f"tank.diameter >= (1 m if {UNKNOWN} else 0.5 m)", "pass"),
        (f"tank.diameter >= (2 m if {UNKNOWN} else 0.5 m)", "undetermined"),
        ("tank.tare + 1 kg > 0 kg", "pass"),
        ("tank.tare > 0 kg", "undetermined"),
        ("all(pipe.length < 1 m for pipe in pipes)", "undetermined"),
        ("count(pipes) == 0", "undetermined"),
        ("answers.fenced", "undetermined"),
        ("judgement() or tank.stacked", "undetermined"),
        ("tank.diameter / 0 > 1 m", "undetermined"),
    ],
)
def test_what_an_expression_comes_to(packs, source, status):
    packs.trial(DEFINITIONS, require=source)
    assert packs.finding(tank=TANK).status == status


def test_only_the_fact_that_matters_is_asked_for(packs):
    packs.trial(require="(tank.firm_base and tank.stacked) or tank.tare > 1 kg")
    assert [need.path for need in packs.finding(tank=TANK).needs] == ["tanks[T1].tare"]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("tank.volumen > 1 m3", "Did you mean volume?"),
        ("totl > 1 m3", "Did you mean total?"),
        ("tank.volume > 1", "a volume beside a number"),
        ("tank.volume > 1 m", "a volume beside a length"),
        ("tank.volume > 1 furlong", "not a unit"),
        ("tank.volume > 1,5 m3", "Write 1.5 in place of 1,5."),
        ("tank.volume ≤ 1 m3", "Write <= in place of ≤."),
        ("tank.volume < 1 m³", "Write m3 in place of m³."),
        ("tank.anchored y tank.firm_base", "Write and in place of y."),
        ("tank.tested + 2 años > date", "Write years in place of años."),
        ("tank.placement == “rooftop”", 'Write "rooftop" in place of “rooftop”.'),
        ("tank.placement == rooftop", 'A word goes in quotes, as in "rooftop".'),
        ("volume > 1 m3", "Did you mean tank.volume?"),
        ("count(buildings) > 1", "Did you mean site.buildings?"),
        ("pipe.length > 1 m", "Name it under `each`"),
        ("tank.volume = 1 m3", "Write == in place of =."),
        ("tank.volume", "yes or no is expected"),
        ('tank.placement == "roof-top"', "Did you mean rooftop?"),
        ('edition == "2023"', "can never be"),
        ("twice(1 m, 2 m) > 1 m", "takes 1"),
        ("twice(1 kg) > 1 m", "a length is expected"),
        ("tank.volume ** 0.5 > 1 m", "exponent"),
        ("date > 2023-02-30", "not a date"),
        ("tank.diameter > 3 m (300 cm)", "US units"),
        ("answers.walled", "Nothing here is called"),
        ("_0 >= 1 m", "cannot be read"),
        ("any(count(each) > 0 for each in [tanks])", "a plain list"),
    ],
)
def test_a_slip_is_refused_at_its_line_with_its_cause(packs, source, cause):
    packs.trial(DEFINITIONS, require=source)
    (error,) = packs.errors()
    assert error.startswith("trial/rules.yaml:2:") and cause in error


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"measure": "tank.volume"}, "one of at_least"),
        ({"measure": "tank.volume", "at_least": "1 m3", "at_most": "2 m3"}, "one of at_least"),
        ({"require": "true", "cite": None}, "Add `cite`"),
        ({"require": "true", "cite": {"source": "lwa", "evidence": "primary"}}, "lwa"),
        ({"require": "true", "editions": ["2019"]}, "2019"),
        ({"require": "true", "severity": "grave"}, "grave"),
        ({"require": "true", "fix": "Move {subjet}."}, "Did you mean subject?"),
        ({"require": "true", "each": {"tank": "date"}}, "a list of tanks"),
    ],
)
def test_a_malformed_rule_is_refused(packs, fields, cause):
    packs.trial(**fields)
    (error,) = packs.errors()
    assert error.startswith("trial/rules.yaml:2:") and cause in error


def test_each_fault_is_reported_once_and_all_together(packs):
    packs.trial("define:\n  first: 1 m + 1 kg\n  second: nothing\n  third: first * 2", require="third > 1 m")
    assert [error.split(": ")[0] for error in packs.errors()] == ["trial/more.yaml:2:3", "trial/more.yaml:3:3"]


def test_an_edition_has_its_own_rules_and_citations(packs):
    packs.trial(require="true", cite_in={"2020": {"source": "law", "clause": "9", "evidence": "unconfirmed"}})
    found = [packs.finding(norm) for norm in ("trial", "trial:2020")]
    assert [(each.clause.citation.en, each.evidence) for each in found] == [
        ("Law 2024, 1", "primary"),
        ("Law 2020, 9", "unconfirmed"),
    ]
    packs.trial(require="true", editions=["2020"])
    assert packs.audit().audits[0].findings == ()


@pytest.mark.parametrize(
    "source",
    [
        "all(all(hob.room != room for room in rooms) for hob in appliances)",
        "any(any(pipe in test.pipes for test in pressure_tests) for pipe in pipes)",
        "tank in (tanks if tank.firm_base else tanks)",
    ],
)
def test_a_thing_that_is_not_known_may_be_one_that_is_listed(packs, source):
    packs.trial(require=source)
    network = {"appliances": [{"id": "hob"}], "rooms": [{"id": "kitchen"}], "pipes": [{"id": "P1"}]}
    assert packs.finding(**network).status == "undetermined"
