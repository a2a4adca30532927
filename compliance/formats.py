"""The formats that a result can be written in. Each module is imported only when it is used."""

from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple


class Format(NamedTuple):
    module: str
    extensions: tuple[str, ...]
    function: str = "render"  # takes a `Result` and `Options`, and gives bytes
    binary: bool = False

    def load(self) -> Callable[..., Any]:
        function: Callable[..., Any] = getattr(import_module(self.module), self.function)
        return function


FORMATS = {
    "text": Format("compliance.report.text", (".txt",)),
    "json": Format("compliance.report.as_json", (".json",)),
    "html": Format("compliance.report.html", (".html", ".htm")),
    "pdf": Format("compliance.report.pdf", (".pdf",), binary=True),
    "dxf": Format("compliance.importing.to_dxf", (".dxf",)),
    "geojson": Format("compliance.importing.to_geojson", (".geojson",)),
}

# For many files. Each function takes their summaries, a binary file and a `Locale`.
SUMMARIES = {
    "text": Format("compliance.portfolio.tables", (".txt",), "write_text"),
    "csv": Format("compliance.portfolio.tables", (".csv",), "write_csv"),
    "xlsx": Format("compliance.portfolio.tables", (".xlsx",), "write_xlsx", binary=True),
    "html": Format("compliance.portfolio.overview", (".html", ".htm"), "write_html"),
    "json": Format("compliance.portfolio.streams", (".json",), "write_json"),
    "jsonl": Format("compliance.portfolio.streams", (".jsonl", ".ndjson"), "write_jsonl"),
    "junit": Format("compliance.portfolio.streams", (".xml",), "write_junit"),
}
