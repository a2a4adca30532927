"""Tanks and cylinders."""

from typing import Annotated, Literal

from shapely.geometry.base import BaseGeometry

from compliance.documents.forms import Choice
from compliance.documents.records import Record
from compliance.installation.fields import (
    Area,
    Capacity,
    Claim,
    Count,
    Element,
    Extent,
    FireRating,
    Flag,
    Gap,
    Height,
    Length,
    Load,
    Mass,
    Pressure,
    Reference,
    Share,
    Spot,
    Tape,
    Vent,
    When,
    claim,
    fact,
    required,
)
from compliance.installation.forms import Angle, OrFalse, Quantity
from compliance.installation.outlines import Outline
from compliance.quantities import measures

PLACEMENTS = Choice(
    {
        "aboveground": "aéreo|de superficie|superficie|sobre superficie",
        "underground": "enterrado|subterráneo|buried",
        "mounded": "en talud|talud|semienterrado",
        "rooftop": "en azotea|azotea|terraza|cubierta|roof",
    }
)
ORIENTATIONS = Choice({"horizontal": "horizontal", "vertical": "vertical", "sphere": "esfera|esférico|spherical"})
HEADS = Choice(
    {
        "hemispherical": "semiesféricos|semiesférico|hemisféricos|hemisférico",
        "ellipsoidal": "elipsoidales|elipsoidal|elípticos|elíptico|semielípticos",
        "flat": "planos|plano",
    }
)
ORIFICES = Choice(
    {
        "relief": "válvula de seguridad|seguridad|alivio",
        "fill": "boca de carga|carga|llenado",
        "gauge": "indicador de nivel|nivel|indicador",
    }
)
SETTINGS = Choice(
    {
        "open-air": "al aire libre|aire libre|intemperie|outdoor",
        "patio": "patio",
        "walled-in": "cerrado por muros",
        "hollow": "en hondonada|hondonada",
        "under-building": "bajo un edificio",
        "indoor": "interior|indoors",
    }
)
FITTINGS = Choice(
    {
        "relief-valve": "válvula de seguridad|válvula de alivio",
        "fill-valve": "válvula de llenado",
        "check-valve": "válvula de retención",
        "excess-flow-valve": "limitador de caudal|válvula de exceso de flujo",
        "shutoff-valve": "llave de corte|válvula de corte",
        "level-gauge": "indicador de nivel",
        "max-level-gauge": "indicador de máximo llenado|punto alto",
        "pressure-gauge": "manómetro",
        "earth-terminal": "borne de tierra",
        "drain": "purga|drenaje",
        "nameplate": "placa de características|placa",
        "rain-cap": "tapón de lluvia",
    }
)
CATHODIC_PROTECTIONS = Choice(
    {
        "none": "ninguna|no|false",
        "anodes": "ánodos de sacrificio|ánodos",
        "impressed-current": "corriente impresa",
    }
)
CYLINDER_LOCATIONS = Choice(
    {
        "outdoor": "exterior",
        "indoor": "interior",
        "basement": "sótano|semisótano",
        "stairwell": "caja de escalera|escalera",
        "corridor": "pasillo",
        "rooftop": "azotea",
        "under-building": "bajo un edificio",
        "buried": "enterradas|enterrado",
    }
)


class Orifice(Record):
    kind: Annotated[str, ORIFICES] = required("kind of orifice", "clase de orificio")
    at: Spot = fact("position of the orifice", "posición del orificio")
    height: Height = fact("height of the orifice", "altura del orificio")


class RemoteFill(Record):
    at: Spot = fact("position of the remote fill", "posición de la boca de carga a distancia")
    height: Height = fact("height of the remote fill", "altura de la boca de carga a distancia")
    buried_line: Flag = fact("the fill line is buried", "la línea de carga va enterrada")
    crosses_other_land: Flag = fact("the fill line leaves the owner's land", "la línea de carga sale de la propiedad")
    double_shutoff: Flag = fact("the remote fill has a double shut-off", "la boca de carga tiene doble cierre")
    lockable: Flag = fact("the remote fill is in a lockable box", "la boca de carga está en una caja con cerradura")
    test_pressure: Pressure = fact("pressure of the fill line's leak test", "presión de prueba de la línea de carga")
    test_duration: FireRating = fact(
        "duration of the fill line's leak test", "duración de la prueba de la línea de carga"
    )


class Burial(Record):
    cover: Gap = fact("cover over the tank", "recubrimiento sobre el depósito")
    traffic: Flag = fact("vehicles pass over the tank", "circulan vehículos sobre el depósito")
    side_clearance: Gap = fact("gap to the sides of the pit", "separación a las paredes de la fosa")
    floor_clearance: Gap = fact("gap to the floor of the pit", "separación al fondo de la fosa")
    clean_backfill: Flag = fact("the backfill is inert and free of stones", "el relleno es inerte y sin piedras")
    valves_reachable: Flag = fact("the valves are reached without digging", "se llega a las válvulas sin excavar")
    cathodic_protection: Annotated[str | None, CATHODIC_PROTECTIONS] = fact(
        "cathodic protection", "protección catódica"
    )
    potential: Annotated[float | None, Quantity(measures.POTENTIAL, "10 V")] = fact(
        "potential against copper sulphate", "potencial frente a sulfato de cobre"
    )
    potential_measured: When = fact("date of the last potential reading", "fecha de la última medida de potencial")
    rectifier_checked: When = fact("date of the last rectifier check", "fecha del último control del rectificador")
    corrosion_study: Claim = claim(
        "a soil study or an approved outer protection makes cathodic protection needless",
        "un estudio del terreno o una protección adicional aprobada hace innecesaria la protección catódica",
    )
    sulphate_bacteria: Flag = fact("the soil holds sulphate-reducing bacteria", "hay bacterias sulfatorreductoras")
    dual_use: Flag = fact("the tank is built for use above or below ground", "el depósito es de uso aéreo o enterrado")


class Roof(Record):
    load_certified: Flag = fact(
        "an engineer has certified the roof's load", "un técnico ha certificado la carga de la azotea"
    )
    bearing_capacity: Load = fact("load that the slab can bear", "carga que soporta la losa")
    fire_rating: FireRating = fact("fire rating of the slab", "resistencia al fuego de la losa")
    fire_resistive: Flag = fact("the building is of fire-resistive construction", "el edificio es resistente al fuego")
    approved: Flag = fact(
        "the authority and the fire service approved the roof", "la autoridad y los bomberos aprobaron la azotea"
    )
    shared: Flag = fact("the roof has other uses", "la azotea tiene otros usos")
    open_perimeter: Share = fact("share of the perimeter that is open", "parte abierta del perímetro")
    lightning_protection: Flag = fact("the tank has lightning protection", "el depósito tiene pararrayos")
    fill_line_outside: Flag = fact(
        "the fill line runs on the outer facade", "la línea de carga va por la fachada exterior"
    )
    fire_cabinet: Flag = fact("the tank has its own fire cabinet", "el depósito tiene su gabinete contra incendios")
    pipes_protected: Flag = fact(
        "roof pipes are protected and not embedded", "las tuberías de la azotea van protegidas y sin empotrar"
    )


class Tank(Element):
    volume: Capacity = fact("water capacity", "volumen geométrico")
    placement: Annotated[str | None, PLACEMENTS] = fact("placement", "emplazamiento")
    building: Reference = fact("building that the tank stands on", "edificio sobre el que está el depósito")

    orientation: Annotated[str | None, ORIENTATIONS] = fact("orientation", "orientación")
    center: Spot = fact("position of the centre", "posición del centro")
    length: Extent = fact("overall length", "longitud total")
    height: Extent = fact("overall height of a vertical tank", "altura total de un depósito vertical")
    diameter: Extent = fact("diameter", "diámetro")
    rotation: Annotated[float | None, Angle()] = fact(
        "rotation, in degrees anticlockwise from the x axis", "giro, en grados antihorarios desde el eje x"
    )
    heads: Annotated[str | None, HEADS] = fact("shape of the heads", "forma de los casquetes")
    footprint: Annotated[BaseGeometry | None, Outline("polygon")] = fact("footprint", "proyección en planta")
    measured: Tape = fact("distance by tape from other tanks", "distancia medida desde otros depósitos")
    moved: Length = fact(
        "how far the tank was moved after the tape measurements were taken",
        "cuánto se ha desplazado el depósito desde que se midió con cinta",
    )
    orifices: tuple[Orifice, ...] | None = fact("positions of the orifices", "posición de los orificios")
    remote_fill: Annotated[RemoteFill | Literal[False] | None, OrFalse(RemoteFill)] = fact(
        "remote fill", "boca de carga a distancia"
    )

    setting: Annotated[str | None, SETTINGS] = fact("surroundings of the tank", "entorno del depósito")
    stacked: Flag = fact("the tank stands on another", "el depósito está apilado sobre otro")
    firm_base: Flag = fact(
        "the tank rests on a firm, level base", "el depósito descansa sobre una base firme y nivelada"
    )
    anchored: Flag = fact("the tank is anchored", "el depósito está anclado")
    vehicle_barrier: Flag = fact("the tank is protected from vehicles", "el depósito está protegido de los vehículos")
    burial: Burial | None = fact("burial", "enterramiento")
    roof: Roof | None = fact("roof", "azotea")

    surface: Area = fact("outer surface", "superficie exterior")
    tare: Load = fact("empty weight", "tara")
    design_pressure: Pressure = fact("design pressure", "presión de diseño")
    relief_pressure: Pressure = fact("relief valve's setting", "presión de tarado de la válvula de seguridad")
    relief_capacity: Annotated[float | None, Quantity(measures.RELIEF_FLOW, "5000 m3/min")] = fact(
        "relief valve's flow of air", "caudal de aire de la válvula de seguridad"
    )
    relief_valves: Count = fact("number of relief valves", "número de válvulas de seguridad")
    relief_clear: Flag = fact(
        "the relief valve discharges upwards, unobstructed and with no shut-off before it",
        "la válvula de seguridad descarga hacia arriba, sin obstáculos ni llave previa",
    )
    fill_limit: Share = fact("level to which the tank is filled", "nivel máximo de llenado")
    fittings: tuple[Annotated[str, FITTINGS], ...] | None = fact("fittings", "accesorios")
    earthing: Annotated[float | None, Quantity(measures.RESISTANCE, "100000 ohm")] = fact(
        "earth resistance", "resistencia de puesta a tierra"
    )
    own_earth: Flag = fact("the tank has an earth of its own", "el depósito tiene toma de tierra independiente")
    earth_conductor: Annotated[float | None, Quantity(measures.SECTION, "500 mm2")] = fact(
        "section of the earth conductor", "sección del conductor de tierra"
    )
    coating_sound: Flag = fact("the protective coating is sound", "el revestimiento protector está en buen estado")
    tested: When = fact("date of the tank's last pressure test", "fecha de la última prueba de presión del depósito")
    test_pressure: Pressure = fact(
        "pressure of the tank's hydrostatic test", "presión de la prueba hidrostática del depósito"
    )
    test_duration: FireRating = fact(
        "duration of the tank's hydrostatic test", "duración de la prueba hidrostática del depósito"
    )

    low_emission: Claim = claim("filling is by low-emission transfer", "el llenado es de bajas emisiones")
    redundant_controls: Claim = claim(
        "the tank has redundant fail-safe controls", "el depósito tiene controles redundantes a prueba de fallos"
    )
    locked_valves: Flag = fact(
        "the valves are under a locked hood", "las válvulas están bajo capota o arqueta con cerradura"
    )

    @property
    def upright(self) -> bool:
        """Round in plan. A tank with a height and no length stands on end."""
        return self.orientation in ("vertical", "sphere") or bool(self.height and not (self.length or self.orientation))


class Enclosure(Record):
    noncombustible: Flag = fact("the enclosure is non-combustible", "la caseta es incombustible")
    floor_area: Vent = fact("floor area of the enclosure", "superficie de la caseta")
    wall_area: Vent = fact("area of the enclosure's back wall", "superficie de la pared del fondo de la caseta")
    vent_area: Vent = fact("area of the enclosure's vents", "superficie de ventilación de la caseta")
    vent_height: Gap = fact("gap from the vents to floor and top", "separación de las rejillas al suelo y al techo")
    recessed: Flag = fact("the enclosure is recessed into the facade", "la caseta está empotrada en la fachada")
    drains_outwards: Flag = fact("the enclosure's floor slopes outwards", "el suelo de la caseta cae hacia fuera")


class Cylinders(Element):
    count: Count = fact("number of cylinders connected", "número de botellas conectadas")
    spare: Count = fact("number of spare cylinders, full or empty", "número de botellas de reserva, llenas o vacías")
    mass: Mass = fact("gas in each cylinder", "carga de cada botella")
    volume: Annotated[float | None, Quantity(measures.VOLUME, "500 L", zero=False)] = fact(
        "water capacity of each cylinder", "volumen geométrico de cada botella"
    )
    at: Spot = fact("position of the cylinders", "posición de las botellas")
    height: Height = fact("height of the cylinders' valves", "altura de las válvulas de las botellas")
    measured: Tape = fact("distance by tape from tanks or cylinders", "distancia medida desde depósitos o botellas")
    location: Annotated[str | None, CYLINDER_LOCATIONS] = fact("location of the cylinders", "ubicación de las botellas")
    room: Reference = fact("room that holds the cylinders", "local donde están las botellas")
    enclosure: Annotated[Enclosure | Literal[False] | None, OrFalse(Enclosure)] = fact(
        "hut or cabinet", "caseta o armario"
    )
    filled_on_site: Flag = fact("the cylinders are filled on site", "las botellas se llenan en el sitio")
    upright: Flag = fact("the cylinders stand upright on a firm base", "las botellas están de pie sobre una base firme")
    protected: Flag = fact(
        "the cylinders are safe from water and tampering", "las botellas están protegidas del agua y de terceros"
    )
    spares_apart: Flag = fact(
        "spares are kept apart, in ventilated space", "las de reserva están aparte, en lugar ventilado"
    )
    relief_valve: Flag = fact(
        "each cylinder's valve has a pressure relief", "la válvula de cada botella tiene alivio de presión"
    )
    overfill_device: Flag = fact("each cylinder has an overfill device", "cada botella tiene limitador de llenado")
    check_valves: Flag = fact("the manifold has check valves", "el colector tiene válvulas antirretorno")
    changeover: Flag = fact("there is a changeover regulator", "hay inversor")
    indoor_shutoff: Flag = fact("there is a shut-off valve indoors", "hay una llave de corte en el interior")
    tested: When = fact(
        "date of the oldest cylinder's last test", "fecha de la última prueba de la botella más antigua"
    )
    heat_shield: Claim = claim(
        "a screen shields the cylinders from heat", "una pantalla protege las botellas del calor"
    )
