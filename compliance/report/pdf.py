"""The report as PDF/A. typst is handed a fixed template and the text as JSON, so no word of a user's is ever code."""

import json
import re
from dataclasses import asdict
from datetime import date
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from types import ModuleType
from typing import Any

from compliance.audit.result import Result
from compliance.extras import require
from compliance.language import Text
from compliance.report.cells import xml_safe
from compliance.report.document.assembly import report_of
from compliance.report.options import Options
from compliance.report.plan.canvas import sign_svg
from compliance.report.plan.styles import STATUS_COLOURS

PAGE, OF = Text("Page", "Página"), Text("of", "de")
CONTENTS = Text("Contents", "Índice")

_UNDATED = date(1970, 1, 1)  # PDF/A must have a date, and today's would change the bytes
_NO_GLYPH = re.compile(r'the text `"(.+?)"` could not be displayed')
_INVISIBLE = re.compile(r"[\u200b-\u200f\u2028-\u202e\u2060-\u206f\ufe00-\ufe0f\ufeff]")


def render(result: Result, options: Options) -> bytes:
    typst = require("typst", "pdf")
    require("PIL", "pdf")
    day = result.installation.description.date or _UNDATED
    content = asdict(report_of(result, options.locale)) | {
        "date": {"year": day.year, "month": day.month, "day": day.day},
        "page": [PAGE.say(options.locale), OF.say(options.locale)],
        "contents": CONTENTS.say(options.locale),
        "statuses": {status: {"colour": colour, "sign": sign_svg(status)} for status, colour in STATUS_COLOURS.items()},
    }
    # The folder is typst's root: it can read nothing else.
    with TemporaryDirectory() as folder:
        return _typeset(typst, Path(folder), content)


def _typeset(typst: ModuleType, folder: Path, content: dict[str, Any]) -> bytes:
    """Only with the fonts that come with typst, so that every machine gives the same bytes."""
    main = folder / "report.typ"
    main.write_bytes((files("compliance.report") / "templates" / "report.typ").read_bytes())
    data = json.dumps(_as_data(content, folder), ensure_ascii=False)
    while True:
        (folder / "report.json").write_text(data, encoding="utf-8")
        try:
            return bytes(typst.compile(str(main), root=str(folder), ignore_system_fonts=True, pdf_standards=["a-2b"]))
        except typst.TypstError as error:
            # PDF/A forbids a character that no font has, so it is written as its code.
            lacking = {char for text in _NO_GLYPH.findall(error.diagnostic) for char in _unescaped(text)}
            codes = {ord(char): f"[U+{ord(char):04X}]" for char in lacking if not char.isascii() and char in data}
            if not codes:
                raise
            data = data.translate(codes)


def _as_data(value: Any, folder: Path) -> Any:
    """Text without control characters, and each photograph as the name of a file in the folder."""
    if isinstance(value, dict):
        return {key: _as_data(item, folder) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_data(item, folder) for item in value]
    if isinstance(value, bytes):
        photo = folder / f"{len(list(folder.iterdir()))}.jpg"
        photo.write_bytes(value)
        return photo.name
    return _INVISIBLE.sub("", xml_safe(value)) if isinstance(value, str) else value


def _unescaped(text: str) -> str:
    return re.sub(r"\\u\{([0-9a-f]+)\}", lambda code: chr(int(code[1], 16)), text)
