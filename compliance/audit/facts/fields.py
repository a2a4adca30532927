"""Each field of the installation file, as a fact of the same name."""

import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any, get_args, get_origin

from pydantic.fields import FieldInfo

from compliance.documents.forms import Choice, Day, Form, Whole, YesNo
from compliance.documents.records import Record, fields_of, record_in
from compliance.installation.entries import entries_of
from compliance.installation.extinguishers import RatingForm
from compliance.installation.facts import need, part, reader
from compliance.installation.fields import form_of, label_of
from compliance.installation.forms import OrFalse, Quantity
from compliance.installation.model import Description
from compliance.language import Text
from compliance.quantities.measures import DATE, NUMBER
from compliance.quantities.uncertain import Truth, Unknown
from compliance.rules.types import RATING, TRUTH, Type, list_of, number, thing, word
from compliance.rules.values import Members, Thing, closed, unknown
from compliance.rules.vocabulary import ROOT, Fact

# Rules judge the site, not the paperwork round the audit; a layout is judged in each dwelling that repeats it.
_HIDDEN = {"format", "language", "owner", "installer", "inspector", "layouts", "answers", "decisions", "moved"}


def name_of(record: type[Record]) -> str:
    """`PressureTest` is `pressure_test` in a pack."""
    return ROOT if record is Description else re.sub("(?<=.)(?=[A-Z])", "_", record.__name__).lower()


@cache
def one(record: type[Record]) -> Type:
    return thing(name_of(record))


def records_within(record: type[Record]) -> Iterator[type[Record]]:
    yield record
    for key, field in fields_of(record).items():
        if key not in _HIDDEN and (inner := record_in(field.annotation)):
            yield from records_within(inner)


def facts_in(record: type[Record]) -> Iterator[tuple[str, Fact]]:
    for key, field in fields_of(record).items():
        if key in _HIDDEN:
            continue
        label, many = label_of(field).name, _is_list(field)
        if inner := record_in(field.annotation):
            if many:
                yield key, Fact(list_of(one(inner)), label, partial(_things, key, one(inner)))
                continue
            yield key, Fact(one(inner), label, partial(_part, key))
            if any(isinstance(marker, OrFalse) for marker in field.metadata):
                yield f"has_{key}", Fact(TRUTH, Text(f"there is a {label.en}", f"hay {label.es}"), partial(_has, key))
        elif type := _type_of(form_of(field)):
            read = partial(_value, reader(record, key))
            yield key, Fact(list_of(type), label, partial(_words, type, read)) if many else Fact(type, label, read)


def _type_of(form: Form | None) -> Type | None:
    match form:
        case Quantity():
            return number(form.measure)
        case Whole():
            return number(NUMBER)
        case Day():
            return number(DATE)
        case YesNo():
            return TRUTH
        case Choice():
            return word(form)
    return RATING if isinstance(form, RatingForm) else None


def _is_list(field: FieldInfo) -> bool:
    return any(get_origin(option) is tuple for option in (field.annotation, *get_args(field.annotation)))


def _value(read: Callable[[Any], Any], owner: Thing) -> Any:
    return read(owner.entry)


def _words(item: Type, read: Callable[[Thing], Any], owner: Thing) -> Members:
    words = read(owner)
    return unknown(list_of(item), words.needs) if isinstance(words, Unknown) else closed(words)


def _things(key: str, item: Type, owner: Thing) -> Members:
    entry = owner.entry
    records = getattr(entry.record, key)
    entries = entries_of(records, (*entry.keys, key), f"{entry.path}.{key}".removeprefix("."))
    members: Members = owner.world.members(entries, item, (need(entry, key),) if records is None else ())
    return members


def _part(key: str, owner: Thing) -> Thing:
    found: Thing = owner.world.thing(part(owner.entry, key))
    return found


def _has(key: str, owner: Thing) -> Truth:
    value = getattr(owner.entry.record, key)
    return Unknown((need(owner.entry, key),)) if value is None else value is not False
