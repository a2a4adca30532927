import pytest

from compliance.quantities.uncertain import bounds


def table(*rows, columns="V, limit"):
    """Its first row is on line 6."""
    listed = "".join(f"      - [{row}]\n" for row in rows)
    return f"tables:\n  limits:\n    title: Limits\n    columns: [{columns}]\n    rows:\n{listed}"


LOOKUP = {"measure": "tank.diameter", "at_least": "limits[tank.volume].limit"}
BANDS = table(
    "0.5 m3 <= V <= 1 m3, 1 m", "1 m3 < V < 5 m3, 2 m", "5 m3 <= V <= 9 m3, 3 m to 4 m", "9 m3 < V <= 20 m3, '-'"
)


@pytest.mark.parametrize(
    ("volume", "limit"),
    [("500 L", (1, 1)), ("1000 L", (1, 1)), ("1001 L", (2, 2)), ("4999 L", (2, 2)), ("5 m3", (3, 4))],
)
def test_an_edge_belongs_to_the_row_that_says_so(packs, volume, limit):
    packs.trial(BANDS, **LOOKUP)
    assert bounds(packs.finding(tank={"volume": volume, "diameter": "1 m"}).required.value) == limit


@pytest.mark.parametrize("volume", ["499 L", "10 m3", "21 m3", None])
def test_where_the_table_says_nothing_no_value_passes(packs, volume):
    packs.trial(BANDS, **LOOKUP)
    assert packs.finding(tank={"volume": volume, "diameter": "9 m"}).status == "undetermined"


@pytest.mark.parametrize(("diameter", "status"), [("2.9 m", "fail"), ("3.5 m", "undetermined"), ("4 m", "pass")])
def test_between_conflicting_sources_the_inspector_decides(packs, diameter, status):
    packs.trial(BANDS, **LOOKUP)
    finding = packs.finding(tank={"volume": "6 m3", "diameter": diameter})
    assert (finding.status, finding.awaits_decision) == (status, status == "undetermined")


@pytest.mark.parametrize(("diameter", "status"), [("0.9 m", "fail"), ("1.5 m", "undetermined"), ("2 m", "pass")])
def test_an_unknown_key_is_asked_for_only_where_the_rows_disagree(packs, diameter, status):
    packs.trial(table("V <= 1 m3, 1 m", "V > 1 m3, 2 m"), **LOOKUP)
    assert packs.finding(tank={"diameter": diameter}).status == status


@pytest.mark.parametrize(("units", "limit"), [("metric", 3), ("us", 3.048)])
def test_a_file_is_held_to_the_figure_in_its_own_units(packs, units, limit):
    packs.trial(table("V > 0 m3, 10 ft (3 m)"), **LOOKUP)
    assert packs.finding(tank={"volume": "1 m3", "diameter": "1 m"}, units=units).required.value == pytest.approx(limit)


def test_a_row_lowers_the_evidence_of_the_findings_that_use_it(packs):
    packs.trial(table("V <= 1 m3, 1 m, primary", "V > 1 m3, 2 m, unconfirmed", columns="V, limit, evidence"), **LOOKUP)
    grades = [packs.finding(tank={"volume": volume, "diameter": "3 m"}).evidence for volume in ("1 m3", "2 m3")]
    assert grades == ["primary", "unconfirmed"]


def test_a_word_with_no_row_is_undetermined(packs):
    packs.trial(table("aboveground, 1 m"), measure="tank.diameter", at_least="limits[tank.placement].limit")
    found = [packs.finding(tank={"placement": word, "diameter": "3 m"}).status for word in ("aboveground", "rooftop")]
    assert found == ["pass", "undetermined"]


@pytest.mark.parametrize(
    ("first", "second", "cause"),
    [
        ("V <= 1 m3, 1 m", "V > 2 m3, 2 m", "gap"),
        ("V < 1 m3, 1 m", "V > 1 m3, 2 m", "gap"),
        ("V <= 1 m3, 1 m", "V >= 1 m3, 2 m", "overlap"),
        ("V <= 2 m3, 1 m", "V > 1 m3, 2 m", "overlap"),
        ("V > 1 m3, 1 m", "V <= 1 m3, 2 m", "overlap"),
        ("V <= 125 gal (0.5 m3), 1 m", "V > 126 gal (0.5 m3), 2 m", "gap"),
        ("rooftop, 1 m", "rooftop, 2 m", "overlap"),
        ("V <= 1 m3, 1 m", "V > 1 m3, 2,5 m", "3 cells"),
        ("V <= 1 m3, 1 m", "V > 1 m3, 2 kg", "a length beside a mass"),
        ("V <= 1 m3, 1 m", "V > 1 m3, 2", "a length beside a number"),
        ("V <= 1 m3, 1 m", "over 1 m3, 2 m", "not a band"),
    ],
)
def test_a_faulty_row_is_refused_at_its_line(packs, first, second, cause):
    packs.trial(table(first, second), **LOOKUP)
    (error,) = packs.errors()
    assert error.startswith("trial/more.yaml:7:") and cause in error
