"""Listening on this machine only."""

import os
import secrets
import socket
from pathlib import Path
from typing import NamedTuple

from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server

from compliance.audit.vocabulary import library
from compliance.language import Language, Text
from compliance.problems import InputError, Problem
from compliance.web.app import create_app
from compliance.web.guard import Guard
from compliance.web.site_file import SiteFile

LOOPBACK = "127.0.0.1"

NO_PORT = Text(
    "Port {port} cannot be used: {reason}. Choose another, or leave out --port.",
    "No se puede usar el puerto {port}: {reason}. Elija otro, u omita --port.",
)
SERVING = Text(
    "Open {address}\nThe page edits {file}. Save there, then press Ctrl+C here to stop.",
    "Abra {address}\nLa página edita {file}. Guarde allí y pulse Ctrl+C aquí para terminar.",
)


class Listening(NamedTuple):
    server: BaseWSGIServer
    address: str


class _Unlogged(WSGIRequestHandler):
    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        """Dragging a tank makes many requests a second, each with the token in its path."""


def listen(path: Path, port: int = 0, rulesets: tuple[Path, ...] = (), language: Language | None = None) -> Listening:
    """Port 0 is any that is free. What the page could not put right is refused here."""
    file = SiteFile(path)
    file.read()
    _ = library(rulesets).folders  # refuses a folder that holds no pack
    token = secrets.token_urlsafe(24)
    application = Guard(create_app(file, rulesets, language), token)
    try:
        # Bound here because Werkzeug answers a port in use by exiting with 1, which reads as a verdict.
        with socket.create_server((LOOPBACK, port)) as bound:
            port = bound.getsockname()[1]
            server = make_server(LOOPBACK, port, application, True, request_handler=_Unlogged, fd=bound.fileno())
    except OSError as error:
        raise InputError(Problem(NO_PORT(port=port, reason=os.strerror(error.errno or 0)))) from None
    return Listening(server, f"http://{LOOPBACK}:{port}/{token}/")
