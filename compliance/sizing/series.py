"""The commercial sizes in which a pipe can be had."""

from functools import cache

from compliance.engineering.bores import sizes_of
from compliance.installation.forms import PipeSize
from compliance.installation.piping import Pipe

# Steel is made in these too, but the fuel gas code's capacity tables do not list them.
_UNUSUAL_STEEL = ("1/8 in", "1/4 in", "3/8 in", "3 1/2 in")
_METRIC_POLYETHYLENE = (20, 25, 32, 40, 50, 63, 75, 90, 110, 125, 160, 200)  # mm outside


def series_for(pipe: Pipe) -> tuple[PipeSize, ...]:
    """From the smallest; none where the material's bores are not known. A metric size stays metric."""
    return _series(pipe.material or "", pipe.size.outer is not None if pipe.size else pipe.material == "copper")


def same_size(first: PipeSize | None, second: PipeSize | None) -> bool:
    """DN 20 is 3/4 in, and 13/15 is 15 mm unless both state a bore."""
    if first is None or second is None:
        return first is second
    diameters = [(first.nominal, second.nominal), (first.outer, second.outer)]
    if first.inner and second.inner:
        diameters.append((first.inner, second.inner))
    return all(abs((one or 0) - (other or 0)) < 1e-6 for one, other in diameters)


@cache
def _series(material: str, metric: bool) -> tuple[PipeSize, ...]:
    if material.startswith("copper"):
        return sizes_of("copper" if metric else "copper-l" if material == "copper" else material)
    if material == "polyethylene" and metric:
        return tuple(PipeSize(f"{outer} mm", outer=outer / 1000) for outer in _METRIC_POLYETHYLENE)
    return tuple(size for size in sizes_of(material) if not (material[:5] == "steel" and size.name in _UNUSUAL_STEEL))
