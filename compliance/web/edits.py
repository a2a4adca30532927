"""What the page can do to a draft. Each edit keeps the comments, and is refused if it leaves the draft invalid."""

from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field, FiniteFloat, JsonValue

from compliance.audit.relocation import Change, Suggestion
from compliance.documents.document import Keys
from compliance.documents.editing import append_item, remove_value, set_value
from compliance.documents.forms import Day, Whole
from compliance.documents.records import fields_of, has_shorthand
from compliance.installation.fields import form_of
from compliance.installation.forms import Angle, Coordinates
from compliance.installation.loading import Installation, parse_installation
from compliance.installation.site import KINDS
from compliance.installation.tapes import tapes_from
from compliance.language import Language, Locale, fold
from compliance.paperwork.questions import field_at
from compliance.problems import Misread
from compliance.quantities.reading import read_number
from compliance.remedies.moving import move_tank
from compliance.remedies.suggesting import apply_suggestion
from compliance.web.fields import SHAPES, free_name, is_placed, record_at, typed_at

SomeKeys = Annotated[Keys, Field(min_length=1, max_length=12)]


class Sketch(BaseModel):
    """In the file's units. A coordinate that was typed is still text."""

    shape: Literal["point", "line", "polygon"]
    points: list[list[float | str]] = Field(min_length=1)


class Answer(BaseModel):
    keys: SomeKeys
    value: Annotated[Sketch | JsonValue, Field(union_mode="left_to_right")]

    def as_written(self, installation: Installation) -> tuple[Keys, Any]:
        """Numbers and dates without quotes. What cannot be read stays as typed, for validation to explain."""
        keys, value, units = self.keys, self.value, installation.description.units
        if isinstance(value, Sketch):
            points = [[_coordinate(each, installation) for each in point] for point in value.points]
            keys = (*keys[:-1], value.shape) if is_placed(keys[:-1]) else keys
            return keys, points[0] if value.shape == "point" and len(points) == 1 else points
        field = field_at(keys)
        if field and isinstance(form := form_of(field), Whole | Angle | Day):
            with suppress(Misread):
                return keys, form.read(value, units)
        return keys, value


class Set(Answer):
    """A value of None takes the field out, and so makes it unknown."""

    op: Literal["set"]

    def applied(self, text: str, installation: Installation, language: Language) -> str:
        (keys, value), name = self.as_written(installation), installation.document.name
        holder, key, document = keys[:-1], keys[-1], installation.document
        record = record_at(holder)
        if record and has_shorthand(record) and not isinstance(document.typed(holder), dict):
            if key == "name":
                keys = holder
            elif typed := document.typed(holder):
                text = set_value(text, holder, record.spelled_out(typed), name)
        if (tank := _tank_at(installation, holder)) and key in ("center", "rotation") and value is not None:
            with suppress(Misread):
                return _carried(text, tank, str(key), value, installation)
        if key in SHAPES and is_placed(holder):
            for other in (shape for shape in SHAPES if shape != key):
                text = remove_value(text, (*holder, other), name)
        return remove_value(text, keys, name) if value is None else set_value(text, keys, value, name)


class Add(BaseModel):
    op: Literal["add"]
    keys: SomeKeys  # of the new item
    answers: list[Answer]

    def applied(self, text: str, installation: Installation, language: Language) -> str:
        item: dict[Any, Any] = {}
        for keys, value in (answer.as_written(installation) for answer in self.answers if answer.value is not None):
            holder = item
            for key in keys[len(self.keys) : -1]:
                if not isinstance(holder.get(key), dict):
                    holder[key] = {}
                holder = holder[key]
            holder[keys[-1]] = value
        record = record_at(self.keys)
        if record and "id" in fields_of(record):
            item = {"id": free_name(installation, self.keys[:-1], _stem(item.get("kind"), language)), **item}
        return append_item(text, self.keys[:-1], item, installation.document.name)


class Remove(BaseModel):
    """An element, and the tape measurements that were taken from it."""

    op: Literal["remove"]
    keys: SomeKeys

    def applied(self, text: str, installation: Installation, language: Language) -> str:
        name, gone = installation.document.name, typed_at(installation.document, (*self.keys, "id"))
        if self.keys[0] in ("tanks", "cylinders") and len(self.keys) == 2:
            for keys in tapes_from(installation.lists, gone):
                text = remove_value(text, keys, name)
        return remove_value(text, self.keys, name)


class Move(BaseModel):
    op: Literal["move"]
    tank: str
    center: tuple[float, float] | None = None  # metres
    rotation: float | None = None

    def applied(self, text: str, installation: Installation, language: Language) -> str:
        return move_tank(text, self.tank, self.center, self.rotation, installation.document.name)


class Follow(BaseModel):
    """A suggestion of the engine's, sent back as it came."""

    op: Literal["follow"]
    tank: str
    change: Change
    center: tuple[FiniteFloat, FiniteFloat]
    rotation: FiniteFloat | None
    volume: FiniteFloat | None
    length: FiniteFloat | None
    diameter: FiniteFloat | None

    def applied(self, text: str, installation: Installation, language: Language) -> str:
        suggestion = Suggestion(distance=0, footprint=(), region=(), **self.model_dump(exclude={"op", "tank"}))
        return apply_suggestion(text, self.tank, suggestion, installation.document.name)


Edit = Annotated[Set | Add | Remove | Move | Follow, Field(discriminator="op")]


def edited(text: str, edit: Edit, name: str, language: Language) -> str:
    text = edit.applied(text, parse_installation(text, name), language)
    parse_installation(text, name)
    return text


def _stem(kind: object, language: Language) -> str | None:
    """A feature that was given no name is called after its kind: `drain-1`."""
    return (
        f"{fold(Locale(language).say(KINDS.label(kind)))}-" if isinstance(kind, str) and kind in KINDS.words else None
    )


def _coordinate(typed: float | str, installation: Installation) -> float | str:
    with suppress(Misread):
        return read_number(str(typed), installation.description.units) if isinstance(typed, str) else typed
    return typed


def _tank_at(installation: Installation, keys: Keys) -> str | None:
    return next((entry.id for entry in installation.lists["tanks"] if entry.keys == keys), None)


def _carried(text: str, tank: str, key: str, value: Any, installation: Installation) -> str:
    """Typing a tank's centre or rotation is the same as dragging it there: its orifices go with it."""
    units, name = installation.description.units, installation.document.name
    if key == "rotation":
        return move_tank(text, tank, None, Angle().read(value, units), name)
    typed = [str(each) for each in value] if isinstance(value, list) else value
    return move_tank(text, tank, Coordinates().read(typed, units), None, name)
