"""Out through `audit`, and back in through `import`."""

import io
import json
from pathlib import Path

import ezdxf
import pytest
import shapely
from click.testing import CliRunner

from compliance import InputError, audit_installation, load_installation, parse_installation, render_result
from compliance.cli import compliance
from compliance.importing.plans import import_plan

HOUSE = (Path(__file__).parents[1] / "installation/house.yaml").read_text("utf-8")


def exported(text, format):
    return render_result(audit_installation(parse_installation(text), only=["distance"]), format)


@pytest.mark.parametrize("units", ["metric", "us"])
@pytest.mark.parametrize("format", ["dxf", "geojson"])
def test_an_exported_plan_imports_as_the_same_site(format, units):
    text = HOUSE.replace("units: metric", f"units: {units}").replace("rotation: 0", "rotation: 30")
    before, after = (parse_installation(each).description for each in (text, import_plan(exported(text, format)).text))
    drawn = {feature.kind: feature.shape for feature in before.site.features if feature.shape}
    assert [feature.kind for feature in after.site.features] == list(drawn)
    assert all(feature.shape.hausdorff_distance(drawn[feature.kind]) < 1e-5 for feature in after.site.features)
    (tank,) = after.tanks
    assert (*tank.center, tank.length, tank.diameter, tank.rotation) == pytest.approx((0, 0, 2.45, 1.2, 30), abs=0.002)


def test_a_drawing_is_sound_repeatable_and_shows_what_fails():
    text = HOUSE.replace("[7.5, -3]", "[0, -1]")
    content = exported(text, "dxf")
    document = ezdxf.read(io.StringIO(content.decode()))
    assert content == exported(text, "dxf")
    assert not document.audit().has_errors
    assert document.query("*[layer=='drain']").first.dxf.color == ezdxf.colors.RED
    assert any(layer.dxf.name.startswith("safety-zone une-60250") for layer in document.layers)


def test_a_map_is_in_degrees_where_the_file_names_its_projection():
    text = "units: metric\nnorms: [une-60250]\ncrs: EPSG:32717\ntanks: [{id: T1, center: [500000, 10000000]}]"
    (tank, *_) = json.loads(exported(text, "geojson"))["features"]
    assert tank["geometry"]["coordinates"] == pytest.approx([-81, 0])  # the origin of UTM zone 17
    with pytest.raises(InputError, match="crs: The plan's coordinates"):
        exported(text.replace("32717", "4326"), "geojson")


def test_a_zone_holds_all_that_is_within_its_distance():
    zones = [each for each in json.loads(exported(HOUSE, "geojson"))["features"] if "rule" in each["properties"]]
    assert zones
    for zone in zones:
        area = shapely.geometry.shape(zone["geometry"])
        assert area.exterior.distance(shapely.Point(0, 0)) >= zone["properties"]["distance_m"] - 0.3 - 1e-6


def test_a_file_without_coordinates_has_no_plan():
    with pytest.raises(InputError, match="no plan"):
        exported("units: metric\nnorms: [une-60250]\ntanks: [{id: T1}]", "dxf")


def test_the_import_command(tmp_path):
    plan, site = tmp_path / "plano.dxf", tmp_path / "sitio.yaml"
    plan.write_bytes(exported(HOUSE, "dxf"))

    def run(*more):
        return CliRunner().invoke(compliance, ["import", str(plan), "--lang", "es", *map(str, more)])

    done = run("-o", site, "--layer", "wall=omitir")
    assert done.exit_code == 0
    assert "Omitido en la capa wall: 1 × LWPOLYLINE" in done.stderr
    assert audit_installation(load_installation(site), "une-60250").verdict != "pass"
    assert "ya existe" in run("-o", site).stderr
    assert "lo destruiría" in run("-o", plan, "--force").stderr
    assert run("--layer", "wall").exit_code == run("--units", "kg").exit_code == 2
    assert parse_installation(run().stdout).description.language == "es"
