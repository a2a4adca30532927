"""Tanks that can be bought: those of the publications, or those of a user's CSV file."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from compliance.documents.forms import Name
from compliance.documents.records import fields_of
from compliance.documents.spreadsheets import Row, read_sheet
from compliance.installation.fields import form_of
from compliance.installation.references import SHORTER_THAN_WIDE
from compliance.installation.storage import Tank
from compliance.language import OR, Text, UnitSystem, series
from compliance.problems import InputError, Position, Problem
from compliance.sizing.materials import Item
from compliance.sizing.money import Price
from compliance.sizing.prices import PriceList

NO_SUCH_CATALOGUE = Text(
    "This is neither a file nor a catalogue that comes with the program. Name a CSV file, or {known}.",
    "Esto no es un archivo ni un catálogo que venga con el programa. Indique un archivo CSV, o {known}.",
)
NO_TANKS = Text("The catalogue lists no tank. Add a row for each.", "El catálogo no tiene depósitos. Añada sus filas.")
TOO_MANY_TANKS = Text(
    "The catalogue lists more than {limit} tanks. Keep those that could serve.",
    "El catálogo tiene más de {limit} depósitos. Deje los que puedan servir.",
)
NO_SURFACE = Text(
    "Vaporization needs the tank's surface, or its length and diameter. Add one or the other.",
    "La vaporización necesita la superficie del depósito, o su longitud y su diámetro. Añada una cosa u otra.",
)

SHIPPED = {path.stem: path for path in sorted((Path(__file__).parent / "catalogues").glob("*.csv"))}
FIELDS = ("volume", "length", "diameter", "surface", "tare")
_COLUMNS = {
    "model": "modelo|name|nombre|referencia|modelo ref",
    "volume": "volumen|capacity|capacidad|capacidad nominal",
    "length": "longitud|largo",
    "diameter": "diámetro",
    "surface": "superficie|superficie total",
    "tare": "tara|peso en vacío|empty weight",
    "price": "precio|cost|coste|costo",
}
_FORMS = {key: form for key in FIELDS if (form := form_of(fields_of(Tank)[key]))}
_MOST_MODELS = 500


class Model(NamedTuple):
    """A horizontal tank."""

    name: str
    fields: dict[str, float]  # those of `FIELDS` that the catalogue gives, in SI
    typed: dict[str, str]  # the same, as it writes them
    price: float | None = None

    @property
    def volume(self) -> float:
        return self.fields["volume"]


def load_catalogues(names: Iterable[str], units: UnitSystem, prices: PriceList | None = None) -> list[Model]:
    """With no name, all that are shipped. A model without a price of its own takes that of its volume in `prices`."""
    models = [model for name in dict.fromkeys(names) or SHIPPED for model in _load(name, units)]
    return [
        model._replace(price=prices.rate(Item("tank", size=model.volume)).price)
        if prices and model.price is None
        else model
        for model in models
    ]


def _load(name: str, units: UnitSystem) -> list[Model]:
    if name not in SHIPPED and not Path(name).suffix and not Path(name).exists():
        raise InputError(Problem(NO_SUCH_CATALOGUE(known=series(SHIPPED, OR)), Position(name)))
    rows = read_sheet(SHIPPED.get(name, Path(name)), _COLUMNS, required=["volume"]).rows
    if not 0 < len(rows) <= _MOST_MODELS:
        raise InputError(Problem(TOO_MANY_TANKS(limit=_MOST_MODELS) if rows else NO_TANKS, Position(name)))
    return [_model(row, units) for row in rows]


def _model(row: Row, units: UnitSystem) -> Model:
    typed = {key: row.cells[key] for key in FIELDS if key in row.cells}
    fields = {key: row.read(key, _FORMS[key], units) for key in typed}
    if "length" in fields and "diameter" in fields:
        if fields["length"] < fields["diameter"]:
            raise InputError(row.problem("length", SHORTER_THAN_WIDE))
    elif "surface" not in fields:
        raise InputError(row.problem("surface", NO_SURFACE))
    return Model(row.read("model", Name()) or typed["volume"], fields, typed, row.read("price", Price(), units))
