"""Writing to a file or to the standard streams, whatever the console can show and whether or not anyone still reads."""

import errno
import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, TextIO

import click

if TYPE_CHECKING:
    from typing_extensions import Buffer


def someone_is_watching() -> bool:
    return sys.stdout.isatty()


def warn(words: str) -> None:
    _write(sys.stderr, words + "\n")


@contextmanager
def streaming(output: Path | None, inputs: Iterable[Path]) -> Iterator[BinaryIO]:
    """Like `emit`, for a document that is too large to hold."""
    if output:
        from compliance.documents.files import writing_whole

        with writing_whole(output, inputs=inputs) as file:
            yield file
    else:
        with io.BufferedWriter(_StandardOutput()) as file:
            yield file


class _StandardOutput(io.RawIOBase):
    def writable(self) -> bool:
        return True

    def write(self, content: "Buffer") -> int:
        emit(written := bytes(content), None)
        return len(written)


def show(words: str) -> None:
    """Words for a person, in whatever the terminal can show."""
    _write(sys.stdout, words)


def emit(content: bytes, output: Path | None, inputs: Iterable[Path] = ()) -> None:
    """A document, byte for byte, to its file or to standard output."""
    if output:
        from compliance.documents.files import write_whole

        write_whole(output, content, inputs=inputs)
    else:
        with _surviving_a_closed_pipe(sys.stdout):
            click.echo(content, nl=False)


_PLAIN = str.maketrans({"→": "->", "≥": ">=", "≤": "<=", "“": '"', "”": '"', "…": "...", "·": "|", "²": "2", "³": "3"})


def _write(stream: TextIO, words: str) -> None:
    encoding = stream.encoding or "utf-8"
    try:
        words.encode(encoding)
    except UnicodeEncodeError:
        words = words.translate(_PLAIN).encode(encoding, "replace").decode(encoding)
    with _surviving_a_closed_pipe(stream):
        click.echo(words, stream, nl=False)


@contextmanager
def _surviving_a_closed_pipe(stream: TextIO) -> Iterator[None]:
    """The exit code is still the verdict when the reader has gone, as under `| head`."""
    try:
        yield
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows says EINVAL
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
