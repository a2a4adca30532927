import re
import shlex
from pathlib import Path

import pytest

RULES = "lakeside/distance.yaml"


@pytest.fixture
def rules(guide, cli):
    return lambda *arguments: cli("rules", *arguments, "--rulesets", "packs")


def test_every_command_in_the_guide_runs(guide, cli):
    Path("site.yaml").write_text("units: metric")
    commands = [shlex.split(command) for command in re.findall(r"\| `compliance (.*)` \|", guide.text)]
    assert [cli(*command).exit_code for command in commands] == [0, 0, 0, 0, 3, 0]


def test_the_list_gives_each_rule_with_its_evidence_and_each_change(rules):
    assert re.search(r"anchored +The tank is anchored where it may flood \(unconfirmed\)", rules("list").output)
    harbour = rules("list", "harbour", "--lang", "es").output
    assert "inundable (primaria)" in harbour and "harbour modifica road-distance: Por los muelles" in harbour


def test_a_rule_is_shown_with_its_table_citation_and_evidence(rules):
    assert rules("show", "road-distance", "lakeside").output.splitlines()[3:-2] == [
        "For each tank",
        "For each road",
        "Measure: distance from tank to road",
        "At least: “road” for water capacity (tank) in “Distance to a road”",
        "Severity: minor, to be put right within 6 months",
        "Source: Lakeside bylaw 2024, Art. 3",
        "Evidence: primary",
        "",
        "Distance to a road [setbacks]",
        "  V                road",
        "  V ≤ 1 m³         2 m",
        "  1 m³ < V ≤ 5 m³  4 m",
    ]


def test_a_rule_is_shown_from_each_pack_that_has_a_hand_in_it(rules):
    shown = rules("show", "road-distance").output
    assert "At least: 6 m" in shown and "harbour changes road-distance" in shown and "[setbacks]" in shown


@pytest.mark.parametrize(
    ("source", "language", "words"),
    [
        ("(1 + 2) * 3 - (4 - 5) / 6 ** 2 > 0", "en", "[1 + 2] × 3 − [4 − 5] / 6 ^ 2 > 0"),
        ("1 / (2 * 3) < 1 - (2 + 3)", "en", "1 / [2 × 3] < 1 − [2 + 3]"),
        ("(true or false) and not (true and false)", "en", "[yes or no] and not [yes and no]"),
        ("tank.diameter <= 2.5 ft (0.76 m)", "es", "diámetro ≤ 2,5 ft (0,76 m)"),
        ('use in ("commercial", "industrial")', "es", "es «comercial» o «industrial»"),
        ('use not in ("commercial", "industrial")', "en", "is neither “commercial” nor “industrial”"),
        ("stated(tank.anchored) and tank.anchored or false", "es", "[consta que el depósito está anclado] o no"),
        ("stated(tank.anchored)", "en", "the file states whether the tank is anchored"),
        ("any(wall.height > 1 m for wall in site.walls)", "es", "existe muro tal que: [altura (muro) > 1 m]"),
        ("tank.volume < (1 m3 if true else 2 m3)", "en", "< [if yes: 1 m³; otherwise: 2 m³]"),
        (
            "all(other.volume > 1 m3 for other in tanks)",
            "es",
            "para cada depósito 2: [volumen geométrico (depósito 2) > 1 m³]",
        ),
    ],
)
def test_an_expression_keeps_its_meaning_in_words(guide, rules, source, language, words):
    guide.change(RULES, "require: tank.anchored", f"require: '{source}'")
    assert words in rules("show", "anchored", "lakeside", "--lang", language).output


def test_a_table_is_shown_under_its_labels(guide, rules):
    shown = rules("show", "road-distance", "lakeside", "--lang", "es").output
    assert "Al menos: «vía pública» para" in shown and re.search(r"\n  V +vía pública\n", shown)


@pytest.mark.parametrize(
    ("wording", "words"),
    [
        ('phrase: "{spot} is {gap} clear"', "Required: tank is 2 m clear\n"),
        ('phrase: "{spot} is clear"', "Required: tank is clear (2 m)\n"),
        ('title: "it is {clear}"', "Required: it is {clear} (tank; 2 m)\n"),
        ('phrase: "{spt} is clear"', "phrase: Nothing here is called spt. Did you mean spot?"),
    ],
)
def test_a_use_of_a_definition_reads_as_its_phrase_and_hides_no_argument(guide, rules, wording, words):
    guide.change(RULES, "require: tank.anchored", "require: clear(tank, 2 m)")
    definition = f"define:\n  clear: {{of: {{spot: place, gap: length}}, {wording}, value: gap > 1 m}}\n"
    guide.change(RULES, "tables:", definition + "tables:")
    assert words in rules("show", "anchored", "lakeside").output


def test_a_pack_may_be_named_by_its_folder(guide, cli):
    assert "At least: 6 m" in cli("rules", "show", "road-distance", "packs/harbour").output
    assert re.findall(r"(?m)^(\w+): ", cli("rules", "list", "packs").output) == ["harbour", "lakeside"]
    assert "give its folder with --rulesets" in cli("rules", "list", "lakeside").stderr


def test_a_folder_with_the_name_of_a_shipped_pack_and_no_pack_in_it_is_passed_over(guide, cli):
    Path("une-60250").mkdir()
    assert cli("rules", "list", "une-60250").output.startswith("une-60250: ")


def test_a_less_certain_branch_is_owned_up_to(guide, rules):
    guide.change(RULES, "setbacks[tank.volume].road", "unconfirmed(3 m)")
    assert "Evidence: primary; in part unconfirmed" in rules("show", "road-distance", "lakeside").output


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["show", "anchord", "lakeside"], "Did you mean anchored?"),
        (["show", "zzz"], "See compliance rules list."),
        (["list", "lakesid"], "Did you mean lakeside?"),
        (["list", "lakeside:1999"], "Use 2024."),
        (["test", "lakesid"], "Did you mean lakeside?"),
        (["test", "."], "neither a pack nor a folder of packs"),
    ],
)
def test_a_wrong_name_is_bad_input(rules, arguments, said):
    done = rules(*arguments)
    assert done.exit_code == 2 and said in done.stderr


def test_a_report_names_a_column_by_its_label(guide, cli):
    guide.change(RULES, "[V, road]", "[V, road, rail]")
    guide.change(RULES, "2 m]", "2 m, 1 m]")
    guide.change(RULES, "4 m]", "4 m, 1 m]")
    road = "{id: R, kind: road, measured: {T1: 1 m}}"
    Path("site.yaml").write_text(f"units: metric\ntanks: [{{id: T1, volume: 2 m3}}]\nsite: {{features: [{road}]}}")
    cli("audit", "site.yaml", "--norm", "lakeside", "--rulesets", "packs", "--lang", "es", "-o", "report.html")
    assert "columna vía pública: 4" in Path("report.html").read_text("utf-8")
