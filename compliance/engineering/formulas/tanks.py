"""What a tank can vaporize, how long it lasts and the ground that it takes."""

from bisect import bisect_left
from typing import TypeAlias

from compliance.quantities.units import HOUR

Table: TypeAlias = tuple[tuple[float, float], ...]

# The thesis: K by level of liquid, and f by temperature of the air.
LEVEL_FACTORS: Table = ((0.2, 60), (0.3, 70), (0.4, 80), (0.5, 90), (0.6, 100))
TEMPERATURE_FACTORS: Table = ((-7, 2), (-4, 2.25), (-1, 2.5), (2, 2.75), (15, 4))
# The lecture notes: n by level, for a horizontal tank. Its first and last rows are geometry.
WETTED_FRACTIONS: Table = ((0, 0), (0.1, 0.25), (0.2, 0.33), (0.3, 0.39), (0.4, 0.45), (0.5, 0.5))


def interpolate(table: Table, at: float) -> float:
    """Along straight lines between the rows, and level beyond the ends."""
    row = min(max(bisect_left(table, (at,)), 1), len(table) - 1)
    (left, low), (right, high) = table[row - 1], table[row]
    return low + (high - low) * min(max((at - left) / (right - left), 0.0), 1.0)


def vaporization_by_dimensions(diameter: float, length: float, level_factor: float, temperature_factor: float) -> float:
    """G = D L K f / 30.57 kg/h, in kg/s. The thesis, for a horizontal tank above ground.

    >>> round(vaporization_by_dimensions(1.03, 3.66, 90, 4) * 3600, 2)
    44.39
    """
    return diameter * length * level_factor * temperature_factor / 30.57 / HOUR


def vaporization_by_surface(
    heat_transfer: float, wetted: float, surface: float, outside: float, boiling: float, latent_heat: float
) -> float:
    """G = k n S (Te − Tb) / c, in kg/s; nothing where the liquid would not boil.

    The lecture notes take k = 11.63 W/m²K and Tb = −18.5 °C. The Panama paper takes 16 and −26 °C.

    >>> round(vaporization_by_surface(11.63, 0.39, 16.8, -1, -18.5, 385e3) * 3600, 2)
    12.47
    """
    if outside <= boiling or not wetted:
        return 0.0
    return heat_transfer * wetted * surface * (outside - boiling) / latent_heat


def usable_mass(liquid_density: float, volume: float, max_fill: float, min_fill: float) -> float:
    """m = ρ V (max fill − min fill), in kg. Over the daily use it is the autonomy."""
    return liquid_density * volume * (max_fill - min_fill) if max_fill > min_fill else 0.0


def ground_area(widths: float, count: float, length: float, spacing: float, margin: float) -> float:
    """A = (ΣD + (n − 1) s + 2 d) (L + 2 d), in m²: tanks side by side, s apart, with d clear all round.

    The Panama paper's equation 5 is this with d = s. Its equation 4 puts the whole safety distance between tanks.

    >>> round(ground_area(1.03, 1, 3.66, 1, 3))
    68
    """
    return (widths + (count - 1) * spacing + 2 * margin) * (length + 2 * margin)
