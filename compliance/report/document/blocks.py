"""What a report is made of. All text is plain, and must be escaped; only a `Drawing`'s SVG is markup."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from compliance.audit.result import Status


@dataclass(frozen=True)
class Cell:
    text: str = ""
    notes: tuple[str, ...] = ()  # in small print, a line each
    status: Status | None = None  # gives the text its sign and colour
    flags: tuple[str, ...] = ()  # what the person who signs must not miss
    strong: bool = False


@dataclass(frozen=True)
class Column:
    title: str
    width: int = 0  # a percentage; with 0 it is as wide as it needs
    figures: bool = False


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]
    details: tuple[str, ...] = ()  # in small print, under all but the first cell
    marked: bool = False
    keys: tuple[str, ...] = ()  # of the findings that it shows


@dataclass(frozen=True)
class Group:
    rows: tuple[Row, ...]
    heading: Cell | None = None


@dataclass(frozen=True)
class Grid:
    columns: tuple[Column, ...]
    groups: tuple[Group, ...]
    kind: Literal["grid"] = "grid"


@dataclass(frozen=True)
class Words:
    text: str
    kind: Literal["heading", "paragraph", "note"] = "paragraph"


@dataclass(frozen=True)
class Bullets:
    items: tuple[str, ...]
    small: bool = False
    kind: Literal["bullets"] = "bullets"


@dataclass(frozen=True)
class Pairs:
    """Labels with their values."""

    items: tuple[tuple[str, Cell], ...]
    kind: Literal["pairs", "hashes", "signatures"] = "pairs"


@dataclass(frozen=True)
class Drawing:
    title: str
    svg: str
    kind: Literal["plan", "chart"]
    narrow_svg: str = ""  # the same, lettered for a phone


@dataclass(frozen=True)
class Photo:
    caption: str
    content: bytes
    format: Literal["jpeg", "png"]
    sha256: str  # of the file, before it was scaled down


@dataclass(frozen=True)
class Gallery:
    photos: tuple[Photo, ...]
    kind: Literal["gallery"] = "gallery"


Block: TypeAlias = Grid | Words | Bullets | Pairs | Drawing | Gallery


@dataclass(frozen=True)
class Section:
    id: str
    title: str
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Ruling:
    """The verdict under one norm."""

    norm: str
    verdict: Cell
    counts: str


@dataclass(frozen=True)
class Report:
    language: str
    title: str
    name: str
    rulings: tuple[Ruling, ...]
    cautions: tuple[str, ...]  # that qualify the verdict
    sections: tuple[Section, ...]
    footer: str


def grid(columns: tuple[Column, ...], rows: list[Row]) -> list[Block]:
    """Nothing where there are no rows."""
    return [Grid(columns, (Group(tuple(rows)),))] if rows else []


def row(*texts: str | Cell, marked: bool = False) -> Row:
    return Row(tuple(Cell(text) if isinstance(text, str) else text for text in texts), marked=marked)
