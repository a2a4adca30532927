"""How a fact is declared: its form, and its name in both languages.

A fact declared here is at once a key of the file, a name in the rule language, a question on the checklist and a line
of the format's reference.
"""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any, get_args

from pydantic import Field
from pydantic.fields import FieldInfo

from compliance.documents.forms import Day, Form, Name, Prose, Whole, YesNo
from compliance.documents.records import Record
from compliance.installation.forms import Coordinates, Measurements, Point, Quantity
from compliance.language import Text
from compliance.quantities import measures


@dataclass(frozen=True)
class Label:
    name: Text
    # A concession must be claimed: where the file is silent, this is the value that grants nothing.
    unclaimed: bool | None = None

    def __call__(self, schema: dict[str, Any]) -> None:
        """As pydantic's `json_schema_extra`."""
        schema["description"] = f"{self.name.en} / {self.name.es}"


def fact(en: str, es: str, *, key: str | None = None, default: Any = None) -> Any:
    return Field(default, alias=key, json_schema_extra=Label(Text(en, es)))


def required(en: str, es: str) -> Any:
    return Field(json_schema_extra=Label(Text(en, es)))


def claim(en: str, es: str, *, unclaimed: bool = False) -> Any:
    return Field(unclaimed, json_schema_extra=Label(Text(en, es), unclaimed))


def label_of(field: FieldInfo) -> Label:
    assert isinstance(field.json_schema_extra, Label)
    return field.json_schema_extra


def form_of(field: FieldInfo) -> Form | None:
    """The form of the field's value or, for a list, of its items."""
    pending: list[Any] = [*field.metadata, field.annotation]
    while pending:
        part = pending.pop(0)
        if isinstance(part, Form):
            return part
        pending += get_args(part)
    return None


Words = Annotated[str | None, Prose()]
Id = Annotated[str, Name()]
Reference = Annotated[str | None, Name()]
Flag = Annotated[bool | None, YesNo()]
Claim = Annotated[bool, YesNo()]
Count = Annotated[int | None, Whole(most=999)]
When = Annotated[date | None, Day()]
Spot = Annotated[Point | None, Coordinates()]
Tape = Annotated[dict[str, float] | None, Measurements()]

Length = Annotated[float | None, Quantity(measures.LENGTH, "500 m")]
Extent = Annotated[float | None, Quantity(measures.LENGTH, "100 m", zero=False)]
Gap = Annotated[float | None, Quantity(measures.GAP, "20 m")]
Height = Annotated[float | None, Quantity(measures.ELEVATION, "300 m")]
Area = Annotated[float | None, Quantity(measures.AREA, "5000 m2")]
Vent = Annotated[float | None, Quantity(measures.AREA, "50 m2")]
Capacity = Annotated[float | None, Quantity(measures.VOLUME, "2000 m3", zero=False)]
Mass = Annotated[float | None, Quantity(measures.MASS, "500 kg", zero=False)]
Load = Annotated[float | None, Quantity(measures.MASS, "3000 t")]
Pressure = Annotated[float | None, Quantity(measures.PRESSURE, "100 bar")]
Duration = Annotated[float | None, Quantity(measures.DURATION, "72 h")]
FireRating = Annotated[float | None, Quantity(measures.DURATION, "8 h")]
Power = Annotated[float | None, Quantity(measures.POWER, "100 MW")]
Flow = Annotated[float | None, Quantity(measures.FLOW, "5000 m3/h")]
MassFlow = Annotated[float | None, Quantity(measures.MASS_FLOW, "10000 kg/h")]
Share = Annotated[float | None, Quantity(measures.FRACTION, most="100 %")]
Temperature = Annotated[float | None, Quantity(measures.TEMPERATURE, least="-170 °C", most="100 °C")]


class Element(Record):
    """Something that a finding can name."""

    id: Id = fact("name, unique in the file", "nombre, único en el archivo", default="")
    note: Words = fact("note for the report", "nota para el informe")
    photos: tuple[Annotated[str, Prose()], ...] = fact(
        "photographs, by their path within the file's folder",
        "fotografías, por su ruta dentro de la carpeta del archivo",
        default=(),
    )
