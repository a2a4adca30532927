"""Help and mistakes on the command line, in the user's language. Click's own words are English only."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

import click

from compliance.cli import common, streams
from compliance.cli.spanish_help import in_spanish, spanish_help
from compliance.language import OR, Language, Locale, Sayable, Text, fold, series
from compliance.problems import InputError, excerpt, suggestion

NO_SUCH_COMMAND = Text("There is no command called {name}. {fix}", "No existe la orden {name}. {fix}")
NO_SUCH_OPTION = Text("There is no option {name} here. {fix}", "Aquí no existe la opción {name}. {fix}")
COMMAND_FIRST = Text("Write the command first, and {name} after it.", "Escriba primero la orden, y después {name}.")
MISSING = Text("{name} is missing.", "Falta {name}.")
NEEDS_A_VALUE = Text("{name} needs a value after it.", "{name} necesita un valor a continuación.")
TAKES_NO_VALUE = Text("{name} takes no value.", "{name} no lleva valor.")
ONE_OF = Text("{name} takes {choices}.", "{name} admite {choices}.")
AT_LEAST = Text("{name} takes a whole number, {low} or more.", "{name} admite un número entero, {low} o más.")
BETWEEN = Text("{name} takes a whole number from {low} to {high}.", "{name} admite un número entero de {low} a {high}.")
LEFT_OVER = Text(
    "This is left over: {words}. Put in quotes a name that has spaces.",
    "Sobra esto: {words}. Ponga entre comillas un nombre que tenga espacios.",
)
SEE_HELP = Text("For help: {command} --help", "Ayuda: {command} --help --lang es")

_ARGUMENTS = "usage.arguments"


class Commands(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta[_ARGUMENTS] = tuple(args)
        if _asked_language(args) == "es" and {"-h", "--help"} & {*args}:
            self._help_in_spanish(ctx, args)
        with _explaining_mistakes(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _explaining_mistakes(ctx):
            return super().invoke(ctx)

    def _help_in_spanish(self, ctx: click.Context, args: list[str]) -> None:
        command: click.Command = self
        names = []
        for word in args:
            if isinstance(command, click.Group) and word in command.commands:
                command = command.commands[word]
                names.append(word)
        streams.show(spanish_help(command, names, ctx.make_formatter()))
        ctx.exit()


@contextmanager
def _explaining_mistakes(root: click.Context) -> Iterator[None]:
    try:
        yield
    except click.exceptions.NoArgsIsHelpError:
        raise
    except click.UsageError as error:
        arguments, ctx = root.meta[_ARGUMENTS], error.ctx or _subcommand(root)
        locale = Locale(_asked_language(arguments) or _language_of_a_file(arguments))
        streams.warn(f"{locale.say(_cause(error, ctx))}\n{locale.say(SEE_HELP(command=ctx.command_path))}")
        root.exit(common.BAD_INPUT)


def _subcommand(root: click.Context) -> click.Context:
    """Click's parser does not say which command some of its errors belong to."""
    name = root.invoked_subcommand
    command = root.command.get_command(root, name) if name and isinstance(root.command, click.Group) else None
    return click.Context(command, root, name) if command else root


def _asked_language(arguments: Sequence[str]) -> Language | None:
    """Also where it is misspelt, as `--lang español`, so that the complaint is understood."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    asked = [fold(value) for option, value in pairwise(words) if option in ("--lang", "--idioma")]
    return None if not asked else "es" if asked[-1].startswith(("es", "spa", "cast")) else "en"


def _language_of_a_file(arguments: Sequence[str]) -> Language:
    if not (files := [each for each in arguments if each.lower().endswith((".yaml", ".yml"))]):
        return "en"
    from compliance import api

    try:
        return api.locale_for(api.load_installation(files[0]), None).language
    except InputError as error:
        return error.language


def _cause(error: click.UsageError, ctx: click.Context) -> Sayable | str:
    match error:
        case common.Misuse():
            return error.cause
        case click.NoSuchOption(possibilities=None | []) if isinstance(ctx.command, click.Group):
            return COMMAND_FIRST(name=excerpt(error.option_name))
        case click.NoSuchOption():
            options = [
                max(each.opts, key=len) for each in ctx.command.get_params(ctx) if isinstance(each, click.Option)
            ]
            return NO_SUCH_OPTION(name=excerpt(error.option_name), fix=suggestion(error.option_name, options))
        case click.BadOptionUsage():
            return (NEEDS_A_VALUE if "requires" in error.message else TAKES_NO_VALUE)(name=error.option_name)
        case click.MissingParameter(param=click.Parameter() as parameter):
            return MISSING(name=_name(parameter))
        case click.BadParameter(param=click.Parameter(type=click.Choice(choices=choices)) as parameter):
            return ONE_OF(name=_name(parameter), choices=series(choices, OR))
        case click.BadParameter(param=click.Parameter(type=click.IntRange(min=low, max=high)) as parameter):
            return (AT_LEAST if high is None else BETWEEN)(name=_name(parameter), low=low, high=high)
    # Click tells these two apart only by its words.
    if extra := re.fullmatch(r"Got unexpected extra arguments? \((.*)\)", error.message):
        return LEFT_OVER(words=excerpt(extra[1]))
    if isinstance(ctx.command, click.Group) and (unknown := re.match(r"No such command '(.*?)'", error.message)):
        return NO_SUCH_COMMAND(name=excerpt(unknown[1]), fix=suggestion(unknown[1], ctx.command.commands))
    return error.format_message()


def _name(parameter: click.Parameter) -> Sayable | str:
    if isinstance(parameter, click.Option):
        return max(parameter.opts, key=len)
    english = parameter.human_readable_name.rstrip(".")
    return Text(english, in_spanish(english))
