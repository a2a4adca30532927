"""The reference of an installation's fields, as Markdown. Run as a module, it prints docs/fields.md."""

import sys
from collections.abc import Iterator
from typing import Any, get_args, get_origin

from pydantic.fields import FieldInfo

from compliance.documents.forms import Choice, Day, Name, Prose, Whole, YesNo
from compliance.documents.records import Record, fields_of, has_shorthand, record_in
from compliance.installation import forms, outlines
from compliance.installation.entries import NETWORK_LISTS
from compliance.installation.fields import Element, form_of, label_of
from compliance.installation.model import Description
from compliance.quantities.measures import NUMBER

_INTRODUCTION = """\
# Fields

Every key of an installation file. [The file format](file-format.md) explains how values are written. A field that is
left out is unknown, unless its row says otherwise. Only `design` and the properties of the `gas` have
[defaults](calculations.md). An element with an `id`, but for a layout, also takes `note` and `photos`.

This page is generated: `python -m compliance.authoring.reference > docs/fields.md`.
"""
_FORMS: dict[type, str] = {
    Name: "name",
    Prose: "text",
    YesNo: "yes or no",
    Day: "date",
    forms.Angle: "degrees",
    forms.Coordinates: "`[x, y]`",
    forms.Measurements: "`{T1: 4.5 m}`",
    forms.Survey: "`complete`, or a list of kinds of feature",
    outlines.Outline: "`[[x, y], …]`",
}


def reference() -> str:
    paths: dict[type[Record], str] = {Description: ""}
    pending: list[type[Record]] = [Description]
    for record in pending:
        for key, field in fields_of(record).items():
            if (inner := record_in(field.annotation)) and inner not in paths:
                paths[inner] = f"{paths[record]}.{key}".removeprefix(".")
                pending.append(inner)
    tops = [key for key, _ in _in_order(Description)]
    ordered = pending[:1] + sorted(pending[1:], key=lambda record: tops.index(paths[record].partition(".")[0]))
    return "\n".join([_INTRODUCTION, *(line for each in ordered for line in _section(each, paths))])


def _in_order(record: type[Record]) -> list[tuple[str, FieldInfo]]:
    """The network after the storage, although its fields are inherited."""
    return sorted(fields_of(record).items(), key=lambda item: item[0] in NETWORK_LISTS)


def _section(record: type[Record], paths: dict[type[Record], str]) -> Iterator[str]:
    yield from (f"## {paths[record] or 'Top of the file'}", "")
    if has_shorthand(record):
        yield from ("A single name or value may stand in place of these fields.", "")
    yield from ("| Key | Value | Meaning | Significado |", "|---|---|---|---|")
    choices = {}
    for key, field in _in_order(record):
        if not (issubclass(record, Element) and key in ("note", "photos")):
            name = label_of(field).name
            yield f"| `{key}` | {_value(field, paths)}{_if_omitted(field)} | {name.en} | {name.es} |"
            if isinstance(form := form_of(field), Choice):
                choices[key] = form
    yield ""
    for key, choice in choices.items():
        yield from (f"`{key}`: {', '.join(_word(choice, word) for word in choice.words)}.", "")


def _value(field: FieldInfo, paths: dict[type[Record], str]) -> str:
    if inner := record_in(field.annotation):
        one = f"[{paths[inner]}](#{paths[inner].replace('.', '')})"
        one += ", or `false` for none" if any(isinstance(each, forms.OrFalse) for each in field.metadata) else ""
    else:
        one = _form(form_of(field))
    if any(not isinstance(each, forms.OrFalse) for each in field.metadata):
        return one  # the form reads the whole value
    holders = {get_origin(each) for each in (field.annotation, *get_args(field.annotation))}
    return f"list: {one}" if tuple in holders else f"by name: {one}" if dict in holders else one


def _form(form: Any) -> str:
    match form:
        case forms.Quantity() if form.measure is NUMBER:
            return "number"
        case forms.Quantity():
            units = dict.fromkeys((*form.measure.metric, *form.measure.us))
            return f"{form.measure.name.en.removeprefix('a ').removeprefix('an ')} ({', '.join(units)})"
        case forms.EitherQuantity():
            return " or ".join(map(_form, form.options))
        case Whole():
            return f"whole number, {form.least} to {form.most}"
        case Choice():
            return "word, below"
    if type(form) in _FORMS:
        return _FORMS[type(form)]
    examples = form.schema().get("examples") if form else None
    return ", ".join(f"`{example}`" for example in examples) if examples else "text"


def _if_omitted(field: FieldInfo) -> str:
    if field.is_required():
        return "; required"
    if isinstance(field.default, bool):
        return f"; {'yes' if field.default else 'no'} unless stated"
    return f"; {field.default} unless stated" if field.default else ""


def _word(choice: Choice, word: str) -> str:
    spanish = choice.label(word).es
    return f"`{word}`" if spanish == word else f"`{word}` ({spanish})"


if __name__ == "__main__":
    sys.stdout.buffer.write(reference().encode())
