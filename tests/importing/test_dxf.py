import io
import math
import random

import ezdxf
import pytest
import shapely

from compliance.importing.drawing import UnitsNeeded
from compliance.importing.layers import Layers
from compliance.importing.plans import import_plan
from compliance.installation.loading import parse_installation
from compliance.language import Locale
from compliance.problems import InputError

SQUARE = [(0, 0), (10, 0), (10, 10), (0, 10)]


def on(layer, **more):
    return {"dxfattribs": {"layer": layer, **more}}


@pytest.fixture
def plan():
    return ezdxf.new(units=ezdxf.units.M)


def saved(plan):
    text = io.StringIO()
    plan.write(text)
    return plan.encode(text.getvalue())


def imported(plan, **options):
    result = import_plan(plan if isinstance(plan, bytes) else saved(plan), "plan.dxf", **options)
    return parse_installation(result.text).description, "\n".join(line.say(Locale()) for line in result.account)


def test_a_site_in_millimetres(plan):
    plan.units, space = ezdxf.units.MM, plan.modelspace()
    space.add_lwpolyline([(-9000, -9000), (30000, -9000), (30000, 20000), (-9000, 20000)], close=True, **on("LINDEROS"))
    corners = [(6000, 4000), (16000, 4000), (16000, 14000), (6000, 14000)]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        space.add_line(start, (end[0] + 0.2, end[1]), **on("A-01_Edificación existente"))
    space.add_line((6000, 5000), (6000, 6000), **on("Puertas"))
    space.add_lwpolyline(
        [(-625, -600, 0), (625, -600, 1), (625, 600, 0), (-625, 600, 1)], "xyb", close=True, **on("TANQUE GLP")
    )
    space.add_circle((0, 0), 150, **on("TANQUE GLP"))
    space.add_text("T1", **on("TANQUE GLP"))
    space.add_circle((0, 9000), 900, **on("TANQUE DE AGUA"))
    plan.layout("Layout1").add_line((0, 0), (1, 1), **on("MUROS"))

    site, account = imported(plan)
    (tank,), (plot, house) = site.tanks, site.site.features
    assert (tank.center, tank.length, tank.diameter, tank.rotation) == ((0, 0), 2.45, 1.2, 0)
    assert (tank.heads, tank.volume, tank.placement) == ("hemispherical", None, None)
    assert (plot.kind, plot.shape.area, house.kind) == ("plot", 39 * 29, "building")
    assert house.shape.area == pytest.approx(100, abs=0.01)
    assert (site.site.survey, house.openings) == (None, None)
    for said in ("layer TANQUE DE AGUA: 1 × CIRCLE", "1 × TEXT", "MUROS: 1 × LINE (it is on a sheet", "39 m by 29 m"):
        assert said in account


def test_openings_are_offered_as_comments(plan):
    plan.modelspace().add_lwpolyline(SQUARE, close=True, **on("house"))
    plan.modelspace().add_point((0, 4), **on("doors"))
    text = import_plan(saved(plan)).text.replace("      #", "      ")
    assert parse_installation(text).description.site.features[0].openings[0].point == (0, 4)


@pytest.mark.parametrize("bulge", [1, -1, 0.3])
def test_an_arc_is_followed_to_a_millimetre(plan, bulge):
    plan.modelspace().add_lwpolyline([(0, 0, bulge), (200, 0, 0)], "xyb", **on("road"))
    line = imported(plan)[0].site.features[0].shape
    sagitta = 100 * bulge
    radius = (100**2 + sagitta**2) / (2 * sagitta)
    centre = shapely.Point(100, radius - sagitta)
    assert abs(radius) - 0.001 <= line.distance(centre) <= abs(radius)
    assert line.distance(shapely.Point(100, -sagitta)) < 0.001


def test_blocks_are_placed_scaled_turned_and_mirrored(plan):
    grating = plan.blocks.new("REJILLA", base_point=(1, 1))
    grating.add_lwpolyline([(1, 1), (1.4, 1), (1.4, 1.2), (1, 1.2)], close=True)
    grating.add_line((1.2, 1), (1.2, 1.2))
    plan.blocks.new("PATIO").add_blockref("REJILLA", (5, 0), {"xscale": 2})
    plan.modelspace().add_blockref("PATIO", (100, 0), {"layer": "Sumideros", "rotation": 90})
    plan.modelspace().add_circle((7, 3), 0.5, **on("tanks", extrusion=(0, 0, -1)))
    site, _ = imported(plan)
    assert [drain.shape.bounds for drain in site.site.features] == [(99.8, 5, 100, 5.8)]
    assert (site.tanks[0].center, site.tanks[0].diameter) == ((-7, 3), 1)


def test_a_turned_tank_of_loose_strokes_at_utm_coordinates(plan):
    block = plan.blocks.new("Depósito")
    block.add_lwpolyline([(-2, -0.6), (2, -0.6), (2, 0.6), (-2, 0.6)], close=True)
    block.add_arc((2, 0), 0.6, -90, 90)
    block.add_arc((-2, 0), 0.6, 90, 270)
    plan.modelspace().add_blockref("Depósito", (781234.5, 9980012.25), {"rotation": 30})
    (tank,) = imported(plan)[0].tanks
    assert (*tank.center, tank.length, tank.diameter, tank.rotation) == pytest.approx(
        (781234.5, 9980012.25, 5.2, 1.2, 30), abs=2e-4
    )


def test_only_the_lot_that_holds_the_tank_is_the_plot(plan):
    space = plan.modelspace()
    space.add_point((5, 5), **on("tank"))
    space.add_lwpolyline(SQUARE, close=True, **on("PARCELAS"))
    space.add_lwpolyline([(x + 10, y) for x, y in SQUARE], close=True, **on("PARCELAS"))
    space.add_circle((5, 5), 2, **on("VALLA"))
    found = [(each.kind, each.shape.distance(shapely.Point(5, 5))) for each in imported(plan)[0].site.features]
    assert found == [("plot", 0), ("property-line", 5), ("fence", pytest.approx(2, abs=0.001))]


def test_other_entities(plan):
    space = plan.modelspace()
    space.add_lwpolyline(SQUARE, close=True, **on("casa"))
    for shift in (0, 20):
        space.add_hatch(**on("casa")).paths.add_polyline_path([(x + shift, y) for x, y in SQUARE])
    space.add_ellipse((50, 0), (4, 0), 0.5, **on("casa"))
    space.add_polyline2d([(0, 30), (3, 34)], **on("calle"))
    space.add_spline([(0, 40), (5, 40), (9, 40)], **on("calle"))
    features = imported(plan)[0].site.features
    assert sorted(each.shape.area or each.shape.length for each in features) == pytest.approx(
        [5, 9, 8 * math.pi, 100, 100], rel=1e-3
    )


def test_feet_give_a_us_file(plan):
    plan.units = ezdxf.units.IN
    plan.modelspace().add_line((0, 0), (1200, 0), **on("property line"))
    assert "line: [[0, 0], [100, 0]]" in import_plan(saved(plan)).text
    assert imported(plan)[0].units == "us"


@pytest.mark.parametrize(("version", "units"), [("R12", 6), ("R2000", 0), ("R2018", ezdxf.units.MM)])
def test_missing_or_absurd_units_are_asked_for(version, units):
    plan = ezdxf.new(version, units=units)
    plan.modelspace().add_polyline2d(SQUARE, close=True, **on("EDIFICACIÓN"))
    with pytest.raises(UnitsNeeded, match="--units"):
        imported(plan)
    assert imported(plan, units="metros")[0].site.features[0].shape.area == 100


def test_binary_dxf(plan):
    plan.modelspace().add_lwpolyline(SQUARE, close=True, **on("building"))
    plan.write(binary := io.BytesIO(), "bin")
    assert imported(binary.getvalue())[0].site.features[0].shape.area == 100


@pytest.mark.parametrize(
    ("name", "kind"),
    {
        "LPG TANK": "tank",
        "Depósitos ajenos": "lpg-tank",
        "LÍMITE_DE_PROPIEDAD": "property-line",
        "PropertyLines": "property-line",
        "C-BLDG": "building",
        "Líneas eléctricas": "power-line",
        "WALL-DIMS": None,
        "water tank": None,
        "0": None,
    }.items(),
)
def test_layer_names(name, kind):
    assert Layers({}).find(name).kind == kind


def test_the_users_mapping_comes_first(plan):
    for layer in ("MUROS", "X-1", "X-2"):
        plan.modelspace().add_lwpolyline(SQUARE, close=True, **on(layer))
    site, account = imported(plan, layers={"muros": "edificio", "x-*": "skip", "X-2": "sótano"})
    assert [feature.kind for feature in site.site.features] == ["building", "basement"]
    assert "X-1: 1 × LWPOLYLINE (left out on request)" in account
    for mapping, says in (({"MURO": "wall"}, "Did you mean MUROS"), ({"MUROS": "bilding"}, "Did you mean building")):
        with pytest.raises(InputError, match=says):
            imported(plan, layers=mapping)


def test_limits(plan):
    block = plan.blocks.new("A")
    block.add_blockref("A", (0, 0))
    insert = plan.modelspace().add_blockref("A", (0, 0))
    with pytest.raises(InputError, match="holds itself"):
        imported(plan)
    insert.grid((30000, 30000), (1, 1))
    with pytest.raises(InputError, match="entities"):
        imported(plan)
    plan.modelspace().delete_entity(insert)
    plan.modelspace().add_circle((0, 0), 1e9, **on("road"))
    with pytest.raises(InputError, match="vertices"):
        imported(plan)


def test_what_is_not_a_whole_drawing(plan):
    for content, says in ((saved(plan)[:-900], "not a whole DXF"), (b"AC1032\0", "DWG"), (saved(plan), "Nothing")):
        with pytest.raises(InputError, match=says):
            import_plan(content)


def test_any_damage_gives_a_file_or_a_clear_error():
    plan, chance, read = ezdxf.new("R12"), random.Random(3), 0
    plan.blocks.new("B").add_circle((0, 0), 1)
    space = plan.modelspace()
    space.add_blockref("B", (3, 3), {"layer": "tank", "xscale": 2})
    space.add_polyline2d([(0, 0, 0.5), (9, 0, 0), (9, 9, 0)], "xyb", close=True, **on("house"))
    space.add_arc((0, 0), 5, 10, 80, **on("plot"))
    lines = saved(plan).split(b"\n")
    for _ in range(40):
        damaged = list(lines)
        for at in chance.sample(range(lines.index(b"ENTITIES"), len(lines), 2), 3):
            damaged[at] = chance.choice([b"0", b"nan", b"inf", b"-1", b"1e300", b"1e-300", b"x", b"", b"9"])
        try:
            read += bool(imported(b"\n".join(damaged), units="m"))
        except InputError as error:
            assert error.problems[0].position.file == "plan.dxf"
    assert read


def test_an_entity_of_another_program_is_listed(plan):
    plan.modelspace().add_point((0, 0), **on("drain"))
    plan.modelspace().add_line((0, 0), (1, 1), **on("walls"))
    assert "layer walls: 1 × AEC_WALL" in imported(saved(plan).replace(b"\nLINE\n", b"\nAEC_WALL\n"))[1]
