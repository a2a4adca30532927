"""The allowed region against fresh audits, under the packs that are shipped."""

import random

import pytest
import shapely
from sites import UTM, random_site

from compliance import audit_installation, parse_installation
from compliance.geometry.shapes import gap
from compliance.remedies.edits import edited
from compliance.remedies.moving import moving

PACKS = ("une-60250", "inen-2260", "nfpa-58")
SITES = {
    "plain": {},
    "wall": {"walls": True},
    "three tanks": {"tanks": 3},
    "unknown orifices": {"orifices": False},
    "unknown orifices and a wall": {"orifices": False, "walls": True},
    "vertical at UTM": {"vertical": True, "origin": UTM},
    "wall at UTM": {"walls": True, "origin": UTM},
    "feet": {"units": "us"},
}
CASES = [
    *((seed, name, [PACKS[seed % 3]]) for seed, name in enumerate(SITES)),
    *((seed, name, PACKS) for seed, name in enumerate(("wall", "three tanks", "unknown orifices"), 11)),
]


def passes(installation, center, norms):
    """Every distance of T1 does, and it overlaps nothing."""
    moved = edited(installation, moving(installation, installation.lists["tanks"][0], center))
    result = audit_installation(moved, norms, only="distance", remedies=False)
    tank, *others = (result.layout.place(entry).outer for entry in moved.lists["tanks"])
    solids = [each for each in moved.lists["features"] if each.record.kind in ("building", "wall", "road")]
    findings = [each for audit in result.audits for each in audit.findings if "T1" in (each.subject, each.against)]
    return all(each.status == "pass" for each in findings) and all(
        gap(tank, shape) for shape in (*others, *(result.layout.place(each).outer for each in solids))
    )


def along(area, near, rng, count):
    """Points of its edge, half of them close to where the tank stands, where any wall is."""
    edges = area.boundary, area.boundary & near.buffer(7)
    return [edge.interpolate(rng.random(), normalized=True) for edge in edges if edge.length for _ in range(count // 2)]


def check(seed, site, norms, count):
    installation = parse_installation(random_site(seed, **SITES[site]))
    relocation = audit_installation(installation, norms, only="distance").relocations[0]
    assert relocation.tank == "T1"
    assert not relocation.move.provisional
    region = shapely.MultiPolygon(relocation.region)
    plot = installation.lists["features"][0].record.shape
    rng, home = random.Random(seed), shapely.Point(relocation.center)
    west, south, east, north = plot.bounds
    scattered = [shapely.Point(rng.uniform(west, east), rng.uniform(south, north)) for _ in range(count)]
    inside = [*along(region, home, rng, count), *filter(region.covers, scattered)]
    outside = [
        *along(region.buffer(0.05), home, rng, count),
        *(point for point in scattered if region.distance(point) > 0.05),
    ]
    assert [point.wkt for point in inside if not passes(installation, point.coords[0], norms)] == []
    assert [point.wkt for point in outside if plot.covers(point) and passes(installation, point.coords[0], norms)] == []
    assert region.covers(shapely.Point(relocation.move.center))
    assert relocation.move.distance == pytest.approx(region.distance(home), abs=0.05)


@pytest.mark.parametrize(("seed", "site", "norms"), CASES)
def test_all_of_the_region_passes_and_nothing_5_cm_outside_it_does(seed, site, norms):
    check(seed, site, norms, count=16)
