"""The page in Chromium, used as its users would."""

import json
import re
import shutil

import pytest
import yaml
from playwright.sync_api import expect


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def open_tab(page, name):
    page.get_by_role("tab", name=name).click()


def answer(scope, label, typed):
    box = scope.get_by_role("textbox", name=label)
    box.fill(typed)
    box.press("Enter")


def save(page, path, words=("Save", "Saved")):
    press(page, words[0])
    expect(page.locator("body")).to_have_attribute("aria-busy", "false")
    expect(page.get_by_role("banner")).to_contain_text(words[1])
    return yaml.safe_load(path.read_text("utf-8"))


def box_of(page, selector):
    """The plan is drawn afresh at each change, so an element is found and measured in one step."""
    page.wait_for_selector(selector, state="attached")
    return page.evaluate("selector => document.querySelector(selector).getBoundingClientRect().toJSON()", selector)


def middle_of(page, selector):
    box = box_of(page, selector)
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def hold(page, selector, pixel):
    page.mouse.move(*middle_of(page, selector))
    page.mouse.down()
    page.mouse.move(*pixel, steps=3)


def test_the_deficient_site_is_mended_and_the_command_line_agrees(project, tmp_path, visit, cli):
    path = shutil.copy(project / "fixtures/une-60250/deficient.yaml", tmp_path / "site.yaml")
    comments = re.findall("#.*", path.read_text("utf-8"))
    page = visit(path)
    failures = page.locator('.finding[data-status="fail"]')
    expect(failures.filter(has_text="T1 → sumidero")).not_to_have_count(0)

    # The plot is 34 m by 22 m, and its garden is clear round (13, 4.5).
    plot = box_of(page, '[data-id="parcela"] path')
    garden = plot["left"] + plot["width"] * 13 / 34, plot["bottom"] - plot["height"] * 4.5 / 22
    in_region = """([x, y]) => {
        const region = document.querySelector(".canvas .region");
        return region.isPointInFill(new DOMPoint(x, y).matrixTransform(region.getScreenCTM().inverse()));
    }"""
    assert page.evaluate(in_region, garden)
    assert not page.evaluate(in_region, middle_of(page, ".tank .centre"))
    hold(page, ".tank .centre", garden)
    expect(failures.filter(has_text=re.compile("T1 → (sumidero|parcela)"))).to_have_count(0)  # before it is let go
    page.mouse.up()

    open_tab(page, "Questions")
    answer(page, "Earth resistance", "12")
    [tank] = save(page, path)["tanks"]
    assert (tank["center"], tank["earthing"]) == (pytest.approx([13, 4.5], abs=0.2), "12 ohm")
    assert re.findall("#.*", path.read_text("utf-8")) == comments

    [audit] = json.loads(cli("audit", path, "--format", "json").stdout)["audits"]
    judged = [each for each in audit["findings"] if each["status"] != "not-applicable"]
    assert {each["status"] for each in judged if each["topic"] == "distance"} == {"pass"}
    expect(page.locator("#verdict")).to_have_text(audit["verdict"].upper())
    open_tab(page, "Findings")
    shown = page.locator(".finding").evaluate_all(
        "all => all.map(each => [JSON.parse(each.firstChild.dataset.key)[1], each.dataset.status])"
    )
    assert sorted(shown) == sorted([each["rule"], each["status"]] for each in judged)


def test_from_no_file_to_a_pass_on_a_tablet_in_spanish_without_seeing_yaml(town, visit):
    path = town.folder / "nueva.yaml"
    page = visit(path, locale="es-EC", viewport={"width": 820, "height": 1180}, has_touch=True)
    page.get_by_role("radio", name="Town bylaw").check()
    press(page, "Empezar")
    expect(page.locator("#verdict")).to_have_text("INCOMPLETA")

    answer(page, "Resistencia de puesta a tierra", "mucha")
    expect(page.get_by_role("alert").filter(has_text="mucha")).to_be_visible()
    answer(page, "Resistencia de puesta a tierra", "12,5")
    press(page, "Figura todo lo que hay cerca")
    page.get_by_role("group", name="Aberturas del edificio").get_by_role("button", name="No hay").tap()
    page.locator('[data-path="date"] input').fill("2026-03-02")
    page.locator('[data-path="records/last_review"] input').fill("2024-01-15")
    expect(page.locator("#verdict")).to_have_text("CUMPLE")

    press(page, "Con cinta")
    page.get_by_role("combobox", name="Clase de elemento").select_option(label="Vía pública")
    answer(page.locator(".new-item"), "con cinta desde T1", "2,9")
    expect(page.locator("#verdict")).to_have_text("NO CUMPLE")
    press(page, "Deshacer")
    expect(page.locator("#verdict")).to_have_text("CUMPLE")
    assert page.evaluate("document.body.scrollWidth") == 820
    save(page, path, ("Guardar", "Guardado"))
    assert town.run("audit", path).exit_code == 0


def test_the_keyboard_alone_moves_a_tank_undoes_and_saves(town, visit):
    path = town.site(tank={"center": [0, 1.5]})  # its shell is 3.5 m from the lane
    page = visit(path)
    page.get_by_role("button", name="Save").focus()
    for _ in ("to the plan", "to the tank"):
        page.keyboard.press("Tab")
    for keys, verdict in [
        ("Shift+ArrowUp", "FAIL"),
        ("Control+z", "PASS"),
        ("Control+y", "FAIL"),
        ("Shift+ArrowDown", "PASS"),
    ]:
        page.keyboard.press(keys)
        expect(page.locator("#verdict")).to_have_text(verdict)
    for keys in ("ArrowRight", "ArrowRight", "r", "Control+s"):
        page.keyboard.press(keys)
    expect(page.locator("body")).to_have_attribute("aria-busy", "false")
    [tank] = yaml.safe_load(path.read_text("utf-8"))["tanks"]
    assert (tank["center"], tank["rotation"]) == ([0.2, 1.5], 15)


def test_turning_a_tank_at_utm_coordinates_changes_the_verdict(town, visit):
    lane = {"id": "lane", "kind": "road", "line": [[779_990, 9_980_004], [780_010, 9_980_004]]}
    path = town.site(tank={"center": [780_000, 9_980_000]}, features=[lane])
    page = visit(path)
    x, y = middle_of(page, ".tank .centre")
    hold(page, ".handle .knob", (x, y - 150))
    page.mouse.up()
    expect(page.locator("#verdict")).to_have_text("FAIL")

    open_tab(page, "Findings")
    page.get_by_role("button", name="Tank to a road").click()
    expect(page.locator(".dimension.chosen")).to_have_count(1)
    expect(page.locator(".tag.chosen text")).to_have_text("2.775 m · at least 3 m")  # 4 m less half of 2.45 m
    assert save(page, path)["tanks"][0]["rotation"] == 90


def test_a_feature_is_drawn_where_it_is_clicked_in_feet(town, visit):
    path = town.site(units="us", features=[{"id": "lane", "kind": "road", "line": [[-20, 30], [20, 30]]}])
    page = visit(path)
    press(page, "Zoom out")
    (x, y), foot = middle_of(page, ".tank .centre"), box_of(page, '[data-id="lane"] path')["width"] / 40
    press(page, "Line")
    page.mouse.click(x - 10 * foot, y + 6 * foot)
    page.mouse.dblclick(x + 10 * foot, y + 6 * foot)
    page.get_by_role("combobox", name="Kind of feature").select_option("road")
    press(page, "Add")
    expect(page.locator("#verdict")).to_have_text("FAIL")
    start, end = save(page, path)["site"]["features"][-1]["line"]
    assert start + end == pytest.approx([-10, -6, 10, -6], abs=0.5)


def test_a_fault_in_the_yaml_is_marked_at_its_line_and_takes_the_verdict_away(town, visit):
    page = visit(town.site())
    open_tab(page, "YAML")
    page.get_by_role("textbox", name="YAML").fill("units: metric\nnorms: [town]\ntanks: [{volume: 5}]\n")
    expect(page.locator("#verdict")).to_have_text("NO VERDICT")
    expect(page.locator('.marks [data-status="fail"]')).to_have_attribute("data-line", "3")
    page.keyboard.press("Control+z")
    expect(page.locator("#verdict")).to_have_text("PASS")


def test_a_change_made_in_another_editor_stops_the_save_and_loses_neither_version(town, visit):
    path = town.site()
    page = visit(path)
    open_tab(page, "Data")
    answer(page, "Name of the installation", "Mine")
    theirs = town.site(name_="Theirs").read_bytes()
    press(page, "Save")
    press(page, "Load the new version")
    expect(page.locator("h1")).to_have_text("Theirs")
    assert path.read_bytes() == theirs
    press(page, "Undo")
    expect(page.locator("h1")).to_have_text("Mine")


def test_a_waiver_another_norm_another_language_and_the_reports(town, visit):
    markup = "<img src=x onerror=alert(1)>"
    path = town.site(
        name_=markup, tank={"earthing": "95 ohm"}, features=[{"id": markup, "kind": "drain", "point": [9, 0]}]
    )
    page = visit(path)
    page.get_by_role("button", name="Earth resistance").click()
    press(page, "Record a waiver")
    page.get_by_role("textbox", name="Reason").fill("Rocky ground")
    page.get_by_label("Date of the decision").last.fill("2026-03-01")
    answer(page, "Who decided", "The inspector")
    expect(page.locator("#verdict")).to_have_text("PASS with 1 waiver")
    expect(page.locator("h1")).to_have_text(markup)
    expect(page.locator('img[src="x"]')).to_have_count(0)

    page.get_by_text("Norms").click()
    page.get_by_role("checkbox", name="UNE 60250").check()
    expect(page.locator(".audit")).to_have_count(2)
    assert save(page, path)["norms"] == ["town", "une-60250"]
    page.get_by_text("Norms").click()
    page.get_by_role("checkbox", name="UNE 60250").uncheck()

    press(page, "Español")
    for name, content in [("HTML", b"Resistencia de tierra"), ("PDF", b"%PDF")]:
        page.get_by_text("Informe", exact=True).click()
        with page.expect_download() as download:
            press(page, f"Descargar en {name}")
        assert download.value.suggested_filename == f"site.{name.lower()}"
        assert content in download.value.path().read_bytes()
