"""What stands around the storage."""

from functools import cached_property
from typing import Annotated, Self

import shapely
from pydantic import model_validator
from shapely.geometry.base import BaseGeometry

from compliance.documents.forms import Choice
from compliance.documents.records import Record
from compliance.installation.fields import (
    Capacity,
    Claim,
    Count,
    Element,
    FireRating,
    Flag,
    Flow,
    Gap,
    Height,
    Length,
    MassFlow,
    Pressure,
    Spot,
    Tape,
    claim,
    fact,
    required,
)
from compliance.installation.forms import Quantity, Survey
from compliance.installation.outlines import Outline, Wkt
from compliance.language import Text
from compliance.problems import Misread
from compliance.quantities import measures

SEVERAL_SHAPES = Text(
    "Give only one of point, line, polygon and wkt.", "Indique solo uno entre point, line, polygon y wkt."
)

KINDS = Choice(
    {
        "plot": "parcela|lote|predio|terreno|finca",
        "property-line": "límite de propiedad|lindero|linde",
        "building": "edificio|edificación|casa|vivienda|house",
        "overhang": "voladizo|alero",
        "ignition-source": "foco de ignición|fuente de ignición",
        "air-intake": "toma de aire",
        "engine": "motor|motor eléctrico|electric-motor",
        "electrical": "equipo eléctrico|eléctrico",
        "power-line": "línea eléctrica|línea aérea",
        "road": "vía pública|calle|carretera",
        "driveway": "camino de acceso|acceso",
        "railway": "vía férrea|ferrocarril",
        "waterway": "vía fluvial",
        "drain": "desagüe|sumidero|alcantarilla",
        "conduit": "canalización",
        "basement": "sótano",
        "roof-opening": "abertura de azotea",
        "combustibles": "material combustible",
        "flammable-tank": "depósito de inflamables|tanque de inflamables",
        "dike": "cubeto|dique",
        "lpg-tank": "depósito de GLP ajeno|depósito de GLP|tanque de GLP",
        "assembly-area": "zona de pública concurrencia",
        "service-station": "estación de servicio|gasolinera",
        "dispenser": "surtidor",
        "vaporizer": "vaporizador",
        "pump": "bomba",
        "tanker": "camión cisterna|cisterna|autotanque",
        "wall": "muro|pared",
        "fence": "cerramiento|valla|cerca",
        "water-point": "toma de agua|hidrante",
    }
)
TYPES = Choice(
    {
        "switch": "interruptor",
        "socket": "enchufe|tomacorriente",
        "cable": "cable",
        "hearth": "hogar",
        "hob": "hornillo",
    }
)
SIGNS = Choice(
    {
        "flammable-gas": "gas inflamable|peligro de fuego",
        "no-smoking": "prohibido fumar|no fumar",
        "no-fire": "prohibido hacer fuego|no hacer fuego",
    }
)
FIRE_PROTECTIONS = Choice(
    {
        "hose": "mangueras",
        "monitors": "monitores",
        "spray": "agua pulverizada",
        "insulation": "aislamiento",
    }
)


class Placed(Element):
    """Something with a place on the plan, by coordinates, by tape or both."""

    point: Spot = fact("position", "posición")
    line: Annotated[BaseGeometry | None, Outline("line")] = fact("line", "línea")
    polygon: Annotated[BaseGeometry | None, Outline("polygon")] = fact("outline", "contorno")
    wkt: Annotated[BaseGeometry | None, Wkt()] = fact("shape as WKT", "forma en WKT")
    measured: Tape = fact("distance by tape", "distancia medida con cinta")

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if sum(shape is not None for shape in (self.point, self.line, self.polygon, self.wkt)) > 1:
            raise Misread(SEVERAL_SHAPES)
        return self

    @cached_property
    def shape(self) -> BaseGeometry | None:
        if self.point is not None:
            return shapely.Point(self.point)
        return next((shape for shape in (self.line, self.polygon, self.wkt) if shape is not None), None)


class Opening(Placed):
    height: Height = fact("height of the opening's lower edge", "altura del borde inferior de la abertura")


class Feature(Placed):
    kind: Annotated[str, KINDS] = required("kind of feature", "clase de elemento")
    height: Height = fact("height", "altura")
    fire_rating: FireRating = fact("fire rating", "resistencia al fuego")
    noncombustible: Flag = fact("it is built of non-combustible material", "es de material incombustible")

    # Buildings and boundaries
    public: Flag = fact("the building is open to the public", "el edificio es de pública concurrencia")
    openings: tuple[Opening, ...] | None = fact("openings of the building", "aberturas del edificio")
    projection: Length = fact("how far the overhang projects", "vuelo del voladizo")
    expendable: Claim = claim("the building is expendable in a fire", "el edificio es prescindible en un incendio")
    gas_use_only: Claim = claim("the building serves only to handle gas", "el edificio solo sirve para manejar gas")
    buildable: Claim = claim("the land beyond can be built on", "el terreno colindante es edificable", unclaimed=True)

    # Sources of ignition and other hazards
    type: Annotated[str | None, TYPES] = fact(
        "type of equipment or of heat source", "tipo de equipo o de foco de calor"
    )
    voltage: Annotated[float | None, Quantity(measures.VOLTAGE, "800 kV")] = fact("voltage", "tensión")
    volume: Capacity = fact("capacity", "capacidad")
    explosion_proof: Claim = claim("the equipment is explosion-proof", "el equipo es antideflagrante")
    buried: Claim = claim("that tank is buried", "ese depósito está enterrado")
    fuel_oil: Claim = claim("that tank holds fuel oil", "ese depósito contiene gasóleo de calefacción")

    # Fences
    plinth: Gap = fact("height of the fence's plinth", "altura del zócalo del cerramiento")
    open_mesh: Flag = fact("the fence lets air through", "el cerramiento deja pasar el aire")
    gates: Count = fact("number of gates", "número de puertas")
    gates_open_outwards: Flag = fact("the gates open outwards", "las puertas abren hacia fuera")
    quick_latch: Flag = fact("the gates open from inside without a key", "las puertas se abren desde dentro sin llave")

    # Vaporizers, pumps and dispensers
    capacity: MassFlow = fact("vaporizer's capacity", "capacidad del vaporizador")
    direct_fired: Flag = fact("the vaporizer is direct-fired", "el vaporizador es de fuego directo")
    relief_valve: Flag = fact("the vaporizer has a relief valve", "el vaporizador tiene válvula de seguridad")
    liquid_trap: Flag = fact("the vaporizer stops liquid carry-over", "el vaporizador impide el arrastre de líquido")
    flow: Flow = fact("pump's transfer capacity", "capacidad de trasvase de la bomba")
    hose_length: Length = fact("length of the dispenser's hose", "longitud de la manguera del surtidor")
    vehicle_barrier: Flag = fact(
        "the dispenser is protected from vehicles", "el surtidor está protegido de los vehículos"
    )
    vehicle_fuel: Claim = claim("the dispenser serves vehicle fuel", "el surtidor suministra carburante a vehículos")


class Site(Record):
    survey: Annotated[tuple[str, ...] | None, Survey(KINDS)] = fact(
        "what was looked for around the storage", "qué se ha buscado alrededor del almacenamiento"
    )
    features: tuple[Feature, ...] | None = fact("features around the storage", "elementos alrededor del almacenamiento")
    signs: tuple[Annotated[str, SIGNS], ...] | None = fact("warning signs", "carteles de seguridad")
    public_access: Flag = fact(
        "the public habitually enters the station", "el público entra habitualmente en la estación"
    )
    kept_clear: Flag = fact("nothing foreign is kept in the station", "no hay nada ajeno en la estación")
    flood_area: Flag = fact("the site can flood", "el terreno es inundable")
    safe_lighting: Flag = fact(
        "any lighting at the storage is explosion-proof",
        "el alumbrado del almacenamiento, si lo hay, es antideflagrante",
    )
    fire_protection: Annotated[str | None, FIRE_PROTECTIONS] = fact(
        "fixed fire protection", "protección fija contra incendios"
    )
    spray_rate: Annotated[float | None, Quantity(measures.SPRAY_RATE, "100 L/min/m2")] = fact(
        "rate of the cooling spray", "caudal de agua de enfriamiento"
    )
    spray_pressure: Pressure = fact("pressure at the worst spray nozzle", "presión en el rociador más desfavorable")
    fuel_plant: Claim = claim(
        "the station is inside a fuel plant", "la estación está dentro de una planta de combustibles"
    )
    historic_centre: Flag = fact("the site is in a historic centre", "el local está en un centro histórico")
