"""A file's sized copy: its tanks, then its pipes, then a fresh audit of the text that is to be written."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from compliance.api import audit_installation, norms_for
from compliance.audit.result import Result
from compliance.audit.vocabulary import library
from compliance.installation.loading import Installation, parse_installation
from compliance.language import Sayable, Text
from compliance.problems import InputError, Position, Problem
from compliance.quantities.uncertain import Need
from compliance.rules.library import Norm
from compliance.sizing.catalogue import Model
from compliance.sizing.copying import is_model, with_option, with_pipe_sizes
from compliance.sizing.pipes import SizedPipes, size_pipes
from compliance.sizing.tanks import MOST_TANKS, Option, tank_options
from compliance.sizing.trials import PACK, design_norm, judges_of, try_out

NOTHING_TO_SIZE = Text(
    "There is nothing to size. List the appliances, and the pipes or tanks that feed them.",
    "No hay nada que dimensionar. Indique los aparatos, y las tuberías o los depósitos que los alimentan.",
)
NO_TANK_PRICES = Text(
    "No tank that would serve has a price. Add a price column to the catalogue, or give --prices.",
    "Ningún depósito que sirva tiene precio. Añada una columna de precio al catálogo, o indique --prices.",
)
KEPT = Text(
    "The tanks in the file suffice, and are kept. Use --rank to take the first of these in their place.",
    "Los depósitos del archivo bastan, y se conservan. Use --rank para tomar en su lugar la primera opción.",
)
ALREADY_BEST = Text("The file already has the first option.", "El archivo ya tiene la primera opción.")
CHOSEN = Text(
    "The copy has {count} × {model}. What was known of the old vessels is left out: orifices, relief valves, tests "
    "and tape measurements. Place each tank, and audit the copy.",
    "La copia lleva {count} × {model}. Se omite lo que se sabía de los recipientes anteriores: orificios, válvulas "
    "de seguridad, pruebas y medidas con cinta. Sitúe cada depósito, y audite la copia.",
)
NONE_SERVES = Text(
    "No model suffices, even with {most} tanks, so the tanks are left as they were. Add a vaporizer, raise "
    "design.min_fill, or give a catalogue of larger tanks.",
    "Ningún modelo basta, ni con {most} depósitos, así que se dejan como estaban. Añada un vaporizador, suba "
    "design.min_fill, o indique un catálogo de depósitos mayores.",
)
CANNOT_JUDGE = Text(
    "The file or the catalogue says too little to judge any model, so the tanks are left as they were.",
    "Faltan datos en el archivo o en el catálogo para evaluar los modelos; los depósitos se dejan como estaban.",
)
SEVERAL_LINES = Text(
    "The containers feed separate lines, so they are left as they were. Size each line in a file of its own.",
    "Los recipientes alimentan líneas distintas, y se dejan como estaban. Dimensione cada línea en su propio archivo.",
)


class SizedTanks(NamedTuple):
    note: Sayable
    options: Sequence[Option] = ()
    chosen: Option | None = None
    needs: Sequence[Need] = ()


class Sized(NamedTuple):
    text: str
    pipes: SizedPipes
    tanks: SizedTanks | None  # None where the gas comes from a main or from cylinders
    before: Result
    after: Result


def size(
    installation: Installation, text: str, models: Sequence[Model], rank: str | None, rulesets: Sequence[Path] = ()
) -> Sized:
    """Tanks that suffice are kept unless a `rank` is given."""
    name, norm = installation.document.name, design_norm(rulesets)
    norms = [PACK, *(installation.description.norms or ())]
    norms_for(installation, () if norms[1:] else norms, library(tuple(rulesets)))  # a misspelt norm, with its line
    before = audit_installation(installation, norms, rulesets=rulesets, remedies=False)
    tanks = _size_tanks(before, models, rank, norm)
    if not installation.lists["appliances"] or not (tanks or installation.lists["pipes"]):
        raise InputError(Problem(NOTHING_TO_SIZE, Position(name)))
    if tanks and tanks.chosen:
        text = with_option(text, installation, tanks.chosen)
        installation = parse_installation(text, name)
    pipes = size_pipes(installation, norm)
    text = with_pipe_sizes(text, installation, pipes.sizes)
    after = audit_installation(parse_installation(text, name), norms, rulesets=rulesets, remedies=False)
    return Sized(text, pipes, tanks, before, after)


def _size_tanks(audited: Result, models: Sequence[Model], rank: str | None, norm: Norm) -> SizedTanks | None:
    installation, calculation = audited.installation, audited.calculation
    listed, description = installation.lists["tanks"], installation.description
    supplied_otherwise = description.tanks == () or description.cylinders or calculation.design.supply_pressure
    if not calculation.appliances or not calculation.gas.liquefied or (supplied_otherwise and not (listed or rank)):
        return None
    if len({container.bank.containers for container in calculation.containers.values()}) > 1:
        return SizedTanks(SEVERAL_LINES)

    options, needs = tank_options(installation, models, norm, rank or "area")
    findings = try_out(installation, judges_of(norm, "tank"), norm.edition).findings
    if listed and not rank and all(finding.status == "pass" for finding in findings):
        return SizedTanks(KEPT, options)
    if not options:
        return SizedTanks(CANNOT_JUDGE if needs else NONE_SERVES(most=MOST_TANKS), needs=needs)
    best = options[0]
    if rank == "cost" and best.cost is None:
        raise InputError(Problem(NO_TANK_PRICES, field="--rank"))
    if len(listed) == len(best.tanks) and all(is_model(tank, best.model) for tank in listed):
        return SizedTanks(ALREADY_BEST, options)
    return SizedTanks(CHOSEN(count=len(best.tanks), model=best.model.name), options, best)
