import io
import json
import math
import random
import zipfile

import pytest

from compliance.importing.drawing import UnitsNeeded
from compliance.importing.plans import import_plan
from compliance.installation.loading import parse_installation
from compliance.language import Locale
from compliance.problems import InputError

# On the equator of WGS 84, a ten-thousandth of a degree is this far east and this far north.
EAST = 6378137 * math.radians(1e-4)
NORTH = EAST * (1 - 0.00669438)
RING = [[-78.4999, 0], [-78.4998, 0], [-78.4998, 0.0001], [-78.4999, 0.0001], [-78.4999, 0]]

KML = f"""<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Casa</name>
<Placemark><name>Depósito 1</name><Point><coordinates>-78.5, 0, 2800</coordinates></Point></Placemark>
<Folder><name>Edificios</name><Placemark><name>no: #1</name><MultiGeometry><Polygon><outerBoundaryIs><LinearRing>
<coordinates>{" ".join(f"{x},{y},0" for x, y in RING)}</coordinates>
</LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark></Folder>
<Placemark><name>Árbol</name><Point><coordinates>-78.5,0</coordinates></Point></Placemark>
<NetworkLink><name>More</name></NetworkLink>
</Document></kml>"""


def feature(kind, coordinates, /, **properties):
    return {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}


def geojson(*features, **members):
    return json.dumps({"type": "FeatureCollection", "features": features, **members}).encode()


def kmz(text):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("doc.kml", text)
    return packed.getvalue()


def imported(content, **options):
    result = import_plan(content, "map", **options)
    return parse_installation(result.text).description, "\n".join(line.say(Locale()) for line in result.account)


GEOJSON = geojson(
    feature("Point", [-78.5, 0, 2800], Tipo="Tanque", name="Depósito 1"),
    feature("MultiPolygon", [[RING]], building="yes", name="no: #1"),
    feature("Point", [-78.5, 0], kind="Árbol"),
)


@pytest.mark.parametrize(
    "content", [GEOJSON, GEOJSON.decode().encode("utf-16"), KML.encode(), KML.encode("cp1252"), kmz(KML)], ids=range(5)
)
def test_degrees_become_true_metres(content):
    site, account = imported(content)
    (tank,), (house,) = site.tanks, site.site.features
    assert (tank.id, house.id, house.kind, site.site.survey) == ("Depósito 1", "no: #1", "building", None)
    assert house.shape.bounds[0] - tank.center[0] == pytest.approx(EAST, abs=2e-4)
    assert house.shape.area == pytest.approx(EAST * NORTH, rel=1e-4)
    assert "Skipped on layer Árbol: 1 × Point" in account


def named(code):
    return {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{code}"}}


def test_utm_is_kept():
    road = feature("LineString", [[781234.5, 9980012], [781244.5, 9980012]], kind="road")
    for site, _ in (imported(geojson(road, crs=named(32717))), imported(geojson(road), crs="EPSG:32717")):
        assert (site.crs, site.site.features[0].shape.bounds[0]) == ("EPSG:32717", 781234.5)
    with pytest.raises(UnitsNeeded, match="--crs"):
        imported(geojson(road))


def test_web_mercator_is_not_taken_for_metres():
    north = 6378137 * math.log(math.tan(math.radians(45 + 60 / 2)))  # at 60°, where its scale is 2
    site, _ = imported(geojson(feature("LineString", [[0, north], [20, north]], kind="road"), crs=named(3857)))
    assert site.site.features[0].shape.length == pytest.approx(10, rel=0.003)


def test_plain_metres_are_not_taken_for_degrees():
    content = geojson(
        feature("Polygon", [[[0, 0], [9, 0], [9, 9], [0, 9]], [[1, 1], [2, 1], [2, 2], [1, 2]]], kind="casa")
    )
    with pytest.raises(UnitsNeeded):
        imported(content)
    assert imported(content, units="m")[0].site.features[0].shape.area == 80


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b'{"type": "FeatureCollection",\n"features": [}', "map:2: This is not valid GeoJSON"),
        (b'{"a":' + b"[" * 200_000, "not valid GeoJSON"),
        (geojson(crs=named(1)), "not a known coordinate system"),
        (b'<!DOCTYPE k [<!ENTITY a "aaaa">]><kml>&a;</kml>', "not valid KML"),
        (b"<kml>" + b"<Folder>" * 5000 + b"</Folder>" * 5000 + b"</kml>", "not valid KML"),
        (kmz(KML)[:-30], "not valid KML"),
        (kmz(" " * 21 * 2**20), "larger than"),
    ],
    ids=range(7),
)
def test_refusals(content, says):
    with pytest.raises(InputError, match=says):
        imported(content)


def test_any_geometry_is_imported_or_listed_as_skipped():
    chance = random.Random(5)

    def junk(depth):
        if chance.random() < 0.04:
            return chance.choice([None, "x", [], {}, math.nan, 1e400, True])
        return (
            [junk(depth - 1) for _ in range(2 if depth == 1 else chance.randint(1, 5))]
            if depth
            else chance.randint(0, 4)
        )

    for _ in range(150):
        kind, depth = chance.choice([("Point", 1), ("LineString", 2), ("Polygon", 3), ("MultiPolygon", 4), ("x", 1)])
        layer = chance.choice(["tank", "building", "plot", "fence", "drain", "cylinders", "door"])
        content = geojson(feature(kind, junk(depth), kind=layer), feature("Point", [50, 50], kind="pump"))
        assert f"layer {layer}:" in imported(content, units="m")[1]


def test_a_skipped_feature_is_listed_by_the_name_that_would_import_it():
    content = geojson(feature("Point", [0, 0], kind="pump"), feature("Point", [9, 9], name="Horno de pan"))
    assert "1 × Point, among them “Horno de pan”" in imported(content, units="m")[1]
    site, _ = imported(content, units="m", layers={"Horno de pan": "ignition-source"})
    assert site.site.features[1].kind == "ignition-source"


def test_made_up_ids_are_in_the_language_of_the_report_and_the_norm_is_left_to_fill_in():
    content = geojson(feature("LineString", [[0, 0], [9, 0]], kind="road"))
    text = import_plan(content, "map", units="m", language="es").text
    assert parse_installation(text).description.site.features[0].id == "vía-pública-1"
    assert "\nnorms: " in text
