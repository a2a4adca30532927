import hashlib

import pytest

SITE = """\
# Medido con cinta, en otoño
units: metric   # metres
norms: [town]
tanks:
  - id: T1
    earthing: 90 ohm   # by the gate
name: Last on purpose
"""


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("cp1252", "\r\n"), ("utf-16", "\r\n")]
)
def test_saving_changes_only_what_was_edited(tmp_path, session, encoding, line_end):
    path = tmp_path / "site.yaml"
    path.write_text(SITE, encoding, newline=line_end)
    page = session(path)
    page.set("tanks", 0, "earthing", to="12 ohm")
    assert page.save().status_code == 200
    assert path.read_bytes() == SITE.replace("90 ohm", "12 ohm").replace("\n", line_end).encode(encoding)


def test_a_change_made_elsewhere_is_not_overwritten(town, session):
    path = town.site()
    page = session(path)
    page.set("name", to="From the page")
    theirs = town.site(name_="From the editor").read_bytes()
    assert page.save().status_code == 409
    assert path.read_bytes() == theirs


def test_a_new_file_is_written_only_when_saved_and_not_over_one_made_meanwhile(tmp_path, session):
    path = tmp_path / "new.yaml"
    first, second = session(path), session(path)
    first.text = first.post("starter", name="Mill", norm="town", kind="cylinders", units="us").json["text"]
    assert first.view()["verdict"]["status"] == "incomplete"
    assert not path.exists()
    assert (first.save().status_code, second.save().status_code) == (200, 409)
    assert path.read_text("utf-8") == first.text


def test_a_save_that_fails_leaves_the_file_whole(town, session, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    path = town.site()
    before, page = path.read_bytes(), session(path)
    page.set("name", to="Renamed")
    monkeypatch.setattr("os.fsync", full)
    assert "disk is full" in page.save().json["problems"][0]["cause"]
    assert path.read_bytes() == before
    assert sorted(each.name for each in town.folder.iterdir()) == ["packs", "site.yaml"]


def test_a_report_of_the_draft_bears_the_checksum_that_the_saved_file_has(tmp_path, session):
    path = tmp_path / "site.yaml"
    path.write_text(SITE, "cp1252", newline="\r\n")
    page = session(path)
    page.set("name", to="Renamed")
    report = page.post("report", format="html").text
    page.save()
    assert hashlib.sha256(path.read_bytes()).hexdigest() in report
