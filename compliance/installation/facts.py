"""Reading a fact as calculations and rules must: what the file omits is unknown, and says where it belongs."""

import math
from collections.abc import Callable
from datetime import date
from functools import cache
from typing import Any

from compliance.documents.forms import Day, Whole
from compliance.documents.records import Record, fields_of, record_in
from compliance.installation.entries import Entry
from compliance.installation.fields import form_of, label_of
from compliance.installation.forms import Quantity
from compliance.installation.model import Description
from compliance.language import Text
from compliance.quantities.uncertain import Need, Range, Unknown


def whole(description: Description) -> Entry:
    """The top of the file, to read `use` or `altitude` from."""
    return Entry("", description, (), "")


def read(entry: Entry, key: str) -> Any:
    """A field, by its key in the file. Counts and dates become floats; an omitted number is a range."""
    return reader(entry.record.__class__, key)(entry)


def need(entry: Entry, key: str) -> Need:
    path = f"{entry.path}.{key}" if entry.path else key
    return Need(path, (*entry.keys, key), _question(entry.record.__class__, key), entry.id or None)


def part(entry: Entry, key: str) -> Entry:
    """A block of fields within an entry, such as a tank's `burial`. Left out, it is a block of unknowns."""
    record = getattr(entry.record, key) or _blank(entry.record.__class__, key)
    return entry._replace(record=record, keys=(*entry.keys, key), path=f"{entry.path}.{key}".removeprefix("."))


@cache
def reader(record: type[Record], key: str) -> Callable[[Entry], Any]:
    field = fields_of(record)[key]
    name = next(name for name, each in record.model_fields.items() if each is field)
    span = _span(form_of(field))

    def read_field(entry: Entry) -> Any:
        value = getattr(entry.record, name)
        if value is None:
            needs = (need(entry, key),)
            return Range(*span, needs) if span else Unknown(needs)
        if isinstance(value, date):
            return float(value.toordinal())
        return float(value) if type(value) is int else value

    return read_field


@cache
def _question(record: type[Record], key: str) -> Text:
    return label_of(fields_of(record)[key]).name


def _span(form: object) -> tuple[float, float] | None:
    if isinstance(form, Whole):
        return float(form.least), math.inf
    if isinstance(form, Quantity):
        return -math.inf if form.measure.signed else 0.0, math.inf
    return (-math.inf, math.inf) if isinstance(form, Day) else None


@cache
def _blank(record: type[Record], key: str) -> Record:
    block = record_in(fields_of(record)[key].annotation)
    assert block
    return block.model_construct()
