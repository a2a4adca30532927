"""compliance rules"""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from compliance.cli import common, streams
from compliance.language import Language, Locale

if TYPE_CHECKING:
    from compliance.rules.library import Library


@click.group()
def rules() -> None:
    """Read the rules of a pack, or test one."""


@rules.command("list")
@click.argument("norms", nargs=-1, metavar="[PACK[:EDITION]]...")
@common.language_option
@common.rulesets_option
def list_(norms: tuple[str, ...], language: Language | None, rulesets: tuple[Path, ...]) -> int:
    """List the rules, with their evidence.

    A PACK is its id or its folder.
    """
    from compliance.packtools.terminal import listing

    with common.refusing_bad_input(language):
        common.deliver(partial(listing, *_packs(norms, rulesets)), "text", None, (), Locale(language or "en"))
    return 0


@rules.command()
@click.argument("id")
@click.argument("norms", nargs=-1, metavar="[PACK[:EDITION]]...")
@common.language_option
@common.rulesets_option
def show(id: str, norms: tuple[str, ...], language: Language | None, rulesets: tuple[Path, ...]) -> int:
    """Show a rule in plain words, with its tables, citation and evidence.

    A PACK is its id or its folder. With none, the rule is shown from each that has it.
    """
    from compliance.packtools.terminal import showing

    with common.refusing_bad_input(language):
        common.deliver(partial(showing, *_packs(norms, rulesets), id), "text", None, (), Locale(language or "en"))
    return 0


@rules.command()
@click.argument("pack", required=False, metavar="[PACK_OR_DIR]")
@click.option("--mutate", is_flag=True, help="Also change each number in turn, and list those that no example guards.")
@common.language_option
@common.rulesets_option
def test(pack: str | None, mutate: bool, language: Language | None, rulesets: tuple[Path, ...]) -> int:
    """Check a pack and run its examples.

    With no argument, every pack. Exit codes: 0 all is well, 1 a check or an example fails, 2 a pack cannot be loaded.
    """
    from compliance.packtools.testing import try_pack
    from compliance.problems import InputError

    locale, codes = Locale(language or "en"), []
    with common.refusing_bad_input(language):
        packs, names = _packs((pack,) if pack else (), rulesets)
        for name in names or packs.folders:
            try:
                summary, problems = try_pack(packs, name, mutate=mutate)
            except InputError as error:
                common.complain(error, language)
                codes.append(common.BAD_INPUT)
            else:
                streams.show("".join(f"{line.say(locale)}\n" for line in (*problems, summary)))
                codes.append(1 if problems else 0)
    return common.worst_exit_code(codes)


def _packs(named: tuple[str, ...], rulesets: tuple[Path, ...]) -> tuple["Library", list[str]]:
    """With each folder among the names replaced by the packs in it."""
    from compliance.audit.vocabulary import library
    from compliance.rules.drafts import HEADER

    known = library(rulesets).folders
    # A folder that only happens to bear a pack's name does not hide the pack.
    folders = {
        name: Path(name) for name in named if Path(name).is_dir() and (name not in known or Path(name, HEADER).exists())
    }
    # A pack may extend one that lies beside it.
    beside = [folder.resolve().parent for folder in folders.values() if (folder / HEADER).exists()]
    packs = library((*folders.values(), *rulesets, *beside))
    names = []
    for name in named:
        inside = [id for id, folder in packs.folders.items() if folders.get(name) in (folder, folder.parent)]
        names += inside or [name]
    return packs, names
