"""Only the page that was opened at the printed address may use the server."""

import secrets
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from compliance.language import Text

WRONG_ADDRESS = Text(
    "Open the address that `compliance serve` printed. It changes each time the command is run.",
    "Abra la dirección que mostró `compliance serve`. Cambia cada vez que se ejecuta la orden.",
)

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    """Serves the application under `/TOKEN/`. A cookie would not do: browsers send it to every port of the host."""

    def __init__(self, application: WSGIApplication, token: str) -> None:
        self._application = application
        self._prefix = f"/{token}"

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], *error: object) -> object:
            others = [(name, value) for name, value in headers if name not in _HEADERS]
            return start_response(status, [*others, *_HEADERS.items()])

        path = environ["PATH_INFO"]
        prefix, rest = path[: len(self._prefix)], path[len(self._prefix) :]
        if not (secrets.compare_digest(prefix.encode(), self._prefix.encode()) and _is_from_the_page(environ)):
            start("403 Forbidden", [("Content-Type", "text/plain; charset=utf-8")])
            return ["\n".join(WRONG_ADDRESS).encode()]
        return self._application({**environ, "SCRIPT_NAME": prefix, "PATH_INFO": rest}, start)  # type: ignore[arg-type]


def _is_from_the_page(environ: WSGIEnvironment) -> bool:
    """Another site shows in Origin; one whose name was made to resolve to this machine shows in Host."""
    host, port = environ.get("HTTP_HOST"), environ["SERVER_PORT"]
    hosts = [name if port == "80" else f"{name}:{port}" for name in ("127.0.0.1", "localhost")]
    return host in hosts and environ.get("HTTP_ORIGIN") in (None, f"http://{host}")
