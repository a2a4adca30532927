"""Whatever an expression is, it gives an error at its line, or findings that every reader can be shown."""

import os
import random
import re
from collections import defaultdict
from dataclasses import replace

import pytest

from compliance import InputError, load_installation, parse_installation, render_result
from compliance.audit.auditing import audit
from compliance.audit.vocabulary import vocabulary
from compliance.language import Locale
from compliance.packtools.outcomes import outcomes_of
from compliance.packtools.statements import Statements
from compliance.rules.building import build_pack
from compliance.rules.library import Library, Norm

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "300"))
MORE = """
tables:
  bands: {title: Bands, columns: [V, length, word], rows: [[V <= 1 m3, 1 m to 2 m, a], [1 m3 < V < 9 m3, "-", 21A]]}
define:
  twice: {title: twice, of: {x: length}, value: 2 * x}
questions: {fenced: Fenced}
"""
NUMBERS = ["length", "number", "volume", "date", "duration", "months"]
EITHER = ["({X} if {truth} else {X})", "unconfirmed({X})"]
ARITHMETIC = [
    *("({X} + {X})", "({X} - {X})", "({X} * {number})", "({X} / {number})", "-{X}", "between({X}, {X})"),
    *(
        "min({X}, {X})",
        "max({X} for tank in {tanks})",
        "sum({X} for wall in {features})",
        "min({X} for wall in {features})",
    ),
]
FORMS = {
    "truth": [
        *("({truth} and {truth})", "({truth} or {truth})", "(not {truth})", "({N} < {N})", "({N} == {N})"),
        *("({N} in [{N}, {N}])", "stated({A})", "({A} != {A})", "any({truth} for tank in {tanks})"),
        *("all({truth} for wall in {features})", "inside({place}, {place})", "faces_heads({place}, {tank})"),
        *("shields({feature}, {place}, {place})", "({tank} in {tanks})", "({word} in [{word}, {word}])"),
        *("any(meets(one.rating, {word}) for one in extinguishers)",),
    ],
    "length": [
        "distance({place}, {place})",
        "way_round({place}, {place}, {features})",
        "bands[{volume}].length",
        "twice({length})",
    ],
    "number": [
        "({N} / {N})",
        "count({features})",
        "round_up({number})",
        "{number} ** 0.5",
        "{number} ** 9",
        "percent({number})",
    ],
    "volume": ["{length} ** 3", "{tank}.volume"],
    "date": ["({date} + {months})", "({date} - {duration})"],
    "duration": ["({date} - {date})"],
    "word": ["bands[{volume}].word", "{tank}.placement"],
    "place": ["{tank}.place", "{tank}.orifices", "{feature}.place"],
    "tanks": ["({tanks} + {tanks})", "[tank for tank in {tanks} if {truth}]", "[{tank}]"],
    "features": ["({features} + {features})", "[wall for wall in {features} if {truth}]", "[{feature}]"],
}
ATOMS = {
    "truth": ["true", "false", "judgement()", "answers.fenced"],
    "length": ["0 m", "3 m", "10 ft (3 m)", "999999999999 m"],
    "number": ["0", "1", "0.000000000001", "999999999999"],
    "volume": ["0 L", "2 m3"],
    "date": ["0001-01-01", "2026-02-28", "9999-12-31"],
    "duration": ["0 d", "15 min", "999999999 d"],
    "months": ["1 months", "99999 years"],
    "word": ['"a"', '"21A 113B"', "edition"],
    "tank": ["tank"],
    "feature": ["wall"],
    "tanks": ["tanks"],
    "features": ["site.features", "site.walls", "site.roads"],
}
JUNK = [
    *"()[],.:'\"-+*/<=% \\#\0é²",
    "**",
    " if ",
    " for ",
    " in ",
    " not ",
    "1e9",
    "None",
    "0x1",
    "_0",
    " m ",
    "b'a'",
    "...",
]


def atoms():
    found = defaultdict(list, {kind: [list(words)] for kind, words in ATOMS.items()})
    kinds = {
        "a length": "length",
        "a volume": "volume",
        "a date": "date",
        "a number": "number",
        "a duration": "duration",
    }
    facts = defaultdict(list)
    for prefix, thing in (("", "installation"), ("tank.", "tank"), ("wall.", "feature"), ("records.", "records")):
        for name, fact in vocabulary().things[thing].items():
            facts[kinds.get(fact.type.measure.name.en) if fact.type.measure else fact.type.kind].append(prefix + name)
    for kind, names in facts.items():
        found[kind].append(names)
    return found


def expression(chance, leaves, kind, depth):
    forms = FORMS.get(kind, []) + EITHER + (ARITHMETIC if kind in NUMBERS else [])
    if depth == 0 or chance.random() < 0.2:
        return chance.choice(chance.choice(leaves[kind]))
    same = {"X": kind, "N": chance.choice(NUMBERS), "A": chance.choice(sorted(ATOMS))}
    return re.sub(
        r"\{(\w+)\}", lambda gap: expression(chance, leaves, same.get(gap[1], gap[1]), depth - 1), chance.choice(forms)
    )


def garbled(chance, source):
    at = chance.randrange(len(source))
    return source[:at] + chance.choice(JUNK) + source[at + chance.randrange(4) :]


@pytest.mark.parametrize("seed", [1, 2])
def test_any_expression_gives_findings_or_a_clean_error(packs, project, seed):
    packs.trial(MORE, each={"tank": "tanks", "wall": "site.features"}, require="true")
    draft = Library(vocabulary(), [packs.folder]).draft("trial")
    sites = [load_installation(project / "tests/installation/house.yaml"), parse_installation("units: us")]
    chance, leaves, compiled = random.Random(seed), atoms(), 0
    for _ in range(ROUNDS):
        kind = chance.choice(["truth", "truth", "truth", *NUMBERS])
        keys = ["require"] if kind == "truth" else ["measure", chance.choice(["at_least", "at_most"])]
        fields = {key: expression(chance, leaves, kind, 3) for key in keys}
        if chance.random() < 0.3:
            fields[keys[0]] = garbled(chance, fields[keys[0]])
        rule = draft.rules["trial"]
        rule = replace(rule, spec=rule.spec.model_copy(update={"require": None, **fields}))
        try:
            pack = build_pack(replace(draft, rules={"trial": rule}), vocabulary(), packs.folder)
        except InputError as error:
            assert error.problems[0].position.line == 2 and error.say(Locale("es")), fields
            continue
        compiled += 1
        try:
            assert list(Statements(pack, Locale("es")).rule(pack.rules[0], pack.editions))
            result = audit(chance.choice(sites), [Norm(pack, "2024")])
            assert {each.status for each in result.audits[0].findings} & {"pass", "fail"} <= outcomes_of(
                pack.rules[0], pack
            ) or kind != "truth"
            assert render_result(result, "text", verbose=True)
            assert not re.search(rb"\b(NaN|Infinity)\b", render_result(result, "json"))
        except Exception as error:
            error.add_note(str(fields))
            raise
    assert compiled > ROUNDS / 2
