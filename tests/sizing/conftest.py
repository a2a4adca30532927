import re

import pytest


@pytest.fixture
def published(project, tmp_path):
    """A copy of a published installation, with some of its words changed, under the design pack alone."""

    def copy(name, changes=None):
        text = (project / "fixtures" / "published" / f"{name}.yaml").read_text(encoding="utf-8")
        for old, new in (changes or {}).items():
            assert old in text
            text = text.replace(old, new)
        path = tmp_path / f"{name}.yaml"
        path.write_text(re.sub(r"(?m)^norms:.*", "norms: [design-practice]", text), encoding="utf-8")
        return path

    return copy


@pytest.fixture
def written(tmp_path):
    def write(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


@pytest.fixture
def sized(cli, tmp_path):
    """Runs `compliance size`, and gives the copy's text and what the command said, on one line."""

    def run(path, *arguments):
        done = cli("size", path, "-o", tmp_path / "sized.yaml", *arguments)
        assert done.exit_code == 0, done.stderr
        return (tmp_path / "sized.yaml").read_text(encoding="utf-8"), " ".join(done.stdout.split())

    return run
