"""The one file that the page reads and writes."""

import hashlib
import os
from pathlib import Path
from threading import Lock
from typing import NamedTuple

from compliance.documents.decoding import decode, encode_like, read_bytes
from compliance.documents.files import NO_FOLDER, write_whole
from compliance.installation.loading import Installation, parse_installation
from compliance.problems import InputError, Position, Problem


class Version(NamedTuple):
    text: str
    digest: str | None  # of its bytes; None while the file does not exist


class ChangedMeanwhile(Exception):
    """The file is no longer the version that the page started from."""


class SiteFile:
    """The page works on text with plain line feeds. The file keeps its own encoding and line ends."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._saving = Lock()

    def read(self) -> Version:
        content = self._content()
        text = decode(content or b"", self.path.name)
        return Version(text.replace("\r\n", "\n") if _has_windows_lines(text) else text, _digest(content))

    def save(self, text: str, over: str | None) -> Version:
        """`over` is the digest of the version that the text was made from."""
        with self._saving:
            current = self._content()
            if _digest(current) != over:
                raise ChangedMeanwhile
            content = self._encoded(text, current)
            write_whole(self.path, content)
        return Version(text, _digest(content))

    def as_if_saved(self, text: str) -> Installation:
        """A report then bears the checksum that the file will have, and finds its photographs."""
        return parse_installation(self._encoded(text, self._content()), self.path.name, self.path.parent)

    def _content(self) -> bytes | None:
        if not os.path.isdir(self.path.parent):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
            raise InputError(Problem(NO_FOLDER, Position(str(self.path))))
        return read_bytes(self.path) if os.path.lexists(self.path) else None

    def _encoded(self, text: str, current: bytes | None) -> bytes:
        if _has_windows_lines(decode(current or b"", self.path.name)):
            text = text.replace("\r\n", "\n").replace("\n", "\r\n")
        return encode_like(text, current or b"")


def _has_windows_lines(text: str) -> bool:
    return 0 < text.count("\n") == text.count("\r\n")


def _digest(content: bytes | None) -> str | None:
    return None if content is None else hashlib.sha256(content).hexdigest()
