"""Ten times as much of one thing, from the file's text to JSON."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import yaml

from benchmarks.timing import HOUSE, PROJECT, Ratio, megabytes, seconds
from compliance import audit_installation, parse_installation, render_result

NORMS = ("inen-2260", "nfpa-58", "une-60250", "design-practice")
_KINDS = ("ignition-source", "drain", "electrical", "air-intake", "combustibles")
_COPPER = {"material": "copper-l", "route": "outdoor", "joints": "brazed", "length": "2 m", "size": "2 in"}


def with_features(count: int) -> dict[str, Any]:
    site: dict[str, Any] = yaml.safe_load(HOUSE.read_bytes())
    site["site"]["features"] += [
        {"id": f"F{n}", "kind": _KINDS[n % len(_KINDS)], "point": [round(40 * f(n), 2) for f in (math.cos, math.sin)]}
        for n in range(count)
    ]
    return site


def with_pipes(count: int) -> dict[str, Any]:
    """A main with a branch to a burner at each junction."""
    site: dict[str, Any] = yaml.safe_load(HOUSE.read_bytes())
    branches = range(count // 2)
    site["regulators"] = [{"id": "N0", "stage": "single", "outlet": "150 mbar"}]
    site["appliances"] = [{"id": f"A{n}", "power": "0.5 kW"} for n in branches]
    site["pipes"] = [pipe for n in branches for pipe in _main_and_branch(n, f"A{n}")]
    test = {"id": "X1", "medium": "air", "pressure": "3 bar", "duration": "60 min"}
    return site | {"meters": [], "rooms": [], "pressure_tests": [test | {"pipes": [p["id"] for p in site["pipes"]]}]}


def with_dwellings(count: int) -> dict[str, Any]:
    site: dict[str, Any] = yaml.safe_load((PROJECT / "fixtures" / "published" / "millenium.yaml").read_bytes())
    site["regulators"][0]["id"] = "N0"
    site["dwellings"] = [{"id": f"D{n}", "layout": "flat"} for n in range(count)]
    site["pipes"] = [pipe for n in range(count) for pipe in _main_and_branch(n, f"D{n}")]
    site["pressure_tests"][0]["pipes"] = [pipe["id"] for pipe in site["pipes"]]
    return site | {"flats": count}


def _main_and_branch(n: int, end: str) -> list[dict[str, str]]:
    return [
        {"id": f"M{n}", "from": f"N{n}", "to": f"N{n + 1}", **_COPPER},
        {"id": f"B{n}", "from": f"N{n + 1}", "to": end, **_COPPER},
    ]


def to_json(text: str) -> bytes:
    return render_result(audit_installation(parse_installation(text), NORMS, remedies=False), "json")


def measure() -> Iterator[Ratio]:
    sites: dict[str, tuple[Callable[[int], dict[str, Any]], int]] = {
        "features": (with_features, 50),
        "pipes": (with_pipes, 30),
        "dwellings": (with_dwellings, 16),
    }
    for name, (site, usual) in sites.items():
        jobs = [partial(to_json, yaml.safe_dump(site(count))) for count in (10 * usual, usual)]
        work, beside = f"{10 * usual} {name} under four packs, to JSON", f"{usual} {name}"
        large, small = seconds(*jobs, rounds=5)
        yield Ratio(work, beside, large * 1000, small * 1000, "ms", "at most", 12)
        large, small = map(megabytes, jobs)
        yield Ratio(work, beside, large, small, "MB", "at most", 12)
