"""Appliances and the rooms that hold them."""

from typing import Annotated, Literal

from compliance.documents.forms import Choice, Whole
from compliance.documents.records import Record
from compliance.installation.fields import (
    Area,
    Claim,
    Element,
    Flag,
    Flow,
    Gap,
    Length,
    MassFlow,
    Power,
    Pressure,
    Reference,
    Vent,
    When,
    claim,
    fact,
)
from compliance.installation.forms import OrFalse, Quantity
from compliance.quantities import measures

OUTDOORS = "outdoor"

TYPES = Choice({"A": "tipo A", "B": "tipo B", "C": "tipo C|estanco"})
PURPOSES = Choice(
    {
        "cooking": "cocción|cocina|cooker",
        "water-heating": "agua caliente|calentador|calefón|water-heater",
        "space-heating": "calefacción|estufa|caldera|boiler",
        "drying": "secado|secadora|dryer",
        "process": "proceso|industrial",
    }
)
FLUES = Choice({"sound": "en buen estado|correcto", "faulty": "defectuoso", "none": "ninguno|no|false"})
ROOMS = Choice(
    {
        "kitchen": "cocina",
        "living-room": "sala|salón",
        "bedroom": "dormitorio",
        "bathroom": "baño",
        "utility": "lavadero|cuarto de servicio",
        "boiler-room": "sala de calderas",
        "garage": "garaje",
        "workshop": "taller|nave",
        "basement": "sótano",
        "other": "otro",
    }
)

Concentration = Annotated[float | None, Quantity(measures.CONCENTRATION, "100000 ppm")]


class Hose(Record):
    length: Length = fact("length of the hose", "longitud del tubo flexible")
    expires: When = fact("expiry date of the hose", "fecha de caducidad del tubo flexible")
    sound: Flag = fact("the hose is undamaged", "el tubo flexible no tiene daños")
    clear_of_heat: Flag = fact("the hose is clear of hot parts", "el tubo flexible no toca partes calientes")
    in_one_room: Flag = fact(
        "the hose is in sight, within one room", "el tubo flexible va a la vista, en un solo local"
    )


class Appliance(Element):
    power: Power = fact("heat input", "consumo calorífico")
    useful_power: Power = fact("useful power", "potencia útil")
    efficiency: Annotated[float | None, Quantity(measures.FRACTION, zero=False, most="115 %")] = fact(
        "efficiency", "rendimiento"
    )
    flow: Flow = fact("flow of gas", "caudal de gas")
    consumption: MassFlow = fact("consumption", "consumo")
    count: Annotated[int, Whole(1, 999)] = fact("number of such appliances", "número de aparatos iguales", default=1)
    hours_per_day: Annotated[float | None, Quantity(measures.NUMBER, most="24")] = fact(
        "hours of use a day", "horas de uso al día"
    )
    pressure: Pressure = fact("appliance's nominal pressure", "presión nominal del aparato")

    type: Annotated[str | None, TYPES] = fact(
        "type (A flueless, B flued, C room-sealed)", "tipo (A no conducido, B conducido, C estanco)"
    )
    purpose: Annotated[str | None, PURPOSES] = fact("purpose", "uso del aparato")
    room: Reference = fact("room that holds the appliance, or outdoor", "local donde está el aparato, o exterior")
    flue: Annotated[str | None, FLUES] = fact("flue", "conducto de evacuación")
    hose: Annotated[Hose | Literal[False] | None, OrFalse(Hose)] = fact("flexible hose", "tubo flexible")
    shutoff_valve: Flag = fact("the appliance has its own shut-off valve", "el aparato tiene su llave de corte")
    flame_failure_device: Flag = fact(
        "the appliance has a flame failure device", "el aparato tiene seguridad por fallo de llama"
    )
    sampling_point: Flag = fact("the flue has a sampling point", "el conducto tiene toma de muestras")
    flue_co: Concentration = fact("corrected CO in the flue", "CO corregido en los humos")
    supervised: Claim = claim("the appliance is always attended", "el aparato está siempre vigilado")


class Room(Element):
    kind: Annotated[str | None, ROOMS] = fact("kind of room", "clase de local")
    volume: Annotated[float | None, Quantity(measures.SPACE, "100000 m3", zero=False)] = fact(
        "volume of the room", "volumen del local"
    )
    area: Area = fact("floor area of the room", "superficie del local")
    low_vent: Vent = fact("area of the low vent to the outside", "superficie de la ventilación inferior")
    high_vent: Vent = fact("area of the high vent to the outside", "superficie de la ventilación superior")
    low_vent_gap: Gap = fact("gap from the floor to the low vent", "distancia del suelo a la ventilación inferior")
    high_vent_gap: Gap = fact("gap from the ceiling to the high vent", "distancia del techo a la ventilación superior")
    forced_ventilation: Flag = fact("the room has forced ventilation", "el local tiene ventilación forzada")
    shared_flue: Flag = fact(
        "an extractor shares an appliance's chimney", "un extractor comparte chimenea con un aparato"
    )
    co: Concentration = fact("CO in the room's air", "CO en el ambiente del local")
    gas_detection: Claim = claim(
        "detectors shut off the gas from outside the room", "hay detectores que cortan el gas desde fuera del local"
    )
