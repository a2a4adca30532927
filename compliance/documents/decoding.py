"""Bytes to text, as Windows and its editors save them."""

import codecs
import re
from pathlib import Path

from compliance.documents import limits
from compliance.language import Text
from compliance.problems import InputError, Position, Problem

NOT_FOUND = Text("There is no such file. Check its name and folder.", "El archivo no existe. Revise nombre y carpeta.")
IS_A_FOLDER = Text(
    "This is a folder. Give the name of a file.", "Esto es una carpeta. Indique el nombre de un archivo."
)
FORBIDDEN = Text(
    "The file cannot be read. Check its permissions, or close the program that has it open.",
    "No se puede leer el archivo. Revise sus permisos, o cierre el programa que lo tiene abierto.",
)
UNREADABLE = Text("The file cannot be read: {reason}.", "No se puede leer el archivo: {reason}.")
TOO_LARGE = Text(
    "The file is larger than the limit of {megabytes} MB. Remove what the audit does not need.",
    "El archivo supera el límite de {megabytes} MB. Quite lo que la auditoría no necesite.",
)
NOT_TEXT = Text(
    "This is not a text file in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8 text.",
    "No es un archivo de texto en UTF-8, UTF-16 o Windows-1252. Guárdelo como texto UTF-8.",
)
NOT_PLAIN = Text(
    "This was saved by a word processor, a spreadsheet or as PDF. Save it as plain text.",
    "Esto se guardó con un procesador de textos, una hoja de cálculo o como PDF. Guárdelo como texto sin formato.",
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
    except (IsADirectoryError, PermissionError):
        raise InputError(Problem(IS_A_FOLDER if path.is_dir() else FORBIDDEN, Position(str(path)))) from None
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
        # An accent in UTF-8 shows that the file is UTF-8 with a stray byte, which Windows-1252 would hide.
        return "utf-8" if re.search(rb"[\xc2\xc3][\xa0-\xbf]", content) else "cp1252"
    return "utf-8"


def decode(content: bytes, name: str) -> str:
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"%PDF")):
        raise InputError(Problem(NOT_PLAIN, Position(name)))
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
