import shutil
import threading

import pytest
from playwright.sync_api import expect, sync_playwright

from compliance.web.app import create_app
from compliance.web.server import listen
from compliance.web.site_file import SiteFile

PATIENCE = 60_000  # ms: only a failure waits this long


class Session:
    """Asks of the server what the page would, and like the page keeps the draft."""

    def __init__(self, path, rulesets):
        application = create_app(SiteFile(path), (rulesets,), None)
        application.testing = True
        self.client = application.test_client()
        self.file = self.client.get("/api/file").json
        self.text = self.file["text"]

    def post(self, route, **body):
        return self.client.post(f"/api/{route}", json={"text": self.text, **body})

    def view(self, **body):
        return self.post("view", **body).json["view"]

    def edit(self, op, **edit):
        answer = self.post("view", edit={"op": op, **edit}).json
        self.text = answer.get("text", self.text)
        return answer

    def set(self, *keys, to):
        return self.edit("set", keys=keys, value=to)

    def save(self):
        return self.client.put("/api/file", json={"text": self.text, "over": self.file["digest"]})


@pytest.fixture
def session(town):
    return lambda path: Session(path, town.rulesets)


@pytest.fixture
def serve(town):
    """Serves a file for the length of a test."""
    servers = []

    def start(path):
        listening = listen(path, rulesets=(town.rulesets,))
        threading.Thread(target=listening.server.serve_forever, args=[0.02], daemon=True).start()
        servers.append(listening.server)
        return listening

    yield start
    for server in servers:
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    """Without Chromium these tests fail; they do not skip. `make test` installs it."""
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def visit(browser, serve):
    """Opens a file's page. The test fails if a script throws, or if the page asks anything of another address."""
    faults, pages = [], []

    def open_page(path, **options):
        address = serve(path).address
        page = browser.new_page(**{"viewport": {"width": 1440, "height": 900}, "locale": "en-GB", **options})
        pages.append(page)
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", faults.append)
        page.on(
            "request", lambda request: request.url.startswith((address, "blob:", "data:")) or faults.append(request)
        )
        page.goto(address)
        expect(page.locator("#verdict")).to_be_visible()
        return page

    yield open_page
    for page in pages:
        page.close()
    assert faults == []
