import json
from textwrap import dedent

import pytest
import yaml

from compliance import InputError, audit_installation, parse_installation
from compliance.audit.vocabulary import vocabulary
from compliance.rules.library import Library

HEADER = """
id: trial
title: Trial
editions: [2024, 2020]
sources: {law: "Law {edition}"}
severities: {minor: {title: minor, fix_within: 6 months}}
"""
RULE = {
    "id": "trial",
    "topic": "tank",
    "title": {"en": "Trial", "es": "Prueba"},
    "cite": {"source": "law", "clause": "1", "evidence": "primary"},
    "each": {"tank": "tanks"},
}


class Packs:
    """Writes packs into one folder, and audits a tank under them."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, path, text):
        file = self.folder / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
        return file

    def trial(self, more="", **fields):
        """A pack with one rule, whose fields are on line 2 of rules.yaml, and `more` in more.yaml."""
        self.write("trial/pack.yaml", HEADER)
        self.write("trial/rules.yaml", f"rules:\n  - {json.dumps(RULE | fields)}\n")
        self.write("trial/more.yaml", more)

    def errors(self, name="trial"):
        with pytest.raises(InputError) as raised:
            Library(vocabulary(), [self.folder]).pack(name)
        return str(raised.value).replace(f"{self.folder}/", "").splitlines()

    def audit(self, norm="trial", tank=(), **top):
        site = {"units": "metric", "tanks": [{"id": "T1", **dict(tank)}]} | top
        return audit_installation(
            parse_installation(yaml.safe_dump(site)), [norm], rulesets=[self.folder], remedies=False
        )

    def finding(self, norm="trial", tank=(), **top):
        return self.audit(norm, tank, **top).audits[0].findings[0]


@pytest.fixture
def packs(tmp_path):
    return Packs(tmp_path / "own")
