"""Files are written whole or not at all, and never over an input."""

import errno
import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from compliance.documents.decoding import IS_A_FOLDER
from compliance.language import Sayable, Text
from compliance.problems import InputError, Position, Problem

IS_AN_INPUT = Text(
    "This is one of the files being read, and writing to it would destroy it. Choose another name.",
    "Este es uno de los archivos que se leen, y escribir en él lo destruiría. Elija otro nombre.",
)
NO_FOLDER = Text(
    "The folder for this file does not exist. Create it, or choose another.",
    "La carpeta de este archivo no existe. Créela, o elija otra.",
)
FORBIDDEN = Text(
    "The file cannot be written. Close it if it is open in another program, or choose another place.",
    "No se puede escribir el archivo. Ciérrelo si está abierto en otro programa, o elija otro lugar.",
)
EXISTS = Text(
    "This file exists already. Choose another name, or replace it with --force.",
    "Este archivo ya existe. Elija otro nombre, o sustitúyalo con --force.",
)
DISK_FULL = Text("The disk is full. Free some space.", "El disco está lleno. Libere espacio.")
UNWRITABLE = Text("The file cannot be written: {reason}.", "No se puede escribir el archivo: {reason}.")

_CAUSES: dict[int | None, Text] = {
    errno.EISDIR: IS_A_FOLDER,
    errno.ENOSPC: DISK_FULL,
    **dict.fromkeys((errno.ENOENT, errno.ENOTDIR), NO_FOLDER),
    **dict.fromkeys((errno.EACCES, errno.EPERM, errno.EROFS), FORBIDDEN),
}


def refuse_to_replace(path: Path) -> None:
    """For a file that its user will have edited since it was first written."""
    if os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
        raise _refusal(path, EXISTS)


def write_whole(path: Path, content: bytes, *, inputs: Iterable[Path] = ()) -> None:
    with writing_whole(path, inputs=inputs) as file:
        file.write(content)


@contextmanager
def writing_whole(path: Path, *, inputs: Iterable[Path] = ()) -> Iterator[BinaryIO]:
    """A file to stream into. It takes the place of `path` only if the block ends without an error."""
    try:
        if path.is_dir():
            raise _refusal(path, IS_A_FOLDER)
        if path.exists() and not path.is_file():
            # A device or a pipe, such as /dev/null, must not be replaced by a file.
            with path.open("wb") as device:
                yield device
            return
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise _refusal(path, IS_AN_INPUT)
        if path.exists() and not os.access(path, os.W_OK):
            raise _refusal(path, FORBIDDEN)
        with _replacing(Path(os.path.realpath(path))) as file:
            yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        raise _refusal(path, _CAUSES.get(error.errno) or UNWRITABLE(reason=error.strerror or error)) from None


@contextmanager
def _replacing(target: Path) -> Iterator[BinaryIO]:
    draft = target.with_name(f".{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as file:
            if target.exists():
                shutil.copymode(target, draft)
            yield file
            if not file.closed:  # a text wrapper closes what it wraps
                file.flush()
                os.fsync(file.fileno())
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def _refusal(path: Path, cause: Sayable) -> InputError:
    return InputError(Problem(cause, Position(str(path))))
