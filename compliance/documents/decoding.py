"""Bytes to text, as Windows and its editors save them."""

import codecs
from pathlib import Path

from compliance.documents import limits
from compliance.language import Text
from compliance.problems import InputError, Position, Problem

NOT_FOUND = Text("There is no such file. Check its name and folder.", "El archivo no existe. Revise nombre y carpeta.")
UNREADABLE = Text("The file cannot be read: {reason}.", "No se puede leer el archivo: {reason}.")
TOO_LARGE = Text(
    "The file is larger than the limit of {megabytes} MB. Remove what the audit does not need.",
    "El archivo supera el límite de {megabytes} MB. Quite lo que la auditoría no necesite.",
)
NOT_TEXT = Text(
    "This is not a text file in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8 text.",
    "No es un archivo de texto en UTF-8, UTF-16 o Windows-1252. Guárdelo como texto UTF-8.",
)

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(min(limit, 2**16) + 1)
            content += file.read(limit + 1 - len(content)) if len(content) > 2**16 else b""
    except FileNotFoundError:
        raise InputError(Problem(NOT_FOUND, Position(str(path)))) from None
    except (OSError, ValueError) as error:
        raise InputError(Problem(UNREADABLE(reason=getattr(error, "strerror", error)), Position(str(path)))) from None
    if len(content) > limit:
        raise InputError(Problem(TOO_LARGE(megabytes=limit // 2**20), Position(str(path))))
    return content


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if b"\0" in content[:4]:
        return "utf-16-be" if content.startswith(b"\0") else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def decode(content: bytes, name: str) -> str:
    try:
        return content.decode(encoding_of(content)).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        raise InputError(Problem(NOT_TEXT, Position(name, content.count(b"\n", 0, error.start) + 1))) from None


def encode_like(text: str, original: bytes) -> bytes:
    """An edited text in the encoding that its file had, or in UTF-8 if that lacks one of its characters."""
    encoding = encoding_of(original)
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        return text.encode("utf-8-sig", "replace")
