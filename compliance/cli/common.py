"""What the commands share: options, output and the reporting of bad input."""

import errno
import io
import os
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, TextIO, TypeVar

import click

from compliance.language import OR, Language, Locale, Sayable, Text, series
from compliance.problems import InputError, Misread, Problem

if TYPE_CHECKING:
    from typing_extensions import Buffer

    from compliance.report.options import Options

Command = TypeVar("Command", bound=Callable[..., object])

BAD_INPUT = 2
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}

NO_SUCH_EXTENSION = Text(
    "No format has the extension {suffix}. Use {known}, or name one with --format.",
    "Ningún formato tiene la extensión {suffix}. Use {known}, o indique uno con --format.",
)
NOT_FOR_A_TERMINAL = Text(
    "A terminal cannot show {format}. Name a file with -o.",
    "Una terminal no puede mostrar {format}. Indique un archivo con -o.",
)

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
prices_option = click.option("--prices", type=PATH, metavar="CSV", help="Your price list.")
output_option = click.option("-o", "--output", type=PATH, help="Write to this file, not the terminal.")
force_option = click.option("--force", is_flag=True, help="Replace the output file if it exists.")
language_option = click.option(
    "--lang", "language", type=click.Choice(["en", "es"], case_sensitive=False), help="English or Spanish."
)


class Misuse(click.UsageError):
    """Options that cannot be used as they were given."""

    def __init__(self, cause: Sayable) -> None:
        super().__init__(cause.say(Locale()))
        self.cause = cause


def format_option(formats: Iterable[str]) -> Callable[[Command], Command]:
    choice = click.Choice(list(formats), case_sensitive=False)
    return click.option("--format", type=choice, help="Without this, the output's extension decides.")


def format_of(output: Path | None, extensions: Mapping[str, Sequence[str]]) -> str:
    if output is None or not output.suffix:
        return "text"
    for name, known in extensions.items():
        if output.suffix.lower() in known:
            return name
    usual = [known[0] for known in extensions.values() if known]
    raise Misuse(NO_SUCH_EXTENSION(suffix=output.suffix, known=series(usual, OR)))


def someone_is_watching() -> bool:
    return sys.stdout.isatty()


def keep_off_the_terminal(format: str, output: Path | None) -> None:
    if output is None and someone_is_watching():
        raise Misuse(NOT_FOR_A_TERMINAL(format=format))


def worst_exit_code(codes: Iterable[int]) -> int:
    return min(codes, key=(BAD_INPUT, 1, 3, 0).index, default=EXIT_CODES["incomplete"])


def complain(error: InputError, language: Language | None) -> None:
    warn(error.say(Locale(language or error.language)))


@contextmanager
def refusing_bad_input(language: Language | None) -> Iterator[None]:
    try:
        yield
    except (InputError, Misread) as error:
        complain(error if isinstance(error, InputError) else InputError(Problem(error.cause)), language)
        raise click.exceptions.Exit(BAD_INPUT) from None


def warn(words: str) -> None:
    _write(sys.stderr, words + "\n")


def deliver(
    render: "Callable[[Options], bytes]",
    format: str,
    output: Path | None,
    inputs: Iterable[Path],
    locale: Locale,
    verbose: bool = False,
) -> None:
    """Text for the terminal fits its width and has colour; anything else is the same wherever it goes."""
    from compliance.report.options import Options

    if format == "text" and output is None:
        width = shutil.get_terminal_size().columns if sys.stdout.isatty() else 100
        show(
            render(
                Options(locale, verbose, colour="NO_COLOR" not in os.environ, width=min(max(width, 40), 120))
            ).decode()
        )
    else:
        emit(render(Options(locale, verbose)), output, inputs)


@contextmanager
def streaming(output: Path | None, inputs: Iterable[Path]) -> Iterator[BinaryIO]:
    """Like `emit`, for a document that is too large to hold."""
    if output:
        from compliance.documents.files import writing_whole

        with writing_whole(output, inputs=inputs) as file:
            yield file
    else:
        with io.BufferedWriter(_StandardOutput()) as file:
            yield file


class _StandardOutput(io.RawIOBase):
    def writable(self) -> bool:
        return True

    def write(self, content: "Buffer") -> int:
        emit(written := bytes(content), None)
        return len(written)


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
