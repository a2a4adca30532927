import re

import pytest

from compliance.audit.vocabulary import library, vocabulary
from compliance.language import Locale
from compliance.packtools import phrases
from compliance.packtools.pages import pages
from compliance.packtools.statements import Statements
from compliance.rules.builtins import BUILTINS


@pytest.mark.parametrize("name", library().folders)
def test_a_pack_passes_its_checks_and_examples(cli, name):
    done = cli("rules", "test", name)
    assert done.exit_code == 0, done.output


@pytest.mark.parametrize("name", library().folders)
def test_every_rule_can_be_told_in_spanish(name):
    pack = library().pack(name)
    statements = Statements(pack, Locale("es"))
    assert all(statements.rule(rule, pack.editions)[-1].words.startswith("Evidencia") for rule in pack.rules)
    assert all(statements.definition(definition).words for definition in pack.definitions.values())


@pytest.mark.parametrize("name", library().folders)
def test_no_english_name_is_left_for_a_spanish_reader(name):
    pack = library().pack(name)
    for table in pack.tables.values():
        cells = (cell for row in table.rows for cell in (row.written[0], *row.cells.values()))
        words = {word for word in (*table.columns, *cells) if isinstance(word, str) and word[0].islower()}
        assert words - {"evidence"} == table.labels.keys()
    for definition in pack.definitions.values():
        assert definition.phrase or (definition.title and len(definition.parameters) < 2), definition.name


def test_every_function_and_listed_thing_has_its_words():
    facts = (fact for facts in vocabulary().things.values() for fact in facts.values())
    assert {fact.type.item.name for fact in facts if fact.type.item} - {""} <= phrases.SPANISH_THINGS.keys()
    assert phrases.BUILTINS.keys() == BUILTINS.keys()


def test_a_page_has_a_row_for_each_rule_and_refers_only_to_rows_above():
    written = pages()
    for name in library().folders:
        seen = []
        for id, says in re.findall(r"(?m)^\| `(\S+)`<br>(.*)", written[f"packs/{name}.md"]):
            assert set(re.findall(r"as in `(\S+)`", says)) <= set(seen)
            seen.append(id)
        assert seen == [rule.id for rule in library().pack(name).rules]


def test_the_generated_pages_are_current(project):
    paths = [project / "docs/vocabulary.md", *project.glob("docs/packs/*.md")]
    written = {path.relative_to(project / "docs").as_posix(): path.read_text("utf-8") for path in paths}
    stale = {name for name, _ in written.items() ^ pages().items()}
    assert not stale, "run: make docs"
