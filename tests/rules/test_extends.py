import json

import pytest

from compliance import render_result

BASE = """
define: {least: "limits[2 m3].limit"}
tables:
  limits: {title: Limits, columns: [V, limit, evidence], rows: [[V > 0 m3, 1 m, unconfirmed]]}
"""
CITE = "cite: {source: order, clause: Art. 9, evidence: primary}"
WHY = "reason: {en: Narrow streets., es: Calles estrechas.}"
TANK = {"diameter": "1.2 m", "anchored": True}


@pytest.fixture
def city(packs):
    relaxed = [{"title": "anchored", "when": "tank.anchored", "to": "least / 2"}]
    packs.trial(BASE, measure="tank.diameter", at_least="least", relaxed=relaxed)

    def write(body, id="city", extends="trial"):
        """The body begins on line 5."""
        sources = "sources: {order: Order}" if extends == "trial" else ""
        packs.write(f"{id}/pack.yaml", f"id: {id}\ntitle: City\nextends: {extends}\n{sources}\n{body}\n")

    return write


def reports(result):
    return [render_result(result, "text", verbose=True).decode(), render_result(result, "json").decode()]


def test_a_pack_adds_a_rule_and_keeps_the_others(packs, city):
    city(f"rules: [{{id: dry, topic: siting, title: Dry, {CITE}, require: not site.flood_area}}]")
    result = packs.audit("city", TANK, site={"flood_area": True})
    assert {each.rule: each.status for each in result.audits[0].findings} == {"trial": "pass", "dry": "fail"}
    assert "city adds dry" in reports(result)[0]


@pytest.mark.parametrize(
    "change",
    [
        f"rule: trial, at_least: 2 m, {CITE}",
        "define: least, value: 4 m",
        "table: limits, rows: [[V > 0 m3, 4 m, primary]]",
    ],
)
def test_a_change_is_judged_by_and_shown(packs, city, change):
    city(f"changes: [{{{change}, {WHY}}}]")
    result = packs.audit("city", TANK)
    (finding,) = result.audits[0].findings
    assert (finding.status, finding.required.value, finding.changed_by) == ("fail", 2, "city")
    text, as_json = reports(result)
    assert "changed by city" in text and "city changes" in text and "Narrow streets." in text
    assert json.loads(as_json)["audits"][0]["findings"][0]["changed_by"] == "city" and "Narrow streets." in as_json
    assert "Calles estrechas." in render_result(result, language="es").decode()
    page = render_result(result, "html").decode()
    assert "changed by city" in page and "Narrow streets." in page
    assert packs.finding("trial", TANK).status == "pass"


def test_a_new_limit_drops_the_concessions_of_the_old(packs, city):
    city(f"changes: [{{rule: trial, at_least: 1.5 m, {CITE}, {WHY}}}]")
    finding = packs.finding("city", TANK)
    assert (finding.status, finding.concession, finding.clause.citation.en) == ("fail", None, "Order, Art. 9")


def test_a_citation_alone_confirms_a_limit(packs, city):
    city(f"changes: [{{rule: trial, {CITE}, {WHY}}}]")
    assert [packs.finding(norm, TANK).evidence for norm in ("trial", "city")] == ["unconfirmed", "primary"]


def test_a_confirmation_does_not_cover_a_table_that_is_changed_later(packs, city):
    city(f"changes: [{{rule: trial, {CITE}, {WHY}}}]")
    city(f"changes: [{{table: limits, rows: [[V > 0 m3, 0.1 m, unconfirmed]], {WHY}}}]", "ward", extends="city")
    finding = packs.finding("ward", TANK)
    assert finding.evidence == "unconfirmed"


def test_a_rule_that_is_switched_off_is_named_and_nothing_passes_for_it(packs, city, cli):
    city(f"changes: [{{rule: trial, off: true, {WHY}}}]")
    result = packs.audit("city", TANK)
    assert (result.audits[0].findings, result.verdict) == ((), "incomplete")
    assert all("Narrow streets." in report for report in reports(result))
    assert "city switches off trial" in cli("rules", "show", "trial", "city", "--rulesets", packs.folder).stdout


def test_changes_carry_through_a_chain(packs, city):
    city(f"changes: [{{rule: trial, at_least: 2 m, {CITE}, {WHY}}}]")
    city(f"changes: [{{rule: trial, at_least: 3 m, {CITE}, {WHY}}}]", "ward", extends="city")
    (audit,) = packs.audit("ward", TANK).audits
    assert [each.pack for each in audit.amendments] == ["city", "ward"]
    assert (audit.findings[0].required.value, audit.findings[0].changed_by) == (3, "ward")


def test_the_hash_covers_the_pack_that_is_extended(packs, city):
    city("")
    before = packs.audit("city").audits[0].sha256
    packs.trial(require="true")
    assert packs.audit("city").audits[0].sha256 != before


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (f"changes: [{{rule: trail, off: true, {WHY}}}]", "Did you mean trial?"),
        ("changes: [{rule: trial, off: true}]", "required"),
        (f"changes: [{{rule: trial, at_least: 2 m, {WHY}}}]", "a `cite` of its own"),
        (f"changes: [{{rule: trial, at_least: 2 kg, {CITE}, {WHY}}}]", "a length is expected"),
        (f"changes: [{{table: limits, rows: [[V < 1 m3, 1 m, primary], [V > 2 m3, 1 m, primary]], {WHY}}}]", "gap"),
        (f"rules: [{{id: trial, topic: tank, title: Again, {CITE}, require: 'true'}}]", "use `changes`"),
        ("define: {least: 0 m}", "use `changes`"),
        ("editions: [2030]", "2030"),
    ],
)
def test_a_faulty_change_is_reported_in_the_pack_that_makes_it(packs, city, body, cause):
    city(body)
    (error,) = packs.errors("city")
    assert error.startswith("city/pack.yaml:5:") and cause in error


@pytest.mark.parametrize(
    "again", ["sources: {law: Another law}", "severities: {minor: {title: x, fix_within: 9 years}}"]
)
def test_a_source_or_a_severity_cannot_be_replaced_unseen(packs, city, again):
    packs.write("city/pack.yaml", f"id: city\ntitle: City\nextends: trial\n{again}\n")
    (error,) = packs.errors("city")
    assert error.startswith("city/pack.yaml:4:") and "already defined" in error


def test_packs_cannot_extend_each_other(packs, city):
    city("", "city", extends="ward")
    city("", "ward", extends="city")
    assert packs.errors("city") == [
        "ward/pack.yaml:3:1: extends: This pack ends up extending itself. Give it an id of its own."
    ]


def test_advice_for_the_old_limit_is_not_given_for_the_new(packs, city):
    packs.trial(measure="tank.diameter", at_least="2 m", fix="Fit one of 2 m.")
    city(f"changes: [{{rule: trial, at_least: 3 m, {CITE}, {WHY}}}]")
    assert "Fit one of 2 m." in reports(packs.audit("trial", TANK))[0]
    assert "Fit one of 2 m." not in reports(packs.audit("city", TANK))[0]
