"""The control that suits each field, with its units or its choices, and the value that it holds."""

from collections.abc import Iterable
from typing import Any

import shapely

from compliance.documents.document import Keys
from compliance.documents.forms import Choice, Day, Form, Whole, YesNo, truth_of
from compliance.installation.appliances import OUTDOORS
from compliance.installation.entries import is_outdoors
from compliance.installation.fields import form_of
from compliance.installation.forms import Angle, Coordinates, EitherQuantity, Measurements, Quantity, Survey
from compliance.installation.loading import Installation
from compliance.installation.outlines import Outline
from compliance.language import Locale, Text, fold, sentence
from compliance.paperwork.blanks import is_list
from compliance.paperwork.questions import field_at
from compliance.quantities.measures import NUMBER, VOLUME
from compliance.web.drawing import plan_unit
from compliance.web.fields import SHAPES, is_placed, typed_at

Json = dict[str, Any]

IN_THE_OPEN = Text("Outdoors", "Exterior")
ROOMS_FIRST = Text("A room is listed here once it has been added.", "Un local aparece aquí después de añadirlo.")

_JOINED_BY_PIPES = ("tanks", "cylinders", "regulators", "meters", "appliances", "dwellings")


class Controls:
    def __init__(self, installation: Installation, locale: Locale) -> None:
        self._installation = installation
        self._locale = locale

    def at(self, keys: Keys) -> Json:
        """For a field that holds a value, not a record. `value` is None where the file does not say."""
        field, typed = field_at(keys), typed_at(self._installation.document, keys)
        form = form_of(field) if field else YesNo()  # a pack's own question
        if keys[-2:-1] == ("measured",):
            form = Measurements.distance
        units = self._locale.units
        match form:
            case YesNo():
                return {"type": "flag", "value": truth_of(typed)}
            case Survey():
                surveyed = None if typed is None else form.read(typed, units)
                return {"type": "survey", "options": self._options(form.kinds), "value": surveyed}
            case Choice() if field and is_list(field):
                chosen = typed and [form.read(each, units) for each in typed]
                return {"type": "choices", "options": self._options(form), "value": chosen}
            case Choice():
                return {"type": "choice", "options": self._options(form), "value": typed and form.read(typed, units)}
            case Day():
                return {"type": "date", "value": typed and form.read(typed, units).isoformat()}
            case Coordinates() | Outline():
                return self._shape(keys, form)
            case Whole() | Angle():
                return {"type": "number", "unit": "°" if isinstance(form, Angle) else "", "value": typed}
            case Quantity() if form.measure is NUMBER:
                return {"type": "number", "unit": "", "value": typed}
            case Quantity() | EitherQuantity():
                quantities = form.options if isinstance(form, EitherQuantity) else (form,)
                return {"type": "quantity", "units": self._units(quantities), "value": typed}
        names = [{"value": name, "label": name} for name in self._names(keys)]
        if field and is_list(field):
            return {"type": "choices", "options": names, "value": typed}
        if keys[-1] == "room":
            options = [*names, {"value": OUTDOORS, "label": self._locale.say(IN_THE_OPEN)}]
            room = OUTDOORS if typed and is_outdoors(typed) else typed
            return {"type": "choice", "options": options, "value": room, "hint": self._locale.say(ROOMS_FIRST)}
        if keys[-1] in ("building", "layout"):
            return {"type": "choice", "options": names, "value": typed}
        example = next(iter(form.schema().get("examples", ())), "") if form else ""
        return {"type": "text", "example": example, "suggestions": self._names(keys), "value": typed}

    def label_at(self, keys: Keys) -> str | None:
        """The word chosen in a field, as the reader would say it."""
        field, typed = field_at(keys), typed_at(self._installation.document, keys)
        choice = form_of(field) if field else None
        if not (typed and isinstance(choice, Choice)):
            return None
        return self._locale.say(choice.label(choice.read(typed, self._locale.units)))

    def _options(self, choice: Choice) -> list[Json]:
        options = [{"value": word, "label": sentence(self._locale.say(choice.label(word)))} for word in choice.words]
        return sorted(options, key=lambda option: fold(option["label"])) if len(options) > 15 else options

    def _units(self, quantities: Iterable[Quantity]) -> list[str]:
        """Those of the file's own system come first."""
        own: list[str] = []
        others: list[str] = []
        for measure in (quantity.measure for quantity in quantities):
            metric = measure.metric[::-1] if measure is VOLUME else measure.metric  # a nameplate gives litres
            own += measure.us if self._locale.units == "us" else metric
            others += metric if self._locale.units == "us" else measure.us
        return list(dict.fromkeys(own + others))

    def _shape(self, keys: Keys, form: Form) -> Json:
        unit = plan_unit(self._locale)
        if is_placed(keys[:-1]):
            shapes = {shape: (*keys[:-1], shape) for shape in SHAPES[:-1]}
        else:
            shapes = {form.shape if isinstance(form, Outline) else "point": keys}
        control: Json = {"type": "shape", "shapes": list(shapes), "unit": unit.symbol, "value": None}
        for shape, where in shapes.items():
            if typed := typed_at(self._installation.document, where):
                reader = Coordinates() if shape == "point" else Outline("line" if shape == "line" else "polygon")
                read = reader.read(typed, self._locale.units)
                corners = shapely.get_coordinates(shapely.Point(read) if isinstance(read, tuple) else read)
                points = (corners[:-1] if shape == "polygon" else corners) / unit.factor
                control["value"] = {"shape": shape, "points": points.round(6).tolist()}
        return control

    def _names(self, keys: Keys) -> list[str]:
        """Of the elements that a field may refer to."""
        description, lists = self._installation.description, self._installation.lists
        if keys[0] == "layouts":
            network = dict(description.layouts[int(keys[1])]) if int(keys[1]) < len(description.layouts) else {}
            return [each.id for name in _referred_to(keys[-1]) for each in network.get(name) or () if each.id]
        if keys[-1] == "layout":
            return [layout.id for layout in description.layouts]
        if keys[-1] == "building":
            return [entry.id for entry in lists["features"] if entry.record.kind == "building"]
        return [entry.id for name in _referred_to(keys[-1]) for entry in lists[name] if not entry.dwelling]


def _referred_to(key: str | int) -> tuple[str, ...]:
    return {"from": _JOINED_BY_PIPES, "to": _JOINED_BY_PIPES, "pipes": ("pipes",), "room": ("rooms",)}.get(str(key), ())
