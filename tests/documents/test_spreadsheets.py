import pytest

from compliance.documents.spreadsheets import parse_sheet
from compliance.installation.forms import Quantity
from compliance.language import Locale
from compliance.problems import InputError
from compliance.quantities.measures import VOLUME

COLUMNS = {"model": "modelo", "volume": "volumen|capacidad", "price": "precio"}


def sheet(content):
    return parse_sheet(content, "tanks.csv", COLUMNS, required=["model", "volume"])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("model,volume\nAéreo,2.45 m3\n", 2),
        ('model, volume\r\nAéreo, "2,45 m³"', 2),
        ("Catálogo, depósitos;;\r\n;;\r\nMODELO;Volumen (m³);Notas\r\n\r\nAéreo;2,45;\r\n;;\r\n", 5),
        ("sep=;\nCapacidad en litros;Modelo\n2450;Aéreo\nCapacidad en litros;Modelo\n", 3),
        ("\tmodel\tvolume_l\r\tAéreo \t2450\r", 2),
        ("Modelo\nmodel;volume [gal]\nAéreo;2450 L\n", 3),
    ],
)
def test_every_way_of_saving_gives_the_same_row(text, line, encoding):
    (row,) = sheet(text.encode(encoding)).rows
    assert (row.line, row.cells["model"]) == (line, "Aéreo")
    assert row.read("volume", Quantity(VOLUME)) == pytest.approx(2.45)
    assert row.read("price", Quantity(VOLUME)) is None


def test_currencies_and_unknown_columns_are_reported():
    found = sheet("model;volume;Precio (USD);Colour\nA;1 L;12,50;red")
    assert (found.rows[0].cells["price"], found.headings["price"].unit, found.ignored) == ("12,50", "USD", ("Colour",))


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("", "tanks.csv:1: No row names"),
        ("Title\nmodel;price\nA;1", "tanks.csv:2: The header lacks volume"),
        ("model;volume;capacidad\n", "same column"),
        ("model,volume (m3)\nA,2,45\n", "tanks.csv:2: This row has more cells"),
        ("model,volume (m3),price\nA,2,45,\n", "more cells"),
        ('model;volume\nA;1 L\n"B;2 L\nC;3 L\n', "tanks.csv:3: A quoted cell"),
        ("model;Volumen\nA;\n", "tanks.csv:2: Volumen: This cell is empty"),
        (b"PK\x03\x04", "workbook"),
    ],
)
def test_faults_name_their_line(content, says):
    with pytest.raises(InputError, match=says):
        sheet(content)


def test_an_ambiguous_cell_is_refused_in_the_readers_language():
    (row,) = sheet("modelo;volumen (L)\nA;2.450").rows
    with pytest.raises(InputError) as caught:
        row.read("volume", Quantity(VOLUME))
    assert caught.value.say(Locale("es")).startswith("tanks.csv:2: volumen (L): «2.450 L» es ambiguo")
