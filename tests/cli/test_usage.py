import click
import pytest

from compliance.cli import compliance


def paths(command=compliance, names=()):
    yield names, command
    for name, each in getattr(command, "commands", {}).items():
        yield from paths(each, (*names, name))


@pytest.mark.parametrize(("names", "command"), [*paths()], ids=[" ".join(names) for names, _ in paths()])
def test_every_command_and_option_has_its_help_in_spanish(cli, names, command):
    done = cli(*names, "--help", "--lang", "es")
    assert (done.exit_code, done.stdout.startswith(" ".join(("Uso: compliance", *names)))) == (0, True)
    said = " ".join(done.stdout.split())
    for option in (each for each in command.params if isinstance(each, click.Option)):
        assert option.opts[-1] in said
        assert option.help not in said


@pytest.mark.parametrize(
    ("line", "english", "spanish"),
    [
        ("auditar a", "no command called auditar. Did you mean audit?", "No existe la orden auditar. ¿Quiso decir"),
        ("rules lista", "Did you mean list?", "¿Quiso decir list?"),
        ("audit", "FILE_OR_FOLDER is missing.", "Falta ARCHIVO_O_CARPETA."),
        ("size a", "--output is missing.", "Falta --output."),
        ("audit a --norma x", "no option --norma here. Did you mean --norm?", "¿Quiso decir --norm?"),
        ("audit a --verbose=1", "--verbose takes no value.", "--verbose no lleva valor."),
        ("diff a b --format doc", "--format takes text or json.", "--format admite text o json."),
        ("audit a --workers 0", "1 or more", "1 o más"),
        ("serve a --port x", "from 0 to 65535", "de 0 a 65535"),
        ("checklist mi casa", "left over: casa. Put in quotes", "Sobra esto: casa. Ponga entre comillas"),
        ("checklist a -o a.doc", "extension .doc. Use .txt or .html", "extensión .doc. Use .txt o .html"),
        ("audit a b -o a.pdf", "A summary cannot be pdf", "Un resumen no puede ser pdf"),
        ("import a --layer x", "--layer takes NAME=KIND", "--layer lleva NOMBRE=CLASE"),
        ("import a --units m --crs x", "Give --units or --crs", "Indique --units o --crs"),
        ("init a -o b", "Name the new file once", "Indique el archivo nuevo una vez"),
    ],
)
def test_a_mistake_is_explained_in_either_language(cli, line, english, spanish):
    for language, says in (([], english), (["--lang", "es"], spanish)):
        done = cli(*line.split(), *language)
        assert (done.exit_code, done.stdout) == (2, "")
        assert says in done.stderr


def test_a_mistake_is_explained_in_the_language_of_the_file(cli, town):
    assert "--norm necesita un valor" in cli("audit", town.site(language="es"), "--norm").stderr


def test_a_misspelt_language_is_understood_well_enough_to_complain_in(cli):
    assert "--lang admite en o es." in cli("audit", "a", "--lang=Español").stderr


def test_a_language_before_the_command_is_a_mistake_and_never_a_pass(cli, town):
    done = cli("--lang", "es", "audit", town.site(records=None))
    assert (done.exit_code, "Escriba primero la orden" in done.stderr) == (2, True)
