"""reports/ holds what the fixtures give today. `make reports` writes it anew."""

import re
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfReader

from compliance import audit_installation, load_installation, render_result

PROJECT = Path(__file__).parents[1]
PACKS = ("inen-2260", "nfpa-58", "une-60250")
FIXTURES = [f"{pack}/{name}" for pack in PACKS for name in ("compliant", "deficient")]


def audited(name):
    return audit_installation(load_installation(PROJECT / "fixtures" / f"{name}.yaml"))


@pytest.mark.parametrize("name", FIXTURES)
def test_a_fixture_has_the_verdict_of_its_name(name, cli):
    assert cli("audit", PROJECT / "fixtures" / f"{name}.yaml").exit_code == (1 if "deficient" in name else 0)


@pytest.mark.parametrize("name", [*FIXTURES, "published/millenium"])
def test_the_html_is_current(name):
    """But for the outlines of zones and regions, whose vertices change with the version of GEOS."""
    stored = (PROJECT / "reports" / f"{name}.html").read_bytes()
    now, then = (re.sub(rb' d="[^"]*"', b"", page) for page in (render_result(audited(name), "html"), stored))
    assert now.splitlines() == then.splitlines(), "run `make reports`"


def test_the_pdf_is_current():
    """By its words, as its bytes and line breaks change with typst's version."""

    def words(content):
        return sorted("".join("".join(page.extract_text().split()) for page in PdfReader(BytesIO(content)).pages))

    stored = (PROJECT / "reports" / "une-60250" / "deficient.es.pdf").read_bytes()
    assert words(render_result(audited("une-60250/deficient"), "pdf", language="es")) == words(stored)
