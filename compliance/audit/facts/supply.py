"""Facts that the engineering calculation gives."""

import math
from collections.abc import Callable
from operator import attrgetter
from typing import Any

from compliance.audit.facts.world import DerivedFacts
from compliance.documents.forms import Choice
from compliance.documents.records import Record
from compliance.engineering.calculation import Calculation
from compliance.engineering.pressures import PipeResult
from compliance.engineering.spans import larger, times
from compliance.installation.appliances import Appliance
from compliance.installation.design import PIPE_METHODS, Gas
from compliance.installation.facts import need, read
from compliance.installation.forms import Either
from compliance.installation.model import Description
from compliance.installation.piping import STRETCHES, Meter, Pipe, Regulator
from compliance.installation.storage import Cylinders, Tank
from compliance.quantities import measures as m
from compliance.quantities.uncertain import JUDGEMENT, Number, Range, Truth, Unknown, needs_of, one_of
from compliance.rules.types import TRUTH, Type, number, word
from compliance.rules.values import Thing

FACTS = DerivedFacts()

TIERS = Choice({"low": "baja presión", "medium": "media presión"})
_NO_BUDGET = Range(0.0, math.inf, (JUDGEMENT,))

Row = tuple[str, str, m.Measure, str, str]  # the fact, its attribute in the result, its measure and its names


def _declare(record: type[Record], results: str, rows: list[Row], shown: bool = True) -> None:
    for name, attribute, measure, en, es in rows:
        FACTS.fact(record, name, number(measure), en, es, shown=shown)(_reader(results, attribute))


def _reader(results: str, attribute: str) -> Callable[[Thing], Any]:
    value_of = attrgetter(attribute)

    def read_result(thing: Thing) -> Any:
        calculation = thing.world.calculation
        value = value_of(getattr(calculation, results)[thing.id] if results else calculation)
        return math.inf if value is None else value  # the autonomy where nothing burns

    return read_result


_declare(
    Description,
    "",
    [
        ("installed_power", "installed_power", m.POWER, "installed load", "potencia instalada"),
        ("design_flow", "demand.design", m.FLOW, "design flow", "caudal de cálculo"),
    ],
)
_declare(
    Pipe,
    "pipes",
    [
        ("flow", "flow", m.FLOW, "design flow", "caudal de cálculo"),
        ("equivalent_length", "equivalent_length", m.LENGTH, "equivalent length", "longitud equivalente"),
        ("start_pressure", "start_pressure", m.PRESSURE, "pressure at the start", "presión al inicio"),
        ("end_pressure", "end_pressure", m.PRESSURE, "pressure at the end", "presión al final"),
        ("pressure_drop", "pressure_drop", m.PRESSURE, "pressure drop", "pérdida de carga"),
        ("drop_share", "drop_share", m.FRACTION, "drop since the regulator", "pérdida desde el regulador"),
        ("velocity", "velocity", m.VELOCITY, "velocity", "velocidad"),
    ],
)
_declare(
    Pipe,
    "pipes",
    [
        ("tier_pressure", "tier_pressure", m.PRESSURE, "pressure at which the tier starts", "presión de partida"),
        ("tier_drop", "tier_drop", m.PRESSURE, "drop since the regulator", "pérdida desde el regulador"),
        ("stretch_drop", "stretch_drop", m.PRESSURE, "drop along the stretch", "pérdida en esa clase de tramo"),
    ],
    shown=False,
)
for _container in (Tank, Cylinders):
    _declare(
        _container,
        "containers",
        [
            ("pressure", "pressure", m.PRESSURE, "pressure on the coldest day", "presión en el día más frío"),
            ("demand", "bank.demand", m.MASS_FLOW, "demand on the line", "demanda de la línea"),
            ("daily_use", "bank.daily_use", m.DAILY_USE, "daily use", "consumo diario"),
            ("autonomy", "bank.autonomy", m.DAYS, "autonomy", "autonomía"),
        ],
    )
_declare(
    Tank,
    "containers",
    [
        ("vaporization", "vaporization.rate", m.MASS_FLOW, "natural vaporization", "vaporización natural"),
        ("line_capacity", "bank.capacity", m.MASS_FLOW, "vaporization for the line", "vaporización de la línea"),
        ("safety_area", "bank.safety_area", m.AREA, "safety area", "área de seguridad"),
        ("service_area", "bank.service_area", m.AREA, "area for maintenance", "área de circulación"),
    ],
)
for _device, _results in ((Regulator, "regulators"), (Meter, "meters")):
    _declare(
        _device,
        _results,
        [
            ("flow", "load.design", m.FLOW, "design flow", "caudal de cálculo"),
            ("installed_flow", "load.installed", m.FLOW, "flow with every appliance on", "caudal total instalado"),
            ("inlet_pressure", "inlet_pressure", m.PRESSURE, "pressure at the inlet", "presión de entrada"),
        ],
    )
_declare(
    Appliance,
    "appliances",
    [
        ("flow", "flow", m.FLOW, "flow of gas", "caudal de gas"),
        ("inlet_pressure", "pressure", m.PRESSURE, "pressure at the appliance", "presión en el aparato"),
    ],
)
_STATIC: Row = ("static_pressure", "operating_pressure", m.PRESSURE, "pressure with no flow", "presión sin consumo")
_declare(Appliance, "appliances", [_STATIC], shown=False)
_declare(
    Meter,
    "meters",
    [_STATIC, ("least_flow", "load.smallest", m.FLOW, "flow of the smallest appliance", "caudal del aparato menor")],
    shown=False,
)
_declare(
    Regulator,
    "regulators",
    [
        ("capacity", "capacity", m.FLOW, "regulator's capacity", "capacidad del regulador"),
        ("required_inlet", "required_inlet", m.PRESSURE, "inlet pressure needed", "presión de entrada necesaria"),
    ],
    shown=False,
)


def _pipe_fact(name: str, type: Type, en: str, es: str, shown: bool = False) -> Callable[[Any], Any]:
    return FACTS.fact(Pipe, name, type, en, es, shown=shown)


_pipe_fact("carries_load", TRUTH, "the pipe can carry its load", "el tramo admite su caudal")(
    _reader("pipes", "carries_load")
)
_pipe_fact("formula_holds", TRUTH, "the formula is within its range", "la fórmula está en su rango de validez", True)(
    _reader("pipes", "in_range")
)


def _calculation(thing: Thing) -> Calculation:
    calculation: Calculation = thing.world.calculation
    return calculation


@FACTS.fact(Gas, "liquid_density", number(m.DENSITY), "density of the liquid", "densidad del líquido")
def _liquid_density(gas: Thing) -> Number:
    """As stated, or that which is usual for the gas."""
    return _calculation(gas).gas.liquid_density


def _result(pipe: Thing) -> PipeResult:
    return _calculation(pipe).pipes[pipe.entry.id]


@_pipe_fact("method", word(PIPE_METHODS), "formula for the pressure drop", "fórmula de pérdida de carga")
def _method(pipe: Thing) -> str | Unknown:
    method = _result(pipe).method
    return method if isinstance(method, Unknown) else method.name


@_pipe_fact("tier", word(TIERS), "pressure tier of the formula", "rango de presión de la fórmula")
def _tier(pipe: Thing) -> str | Unknown:
    method = _result(pipe).method
    return method if isinstance(method, Unknown) else method.tier


@_pipe_fact("least_wall", number(m.BORE), "wall that the pressure needs", "espesor que exige la presión")
def _least_wall(pipe: Thing) -> Number:
    return _calculation(pipe).least_wall(pipe.entry.id)


@_pipe_fact("open_end", TRUTH, "the pipe ends in nothing", "el tramo acaba en una toma en espera")
def _open_end(pipe: Thing) -> Truth:
    network, end = _calculation(pipe).network, pipe.entry.record.end
    if end is None:
        return Unknown((need(pipe.entry, "to"),))
    nodes = (network.leaving, network.regulators, network.meters, network.appliances, network.containers)
    return not any(end in named for named in nodes)


def _budgets(pipe: Thing, kinds: Choice, kind: str | Unknown) -> list[Number | None]:
    """What `design.max_drop` allows, in Pa, for each kind that the pipe may be of."""
    budgets, start = _calculation(pipe).design.max_drop, _result(pipe).tier_pressure
    stated: list[Either | None] = [
        getattr(budgets, key, None) for key in (kinds.words if isinstance(kind, Unknown) else [kind])
    ]
    return [each and (each.value if each.measure is m.PRESSURE else times(each.value, start)) for each in stated]


def _declare_budget(name: str, kinds: Choice, kind_of: Callable[[Thing], str | Unknown], en: str, es: str) -> None:
    @_pipe_fact(f"has_{name}", TRUTH, f"the design states the {en}", f"el proyecto fija la {es}")
    def _stated(pipe: Thing) -> Any:
        kind = kind_of(pipe)
        return one_of([each is not None for each in _budgets(pipe, kinds, kind)], needs_of(kind))

    @_pipe_fact(name, number(m.PRESSURE), en, es)
    def _budget(pipe: Thing) -> Any:
        kind = kind_of(pipe)
        return one_of(
            [each for each in _budgets(pipe, kinds, kind) if each is not None] or [_NO_BUDGET], needs_of(kind)
        )


_declare_budget("tier_budget", TIERS, _tier, "drop allowed since the regulator", "pérdida admisible acumulada")
_declare_budget(
    "stretch_budget",
    STRETCHES,
    lambda pipe: read(pipe.entry, "stretch"),
    "drop allowed along the stretch",
    "pérdida admisible en el tramo",
)


@FACTS.fact(Appliance, "heat_input", number(m.POWER), "heat input, however stated", "consumo calorífico calculado")
def _heat_input(appliance: Thing) -> Number:
    """Of one such appliance."""
    calculation, record = _calculation(appliance), appliance.entry.record
    if record.power is not None and (record.flow, record.consumption, record.useful_power) == (None, None, None):
        return float(record.power)
    return times(calculation.appliances[appliance.entry.id].flow, calculation.gas.heat_per_volume)


@FACTS.fact(Tank, "largest_on_line", number(m.VOLUME), "largest tank on the line", "mayor depósito de la línea")
def _largest_on_line(tank: Thing) -> Number:
    """Of the others; nothing where it is alone."""
    calculation = _calculation(tank)
    largest: Number = 0.0
    for name in calculation.containers[tank.entry.id].bank.containers:
        if name != tank.id and isinstance((other := calculation.network.containers[name]).record, Tank):
            largest = larger(largest, read(other, "volume"))
    return largest
