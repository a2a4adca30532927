import re
from pathlib import Path

import pytest


class Guide:
    """The packs of docs/writing-a-pack.md, in the current folder."""

    def __init__(self, page):
        self.text = page.read_text("utf-8")
        for content, name in re.findall(r"(?s)```yaml\n(# (packs/\S+)\n.*?)```", self.text):
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_text(content, "utf-8")

    def change(self, name, old, new):
        """Returns where the change stands, as `file:line:`."""
        path = Path("packs", name)
        before, found, after = path.read_text("utf-8").partition(old)
        assert found
        path.write_text(before + new + after, "utf-8")
        return f"{path}:{len(before.split(chr(10)))}:"


@pytest.fixture
def guide(project, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Guide(project / "docs/writing-a-pack.md")
