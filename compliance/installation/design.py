"""The gas, and the engineering choices. Unlike facts about the site, choices have defaults."""

import re
from typing import Annotated, Any

from compliance.documents.forms import Choice, Form, scalar
from compliance.documents.records import Record
from compliance.installation.fields import Length, Pressure, Share, Temperature, fact
from compliance.installation.forms import Either, EitherQuantity, Quantity
from compliance.language import UnitSystem, fold
from compliance.quantities import measures

GASES = Choice(
    {
        "propane": "propano",
        "butane": "butano",
        "lpg-70-30": "GLP 70-30",
        "lpg": "GLP",
        "natural-gas": "gas natural",
    }
)
_BOTH_TIERS = {"renouard": "Renouard", "renouard-une": "Renouard UNE", "nfpa-54": "NFPA 54", "spitzglass": "Spitzglass"}
MEDIUM_METHODS = Choice(_BOTH_TIERS | {"mueller": "Mueller|Müller", "fritzsche": "Fritzsche"})
LOW_METHODS = Choice(_BOTH_TIERS | {"pole": "Pole"})
PIPE_METHODS = Choice({**MEDIUM_METHODS.words, **LOW_METHODS.words})
VAPORIZATION_METHODS = Choice({"wetted-surface": "superficie mojada", "dimensions": "dimensiones"})
SIMULTANEITY_METHODS = Choice(
    {
        "two-factor": "dos factores",
        "dwellings": "viviendas",
        "heated-dwellings": "viviendas con calefacción",
        "premises": "locales",
    }
)

_FACTOR = Quantity(measures.NUMBER, zero=False, most="1")
Factor = Annotated[float | None, _FACTOR]
RelativeDensity = Annotated[float | None, Quantity(measures.NUMBER, least="0.05", most="5")]
Budget = Annotated[
    Either | None, EitherQuantity(Quantity(measures.PRESSURE, "100 bar"), Quantity(measures.FRACTION, most="100 %"))
]


class Diversity(Form):
    """A factor on the sum of the loads, or the name of a simultaneity method."""

    factor = Quantity(measures.NUMBER, zero=False, most="1.5")

    def read(self, typed: Any, units: UnitSystem) -> float | str:
        if scalar(typed)[:1].isalpha():
            return SIMULTANEITY_METHODS.read(typed, units)
        return self.factor.read(typed, units)

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [self.factor.schema(), SIMULTANEITY_METHODS.schema()]}


class Gas(Record):
    name: Annotated[str | None, GASES] = fact("gas", "gas")
    propane: Share = fact(
        "share of propane by volume, the rest being butane", "proporción de propano en volumen; el resto es butano"
    )
    relative_density: RelativeDensity = fact("density of the vapour relative to air", "densidad relativa del vapor")
    fictitious_density: RelativeDensity = fact(
        "relative density for the renouard-une method", "densidad ficticia del método renouard-une"
    )
    vapour_density: Annotated[float | None, Quantity(measures.DENSITY, zero=False, most="7 kg/m3")] = fact(
        "density of the vapour at standard conditions", "densidad del vapor en condiciones estándar"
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
    latent_heat: Annotated[float | None, Quantity(measures.ENERGY_PER_MASS, "600 kJ/kg", zero=False)] = fact(
        "latent heat of vaporization", "calor latente de vaporización"
    )
    vapour_pressure: Pressure = fact(
        "gauge pressure in the tank at the design temperature", "presión en el depósito a la temperatura de cálculo"
    )

    @classmethod
    def spelled_out(cls, typed: object) -> object:
        """`propane` is `{name: propane}`, and `lpg-60-40` is `{name: lpg, propane: 60 %}`."""
        fields = {"name": typed} if isinstance(typed, str) else typed
        if not isinstance(fields, dict):
            return typed
        mix = re.fullmatch(r"(?:lpg|glp)-?([0-9]{1,3})[-/]([0-9]{1,3})", fold(str(fields.get("name"))[:20]))
        if mix and int(mix[1]) + int(mix[2]) == 100:
            return {"propane": f"{mix[1]} %", **fields, "name": "lpg-70-30" if mix[1] == "70" else "lpg"}
        return fields


class PipeMethods(Record):
    medium: Annotated[str | None, MEDIUM_METHODS] = fact("formula at medium pressure", "fórmula en media presión")
    low: Annotated[str | None, LOW_METHODS] = fact("formula at low pressure", "fórmula en baja presión")

    @classmethod
    def spelled_out(cls, typed: object) -> object:
        """One name serves each tier for which it has a formula."""
        if not isinstance(typed, str):
            return typed
        name = PIPE_METHODS.read(typed, "metric")
        return {tier: name for tier, known in (("medium", MEDIUM_METHODS), ("low", LOW_METHODS)) if name in known.words}


class DropBudgets(Record):
    """Each is a pressure, or a share of the pressure at which the tier starts."""

    medium: Budget = fact("drop allowed at medium pressure", "pérdida de carga admisible en media presión")
    low: Budget = fact("drop allowed at low pressure", "pérdida de carga admisible en baja presión")
    service: Budget = fact("drop allowed in the service line", "pérdida de carga admisible en la acometida")
    common: Budget = fact("drop allowed in the common stretch", "pérdida de carga admisible en la instalación común")
    individual: Budget = fact(
        "drop allowed in an individual stretch", "pérdida de carga admisible en la instalación individual"
    )
    appliance: Budget = fact(
        "drop allowed in an appliance's branch", "pérdida de carga admisible en el ramal de un aparato"
    )
    meter: Pressure = fact("drop allowed across a meter", "pérdida de carga admisible en un contador")


class Design(Record):
    diversity: Annotated[float | str | None, Diversity()] = fact("simultaneity", "simultaneidad")
    appliance_factor: Factor = fact(
        "simultaneity of the appliances in a dwelling", "simultaneidad de los aparatos de una vivienda"
    )
    dwelling_factor: Factor = fact("simultaneity between dwellings", "simultaneidad entre viviendas")
    daily_use: Annotated[float | None, Quantity(measures.DAILY_USE, "200000 kg/d", zero=False)] = fact(
        "gas used in a day", "consumo diario de gas"
    )

    vaporization_method: Annotated[str | None, VAPORIZATION_METHODS] = fact(
        "method for natural vaporization", "método de vaporización natural"
    )
    temperature: Temperature = fact("lowest outdoor temperature", "temperatura exterior mínima")
    ground_temperature: Temperature = fact(
        "temperature of the ground round a buried tank", "temperatura del terreno junto a un depósito enterrado"
    )
    boiling_temperature: Temperature = fact(
        "temperature at which the liquid boils in service", "temperatura de vaporización en servicio"
    )
    heat_transfer: Annotated[float | None, Quantity(measures.HEAT_TRANSFER, "100 W/m2K", zero=False)] = fact(
        "heat transfer through the tank's wall", "coeficiente de transmisión de la pared del depósito"
    )
    wetted_fraction: Factor = fact("share of the surface that the liquid wets", "fracción mojada de la superficie")
    min_fill: Share = fact("level at which the tank is refilled", "nivel de reserva del depósito")
    max_fill: Share = fact("level to which the tank is refilled", "nivel de llenado del depósito")
    min_autonomy: Annotated[float | None, Quantity(measures.DAYS, "730 d")] = fact(
        "least time between deliveries", "autonomía mínima"
    )
    safety_distance: Length = fact("clear ground round the tanks", "franja libre alrededor de los depósitos")
    tank_spacing: Length = fact("gap between tanks", "separación entre depósitos")

    supply_pressure: Pressure = fact("lowest pressure of the supply main", "presión mínima de la red de suministro")
    pipe_method: PipeMethods | None = fact("formula for the pressure drop", "fórmula de pérdida de carga")
    length_factor: Annotated[float | None, Quantity(measures.NUMBER, least="1", most="10")] = fact(
        "equivalent length over real length", "longitud equivalente sobre longitud real"
    )
    pole_coefficient: Annotated[float | None, Quantity(measures.NUMBER, least="1", most="3")] = fact(
        "coefficient C of Pole's formula", "coeficiente C de la fórmula de Pole"
    )
    max_drop: DropBudgets | None = fact("drops allowed", "pérdidas de carga admisibles")
    max_velocity: Annotated[float | None, Quantity(measures.VELOCITY, "100 m/s", zero=False)] = fact(
        "greatest velocity of the gas", "velocidad máxima del gas"
    )
    appliance_tolerance: Share = fact(
        "how far the pressure at an appliance may stray", "tolerancia de la presión en los aparatos"
    )
    allowable_stress: Annotated[float | None, Quantity(measures.STRESS, "900 MPa", zero=False)] = fact(
        "allowable stress of the pipe", "tensión admisible de la tubería"
    )
    weld_factor: Factor = fact("efficiency of the pipe's weld", "eficiencia de la soldadura de la tubería")
