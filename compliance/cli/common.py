"""What the commands share: options, output and the reporting of bad input."""

import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

import click

from compliance.cli import streams
from compliance.language import OR, Language, Locale, Sayable, Text, series
from compliance.problems import InputError, Misread, Problem

if TYPE_CHECKING:
    from compliance.report.options import Options

Command = TypeVar("Command", bound=Callable[..., object])

BAD_INPUT = 2
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
TABLE_FORMATS = {"text": (".txt",), "html": (".html", ".htm"), "csv": (".csv",)}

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


def keep_off_the_terminal(format: str, output: Path | None) -> None:
    if output is None and streams.someone_is_watching():
        raise Misuse(NOT_FOR_A_TERMINAL(format=format))


def worst_exit_code(codes: Iterable[int]) -> int:
    return min(codes, key=(BAD_INPUT, 1, 3, 0).index, default=EXIT_CODES["incomplete"])


def complain(error: InputError, language: Language | None) -> None:
    streams.warn(error.say(Locale(language or error.language)))


@contextmanager
def refusing_bad_input(language: Language | None) -> Iterator[None]:
    try:
        yield
    except (InputError, Misread) as error:
        complain(error if isinstance(error, InputError) else InputError(Problem(error.cause)), language)
        raise click.exceptions.Exit(BAD_INPUT) from None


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
        width = shutil.get_terminal_size().columns if streams.someone_is_watching() else 100
        streams.show(
            render(
                Options(locale, verbose, colour="NO_COLOR" not in os.environ, width=min(max(width, 40), 120))
            ).decode()
        )
    else:
        streams.emit(render(Options(locale, verbose)), output, inputs)
