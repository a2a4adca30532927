import itertools
import re

import pytest
from click.testing import CliRunner

from compliance import audit_installation, parse_installation
from compliance.audit.vocabulary import library
from compliance.authoring.starters import SITES, starter
from compliance.cli import compliance


def run(*arguments):
    return CliRunner().invoke(compliance, [str(each) for each in arguments])


@pytest.mark.parametrize(("norm", "kind"), list(itertools.product(library(()).folders, SITES.words)))
def test_an_unfilled_starter_is_incomplete(norm, kind):
    result = audit_installation(parse_installation(starter(norm, "es", kind)))
    assert (result.verdict, result.installation.warnings) == ("incomplete", ())


@pytest.mark.parametrize(
    ("kind", "language", "units"), list(itertools.product(SITES.words, ["en", "es"], ["metric", "us"]))
)
def test_every_example_in_the_comments_is_valid(kind, language, units):
    text = starter("any", language, kind, units)
    filled = re.sub(r"(?m)^#(?=[a-z]|  -)", "", text)
    filled = re.sub(r"(?m)^(?!installed|date)( *\w+:) +#.*(?:such as|como) ", r"\1 ", filled)
    installation = parse_installation(filled)
    assert installation.description.pipes and installation.lists["features"][0].record.measured
    assert installation.warnings == ()
    assert len(text.splitlines()) < 50


def test_init_keeps_a_file_that_exists(tmp_path):
    file = tmp_path / "sitio.yaml"
    assert run("init", file, "--norm", "UNE-60250", "--kind", "azotea", "--lang", "es").exit_code == 0
    assert "norms: [une-60250]" in file.read_text("utf-8")
    file.write_text("mine")
    again = run("init", "-o", file, "--norm", "une-60250")
    assert (again.exit_code, file.read_text()) == (2, "mine")
    assert "--force" in again.stderr
    assert run("init", file, "--norm", "une-60250", "--force").exit_code == 0
    assert file.read_text("utf-8") == starter("une-60250")


@pytest.mark.parametrize(
    ("arguments", "says"),
    [([], "--norm: "), (["--norm", "une-6025"], "Did you mean"), (["--norm", "une-60250", "--kind", "x"], "rooftop")],
)
def test_init_says_what_to_choose_from(arguments, says):
    result = run("init", *arguments)
    assert result.exit_code == 2
    assert says in result.stderr
