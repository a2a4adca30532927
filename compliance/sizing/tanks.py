"""How many tanks of each model would supply an installation, and which choice is best."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from compliance.engineering.storage import Bank
from compliance.installation.entries import Entry
from compliance.installation.loading import Installation
from compliance.installation.storage import Tank
from compliance.quantities.uncertain import Need, Number, bounds
from compliance.rules.library import Norm
from compliance.sizing.catalogue import FIELDS, Model
from compliance.sizing.trials import judges_of, try_out, with_facts, with_fields, with_lists

MOST_TANKS = 8
# What is true of one vessel, and so says nothing of the one that takes its place.
OF_THE_VESSEL = (
    *FIELDS,
    *("orientation", "height", "heads", "footprint", "orifices", "measured", "moved"),
    *("design_pressure", "relief_pressure", "relief_capacity", "relief_valves"),
    *("coating_sound", "tested", "test_pressure", "test_duration"),
)
# What a further tank takes from the first.
OF_THE_GROUP = ("placement", "building", "fill_limit", "fittings")


class Option(NamedTuple):
    model: Model
    tanks: list[Entry]
    bank: Bank

    @property
    def cost(self) -> float | None:
        return None if self.model.price is None else self.model.price * len(self.tanks)


class Options(NamedTuple):
    ranked: list[Option]
    needs: list[Need]  # of the models that could not be judged


# Lower is better. What is not known counts as its worst.
RANKS: dict[str, Callable[[Option], float]] = {
    "area": lambda option: _known(option.bank.safety_area)[1],
    "autonomy": lambda option: -_known(option.bank.autonomy)[0],
    "cost": lambda option: math.inf if option.cost is None else option.cost,
}


def tank_options(installation: Installation, models: Sequence[Model], norm: Norm, rank: str) -> Options:
    """Of each model, the fewest tanks that pass. Ties go to the least gas stored."""
    panel, fewest = judges_of(norm, "tank"), _fewest(installation)
    options: list[Option] = []
    needs: list[Need] = []
    for model in models:
        for count in range(fewest, max(fewest, MOST_TANKS) + 1):
            tanks = _tanks(installation, model, count)
            trial = try_out(_with_tanks(installation, tanks), panel, norm.edition)
            if all(finding.status == "pass" for finding in trial.findings):
                options.append(Option(model, tanks, trial.calculation.containers[tanks[0].id].bank))
                break
        else:
            if not any(finding.status == "fail" for finding in trial.findings):
                further = {tank.id for tank in tanks[fewest:]}
                needs += [need for each in trial.findings for need in each.needs if need.element not in further]
    options.sort(key=lambda option: (RANKS[rank](option), option.model.volume * len(option.tanks)))
    return Options(options, needs)


def _known(value: Number | None) -> tuple[float, float]:
    return (0.0, math.inf) if value is None else bounds(value)


def _fewest(installation: Installation) -> int:
    """A tank that a pipe is joined to cannot go, nor can those listed before it."""
    ends = {end for pipe in installation.lists["pipes"] for end in (pipe.record.start, pipe.record.end)}
    return max((place for place, tank in enumerate(installation.lists["tanks"], 1) if tank.id in ends), default=1)


def _tanks(installation: Installation, model: Model, count: int) -> list[Entry]:
    listed = installation.lists["tanks"][:count]
    vessel = dict.fromkeys(OF_THE_VESSEL) | model.fields
    tanks = [with_fields(tank, **vessel) for tank in listed]
    group = {key: getattr(listed[0].record, key) for key in OF_THE_GROUP} if listed else {}
    taken = {entry.id for entries in installation.lists.values() for entry in entries}
    taken |= {end for pipe in installation.lists["pipes"] for end in (pipe.record.start, pipe.record.end)}
    names = (name for number in range(1, len(taken) + count + 1) if (name := f"T{number}") not in taken)
    for index, name in zip(range(len(listed), count), names, strict=False):
        record = Tank.model_construct().model_copy(update={"id": name, **group, **model.fields})
        tanks.append(Entry(name, record, ("tanks", index), f"tanks[{name}]"))
    return tanks


def _with_tanks(installation: Installation, tanks: list[Entry]) -> Installation:
    return with_lists(with_facts(installation, tanks=tuple(tank.record for tank in tanks)), tanks=tanks)
