"""The same network under another method, pressure, altitude or place for the second stage: one change at a time."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.documents.records import fields_of
from compliance.engineering.calculation import Calculation
from compliance.engineering.methods import Method
from compliance.installation.design import LOW_METHODS, MEDIUM_METHODS, PIPE_METHODS, PipeMethods
from compliance.installation.entries import Entry
from compliance.installation.fields import form_of
from compliance.installation.forms import Quantity
from compliance.installation.loading import Installation
from compliance.installation.model import Description
from compliance.installation.piping import Pipe, Regulator
from compliance.language import Sayable, Text, UnitSystem
from compliance.problems import InputError, Misread, Problem
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import ELEVATION, PRESSURE
from compliance.quantities.units import BAR
from compliance.sizing.trials import with_facts, with_fields, with_lists

FACTORS = {
    "file": Text("Starting point", "Punto de partida"),
    "method": Text("Method", "Método"),
    "pressure": Text("First-stage pressure", "Presión de la primera etapa"),
    "altitude": Text("Altitude", "Altitud"),
    "second-stage": Text("Second regulator", "Segundo regulador"),
}
AS_WRITTEN = Text("as in the file", "como en el archivo")
BESIDE_THE_FIRST = Text("beside the first", "junto al primero")
AT_THE_APPLIANCES = Text("at each appliance", "en cada aparato")

# The cases of the Peru paper.
PRESSURES = (0.5 * BAR, 1.0 * BAR, 1.5 * BAR)
ALTITUDES = (154.0, 2335.0, 3399.0)


class Variant(NamedTuple):
    factor: str
    name: Sayable
    installation: Installation


def read_cases(factor: str, typed: Sequence[str], units: UnitSystem) -> list[float]:
    """The pressures or altitudes of the command line."""
    altitude = form_of(fields_of(Description)["altitude"])
    form = Quantity(PRESSURE, "100 bar", zero=False) if factor == "pressure" else altitude
    assert isinstance(form, Quantity)
    try:
        return [form.read(each, units) for each in typed]
    except Misread as error:
        raise InputError(Problem(error.cause, field=f"--{factor}")) from None


def variants(
    installation: Installation, calculation: Calculation, pressures: Sequence[float], altitudes: Sequence[float]
) -> Iterator[Variant]:
    """A factor that the network lacks, such as a first stage, is left out."""
    yield Variant("file", AS_WRITTEN, installation)
    yield from _methods(installation, calculation)
    staged = {stage: _staged(installation, stage) for stage in ("first", "second")}
    for pressure in sorted(set(pressures or PRESSURES)) if staged["first"] else ():
        changed = _set(installation, calculation, staged["first"], pressure)
        yield Variant("pressure", Amount(pressure, PRESSURE), changed)
    for altitude in sorted(set(altitudes or ALTITUDES)):
        changed = with_facts(installation, altitude=altitude, atmospheric_pressure=None)
        yield Variant("altitude", Amount(altitude, ELEVATION), changed)
    outlets = [each.record.outlet for each in staged["second"]]
    if staged["first"] and outlets and all(outlets):
        bare = _without(installation, calculation, staged["second"])
        # One low-pressure network cannot serve appliances of different pressures.
        if len(set(outlets)) == 1:
            low = _set(bare, calculation, staged["first"], outlets[0], like=staged["second"][0])
            yield Variant("second-stage", BESIDE_THE_FIRST, low)
        yield Variant("second-stage", AT_THE_APPLIANCES, _at_appliances(bare, calculation, staged["second"]))


def _methods(installation: Installation, calculation: Calculation) -> Iterator[Variant]:
    """A tier for which a method has no formula keeps the file's."""
    in_use = {pipe.method.tier for pipe in calculation.pipes.values() if isinstance(pipe.method, Method)}
    stated = calculation.design.pipe_method or PipeMethods.model_construct()
    for name in PIPE_METHODS.words:
        served = [tier for tier, known in (("medium", MEDIUM_METHODS), ("low", LOW_METHODS)) if name in known.words]
        if in_use.intersection(served):
            methods = stated.model_copy(update=dict.fromkeys(served, name))
            design = calculation.design.model_copy(update={"pipe_method": methods})
            title = PIPE_METHODS.label(name).es  # a proper name, the same in English
            yield Variant("method", Text(title, title), with_facts(installation, design=design))


def _staged(installation: Installation, stage: str) -> list[Entry]:
    return [each for each in installation.lists["regulators"] if each.record.stage == stage]


def _set(
    installation: Installation, calculation: Calculation, chosen: list[Entry], outlet: float, like: Entry | None = None
) -> Installation:
    """With `like`, they are other regulators altogether, of which only the setting and droop are known."""
    names = {each.id for each in chosen}

    def changed(regulator: Entry) -> Entry:
        if like:
            regulator = regulator._replace(record=Regulator.model_construct(stage="integral", droop=like.record.droop))
        return with_fields(regulator, outlet=outlet)

    regulators = [changed(each) if each.id in names else each for each in installation.lists["regulators"]]
    return with_lists(installation, regulators=regulators, pipes=_unstated(installation, calculation, names))


def _without(installation: Installation, calculation: Calculation, removed: list[Entry]) -> Installation:
    """Where each stood becomes a junction."""
    names = {each.id for each in removed}
    regulators = [each for each in installation.lists["regulators"] if each.id not in names]
    return with_lists(installation, regulators=regulators, pipes=_unstated(installation, calculation, names))


def _unstated(installation: Installation, calculation: Calculation, changed: set[str]) -> list[Entry]:
    """A pressure that a pipe states no longer holds once its regulator is changed."""
    regulator_of = calculation.network.upstream_regulator
    return [
        with_fields(pipe, pressure=None) if (regulator := regulator_of(pipe.id)) and regulator.id in changed else pipe
        for pipe in installation.lists["pipes"]
    ]


def _at_appliances(bare: Installation, calculation: Calculation, removed: list[Entry]) -> Installation:
    """Each gets a regulator like the one that fed it, joined to it by a pipe that loses nothing."""
    network, names = calculation.network, {each.id for each in removed}
    pipes, regulators = [], list(bare.lists["regulators"])
    for pipe in bare.lists["pipes"]:
        regulator, appliance = network.upstream_regulator(pipe.id), pipe.record.end
        if regulator and regulator.id in names and appliance in network.appliances:
            name = f"{regulator.id} → {appliance}"
            regulators.append(regulator._replace(id=name))
            joint = Pipe.model_construct().model_copy(
                update={"start": name, "end": appliance, "equivalent_length": 0.0, "inner_diameter": 1.0}
            )
            pipes += [
                with_fields(pipe, end=name),
                Entry(f"{name} ·", joint, (*pipe.keys, "to"), pipe.path, pipe.dwelling),
            ]
        else:
            pipes.append(pipe)
    return with_lists(bare, pipes=pipes, regulators=regulators)
