"""compliance rules"""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from compliance.cli import common

if TYPE_CHECKING:
    from compliance.language import Language


@click.group()
def rules() -> None:
    """Read the rules of a pack, or test one."""


@rules.command("list")
@click.argument("norms", nargs=-1, metavar="[PACK[:EDITION]]...")
@common.language_option
@common.rulesets_option
def list_(norms: tuple[str, ...], language: "Language | None", rulesets: tuple[Path, ...]) -> int:
    """List the rules, with their evidence."""
    from compliance.audit.vocabulary import library
    from compliance.language import Locale
    from compliance.packtools.terminal import listing

    with common.refusing_bad_input(language):
        common.deliver(partial(listing, library(rulesets), norms), "text", None, (), Locale(language or "en"))
    return 0


@rules.command()
@click.argument("id")
@click.argument("norms", nargs=-1, metavar="[PACK[:EDITION]]...")
@common.language_option
@common.rulesets_option
def show(id: str, norms: tuple[str, ...], language: "Language | None", rulesets: tuple[Path, ...]) -> int:
    """Show a rule in plain words, with its tables, citation and evidence.

    With no pack named, it is shown from each that has it.
    """
    from compliance.audit.vocabulary import library
    from compliance.language import Locale
    from compliance.packtools.terminal import showing

    with common.refusing_bad_input(language):
        common.deliver(partial(showing, library(rulesets), norms, id), "text", None, (), Locale(language or "en"))
    return 0


@rules.command()
@click.argument("pack", required=False, metavar="[PACK_OR_DIR]")
@click.option("--mutate", is_flag=True, help="Also change each number in turn, and list those that no example guards.")
@common.language_option
@common.rulesets_option
def test(pack: str | None, mutate: bool, language: "Language | None", rulesets: tuple[Path, ...]) -> int:
    """Check a pack and run its examples.

    With no argument, every pack. Exit codes: 0 all is well, 1 a check or an example fails, 2 a pack cannot be loaded.
    """
    from compliance.audit.vocabulary import library
    from compliance.language import Locale
    from compliance.packtools.testing import try_pack
    from compliance.problems import InputError
    from compliance.rules.drafts import HEADER

    locale, codes = Locale(language or "en"), []
    with common.refusing_bad_input(language):
        if pack and Path(pack).is_dir():
            # A pack may extend one that lies beside it.
            beside = [Path(pack).resolve().parent] if Path(pack, HEADER).exists() else []
            packs = library((Path(pack), *rulesets, *beside))
            names = [name for name, folder in packs.folders.items() if Path(pack) in (folder, folder.parent)]
        else:
            packs = library(rulesets)
            names = [pack] if pack else list(packs.folders)
        for name in names:
            try:
                summary, problems = try_pack(packs, name, mutate=mutate)
            except InputError as error:
                common.complain(error, language)
                codes.append(common.BAD_INPUT)
            else:
                common.show("".join(f"{line.say(locale)}\n" for line in (*problems, summary)))
                codes.append(1 if problems else 0)
    return common.worst_exit_code(codes)
