import base64
import hashlib
import io

import pytest
from PIL import Image

from compliance import audit_installation, parse_installation, render_result
from compliance.report.document import photos

ORIENTATION, CAMERA = 0x0112, 0x0110


@pytest.fixture
def photo(town):
    """Large, and taken with the camera on its side."""
    exif = Image.Exif()
    exif.update({ORIENTATION: 6, CAMERA: "a phone"})
    (town.folder / "job" / "photos").mkdir(parents=True)
    Image.new("RGB", (2800, 1400), "teal").save(path := town.folder / "job" / "photos" / "tank.jpg", exif=exif)
    return path


def images(page):
    return [base64.b64decode(attributes["src"].partition(",")[2]) for tag, attributes in page.tags if tag == "img"]


def test_a_photograph_is_upright_smaller_and_without_its_metadata(reports, town, photo):
    site = town.site("job/site.yaml", tank={"photos": ["photos\\tank.jpg"], "note": "Rust on a leg"})
    page = reports.page(site)
    [shown] = (Image.open(io.BytesIO(content)) for content in images(page))
    assert (shown.size, dict(shown.getexif())) == ((700, 1400), {})
    assert "T1 Rust on a leg" in page.sections["attachments"]
    assert hashlib.sha256(photo.read_bytes()).hexdigest() in page.sections["attachments"]
    assert [image.image.size for each in reports.pdf(site).pages for image in each.images] == [(700, 1400)]


def test_without_pillow_the_page_holds_the_file_as_it_is(reports, town, photo, monkeypatch):
    monkeypatch.setattr(photos, "find_spec", lambda name: None)
    assert images(reports.page(town.site("job/site.yaml", photos=["photos/tank.jpg"]))) == [photo.read_bytes()]


def test_nothing_is_read_from_outside_the_folder(reports, town, photo):
    (town.folder / "other").mkdir()
    (town.folder / "other" / "link.jpg").symlink_to(photo)
    page = reports.page(town.site("other/site.yaml", photos=["../job/photos/tank.jpg", str(photo), "link.jpg"]))
    assert images(page) == []
    assert page.sections["warnings"].count("outside the file's folder") == 3


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("absent.jpg", "cannot be found"),
        ("photos", "cannot be found"),
        ("x" * 300, "cannot be found"),
        ("site.yaml", "not a sound JPEG"),
        ("cut.jpg", "not a sound JPEG"),
    ],
)
def test_what_cannot_be_shown_is_a_warning(reports, town, photo, name, cause):
    (town.folder / "job" / "cut.jpg").write_bytes(photo.read_bytes()[:900])
    page = reports.page(town.site("job/site.yaml", photos=[name]))
    assert images(page) == []
    assert cause in page.sections["warnings"]


def test_a_file_in_memory_has_no_folder_to_read_from(town, photo, monkeypatch):
    monkeypatch.chdir(photo.parent)
    installation = parse_installation(town.site(photos=["tank.jpg"]).read_text(encoding="utf-8"))
    page = render_result(audit_installation(installation, rulesets=[town.rulesets]), "html").decode()
    assert "<img" not in page
    assert "not made from a file in a folder" in page
