"""The forms: the audit's open questions, all the fields of one element, and the first facts of a new one."""

from collections.abc import Iterable, Iterator
from typing import Any

from compliance import api
from compliance.audit.result import Result
from compliance.documents.document import Keys
from compliance.documents.editing import NO_PLACE
from compliance.documents.forms import truth_of
from compliance.documents.records import fields_of, has_shorthand
from compliance.geometry.places import tape_label
from compliance.installation.fields import label_of
from compliance.installation.loading import Installation
from compliance.language import Language, Sayable, Text, sentence
from compliance.paperwork.blanks import FIRST_FACTS, is_list
from compliance.paperwork.questions import Question, field_at, stops_of
from compliance.problems import InputError
from compliance.report.wording import survey_note
from compliance.web.controls import Controls
from compliance.web.fields import SHAPES, free_name, is_placed, length_at, may_be_absent, record_at, typed_at

Json = dict[str, Any]

INSTALLATION = Text("the installation", "la instalación")
NAME = Text("name", "nombre")
ON_THE_PLAN = Text("position on the plan", "posición en el plano")
OR_DRAW_IT = Text("or else, its position on the plan", "o bien, su posición en el plano")

# The size of the storage decides which other questions arise, so it is asked first.
_ASKED_FIRST = {("tanks",): 0, ("cylinders",): 0, ("site",): 1}
_NOT_SHOWN = {
    *("norms", "line", "polygon"),  # the page has other means for these
    *("format", "units", "wkt", "photos"),  # these are left to the YAML
}
_UP_FRONT = {key: facts.split() for key, facts in FIRST_FACTS.items()} | {
    "": ["name", "date", "use", "gas", "tanks", "cylinders", "site", "extinguishers", "pipes", "appliances"],
    "site": ["survey", "features"],
    "tanks": [*FIRST_FACTS["tanks"].split(), "center", "rotation"],
    "features": ["kind", "id", "point", "measured"],
    "extinguishers": [*FIRST_FACTS["extinguishers"].split(), "measured"],
    "decisions": ["decision", "reason", "by", "date"],
}


class Forms:
    def __init__(self, installation: Installation, language: Language) -> None:
        self._installation = installation
        self._locale = api.locale_for(installation, language)
        self._controls = Controls(installation, self._locale)

    def questions(self, result: Result) -> list[Json]:
        stops: list[Json] = []
        for stop in stops_of(result):
            keys = stop.keys
            fields = [
                field for question in sorted(stop.questions, key=_as_declared) for field in self._asking(question)
            ]
            asked = {question.keys[0] for question in stop.questions}
            if is_placed(keys) and "measured" in asked and asked.isdisjoint(SHAPES):
                fields.append(self._field((*keys, "point"), OR_DRAW_IT))
            stops.append({"keys": keys, "title": self._say(stop.title), "open": len(stop.questions), "fields": fields})
        return sorted(stops, key=lambda stop: _ASKED_FIRST.get(stop["keys"][:1], 2))

    def answered(self, asked: Iterable[Keys]) -> list[Json]:
        """Questions that the page still shows after their answer, so that a slip can be put right."""
        return [self._field(keys, NAME) for keys in asked]

    def element(self, keys: Keys) -> Json:
        """Or the nearest thing above it, if the file has it no longer."""
        while keys and not self._can_open(keys):
            keys = keys[:-1]
        above = [keys[:depth] for depth in range(len(keys) + 1)]
        return {
            "keys": keys,
            "trail": [{"keys": each, "title": self._title(each)} for each in above if self._can_open(each)],
            "fields": list(self._fields(keys)),
        }

    def new_item(self, keys: Keys) -> Json:
        """For the list that the keys lead to."""
        field = field_at(keys) if keys else None
        if not (field and is_list(field) and record_at(keys)):
            raise InputError(self._installation.document.problem(keys, NO_PLACE))
        item = (*keys, length_at(self._installation, keys))
        fields = [each for each in self._fields(item) if each["upFront"] and each["type"] not in ("list", "part")]
        for each in fields:
            if each["keys"][-1] == "id" and keys[-1] != "features":  # a feature is named once its kind is known
                each["value"] = free_name(self._installation, keys)
        return {"keys": item, "title": self._say(label_of(field).name), "fields": fields}

    def _asking(self, question: Question) -> Iterator[Json]:
        keys = question.need.keys
        notes = (survey_note(audit) for audit, _ in question.waiting if keys[-1] == "survey")
        hint = " ".join(dict.fromkeys(self._locale.say(note) for note in notes if note))
        label = tape_label(str(keys[-1])) if keys[-2:-1] == ("measured",) else question.need.question
        for field in self._parts_of(keys, label):
            yield {"hint": hint} | field

    def _fields(self, keys: Keys) -> Iterator[Json]:
        record = record_at(keys)
        assert record
        section = next((key for key in reversed(keys) if isinstance(key, str)), "")
        fields = {key: field for key, field in fields_of(record).items() if key not in _NOT_SHOWN}
        first = _UP_FRONT.get(section, list(fields)[:6])
        for key in sorted(fields, key=lambda key: first.index(key) if key in first else len(first)):
            label = NAME if key == "id" else ON_THE_PLAN if key == "point" else label_of(fields[key]).name
            required = fields[key].is_required()
            for field in self._parts_of((*keys, key), label):
                yield field | {"required": required, "upFront": required or key in first or field["value"] is not None}

    def _parts_of(self, keys: Keys, label: Sayable) -> Iterator[Json]:
        """One field; but one for each answer to a pack, and for each thing that a tape can be held to."""
        if keys == ("answers",):
            yield from (self._field((*keys, name), Text(name, name)) for name in self._typed(keys) or ())
            return
        if keys[-1] != "measured":
            yield self._field(keys, label)
            return
        lists = self._installation.lists
        storage = [entry.id for entry in lists["tanks"] + lists["cylinders"] if entry.keys != keys[:-1]]
        for origin in dict.fromkeys([*storage, *(self._typed(keys) or ())]):
            yield self._field((*keys, origin), tape_label(origin))

    def _field(self, keys: Keys, label: Sayable) -> Json:
        field, record, typed = field_at(keys), record_at(keys), self._typed(keys)
        control: Json
        if not (field and record):
            control = self._controls.at(keys)
        elif is_list(field):
            items = [
                {"keys": (*keys, index), "title": self._title((*keys, index))} for index in range(len(typed or ()))
            ]
            control = {"type": "list", "value": None if typed is None else items, "mayBeEmpty": keys[-1] != "orifices"}
        elif has_shorthand(record) and "name" in fields_of(record):
            return self._field((*keys, "name"), label) | {"opens": keys}
        elif may_be_absent(keys):
            there = True if isinstance(typed, dict) else truth_of(typed)
            control = {"type": "flag", "value": there, "opens": keys if there else None}
        else:
            control = {"type": "part", "value": None if typed is None else True, "opens": keys}
        return {"keys": keys, "label": self._say(label), **control}

    def _can_open(self, keys: Keys) -> bool:
        if not keys:
            return True
        field = field_at(keys)
        if not (field and record_at(keys)) or is_list(field) != isinstance(keys[-1], int):
            return False
        return all(self._typed(keys[: end + 1]) is not None for end, key in enumerate(keys) if isinstance(key, int))

    def _title(self, keys: Keys) -> str:
        field = field_at(keys) if keys else None
        if not field or isinstance(keys[-1], str):
            return self._say(label_of(field).name if field else INSTALLATION)
        name, kind = (
            self._typed((*keys, "id")) or self._typed((*keys, "rule")),
            self._controls.label_at((*keys, "kind")),
        )
        return " · ".join(filter(None, (name, kind))) or f"#{keys[-1] + 1}"

    def _typed(self, keys: Keys) -> Any:
        return typed_at(self._installation.document, keys)

    def _say(self, words: Sayable) -> str:
        return sentence(self._locale.say(words))


def _as_declared(question: Question) -> list[tuple[int, str]]:
    """The model's order keeps related fields together, and does not change as questions are answered."""
    keys, order = question.need.keys, []
    for depth, key in enumerate(keys):
        record = record_at(keys[:depth])
        names = list(fields_of(record)) if record else []
        order.append((names.index(key) if key in names else 0, str(key)))
    return order
