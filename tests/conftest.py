import json
from pathlib import Path
from textwrap import dedent

import pytest
import yaml
from click.testing import CliRunner

from compliance.cli import compliance

# A norm of our own, so that tests of the engine do not change with the shipped packs.
TOWN = """
id: town
title: Town bylaw
editions: [2024]
sources: {bylaw: "Town bylaw {edition}"}
severities:
  minor: {title: {en: minor, es: leve}, fix_within: 6 months}
not_covered:
  - {what: {en: Smell, es: Olor}, why: {en: It cannot be measured., es: No se puede medir.}}
rules:
  - id: road
    topic: distance
    title: {en: Tank to a road, es: Depósito a la vía}
    cite: {source: bylaw, clause: Art. 1, evidence: primary}
    each: {tank: tanks, road: site.roads}
    measure: distance(tank, road)
    at_least: 3 m
    severity: minor
  - id: door
    topic: distance
    title: {en: Orifices to an opening, es: Orificios a una abertura}
    cite: {source: bylaw, clause: Art. 2, evidence: primary}
    each: {tank: tanks, opening: site.openings}
    measure: distance(tank.orifices, opening)
    at_least: 4 m
  - id: tap
    topic: extinguishers
    title: {en: Tank to a water point, es: Depósito a la toma de agua}
    cite: {source: bylaw, clause: Art. 3, evidence: primary}
    each: {tank: tanks, tap: site.water_points}
    measure: distance(tank, tap)
    at_most: 15 m
  - id: earth
    topic: tank
    title: {en: Earth resistance, es: Resistencia de tierra}
    cite: {source: bylaw, clause: Art. 4, evidence: unconfirmed}
    each: {tank: tanks}
    measure: tank.earthing
    at_most: between(20 ohm, 80 ohm)
  - id: review
    topic: records
    title: {en: Review, es: Revisión}
    cite: {source: bylaw, clause: Art. 5, evidence: primary}
    measure: date
    at_most: records.last_review + 5 years
"""
TOWN_SITE = """
name: Corner house
norms: [town]
units: metric
date: 2026-03-02
tanks:
  - {id: T1, volume: 2450 L, placement: aboveground, center: [0, 0], length: 2.45 m, diameter: 1.2 m, rotation: 0,
     heads: hemispherical, earthing: 10 ohm}
site:
  survey: complete
  features:
    - {id: lane, kind: road, line: [[-20, 5.6], [20, 5.6]]}
records: {last_review: 2023-01-31}
"""


class Town:
    """Writes sites that pass the town's bylaw but for what a test changes, and runs commands on them."""

    def __init__(self, folder):
        self.folder = folder
        self.rulesets = folder / "packs"
        (self.rulesets / "town").mkdir(parents=True)
        (self.rulesets / "town" / "pack.yaml").write_text(dedent(TOWN), encoding="utf-8")

    def site(self, name="site.yaml", *, tank=None, features=None, **top):
        site = yaml.safe_load(TOWN_SITE)
        site["tanks"][0] |= tank or {}
        if features is not None:
            site["site"]["features"] = features
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(yaml.safe_dump(site | {key.rstrip("_"): value for key, value in top.items()}), encoding="utf-8")
        return path

    def run(self, *arguments):
        return _run(*arguments, "--rulesets", self.rulesets)

    def result(self, *arguments, **changes):
        return json.loads(self.run("audit", self.site(**changes), "--format", "json", *arguments).stdout)

    def findings(self, rule, **changes):
        return [each for each in self.result(**changes)["audits"][0]["findings"] if each["rule"] == rule]


def _run(*arguments):
    return CliRunner().invoke(compliance, [str(argument) for argument in arguments], catch_exceptions=False)


@pytest.fixture
def town(tmp_path):
    return Town(tmp_path)


@pytest.fixture
def cli():
    """Runs `compliance` in this process."""
    return _run


@pytest.fixture(scope="session")
def project():
    return Path(__file__).parents[1]
