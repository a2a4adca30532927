"""`rules list` and `rules show`."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

import click

from compliance.language import Locale, Text, fold
from compliance.packtools.dependencies import expressions_of, names_under
from compliance.packtools.prose import Outline
from compliance.packtools.statements import Statements
from compliance.problems import Misread, excerpt, suggestion
from compliance.report.options import Options
from compliance.report.wording import TOPIC_NAMES, amendment_note
from compliance.rules.library import Library
from compliance.rules.pack import Pack, Rule

NO_SUCH_RULE = Text("There is no rule called {name}. {fix}", "No hay ninguna regla llamada {name}. {fix}")
SEE_THE_LIST = Text("See compliance rules list.", "Consulte compliance rules list.")
WHERE = Text("Where", "Donde")
WRITTEN_IN = Text("Written in {position}", "Escrita en {position}")


def listing(library: Library, norms: Sequence[str], options: Options) -> bytes:
    return _page((_list(pack, editions, options) for pack, editions in _chosen(library, norms)), options)


def showing(library: Library, norms: Sequence[str], id: str, options: Options) -> bytes:
    chosen, pages = _chosen(library, norms), []
    for pack, editions in chosen:
        rules = [rule for rule in _rules(pack, editions) if id == rule.id or fold(id) == rule.id]
        # An untouched rule is the same in every pack that extends its own.
        pages += [_rule(rule, pack, editions, options) for rule in rules if norms or _has_a_hand_in(pack, rule)]
        off = (each for each in pack.amendments if (each.action, each.target) == ("off", id))
        pages += [iter([_wrapped(amendment_note(each, options.locale), "", options)]) for each in off]
    if not pages:
        ids = [rule.id for pack, editions in chosen for rule in _rules(pack, editions)]
        fix = suggestion(id, ids)
        near = len(fix.say(Locale())) < 200
        raise Misread(NO_SUCH_RULE(name=excerpt(id), fix=fix if near else SEE_THE_LIST))
    return _page(pages, options)


def _chosen(library: Library, norms: Sequence[str]) -> list[tuple[Pack, tuple[str, ...]]]:
    """Each pack with all its editions, unless one is named."""
    found = ((written, library.norm(written)) for written in norms or library.folders)
    return [(pack, (edition,) if ":" in written else pack.editions) for written, (pack, edition) in found]


def _rules(pack: Pack, editions: tuple[str, ...]) -> list[Rule]:
    return [rule for rule in pack.rules if rule.citations.keys() & editions]


def _has_a_hand_in(pack: Pack, rule: Rule) -> bool:
    names = {rule.id, *names_under(expressions_of(rule), pack)}
    return rule.pack == pack.id or any(each.pack == pack.id and each.target in names for each in pack.amendments)


def _list(pack: Pack, editions: tuple[str, ...], options: Options) -> Iterator[str]:
    say, statements = options.locale.say, Statements(pack, options.locale)
    yield click.style(_name(pack, editions, options.locale), bold=True)
    rules = _rules(pack, editions)
    indent = " " * (4 + min(max((len(rule.id) for rule in rules), default=0), options.width // 3))
    for topic, of_topic in groupby(rules, lambda rule: rule.topic):
        yield from ("", click.style(say(TOPIC_NAMES[topic]), underline=True))
        for rule in of_topic:
            own = [edition for edition in editions if edition in rule.citations]
            notes = [statements.evidence(rule, own[0], brief=True), *(own if len(own) < len(editions) else ())]
            words, lead = f"{say(rule.title)} ({', '.join(notes)})", f"  {rule.id}  ".ljust(len(indent))
            yield textwrap.fill(words, options.width, initial_indent=lead, subsequent_indent=indent)
    if pack.amendments:
        yield from ("", *(_wrapped(amendment_note(each, options.locale), "", options) for each in pack.amendments))


def _rule(rule: Rule, pack: Pack, editions: tuple[str, ...], options: Options) -> Iterator[str]:
    say, statements = options.locale.say, Statements(pack, options.locale)
    names = names_under(expressions_of(rule), pack)
    yield click.style(_wrapped(say(rule.title), "", options), bold=True)
    yield _wrapped(f"{rule.id} · {say(TOPIC_NAMES[rule.topic])} · {_name(pack, editions, options.locale)}", "", options)
    yield ""
    yield from _outlined(statements.rule(rule, editions), "", options)
    for amendment in (each for each in pack.amendments if each.target in (rule.id, *names)):
        yield _wrapped(amendment_note(amendment, options.locale), "", options)
    if definitions := [statements.definition(pack.definitions[name]) for name in names if name in pack.definitions]:
        yield from ("", click.style(say(WHERE), underline=True), *_outlined(definitions, "- ", options))
    for table in (pack.tables[name] for name in names if name in pack.tables):
        yield from ("", click.style(f"{say(table.title)} [{table.name}]", underline=True))
        yield from _aligned(statements.cells(table), options.width)
    yield from ("", click.style(say(WRITTEN_IN(position=rule.position._replace(column=None))), dim=True))


def _name(pack: Pack, editions: tuple[str, ...], locale: Locale) -> str:
    return f"{pack.id}: {locale.say(pack.title)} ({', '.join(editions)})"


def _outlined(outlines: Iterable[Outline], lead: str, options: Options) -> Iterator[str]:
    for words, parts in outlines:
        yield _wrapped(words + (":" if parts and words else ""), lead, options)
        yield from _outlined(parts, " " * (len(lead) or 2) + "- ", options)


def _aligned(rows: list[list[str]], width: int) -> Iterator[str]:
    """A table that is too wide goes on below, with its first column again."""
    key, *columns = ([cell.ljust(max(map(len, column))) for cell in column] for column in zip(*rows, strict=True))
    blocks = [[key]]
    for column in columns:
        if len(blocks[-1]) > 1 and sum(len(each[0]) + 2 for each in (*blocks[-1], column)) > width:
            blocks.append([key])
        blocks[-1].append(column)
    for index, block in enumerate(blocks):
        yield from [""] if index else []
        yield from (f"  {'  '.join(row)}".rstrip() for row in zip(*block, strict=True))


def _wrapped(words: str, lead: str, options: Options) -> str:
    width, rest = max(options.width, len(lead) + 30), " " * (len(lead) or 4)
    return textwrap.fill(words, width, initial_indent=lead, subsequent_indent=rest, break_on_hyphens=False) or lead


def _page(parts: Iterable[Iterable[str]], options: Options) -> bytes:
    text = "\n\n\n".join("\n".join(lines) for lines in parts) + "\n"
    return (text if options.colour else click.unstyle(text)).encode()
