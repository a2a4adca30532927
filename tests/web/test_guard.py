"""Who may use the server."""

import json
import signal
import socket
import sys
from http.client import HTTPConnection
from subprocess import PIPE, Popen
from urllib.parse import urlsplit

import pytest


@pytest.fixture
def served(town, serve):
    path = town.site()
    server, address = serve(path)
    return path, server, urlsplit(address)


def fetch(address, path, method="GET", body=None, **headers):
    connection = HTTPConnection(address.hostname, address.port)
    connection.request(method, path, body and json.dumps(body), {"Content-Type": "application/json", **headers})
    with connection.getresponse() as response:
        return response.status, response.headers, response.read()


def test_it_listens_on_this_machine_only(served):
    _, server, address = served
    assert server.socket.getsockname() == ("127.0.0.1", address.port)


def test_the_printed_address_opens_a_page_that_may_load_nothing_from_elsewhere(served):
    *_, address = served
    status, headers, _ = fetch(address, address.path)
    assert status == 200
    assert "default-src 'self'" in headers["Content-Security-Policy"]
    assert "frame-ancestors 'none'" in headers["Content-Security-Policy"]


def test_each_run_has_its_own_token(served, serve):
    path, _, address = served
    other = urlsplit(serve(path).address)
    assert fetch(address, f"{other.path}api/file")[0] == 403


@pytest.mark.parametrize("path", ["/", "/api/file", "/static/index.html", "/%C3%B1/api/file"])
def test_nothing_is_served_without_the_token(served, path):
    *_, address = served
    status, _, body = fetch(address, path)
    assert status == 403
    assert address.path.strip("/").encode() not in body


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "elsewhere.example"},
        {"Origin": "http://elsewhere.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
    ],
)
def test_another_site_can_neither_read_nor_save_even_with_the_token(served, headers):
    path, _, address = served
    before, route = path.read_bytes(), f"{address.path}api/file"
    saving = {"text": "name: changed", "over": json.loads(fetch(address, route)[2])["digest"]}
    assert fetch(address, route, **headers)[0] == fetch(address, route, "PUT", saving, **headers)[0] == 403
    assert path.read_bytes() == before
    assert fetch(address, route, "PUT", saving, Origin=f"http://{address.netloc}")[0] == 200


@pytest.mark.parametrize("path", ["static/../app.py", "static/..%2fapp.py", "site.yaml"])
def test_no_other_file_is_served(served, path):
    *_, address = served
    assert fetch(address, address.path + path)[0] == 404


def test_a_port_in_use_is_bad_usage_not_a_verdict(town):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = town.run("serve", town.site(), "--no-browser", "--port", taken.getsockname()[1])
    assert done.exit_code == 2
    assert "Choose another" in done.stderr


@pytest.mark.parametrize(("name", "cause"), [("packs", "is a folder"), ("nowhere/site.yaml", "folder for this file")])
def test_a_file_that_could_never_be_saved_is_refused_at_once(town, name, cause):
    done = town.run("serve", town.folder / name, "--no-browser")
    assert done.exit_code == 2
    assert cause in done.stderr


def test_the_command_prints_its_address_and_ends_quietly_on_ctrl_c(project, tmp_path):
    command = [sys.executable, "-m", "compliance", "serve", tmp_path / "new.yaml", "--no-browser"]
    with Popen(command, cwd=project, stdout=PIPE, stderr=PIPE, text=True, preexec_fn=heed_ctrl_c) as process:
        try:
            address = urlsplit(process.stdout.readline().split()[-1])
            assert fetch(address, address.path)[0] == 200
        finally:
            process.send_signal(signal.SIGINT)
        assert (process.wait(), process.stderr.read()) == (0, "")


def heed_ctrl_c():
    """A process that was started in the background ignores it, and so do its children."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
