import re
from pathlib import Path

import pytest

from compliance.packtools.patching import filled

RULES, EXAMPLES = "lakeside/distance.yaml", "lakeside/examples/distance.yaml"


@pytest.fixture
def run(guide, cli):
    return lambda *more: cli("rules", "test", "packs/lakeside", *more)


def test_the_guides_pack_passes_and_every_number_is_guarded(run):
    done = run("--mutate")
    # Three cases of three steps or one, and four more; two edges, two cells and a period.
    assert (done.exit_code, done.output) == (0, "lakeside: rules 2, examples 11, numbers changed 5, problems 0\n")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("[pass, pass, fail]", "[pass, fail, fail]", "road-distance: at: status is pass, not fail"),
        ("[2 m, 2 m, 4 m]", "[2 m, 2 m, 4.01 m]", "just above: required is 4 m, not 4.01 m"),
        ("[2 m, 2 m, 4 m]", "[2 m, 2 kg, 4 m]", "required is 2 m, not 2 kg"),
        ("[2 m, 2 m, 4 m]", "[2 m, 2 m or more, 4 m]", "required is 2 m, not 2 m or more"),
        ("2026-07-15", "2026-07-16", "deadline is 2026-07-15, not 2026-07-16"),
        ("null, status: undetermined", "null, status: pass", "it lacks tanks[T1].anchored"),
        ("status: not-applicable", "status: not-applicable, subject: T2", "Nothing here is called T2"),
        ("status: not-applicable", "staus: not-applicable", "Did you mean status?"),
        ("status: not-applicable", "status: cumple", "Nothing here is called cumple. Use fail"),
        ("status: not-applicable", "status: null", "expects nothing"),
        ("status: not-applicable", "status: [pass, pass, fail]", "three items"),
        ("status: not-applicable", "status: pass, edition: 1999", "not in edition 1999"),
        ("status: not-applicable", "status: pass, rule: anchord", "Did you mean anchored?"),
        ("status: not-applicable", "computed: {T1: {colour: red}}", "T1.colour is unknown, not red"),
        ("floods: false, ", "", "does not set $floods"),
        ("floods: false", "floods: perhaps", "keeps this case from running"),
        ("around 5 m3", "around five", "cannot be stepped"),
        ("volume: 2 m3, placement", "volume: 2 m3, placment", "Did you mean placement?"),
    ],
)
def test_a_wrong_example_is_reported_at_its_line(guide, run, old, new, said):
    place = guide.change(EXAMPLES, old, new)
    done = run()
    assert done.exit_code == 1
    assert any(line.startswith(place) and said in line for line in done.output.splitlines()), done.output


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (", es: Depósito a la vía pública", "", "both languages"),
        ("{en: Distance to a road, es: Distancia a la vía pública}", "Distance to a road", "both languages"),
        ("Ancle {subject}", "Ancle {against}", "between braces"),
        ("clause: Art. 3, ", "", "Add the `clause`"),
        ("evidence: primary", "evidence: secondary", "`seen_in`"),
    ],
)
def test_what_a_pack_lacks_is_reported_at_its_line(guide, run, old, new, said):
    place = guide.change(RULES, old, new)
    done = run()
    assert done.exit_code == 1 and done.output.startswith(place) and said in done.output


def test_a_gap_in_a_table_stops_the_pack_from_loading(guide, run):
    place = guide.change(RULES, "[1 m3 < V", "[2 m3 < V")
    done = run("--lang", "es")
    assert done.exit_code == 2 and done.stderr.startswith(place) and "hueco" in done.stderr


@pytest.mark.parametrize(
    ("require", "wanted"),
    [
        ("tank.anchored", ["fail", "pass"]),
        ("tank.anchored or judgement()", ["pass"]),
        ("not (tank.stacked or judgement())", ["fail"]),
        ("false if tank.stacked else judgement()", ["fail"]),
        ("judgement()", ["undetermined"]),
    ],
)
def test_a_rule_needs_an_example_of_each_result_that_it_can_have(guide, run, require, wanted):
    Path("packs", EXAMPLES).unlink()
    guide.change(RULES, "require: tank.anchored", f"require: {require}")
    lines = [line for line in run().output.splitlines() if ": anchored:" in line]
    assert [line.split("status: ")[1].split(".")[0] for line in lines] == wanted


@pytest.mark.parametrize(
    ("old", "new", "survivor"),
    [
        (
            "around 1 m3, distance: 3 m, status: [pass, pass, fail], required: [2 m, 2 m, 4 m]",
            "1 m3, distance: around 2 m, status: [fail, pass, pass]}\n"
            "      - {volume: 2 m3, distance: 1 m, required: 4 m",
            "distance.yaml:7:10: tables.setbacks.rows[1][1]: No example fails if 1 becomes 1.05 in “V <= 1 m3”.",
        ),
        (
            ", required: [2 m, 2 m, 4 m]",
            "",
            "distance.yaml:7:28: tables.setbacks.rows[1][2]: No example fails if 2 becomes 2.1 or 1.9",
        ),
        (
            ", deadline: 2026-07-15",
            "",
            "pack.yaml:8:41: severities.minor.fix_within: No example fails if 6 becomes 7 or 5",
        ),
    ],
)
def test_a_number_that_no_example_guards_is_listed(guide, run, old, new, survivor):
    guide.change(EXAMPLES, old, new)
    assert run().exit_code == 0
    done = run("--mutate")
    assert done.exit_code == 1 and done.output.startswith(str(Path("packs/lakeside", survivor)))


def test_numbers_are_changed_in_definitions_and_in_each_of_two_units(guide, run):
    guide.change(RULES, "tables:", "define: {least: 'max(setbacks[1 m3].road, 10 ft (3 m))'}\ntables:")
    guide.change(RULES, "require: tank.anchored", "measure: 3 m\n    at_most: least if tank.anchored else 0 m")
    guide.change(EXAMPLES, "status: pass}", "status: pass, required: 3 m, actual: 3 m}")
    survivors = [line.split(" if ")[1].split(" in ")[0] for line in run("--mutate").output.splitlines()[:-1]]
    assert survivors == ["1 becomes 0.95", "10 becomes 10.5 or 9.5", "0 becomes 1"]


def test_an_extending_pack_answers_only_for_what_it_writes(guide, cli):
    done = cli("rules", "test", "packs/harbour", "--mutate")
    assert "numbers changed 1," in done.output and "No example fails if 6 becomes" in done.output
    assert "lakeside" not in done.output


def test_a_folder_of_packs_is_tested_pack_by_pack(guide, cli):
    done = cli("rules", "test", "packs")
    assert done.exit_code == 1
    assert [line.split(":")[0] for line in done.output.splitlines() if ": rules " in line] == ["harbour", "lakeside"]


@pytest.mark.parametrize(
    "content",
    [
        "- a",
        "examples: 3",
        "examples: [3]",
        "examples: [{cases: [[]]}]",
        "a: [",
        "examples: [{rule: anchored, status: pass}]",
    ],
)
def test_a_file_that_holds_no_examples_is_an_error(guide, run, content):
    Path("packs/lakeside/examples/a.yaml").write_text(content)
    done = run()
    assert done.exit_code == 1 and done.output.startswith(str(Path("packs/lakeside/examples/a.yaml:")))


def test_an_audit_does_not_read_the_examples(guide, cli):
    Path("packs", EXAMPLES).write_text("a: [")
    Path("site.yaml").write_text("units: metric")
    assert cli("audit", "site.yaml", "--norm", "lakeside", "--rulesets", "packs").exit_code == 3


@pytest.mark.parametrize(
    ("figure", "steps"),
    [
        ("2 m", ["1.998000 m", "2.000000 m", "2.002000 m"]),
        ("-0.85 V", ["-0.850850 V", "-0.850000 V", "-0.849150 V"]),
        ("3", ["2", "3", "4"]),
        ("0.0", ["-0.001000", "0.000000", "0.001000"]),
        ("2024-03-01", ["2024-02-29", "2024-03-01", "2024-03-02"]),
    ],
)
def test_around_steps_just_below_at_and_just_above(figure, steps):
    assert [filled(f"around {figure}", {}, step) for step in (-1, 0, 1)] == steps


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("rule: anchored, cite: {source: bylaw, clause: Art. 4, evidence: primary}", "problems 0"),
        ("rule: anchored, when: 'true', cite: {source: bylaw, evidence: unconfirmed}", "No example has this rule"),
        ("table: setbacks, rows: [[V > 0 m3, 9 m]]", "No example has a rule that uses setbacks"),
    ],
)
def test_a_change_needs_examples_unless_it_only_confirms(guide, cli, change, said):
    header = "id: harbour\ntitle: Harbour\nextends: lakeside\n"
    Path("packs/harbour/pack.yaml").write_text(f"{header}changes: [{{{change}, reason: {{en: Read, es: Leído}}}}]")
    assert said in cli("rules", "test", "packs/harbour").output


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        (RULES, "V <= 1 m3", "up to 1 m3", "“up to 1 m3” is not a band"),
        (RULES, "V <= 1 m3", "V ≤ 1 m³", "Write it as V <= 1 m3"),
        (RULES, "[V, road]", "[V, public road]", "“public road” cannot name a column"),
        (RULES, "a la vía pública}", "a la vía, pública}", "put that text in quotes"),
        (RULES, "clause: Art. 3", "clause: Art. 3, b", "put that text in quotes"),
        ("harbour/pack.yaml", "extends: lakeside", "editions: [2024]", "Name that one under `extends`"),
    ],
)
def test_a_slip_is_named_once_with_what_to_write(guide, cli, name, old, new, said):
    guide.change(name, old, new)
    (error,) = cli("rules", "test", f"packs/{name.partition('/')[0]}").stderr.splitlines()
    assert said in error


def test_the_guides_extinguisher_and_date_rules_hold(guide, cli):
    head = "  - id: r{}\n    topic: tank\n    title: Trial\n    cite: {{source: bylaw, evidence: unconfirmed}}\n"
    bodies = re.findall(r"(?s)```yaml\n(    .*?)```", guide.text)
    Path("packs/lakeside/more.yaml").write_text("rules:\n" + "".join(head.format(n) + b for n, b in enumerate(bodies)))
    Path("site.yaml").write_text(
        "{units: metric, date: 2026-01-15, records: {last_review: 2025-01-01}, tanks: [{id: T1}],"
        " extinguishers: [{id: E1, agent: dry-powder, mass: 9 kg, measured: {T1: 5 m}}]}"
    )
    shown = cli("audit", "site.yaml", "--norm", "lakeside", "--rulesets", "packs").output
    assert "9 kg; required at least 12 kg" in shown and "2027-01-01" in shown
