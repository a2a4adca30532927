"""An installation with some of its parts changed, and what the design pack says of it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from compliance.audit.auditing import judges
from compliance.audit.facts.world import World
from compliance.audit.judging import Judge
from compliance.audit.result import Finding
from compliance.audit.vocabulary import library
from compliance.engineering.calculation import Calculation
from compliance.installation.entries import Entry
from compliance.installation.loading import Installation
from compliance.rules.library import Norm

PACK = "design-practice"
SUPPLY = "supply"


class Trial(NamedTuple):
    """Waivers are left out: what was excused in one design is not excused in another."""

    findings: list[Finding]
    calculation: Calculation


def design_norm(rulesets: Iterable[Path] = ()) -> Norm:
    return library(tuple(rulesets)).norm(PACK)


def judges_of(norm: Norm, kind: str | None = None) -> list[Judge]:
    """All of them, or those that judge the supply of one kind of thing."""
    return [each for each in judges(norm) if kind is None or (each.rule.topic == SUPPLY and _kind(each) == kind)]


def try_out(installation: Installation, panel: Sequence[Judge], edition: str) -> Trial:
    world = World(installation)
    findings: list[Finding] = []
    for judge in panel:
        findings += judge.findings(world.scope(edition))
    return Trial(findings, world.calculation)


def with_fields(entry: Entry, **fields: Any) -> Entry:
    return entry._replace(record=entry.record.model_copy(update=fields))


def with_lists(installation: Installation, **lists: list[Entry]) -> Installation:
    return replace(installation, lists=installation.lists | lists)


def with_facts(installation: Installation, **fields: Any) -> Installation:
    """Fields at the top of the file."""
    return replace(installation, description=installation.description.model_copy(update=fields))


def _kind(judge: Judge) -> str | None:
    item = judge.rule.each[0][1].term.type.item if judge.rule.each else None
    return item.name if item else None
