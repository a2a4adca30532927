"""What a pack must have beyond what an audit needs: examples, translations and citations."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from compliance.documents.document import Keys
from compliance.documents.records import Record
from compliance.language import Sayable, Text
from compliance.packtools.examples import Example
from compliance.packtools.groups import groups_of
from compliance.packtools.outcomes import outcomes_of
from compliance.problems import Problem
from compliance.rules.drafts import Draft, Written, read_files
from compliance.rules.pack import Pack
from compliance.rules.schema import Cite, Wording

NO_EXAMPLE = Text(
    "No example has this rule with status: {status}. Add one under examples/.",
    "Ningún ejemplo tiene esta regla con status: {status}. Añada uno en examples/.",
)
UNTRIED_CHANGE = Text(
    "No example has a rule that uses {name}. Add one under examples/.",
    "Ningún ejemplo tiene una regla que use {name}. Añada uno en examples/.",
)
UNTRANSLATED = Text(
    "This needs both languages. Write it as {{en: …, es: …}}.",
    "Esto necesita los dos idiomas. Escríbalo como {{en: …, es: …}}.",
)()
OTHER_PLACEHOLDERS = Text(
    "The two languages differ in what they have between braces. Use the same names in both.",
    "Los dos idiomas difieren en lo que llevan entre llaves. Use los mismos nombres en ambos.",
)
NO_CLAUSE = Text(
    "Primary evidence was read in the document. Add the `clause`.",
    "La evidencia primaria se leyó en el documento. Añada `clause`.",
)
NOT_SEEN_IN = Text(
    "Secondary evidence was read in another document. Name it under `seen_in`.",
    "La evidencia secundaria se leyó en otro documento. Indíquelo en `seen_in`.",
)

_ONLY_WORDS = ("cite", "cite_in", "title", "fix")


def missing_examples(draft: Draft, pack: Pack, examples: list[Example]) -> Iterator[Problem]:
    """Of what this pack writes or changes. The rest, even if it confirms it, is tested in the pack that it extends."""
    shown = defaultdict(set)
    for example in examples:
        shown[example.rule].add(example.expected.get("status"))
    for rule in pack.rules:
        written = draft.rules[rule.id]
        altered = any(change.pack == pack.id for key, change in written.changed.items() if key not in _ONLY_WORDS)
        if (altered or rule.pack == pack.id) and rule.citations:
            wanted = outcomes_of(rule, pack) or (() if shown[rule.id] else ("undetermined",))
            for status in sorted(set(wanted) - shown[rule.id]):
                yield written.changed.get("cite", written).problem(NO_EXAMPLE(status=status))._replace(field=rule.id)
    tried = {name for group in groups_of(examples, pack) for name in group.names}
    parts: list[tuple[str, Written[Any]]] = [*draft.tables.items(), *draft.define.items()]
    for name, part in parts:
        if part.changed_by == pack.id and name not in tried:
            yield next(iter(part.changed.values())).problem(UNTRIED_CHANGE(name=name))


def faults_in_wording(pack: Pack) -> Iterator[Problem]:
    for file in read_files(pack.folder)[0]:
        for keys, record in _records_in(file.spec, ()):
            if fault := _fault_in(record, keys):
                yield file.problem(fault, *keys)


def _fault_in(record: Record, keys: Keys) -> Sayable | None:
    if isinstance(record, Cite):
        if record.evidence == "primary" and not record.clause:
            return NO_CLAUSE
        return NOT_SEEN_IN if record.evidence == "secondary" and not record.seen_in else None
    if not isinstance(record, Wording):
        return None
    # The name of a document or of a clause may be the same in any language.
    is_a_name = keys == ("title",) or keys[0] == "sources" or keys[-1] == "clause"
    if not (record.en and record.es):
        return None if is_a_name and (record.en or record.es) else UNTRANSLATED
    english, spanish = (set(re.findall(r"\{\w+\}", words)) for words in record.text)
    return OTHER_PLACEHOLDERS if english != spanish else None


def _records_in(node: object, keys: Keys) -> Iterator[tuple[Keys, Record]]:
    if isinstance(node, Record):
        yield keys, node
        node = dict(node)
    if isinstance(node, dict | tuple):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _records_in(child, (*keys, key))
