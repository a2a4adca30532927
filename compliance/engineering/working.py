"""The calculation step by step, for checking by hand. Every figure is in the unit that its formula takes."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.engineering.calculation import Calculation
from compliance.engineering.equations import EQUATIONS
from compliance.engineering.formulas.simultaneity import dwellings_factor
from compliance.engineering.spans import plus
from compliance.engineering.storage import Bank, ContainerResult
from compliance.language import Text
from compliance.quantities.uncertain import Number, Unknown

ATMOSPHERE = Text("Atmospheric pressure", "Presión atmosférica")
INSTALLED = Text("Installed load", "Consumo instalado")
DESIGN_FLOW = Text("Design flow", "Caudal de cálculo")
DEMAND = Text("Demand on the storage", "Demanda al almacenamiento")
BY_DIMENSIONS = Text("Vaporization, by dimensions", "Vaporización, por dimensiones")
BY_SURFACE = Text("Vaporization, by wetted surface", "Vaporización, por superficie mojada")
TANK_PRESSURE = Text("Pressure in the container", "Presión en el recipiente")
STOCK = Text("Usable gas", "Gas útil")
AUTONOMY = Text("Autonomy", "Autonomía")
SAFETY_AREA = Text("Safety area", "Área de seguridad")
DROP = Text("Pressure drop", "Pérdida de carga")
END_PRESSURE = Text("Absolute pressure at the end", "Presión absoluta al final")
VELOCITY = Text("Velocity", "Velocidad")
WALL = Text("Least wall", "Espesor mínimo")


class Term(NamedTuple):
    symbol: str
    value: Number  # SI
    unit: str = ""


class Step(NamedTuple):
    subject: str
    title: Text
    formula: str
    inputs: tuple[Term, ...]
    result: Term


def demand_steps(calculation: Calculation) -> Iterator[Step]:
    if calculation.altitude is not None:
        formula = "P = 1.013 · (1 − 0.0000225577 · H)^5.2559"
        yield Step(
            "", ATMOSPHERE, formula, (Term("H", calculation.altitude, "m"),), Term("P", calculation.atmosphere, "bar")
        )
    if not calculation.appliances:
        return
    load, heat = calculation.demand, calculation.gas.heat_per_volume
    installed = Term("ΣQ", load.installed, "m3/h")
    inputs = (Term("ΣP", calculation.installed_power, "kW"), Term("Hs", heat, "kWh/m3"))
    yield Step("", INSTALLED, "ΣQ = ΣP / Hs", inputs, installed)
    formula, terms = _simultaneity(calculation, installed)
    if load.at_floor:
        formula, terms = f"Q = max({formula.removeprefix('Q = ')}; Qmin)", (*terms, Term("Qmin", load.design, "m3/h"))
    yield Step("", DESIGN_FLOW, formula, terms, Term("Q", load.design, "m3/h"))


def _simultaneity(calculation: Calculation, installed: Term) -> tuple[str, tuple[Term, ...]]:
    load, method = calculation.demand, calculation.diversity
    if isinstance(method, float):
        return "Q = f · ΣQ", (Term("f", method), installed)
    if method == "premises":
        return "Q = 1.1 · ΣQ", (installed,)
    several = load.dwellings > 1 or (load.dwellings and load.elsewhere != 0)
    if method == "two-factor" and not several:
        return "Q = fa · ΣQ", (Term("fa", calculation.choice("appliance_factor")), installed)
    if not several:
        return "Q = 1.1 · (ΣQ + QAB) / 2", (installed, Term("QAB", load.two_largest, "m3/h"))
    parts = (Term("N", load.dwellings), Term("ΣQv", load.in_dwellings, "m3/h"), Term("Qo", load.elsewhere, "m3/h"))
    if method == "two-factor":
        between = calculation.choice("dwelling_factor") if load.dwellings > 1 else 1.0
        factors = Term("fa", calculation.choice("appliance_factor")), Term("fv", between)
        return "Q = fv · fa · (ΣQ − Qo) + Qo", (*factors, installed, parts[2])
    factor = dwellings_factor(load.dwellings, heated=method == "heated-dwellings")
    return "Q = S · ΣQv + 1.1 · Qo", (Term("S", factor), *parts)


def storage_steps(calculation: Calculation) -> Iterator[Step]:
    for name, container in calculation.containers.items():
        yield from _container_steps(name, container, calculation)
        if name == container.bank.containers[-1]:
            yield from _bank_steps(container.bank, calculation)


def _container_steps(name: str, container: ContainerResult, calculation: Calculation) -> Iterator[Step]:
    if container.temperature is not None:
        inputs: tuple[Term, ...] = (
            Term("x", calculation.gas.propane),
            Term("T", container.temperature, "°C"),
            Term("Patm", calculation.atmosphere, "Pa"),
        )
        formula = (
            "P = x · exp(21.02261 − 2065.196/(T + 259.667)) + (1 − x) · exp(20.70662 − 2216.547/(T + 241.923)) − Patm"
        )
        yield Step(name, TANK_PRESSURE, formula, inputs, Term("P", container.pressure, "Pa"))
    stock = Term("m", container.stock, "kg")
    if not (found := container.vaporization):
        yield Step(name, STOCK, "m = N · mb", _terms("N mb:kg", container.stock_inputs), stock)
        return
    rate = Term("G", found.rate, "kg/h")
    if found.method == "dimensions":
        yield Step(name, BY_DIMENSIONS, "G = D · L · K · f / 30.57", _terms("D:m L:m K f", found.inputs), rate)
    else:
        inputs = _terms("k:W/m2K n S:m2 Te:°C Tb:°C c:kJ/kg", found.inputs)
        yield Step(name, BY_SURFACE, "G = 3.6 · k · n · S · (Te − Tb) / c", inputs, rate)
    yield Step(
        name, STOCK, "m = ρ · V · (fmax − fmin)", _terms("ρ:kg/m3 V:m3 fmax fmin", container.stock_inputs), stock
    )


def _bank_steps(bank: Bank, calculation: Calculation) -> Iterator[Step]:
    name = " + ".join(bank.containers)
    inputs = (Term("Q", bank.flow, "m3/h"), Term("ρv", calculation.gas.vapour_density, "kg/m3"))
    yield Step(name, DEMAND, "G = Q · ρv", inputs, Term("G", bank.demand, "kg/h"))
    if bank.autonomy is not None:
        inputs = (Term("Σm", bank.stock, "kg"), Term("Gd", bank.daily_use, "kg/d"))
        yield Step(name, AUTONOMY, "t = Σm / Gd", inputs, Term("t", bank.autonomy, "d"))
    if bank.safety_area is not None:
        formula = "A = (ΣD + (N − 1) · s + 2 · d) · (L + 2 · d)"
        terms = _terms("ΣD:m N L:m s:m d:m", bank.area_inputs)
        yield Step(name, SAFETY_AREA, formula, terms, Term("A", bank.safety_area, "m2"))


def pipe_steps(calculation: Calculation, name: str) -> Iterator[Step]:
    """Nothing, where the pipe's pressure is not known and so neither is its formula."""
    pipe = calculation.pipes[name]
    if isinstance(method := pipe.method, Unknown):
        return
    equation = EQUATIONS[method.name, method.tier]
    start, end = (plus(pressure, calculation.atmosphere) for pressure in (pipe.start_pressure, pipe.end_pressure))
    inputs: tuple[Term, ...] = (
        Term(equation.gas, method.gas_figure),
        Term("L", pipe.equivalent_length, equation.length),
        Term("Q", pipe.flow, equation.flow),
        Term("D", pipe.bore, equation.bore),
    )
    if method.name == "pole":
        inputs += (Term("C", calculation.choice("pole_coefficient")),)
    if method.tier == "low":
        yield Step(name, DROP, equation.text, inputs, Term("ΔP", pipe.pressure_drop, equation.pressure))
    else:
        inputs += (Term("P₁", start, equation.pressure),)
        yield Step(name, END_PRESSURE, equation.text, inputs, Term("P₂", end, equation.pressure))
    formula = "V = 378 · Q · (1 − P₂/500) / (P₂ · D²)" if method.name == "renouard-une" else "V = 354 · Q / (P₂ · D²)"
    inputs = _terms("Q:m3/h P₂:bar D:mm", (pipe.flow, end, pipe.bore))
    yield Step(name, VELOCITY, formula, inputs, Term("V", pipe.velocity, "m/s"))


def wall_step(calculation: Calculation, name: str) -> Step:
    inputs = _terms("p:MPa D:mm σ:MPa F C", calculation.wall_inputs(name))
    return Step(name, WALL, "e = p · D / (2 · σ · F · C)", inputs, Term("e", calculation.least_wall(name), "mm"))


def _terms(symbols: str, values: tuple[Number, ...]) -> tuple[Term, ...]:
    """Each symbol is followed by its unit, if it has one: `D:m K`."""
    named = (symbol.partition(":") for symbol in symbols.split())
    return tuple(Term(symbol, value, unit) for (symbol, _, unit), value in zip(named, values, strict=True))
