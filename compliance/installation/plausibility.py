"""Values that are valid but probably a slip. They are audited as written, with a warning."""

import math
import re
from collections.abc import Iterator
from datetime import date
from functools import cache
from typing import Any

from compliance.documents.document import Document, Keys
from compliance.documents.records import Record
from compliance.installation.fields import form_of
from compliance.installation.forms import Either, EitherQuantity, Measurements, Quantity
from compliance.installation.model import Description
from compliance.installation.positions import doubts_about_positions
from compliance.installation.references import Fault, Lists
from compliance.installation.tapes import tapes_at_odds
from compliance.language import OR, Locale, Sayable, Text, fold, series
from compliance.problems import DID_YOU_MEAN, Position, Problem, excerpt
from compliance.quantities.amounts import Amount, symbol
from compliance.quantities.measures import NUMBER, PRESSURE, VOLUME
from compliance.quantities.reading import unit_in
from compliance.quantities.units import BAR, UNITS

VOLUME_AT_ODDS = Text(
    "A tank of this size holds about {expected}, not {stated}. Check the volume, the dimensions and their units.",
    "Un depósito de estas medidas tiene unos {expected}, no {stated}. Revise el volumen, las medidas y sus unidades.",
)
OFF_THE_SCALE = Text(
    "A gauge that reads to {scale} cannot show a test at {pressure}. Check both, and their units.",
    "Un manómetro de {scale} de fondo de escala no puede marcar una prueba a {pressure}. Revise ambos y sus unidades.",
)
TOO_MUCH = Text("“{typed}” is far more than is usual here. {fix}", "«{typed}» es mucho más de lo habitual aquí. {fix}")
TOO_LITTLE = Text("“{typed}” is very small for a tank. {fix}", "«{typed}» es muy poco para un depósito. {fix}")
CHECK_DIGITS = Text("Check the unit and the decimal mark.", "Revise la unidad y el signo decimal.")
AFTER_THE_AUDIT = Text(
    "This is later than the date of the audit, {audit}. Check the year, and the order of day and month.",
    "Es posterior a la fecha de la auditoría, {audit}. Revise el año, y el orden del día y el mes.",
)
NEARLY_A_NAME = Text(
    "{typed} is taken for a new junction, as names must match letter for letter. Did you mean {name}?",
    "{typed} se toma por un nudo nuevo, pues los nombres deben coincidir letra por letra. ¿Quiso decir {name}?",
)
NOT_REPEATED = Text(
    "No dwelling repeats this layout, so it is not audited. List them under dwellings, or remove it.",
    "Ninguna vivienda repite este tipo, así que no se audita. Enumérelas en dwellings, o quítelo.",
)
CUT_SHORT = Text(
    "The text ends at #, which starts a comment. If the rest belongs to it, put it all in quotes.",
    "El texto termina en #, que inicia un comentario. Si el resto forma parte de él, póngalo todo entre comillas.",
)

_FIGURE = Text("{figure} {unit}", "{figure} {unit}")
_SLACK = 1.25  # for wall thickness, the shape of the heads and rounded catalogue figures
_SMALLEST_TANK, _LARGEST_AT_A_HOUSE, _LARGEST_OUTSIDE_INDUSTRY = 0.07, 30, 250  # m3
_HIGHEST_REGULATED = 15 * BAR
# The unit that was probably meant, where a figure is too large in this one.
_SMALLER = {
    "m3": "L",
    "m": "cm mm",
    "cm": "mm",
    "km": "m",
    "ft": "in",
    "in": "mm",
    "m2": "cm2",
    "ft2": "in2",
    "t": "kg",
    "bar": "mbar",
    "MPa": "kPa",
    "MW": "kW",
    "kW": "W",
    "h": "min",
    "d": "h",
    "kV": "V",
    "V": "mV",
    "kg": "g",
    "m3/min": "m3/h",
    "kg/L": "kg/m3",
    "MJ/kg": "kJ/kg",
    "kWh/m3": "MJ/m3",
}
_NUMBER_SIGN = re.compile(r"(?im)^[ -]*+(?:name|address|note|contact|reason): +[^\s\"'#{][^#\n]*(?<! ) (#) ?[0-9]")


def doubts_about(description: Description, lists: Lists, document: Document) -> Iterator[Fault]:
    doubted: set[Keys] = set()
    for doubts in (
        _unusual_sizes(description, lists, document),
        _beyond_bounds(description, (), description.date, document),
        _volumes_at_odds(lists),
        _off_the_scale(lists),
        doubts_about_positions(lists),
        tapes_at_odds(lists),
        _near_misses(lists),
        _unused_layouts(description),
    ):
        for keys, cause in doubts:
            if keys not in doubted:
                doubted.add(keys)
                yield keys, cause


def texts_cut_short(text: str, name: str) -> Iterator[Problem]:
    """`address: Calle 10 # 23-45`."""
    for found in _NUMBER_SIGN.finditer(text) if " #" in text else ():
        line, column = text.count("\n", 0, found.start()) + 1, found.start(1) - found.start() + 1
        yield Problem(CUT_SHORT, Position(name, line, column))


def _beyond_bounds(record: Record, keys: Keys, audit: date | None, document: Document) -> Iterator[Fault]:
    fields = type(record).model_fields
    for name in sorted(record.model_fields_set):
        value = getattr(record, name)
        if isinstance(value, float | Either):
            number, bound = _with_bound(type(record), name, value)
            if abs(number) > bound * (1 + 1e-9):
                yield _too_much((*keys, fields[name].alias or name), number, bound, document)
        elif isinstance(value, date):
            if audit and value > audit and name != "expires" and keys[:1] != ("decisions",):
                yield (*keys, name), AFTER_THE_AUDIT(audit=audit)
        elif type(value) is tuple:
            for index, item in enumerate(value if value and isinstance(value[0], Record) else ()):
                yield from _beyond_bounds(item, (*keys, name, index), audit, document)
        elif type(value) is dict and name == "measured":
            bound = Measurements.distance.largest_likely
            yield from (_too_much((*keys, name, to), far, bound, document) for to, far in value.items() if far > bound)
        elif not isinstance(value, str | int) and isinstance(value, Record):
            yield from _beyond_bounds(value, (*keys, name), audit, document)


def _with_bound(record: Any, name: str, value: float | Either) -> tuple[float, float]:
    number, measure = value if isinstance(value, Either) else (value, None)
    forms = (form for form in _quantities(record, name) if form.plausible and measure in (None, form.measure))
    return number, next((form.largest_likely for form in forms), math.inf)


@cache
def _quantities(record: type[Record], name: str) -> tuple[Quantity, ...]:
    form = form_of(record.model_fields[name])
    return form.options if isinstance(form, EitherQuantity) else (form,) if isinstance(form, Quantity) else ()


def _unusual_sizes(description: Description, lists: Lists, document: Document) -> Iterator[Fault]:
    at_a_house = description.single_family and not description.feeds_network
    largest = _LARGEST_AT_A_HOUSE if at_a_house else _LARGEST_OUTSIDE_INDUSTRY
    for _, tank, keys, *_ in lists["tanks"]:
        if tank.volume and tank.volume > largest and description.use != "industrial":
            yield _too_much((*keys, "volume"), tank.volume, largest, document)
        elif tank.volume and tank.volume < _SMALLEST_TANK:
            typed = str(document.typed((*keys, "volume")))
            fix = _in_another_unit(typed, tank.volume, ["m3"] if unit_in(typed) is UNITS["L"] else [], largest)
            yield (*keys, "volume"), TOO_LITTLE(typed=excerpt(typed), fix=fix)
    for name, field in (("regulators", "outlet"), ("appliances", "pressure"), ("pipes", "pressure")):
        highest = _HIGHEST_REGULATED * (2 if name == "pipes" else 1)  # a pipe may carry the tank's own pressure
        for entry in lists[name]:
            if (pressure := getattr(entry.record, field)) and pressure > highest:
                yield _too_much((*entry.keys, field), pressure, highest, document)


def _too_much(keys: Keys, value: float, bound: float, document: Document) -> Fault:
    typed = str(document.typed(keys))
    unit = unit_in(typed)
    smaller = _SMALLER.get(unit.symbol, "").split() if unit else []
    return keys, TOO_MUCH(typed=excerpt(typed), fix=_in_another_unit(typed, value, smaller, bound))


def _in_another_unit(typed: str, value: float, others: list[str], bound: float) -> Sayable:
    unit = unit_in(typed)
    figure = unit.from_si(value) if unit else math.inf
    meant = [
        _FIGURE(figure=Amount(figure, NUMBER, digits=8), unit=symbol(other, Locale()))
        for other in others
        if abs(UNITS[other].to_si(figure)) <= bound
    ]
    return DID_YOU_MEAN(word=series(meant, OR)) if meant else CHECK_DIGITS


def _volumes_at_odds(lists: Lists) -> Iterator[Fault]:
    for _, tank, keys, *_ in lists["tanks"]:
        length = tank.diameter if tank.orientation == "sphere" else tank.length or tank.height
        if tank.orientation == "vertical":
            length = tank.height or tank.length
        if tank.volume and tank.diameter and length:
            cylinder = math.pi * tank.diameter**2 / 4 * length
            capsule = cylinder - math.pi * tank.diameter**3 / 12
            if not capsule / _SLACK <= tank.volume <= cylinder * _SLACK:
                expected = Amount((max(capsule, 0) + cylinder) / 2, VOLUME, digits=2)
                yield (*keys, "volume"), VOLUME_AT_ODDS(expected=expected, stated=Amount(tank.volume, VOLUME))


def _off_the_scale(lists: Lists) -> Iterator[Fault]:
    for _, test, keys, *_ in lists["pressure_tests"]:
        if test.pressure and test.gauge_range and test.pressure > test.gauge_range * (1 + 1e-9):
            scale, pressure = Amount(test.gauge_range, PRESSURE), Amount(test.pressure, PRESSURE)
            yield (*keys, "gauge_range"), OFF_THE_SCALE(scale=scale, pressure=pressure)


def _near_misses(lists: Lists) -> Iterator[Fault]:
    """`from: r1` beside a regulator `R1` would quietly cut the network in two."""
    ends = {entry.id for name in ("tanks", "cylinders", "regulators", "meters", "appliances") for entry in lists[name]}
    by_spelling = {fold(name).replace("-", ""): name for name in sorted(ends)}
    for _, pipe, keys, *_ in lists["pipes"]:
        for key, typed in (("from", pipe.start), ("to", pipe.end)):
            if (
                typed
                and typed not in ends
                and (name := by_spelling.setdefault(fold(typed).replace("-", ""), typed)) != typed
            ):
                yield (*keys, key), NEARLY_A_NAME(typed=typed, name=name)


def _unused_layouts(description: Description) -> Iterator[Fault]:
    used = {dwelling.layout for dwelling in description.dwellings}
    for index, layout in enumerate(description.layouts):
        if layout.id not in used:
            yield ("layouts", index), NOT_REPEATED
