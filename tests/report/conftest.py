import io
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from compliance import audit_installation, load_installation, render_result


class Page(HTMLParser):
    """The tags of a report, and the text of each of its sections."""

    def __init__(self, markup):
        super().__init__()
        self.markup, self.tags, self.sections, self._section = markup, [], {"head": ""}, "head"
        self.feed(markup)
        self.sections = {name: " ".join(text.split()) for name, text in self.sections.items()}

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        if tag == "section":
            self._section = dict(attrs)["id"]

    def handle_data(self, data):
        self.sections[self._section] = f"{self.sections.get(self._section, '')} {data}"

    @property
    def plans(self):
        """Those for a wide page."""
        found = re.findall(r'<div class="wide">(.*?)</div>', self.markup, re.DOTALL)
        return [ElementTree.fromstring(re.sub(r' xmlns="[^"]+"', "", svg)) for svg in found]


class Reports:
    def __init__(self, town):
        self.town = town

    def result(self, path=None, **changes):
        return audit_installation(load_installation(path or self.town.site(**changes)), rulesets=[self.town.rulesets])

    def page(self, path=None, **changes):
        return Page(render_result(self.result(path, **changes), "html").decode())

    def pdf(self, path=None, **changes):
        return PdfReader(io.BytesIO(render_result(self.result(path, **changes), "pdf")))

    @staticmethod
    def text_of(pdf):
        return " ".join(" ".join(page.extract_text() for page in pdf.pages).split())


@pytest.fixture
def reports(town):
    return Reports(town)


@pytest.fixture
def near_road():
    """2.4 m from the shell of the town's tank, which must keep 3 m."""
    return [{"id": "lane", "kind": "road", "line": [[-5, 3], [5, 3]]}]


@pytest.fixture
def hostile():
    """Words that mean something in HTML, SVG, Jinja, typst or JSON."""
    return '<script>x</script>"\'&amp; {{7*7}} #panic("x") #include "/a" $x$ *b* @r \\u{41} ]] // c'
