"""The results, element by element, in the report's units."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.engineering.calculation import Calculation
from compliance.engineering.spans import times
from compliance.installation.design import PIPE_METHODS
from compliance.language import Locale, Text
from compliance.quantities import measures as m
from compliance.quantities.amounts import Amount, symbol
from compliance.quantities.uncertain import Number, Unknown, bounds
from compliance.report.calculations.blocks import Table

PIPE_NOTE = Text(
    "Pressures are gauge, at the design flow. The last drop is cumulative from the regulator upstream. Marked rows "
    "are the worst path. A question mark is a value that the file does not give enough to compute.",
    "Presiones relativas, al caudal de cálculo. La última pérdida es la acumulada desde el regulador anterior. Las "
    "filas marcadas son el recorrido más desfavorable. Una interrogación es un valor para el que faltan datos.",
)
ALIKE = Text(
    "A row that names several dwellings holds for each.", "Una fila que nombra varias viviendas vale para cada una."
)
CUT = Text("The first {shown} of {count} rows are shown.", "Se muestran las primeras {shown} de {count} filas.")
OVERLOADED = Text("cannot carry its load", "no admite su caudal")
OUT_OF_RANGE = Text("out of range", "fuera de rango")
DEFAULT = Text("default", "por defecto")
FLOW = Text("Flow", "Caudal")
INLET = Text("Inlet", "Entrada")
CAPACITY = Text("Capacity", "Capacidad")
INSTALLED = Text("Installed load", "Consumo instalado")

_BY_VOLUME = Text("gross heating value, by volume", "poder calorífico superior, por volumen")
_BY_MASS = Text("gross heating value, by mass", "poder calorífico superior, por masa")
_MOST_ROWS = 2000


class _Row(NamedTuple):
    name: str
    dwelling: str | None
    words: tuple[str, ...]
    values: tuple[Number, ...]


def basis(calculation: Calculation, locale: Locale) -> Table:
    gas = calculation.gas
    given = [
        (Text("atmospheric pressure", "presión atmosférica"), calculation.atmosphere, m.ABSOLUTE_PRESSURE),
        (Text("relative density", "densidad relativa"), gas.relative_density, m.NUMBER),
        (_BY_VOLUME, gas.heat_per_volume, m.ENERGY_PER_VOLUME),
        (_BY_MASS, gas.heat_per_mass, m.ENERGY_PER_MASS),
    ]
    rows = [(name.say(locale), Amount(value, measure).say(locale), "") for name, value, measure in given]
    rows += [
        (locale.say(name), locale.say(value), f"{DEFAULT.say(locale)} ({path})")
        for path, name, value in calculation.defaults
    ]
    header = Text("Quantity|Value|Origin", "Magnitud|Valor|Origen").say(locale).split("|")
    return Table(Text("Basis and defaults", "Bases de cálculo").say(locale), tuple(header), tuple(rows), 3)


def pipe_table(calculation: Calculation, worst_path: tuple[str, ...], locale: Locale) -> Table:
    rows = []
    for name, pipe in calculation.pipes.items():
        entry = calculation.network.by_id[name].entry
        method = "?" if isinstance(pipe.method, Unknown) else PIPE_METHODS.label(pipe.method.name).es
        if pipe.carries_load is False or pipe.in_range is False:
            method += f": {(OVERLOADED if pipe.carries_load is False else OUT_OF_RANGE).say(locale)}"
        pressures = (pipe.start_pressure, pipe.end_pressure, pipe.pressure_drop, pipe.drop_share)
        values = (pipe.flow, pipe.bore, pipe.equivalent_length, *pressures, pipe.velocity)
        rows.append(_Row(name, entry.dwelling, (entry.record.size.name if entry.record.size else "", method), values))
    columns = [("Q", m.FLOW), ("D", m.BORE), ("L", m.LENGTH), ("P₁", m.PRESSURE), ("P₂", m.PRESSURE)]
    columns += [("ΔP", m.PRESSURE), ("ΣΔP", m.FRACTION), ("V", m.VELOCITY)]
    words = Text("Pipe|Size|Formula", "Tramo|Calibre|Fórmula")
    table = _table(Text("Pipes", "Tuberías"), words, columns, rows, locale, frozenset(worst_path))
    return table._replace(note=f"{PIPE_NOTE.say(locale)} {table.note}".rstrip())


def element_tables(calculation: Calculation, locale: Locale) -> Iterator[Table]:
    network, heat = calculation.network, calculation.gas.heat_per_volume
    if rows := [
        _Row(
            name,
            network.regulators[name].dwelling,
            (),
            (times(each.load.installed, heat), times(each.capacity, heat), each.inlet_pressure, each.required_inlet),
        )
        for name, each in calculation.regulators.items()
    ]:
        needed = Text("Inlet needed", "Entrada necesaria")
        columns = [(INSTALLED, m.POWER), (CAPACITY, m.POWER), (INLET, m.PRESSURE), (needed, m.PRESSURE)]
        yield _table(Text("Regulators", "Reguladores"), Text("Regulator", "Regulador"), columns, rows, locale)
    if rows := [
        _Row(
            name,
            network.meters[name].dwelling,
            (),
            (each.load.smallest, each.load.installed, each.capacity, each.inlet_pressure),
        )
        for name, each in calculation.meters.items()
    ]:
        least = Text("Least load", "Consumo mínimo")
        columns = [(least, m.FLOW), (INSTALLED, m.FLOW), (CAPACITY, m.FLOW), (INLET, m.PRESSURE)]
        yield _table(Text("Meters", "Contadores"), Text("Meter", "Contador"), columns, rows, locale)
    if rows := [
        _Row(
            name,
            network.appliances[name].dwelling,
            (),
            (float(network.appliances[name].record.count), times(each.flow, heat), each.flow, each.pressure),
        )
        for name, each in calculation.appliances.items()
    ]:
        columns = [
            (Text("Number", "Cantidad"), m.NUMBER),
            (Text("Input", "Potencia"), m.POWER),
            (FLOW, m.FLOW),
            (INLET, m.PRESSURE),
        ]
        yield _table(Text("Appliances", "Aparatos"), Text("Appliance", "Aparato"), columns, rows, locale)


def _table(
    title: Text,
    words: Text,
    columns: Sequence[tuple[object, m.Measure]],
    rows: list[_Row],
    locale: Locale,
    marked: frozenset[str] = frozenset(),
) -> Table:
    """A column keeps one unit: its smallest, so that both tiers can be read in it."""
    units = [measure.unit_for(1e-30, locale.units) for _, measure in columns]
    header = words.say(locale).split("|")
    texts = len(header)
    for (name, _), unit in zip(columns, units, strict=True):
        header.append(f"{locale.say(name)} ({symbol(unit.symbol, locale)})".removesuffix(" ()"))

    alike: dict[object, tuple[tuple[str, ...], list[_Row]]] = {}
    for row in sorted(rows, key=lambda row: row.dwelling is not None)[:_MOST_ROWS]:
        amounts = (Amount(value, measure, scale=1e-30) for value, (_, measure) in zip(row.values, columns, strict=True))
        cells = (*row.words, *(_cell(amount, locale) for amount in amounts))
        in_layout = row.dwelling and row.name not in marked
        key = (row.name.removeprefix(f"{row.dwelling}."), cells) if in_layout else row.name
        alike.setdefault(key, (cells, []))[1].append(row)
    groups = list(alike.values())
    notes = [ALIKE.say(locale)] * any(len(group) > 1 for _, group in groups)
    if len(rows) > _MOST_ROWS:
        notes.append(CUT(shown=_MOST_ROWS, count=len(rows)).say(locale))
    lines = tuple((_names(group), *cells) for cells, group in groups)
    on_path = frozenset(index for index, (_, group) in enumerate(groups) if group[0].name in marked)
    return Table(title.say(locale), tuple(header), lines, texts, " ".join(notes), on_path)


def _names(group: list[_Row]) -> str:
    first = group[0]
    if len(group) == 1:
        return first.name
    dwellings = [str(row.dwelling) for row in group]
    listed = ", ".join(dwellings) if len(group) <= 4 else f"{dwellings[0]} … {dwellings[-1]}, ×{len(group)}"
    return f"{first.name.removeprefix(f'{first.dwelling}.')} ({listed})"


def _cell(amount: Amount, locale: Locale) -> str:
    low, high = bounds(amount.value)
    if not math.isfinite(high):
        return f"≥ {amount.figure(low, locale)}" if 0 < low < math.inf else "?"
    return "–".join(dict.fromkeys(amount.figure(bound, locale) for bound in (low, high)))
