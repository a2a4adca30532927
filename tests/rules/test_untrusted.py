"""A pack from a stranger can be wrong, but it can do nothing else."""

import json

import pytest

from compliance import InputError, audit_installation, parse_installation, render_result


@pytest.mark.parametrize(
    "source",
    [
        "__import__('pathlib').Path({mark!r}).touch()",
        "open({mark!r}, 'w')",
        "eval('true')",
        "tank.__class__",
        "tank.entry",
        "tank.world",
        "(lambda: true)()",
        "(x := true)",
        "f'{{tank}}' == 'a'",
        "tanks[0].anchored",
        "any(*tanks)",
        "min(tanks, key=date)",
        "any(true for a in tanks for b in tanks)",
        "'a' * 999999999999 == 'a'",
        "9 ** 9 ** 9 ** 9 > 1",
        "(" * 900 + "true" + ")" * 900,
        "not " * 450 + "true",
        "1" + "+1" * 900 + " > 0",
        "true or " * 300 + "true",
    ],
    ids=lambda source: source[:30],
)
def test_an_expression_is_never_python(packs, tmp_path, source):
    mark = tmp_path / "mark"
    packs.trial(require=source.format(mark=str(mark)))
    (error,) = packs.errors()
    assert error.startswith("trial/rules.yaml:2:") and not mark.exists()


def test_a_yaml_tag_is_refused(packs):
    packs.trial("define:\n  x: !!python/name:math.pi ''", require="true")
    assert packs.errors()[0].startswith("trial/more.yaml:2:")


@pytest.mark.parametrize("fix", ["{subject.__class__}", "{0}", "{subject!r}", "{subject:>999999999}"])
def test_a_fix_takes_only_its_placeholders(packs, fix):
    packs.trial(require="false", fix=fix)
    assert packs.errors()[0].startswith("trial/rules.yaml:2:")


def test_braces_and_control_codes_in_its_words_stay_words(packs, cli):
    packs.trial(require="false", title="{0} {x.y} \x1b[2J", fix="a } b {x:{subject}}")
    shown = cli("rules", "show", "trial", "trial", "--rulesets", packs.folder).stdout
    for text in (render_result(packs.audit()).decode(), shown):
        assert "{0} {x.y}" in text and "\x1b" not in text


@pytest.mark.parametrize("link", ["trial/link.yaml", "trial/examples/link.yaml", "trial/examples"])
def test_a_link_out_of_the_pack_is_not_followed(packs, cli, tmp_path, link):
    (tmp_path / "elsewhere").mkdir()
    (other := tmp_path / "elsewhere/notes.yaml").write_text("private_words: 1\n")
    packs.trial(require="true")
    (path := packs.folder / link).parent.mkdir(exist_ok=True)
    path.symlink_to(other if path.suffix else other.parent)
    done = cli("rules", "test", packs.folder)
    assert done.exit_code and "must lie in its folder" in done.output and "private_words" not in done.output


def test_extends_names_a_pack_and_never_a_path(packs):
    packs.write("city/pack.yaml", "id: city\ntitle: City\nextends: ../elsewhere\n")
    assert packs.errors("city")[0].startswith("city/pack.yaml:3:")


def test_a_definition_cannot_come_back_to_itself(packs):
    packs.trial("define:\n  hen: egg\n  egg: hen", require="hen")
    (error,) = packs.errors()
    assert error.startswith("trial/more.yaml:3:") and "in terms of itself" in error


def test_a_long_chain_of_definitions_is_refused(packs):
    links = "".join(f"  d{n + 1}: not d{n}\n" for n in range(500))
    packs.trial(f"define:\n  d0: 'true'\n{links}", require="d500")
    assert "too deeply nested" in packs.errors()[0]


def test_aliases_cannot_multiply_without_end(packs):
    levels = "".join(f"  a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
    packs.trial(f"define:\n  a0: &a0 x\n{levels}", require="true")
    assert "aliases expanded" in packs.errors()[0]


def _doubling(step):
    return "define:\n  d0: {of: {x: number}, value: x}\n" + "".join(
        f"  d{n + 1}: {{of: {{x: number}}, value: '{step.format(f'd{n}')}'}}\n" for n in range(11)
    )


@pytest.mark.parametrize(
    ("more", "source"),
    [
        ("", "all(" * 9 + "true" + " for x in (1, 2, 3, 4, 5, 6, 7, 8, 9))" * 9),
        (_doubling("{0}(x * 3) + {0}(x * 3 + 1) + {0}(x * 3 + 2)"), "d11(1) > 0"),
        (
            "define:\n  l0: tanks\n" + "".join(f"  l{n + 1}: l{n} + l{n} + l{n} + l{n}\n" for n in range(11)),
            "count(l11) > 0",
        ),
        (
            "define:\n  l0: tanks\n" + "".join(f"  l{n + 1}: l{n} + l{n}\n" for n in range(10)),
            "all(count(l10) > 0 for t in l10)",
        ),
    ],
    ids=["loops", "calls", "lists", "passes over a list"],
)
def test_a_rule_that_would_run_for_ages_is_stopped_at_its_line(packs, monkeypatch, more, source):
    monkeypatch.setattr("compliance.rules.scope.STEPS_PER_RULE", 20_000)
    packs.trial(more, require=source)
    with pytest.raises(InputError, match=r"rules.yaml:2:\d+: This takes too many steps"):
        packs.audit()


def _many_rules(packs, count, **fields):
    packs.trial(require="true")
    rule = {"topic": "tank", "title": "Trial", "cite": {"source": "law", "evidence": "unconfirmed"}} | fields
    packs.write("trial/more.yaml", json.dumps({"rules": [{"id": f"r{n}"} | rule for n in range(count)]}))


@pytest.fixture
def few_steps(monkeypatch):
    for name, steps in (("RULE", 1000), ("AUDIT", 2000), ("ELEMENT", 100)):
        monkeypatch.setattr(f"compliance.rules.scope.STEPS_PER_{name}", steps)


@pytest.mark.parametrize(
    "fields",
    [
        {"require": "all(all(all(true for a in tanks) for b in tanks) for c in tanks)"},
        {"each": dict.fromkeys("abc", "tanks"), "require": "true"},
    ],
    ids=["loops", "a selection that the rules share"],
)
def test_many_rules_that_each_keep_within_their_steps_are_stopped_together(packs, few_steps, fields):
    tanks = [{"id": f"T{n}"} for n in range(6)]
    _many_rules(packs, 2, **fields)
    assert packs.audit(tanks=tanks).audits[0].findings
    _many_rules(packs, 20, **fields)
    with pytest.raises(InputError, match=r"more.yaml:1:\d+: The pack's rules, up to this one, take too many steps"):
        packs.audit(tanks=tanks)


def test_a_larger_installation_is_allowed_more_steps(packs, few_steps):
    _many_rules(packs, 30, each={"tank": "tanks"}, require="true")
    assert len(packs.audit(tanks=[{"id": f"T{n}"} for n in range(100)]).audits[0].findings) == 31 * 100


@pytest.mark.parametrize(("loops", "found"), [(0, True), (3, False)])
def test_a_rule_too_heavy_to_ask_everywhere_costs_only_the_region(packs, monkeypatch, loops, found):
    monkeypatch.setattr("compliance.rules.scope.STEPS_PER_RULE", 2000)
    monkeypatch.setattr("compliance.rules.scope.STEPS_PER_AUDIT", 4000)
    packs.trial(
        topic="distance",
        each={"tank": "tanks", "drain": "site.drains"},
        when="all(" * loops + "true" + " for x in (1, 2, 3, 4, 5, 6, 7, 8, 9))" * loops,
        measure="distance(tank, drain)",
        at_least="3 m + sum(distance(tank, each) for each in site.buildings) / 9",
    )
    site = """
    units: metric
    tanks: [{id: T1, center: [0, 0], length: 2 m, diameter: 1 m, rotation: 0}]
    site:
      survey: complete
      features: [{id: D, kind: drain, point: [0, 1]}, {id: B, kind: building, point: [9, 9]}]
    """
    result = audit_installation(parse_installation(site), ["trial"], rulesets=[packs.folder])
    assert (result.verdict, bool(result.relocations)) == ("fail", found)
