"""Audit LPG installations against declarative rule packs.

The names in `__all__` are the public API; docs/python.md says which of their attributes are. Submodules are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from compliance.version import __version__

if TYPE_CHECKING:
    from compliance.api import (
        Audit,
        Finding,
        InputError,
        Installation,
        Result,
        audit_installation,
        load_installation,
        parse_installation,
        render_result,
    )
    from compliance.portfolio.api import Summary, audit_portfolio

__all__ = [
    "Audit",
    "Finding",
    "InputError",
    "Installation",
    "Result",
    "Summary",
    "__version__",
    "audit_installation",
    "audit_portfolio",
    "load_installation",
    "parse_installation",
    "render_result",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """On first use, so that `compliance --help` imports neither pydantic nor shapely."""
        if name not in __all__:
            raise AttributeError(f"module 'compliance' has no attribute {name!r}")
        module = "compliance.portfolio.api" if name in ("Summary", "audit_portfolio") else "compliance.api"
        return getattr(import_module(module), name)
