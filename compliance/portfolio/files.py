"""The installation files among some files and folders."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from compliance.rules.drafts import HEADER

EXTENSIONS = (".yaml", ".yml")


def installation_files(paths: Sequence[Path]) -> Iterator[Path]:
    """In a fixed order. Within a folder, hidden files and packs are passed over."""
    for path in dict.fromkeys(paths):
        if path.is_dir():
            yield from _within(path)
        else:
            yield path


def _within(folder: Path) -> Iterator[Path]:
    try:
        with os.scandir(folder) as entries:
            visible = sorted(
                (entry.name, entry.is_dir(follow_symlinks=False)) for entry in entries if not entry.name.startswith(".")
            )
    except OSError:
        yield folder  # to be reported as unreadable, not left out in silence
        return
    if (HEADER, False) in visible:
        return
    for name, is_folder in visible:
        if is_folder:
            yield from _within(folder / name)
        elif name.lower().endswith(EXTENSIONS):
            yield folder / name


def shared_folder(paths: Sequence[Path]) -> Path | None:
    """Reports are named by their file's path from here, so that two called site.yaml do not collide."""
    try:
        return Path(os.path.commonpath([_absolute(path if path.is_dir() else path.parent) for path in paths]))
    except ValueError:  # on several drives
        return None


def report_name(path: Path, shared: Path | None, extension: str) -> Path:
    whole = _absolute(path)
    relative = whole.relative_to(shared) if shared else Path(whole.drive.strip(":\\"), *whole.parts[1:])
    return relative.with_name(relative.name.removesuffix(".yaml") + extension)


def _absolute(path: Path) -> Path:
    return Path(os.path.normpath(path.absolute()))
