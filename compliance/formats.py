"""The formats that a result can be written in. Each module is imported only when it is used."""

from typing import NamedTuple


class Format(NamedTuple):
    module: str
    extensions: tuple[str, ...]
    function: str = "render"  # takes a `Result` and `Options`, and gives bytes
    binary: bool = False


FORMATS = {
    "text": Format("compliance.report.text", (".txt",)),
    "json": Format("compliance.report.as_json", (".json",)),
}
