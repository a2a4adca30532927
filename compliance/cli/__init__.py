"""Arguments and exit codes. A command imports the engine inside its function, so that help stays quick."""

import atexit
import gc
import os
import sys

import click

from compliance.cli.audit import audit
from compliance.cli.checklist import checklist
from compliance.cli.common import BAD_INPUT
from compliance.cli.compare import compare
from compliance.cli.diff import diff
from compliance.cli.import_ import import_
from compliance.cli.init import init
from compliance.cli.materials import materials
from compliance.cli.rules import rules
from compliance.cli.schema import schema
from compliance.cli.serve import serve
from compliance.cli.size import size
from compliance.cli.streams import warn
from compliance.cli.usage import Commands
from compliance.version import __version__

_OBJECTS_BETWEEN_COLLECTIONS = 200_000
_CRASHED = """\
No result: the program met a fault that it did not expect. Set COMPLIANCE_TRACEBACK=1 for details, and please report it.
Sin resultado: el programa encontró un fallo imprevisto. Defina COMPLIANCE_TRACEBACK=1 para ver detalles, y comuníquelo.
{error}"""


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, message="lpg-compliance %(version)s")
def compliance() -> None:
    """Audit LPG installations against NTE INEN 2260, NFPA 58 and UNE 60250.

    Exit codes: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete.

    En español: compliance --help --lang es
    """


@compliance.result_callback()
def _exit_with(code: int | None) -> None:
    raise click.exceptions.Exit(code or 0)


for command in (
    audit,
    checklist,
    compare,
    diff,
    import_,
    init,
    materials,
    rules,
    schema,
    size,
    serve,
):
    compliance.add_command(command)


def main() -> None:
    # The engine does no matrix algebra, and starting a thread for each core is slow.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nearly all that a run makes lives to its end, so looking for cycles early and at exit is a fifth of it wasted.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    try:
        sys.exit(compliance.main(prog_name="compliance", standalone_mode=False))
    except click.ClickException as error:
        error.show()
        sys.exit(2)
    except click.Abort:
        sys.exit(130)  # click's own 1 would read as a verdict
    except Exception as error:  # so would Python's
        if os.environ.get("COMPLIANCE_TRACEBACK"):
            raise
        warn(_CRASHED.format(error=ascii(error)[:300]))
        sys.exit(BAD_INPUT)
