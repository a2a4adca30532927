import os
import subprocess
import sys

import pytest

import compliance
from compliance.cli import main

TOO_NEAR = [{"id": "lane", "kind": "road", "measured": {"T1": "2.4 m"}}]


def process(project, *arguments, **options):
    command = [sys.executable, "-m", "compliance", *map(str, arguments)]
    return subprocess.run(command, cwd=project, **{"capture_output": True} | options, check=False)


@pytest.mark.parametrize(
    ("changes", "code", "verdict"),
    [({}, 0, "PASS"), ({"features": TOO_NEAR}, 1, "FAIL"), ({"records": None}, 3, "INCOMPLETE")],
)
def test_the_verdict_comes_first_and_is_the_exit_code(town, changes, code, verdict):
    done = town.run("audit", town.site(**changes))
    assert (done.exit_code, done.stdout.splitlines()[1]) == (code, f"Town bylaw (2024): {verdict}")


def test_failures_come_before_what_is_unknown_and_passes_only_on_request(town):
    site = town.site(features=TOO_NEAR, records=None)
    said = town.run("audit", site).stdout
    wanted = ["2.4 m; required at least 3 m; margin -0.6 m", "records.last_review", "Fail 1, undetermined 1", "Smell"]
    assert sorted(wanted, key=said.index) == wanted
    assert "Earth resistance" not in said
    assert "unconfirmed limit" in town.run("audit", site, "--verbose").stdout


def test_the_language_is_the_files_unless_one_is_asked_for(town):
    site = town.site(features=TOO_NEAR, language="es")
    assert "2,4 m; se exige al menos 3 m; margen -0,6 m" in town.run("audit", site).stdout
    assert "FAIL" in town.run("audit", site, "--lang", "en").stdout


def test_a_us_file_is_reported_in_feet_and_its_json_in_metres(town):
    changes = {"units": "us", "features": [{"id": "lane", "kind": "road", "measured": {"T1": "5 ft"}}]}
    assert "5 ft; required at least 9.843 ft" in town.run("audit", town.site(**changes)).stdout
    assert town.findings("road", **changes)[0]["actual"] == {"value": 1.524, "unit": "m"}


@pytest.mark.parametrize("option", [("--only", "tank"), ("--skip", "distance")])
def test_a_partial_audit_says_so(town, option):
    done = town.run("audit", town.site(features=TOO_NEAR), *option)
    assert (done.exit_code, "Partial audit" in done.stdout) == (0, True)
    assert town.result(*option)["partial"] is True


@pytest.mark.parametrize(
    ("changes", "arguments", "says"),
    [
        ({"norms": None}, [], "No norm is named"),
        ({"norms": ["twon"]}, [], "norms[1]: There is no pack called twon. Did you mean town?"),
        ({}, ["--norm", "town:1999"], "town has no edition 1999. Use 2024."),
        ({}, ["--only", "distanse"], "Did you mean distance?"),
        ({}, ["--only", "tank", "--skip", "tank"], "No topic is left"),
        ({}, ["-o", "report.doc"], "No format has the extension .doc"),
    ],
)
def test_bad_usage_is_exit_2(town, changes, arguments, says):
    done = town.run("audit", town.site(**changes), *arguments)
    assert (done.exit_code, done.stdout, says in done.stderr) == (2, "", True)


def test_a_person_who_writes_a_report_is_told_its_verdict_and_what_it_leaves_out(town, monkeypatch):
    arguments = ("audit", town.site(features=TOO_NEAR, photos=["lost.jpg"]), "-o", town.folder / "report.html")
    assert town.run(*arguments).output == ""
    monkeypatch.setattr("compliance.cli.streams.someone_is_watching", lambda: True)
    said = town.run(*arguments).stdout
    wanted = ["Town bylaw (2024): FAIL", "photos[1]: The photograph is left out", "report.html."]
    assert sorted(wanted, key=said.index) == wanted


def test_a_report_is_never_written_over_its_input(town):
    before = (site := town.site()).read_bytes()
    assert town.run("audit", site, "--format", "json", "-o", site).exit_code == 2
    assert site.read_bytes() == before


def test_the_api_gives_the_bytes_that_the_command_does(town):
    site = town.site(features=TOO_NEAR)
    result = compliance.audit_installation(compliance.load_installation(site), rulesets=[town.rulesets])
    assert result.verdict == "fail"
    assert compliance.render_result(result, "json") == town.run("audit", site, "--format", "json").stdout_bytes


def test_the_same_input_gives_the_same_bytes_in_any_process(project):
    arguments = (
        "audit",
        "fixtures/une-60250/deficient.yaml",
        "--norm",
        "une-60250",
        "--norm",
        "nfpa-58",
        "--format",
        "json",
    )
    first, second = (process(project, *arguments, env=os.environ | {"PYTHONHASHSEED": seed}) for seed in "12")
    assert (first.returncode, first.stdout) == (1, second.stdout)


def test_output_survives_an_old_console_and_a_closed_pipe(town, project):
    arguments = ("audit", town.site(features=TOO_NEAR, name_="Café 東"), "--rulesets", town.rulesets)
    old = process(project, *arguments, env=os.environ | {"PYTHONIOENCODING": "cp850"})
    assert (old.returncode, old.stderr) == (1, b"")
    assert "T1 -> lane" in old.stdout.decode("cp850")

    reader, writer = os.pipe()
    os.close(reader)
    closed = process(
        project,
        *arguments[:1],
        town.site(),
        *arguments[2:],
        capture_output=False,
        stdout=writer,
        stderr=subprocess.PIPE,
    )
    os.close(writer)
    assert (closed.returncode, closed.stderr) == (0, b"")


def test_a_fault_in_the_program_is_no_verdict_and_no_traceback(monkeypatch, capsys, town):
    monkeypatch.setattr("compliance.api.load_installation", lambda path: 1 / 0)
    monkeypatch.setattr("sys.argv", ["compliance", "audit", str(town.site())])
    monkeypatch.delenv("COMPLIANCE_TRACEBACK", raising=False)
    with pytest.raises(SystemExit) as stop:
        main()
    assert stop.value.code == 2
    assert "ZeroDivisionError" in capsys.readouterr().err
