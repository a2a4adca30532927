"""Libraries that are installed only on request."""

from importlib import import_module
from types import ModuleType

from compliance.language import Text
from compliance.problems import InputError, Problem

NOT_INSTALLED = Text(
    'This needs {module}. Install it with: pip install "lpg-compliance[{extra}]"',
    'Para esto hace falta {module}. Instálelo con: pip install "lpg-compliance[{extra}]"',
)


def require(module: str, extra: str) -> ModuleType:
    """The module, or an error that says how to install the extra that brings it."""
    try:
        return import_module(module)
    except ImportError:
        raise InputError(Problem(NOT_INSTALLED(module=module.partition(".")[0], extra=extra))) from None
