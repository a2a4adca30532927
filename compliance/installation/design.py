"""The gas, and the engineering choices. Unlike facts about the site, these have defaults."""

from typing import Annotated

from compliance.documents.forms import Choice
from compliance.documents.records import Record
from compliance.installation.fields import Share, Temperature, fact
from compliance.installation.forms import Either, EitherQuantity, Quantity
from compliance.quantities import measures

GASES = Choice({"propane": "propano", "butane": "butano", "lpg-70-30": "GLP 70-30", "natural-gas": "gas natural"})


class Gas(Record):
    name: Annotated[str | None, GASES] = fact("gas", "gas")
    relative_density: Annotated[float | None, Quantity(measures.NUMBER, zero=False, most="5")] = fact(
        "density of the vapour relative to air", "densidad relativa del vapor"
    )
    heating_value: Annotated[
        Either | None,
        EitherQuantity(
            Quantity(measures.ENERGY_PER_MASS, "60 MJ/kg", zero=False),
            Quantity(measures.ENERGY_PER_VOLUME, "140 MJ/m3", zero=False),
        ),
    ] = fact("gross heating value", "poder calorífico superior")
    liquid_density: Annotated[float | None, Quantity(measures.DENSITY, "700 kg/m3", zero=False)] = fact(
        "density of the liquid", "densidad del líquido"
    )

    @classmethod
    def spelled_out(cls, typed: object) -> object:
        return {"name": typed} if isinstance(typed, str) else typed


class Design(Record):
    temperature: Temperature = fact("lowest outdoor temperature", "temperatura exterior mínima")
    min_fill: Share = fact("level at which the tank is refilled", "nivel de reserva del depósito")
    max_fill: Share = fact("level to which the tank is refilled", "nivel de llenado del depósito")
