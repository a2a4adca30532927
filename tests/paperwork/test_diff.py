import json

import pytest


def roads(**metres):
    return [{"id": name, "kind": "road", "measured": {"T1": f"{gap} m"}} for name, gap in metres.items()]


def kinds(town, old, new):
    done = town.run("diff", old, new, "--format", "json")
    assert done.exit_code == 0
    return {
        each["against"] or each["rule"]: each["kind"] for each in json.loads(done.stdout)["audits"][0]["differences"]
    }


def stored(town, site, *arguments):
    town.run("audit", site, "-o", path := site.with_suffix(".json"), *arguments)
    return path


@pytest.mark.parametrize("as_results", [(False, False), (True, False), (True, True)])
def test_fixed_newly_failing_and_still_open(town, as_results):
    old = town.site("old.yaml", features=roads(a=2, b=5, c=2, d=2, e=5), tank={"earthing": None})
    new = town.site("new.yaml", features=roads(a=5, b=2, c=2.5, e=6))
    old, new = (
        stored(town, site) if as_result else site for site, as_result in zip((old, new), as_results, strict=True)
    )
    assert kinds(town, old, new) == {
        "a": "fixed",
        "b": "newly-failing",
        "c": "still-open",
        "d": "fixed",
        "earth": "settled",
    }


def test_a_failure_is_not_fixed_by_not_looking(town):
    old = town.site("old.yaml", features=roads(a=2))
    assert kinds(town, old, town.site("unsurveyed.yaml", site=None))["a"] == "not-rechecked"
    assert kinds(town, old, stored(town, town.site("partial.yaml"), "--skip", "distance"))["a"] == "not-rechecked"
    assert kinds(town, old, town.site("unmeasured.yaml", features=[{"id": "a", "kind": "road"}]))["a"] == "still-open"


def test_in_spanish(town):
    old, new = town.site("old.yaml", features=roads(a=2)), town.site("new.yaml", features=roads(a=3.5), language="es")
    said = town.run("diff", old, new).stdout
    assert "NO CUMPLE → CUMPLE" in said
    assert "Corregidos (1)" in said
    assert "3,5 m" in said


@pytest.mark.parametrize("content", ['{"audits": [', '{"format": 2, "audits": []}', '{"audits": ' + "[" * 9999])
def test_a_broken_result_is_refused(town, content):
    (broken := town.folder / "old.json").write_text(content)
    done = town.run("diff", broken, town.site())
    assert (done.exit_code, "old.json" in done.stderr) == (2, True)


def test_many_undetermined_findings_are_counted_and_listed_on_request(town):
    unmeasured = [{"id": f"road-{number}", "kind": "road"} for number in range(6)]
    old, new = town.site("old.yaml"), town.site("new.yaml", features=unmeasured)
    assert "Newly undetermined (6)\n  --verbose lists them." in town.run("diff", old, new).stdout
    assert town.run("diff", old, new, "--verbose").stdout.count("T1 → road-") == 6
