"""Changes to one pipe, or to its test, that make a finding pass."""

from collections.abc import Iterable, Iterator
from itertools import islice

from compliance.audit.result import Finding
from compliance.documents.forms import Choice
from compliance.engineering.bores import inner_diameter, sizes_of
from compliance.installation.entries import Entry
from compliance.installation.fields import form_of, label_of
from compliance.installation.piping import JOINTS
from compliance.language import AND, OR, Sayable, Text, series
from compliance.quantities.uncertain import bounds
from compliance.remedies.edits import Edit
from compliance.remedies.trials import Trials
from compliance.rules.library import Norm
from compliance.rules.scope import FactRead

WIDER = Text("It passes with {size} pipe for {pipe}.", "Cumple con {pipe} en tubería de {size}.")
OTHERWISE = Text("It passes with {field}: {words}.", "Cumple con {field}: {words}.")
LEAVES_OPEN = Text("{advice} Still to be settled: {needs}.", "{advice} Faltaría resolver: {needs}.")
_JOINED = Text("{material} ({joints})", "{material} ({joints})")

# What a fitter can change. Other words only describe the site, and changing one would cure nothing.
_CHOICES = {"pipes": ("material", "joints", "route"), "pressure_tests": ("medium",)}
# The usual materials, each with the ways in which it can be joined, the usual one first.
_JOINTS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("copper-l", "copper-k", "copper"), ("brazed", "press", "flared", "soldered")),
    **dict.fromkeys(("steel-40", "steel-80", "stainless-steel"), ("welded", "threaded", "press", "flanged")),
    "polyethylene": ("fused",),
}
_MOST_WORDS = 3


def piping_advice(trials: Trials, norm: Norm, finding: Finding) -> Iterator[Sayable]:
    for name, fields in _CHOICES.items():
        for entry in trials.installation.lists[name]:
            if entry.id not in (finding.subject, finding.against):
                continue
            if name == "pipes" and finding.topic == "supply":
                yield from _wider(trials, norm, finding, entry)
            else:
                yield from (advice for field in fields for advice in _otherwise(trials, norm, finding, entry, field))


def _wider(trials: Trials, norm: Norm, finding: Finding, pipe: Entry) -> Iterator[Sayable]:
    """The smallest size of its material that passes, with every other pipe as it is."""
    stated = [name for name in ("inner_diameter", "wall_thickness") if getattr(pipe.record, name) is not None]
    bare = pipe.record.model_copy(update=dict.fromkeys(stated))
    now = bounds(inner_diameter(pipe))[1]
    options = [
        (size.name, [Edit((*pipe.keys, "size"), size.name), *(Edit((*pipe.keys, name), None) for name in stated)])
        for size in sizes_of(pipe.record.material or "")
        if bounds(inner_diameter(pipe._replace(record=bare.model_copy(update={"size": size}))))[0] > now
    ]
    if not options or not trials.cures(options[-1][1], norm, finding):
        return
    name, edits = next(((name, edits) for name, edits in options if trials.cures(edits, norm, finding)), options[-1])
    if (waiting := trials.left_open(edits)) is not None:
        yield with_caveat(WIDER(size=name, pipe=pipe.id), (each.finding for each in waiting))


def _otherwise(trials: Trials, norm: Norm, finding: Finding, entry: Entry, field: str) -> Iterator[Sayable]:
    described = type(entry.record).model_fields[field]
    label, choice = label_of(described).name, form_of(described)
    assert isinstance(choice, Choice)
    if not any(isinstance(step, FactRead) and step[:2] == (entry.id, label) for step in finding.trail):
        return
    passing = (
        words
        for words, edits in _options(entry, field, choice)
        if trials.cures(edits, norm, finding) and trials.left_open(edits) == ()
    )
    if words := list(islice(passing, _MOST_WORDS)):
        yield OTHERWISE(field=label, words=series(words, OR))


def _options(entry: Entry, field: str, choice: Choice) -> Iterator[tuple[Sayable, list[Edit]]]:
    """Joints must suit the material, so another material may bring other joints."""
    record = entry.record
    words = {"material": _JOINTS, "joints": _JOINTS.get(getattr(record, "material", None) or "", ())}.get(
        field, choice.words
    )
    for word in (each for each in words if each != getattr(record, field)):
        edit = Edit((*entry.keys, field), word)
        if field == "material" and record.joints not in _JOINTS[word]:
            joints = _JOINTS[word][0]
            both = _JOINED(material=choice.label(word), joints=JOINTS.label(joints))
            yield both, [edit, Edit((*entry.keys, "joints"), joints)]
        else:
            yield choice.label(word), [edit]


def with_caveat(advice: Sayable, undetermined: Iterable[Finding]) -> Sayable:
    by_field = {need.keys[-1]: need.question for finding in undetermined for need in finding.needs}
    return LEAVES_OPEN(advice=advice, needs=series([*by_field.values()], AND)) if by_field else advice
