"""What the section is made of. All text is plain, and must be escaped; only `Figure.svg` is markup."""

from typing import NamedTuple, TypeAlias


class Table(NamedTuple):
    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    text_columns: int  # the leading columns that hold words; the rest hold figures
    note: str = ""
    marked: frozenset[int] = frozenset()  # rows on the worst path


class Figure(NamedTuple):
    title: str
    svg: str
    note: str = ""


Block: TypeAlias = Table | Figure


class Section(NamedTuple):
    title: str
    summary: str
    blocks: tuple[Block, ...]
