"""Frozen records, and the validation of a document as one, with every fault reported at once."""

from functools import cache
from itertools import islice
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from compliance.documents import limits, tally
from compliance.documents.document import Document, Keys, typed_key
from compliance.documents.forms import Choice
from compliance.language import OR, Sayable, Text, UnitSystem, fold, series
from compliance.problems import DID_YOU_MEAN, InputError, Misread, Problem, excerpt, suggestion

UNKNOWN_KEY = Text("There is no such field here. {fix}", "Ese campo no existe aquí. {fix}")
NEEDS_SPACE = Text("Put a space after the colon.", "Ponga un espacio después de los dos puntos.")
NEEDS_QUOTES = Text(
    "If it is the rest of a text with a comma in it, put that text in quotes.",
    "Si es el resto de un texto con una coma, ponga ese texto entre comillas.",
)
SPELLED_TWICE = Text("{key} is given twice. Keep one of the two.", "{key} figura dos veces. Deje solo una.")
MISSING = Text("This field is required. Add it.", "Este campo es obligatorio. Añádalo.")
MISSING_CHOICE = Text("This field is required. Add it: {words}.", "Este campo es obligatorio. Añádalo: {words}.")
NOT_A_LIST = Text(
    "A list is expected here. Start each item with a dash, or put them in [ ]; [] means none.",
    "Aquí se espera una lista. Empiece cada elemento con un guion, o póngalos entre [ ]; [] significa ninguno.",
)
NOT_A_BLOCK = Text(
    "Fields are expected here, each written as `key: value`.",
    "Aquí se esperan campos, cada uno escrito como `clave: valor`.",
)
INVALID = Text("This value cannot be used: {detail}.", "Este valor no se puede usar: {detail}.")


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _as_typed(cls, typed: Any) -> Any:
        """Keys in any letter case. A key left blank is omitted."""
        if tally.is_full():
            return None
        typed = cls.spelled_out(typed)
        if not isinstance(typed, dict):
            return typed
        fields = fields_of(cls)
        if typed.keys() <= fields.keys() and None not in typed.values():
            return typed
        tidy: dict[str, Any] = {}
        for key, value in islice(typed.items(), len(fields) + limits.PROBLEMS):
            key = usual if (usual := fold(key).replace("-", "_")) in fields else key
            if key in tidy:
                raise Misread(SPELLED_TWICE(key=key))
            tidy[key] = value
        tally.add(len(tidy.keys() - fields.keys()))
        return {key: value for key, value in tidy.items() if value is not None or key not in fields}

    @classmethod
    def spelled_out(cls, typed: Any) -> Any:
        """The fields that a shorthand stands for, in a record that has one."""
        return typed


R = TypeVar("R", bound=Record)


@cache
def fields_of(record: type[Record]) -> dict[str, FieldInfo]:
    """By the key that the file uses."""
    return {field.alias or name: field for name, field in record.model_fields.items()}


def has_shorthand(record: type[Record]) -> bool:
    return any("spelled_out" in vars(each) for each in record.__mro__ if each is not Record)


def record_in(annotation: Any) -> type[Record] | None:
    """The record that a field holds, alone or in a list."""
    if isinstance(annotation, type) and issubclass(annotation, Record):
        return annotation
    return next(filter(None, map(record_in, get_args(annotation))), None)


def validate(record: type[R], document: Document, units: UnitSystem = "metric") -> R:
    found, problems = validate_what_is_sound(record, document, units)
    refuse(problems)
    assert found is not None
    return found


def validate_what_is_sound(record: type[R], document: Document, units: UnitSystem) -> tuple[R | None, list[Problem]]:
    """The record without its faulty fields, so that further checks can run, and the faults."""
    root = {} if document.root is None else document.root
    try:
        return _validated(record, root, units), list(document.problems)
    except ValidationError as error:
        faults = error.errors(include_url=False)
    problems = [document.problem(fault["loc"], _cause(record, fault)) for fault in faults[: limits.PROBLEMS]]
    if len(faults) > limits.PROBLEMS:
        return None, [*document.problems, *problems]
    try:
        sound = _validated(record, _without(root, [fault["loc"] for fault in faults]), units)
    except ValidationError:
        sound = None
    return sound, [*document.problems, *problems]


def _validated(record: type[R], root: object, units: UnitSystem) -> R:
    with tally.counting():
        try:
            found = record.model_validate(root, context=units)
            if not tally.is_full():
                return found
        except ValidationError as error:
            if not tally.is_full() or error.error_count() > limits.PROBLEMS:
                raise
    # The faults counted were not real: a union tried one form and then took another.
    return record.model_validate(root, context=units)


def refuse(problems: list[Problem]) -> None:
    """Raise them, if there are any, in the order of the file."""
    if problems:
        unique = {str(problem.position) + problem.field + repr(problem.cause): problem for problem in problems}
        ordered = sorted(unique.values(), key=lambda problem: [part or 0 for part in problem.position or ("",)][1:])
        raise InputError(*ordered[: limits.PROBLEMS])


def _cause(record: type[Record], fault: ErrorDetails) -> Sayable:
    error = fault.get("ctx", {}).get("error")
    if isinstance(error, Misread):
        return error.cause
    match fault["type"]:
        case "extra_forbidden":
            key = str(fault["loc"][-1])
            known = _fields_beside(record, fault["loc"])
            if fault["input"] is None and (":" in key or " " in key):
                return UNKNOWN_KEY(fix=NEEDS_SPACE if ":" in key else NEEDS_QUOTES)
            if fault["input"] is None and len(fault["loc"]) > 1 and known.keys() & {"en", "clause"}:
                return UNKNOWN_KEY(fix=NEEDS_QUOTES)  # a pack's texts are mostly written between braces
            return UNKNOWN_KEY(fix=_by_its_name(key, known) or suggestion(key, known))
        case "missing":
            field = _fields_beside(record, fault["loc"]).get(str(fault["loc"][-1]))
            choice = next((each for each in field.metadata if isinstance(each, Choice)), None) if field else None
            return MISSING_CHOICE(words=series(map(choice.label, choice.words), OR)) if choice else MISSING
        case "tuple_type" | "list_type":
            return NOT_A_LIST
        case "model_type" | "dict_type":
            return NOT_A_BLOCK
    return INVALID(detail=excerpt(fault["msg"]))


def _by_its_name(typed: str, known: dict[str, FieldInfo]) -> Sayable | None:
    """The key of the field that was called by its Spanish name, as `depósitos` for `tanks`."""
    names = {key: getattr(field.json_schema_extra, "name", None) for key, field in known.items()}
    folded = {key: fold(name.es) for key, name in names.items() if isinstance(name, Text)}
    named = [key for key, name in folded.items() if f"{name}-".startswith(f"{fold(typed)}-")]
    return DID_YOU_MEAN(word=series(named, OR)) if 0 < len(named) <= 3 else None


def _fields_beside(record: type[Record], keys: Keys) -> dict[str, FieldInfo]:
    named = iter(key for key in keys[:-1] if isinstance(key, str))
    for key in named:
        if field := fields_of(record).get(key):
            record = record_in(field.annotation) or record
            if "dict[" in str(field.annotation):
                next(named, None)  # the user's own name for an entry
    return fields_of(record)


def _without(node: Any, faults: list[Keys]) -> Any:
    below: dict[str | int | None, list[Keys]] = {}
    for keys in filter(None, faults):
        below.setdefault(typed_key(node, keys[0]), []).append(keys[1:])
    if isinstance(node, list):
        return [_without(item, below[index]) if index in below else item for index, item in enumerate(node)]
    if not isinstance(node, dict):
        return node
    return {
        key: _without(value, below[key]) if key in below else value
        for key, value in node.items()
        if () not in below.get(key, ())
    }
