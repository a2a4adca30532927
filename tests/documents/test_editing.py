import random

import pytest
import yaml

from compliance.documents.editing import append_item, remove_value, set_value, set_values
from compliance.documents.parsing import parse_yaml
from compliance.documents.writing import block_lines
from compliance.problems import InputError

SITE = """\
# Depósito 🔥 del señor
name: >
  Two
  lines

Tanks:   # all of them
  - id: T1
    Volume: 2450 L   # from the plate
    placement:       # ask
    center: [0,
      0]
  # the spare
  - {id: T2, volume: 2,45 m3, heads: , rotation: 0}
pipes:
- id: P1
  note: 'it''s: #1'
-
  id: P2
site:
  features: []
design: {}"""


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("keys", "value", "old", "new"),
    [
        (("tanks", 0, "volume"), "990 L", "2450 L ", "990 L "),
        (("tanks", 0, "placement"), "mounded", "placement:", "placement: mounded"),
        (("tanks", 0, "center"), (1.5, -2.0), "[0,\n      0]", "[1.5, -2]"),
        (("tanks", 0, "burial", "cover"), "30 cm", "  0]\n", "  0]\n    burial:\n      cover: 30 cm\n"),
        (("tanks", 1, "volume"), "1 m3", "2,45 m3", "1 m3"),
        (("tanks", 1, "heads"), "flat", "heads: ,", "heads: flat ,"),
        (("tanks", 1, "burial", "traffic"), False, "rotation: 0}", "rotation: 0, burial: {traffic: false}}"),
        (("name",), "no", ">\n  Two\n  lines", '"no"'),
        (("pipes", 1, "size"), '3/4"', "id: P2\n", 'id: P2\n  size: "3/4\\""\n'),
        (("design", "diversity"), 1, "{}", "{diversity: 1}"),
        (("units",), "us", "design: {}", "design: {}\nunits: us"),
        (("site",), None, "site:\n  features: []", "site: null"),
    ],
)
def test_setting_changes_only_its_own_characters(keys, value, old, new, newline):
    assert SITE.count(old) == 1
    assert set_value(SITE.replace("\n", newline), keys, value) == SITE.replace(old, new).replace("\n", newline)


@pytest.mark.parametrize(
    ("keys", "item", "old", "new"),
    [
        (("tanks",), {"id": "T3"}, "rotation: 0}\n", "rotation: 0}\n  - {id: T3}\n"),
        (("pipes",), {"id": "P3", "to": "x"}, "id: P2\n", "id: P2\n- id: P3\n  to: x\n"),
        (("site", "features"), {"point": [1, 2]}, "features: []", "features:\n    - {point: [1, 2]}"),
        (("site", "signs"), "no-fire", "features: []", "features: []\n  signs: [no-fire]"),
    ],
)
def test_appending_follows_the_style_of_the_list(keys, item, old, new):
    assert append_item(SITE, keys, item) == SITE.replace(old, new)


@pytest.mark.parametrize(
    ("keys", "old", "new"),
    [
        (("tanks", 0, "volume"), "    Volume: 2450 L   # from the plate\n", ""),
        (("tanks", 0, "id"), "id: T1\n    ", ""),
        (("tanks", 1, "volume"), "volume: 2,45 m3, ", ""),
        (("tanks", 1, "rotation"), ", rotation: 0", ""),
        (("pipes", 1), "-\n  id: P2\n", ""),
        (("site", "features"), "site:\n  features: []", "site: {}"),
        (("site", "absent", "x"), "", ""),
    ],
)
def test_removing(keys, old, new):
    assert remove_value(SITE, keys) == SITE.replace(old, new)


def test_a_list_without_its_last_item_is_none_rather_than_unknown():
    assert remove_value("tanks: # note\n  - id: T1\nname: x\n", ("tanks", 0)) == "tanks: [] # note\nname: x\n"


@pytest.mark.parametrize(("text", "start"), [("", ""), ("# a", "# a\n"), ("---\n", "---\n"), ("\ufeff", "\ufeff")])
def test_an_empty_file(text, start):
    assert append_item(text, ("tanks",), {"id": "T1"}) == start + "tanks:\n  - {id: T1}\n"


SHARING = "a: &base\n  size: 1 in\n  fittings: {tee: 1}\nb:\n  <<: *base\nc: *base\n"


@pytest.mark.parametrize("keys", [("a", "size"), ("a", "new"), ("a",), ("c", "size"), ("b", "fittings", "tee")])
def test_a_shared_value_is_refused(keys):
    with pytest.raises(InputError, match="anchor"):
        set_value(SHARING, keys, "2 in")


def test_a_merged_value_is_overridden_but_cannot_be_removed():
    assert set_value(SHARING, ("b", "SIZE"), "2 in") == SHARING.replace("<<: *base\n", "<<: *base\n  size: 2 in\n")
    assert set_value(SHARING, ("c",), "x") == SHARING.replace("c: *base", "c: x")
    with pytest.raises(InputError, match="anchor"):
        remove_value(SHARING, ("b", "size"))


@pytest.mark.parametrize("keys", [("name", "x"), ("tanks", 5, "id"), ("tanks", "id"), ("site", 0), ("new", 1)])
def test_nothing_is_overwritten_to_make_room(keys):
    with pytest.raises(InputError, match="no place"):
        set_value(SITE, keys, "x")


AWKWARD = [
    *("", " a", "a ", "no", "null", "~", "6.10", "1e3", "10:30", "2026-03-02", "a: b", "a #b", "*x", "&x", "- a", "<<"),
    *("[a]", "1,5 m", '"', "'", "\\", "a\nb: c", "\x00\x1b\x85\u2028\u00a0\ufeff", "ñ🔥", "%x", "!x", "0x1F", "1_0"),
]


@pytest.mark.parametrize("text", AWKWARD)
def test_text_stays_text_for_any_yaml_reader(text):
    assert yaml.safe_load(set_value("a: x\nb: {c: x}\n", ("a",), text)) == {"a": text, "b": {"c": "x"}}
    assert yaml.safe_load(set_value("b: {c: x}\n", ("b", "c"), text)) == {"b": {"c": text}}


def test_written_yaml_is_tidy_and_reads_back():
    data = {"site": {"features": [{"id": "a", "point": [1e-7, 9e6]}, {"line": [[n, n + 0.5] for n in range(60)]}]}}
    text = "\n".join(block_lines(data))
    assert yaml.safe_load(text) == data
    assert "    - {id: a, point: [0.0000001, 9000000]}\n" in text
    assert max(map(len, text.splitlines())) <= 110


def _paths(node, keys=()):
    children = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, child in children:
        yield (*keys, key), child
        yield from _paths(child, (*keys, key))


@pytest.mark.parametrize("seed", range(20))
def test_any_run_of_edits_succeeds_without_anchors(seed):
    chance, text = random.Random(seed), SITE
    for step in range(25):
        keys, node = chance.choice(list(_paths(parse_yaml(text, "x").root)))
        value = chance.choice([*AWKWARD[:8], ["a", "b"], {"k": {"m": "v"}}, [{"k": "v"}], [], {}])
        if chance.random() < 0.3 and len(keys) > 1:
            before = len(list(_paths(parse_yaml(text, "x").root)))
            text = remove_value(text, keys)
            assert len(list(_paths(parse_yaml(text, "x").root))) < before
            continue
        if isinstance(node, dict | list) and chance.random() < 0.8:
            keys = (*keys, len(node) if isinstance(node, list) else f"key{step}")
        text = set_value(text, keys, value)
        assert dict(_paths(parse_yaml(text, "x").root))[keys] == value
    assert text.startswith("# Depósito")


@pytest.mark.parametrize("key", ["size", "Size"])
def test_several_values_at_once(key):
    text = f"pipes:\n  - {{id: A, {key}: 1 in}}  # first\n  - id: B\n  - {{id: C}}\n"
    changes = {("pipes", index, "size"): f"{index + 2} in" for index in range(3)}
    expected = f"pipes:\n  - {{id: A, {key}: 2 in}}  # first\n  - id: B\n    size: 3 in\n  - {{id: C, size: 4 in}}\n"
    assert set_values(text, changes) == expected
