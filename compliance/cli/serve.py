"""compliance serve"""

from contextlib import suppress
from pathlib import Path

import click

from compliance.cli import common, streams
from compliance.language import Language, Locale


@click.command()
@click.argument("file", type=common.PATH)
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="Without this, any free port.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@common.language_option
@common.rulesets_option
def serve(file: Path, port: int, no_browser: bool, language: Language | None, rulesets: tuple[Path, ...]) -> None:
    """Edit and audit a file in the browser.

    The page shows the plan, the open questions and the verdict. It is served to this machine only. A FILE that does
    not exist is created when it is first saved.
    """
    import threading
    import webbrowser

    from compliance.extras import require

    with common.refusing_bad_input(language):
        require("flask", "web")
        from compliance.web.server import SERVING, listen

        server, address = listen(file, port, rulesets, language)
    streams.show(SERVING(address=address, file=file).say(Locale(language or "en")) + "\n")
    if not no_browser:
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    with server, suppress(KeyboardInterrupt):
        server.serve_forever()
