"""What the commands share: options, output and the reporting of bad input."""

import errno
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

import click

if TYPE_CHECKING:
    from compliance.language import Language
    from compliance.problems import InputError

BAD_INPUT = 2
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}

PATH = click.Path(path_type=Path, readable=False)
norm_option = click.option(
    "--norm",
    "norms",
    multiple=True,
    metavar="PACK[:EDITION]",
    help="Audit under this pack, not the file's own. Repeatable.",
)
only_option = click.option("--only", multiple=True, metavar="TOPIC", help="Audit only this topic. Repeatable.")
skip_option = click.option("--skip", multiple=True, metavar="TOPIC", help="Leave this topic out. Repeatable.")
rulesets_option = click.option(
    "--rulesets", multiple=True, type=PATH, metavar="DIR", help="A folder with packs of your own."
)
output_option = click.option("-o", "--output", type=PATH, help="Write to this file, not the terminal.")
language_option = click.option(
    "--lang", "language", type=click.Choice(["en", "es"], case_sensitive=False), help="English or Spanish."
)


def worst_exit_code(codes: Iterable[int]) -> int:
    return min(codes, key=(BAD_INPUT, 1, 3, 0).index, default=EXIT_CODES["incomplete"])


def complain(error: "InputError", language: "Language | None") -> None:
    from compliance.language import Locale

    _write(sys.stderr, error.say(Locale(language or error.language)) + "\n")


@contextmanager
def refusing_bad_input(language: "Language | None") -> Iterator[None]:
    from compliance.problems import InputError, Misread, Problem

    try:
        yield
    except (InputError, Misread) as error:
        complain(error if isinstance(error, InputError) else InputError(Problem(error.cause)), language)
        raise click.exceptions.Exit(BAD_INPUT) from None


def show(words: str) -> None:
    """Words for a person, in whatever the terminal can show."""
    _write(sys.stdout, words)


def emit(content: bytes, output: Path | None, inputs: Iterable[Path] = ()) -> None:
    """A document, byte for byte, to its file or to standard output."""
    if output:
        from compliance.documents.files import write_whole

        write_whole(output, content, inputs=inputs)
    else:
        with _surviving_a_closed_pipe(sys.stdout):
            click.echo(content, nl=False)


_PLAIN = str.maketrans({"→": "->", "≥": ">=", "≤": "<=", "“": '"', "”": '"', "…": "...", "·": "|", "²": "2", "³": "3"})


def _write(stream: TextIO, words: str) -> None:
    encoding = stream.encoding or "utf-8"
    try:
        words.encode(encoding)
    except UnicodeEncodeError:
        words = words.translate(_PLAIN).encode(encoding, "replace").decode(encoding)
    with _surviving_a_closed_pipe(stream):
        click.echo(words, stream, nl=False)


@contextmanager
def _surviving_a_closed_pipe(stream: TextIO) -> Iterator[None]:
    """The exit code is still the verdict when the reader has gone, as under `| head`."""
    try:
        yield
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows says EINVAL
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
