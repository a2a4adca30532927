"""Files as each released format wrote them. Never edit one: a new format gets a new folder."""

import json
from pathlib import Path

import pytest

each_format = pytest.mark.parametrize("folder", sorted(Path(__file__).parent.glob("format-*")), ids=lambda f: f.name)


def audited(cli, folder):
    return json.loads(cli("audit", folder / "site.yaml", "--rulesets", folder / "packs", "--format", "json").stdout)


def keys(node, path=()):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        here = (*path, key) if isinstance(node, dict) else path
        yield here
        yield from keys(value, here)


@each_format
def test_an_installation_is_judged_under_its_packs_as_it_was(cli, folder):
    """The quay is 5.6 − 0.6 m from the shell, and the harbour's order asks for 6 m."""
    road, anchor = audited(cli, folder)["audits"][0]["findings"]
    assert (road["status"], road["actual"]["value"], road["required"]["value"]) == ("fail", 5, 6)
    assert (anchor["status"], anchor["evidence"]) == ("waived", "primary")


@each_format
def test_a_packs_examples_still_run(cli, folder):
    assert cli("rules", "test", folder / "packs" / "lakeside").exit_code == 0


@each_format
def test_a_result_keeps_every_key_that_it_had(cli, folder):
    stored = json.loads((folder / "result.json").read_bytes())
    assert set(keys(stored)) - set(keys(audited(cli, folder))) == set()


@each_format
def test_a_stored_result_can_be_compared_with_a_new_audit(cli, folder):
    done = cli("diff", folder / "result.json", folder / "site.yaml", "--rulesets", folder / "packs")
    assert "Still open (1)" in done.stdout
