"""Values that are valid but probably a slip. They are audited as written, with a warning."""

import math
from collections.abc import Iterator

from compliance.installation.model import Description
from compliance.installation.references import Fault, Lists
from compliance.language import Text
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import VOLUME

VOLUME_AT_ODDS = Text(
    "A tank of this size holds about {expected}, not {stated}. Check the volume, the dimensions and their units.",
    "Un depósito de estas medidas tiene unos {expected}, no {stated}. Revise el volumen, las medidas y sus unidades.",
)
_SLACK = 1.25  # for wall thickness, the shape of the heads and rounded catalogue figures


def doubts_about(description: Description, lists: Lists) -> Iterator[Fault]:
    for _, tank, keys, *_ in lists["tanks"]:
        length = tank.diameter if tank.orientation == "sphere" else tank.length or tank.height
        if tank.volume and tank.diameter and length:
            cylinder = math.pi * tank.diameter**2 / 4 * length
            capsule = cylinder - math.pi * tank.diameter**3 / 12
            if not capsule / _SLACK <= tank.volume <= cylinder * _SLACK:
                expected = Amount((capsule + cylinder) / 2, VOLUME, digits=2)
                yield (*keys, "volume"), VOLUME_AT_ODDS(expected=expected, stated=Amount(tank.volume, VOLUME))
