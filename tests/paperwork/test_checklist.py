def test_each_question_comes_once_in_the_order_of_a_walk_with_its_limit_and_its_yaml(town):
    features = [{"id": "lane", "kind": "road"}]
    site = town.site(tank={"earthing": None}, features=features, records=None)
    done = town.run("checklist", site)
    assert done.exit_code == 0
    wanted = [
        "Feature lane",
        "at least 3 m",
        "measured: {T1: ___ m}",
        "Tank T1",
        "earthing: ___ ohm",
        "last_review: YYYY-MM-DD",
    ]
    assert sorted(wanted, key=done.stdout.index) == wanted
    assert done.stdout.count("[ ]") == 3


def test_a_fact_that_two_norms_need_is_asked_once(cli, tmp_path):
    site = tmp_path / "site.yaml"
    site.write_text("units: metric\ntanks: [{id: T1, volume: 2450 L, placement: aboveground}]\n")
    listed = cli("checklist", site, "--norm", "une-60250", "--norm", "inen-2260", "--lang", "es").stdout
    assert listed.count("survey: completo") == 1
    assert listed.count("earthing: ___ ohm") == 1


def test_a_judgement_comes_with_the_decision_that_settles_it(town):
    listed = town.run("checklist", town.site(tank={"earthing": "50 ohm"})).stdout
    assert "- {norm: town, rule: earth, subject: T1, decision: pass | fail" in listed


def test_a_finished_survey_leaves_nothing(town):
    assert "Nothing is left" in town.run("checklist", town.site()).stdout


def test_the_printed_list_keeps_text_as_text(town):
    page = town.folder / "list.html"
    town.run(
        "checklist", town.site(name_="<b>Mill</b>", tank={"id": "<i>", "earthing": None}), "-o", page, "--lang", "es"
    )
    html = page.read_text(encoding="utf-8")
    assert "Lista de comprobación: &lt;b&gt;Mill" in html
    assert "<i>" not in html


def bare_site(tmp_path, more=""):
    site = tmp_path / "site.yaml"
    site.write_text(f"units: metric\nnorms: [une-60250]\ntanks: [{{id: T1, volume: 2450 L}}]\n{more}")
    return site


def test_a_list_that_the_file_lacks_is_asked_for_at_its_place_on_the_walk(cli, tmp_path):
    listed = cli("checklist", bare_site(tmp_path)).stdout
    wanted = [" survey: ", " placement: ", " extinguishers: ", " pipes: [{", " appliances: ", " leak_free: "]
    assert sorted(wanted, key=listed.index) == wanted


def test_each_stop_says_where_its_answers_go(cli, tmp_path):
    listed = cli("checklist", bare_site(tmp_path)).stdout
    for heading in ("storage (under site:)", "T1 (line 3)", "Pipe (at the left margin)", "Records (under records:)"):
        assert heading in listed


def test_a_blank_has_the_unit_of_its_limit(cli, tmp_path):
    network = """regulators: [{id: R1, stage: single, outlet: 37 mbar}]
pipes: [{id: P1, from: R1, to: boiler, length: 9 m, material: copper-l, size: 3/4 in}]
appliances: [{id: boiler, power: 30 kW}]
gas: propane"""
    listed = cli("checklist", bare_site(tmp_path, network)).stdout
    assert "pressure: ___ mbar" in listed.partition("Appliance boiler")[2]


def test_blanks_that_share_a_key_continue_each_other_and_a_list_of_choices_is_to_be_pruned(cli, tmp_path):
    listed = cli("checklist", bare_site(tmp_path, "appliances: [{id: hob, power: 9 kW}]")).stdout
    first, *others = (line.strip() for line in listed.splitlines() if line.strip().startswith("hose:"))
    assert "…" not in first
    assert {line[:10] for line in others} == {"hose: {…, "}
    assert "]  # keep only those that you find" in listed.partition("documents: ")[2]
