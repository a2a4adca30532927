"""The allowed region against fresh audits, under the packs that are shipped."""

import math
import random

import pytest
import shapely

from compliance import audit_installation, parse_installation
from compliance.audit.vocabulary import library
from compliance.documents.writing import block_lines
from compliance.geometry.shapes import gap
from compliance.remedies.edits import edited
from compliance.remedies.moving import moving
from compliance.remedies.suggesting import relocate

UTM = (698_765.43, 9_558_321.09)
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


def random_site(seed, *, walls=False, tanks=1, orifices=True, vertical=False, origin=(0, 0), units="metric"):
    """A fully surveyed plot with a house and a few hazards. The first tank stands a metre or so from the boundary."""
    rng = random.Random(seed)
    unit = 0.3048 if units == "us" else 1

    def at(x, y):
        return [round((x + origin[0]) / unit, 3), round((y + origin[1]) / unit, 3)]

    def anywhere():
        return at(rng.uniform(0, width), rng.uniform(0, depth))

    def tank(name, x, y):
        rotation = rng.choice([0, 90, rng.randrange(180)])
        size = {"length": "2.45 m", "rotation": rotation, "heads": rng.choice(["hemispherical", "ellipsoidal", "flat"])}
        described = {
            "id": name,
            "volume": "2450 L",
            "placement": "aboveground",
            "center": at(x, y),
            "diameter": "1.2 m",
        }
        described |= {"orientation": "vertical", "height": "2.5 m"} if vertical else size
        east, north = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
        offsets = {"relief": 0, "fill": 0.4, "gauge": -0.3}
        spots = [
            {"kind": kind, "at": at(x + east * d, y + north * d), "height": "1.3 m"} for kind, d in offsets.items()
        ]
        return described | {"remote_fill": False} | ({"orifices": spots} if orifices else {})

    width, depth = rng.uniform(34, 44), rng.uniform(26, 34)
    notch = [(width, depth - 6), (width - 7, depth - 5), (width - 8, depth)] if seed % 2 else [(width, depth)]
    west, south = rng.uniform(20, width - 10), rng.uniform(3, 10)
    house = [(west, south), (west + 8, south), (west + 8, south + 7), (west, south + 7)]
    door = {"id": "door", "point": at(west, south + 2), "height": "0 m"}
    features = [
        {"id": "plot", "kind": "plot", "polygon": [at(*each) for each in [(0, 0), (width, 0), *notch, (0, depth)]]},
        {
            "id": "house",
            "kind": "building",
            "public": False,
            "polygon": [at(*each) for each in house],
            "openings": [door],
        },
        {"id": "lane", "kind": "road", "line": [at(-5, -2), at(width + 5, -3)]},
        {"id": "drain", "kind": "drain", "point": anywhere()},
        {"id": "grill", "kind": "ignition-source", "type": "hearth", "height": "1 m", "point": anywhere()},
    ]
    y = rng.uniform(10, depth - 10)
    if walls:
        line = [at(rng.uniform(0.2, 0.5), y - rng.uniform(2, 4)), at(rng.uniform(0.2, 0.5), y + rng.uniform(2, 4))]
        features.append({"id": "screen", "kind": "wall", "line": line, "height": "2.5 m", "fire_rating": "240 min"})
    others = [tank(f"T{2 + index}", 14 + 3.5 * index, depth - 9) for index in range(tanks - 1)]
    site = {"survey": "complete", "features": features}
    facts = {"units": units, "date": "2026-03-02", "installed": "2025-06-01", "use": "residential"}
    return "\n".join(block_lines(facts | {"tanks": [tank("T1", 1.3, y), *others], "site": site}))


def unmet(result):
    findings = ((audit.norm, each) for audit in result.audits for each in audit.findings)
    return {
        (norm, each.rule, each.subject, each.against)
        for norm, each in findings
        if each.status in ("fail", "undetermined")
    }


def passes(installation, center, norms, excused):
    """Every distance of T1 does, it spoils none of another tank's, and it overlaps nothing."""
    moved = edited(installation, moving(installation, installation.lists["tanks"][0], center))
    result = audit_installation(moved, norms, only="distance", remedies=False)
    tank, *others = (result.layout.place(entry).outer for entry in moved.lists["tanks"])
    solids = [each for each in moved.lists["features"] if each.record.kind in ("building", "wall", "road")]
    return unmet(result) <= excused and all(
        gap(tank, shape) for shape in (*others, *(result.layout.place(each).outer for each in solids))
    )


def along(area, near, rng, count):
    """Points of its edge, half of them close to where the tank stands, where any wall is."""
    edges = area.boundary, area.boundary & near.buffer(7)
    return [edge.interpolate(rng.random(), normalized=True) for edge in edges if edge.length for _ in range(count // 2)]


def check(seed, site, norms, count):
    installation = parse_installation(random_site(seed, **SITES[site]))
    result = audit_installation(installation, norms, only="distance", remedies=False)
    relocation = relocate(result, "T1", [library(()).norm(name) for name in norms])
    excused = {names for names in unmet(result) if "T1" not in names}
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
    assert [point.wkt for point in inside if not passes(installation, point.coords[0], norms, excused)] == []
    assert [
        point.wkt for point in outside if plot.covers(point) and passes(installation, point.coords[0], norms, excused)
    ] == []
    assert region.covers(shapely.Point(relocation.move.center))
    assert relocation.move.distance == pytest.approx(region.distance(home), abs=0.05)


@pytest.mark.parametrize(("seed", "site", "norms"), CASES)
def test_all_of_the_region_passes_and_nothing_5_cm_outside_it_does(seed, site, norms):
    check(seed, site, norms, count=16)
