"""The engineering choices of one calculation, and a record of the defaults that it fell back on."""

from typing import Any, NamedTuple

from compliance.documents.forms import Choice
from compliance.documents.records import Record, fields_of
from compliance.engineering.formulas.pipes import POLE_COEFFICIENT
from compliance.installation.design import Design
from compliance.installation.entries import Entry
from compliance.installation.facts import need, part, whole
from compliance.installation.fields import form_of
from compliance.installation.forms import Quantity
from compliance.installation.model import Description
from compliance.language import Sayable, Text
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import NUMBER
from compliance.quantities.uncertain import Need

DEFAULTS: dict[str, float | str] = {
    "diversity": 1.0,
    "appliance_factor": 0.8,
    "dwelling_factor": 0.63,
    "vaporization_method": "wetted-surface",
    "temperature": -1.0,
    "ground_temperature": 8.0,
    "min_fill": 0.2,
    "max_fill": 0.85,
    "safety_distance": 3.0,
    "tank_spacing": 1.0,
    "length_factor": 1.2,
    "pole_coefficient": POLE_COEFFICIENT,
    "weld_factor": 1.0,
}


_FOR = Text("{name}: {case}", "{name}: {case}")


class Default(NamedTuple):
    path: str  # design.min_fill
    name: Sayable
    value: Sayable


class Choices:
    def __init__(self, description: Description) -> None:
        self.entry = part(whole(description), "design")
        self.stated: Design = self.entry.record
        self._used: dict[tuple[str, float | str], Default] = {}

    def __getitem__(self, key: str) -> Any:
        return self.get(key, DEFAULTS[key])

    def get(self, key: str, default: float | str, within: Entry | None = None, case: Sayable | None = None) -> Any:
        """`case` tells apart the defaults of a key that has several."""
        entry = within or self.entry
        stated = getattr(entry.record, key)
        if stated is not None:
            return stated
        if (key, default) not in self._used:
            record: Record = entry.record
            form = form_of(fields_of(type(record))[key])
            value: Sayable
            if isinstance(default, str):
                assert isinstance(form, Choice)
                value = form.label(default)
            else:
                value = Amount(default, form.measure if isinstance(form, Quantity) else NUMBER)
            asked = need(entry, key)
            self._used[key, default] = Default(
                asked.path, _FOR(name=asked.question, case=case) if case else asked.question, value
            )
        return default

    def need(self, key: str) -> Need:
        return need(self.entry, key)

    def defaults_used(self) -> tuple[Default, ...]:
        return tuple(self._used.values())
