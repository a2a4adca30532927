"""Seeded sites round a tank, for comparing the allowed region with fresh audits."""

import math
import random

from compliance.documents.writing import to_yaml

UTM = (698_765.43, 9_558_321.09)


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
    return to_yaml(facts | {"tanks": [tank("T1", 1.3, y), *others], "site": site})
