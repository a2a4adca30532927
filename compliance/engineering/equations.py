"""Each pipe formula as its source prints it, with the units that it takes."""

from typing import NamedTuple

from compliance.engineering.methods import Tier


class Equation(NamedTuple):
    text: str
    flow: str = "m3/h"
    bore: str = "mm"
    length: str = "m"
    pressure: str = "bar"
    gas: str = "d"


EQUATIONS: dict[tuple[str, Tier], Equation] = {
    ("renouard", "low"): Equation("ΔP = 23200 · d · L · Q^1.82 / D^4.82", pressure="mbar"),
    ("renouard", "medium"): Equation("P₁² − P₂² = 48.6 · d · L · Q^1.82 / D^4.82"),
    ("renouard-une", "low"): Equation("ΔP = 25078 · d · L · Q^1.82 / D^4.82", pressure="mbar"),
    ("renouard-une", "medium"): Equation("P₁² − P₂² = 51.5 · d · L · Q^1.82 / D^4.82"),
    ("nfpa-54", "low"): Equation("D = Q^0.381 / (19.17 · (ΔP / (Cr · L))^0.206)", "ft3/h", "in", "ft", "inWC", "Cr"),
    ("nfpa-54", "medium"): Equation(
        "D = Q^0.381 / (18.93 · ((P₁² − P₂²) / (Cr/Y · L))^0.206)", "ft3/h", "in", "ft", "psi", "Cr/Y"
    ),
    ("mueller", "medium"): Equation("Q = 0.0000461 · D^2.725 · ((P₁² − P₂²) / L)^0.575 / d^0.425", pressure="mbar"),
    ("spitzglass", "low"): Equation(
        "Q = 9.5 · (ΔP · D^5 / (L · d · (1 + 0.09144/D + 1.1811 · D)))^0.5", "m3/s", "m", "m", "Pa"
    ),
    ("spitzglass", "medium"): Equation(
        "Q = 0.02094 · (D^5 · (P₁² − P₂²) / (L · d · (1 + 0.09144/D + 1.1811 · D)))^0.5", "m3/s", "m", "m", "Pa"
    ),
    ("fritzsche", "medium"): Equation(
        "Q = 93.5 · 288.15/101325 · D^2.69 · ((P₁² − P₂²) / (288.15 · L · d^0.8587))^0.538", "m3/s", "m", "m", "Pa"
    ),
    ("pole", "low"): Equation("Q = 0.00304 · C · (D^5 · ΔP / (d · L))^0.5", pressure="mbar"),
}
