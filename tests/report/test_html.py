import hashlib

import pytest

from compliance import render_result
from compliance.version import __version__

WAIVER = {"rule": "road", "subject": "T1", "decision": "waive", "reason": "a dead end", "by": "the inspector"}
DISTRICT = """
id: district
title: District
extends: town
changes:
  - {rule: earth, off: true, reason: {en: The soil is rock., es: El suelo es roca.}}
"""


def test_the_extension_chooses_html_and_the_exit_code_is_the_verdict(town, near_road):
    done = town.run("audit", town.site(features=near_road), "-o", out := town.folder / "report.html")
    assert (done.exit_code, out.read_text(encoding="utf-8")[:15]) == (1, "<!doctype html>")


def test_an_anomaly_has_its_figures_clause_remedy_and_deadline(reports, near_road):
    sections = reports.page(features=near_road).sections
    assert "Town bylaw (2024)" in sections["head"] and "FAIL" in sections["head"]
    for said in (
        "T1 → lane",
        "2.4 m; required at least 3 m; margin -0.6 m",
        "Art. 1",
        "distance by 0.6 m",
        "by 2026-09-02",
    ):
        assert said in sections["anomalies"]


def test_spanish_has_the_trades_words_and_a_decimal_comma(reports, near_road):
    page = reports.page(features=near_road, language="es")
    assert ("html", {"lang": "es"}) in page.tags
    assert "NO CUMPLE" in page.sections["head"]
    assert "No cumple T1 → lane 2,4 m al menos 3 m -0,6 m" in page.sections["findings"]


def test_passes_unconfirmed_limits_dates_and_omissions_are_shown(reports):
    sections = reports.page().sections
    assert "anomalies" not in sections
    assert "Pass T1 → lane 5 m at least 3 m +2 m" in sections["findings"]
    assert "Earth resistance unconfirmed limit" in sections["findings"]
    assert "2028-01-31 Review" in sections["dates"]
    assert "Smell. It cannot be measured." in sections["scope"]


def test_an_incomplete_audit_lists_its_questions(reports):
    sections = reports.page(tank={"earthing": None}).sections
    assert "INCOMPLETE" in sections["head"]
    assert "tanks[T1].earthing" in sections["open"]


def test_a_waived_finding_keeps_its_figures(reports, near_road):
    sections = reports.page(features=near_road, decisions=[WAIVER | {"date": "2026-03-01"}]).sections
    assert "PASS with 1 waiver" in sections["head"] and "PASS with 1 waiver" in sections["signatures"]
    assert "2.4 m; required at least 3 m" in sections["decisions"]
    assert "Waived by the inspector on 2026-03-01: a dead end" in sections["decisions"]


def test_a_partial_report_says_so_beside_the_verdict(town):
    page = town.run("audit", town.site(), "--only", "tank", "--format", "html").stdout
    assert "Partial audit: only tank." in page.partition("</header>")[0]


def test_norms_stand_side_by_side_and_an_amendment_is_shown(reports, town, near_road):
    (town.rulesets / "district").mkdir()
    (town.rulesets / "district" / "pack.yaml").write_text(DISTRICT, encoding="utf-8")
    sections = reports.page(norms=["town", "district"], features=near_road).sections
    assert "Tank Pass Pass 1 —" in sections["norms"]
    assert "T1 → lane" + " Fail 2.4 m; at least 3 m" * 2 in sections["norms"]
    assert "As amended by district" in sections["head"]
    assert "district switches off earth: The soil is rock." in sections["scope"]


@pytest.mark.parametrize("fixture", ["une-60250/deficient", "published/millenium"])
def test_every_finding_has_one_row(reports, project, fixture):
    path = project / "fixtures" / f"{fixture}.yaml"
    rows = [attributes for tag, attributes in reports.page(path).tags if tag == "tr"]
    shown = [key for row in rows for key in row.get("data-finding", "").split()]
    judged = [
        f"{number}-{index}"
        for number, audit in enumerate(reports.result(path).audits)
        for index, finding in enumerate(audit.findings)
        if finding.status != "not-applicable"
    ]
    assert sorted(shown) == sorted(judged)


def test_a_finding_shows_its_table_row_and_dwellings_are_named_once(reports, project):
    assert "row «1 m³ < V ≤ 5 m³»" in reports.page(project / "fixtures/une-60250/compliant.yaml").sections["findings"]
    sections = reports.page(project / "fixtures/published/millenium.yaml").sections
    assert "in each of the 16 dwellings" in sections["findings"]
    assert "11.55" in sections["calculations"]


def test_it_says_what_it_was_made_from_and_not_where(reports, town):
    doubtful = {"volume": "9000 L"}  # a warning, which has a position
    here, there = (town.site(f"{folder}/site.yaml", tank=doubtful) for folder in ("here", "there"))
    assert render_result(reports.result(here), "html") == render_result(reports.result(there), "html")
    sections = reports.page(here).sections
    assert "Line " in sections["warnings"]
    for said in (__version__, hashlib.sha256(here.read_bytes()).hexdigest(), reports.result(here).audits[0].sha256):
        assert said in sections["provenance"]


def test_user_text_stays_text_and_nothing_is_fetched(reports, hostile):
    name = '"><script>&'
    page = reports.page(
        address=hostile,
        owner={"name": hostile},
        tank={"note": hostile},
        photos=[hostile],
        features=[{"id": name, "kind": "road", "point": [0, 2]}],
        decisions=[WAIVER | {"reason": hostile, "date": "2026-03-01"}],
    )
    for section in ("installation", "decisions", "attachments", "signatures"):
        assert hostile in page.sections[section]
    assert name in {group.get("data-id") for group in page.plans[0].iter("g")}
    assert {tag for tag, _ in page.tags} & {"script", "link", "iframe", "img"} == set()
    assert all(attributes.get("href", "#").startswith("#") for _, attributes in page.tags)


def test_a_formula_names_its_facts_in_the_readers_language(project, cli):
    site = project / "fixtures" / "une-60250" / "compliant.yaml"
    page = cli("audit", site, "--only", "tank", "--format", "html", "--lang", "es").stdout
    assert "1,43 × [presión de diseño]" in page
    assert "tank.design_pressure" not in page
