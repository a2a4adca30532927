import csv
import json
from concurrent.futures import ThreadPoolExecutor
from itertools import islice, repeat
from xml.etree import ElementTree

import openpyxl
import pytest

import compliance
from compliance.portfolio.running import Job, run

TOO_NEAR = [{"id": "<b>", "kind": "road", "measured": {"T1": "2 m"}}]


@pytest.fixture
def sites(town):
    town.site("sites/a/site.yaml", name_="=1+1")
    town.site("sites/b/site.yaml", name_="<b>Mill</b>", features=TOO_NEAR)
    town.site("sites/c.yml", tank={"earthing": None})
    (town.folder / "sites/bad.yaml").write_text("units: metric\ntanks: [{volume: 12}]\n")
    (town.folder / "sites/notes.txt").write_text("not an installation")
    return town.folder / "sites"


def test_a_bad_file_is_reported_and_does_not_stop_the_rest(town, sites):
    done = town.run("audit", sites, "--workers", "2")
    assert done.exit_code == 2
    assert [line.split()[0] for line in done.stdout.splitlines()[:4]] == ["PASS", "FAIL", "ERROR", "INCOMPLETE"]
    assert "bad.yaml:2" in done.stderr


@pytest.mark.parametrize(("names", "code"), [(["a", "b", "c.yml"], 1), (["a", "c.yml"], 3), (["a"], 0)])
def test_the_exit_code_is_the_worst(town, sites, names, code):
    assert town.run("audit", *(sites / name for name in names)).exit_code == code


def test_csv_has_a_row_for_each_file_and_norm_and_no_formula(town, sites):
    town.run(
        "audit", sites / "a", sites / "b", "--norm", "town", "--norm", "nfpa-58", "-o", out := town.folder / "s.csv"
    )
    rows = list(csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines()))
    assert [row["norm"] for row in rows] == ["town", "nfpa-58"] * 2
    assert (rows[0]["name"], rows[0]["verdict"], rows[0]["next_due"]) == ("'=1+1", "pass", "2028-01-31")
    assert (rows[2]["path"], rows[2]["failed_rules"], rows[2]["next_due"]) == (
        str(sites / "b/site.yaml"),
        "road",
        "2026-09-02",
    )


def test_xlsx_holds_text_as_text(town, sites):
    town.run("audit", sites, "-o", out := town.folder / "s.xlsx", "--lang", "es", "--workers", "1")
    sheet = openpyxl.load_workbook(out).active
    assert (sheet["B2"].value, sheet["B2"].data_type) == ("=1+1", "s")
    assert [cell.value for cell in sheet["E"]] == ["Resultado", "CUMPLE", "NO CUMPLE", "ERROR", "INCOMPLETA"]


def test_html_gives_the_commonest_failures_and_the_next_dates(town, sites):
    town.run("audit", sites, "-o", out := town.folder / "s.html", "--workers", "1")
    page = out.read_text(encoding="utf-8")
    wanted = ["Commonest failures", "Tank to a road", "Next dates due", "2026-09-02", "2028-01-31", "Every file"]
    assert sorted(wanted, key=page.index) == wanted
    assert "<b>" not in page


def test_json_lines_and_json_hold_the_whole_results(town, sites):
    lines = [
        json.loads(line) for line in town.run("audit", sites, "--format", "jsonl", "--workers", "1").stdout.splitlines()
    ]
    assert [line.get("verdict") for line in lines] == ["pass", "fail", None, "incomplete"]
    assert lines[1]["audits"][0]["findings"][0]["against"] == "<b>"
    assert json.loads(town.run("audit", sites, "--format", "json", "--workers", "1").stdout) == lines


def test_junit_is_green_only_for_a_pass(town, sites):
    suites = ElementTree.fromstring(town.run("audit", sites, "--format", "junit", "--workers", "1").stdout_bytes)
    assert [[outcome.tag for outcome in suite[0]] for suite in suites] == [[], ["failure"], ["error"], ["error"]]
    assert "T1 → <b>" in suites[1][0][0].text


def test_files_of_one_name_get_a_report_each(town, sites):
    town.run("audit", sites, "--reports", out := town.folder / "out", "--report-format", "json", "--workers", "1")
    written = sorted(path.relative_to(out).as_posix() for path in out.rglob("*.json"))
    assert written == ["a/site.json", "b/site.json", "c.yml.json"]


def test_a_summary_is_never_written_over_an_input(town, sites):
    before = (sites / "c.yml").read_bytes()
    assert town.run("audit", sites / "a", sites, "--format", "csv", "-o", sites / "c.yml").exit_code == 2
    assert (sites / "c.yml").read_bytes() == before


def test_an_empty_folder_or_an_unknown_norm_is_one_error(town, sites):
    (empty := town.folder / "empty").mkdir()
    assert town.run("audit", empty).exit_code == 2
    assert (
        town.run("audit", sites, "--norm", "twon").stderr
        == "--norm: There is no pack called twon. Did you mean town?\n"
    )


def test_the_api_takes_any_executor(town, sites):
    with ThreadPoolExecutor(2) as executor:
        summaries = list(compliance.audit_portfolio([sites], rulesets=[town.rulesets], executor=executor))
    assert [summary.verdict for summary in summaries] == ["pass", "fail", None, "incomplete"]


def test_files_are_taken_only_as_fast_as_summaries_are(town):
    endless = repeat(town.site())
    with ThreadPoolExecutor(1) as executor:
        summaries = run(endless, Job(rulesets=(town.rulesets,)), executor)
        assert [summary.verdict for summary in islice(summaries, 2)] == ["pass", "pass"]
        summaries.close()
