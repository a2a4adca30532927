"""What an audit still needs: each question once, in the order of a walk round the site."""

from collections.abc import Iterator
from typing import NamedTuple

from pydantic.fields import FieldInfo

from compliance.audit.result import Audit, Finding, Result
from compliance.documents.document import Keys
from compliance.documents.records import Record, fields_of, record_in
from compliance.installation.model import Description
from compliance.language import Sayable, Text
from compliance.quantities.uncertain import Need

# From the gate to the storage, along the pipes to the appliances, and last to the desk.
_WALK: dict[str, Text] = {
    "": Text("The installation", "La instalación"),
    "site": Text("Round the storage", "Alrededor del almacenamiento"),
    "features": Text("Feature", "Elemento"),
    "tanks": Text("Tank", "Depósito"),
    "cylinders": Text("Cylinders", "Botellas"),
    "extinguishers": Text("Extinguisher", "Extintor"),
    "liquid_lines": Text("Liquid line", "Tubería de fase líquida"),
    "regulators": Text("Regulator", "Regulador"),
    "pipes": Text("Pipe", "Tramo"),
    "meters": Text("Meter", "Contador"),
    "rooms": Text("Room", "Local"),
    "appliances": Text("Appliance", "Aparato"),
    "pressure_tests": Text("Pressure test", "Prueba de estanqueidad"),
    "layouts": Text("Layout", "Vivienda tipo"),
    "design": Text("Engineering choices", "Criterios de cálculo"),
    "records": Text("Records", "Documentación"),
    "answers": Text("The norm's own questions", "Preguntas propias de la norma"),
}
_NAMED = Text("{kind} {name}", "{kind} {name}")


class Question(NamedTuple):
    need: Need
    keys: Keys  # from its stop down to the field
    field: FieldInfo | None  # None for a pack's own question
    waiting: list[tuple[Audit, Finding]]


class Stop(NamedTuple):
    """One thing to walk up to, with all that is asked of it."""

    title: Sayable
    line: int | None  # where the file describes it
    questions: list[Question]

    @property
    def keys(self) -> Keys:
        """Of the part of the file in which its answers go."""
        return self.questions[0].need.keys[: -len(self.questions[0].keys)]


def stops_of(result: Result) -> list[Stop]:
    questions: dict[str, Question] = {}
    for audit in result.audits:
        for need, findings in audit.needs:
            question = Question(need, need.keys[len(_stop(need.keys)) :], field_at(need.keys), [])
            questions.setdefault(need.path, question).waiting.extend((audit, finding) for finding in findings)
    stops: dict[Keys, Stop] = {}
    for question in sorted(questions.values(), key=lambda question: _order(question.need.keys)):
        keys = _stop(question.need.keys)
        if keys not in stops:
            stops[keys] = _described(result, keys)
        stops[keys].questions.append(question)
    return list(stops.values())


def walk_of(result: Result) -> list[Stop]:
    """The stops, with a list that the file lacks, such as the pipes, asked for where its items would be."""
    placed: list[tuple[Keys, Stop]] = []
    for stop in stops_of(result):
        lists = [each for each in stop.questions if len(each.need.keys) == 1 and each.keys[0] in _WALK]
        placed += [((*each.keys, ""), Stop(_WALK[str(each.keys[0])], None, [each])) for each in lists]
        if others := [each for each in stop.questions if each not in lists]:
            placed.append((others[0].need.keys, stop._replace(questions=others)))
    return [stop for _, stop in sorted(placed, key=lambda pair: _order(pair[0]))]


def judgements_of(result: Result) -> Iterator[tuple[Audit, Finding]]:
    return ((audit, finding) for audit in result.audits for finding in audit.findings if finding.awaits_decision)


def field_at(keys: Keys) -> FieldInfo | None:
    """The field that the keys lead to, or into, as a tape measurement's do."""
    record: type[Record] | None = Description
    field = None
    for key in keys:
        if record and isinstance(key, str):
            field = fields_of(record).get(key)
            record = record_in(field.annotation) if field else None
    return None if keys[0] == "answers" else field


def _stop(keys: Keys) -> Keys:
    """The keys of the element that a field belongs to; for a whole list, of whatever holds it."""
    for end in range(len(keys) - 1, 1, -1):
        if isinstance(keys[end - 1], int) and keys[end - 2] in _WALK:
            return keys[:end]
    return keys[:1] if len(keys) > 1 and keys[0] in _WALK else ()


def _section(stop: Keys) -> str:
    return next((key for key in reversed(stop) if isinstance(key, str)), "")


def _order(keys: Keys) -> tuple[object, ...]:
    stop = _stop(keys)
    in_layout = stop[1] if stop[:1] == ("layouts",) else -1
    return in_layout, list(_WALK).index(_section(stop)), [key for key in stop if isinstance(key, int)]


def _described(result: Result, keys: Keys) -> Stop:
    kind = _WALK[_section(keys)]
    _, position, path = result.installation.document.problem(keys, kind)
    if not keys or isinstance(keys[-1], str):
        return Stop(kind, None, [])
    name = ".".join(part.partition("]")[0] for part in path.split("[")[1:])
    return Stop(_NAMED(kind=kind, name=name), position.line if position else None, [])
