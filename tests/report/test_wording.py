import pytest

from compliance import audit_installation, load_installation, parse_installation, render_result

NETWORK = """
units: metric
norms: [une-60250]
gas: propane
regulators: [{id: R1, stage: single, outlet: 37 mbar}]
pipes:
  - {id: P1, from: R1, to: tee, length: 9 m, material: copper-l, size: 3/4 in}
  - {id: P2, from: tee, to: boiler, length: 2 m, material: steel-40, size: 3/4 in}
appliances: [{id: boiler, power: 30 kW}]
"""


@pytest.fixture(scope="module")
def network():
    return audit_installation(parse_installation(NETWORK))


def said(result, format="text", **options):
    return " ".join(render_result(result, format, **options).decode().split())


def test_a_limit_with_one_end_unknown_is_given_by_the_other(network):
    assert "at least 25 mbar (the limit may be higher)" in said(network, verbose=True)
    assert "mbar or more (" not in said(network, verbose=True)


def test_the_terminal_counts_what_is_not_covered_and_lists_it_on_request(network):
    *_, last = gaps = [each.what.en for each in network.audits[0].not_covered]
    assert f"{gaps[3]}; and {len(gaps) - 4} more: see --verbose" in said(network)
    assert last not in said(network)
    assert last in said(network, verbose=True)


def test_no_two_rows_of_the_basis_share_a_name(network):
    page = said(network, "html")
    for name in ("of the pipe: copper", "of the pipe: steel", "value, by volume", "value, by mass"):
        assert page.count(name) == 1


def test_what_a_move_leaves_open_is_asked_in_words(project):
    result = audit_installation(load_installation(project / "fixtures" / "nfpa-58" / "deficient.yaml"))
    advice = said(result).partition("Where the tank may stand")[2]
    assert " (T1)" in advice.partition("Still to be found out:")[2]
    assert "tanks[" not in advice


def test_spare_cylinders_are_part_of_the_storage(reports):
    page = reports.page(tanks=None, cylinders=[{"id": "C1", "count": 1, "spare": 2, "mass": "45 kg"}])
    assert "C1: cylinders, 1 × 45 kg connected and 2 spare" in page.sections["installation"]


def test_a_formula_has_its_periods_in_spanish(reports):
    assert "puesta en servicio] + 5 años" in reports.page(language="es").sections["findings"]
