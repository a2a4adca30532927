import pytest

from compliance.api import parse_installation

OWN = """\
Modelo;Volumen (L);Longitud (m);Diámetro (m);Precio
pequeño;2450;2,45;1,2;900
mediano;4880;4,7;1,2;2100,50
grande;13000;8,0;1,5;5000
"""


def tanks_in(text):
    return parse_installation(text).description.tanks


@pytest.mark.parametrize(
    ("power", "hours", "model"), [(55, 10, "LP4440"), (150, 4, "LP4660"), (70, 24, "LP13"), (175, 16, "LP22")]
)
def test_the_cases_of_the_notes(published, sized, power, hours, model):
    path = published("oven", {"55 kW, hours_per_day: 10": f"{power} kW, hours_per_day: {hours}"})
    said = sized(path, "--catalogue", "carcedo", "-v")[1]
    assert said.split(" 1 × ")[1].startswith(f"{model} ")


def test_the_options_of_the_panama_paper(published, sized):
    path = published("panama-plant")
    text, said = sized(path, "--catalogue", "panama", "--rank", "area")
    assert all(option in said for option in ("6 × P-250", "4 × P-500", "2 × P-1000", "2 × P-2000"))
    assert "already has the first option" in said
    assert tanks_in(text) == tanks_in(path.read_text(encoding="utf-8"))


def test_the_thesis_needs_5_m3_at_the_reserve_that_it_advises(published, sized):
    text, said = sized(published("millenium", {"min_fill: 50 %": "min_fill: 20 %"}), "--catalogue", "millenium")
    (tank,) = tanks_in(text)
    assert (tank.volume, tank.length, tank.diameter, tank.center) == (5, 4.96, 1.17, (8, 6))
    assert (tank.orifices, tank.tare) == (None, None)
    assert "45.6 kg/h" in said


@pytest.mark.parametrize(("rank", "volumes"), [("area", [4.88]), ("autonomy", [13]), ("cost", [2.45, 2.45])])
def test_each_rank_with_a_catalogue_of_ones_own(published, sized, written, rank, volumes):
    # 30 days take 4.25 m3. The areas are 8.45 × 9.4, 10.7 × 7.2 and 14 × 7.5 m; the costs 1800, 2100.50 and 5000.
    text, _ = sized(published("oven"), "--catalogue", written("own.csv", OWN, "cp1252"), "--rank", rank)
    assert [tank.volume for tank in tanks_in(text)] == pytest.approx(volumes)
    assert {tank.placement for tank in tanks_in(text)} == {"aboveground"}


def test_a_price_list_prices_a_shipped_catalogue(published, sized, written, cli, tmp_path):
    prices = written("prices.csv", "item,size,price\ntank,8334 L,10\ntank,4440 L,20\n")
    assert "1 × LP8334." in sized(published("oven"), "--rank", "cost", "--prices", prices)[1]
    done = cli("size", published("oven"), "-o", tmp_path / "other.yaml", "--rank", "cost")
    assert done.exit_code == 2 and not (tmp_path / "other.yaml").exists()


def test_a_tape_measurement_does_not_outlive_its_tank(published, sized):
    taped = "  features:\n    - {id: lane, kind: road, measured: {T1: 3 m, T1.relief: 4 m}}\n"
    text, _ = sized(published("oven", {"  features:\n": taped, "55 kW": "110 kW"}))
    assert not parse_installation(text).description.site.features[0].measured


def test_a_tank_that_a_pipe_joins_is_not_removed(published, sized):
    pipes = "pipes:\n  - {from: T2, to: R1, length: 1 m, material: steel-80}\n"
    assert len(tanks_in(sized(published("panama-plant", {"600 kW": "6 kW"}), "--rank", "area")[0])) == 1
    joined = published("panama-plant", {"600 kW": "6 kW", "pipes:\n": pipes})
    assert len(tanks_in(sized(joined, "--rank", "area")[0])) == 2


def test_a_file_without_tanks_gains_one(written, sized):
    text = "units: metric\naltitude: 0 m\ngas: propane\nappliances: [{power: 20 kW}]\n"
    assert len(tanks_in(sized(written("a.yaml", text))[0])) == 1


def test_a_load_beyond_the_catalogue(published, sized):
    path = published("oven", {"55 kW": "9000 kW"})
    text, said = sized(path)
    assert text == path.read_text(encoding="utf-8") and "No model suffices" in said


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("model,volume,surface\nA,2450,10 m2\n", "own.csv:2: volume: “2450” has no unit"),
        ("model,volume\nA,2450 L\n", "own.csv:2: surface: Vaporization needs"),
        ("volume,length,diameter\n2450 L,1 m,2 m\n", "own.csv:2: length: The overall length is less"),
        ("model,volume\n", "lists no tank"),
    ],
)
def test_a_bad_catalogue(cli, published, written, tmp_path, content, complaint):
    done = cli("size", published("oven"), "-o", tmp_path / "b.yaml", "--catalogue", written("own.csv", content))
    assert done.exit_code == 2 and complaint in done.stderr
