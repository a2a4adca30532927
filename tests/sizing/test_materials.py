import csv
import io

import pytest

# Made-up figures.
PRICES = """\
partida;material;medida;precio (USD);horas;cantidad
tubería;cobre L;3/4 plg;10,50;0,25
tubería;cobre L;;6;15 min
codo;;DN 20;$1,20;0,1
depósito;;2800 L;3000;8
regulador;;segunda;25
mano de obra;;;5
Pintura;;;12;;3
"""


def rows_of(done):
    return list(csv.DictReader(io.StringIO(done.stdout.lstrip("\ufeff"))))


def test_the_quantities_of_the_thesis(cli, published):
    rows = rows_of(cli("materials", published("millenium"), "--format", "csv"))
    assert {(row["item"], row["size"]): float(row["quantity"]) for row in rows[:-1]} == pytest.approx(
        {
            ("pipe", "3/8 in"): 14 * 0.9,
            ("pipe", "1/2 in"): 2.7 + 3 * 2.9 + 2 * 0.9,
            ("pipe", "5/8 in"): 3 * 2.9,
            ("pipe", "3/4 in"): 10.64 + 26.7 + 16 * 5.55,
            ("elbow", "3/4 in"): 16 * 7,
            ("tee", "3/4 in"): 16 * 2,
            ("globe-valve", "3/4 in"): 16,
            ("tank", "2.8 m³"): 1,
            ("regulator", "first"): 1,
            ("regulator", "second"): 16,
            ("meter", "3 m³/h"): 16,
        }
    )
    assert {row["price"] + row["cost"] for row in rows} == {""}


def test_cost_and_labour_by_hand(cli, published, written):
    # Materials: 126.14 × 10.50 + 34.5 × 6 + 112 × 1.20 + 3000 + 16 × 25 + 3 × 12. Hours: 160.64 / 4 + 11.2 + 8.
    said = " ".join(cli("materials", published("millenium"), "--prices", written("p.csv", PRICES)).stdout.split())
    assert "Materials 5101.87 USD 318.87 USD Labour 296.80 USD 18.55 USD Total 5398.67 USD 337.42 USD" in said
    assert "Hours 59.4 3.7 Days of 8 h 7.4 0.5" in said
    assert "Without a price: tee copper L 3/4 in, globe valve copper L 3/4 in, regulator first, meter 3 m³/h." in said


def test_the_totals_of_the_thesis(cli, published, written):
    prices = written("p.csv", "item,price,hours,quantity\nthe whole job,8830.36,219.9,1\n")
    said = " ".join(cli("materials", published("millenium"), "--prices", prices).stdout.split())
    assert "Total 8830.36 551.90 Hours 219.9 13.7 Days of 8 h 27.5" in said


@pytest.mark.parametrize("units", ["metric", "us"])
def test_the_csv_is_a_price_list(cli, published, written, tmp_path, units):
    prices = written("p.csv", "item,unit,price,hours\npipe,m,7.25,0.5\ntank,,900\nregulator,,40\nlabour,,10\n")
    path = published("panama-plant", {"units: metric": f"units: {units}"})
    cli("materials", path, "--prices", prices, "-o", tmp_path / "again.csv")
    for each in (prices, tmp_path / "again.csv"):
        said = " ".join(cli("materials", path, "--prices", each).stdout.split())
        assert "Labour 555.00 Total 3279.7" in said  # 111 m × 7.25 + 2 × 900 + 3 × 40, and 55.5 h × 10


def test_what_the_file_omits_is_not_zero(cli, published):
    said = " ".join(cli("materials", published("peru-plant", {"length: 50 m, ": ""})).stdout.split())
    assert "does not give length: pipes[P1].length" in said and "does not give tanks" in said


def test_a_name_stays_text(cli, published, written):
    prices = written("p.csv", "item,price,quantity\n=<b>1</b>,2,1\n")
    arguments = "materials", published("oven"), "--prices", prices, "--format"
    assert "'=<b>" in cli(*arguments, "csv").stdout and "<b>" not in cli(*arguments, "html").stdout


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("item,price\ntank,1.250\n", "p.csv:2: price: “1.250” is ambiguous"),
        ("item,price\ntank,-3\n", "p.csv:2: price: “-3” cannot be negative"),
        ("item,price\nelbo,3\n", "Did you mean elbow?"),
        ("item,price\ntank,3\ndepósito,4\n", "p.csv:3: item: Line 2 already prices this"),
        ("item,size,price\npipe,wide,3\n", "p.csv:2: size:"),
        ("item,hours\npipe,3\n", "The header lacks price"),
    ],
)
def test_a_bad_price_list(cli, published, written, content, complaint):
    done = cli("materials", published("oven"), "--prices", written("p.csv", content))
    assert done.exit_code == 2 and complaint in done.stderr
