"""Pressure along the worst path. Each tier has a panel, as their scales differ a hundredfold."""

import math
from collections.abc import Iterator
from itertools import accumulate

from compliance.engineering.calculation import Calculation
from compliance.engineering.pressures import PipeResult
from compliance.language import Locale, Text
from compliance.quantities.amounts import Amount, figure, symbol
from compliance.quantities.measures import FRACTION, LENGTH, PRESSURE
from compliance.quantities.uncertain import Unknown, bounds
from compliance.report.calculations import svg

TITLE = Text("Pressure along the worst path", "Presión en el recorrido más desfavorable")
HEADING = Text("From {start}: loses {share}", "Desde {start}: pierde el {share}")
ALONG = Text("equivalent length, {unit}", "longitud equivalente, {unit}")

_TOP, _BOTTOM, _HEIGHT = 40, 190, 230
_MOST_PANELS = 3
_MOST_POINTS = 200

Tier = list[tuple[str, PipeResult]]


def pressure_profile(calculation: Calculation, worst_path: tuple[str, ...], locale: Locale) -> str | None:
    """Each tier as far as its lengths are known. Where the pressure is a range, its upper bound is dashed."""
    tiers: list[Tier] = []
    for name in worst_path:
        if not tiers or calculation.network.by_id[name].start in calculation.network.regulators:
            tiers.append([])
        tiers[-1].append((name, calculation.pipes[name]))
    tiers = [known for tier in tiers if (known := _plottable(tier))][-_MOST_PANELS:]
    if not tiers:
        return None
    width = svg.WIDTH / len(tiers)
    parts: list[str] = []
    for index, tier in enumerate(tiers):
        start = calculation.network.by_id[tier[0][0]].start
        parts += _panel(
            tier, start if start.isprintable() else "?", index * width + 52, (index + 1) * width - 18, locale
        )
    return svg.document(_HEIGHT, TITLE.say(locale), parts)


def _plottable(tier: Tier) -> Tier:
    for index, (_, pipe) in enumerate(tier):
        if isinstance(pipe.equivalent_length, Unknown) or isinstance(pipe.carries_load, Unknown):
            return tier[:index]
    return tier


def _panel(tier: Tier, start: str, left: float, right: float, locale: Locale) -> Iterator[str]:
    pipes = [pipe for _, pipe in tier]
    unit, along = PRESSURE.unit_for(bounds(pipes[0].start_pressure)[1], locale.units), LENGTH.unit_for(1, locale.units)
    ends = [0.0, *accumulate(along.from_si(bounds(pipe.equivalent_length)[0]) for pipe in pipes)]
    low, high = (
        [
            (distance, unit.from_si(bounds(pressure)[side]))
            for index, pipe in enumerate(pipes)
            for distance, pressure in ((ends[index], pipe.start_pressure), (ends[index + 1], pipe.end_pressure))
        ]
        for side in (0, 1)
    )
    levels, distances = _ticks(low[-1][1], high[0][1]), _ticks(0, ends[-1])

    def at(distance: float, pressure: float) -> tuple[float, float]:
        up = (pressure - levels[0]) / (levels[-1] - levels[0])
        return left + (right - left) * distance / distances[-1], _BOTTOM - (_BOTTOM - _TOP) * up

    heading = HEADING(start=svg.shortened(start, 90), share=Amount(pipes[-1].drop_share, FRACTION))
    yield svg.text(left, 16, heading.say(locale), "start", size=11)
    yield svg.text(left - 6, _TOP - 11, unit.symbol, "end", svg.GREY)
    for level in levels:
        y = at(0, level)[1]
        yield svg.line([(left, y), (right, y)], svg.RULE)
        yield svg.text(left - 6, y + 3.5, locale.decimal(figure(level, 7)), "end")
    for distance in distances:
        yield svg.text(at(distance, 0)[0], _BOTTOM + 14, locale.decimal(figure(distance)))
    yield svg.text(
        (left + right) / 2, _BOTTOM + 30, ALONG(unit=symbol(along.symbol, locale)).say(locale), colour=svg.GREY
    )
    every = len(low) // _MOST_POINTS + 1
    if high != low:
        yield svg.line([at(*point) for point in [*high[::every], high[-1]]], svg.MARK, 1, dashed=True)
    yield svg.line([at(*point) for point in [*low[::every], low[-1]]], svg.MARK, 2)
    for index, (name, _) in enumerate(tier if every == 1 else ()):
        (x1, y1), (x2, y2) = at(*low[2 * index]), at(*low[2 * index + 1])
        yield svg.dot(x2, y2, 2.5, svg.MARK)
        if x2 - x1 > 40:
            yield svg.text(
                (x1 + x2) / 2 + 3, (y1 + y2) / 2 - 6, svg.shortened(name, (x2 - x1) * 0.8, 9), "start", size=9
            )


def _ticks(low: float, high: float) -> list[float]:
    """Round values that span the range."""
    span = max(high - low, high * 1e-4) or 1.0
    power = 10.0 ** math.floor(math.log10(span / 5))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= span / 5)
    first = math.floor(low / step + 1e-9)
    return [step * index for index in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]
