"""Photographs, read only from within the folder of the installation file."""

import hashlib
import io
import warnings
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

from compliance.language import Text
from compliance.problems import Misread
from compliance.report.document.blocks import Photo

NO_FOLDER = Text(
    "The photograph is left out, as this report was not made from a file in a folder.",
    "Se omite la fotografía, pues este informe no se hizo a partir de un archivo en una carpeta.",
)
OUTSIDE = Text(
    "The photograph is left out, as it lies outside the file's folder. Copy it into that folder.",
    "Se omite la fotografía, pues está fuera de la carpeta del archivo. Cópiela en esa carpeta.",
)
MISSING = Text(
    "The photograph is left out, as it cannot be found or opened. Check its name.",
    "Se omite la fotografía, pues no se encuentra o no se puede abrir. Revise su nombre.",
)
NOT_A_PHOTO = Text(
    "The photograph is left out, as it is not a sound JPEG or PNG. Save it as one.",
    "Se omite la fotografía, pues no es un JPEG ni un PNG válido. Guárdela como tal.",
)
TOO_LARGE = Text(
    "The photograph is left out, as it is too large. Save a smaller copy.",
    "Se omite la fotografía, pues es demasiado grande. Guarde una copia menor.",
)

_SIGNATURES: dict[Literal["jpeg", "png"], bytes] = {"jpeg": b"\xff\xd8\xff", "png": b"\x89PNG\r\n\x1a\n"}
_MOST_BYTES = 30 * 2**20
_LONGEST_SIDE = 1400  # pixels: 200 dpi across a page


def read_photo(folder: Path | None, name: str, caption: str) -> Photo:
    """Raises `Misread` with the reason why it cannot be shown."""
    if folder is None:
        raise Misread(NO_FOLDER)
    content = _read(folder, name)
    format = next((format for format, start in _SIGNATURES.items() if content.startswith(start)), None)
    if format is None:
        raise Misread(NOT_A_PHOTO)
    sha256 = hashlib.sha256(content).hexdigest()
    # Pillow comes with the `pdf` extra. A browser can show the file as it is.
    if find_spec("PIL") is None:
        return Photo(caption, content, format, sha256)
    return Photo(caption, _scaled_down(content), "jpeg", sha256)


def _read(folder: Path, name: str) -> bytes:
    try:
        # Resolving follows links, so one that leads out of the folder is refused too.
        path = (folder / name.replace("\\", "/")).resolve()
        if not path.is_relative_to(folder.resolve()):
            raise Misread(OUTSIDE)
        if not path.is_file():
            raise Misread(MISSING)
        if path.stat().st_size > _MOST_BYTES:
            raise Misread(TOO_LARGE)
        return path.read_bytes()
    except (OSError, RuntimeError):
        raise Misread(MISSING) from None


def _scaled_down(content: bytes) -> bytes:
    """Upright, on white, and without the camera's metadata, such as where it was taken."""
    from PIL import Image, ImageOps

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            with Image.open(io.BytesIO(content), formats=("JPEG", "PNG")) as original:
                original.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
                upright = ImageOps.exif_transpose(original).convert("RGBA")
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise Misread(TOO_LARGE) from None
    except (OSError, ValueError, SyntaxError):
        raise Misread(NOT_A_PHOTO) from None
    page = Image.new("RGB", upright.size, "white")
    page.paste(upright, mask=upright)
    page.save(scaled := io.BytesIO(), "JPEG", quality=82)
    return scaled.getvalue()
