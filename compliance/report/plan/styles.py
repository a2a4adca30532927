"""How each kind of thing is drawn, and what the legend calls it."""

from typing import NamedTuple

from compliance.installation.site import KINDS
from compliance.language import Text
from compliance.report.calculations.svg import INK, MARK

STATUS_COLOURS = {
    "fail": "#b3261e",
    "undetermined": "#805400",
    "waived": "#5b3fa0",
    "pass": "#17663a",
    "not-applicable": "#556070",
}

# Symbols are paths round the origin, about 10 units across.
DISC = "M-4,0a4,4 0 1,0 8,0a4,4 0 1,0 -8,0Z"
DOT = "M-2.2,0a2.2,2.2 0 1,0 4.4,0a2.2,2.2 0 1,0 -4.4,0Z"
SQUARE = "M-3.5,-3.5h7v7h-7Z"
GRATING = "M-4,-4h8v8h-8ZM-1.3,-4v8M1.3,-4v8"
TRIANGLE = "M0,-5.5L5,3.5H-5Z"
DIAMOND = "M0,-5L5,0L0,5L-5,0Z"
CROSS = "M-1.7,-5h3.4v3.3h3.3v3.4h-3.3v3.3h-3.4v-3.3h-3.3v-3.4h3.3Z"
STATUS_SIGNS = {
    "fail": "M-3,-3L3,3M3,-3L-3,3",
    "pass": "M-3.6,0.3L-1.1,2.9L3.6,-2.8",
    "undetermined": "M-2.3,-1.8a2.3,2.2 0 1,1 3.3,2q-1,0.5 -1,1.2M0,3.9v0.1",
    "waived": "M0,-3.8v4.6M0,3.7v0.1",
    "not-applicable": "M-3,0h6",
}


class Style(NamedTuple):
    stroke: str = "#4a5563"
    fill: str = "#f3ede2"
    width: float = 1.2
    dashes: str | None = None
    symbol: str = DISC
    level: int = 3  # the higher is drawn over the lower


ZONE = Style("#c26a00", "#f59e0b", 0.9, "5 3", level=2)
_BOUNDARY = Style(INK, "none", 1.4, "12 3 2 3", level=2)
_WAY = Style("#98a1ad", "#eef0f3", 3.5, level=0)
_HAZARD = Style("#8a4b00", "#ffd98a", symbol=TRIANGLE)
_LOW_POINT = Style(fill="#fff", symbol=GRATING)
_STORAGE = Style(MARK, "#cfe0f7", 1.6, level=4)
_STYLES = {
    "tank": _STORAGE,
    "tank-possible-extent": _STORAGE._replace(fill="none", width=1.0, dashes="3 2"),
    "suggested-tank": Style(STATUS_COLOURS["pass"], "none", 1.8, "5 2.5", level=5),
    "allowed-region": Style("#4c9a68", "#cdebd6", 0.9, level=2),
    "provisional-region": Style("#8a9a4c", "#f0f4dc", 0.9, "2 2", level=2),
    "cylinders": _STORAGE._replace(symbol=DISC + DOT),
    "orifice": Style("#fff", MARK, 0.6, symbol=DOT, level=5),
    "regulator": Style(MARK, "#fff", symbol=DIAMOND, level=5),
    "extinguisher": Style("#7a1712", "#e5534b", 0.8, symbol=CROSS, level=5),
    "water-point": Style("#0b6b80", "#aee3ee", level=5),
    "plot": _BOUNDARY,
    "property-line": _BOUNDARY,
    "building": Style(fill="#e1e5ea", width=1.4, symbol=SQUARE, level=1),
    "overhang": Style(fill="none", dashes="4 3"),
    "opening": Style(INK, "#fff", 1.5, symbol=SQUARE, level=5),
    "wall": Style(INK, "none", 4.0, symbol=SQUARE),
    "fence": Style(fill="none", width=1.8, dashes="2 2.5"),
    "power-line": Style("#8a4b00", "none", 1.4, "9 3 1.5 3 1.5 3", TRIANGLE),
    "waterway": _WAY._replace(stroke="#7fb8c9", fill="#e0f1f6"),
    "railway": _WAY._replace(dashes="8 4"),
    **dict.fromkeys(("road", "driveway"), _WAY),
    **dict.fromkeys(("drain", "basement", "air-intake", "roof-opening", "conduit"), _LOW_POINT),
    **dict.fromkeys(("ignition-source", "electrical", "engine"), _HAZARD),
}
_NAMES = {
    "tank": Text("tank", "depósito"),
    "tank-possible-extent": Text("ground that the tank may cover", "superficie que puede ocupar el depósito"),
    "suggested-tank": Text("suggested position", "posición propuesta"),
    "allowed-region": Text("where its centre may be", "dónde puede ir su centro"),
    "provisional-region": Text("where its centre may be, provisionally", "dónde puede ir su centro, provisionalmente"),
    "cylinders": Text("cylinders", "botellas"),
    "orifice": Text("orifice", "orificio"),
    "regulator": Text("regulator", "regulador"),
    "extinguisher": Text("extinguisher", "extintor"),
    "opening": Text("opening", "abertura"),
    "other-lpg-tank": Text("someone else's LPG tank", "depósito de GLP ajeno"),
}


def style_of(kind: str) -> Style:
    return _STYLES.get(kind, Style())


def name_of(kind: str) -> Text:
    return _NAMES.get(kind) or Text(kind.replace("-", " "), KINDS.label(kind).es)
