"""A hundred made-up rules and two thousand tanks, for any rule engine.

Each rule reads: a tank of this placement and at least this volume keeps, from one kind of feature, the distance that
its volume's band gives. Volumes often lie on a band's edge, and distances often equal their limit.
"""

from random import Random
from typing import Any, NamedTuple, TypeAlias

PLACEMENTS = ("aboveground", "underground", "mounded")
KINDS = ("building", "property-line", "ignition-source", "road", "drain", "flammable-tank")
BAND_TOPS = (1.0, 5.0, 13.0, 35.0, 60.0)  # m3, included. The last band has no top.
NOT_APPLICABLE, PASS, FAIL = range(3)

Record: TypeAlias = dict[str, Any]  # placement, volume, and a distance under each `key`


class Rule(NamedTuple):
    id: str
    placement: str
    least_volume: float
    kind: str
    limits: list[float]  # by band


def key(kind: str) -> str:
    return kind.replace("-", "_")


def rules() -> list[Rule]:
    dice = Random(1)
    return [
        Rule(
            f"r{number:03}",
            dice.choice(PLACEMENTS),
            dice.choice((0.0, 0.5, 1.0, 5.0)),
            dice.choice(KINDS),
            sorted(dice.randint(2, 60) / 4 for _ in (*BAND_TOPS, None)),
        )
        for number in range(100)
    ]


def records() -> list[Record]:
    dice = Random(2)

    def record() -> Record:
        placement, on_an_edge = dice.choice(PLACEMENTS), dice.random() < 0.2
        volume = dice.choice(BAND_TOPS) if on_an_edge else round(10 ** dice.uniform(-0.7, 2.1), 2)
        return {"placement": placement, "volume": volume} | {key(kind): dice.randint(0, 80) / 4 for kind in KINDS}

    return [record() for _ in range(2000)]


def verdict(rule: Rule, record: Record) -> int:
    """In plain Python, to check every engine against."""
    if record["placement"] != rule.placement or record["volume"] < rule.least_volume:
        return NOT_APPLICABLE
    band = len([top for top in BAND_TOPS if top < record["volume"]])
    return PASS if record[key(rule.kind)] >= rule.limits[band] else FAIL
