"""Regulators, meters, pipes and their pressure tests."""

from typing import Annotated

from compliance.documents.forms import Choice, Whole
from compliance.documents.records import Record
from compliance.installation.fields import (
    Claim,
    Count,
    Duration,
    Element,
    Flag,
    Flow,
    Gap,
    Height,
    Id,
    Length,
    Pressure,
    Reference,
    Share,
    Spot,
    When,
    claim,
    fact,
    required,
)
from compliance.installation.forms import Either, EitherQuantity, PipeSize, Quantity, Size
from compliance.quantities import measures

STAGES = Choice(
    {
        "first": "primera etapa|primera",
        "second": "segunda etapa|segunda",
        "single": "etapa única|única",
        "integral": "dos etapas integradas|integrado",
        "line": "de línea|línea",
    }
)
MATERIALS = Choice(
    {
        "copper-k": "cobre tipo K|cobre K",
        "copper-l": "cobre tipo L|cobre L",
        "copper-m": "cobre tipo M|cobre M",
        "copper": "cobre",
        "steel-10": "acero cédula 10|acero 10",
        "steel-40": "acero cédula 40|acero 40",
        "steel-80": "acero cédula 80|acero 80",
        "stainless-steel": "acero inoxidable|inoxidable",
        "csst": "acero inoxidable corrugado",
        "polyethylene": "polietileno|PE",
        "pe-al-pe": "multicapa",
        "brass": "latón",
        "aluminium": "aluminio|aluminum",
        "cast-iron": "hierro fundido|fundición",
        "pvc": "PVC",
        "cpvc": "CPVC",
        "lead": "plomo",
        "rubber": "caucho|goma",
    }
)
ROUTES = Choice(
    {
        "outdoor": "exterior|outdoors",
        "indoor": "interior|indoors",
        "buried": "enterrada|enterrado|underground",
    }
)
JOINTS = Choice(
    {
        "brazed": "soldadura fuerte",
        "soldered": "soldadura blanda|estañadas",
        "welded": "soldadas|soldada|soldado",
        "threaded": "roscadas|roscada|roscado",
        "press": "prensadas|prensada|prensado|press-fit",
        "fused": "termofusión|electrofusión",
        "flared": "abocardadas|abocardado",
        "flanged": "bridadas|bridas",
    }
)
SPACES = Choice(
    {
        "bedroom": "dormitorio",
        "bathroom": "baño",
        "garage": "garaje",
        "stairs": "escalera",
        "basement": "sótano",
        "unventilated-basement": "sótano sin ventilar",
        "second-basement": "segundo sótano",
        "false-ceiling": "falso techo|cielo falso",
        "air-duct": "conducto de aire",
        "chimney": "chimenea",
        "lift-shaft": "hueco de ascensor",
        "service-duct": "conducto de otros servicios",
        "transformer-room": "local de transformadores",
        "fuel-store": "almacén de combustibles o corrosivos",
    }
)
SERVICES = Choice(
    {
        "electrical": "conducción eléctrica|eléctrica",
        "hot-water": "agua caliente",
        "steam": "vapor",
        "flue": "conducto de humos|chimenea",
        "other": "otro servicio|otro",
    }
)
COLOURS = Choice(
    {"yellow": "amarillo|amarillo ocre|ocre|ochre", "white": "blanco", "other": "otro", "unpainted": "sin pintar"}
)
STRETCHES = Choice(
    {
        "service": "acometida",
        "common": "instalación común|común",
        "individual": "instalación individual",
        "appliance": "ramal de aparato|aparato",
    }
)
MEDIA = Choice(
    {
        "air": "aire",
        "nitrogen": "nitrógeno",
        "co2": "CO2|dióxido de carbono|carbon-dioxide",
        "inert-gas": "gas inerte|inert|argon|helium",
        "lpg": "GLP|gas|propane|propano|fuel-gas",
        "water": "agua",
        "oxygen": "oxígeno",
    }
)
METER_FITTINGS = Choice(
    {
        "shutoff-valve": "llave de corte|llave de abonado",
        "flow-limiter": "limitador de caudal",
        "pressure-tap": "toma de presión",
        "low-pressure-cutoff": "válvula de seguridad por defecto de presión",
    }
)

Bore = Annotated[float | None, Quantity(measures.BORE, "900 mm", zero=False)]
Run = Annotated[float | None, Quantity(measures.LENGTH, "5000 m")]
Throughput = EitherQuantity(
    Quantity(measures.POWER, "100 MW"), Quantity(measures.MASS_FLOW, "10000 kg/h"), Quantity(measures.FLOW, "5000 m3/h")
)


class Regulator(Element):
    stage: Annotated[str | None, STAGES] = fact("stage", "etapa")
    outlet: Pressure = fact("outlet pressure", "presión de salida")
    at: Spot = fact("position of the regulator's vent", "posición del venteo del regulador")
    height: Height = fact("height of the regulator's vent", "altura del venteo del regulador")
    indoor: Flag = fact("the regulator is indoors", "el regulador está en el interior")
    vented_outside: Flag = fact("the regulator vents to the outside", "el regulador ventea al exterior")
    connector_length: Length = fact("length of the flexible connector", "longitud de la conexión flexible")

    capacity: Annotated[Either | None, Throughput] = fact("regulator's capacity", "capacidad del regulador")
    min_outlet: Pressure = fact("lowest outlet setting", "presión de salida mínima ajustable")
    max_outlet: Pressure = fact("highest outlet setting", "presión de salida máxima ajustable")
    min_inlet: Pressure = fact(
        "lowest inlet pressure for the rated capacity", "presión de entrada mínima para la capacidad nominal"
    )
    inlet_margin: Pressure = fact(
        "inlet pressure needed above the outlet", "presión de entrada necesaria sobre la de salida"
    )
    droop: Share = fact("fall of the outlet pressure at rated flow", "caída de la presión de salida a caudal nominal")
    tolerance: Share = fact("tolerance of the outlet pressure", "tolerancia de la presión de salida")


class Meter(Element):
    min_flow: Flow = fact("meter's least flow", "caudal mínimo del contador")
    max_flow: Flow = fact("meter's greatest flow", "caudal máximo del contador")
    max_pressure: Pressure = fact("meter's greatest pressure", "presión máxima del contador")
    pressure_drop: Pressure = fact("drop across the meter", "pérdida de carga del contador")
    fittings: tuple[Annotated[str, METER_FITTINGS], ...] | None = fact(
        "fittings at the meter", "accesorios del contador"
    )
    labelled: Flag = fact("the meter and its cabinet are labelled", "el contador y su armario están identificados")
    ventilated: Flag = fact("the meter's room or cabinet is ventilated", "el recinto del contador está ventilado")


class Clearance(Record):
    to: Annotated[str, SERVICES] = required("other service", "otro servicio")
    gap: Gap = fact("gap to the other service", "separación al otro servicio")
    crossing: Claim = claim("the two only cross", "solo se cruzan")
    guarded: Claim = claim(
        "a duct or non-combustible guard parts them", "los separa un conducto o una protección incombustible"
    )


class PipeFittings(Record):
    elbow: Count = fact("number of elbows", "número de codos")
    tee: Count = fact("number of tees", "número de tes")
    globe_valve: Count = fact("number of globe valves", "número de válvulas de globo")


class Line(Element):
    """What pipes for vapour and for liquid have in common."""

    length: Run = fact("length", "longitud")
    material: Annotated[str | None, MATERIALS] = fact("material", "material")
    size: Annotated[PipeSize | None, Size()] = fact("nominal size", "diámetro nominal")
    pressure: Pressure = fact("operating pressure", "presión de operación")
    route: Annotated[str | None, ROUTES] = fact("route", "trazado")
    joints: Annotated[str | None, JOINTS] = fact("joints", "uniones")
    colour: Annotated[str | None, COLOURS] = fact("colour", "color")
    depth: Gap = fact("cover over the pipe", "profundidad de la tubería")
    traffic: Flag = fact("vehicles pass over the pipe", "circulan vehículos sobre la tubería")


class LiquidLine(Line):
    hydrostatic_relief: Pressure = fact(
        "setting of the relief between valves", "tarado del alivio hidrostático entre llaves"
    )
    test_pressure: Pressure = fact("pressure of the strength test", "presión de la prueba de resistencia")
    test_duration: Duration = fact("duration of the strength test", "duración de la prueba de resistencia")


class Pipe(Line):
    start: Reference = fact("where the pipe starts", "origen del tramo", key="from")
    end: Reference = fact("where the pipe ends", "destino del tramo", key="to")
    equivalent_length: Run = fact("equivalent length", "longitud equivalente")
    fittings: PipeFittings | None = fact("fittings", "accesorios")
    inner_diameter: Bore = fact("inner diameter", "diámetro interior")
    wall_thickness: Bore = fact("wall thickness", "espesor de pared")
    stretch: Annotated[str | None, STRETCHES] = fact("kind of stretch", "clase de tramo")
    max_drop: Pressure = fact("drop allowed in this pipe", "pérdida de carga admisible en el tramo")
    location_category: Annotated[int | None, Whole(1, 4)] = fact("location category", "categoría de emplazamiento")
    safety_strip: Length = fact("safety strip on each side", "zona de seguridad a cada lado")

    passes_through: tuple[Annotated[str, SPACES], ...] | None = fact(
        "spaces that the pipe crosses", "espacios que atraviesa la tubería"
    )
    clearances: tuple[Clearance, ...] | None = fact(
        "other services near the pipe", "otros servicios junto a la tubería"
    )
    floor_clearance: Gap = fact("least height above the floor", "altura mínima sobre el suelo")
    wall_clearance: Gap = fact("gap to walls and ceilings", "separación a paredes y techos")
    support_spacing: Length = fact("greatest span between supports", "mayor separación entre soportes")
    embedded_length: Length = fact("length embedded in walls or floors", "longitud empotrada")
    mortar_cover: Gap = fact("mortar over the embedded pipe", "recubrimiento de mortero")
    ceiling_vent: Annotated[float | None, Quantity(measures.AREA, "50 m2")] = fact(
        "vent area of the false ceiling", "ventilación del falso techo"
    )
    sound: Flag = fact("the pipe is in good condition", "la tubería está en buen estado")
    guarded: Flag = fact(
        "the pipe is guarded where it could be struck", "la tubería está protegida donde puede recibir golpes"
    )
    shutoff_valve: Flag = fact(
        "the pipe has a shut-off valve within reach", "el tramo tiene una llave de corte accesible"
    )
    labelled: Flag = fact("the pipe's open outlet is labelled with its pressure", "la toma en espera indica su presión")
    cast_iron_fittings: Flag = fact("there are cast-iron fittings", "hay accesorios de hierro fundido")
    marker_tape: Flag = fact("a warning tape lies over the pipe", "hay cinta de señalización sobre la tubería")
    tracer_wire: Flag = fact("a tracer wire follows the pipe", "un hilo localizador acompaña a la tubería")
    coated: Flag = fact("the pipe has a protective coating", "la tubería tiene revestimiento protector")
    cathodic_protection: Flag = fact("the pipe has cathodic protection", "la tubería tiene protección catódica")

    ventilated_duct: Claim = claim(
        "the pipe runs in its own duct or sleeve, vented outside",
        "la tubería va en conducto o vaina propios, ventilados al exterior",
    )
    shielded: Claim = claim(
        "a slab or conduit shields the buried pipe", "una losa o un conducto protege la tubería enterrada"
    )
    process_area: Claim = claim(
        "the pipe serves only a space for industrial processes or gas handling",
        "la tubería solo recorre un local de procesos industriales o de manejo de gas",
    )
    temporary: Claim = claim("the pipe is temporary, for building work", "la tubería es provisional, de obra")
    joints_reachable: Claim = claim(
        "every joint can be checked with leak fluid", "todas las uniones se pueden comprobar con agua jabonosa"
    )


class PressureTest(Element):
    pipes: tuple[Id, ...] | None = fact("pipes that were tested", "tramos probados")
    date: When = fact("date of the test", "fecha de la prueba")
    medium: Annotated[str | None, MEDIA] = fact("test medium", "fluido de prueba")
    pressure: Pressure = fact("test pressure", "presión de prueba")
    final_pressure: Pressure = fact("pressure at the end of the test", "presión al final de la prueba")
    duration: Duration = fact("duration of the test", "duración de la prueba")
    gauge_range: Pressure = fact("full scale of the gauge", "fondo de escala del manómetro")
    digital_gauge: Claim = claim(
        "the gauge is digital or a water column", "el manómetro es digital o de columna de agua"
    )
