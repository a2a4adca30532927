"""A file gives the same installation however it was typed and saved, or says why it cannot."""

import random
import re
import unicodedata
from pathlib import Path

import pytest

from compliance.installation.forms import Size
from compliance.installation.loading import load_installation, parse_installation
from compliance.language import Locale
from compliance.problems import InputError

HOUSE = (Path(__file__).parent / "house.yaml").read_text("utf-8")


def facts(content):
    return re.sub(
        r"-?\d+\.\d+", lambda number: f"{float(number[0]):.6g}", repr(parse_installation(content).description)
    )


def refusal(content, language="en"):
    with pytest.raises(InputError) as caught:
        parse_installation(content, "site.yaml")
    return caught.value.say(Locale(language))


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_endings(encoding, newline):
    assert facts(HOUSE.replace("\n", newline).encode(encoding)) == facts(HOUSE)


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        (r"\b[a-z_]+:", lambda key: key[0].upper()),
        (r"\b[a-z]+_[a-z_]+:", lambda key: key[0].replace("_", " ").title()),
        (r"(\d)\.(\d+ [mb])", r"\1,\2"),
        (r"(\d) (m|L|kg|bar|kW|%)", r"\1\2"),
        (r" ", "\u00a0"),
        (r": ", ":\t"),
        (r"(?m)$", "  "),
        (r"true", "Sí"),
        (r"false", "NO"),
        (r"aboveground", unicodedata.normalize("NFD", "AÉREO")),
        (r"kind: drain", "kind: desague"),
        (r"copper-l", "Cobre tipo L"),
        (r"2450 L", "2,45 m³"),
        (r"3/4 in", '3/4"'),
        (r"2026-03-21", "21 de marzo de 2026"),
        (r"center: \[0, 0\]", 'center: ["0,0", 0 cm]'),
        (r"\A", "%YAML 1.2\n---\n"),
        (r"\Z", "owner:\n...\n---\n"),
    ],
)
def test_ways_of_typing(pattern, replacement):
    typed = re.sub(pattern, replacement, HOUSE)
    assert typed != HOUSE
    assert facts(typed) == facts(HOUSE)


@pytest.mark.parametrize(
    "typed", ["1 1/4", '1-1/4"', "1¼ plg", '1.1/4"', '1"1/4', "Ø 1 1/4”", "NPS 1 1/4", "DN32", "1,25 in"]
)
def test_pipe_sizes(typed):
    assert Size().read(typed, "metric").nominal == pytest.approx(0.03175)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("2450 L", "2.450 L", "site.yaml:14:5: tanks[T1].volume: “2.450 L” is ambiguous"),
        ("650 m", "2,850 m", "Write 2850 or 2,85"),
        ("2026-03-21", "03/04/2026", "site.yaml:5:1: date: “03/04/2026” is ambiguous"),
        ("placement", "placemnt", "Did you mean placement?"),
        ("tanks:", "depósitos:", "Did you mean tanks?"),
        ("aboveground", "aero", "Did you mean aéreo?"),
        ("[7.5, -3]", "[7,5, -3]", "use a decimal point"),
        ("{T1: 9.5 m}", "{T1:9.5 m}", "such as {T1: 4 m}"),
        ("{T1: 9.5 m}", "{T1 9,5 m}", "such as {T1: 4 m}"),
        ("{T1: 9.5 m}", "{t1: 9.5 m}", "Did you mean T1?"),
        ("power: 30 kW", "power:30 kW", "space after the colon"),
        ("    heads:", "    Volume: 1 L\n    heads:", "volume is given twice"),
        ("    heads:", "    volume: 1 L\n    heads:", "already given on line 14"),
        ("    heads:", "\theads:", "not tabs"),
        ("  - id: E2", "  – id: E2", "hyphen"),
        ("Casa del", '"Casa del', "site.yaml:2:7: This is not valid YAML. The quote"),
        ("Casa del señor cura", '"C:\\Users"', "backslash"),
        ("Casa del", "Casa: del", "This line has a second colon"),
        ("units: metric", "", "units: This field is required. Add it: metric or us."),
        ("[une-60250]", "[une-60250", "site.yaml:3:8: This is not valid YAML. Close the bracket"),
        ("Casa del señor cura", "!!python/name:os.system", "tags"),
        ("Casa del", "Casa\x1b", "site.yaml:2: There is a control character"),
        ("3/4 in", '11/4"', "not a number"),
        ("anchored: true", "anchored: quizás", "neither yes nor no"),
        ("format: 1", "format: 2", "Update lpg-compliance"),
    ],
)
def test_a_slip_is_named(old, new, says):
    assert says in refusal(HOUSE.replace(old, new, 1))


def test_every_fault_is_reported_at_once_in_order():
    typed = HOUSE.replace("2450 L", "2450").replace("30 kW", "30 kg").replace("[P2]", "[P9]")
    assert re.findall(r"(?m)^site.yaml:(\d+)", refusal(typed)) == ["14", "99", "110"]


@pytest.mark.parametrize("fault", ["use: casa", "use: [casa"])
def test_errors_take_the_language_of_the_file(fault):
    with pytest.raises(InputError) as caught:
        parse_installation(f"units: metric\nlanguage: es\n{fault}\n")
    assert caught.value.language == "es"
    assert re.search("Use residencial, comercial|no es YAML válido. Cierre", caught.value.say(Locale("es")))


def test_mixed_encodings_are_not_garbled():
    assert "site.yaml:3: This is not a text" in refusal("units: us\nname: Peña\n".encode() + "note: é".encode("cp1252"))


def test_what_is_no_text_file(tmp_path):
    assert "plain text" in refusal(b"{\\rtf1 units: metric}")
    for path, says in ((tmp_path, "folder"), (tmp_path / "absent.yaml", "no such file")):
        with pytest.raises(InputError, match=says):
            load_installation(path)


NOISE = [
    *"[]{}:,-#&*!|>'\"%?\t\n\0 .09",
    ": ",
    "- ",
    "&a ",
    "*a",
    "<<: ",
    "~",
    "[]",
    "{}",
    "1e999",
    "---\n",
    "\u2028",
    "no",
]


@pytest.mark.parametrize("seed", range(4))
def test_any_damage_gives_an_installation_or_a_clear_error(seed):
    chance, loaded = random.Random(seed), 0
    tokens = re.findall(r"[\w.-]+|\s+|.", HOUSE)
    for _ in range(150):
        damaged = list(tokens)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(damaged))
            damaged[at : at + chance.choice([0, 1, 1, 4])] = [chance.choice(chance.choice([NOISE, tokens]))]
        try:
            problems = parse_installation("".join(damaged), "site.yaml").warnings
            loaded += 1
        except InputError as error:
            problems = error.problems
        for problem in problems:
            assert re.match(r"site.yaml:\d+", problem.say(Locale("es")))
    assert loaded
