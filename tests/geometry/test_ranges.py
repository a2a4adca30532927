"""Whatever a file leaves out, the distance of the real tank lies in the range. The real tank is a fine polygon."""

import json
import random

import numpy as np
import pytest
import shapely
from shapely.affinity import rotate

from compliance.geometry.layout import Layout
from compliance.geometry.places import distance, inside
from compliance.installation.loading import parse_installation
from compliance.quantities.uncertain import Unknown, bounds

HEAD_DEPTHS = {"flat": 0, "ellipsoidal": 0.25, "hemispherical": 0.5}  # of a tank 4 m by 1 m


def real_tank(heads, rotation):
    angles, depth = np.linspace(-np.pi / 2, np.pi / 2, 401), HEAD_DEPTHS[heads]
    head = np.column_stack([2 - depth + depth * np.cos(angles), 0.5 * np.sin(angles)])
    return rotate(shapely.MultiPoint([*head, *-head]).convex_hull, rotation, origin=(0, 0))


@pytest.mark.parametrize("seed", range(80))
def test_every_range_holds_the_truth(seed):
    generator = random.Random(seed)

    def spot(reach):
        return [round(generator.uniform(-reach, reach), 2) for _ in "xy"]

    heads, rotation = generator.choice(list(HEAD_DEPTHS)), generator.randrange(360)
    shell = real_tank(heads, rotation)
    while not shell.contains(relief := shapely.Point(spot(2))):
        pass
    road, plot = shapely.LineString([spot(7), spot(7), spot(7)]), shapely.Point(spot(3)).buffer(4, cap_style="square")
    truth = {"T": shell.distance(road), "T.relief": relief.distance(road)}

    tank = {"center": [0, 0], "length": "4 m", "diameter": "1 m", "rotation": rotation, "heads": heads}
    tank["orifices"] = [{"kind": "relief", "at": [relief.x, relief.y]}]
    origin = generator.choice(list(truth))
    said = {"wkt": road.wkt} | ({"measured": {origin: f"{truth[origin]:.5f} m"}} if truth["T"] else {})
    tank, said = ({key: each[key] for key in each if generator.random() > 0.25} for each in (tank, said))
    features = [{"kind": "road", **said}, {"kind": "plot", "wkt": plot.wkt}]
    site = {"units": "metric", "tanks": [{"id": "T", **tank}], "site": {"features": features}}
    lists = parse_installation(json.dumps(site)).lists
    layout = Layout(lists, believe_tape=generator.random() < 0.5)
    to_road, to_plot = map(layout.place, lists["features"])

    for name, length in truth.items():
        low, high = bounds(distance(layout.of_tanks[name], to_road))
        assert low - 1e-3 <= length <= high + 1e-3
    within = inside(layout.of_tanks["T"], to_plot)
    assert isinstance(within, Unknown) or within == plot.covers(shell)
