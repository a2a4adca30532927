"""What must hold of any site under any shipped norm. The sites are the fixtures, altered at random."""

import copy
import json
import math
import os
import random
import re

import pytest

from compliance import InputError, audit_installation
from compliance.documents.document import Document
from compliance.documents.parsing import parse_yaml
from compliance.installation.loading import installation_from

PACKS = ["inen-2260", "nfpa-58", "une-60250"]
NORMS = [*PACKS, "inen-2260:1999"]
SEEDS = range(int(os.environ.get("SEEDS", "2")))  # more, for a longer search
each_site = pytest.mark.parametrize(
    ("pack", "name", "seed"),
    [(pack, name, seed) for pack in PACKS for name in ("compliant", "deficient") for seed in SEEDS],
)


def altered(project, pack, name, generator):
    """With some answers reversed and some figures scaled, so that many rules fail or come close."""
    written = parse_yaml((project / "fixtures" / pack / f"{name}.yaml").read_text(encoding="utf-8"), name)
    site = json.loads(json.dumps(written.root))  # with a copy in place of each alias
    for block, key, _ in list(fields(site)):
        value = block[key]
        if key in ("length", "diameter", "altitude") or not isinstance(value, str) or generator.random() > 0.2:
            continue
        if value in ("true", "false", "sí", "no") and key not in ("remote_fill", "hose", "enclosure"):
            block[key] = "false" if value in ("true", "sí") else "true"
        elif figure := re.fullmatch(r"([0-9.]+) ([a-zA-Z][a-zA-Z0-9/]*)", value):
            block[key] = (
                f"{float(figure[1]) * generator.choice([0.3, 0.8, 1.2, 3]):.4f} {figure[2]}" if key != "size" else value
            )
    for tank in site.get("tanks", []):
        tank["placement"] = generator.choice([tank["placement"], "aboveground", "underground", "mounded", "rooftop"])
    return site


def fields(node, path=()):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        if isinstance(node, dict):
            yield node, key, (*path, key)
        yield from fields(value, (*path, key))


def findings(site):
    result = audit_installation(installation_from(Document("site", site)), NORMS, remedies=False)
    return [(f"{audit.norm}:{audit.edition}", finding) for audit in result.audits for finding in audit.findings]


def moved(site, angle, east, north):
    cosine, sine = math.cos(math.radians(angle)), math.sin(math.radians(angle))

    def point(pair):
        x, y = map(float, pair)
        return [f"{east + x * cosine - y * sine:.10f}", f"{north + x * sine + y * cosine:.10f}"]

    site = copy.deepcopy(site)
    for block, key, _ in list(fields(site)):
        if key in ("center", "at", "point"):
            block[key] = point(block[key])
        elif key in ("line", "polygon", "footprint"):
            block[key] = [point(pair) for pair in block[key]]
        elif key == "rotation":
            block[key] = f"{float(block[key]) + angle:.10f}"
    return site


@each_site
def test_moving_and_turning_a_whole_site_changes_no_finding(project, pack, name, seed):
    generator = random.Random(f"{pack}{name}{seed}")
    site = altered(project, pack, name, generator)
    elsewhere = moved(
        site, round(generator.uniform(0, 360), 4), generator.uniform(-8e5, 8e5), generator.uniform(0, 1e7)
    )
    here, there = (
        [(norm, each.rule, each.subject, each.against, each.status) for norm, each in findings(one)]
        for one in (site, elsewhere)
    )
    assert here == there


def is_a_fact(path):
    """Not a name, nor a choice or a derivation that the format gives a default."""
    return not (
        path[-1] in ("id", "equivalent_length")
        or path[0] in ("design", "decisions", "units")
        or (path[0] == "gas" and len(path) > 1)
        or path in (("tanks",), ("cylinders",))
        or (path[0] == "pipes" and path[-1] == "pressure")
    )


@each_site
def test_deleting_a_fact_never_settles_a_finding_in_the_sites_favour(project, pack, name, seed):
    generator = random.Random(f"{pack}{name}{seed}")
    site = altered(project, pack, name, generator)
    facts = [(block, key, path) for block, key, path in fields(site) if is_a_fact(path)]
    before = findings(site)
    # One after another, so that later deletions start from a site that is already partly unknown.
    for block, key, path in generator.sample(facts, 15):
        value = block.pop(key)
        try:
            after = findings(site)
        except InputError:
            block[key] = value
            continue
        lost = [
            (norm, each.rule, each.subject, each.against)
            for norm, each in before
            if is_open(each) and not covered(norm, each, after)
        ]
        assert lost == [], f"without {path}"
        before = after


def is_open(finding):
    return finding.status in ("fail", "undetermined")


def covered(norm, finding, after):
    """Its rule is still open for the same things; or for what they became, such as an opening no longer listed."""
    same_rule = [each for other, each in after if other == norm and each.rule == finding.rule]
    same = [each for each in same_rule if (each.subject, each.against) == (finding.subject, finding.against)]
    return any(map(is_open, same or same_rule))
