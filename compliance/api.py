"""Load an installation, audit it, render the result. `compliance` exports these; the command line uses them too."""

from collections.abc import Iterable, Sequence
from os import PathLike
from pathlib import Path

from compliance.audit.auditing import audit
from compliance.audit.result import TOPICS, Audit, Finding, Result
from compliance.audit.vocabulary import library
from compliance.formats import FORMATS
from compliance.installation import loading
from compliance.installation.loading import Installation
from compliance.language import OR, Language, Locale, Text, series
from compliance.problems import InputError, Misread, Position, Problem, excerpt, suggestion
from compliance.report.options import Options
from compliance.rules.library import Library, Norm

__all__ = [
    "Audit",
    "Finding",
    "InputError",
    "Installation",
    "Result",
    "audit_installation",
    "load_installation",
    "parse_installation",
    "render_result",
]

NO_NORM = Text(
    "No norm is named. Add a line such as norms: [une-60250], or use --norm. There are {known}.",
    "No se indica ninguna norma. Añada una línea como norms: [une-60250], o use --norm. Hay {known}.",
)
NO_TOPIC_LEFT = Text("No topic is left to audit. Skip fewer.", "No queda ningún tema que auditar. Omita menos.")
NO_SUCH_FORMAT = Text("There is no format called {name}. {fix}", "No hay ningún formato llamado {name}. {fix}")
NOT_THE_SHIPPED_PACK = Text(
    "This pack takes the place of the one of the same name that comes with the program.",
    "Esta norma sustituye a la del mismo nombre que viene con el programa.",
)


def load_installation(path: str | PathLike[str]) -> Installation:
    """Raises `InputError` with everything that is wrong in the file."""
    return loading.load_installation(Path(path))


def parse_installation(content: str | bytes, name: str = "<text>") -> Installation:
    """The same from YAML in memory. Errors are reported under `name`."""
    return loading.parse_installation(content, name)


def audit_installation(
    installation: Installation,
    norms: Iterable[str] = (),
    *,
    only: Iterable[str] = (),
    skip: Iterable[str] = (),
    rulesets: Iterable[str | PathLike[str]] = (),
    remedies: bool = True,
) -> Result:
    """Under the file's own norms, unless others are named as `PACK` or `PACK:EDITION`.

    Without `remedies` it skips the search for where a failing tank could stand, which takes longer than the audit.
    """
    packs = library(tuple(map(Path, each_of(rulesets))))
    chosen = norms_for(installation, each_of(norms), packs)
    replaced = [Problem(NOT_THE_SHIPPED_PACK, field=pack.id) for pack, _ in chosen if packs.replaces_shipped(pack)]
    result = audit(installation, chosen, topics_for(each_of(only), each_of(skip)), replaced)
    if not remedies or result.verdict != "fail":
        return result
    from compliance.remedies.api import with_remedies

    return with_remedies(result, chosen)


def render_result(
    result: Result, format: str = "text", *, language: Language | None = None, verbose: bool = False
) -> bytes:
    """In the file's language unless another is given. Text of any kind comes as UTF-8."""
    return render_with(result, format, Options(locale_for(result.installation, language), verbose))


def render_with(result: Result, format: str, options: Options) -> bytes:
    if format not in FORMATS:
        raise InputError(Problem(NO_SUCH_FORMAT(name=excerpt(format), fix=suggestion(format, FORMATS))))
    content: bytes = FORMATS[format].load()(result, options)
    return content


def locale_for(installation: Installation, language: Language | None = None) -> Locale:
    description = installation.description
    return Locale(language or description.language or "en", description.units)


def norms_for(installation: Installation, named: Sequence[str], packs: Library) -> list[Norm]:
    written = named or installation.description.norms or ()
    if not written:
        cause = NO_NORM(known=series(packs.folders, OR))
        raise InputError(Problem(cause, Position(installation.document.name, 1, 1), "norms"))
    norms, problems = [], []
    for index, name in enumerate(written):
        try:
            norms.append(packs.norm(name))
        except Misread as error:
            in_the_file = installation.document.problem(("norms", index), error.cause)
            problems.append(Problem(error.cause, field="--norm") if named else in_the_file)
    if problems:
        raise InputError(*problems)
    return list(dict.fromkeys(norms))


def topics_for(only: Sequence[str], skip: Sequence[str]) -> list[str] | None:
    """None for a whole audit."""
    try:
        wanted, unwanted = ({TOPICS.read(topic, "metric") for topic in topics} for topics in (only, skip))
    except Misread as error:
        raise InputError(Problem(error.cause, field="--only, --skip")) from None
    topics = [topic for topic in TOPICS.words if topic in (wanted or TOPICS.words) and topic not in unwanted]
    if not topics:
        raise InputError(Problem(NO_TOPIC_LEFT))
    return topics if only or skip else None


def each_of(items: Iterable[str | PathLike[str]]) -> tuple[str, ...]:
    """One name given in place of a list is not a list of its letters."""
    return (str(items),) if isinstance(items, str | PathLike) else tuple(map(str, items))
