import io
import os
import stat

import pytest

from compliance.documents.files import write_whole, writing_whole
from compliance.extras import require
from compliance.problems import InputError


def test_replacing_keeps_permissions_and_leaves_no_draft(tmp_path):
    path = tmp_path / "report.html"
    path.write_bytes(b"old")
    path.chmod(0o640)
    before = stat.S_IMODE(path.stat().st_mode)
    write_whole(path, b"new")
    assert (path.read_bytes(), stat.S_IMODE(path.stat().st_mode)) == (b"new", before)
    assert list(tmp_path.iterdir()) == [path]


def test_an_interrupted_stream_leaves_the_old_file(tmp_path):
    path = tmp_path / "report.csv"
    path.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), writing_whole(path) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert path.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [path]


def test_the_stream_may_be_wrapped_and_closed(tmp_path):
    with writing_whole(tmp_path / "a.txt") as file, io.TextIOWrapper(file, "utf-8") as text:
        text.write("depósito")
    assert (tmp_path / "a.txt").read_text("utf-8") == "depósito"


@pytest.mark.parametrize("link", [None, os.symlink, os.link])
def test_an_input_is_never_overwritten(tmp_path, link):
    source = target = tmp_path / "site.yaml"
    source.write_bytes(b"units: metric")
    if link:
        link(source, target := tmp_path / "other.yaml")
    with pytest.raises(InputError, match="being read"):
        write_whole(target, b"report", inputs=[tmp_path / "absent.yaml", source])
    assert source.read_bytes() == b"units: metric"


def test_a_link_is_written_through(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "real")
    write_whole(tmp_path / "link", b"new")
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "real").read_bytes() == b"new"


@pytest.mark.parametrize(("name", "says"), [(".", "is a folder"), ("no/a", "does not exist"), ("x" * 300, "written")])
def test_a_path_that_cannot_be_written(tmp_path, name, says):
    with pytest.raises(InputError, match=says):
        write_whole(tmp_path / name, b"")
    assert not list(tmp_path.iterdir())


def test_a_missing_extra_gives_its_pip_command():
    assert require("io", "cad") is io
    with pytest.raises(InputError, match=r'^This needs absent\. .* pip install "lpg-compliance\[cad\]"$'):
        require("absent.part", "cad")
