"""The installation as a whole."""

from typing import Annotated

from compliance.documents.forms import Choice, Prose, Whole, YesNo
from compliance.documents.records import Record
from compliance.installation.appliances import Appliance, Room
from compliance.installation.design import Design, Gas
from compliance.installation.extinguishers import Extinguisher
from compliance.installation.fields import Claim, Element, Flag, Id, Reference, When, Words, claim, fact, required
from compliance.installation.forms import Quantity
from compliance.installation.paperwork import Decision, Party, Records
from compliance.installation.piping import LiquidLine, Meter, Pipe, PressureTest, Regulator
from compliance.installation.site import Site
from compliance.installation.storage import Cylinders, Tank
from compliance.language import Language, UnitSystem
from compliance.quantities import measures

FORMAT = 1

UNIT_SYSTEMS = Choice({"metric": "métrico|métricas|SI", "us": "estadounidenses"})
LANGUAGES = Choice({"en": "inglés|english", "es": "español|castellano|spanish"})
USES = Choice({"residential": "residencial|doméstico|vivienda", "commercial": "comercial", "industrial": "industrial"})


class Network(Record):
    """What carries and burns the gas: in the whole installation, or in each dwelling of one layout."""

    regulators: tuple[Regulator, ...] | None = fact("regulators", "reguladores")
    meters: tuple[Meter, ...] | None = fact("meters", "contadores")
    pipes: tuple[Pipe, ...] | None = fact("pipes", "tuberías")
    appliances: tuple[Appliance, ...] | None = fact("appliances", "aparatos")
    rooms: tuple[Room, ...] | None = fact("rooms that hold appliances", "locales con aparatos")
    pressure_tests: tuple[PressureTest, ...] | None = fact("pressure tests", "pruebas de estanqueidad")


class Layout(Network):
    id: Id = required("name of the layout", "nombre de la vivienda tipo")
    inlet: Id = fact(
        "regulator, meter or junction by which the gas comes in",
        "regulador, contador o nudo por el que entra el gas",
        default="inlet",
    )


class Dwelling(Element):
    """A copy of a layout. A pipe feeds it with `to:` and its id; its parts are named `A1.P1`."""

    layout: Id = required("layout that the dwelling repeats", "vivienda tipo que repite")


class Description(Network):
    """Everything that an installation file says."""

    format: Annotated[int, Whole(1, FORMAT)] = fact("version of the file format", "versión del formato", default=FORMAT)
    name: Words = fact("name of the installation", "nombre de la instalación")
    norms: tuple[Id, ...] | None = fact("packs to audit under", "normas con las que auditar")
    units: Annotated[UnitSystem, UNIT_SYSTEMS] = required(
        "unit of plan coordinates (metric: m, us: ft) and of the report",
        "unidad de las coordenadas (metric: m, us: ft) y del informe",
    )
    language: Annotated[Language | None, LANGUAGES] = fact("language of the report", "idioma del informe")
    date: When = fact("date of the audit", "fecha de la auditoría")
    installed: When = fact("date of installation", "fecha de instalación")
    address: Words = fact("address of the site", "dirección de la instalación")
    crs: Reference = fact(
        "map projection of the coordinates, such as EPSG:32717", "proyección de las coordenadas, como EPSG:32717"
    )
    owner: Party | None = fact("owner", "titular")
    installer: Party | None = fact("installer", "empresa instaladora")
    inspector: Party | None = fact("inspector", "inspector")
    note: Words = fact("note for the report", "nota para el informe")
    photos: tuple[Annotated[str, Prose()], ...] = fact("photographs of the site", "fotografías del sitio", default=())

    use: Annotated[str | None, USES] = fact("use", "uso")
    single_family: Flag = fact("the building is a single-family house", "es una vivienda unifamiliar")
    flats: Annotated[int | None, Whole(0, 9999)] = fact(
        "number of dwellings in the building", "número de viviendas del edificio"
    )
    feeds_network: Flag = fact(
        "the storage feeds a distribution network", "el almacenamiento alimenta una red de distribución"
    )
    one_association: Claim = claim(
        "the network serves one owners' association", "la red sirve a una sola comunidad de propietarios"
    )
    altitude: Annotated[float | None, Quantity(measures.ELEVATION, least="-500 m", most="7000 m")] = fact(
        "altitude", "altitud"
    )
    atmospheric_pressure: Annotated[
        float | None, Quantity(measures.ABSOLUTE_PRESSURE, least="0.4 bar", most="1.2 bar")
    ] = fact("atmospheric pressure", "presión atmosférica")
    gas: Gas | None = fact("gas", "gas")

    tanks: tuple[Tank, ...] | None = fact("tanks", "depósitos")
    cylinders: tuple[Cylinders, ...] | None = fact("groups of cylinders", "baterías de botellas")
    site: Site | None = fact("site", "emplazamiento")
    extinguishers: tuple[Extinguisher, ...] | None = fact("extinguishers", "extintores")
    liquid_lines: tuple[LiquidLine, ...] | None = fact("pipes that carry liquid", "tuberías de fase líquida")
    layouts: tuple[Layout, ...] = fact("layouts that dwellings repeat", "viviendas tipo", default=())
    dwellings: tuple[Dwelling, ...] = fact("dwellings built to a layout", "viviendas que repiten un tipo", default=())
    records: Records | None = fact("records", "documentación")
    design: Design | None = fact("engineering choices", "criterios de cálculo")
    answers: dict[str, Annotated[bool, YesNo()] | None] | None = fact(
        "answers to a pack's own questions", "respuestas a las preguntas propias de una norma"
    )
    decisions: tuple[Decision, ...] = fact("inspector's decisions", "decisiones del inspector", default=())
