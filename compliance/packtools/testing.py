"""The whole test of one pack."""

from typing import NamedTuple

from compliance.language import Sayable, Text, series
from compliance.packtools.checks import faults_in_wording, missing_examples
from compliance.packtools.examples import read_examples
from compliance.packtools.mutants import numbers_in
from compliance.packtools.mutating import Mutations
from compliance.packtools.running import failure_of
from compliance.problems import Problem
from compliance.rules.library import Library

COUNTS = Text("{pack}: rules {rules}, examples {examples}", "{pack}: reglas {rules}, ejemplos {examples}")
MUTATED = Text("numbers changed {numbers}", "cifras cambiadas {numbers}")
PROBLEMS = Text("problems {problems}", "problemas {problems}")


class Trial(NamedTuple):
    summary: Sayable
    problems: list[Problem]


def try_pack(library: Library, name: str, *, mutate: bool = False) -> Trial:
    """Raises `InputError` for a pack that no audit could use, such as one with a gap in a table."""
    pack, draft = library.pack(name), library.draft(name)
    examples, unreadable = read_examples(pack)
    failures = {example: failure_of(example, pack) for example in examples}
    problems = [*faults_in_wording(pack), *unreadable, *filter(None, failures.values())]
    problems += missing_examples(draft, pack, examples)
    counts = [COUNTS(pack=pack.id, rules=len(pack.rules), examples=len(examples))]
    if mutate:
        numbers = list(numbers_in(draft))
        mutations = Mutations(draft, pack, [example for example in examples if not failures[example]])
        problems += filter(None, map(mutations.survivor, numbers))
        counts.append(MUTATED(numbers=len(numbers)))
    problems = list({repr(problem): problem for problem in problems}.values())
    return Trial(series([*counts, PROBLEMS(problems=len(problems))]), problems)
