"""The manual's examples run, and say what the manual shows.

On each page, in order: a YAML block that starts with `# name.yaml` is saved under that name, and one that starts with
`# add to name.yaml` is appended; each `$ compliance` line of a console block is run, and the lines under it must be in
its output; a Python block is run.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from compliance.cli import compliance

PROJECT = Path(__file__).parents[1]
PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").rglob("*.md"))]
WALKTHROUGHS = ["README.md", *(f"docs/{name}.md" for name in ("first-audit", "inicio-rapido", "inspection", "python"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.parametrize("page", WALKTHROUGHS)
def test_the_examples_run_as_shown(page, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(PROJECT / "fixtures", "fixtures")
    ran = 0
    for language, block in BLOCK.findall((PROJECT / page).read_text(encoding="utf-8")):
        if language == "yaml" and (named := re.match(r"# (add to |añada a )?(\S+\.yaml)", block)):
            with Path(named[2]).open("a" if named[1] else "w", encoding="utf-8") as file:
                file.write(block)
        elif language == "python":
            exec(block, {"__name__": "__main__"})
            ran += 1
        elif language == "console":
            for command, shown in re.findall(r"^\$ compliance (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
                done = cli(*shlex.split(command, comments=True))
                assert done.exit_code != 2, done.output
                for part in filter(None, re.split(r"\n|…", shown)):
                    assert squeezed(part) in squeezed(done.output)
                ran += 1
    assert ran


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text(encoding="utf-8")), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_readme_lists_every_page():
    readme = (PROJECT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(PROJECT).as_posix()})" not in readme] == []


def test_every_command_and_option_is_documented():
    page = (PROJECT / "docs" / "commands.md").read_text(encoding="utf-8")
    commands = [*compliance.commands.values(), *compliance.commands["rules"].commands.values()]
    options = {max(each.opts, key=len) for command in commands for each in command.params if each.opts[0][0] == "-"}
    assert [name for name in compliance.commands if f"`compliance {name}" not in page] == []
    assert sorted(option for option in options if option not in page) == []
