"""The section, from the basis down to each element."""

import math
import re
from collections.abc import Iterable, Iterator

from compliance.engineering import working
from compliance.engineering.calculation import Calculation
from compliance.engineering.working import Step, Term
from compliance.language import Locale, Text
from compliance.quantities.amounts import FROM_TO, UNKNOWN, Amount, figure, symbol
from compliance.quantities.measures import FRACTION, PRESSURE
from compliance.quantities.uncertain import Unknown, bounds
from compliance.quantities.units import UNITS
from compliance.report.calculations import diagram, profile, tables
from compliance.report.calculations.blocks import Block, Figure, Section, Table

TITLE = Text("Calculations", "Cálculos")
WORST = Text(
    "The greatest drop is at the end of pipe {pipe}: {drop}, which is {share} of the {start} at which its tier starts.",
    "La mayor pérdida de carga se da al final del tramo {pipe}: {drop}, el {share} de los {start} de partida.",
)
STEPS = Text("Result|Formula|Inputs|Value", "Resultado|Fórmula|Datos|Valor")
DEMAND = Text("Demand", "Demanda")
DEMAND_KEY = Text(
    "ΣP: heat input of all appliances. Hs: gross heating value. Flows are at standard conditions.",
    "ΣP: consumo calorífico de todos los aparatos. Hs: poder calorífico superior. Caudales en condiciones estándar.",
)
SIMULTANEITY_KEY = Text(
    "fa, fv, S: simultaneity within a dwelling and between the N dwellings. QAB: the two largest appliances. "
    "ΣQv: design flows of the dwellings. Qo: load outside them.",
    "fa, fv, S: simultaneidad en una vivienda y entre las N viviendas. QAB: los dos aparatos mayores. "
    "ΣQv: caudales de cálculo de las viviendas. Qo: consumo ajeno a ellas.",
)
STORAGE = Text("Storage", "Almacenamiento")
STORAGE_KEY = Text(
    "x: share of propane. K, f: factors for level and temperature. n: wetted share of the surface S. Te, Tb: outside "
    "and boiling temperatures. c: latent heat. Gd: daily use. s, d: gap between tanks and clear ground round them.",
    "x: proporción de propano. K, f: factores de nivel y de temperatura. n: fracción mojada de la superficie S. "
    "Te, Tb: temperaturas exterior y de vaporización. c: calor latente. Gd: consumo diario. "
    "s, d: separación y franja libre.",
)
PATH = Text("The worst path, pipe by pipe", "El recorrido más desfavorable, tramo a tramo")
PATH_KEY = Text(
    "P₁, P₂: absolute pressures. d: relative density. L: equivalent length. D: bore, or outside diameter for the wall. "
    "Any other pipe is checked in the same way from the table of pipes.",
    "P₁, P₂: presiones absolutas. d: densidad relativa. L: longitud equivalente. D: diámetro interior, o exterior para "
    "el espesor. Los demás tramos se comprueban igual con la tabla de tuberías.",
)

_WORKED_PIPES = 6  # at each end of the worst path
_DIGITS = 5  # enough to check a small drop as the difference of two absolute pressures
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def calculation_section(calculation: Calculation, locale: Locale) -> Section | None:
    """None where the file has neither loads nor a network, and so nothing to calculate."""
    drawn = any(link.entry.record.start or link.entry.record.end for link in calculation.network.links)
    if not (calculation.appliances or drawn):
        return None
    path = calculation.worst_path() if drawn else ()
    blocks = [block for block in _blocks(calculation, path, locale) if isinstance(block, Figure) or block.rows]
    return Section(TITLE.say(locale), _summary(calculation, path, locale), tuple(blocks))


def _blocks(calculation: Calculation, path: tuple[str, ...], locale: Locale) -> Iterator[Block]:
    yield tables.basis(calculation, locale)
    keys = [DEMAND_KEY] + [SIMULTANEITY_KEY] * isinstance(calculation.diversity, str)
    yield _worked(DEMAND, working.demand_steps(calculation), keys, locale)
    yield _worked(STORAGE, working.storage_steps(calculation), [STORAGE_KEY], locale)
    if path:
        yield Figure(diagram.TITLE.say(locale), diagram.network_diagram(calculation.network, path, locale))
        if plot := profile.pressure_profile(calculation, path, locale):
            yield Figure(profile.TITLE.say(locale), plot)
        shown = dict.fromkeys((*path[:_WORKED_PIPES], *path[-_WORKED_PIPES:]))
        steps = [step for name in shown for step in working.pipe_steps(calculation, name)]
        yield _worked(PATH, [*steps, working.wall_step(calculation, path[0])], [PATH_KEY], locale)
    yield tables.pipe_table(calculation, path, locale)
    yield from tables.element_tables(calculation, locale)


def _summary(calculation: Calculation, path: tuple[str, ...], locale: Locale) -> str:
    """Only where every drop is known: otherwise the greatest may lie elsewhere."""
    if not path or any(isinstance(pipe.tier_drop, Unknown) for pipe in calculation.pipes.values()):
        return ""
    name = max(path, key=lambda name: bounds(calculation.pipes[name].drop_share)[0])
    pipe = calculation.pipes[name]
    drop, start = Amount(pipe.tier_drop, PRESSURE), Amount(pipe.tier_pressure, PRESSURE)
    return WORST(pipe=name, drop=drop, share=Amount(pipe.drop_share, FRACTION), start=start).say(locale)


def _worked(title: Text, steps: Iterable[Step], keys: list[Text], locale: Locale) -> Table:
    rows = tuple(
        (
            f"{step.subject}: {step.title.say(locale)}".removeprefix(": "),
            locale.decimal(re.sub(r"\^(\d)(?![.\d])", lambda power: power[1].translate(_RAISED), step.formula)),
            "; ".join(_said(term, locale) for term in step.inputs),
            _said(step.result, locale),
        )
        for step in steps
    )
    note = " ".join(key.say(locale) for key in keys)
    return Table(title.say(locale), tuple(STEPS.say(locale).split("|")), rows, 3, note)


def _said(term: Term, locale: Locale) -> str:
    """With no-break spaces, so that a figure stays with its symbol and its unit."""
    if not all(map(math.isfinite, bounds(term.value))):
        return f"{term.symbol}: {UNKNOWN.say(locale)}"
    low, high = (locale.decimal(figure(UNITS[term.unit].from_si(bound), _DIGITS)) for bound in bounds(term.value))
    value = low if low == high else FROM_TO(low=low, high=high).say(locale)
    return f"{term.symbol} = {value} {symbol(term.unit, locale)}".rstrip().replace(" ", "\N{NO-BREAK SPACE}")
