import json
import re
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner
from jsonschema import Draft7Validator

from compliance import audit_installation, load_installation, parse_installation, render_result
from compliance.audit.vocabulary import library
from compliance.authoring.reference import reference
from compliance.authoring.schemas import schema_of
from compliance.authoring.starters import SITES, starter
from compliance.cli import compliance

ROOT = Path(__file__).parents[2]
HOUSE = ROOT / "tests/installation/house.yaml"


class Editor(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """An editor takes a date for text."""


Editor.add_constructor("tag:yaml.org,2002:timestamp", Editor.construct_yaml_str)


def keys_as_text(node):
    if isinstance(node, dict):
        return {"off" if key is False else str(key): keys_as_text(value) for key, value in node.items()}
    return [keys_as_text(item) for item in node] if isinstance(node, list) else node


def faults(schema, text):
    errors = Draft7Validator(schema).iter_errors(keys_as_text(yaml.load(text, Editor)))
    return [f"{error.json_path}: {error.message[-200:]}" for error in errors]


@pytest.fixture(scope="module")
def installation():
    return schema_of("installation")


@pytest.mark.parametrize("name", ["installation", "pack", "result"])
def test_the_command_prints_a_valid_schema(name):
    Draft7Validator.check_schema(json.loads(CliRunner().invoke(compliance, ["schema", name]).stdout))


def test_every_field_of_an_installation_is_described(installation):
    for record in (installation, *installation["definitions"].values()):
        assert all(field["description"] for field in record["properties"].values())


def test_sound_installations_and_starters_are_valid(installation):
    texts = [path.read_text("utf-8") for path in (HOUSE, *sorted(ROOT.glob("fixtures/*/*.yaml")))]
    for text in (*texts, *(starter("any", "es", kind) for kind in SITES.words)):
        assert faults(installation, text) == [], text[:80]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("placement", "placemnt"),
        ("2450 L", "2450"),
        ("drain", "drian"),
        ("[7.5, -3]", "[7,5, -3]"),
        ("units: metric", ""),
    ],
)
def test_an_editor_would_mark_a_slip(installation, old, new):
    assert faults(installation, HOUSE.read_text("utf-8").replace(old, new))


def test_the_shipped_packs_are_valid():
    schema = schema_of("pack")
    for path in ROOT.glob("rulesets/*/*.yaml"):
        assert faults(schema, path.read_text("utf-8")) == [], path
    assert faults(schema, "rules: [{id: a, topic: distanse}]")
    assert faults(schema, "id: a")


def closed(schema):
    """Forbidding the keys that it does not describe."""
    if not isinstance(schema, dict):
        return schema
    strict = {"additionalProperties": False} if "properties" in schema else {}
    return {key: closed(value) for key, value in schema.items()} | strict


@pytest.mark.parametrize("norm", list(library(()).folders))
def test_real_results_are_valid_and_wholly_described(norm):
    validator = Draft7Validator(closed(schema_of("result")))
    house = load_installation(HOUSE)
    text = starter(norm).replace("volume:", "volume: 9 L")
    findings = audit_installation(parse_installation(text)).audits[0].findings
    rule = next(finding.rule for finding in findings if finding.status == "undetermined")
    decision = f"decisions: [{{rule: {rule}, decision: waive, reason: Old, by: The inspector, date: 2026-01-01}}]"
    waived = parse_installation(text + decision)
    for result in (audit_installation(house, norm), audit_installation(waived, skip=["records"])):
        validator.validate(json.loads(render_result(result, "json")))


def test_the_reference_page_is_current():
    page = (ROOT / "docs/fields.md").read_text("utf-8")
    assert page == reference(), "run: python -m compliance.authoring.reference > docs/fields.md"


def test_the_examples_in_the_guide_load_without_warnings():
    examples = re.findall(r"(?s)```yaml\n(format.*?)```", (ROOT / "docs/file-format.md").read_text("utf-8"))
    assert examples
    assert all(parse_installation(example).warnings == () for example in examples)
