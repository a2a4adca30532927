import copy
import json
import random
import re
import shutil

import pytest

from compliance.api import audit_installation, parse_installation
from compliance.sizing.series import series_for
from compliance.sizing.sizing import size

LINE = """\
units: metric
altitude: 0 m
gas: propane
tanks: []
regulators: [{id: R, stage: single, outlet: 37 mbar}]
pipes:
  - {id: P, from: R, to: oven, length: 20 m, material: steel-40}   # to the bakery
appliances: [{id: oven, flow: 3 m3/h}]
"""


def audited(text):
    return audit_installation(parse_installation(text), ["design-practice"], remedies=False).audits[0]


def failures(site):
    return {(each.rule, each.subject) for each in audited(json.dumps(site)).findings if each.status == "fail"}


def estate(seed):
    """A medium-pressure tree that feeds flats of one layout, with a low-pressure tree in each."""
    chance = random.Random(seed)

    def tree(prefix, root, count, longest):
        nodes, pipes = [root], []
        for number in range(count):
            material = chance.choice(["copper", "copper-k", "copper-l", "steel-40", "steel-80", "polyethylene"])
            ends = {"from": chance.choice(nodes), "to": f"{prefix}n{number}"}
            pipe = {"id": f"{prefix}{number}", **ends, "length": f"{chance.uniform(0.5, longest):.1f} m"}
            pipes.append(pipe | {"material": material, "stretch": chance.choice(["service", "common", "appliance"])})
            nodes.append(ends["to"])
        return pipes, [node for node in nodes if all(pipe["from"] != node for pipe in pipes)]

    common, flats = tree("P", "R1", chance.randint(1, 8), 150)
    inside, burners = tree("L", "R2", chance.randint(1, 4), 20)
    for pipe in common:
        pipe |= {"fittings": {"elbow": 4, "globe_valve": 1}} if chance.random() < 0.3 else {}
    appliances = [{"id": name, "power": f"{chance.randint(5, 120)} kW", "pressure": "37 mbar"} for name in burners]
    second = {"id": "R2", "stage": "second", "outlet": "37 mbar", "min_inlet": f"{chance.choice([300, 660])} mbar"}
    return {
        "units": "metric",
        "altitude": f"{chance.randint(0, 4000)} m",
        "gas": chance.choice(["propane", "lpg-70-30"]),
        "tanks": [],
        "design": {
            "pipe_method": chance.choice(["renouard", "renouard-une", "nfpa-54", "mueller", "spitzglass", "pole"]),
            "diversity": chance.choice([1, "two-factor", "dwellings"]),
            "max_drop": chance.choice([{}, {"low": "1 mbar"}, {"medium": "20 %"}]),
        },
        "regulators": [{"id": "R1", "stage": "first", "outlet": f"{chance.choice([700, 1400])} mbar"}],
        "pipes": common,
        "appliances": [],
        "layouts": [{"id": "flat", "inlet": "R2", "regulators": [second], "pipes": inside, "appliances": appliances}],
        "dwellings": [{"id": name, "layout": "flat"} for name in flats],
    }


@pytest.mark.parametrize("seed", range(15))
def test_no_sized_pipe_can_drop_one_size_without_a_failure(seed):
    text = json.dumps(estate(seed))
    sized = size(parse_installation(text), text, [], None)
    document = sized.after.installation.document
    site = json.loads(json.dumps(document.root))
    assert failures(site) == set()
    narrowed = 0
    for pipe in {pipe.keys: pipe for pipe in sized.after.installation.lists["pipes"]}.values():
        names = [each.name for each in series_for(pipe.record)]
        if place := names.index(pipe.record.size.name):
            smaller = copy.deepcopy(site)
            document._replace(root=smaller).typed(pipe.keys)["size"] = names[place - 1]
            assert failures(smaller), pipe.id
            narrowed += 1
    assert narrowed


def test_the_sized_millenium_building_passes_at_the_altitude_of_loja(published, sized):
    path = published("millenium")
    before = path.read_text(encoding="utf-8")
    assert "altitude: 2060 m" in before and audited(before).verdict == "fail"
    after, said = sized(path)
    assert audited(after).verdict == "pass" and "Design practice (1): PASS" in said
    assert path.read_text(encoding="utf-8") == before
    assert re.sub(r"size: [0-9/ ]+in", "", after) == re.sub(r"size: [0-9/ ]+in", "", before)


def test_one_pipe_by_hand(written, sized):
    # 5 % of 37 mbar is 1.85. D = (23200 × 1.522 × 24 × 3^1.82 / 1.85)^(1/4.82) = 22.6 mm; 3/4 in has 20.9.
    assert sized(written("a.yaml", LINE))[0] == LINE.replace("steel-40}", "steel-40, size: 1 in}")


@pytest.mark.parametrize(
    ("was", "now"),
    [
        ("copper", "copper, size: 26/28"),
        ("steel-40, size: DN 25", "steel-40, size: DN 25"),
        ("steel-40, inner_diameter: 90 mm, wall_thickness: 5 mm", "steel-40, size: 1 in"),
        ("polyethylene, size: 90 mm", "polyethylene, size: 32 mm"),
    ],
)
def test_a_size_is_written_as_the_trade_writes_it(written, sized, was, now):
    assert sized(written("a.yaml", LINE.replace("steel-40", was)))[0] == LINE.replace("steel-40", now)


def test_the_panama_low_pressure_pipe_grows(published, sized):
    pipes = parse_installation(sized(published("panama-plant"))[0]).description.pipes
    assert [pipe.size.name for pipe in pipes[:4]] == ["1 in", "3/4 in", "1 1/4 in", "1 1/4 in"]


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("length: 20 m, ", "", "Needs pipes[P].length"),
        (", material: steel-40", "", "Needs pipes[P].material"),
        (", flow: 3 m3/h", "", "Needs appliances[oven].power"),
        ("steel-40", "csst, inner_diameter: 30 mm", "No commercial sizes are known for csst"),
        ("3 m3/h", "4500 m3/h", "Even with the widest sizes, P:"),
    ],
)
def test_what_cannot_be_sized_is_left_with_the_reason(written, sized, old, new, reason):
    text, said = sized(written("a.yaml", LINE.replace(old, new)))
    assert text == LINE.replace(old, new) and reason in said


def test_a_missing_length_stops_only_its_own_tier(published, sized):
    text, said = sized(published("panama-plant", {"to: east-burners, length: 16 m,": "to: east-burners,"}))
    sizes = [pipe.size.name for pipe in parse_installation(text).description.pipes]
    assert sizes[2:] == ["1 in", "1 in", "1/2 in", "1 in"] and "left as they were P3, P4" in said


def test_a_misspelt_name_is_told_and_narrows_no_pipe(written, sized):
    text, said = sized(written("a.yaml", LINE.replace("to: oven", "to: owen")))
    assert "size: 1 in" in text and "Nothing feeds oven" in said


def test_a_failure_that_no_size_cures_is_told(written, sized):
    text, said = sized(written("a.yaml", LINE.replace("37 mbar}", "37 mbar, capacity: 1 m3/h}")))
    assert "size: 1 in" in text and "Still fails, R: Capacity of the regulator" in said


def test_the_limits_are_those_of_the_pack(project, tmp_path, written, sized):
    pack = shutil.copytree(project / "rulesets" / "design-practice", tmp_path / "design-practice")
    rules = (pack / "pipes.yaml").read_text(encoding="utf-8")
    (pack / "pipes.yaml").write_text(rules.replace("at_most: 5 %", "at_most: 10 %"), encoding="utf-8")
    assert "size: 3/4 in" in sized(written("a.yaml", LINE), "--rulesets", pack)[0]  # 19.6 mm


def test_the_copy_keeps_the_encoding_and_the_line_ends(cli, written, tmp_path):
    text = f"# Panadería\n{LINE}".replace("\n", "\r\n")
    cli("size", written("a.yaml", text, "cp1252"), "-o", tmp_path / "b.yaml")
    assert (tmp_path / "b.yaml").read_bytes() == text.replace("steel-40}", "steel-40, size: 1 in}").encode("cp1252")


def test_the_input_is_never_replaced(cli, written):
    path = written("a.yaml", LINE)
    assert cli("size", path, "-o", path).exit_code == 2
    assert path.read_text(encoding="utf-8") == LINE
