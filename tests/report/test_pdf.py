import hashlib
import sys

from compliance import render_result


def test_it_is_pdf_a_with_numbered_pages_and_all_that_an_authority_asks(reports, town, near_road):
    parties = {"owner": "La propiedad", "installer": "La instaladora", "inspector": "El organismo"}
    site = town.site(features=near_road, language="es", **parties)
    pdf = reports.pdf(site)
    text, pages = reports.text_of(pdf), len(pdf.pages)
    assert b"<pdfaid:part>2</pdfaid:part>" in pdf.root_object["/Metadata"].get_data()
    assert all(f"Página {number} de {pages}" in text for number in range(1, pages + 1))
    digest = hashlib.sha256(site.read_bytes()).hexdigest()
    for said in (*parties.values(), "NO CUMPLE", "2,4 m (mín. 3 m)", "2026-09-02", "firma y fecha", digest):
        assert said in text


def test_the_same_input_gives_the_same_bytes_dated_by_the_audit(reports, town):
    town.run("audit", town.site(), "-o", out := town.folder / "report.pdf")
    assert out.read_bytes() == render_result(reports.result(), "pdf")
    assert reports.pdf().metadata.creation_date.date().isoformat() == "2026-03-02"
    assert reports.pdf(date=None).metadata.creation_date.year == 1970


def test_user_text_stays_text(reports, hostile):
    features = [{"id": "#x<b>&", "kind": "road", "point": [0, 2]}]
    text = reports.text_of(reports.pdf(address=hostile, tank={"note": hostile}, features=features))
    assert text.replace(" ", "").count(hostile.replace(" ", "")) == 2
    assert "#x<b>&" in text


def test_a_character_that_no_font_has_is_written_as_its_code(reports):
    features = [{"id": "路", "kind": "road", "point": [0, 2]}]
    text = reports.text_of(reports.pdf(address="Ñandú 中 😀", features=features))
    assert "Ñandú [U+4E2D] [U+1F600]" in text
    assert "[U+8DEF]" in text


def test_the_calculations_are_typeset(reports, project):
    text = reports.text_of(reports.pdf(project / "fixtures/une-60250/compliant.yaml"))
    assert "The worst path, pipe by pipe" in text


def test_without_the_extra_one_line_says_how_to_install_it(town, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    done = town.run("audit", town.site(), "-o", out := town.folder / "report.pdf")
    assert (done.exit_code, done.stderr.count("\n"), out.exists()) == (2, 1, False)
    assert 'pip install "lpg-compliance[pdf]"' in done.stderr


def test_a_word_wider_than_the_page_is_broken_and_kept_whole(reports):
    lines = [line for line in reports.pdf(address="w" * 300).pages[0].extract_text().splitlines() if "www" in line]
    assert len(lines) > 2
    assert "".join(lines).count("w") == 300
