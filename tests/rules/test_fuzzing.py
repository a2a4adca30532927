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

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "400"))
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
# What follows a question mark may be left out.
SITE = """
units: metric
? date: 2026-03-02
tanks:
  - id: T1
    ? volume: 900 L
    ? placement: aboveground
    ? center: [0, 0]
    ? diameter: 0.8 m
    ? length: 2 m
    ? rotation: 0
    ? heads: hemispherical
    ? anchored: true
    ? stacked: false
site:
  ? survey: complete
  features:
    - id: W1
      kind: wall
      ? line: [[-4, 3], [4, 3]]
      ? height: 2 m
      ? fire_rating: 120 min
"""
FACTS = {
    "truth": ["tank.anchored", "tank.stacked"],
    "length": ["tank.diameter", "tank.length", "wall.height"],
    "volume": ["tank.volume"],
    "date": ["date"],
    "duration": ["wall.fire_rating"],
    "place": ["tank.place", "wall.place"],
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


@pytest.fixture
def pack_with(packs):
    """Builds the pack with other fields in its rule, without reading its files again."""
    packs.trial(MORE, each={"tank": "tanks", "wall": "site.features"}, require="true")
    draft = Library(vocabulary(), [packs.folder]).draft("trial")

    def build(fields):
        print(fields)  # pytest shows it if the test fails
        rule = draft.rules["trial"]
        rule = replace(rule, spec=rule.spec.model_copy(update={"require": None, **fields}))
        return build_pack(replace(draft, rules={"trial": rule}), vocabulary(), packs.folder)

    return build


def some_rule(chance, leaves):
    kind = chance.choice(["truth", "truth", "truth", *NUMBERS])
    keys = ["require"] if kind == "truth" else ["measure", chance.choice(["at_least", "at_most"])]
    return {key: expression(chance, leaves, kind, 3) for key in keys}


def test_any_expression_gives_findings_or_a_clean_error(pack_with, project):
    sites = [load_installation(project / "tests/installation/house.yaml"), parse_installation("units: us")]
    chance, leaves, compiled = random.Random(1), atoms(), 0
    for _ in range(ROUNDS):
        fields = some_rule(chance, leaves)
        if chance.random() < 0.3:
            fields = {key: garbled(chance, source) for key, source in fields.items()}
        try:
            pack = pack_with(fields)
        except InputError as error:
            assert error.problems[0].position.line == 2 and error.say(Locale("es"))
            continue
        compiled += 1
        (rule,) = pack.rules
        result = audit(chance.choice(sites), [Norm(pack, "2024")])
        if "require" in fields:
            assert result.audits[0].counts.keys() & {"pass", "fail"} <= outcomes_of(rule, pack)
        assert list(Statements(pack, Locale("es")).rule(rule, pack.editions))
        assert render_result(result, "text", verbose=True)
        assert not re.search(rb"\b(NaN|Infinity)\b", render_result(result, "json"))
    assert compiled > ROUNDS / 2


def test_what_is_settled_without_some_facts_is_never_reversed_by_them(pack_with):
    chance, settled = random.Random(2), 0
    leaves = defaultdict(list, {kind: [words] for kind, words in ATOMS.items()})
    for kind, names in FACTS.items():
        leaves[kind].append(names)
    whole, *parts = (parse_installation(re.sub(r"\? (.*)", keep, SITE)) for keep in [r"\1", *[thinned(chance)] * 12])
    for _ in range(ROUNDS):
        fields = some_rule(chance, leaves)
        # These are there to hold a file to what it claims.
        if re.search("stated|shields|way_round", str(fields)):
            continue
        try:
            norm = Norm(pack_with(fields), "2024")
        except InputError:  # such as a sum of dates
            continue
        known, guessed = (audit(site, [norm]).audits[0].findings for site in (whole, chance.choice(parts)))
        statuses = {(each.subject, each.against): each.status for each in known}
        for finding in (each for each in guessed if each.status in ("pass", "fail")):
            settled += 1
            assert statuses[finding.subject, finding.against] in (finding.status, "undetermined")
    assert settled > ROUNDS / 4


def thinned(chance):
    return lambda fact: fact[1] if chance.random() < 0.6 else ""
