"""Friction in a pipe.

Each drop formula takes the flow (m3/s at standard conditions), the bore and the equivalent length (m), and a figure
for the gas, which is its relative density unless it says otherwise. A `_low` formula gives P1 − P2 in Pa, and a
`_medium` one gives P1² − P2² in Pa², of absolute pressures. In the equations, Q is in m3/h, D in mm, ΔP in mbar and P
in bar, unless they say SI.
"""

import math

from compliance.quantities.units import BAR, FOOT, HOUR, INCH, PSI, UNITS

_MM = 1000.0
_MBAR = 100.0
_INCH_OF_WATER = UNITS["inWC"].factor

POLE_COEFFICIENT = 4.635 * HOUR * math.sqrt(_MBAR / _MM**5) / 304e-5  # the SI form's 4.635, as a C: 1.736
# The thesis gives 0.32, 0.89 and 6.60 m for a bore of 19.94 mm. Other sizes keep the same number of bores.
FITTING_BORES = {"elbow": 0.32 / 0.01994, "tee": 0.89 / 0.01994, "globe_valve": 6.60 / 0.01994}
LOCATION_FACTORS = {1: 0.72, 2: 0.60, 3: 0.50, 4: 0.40}


def renouard_low(flow: float, bore: float, length: float, density: float) -> float:
    """ΔP = 23200 d L Q^1.82 D^−4.82. The thesis. The Peru paper's 232000 is the constant for mm of water.

    >>> round(renouard_low(1.99 / 3600, 0.01994, 14.67, 1.54), 1)
    99.7
    """
    return 23200 * _MBAR * density * length * math.pow(flow * HOUR, 1.82) / math.pow(bore * _MM, 4.82)


def renouard_medium(flow: float, bore: float, length: float, density: float) -> float:
    """P1² − P2² = 48.6 d L Q^1.82 D^−4.82. The thesis and the Peru paper; the Panama paper's 4810 is this in SI."""
    return 48.6 * BAR * BAR * density * length * math.pow(flow * HOUR, 1.82) / math.pow(bore * _MM, 4.82)


def renouard_une_low(flow: float, bore: float, length: float, density: float) -> float:
    """ΔP = 25078 d L Q^1.82 D^−4.82, where d is the fictitious density. The lecture notes."""
    return renouard_low(flow, bore, length, density) * 25078 / 23200


def renouard_une_medium(flow: float, bore: float, length: float, density: float) -> float:
    """P1² − P2² = 51.5 d L Q^1.82 D^−4.82, where d is the fictitious density. The lecture notes."""
    return renouard_medium(flow, bore, length, density) * 51.5 / 48.6


def renouard_panama_low(flow: float, bore: float, length: float, density: float) -> float:
    """Q = 8.641 D^(4.82/1.82) (ΔP / (L d^0.82))^(1/1.82), SI. The Panama paper's own form, for comparison only."""
    return length * math.pow(density, 0.82) * math.pow(flow / 8.641, 1.82) / math.pow(bore, 4.82)


def nfpa_54_low(flow: float, bore: float, length: float, cr: float) -> float:
    """D = Q^0.381 / (19.17 (ΔH / (Cr L))^0.206), in inches, ft3/h, inches of water and feet."""
    return _INCH_OF_WATER * _nfpa_54(flow, bore, length, cr, 19.17)


def nfpa_54_medium(flow: float, bore: float, length: float, cr_over_y: float) -> float:
    """D = Q^0.381 / (18.93 ((P1² − P2²) Y / (Cr L))^0.206), in inches, ft3/h, psia and feet."""
    return PSI * PSI * _nfpa_54(flow, bore, length, cr_over_y, 18.93)


def _nfpa_54(flow: float, bore: float, length: float, cr: float, constant: float) -> float:
    return cr * length / FOOT * math.pow(math.pow(flow * HOUR / FOOT**3, 0.381) / (constant * bore / INCH), 1 / 0.206)


def mueller_medium(flow: float, bore: float, length: float, density: float) -> float:
    """Q = 461e−7 D^2.725 ((P1² − P2²) / L)^0.575 / d^0.425, with P in mbar. The Peru paper."""
    ratio = flow * HOUR * math.pow(density, 0.425) / (461e-7 * math.pow(bore * _MM, 2.725))
    return _MBAR * _MBAR * length * math.pow(ratio, 1 / 0.575)


def spitzglass_low(flow: float, bore: float, length: float, density: float) -> float:
    """Q = 9.5 (ΔP D^5 / (L d F))^0.5, where F = 1 + 0.09144/D + 1.1811 D, SI. The Panama paper."""
    return (flow / 9.5) ** 2 * length * density * (1 + 0.09144 / bore + 1.1811 * bore) / bore**5


def spitzglass_medium(flow: float, bore: float, length: float, density: float) -> float:
    """Q = 0.02094 (D^5 (P1² − P2²) / (F d L))^0.5, SI. The Panama paper."""
    return spitzglass_low(flow, bore, length, density) * (9.5 / 0.02094) ** 2


def fritzsche_medium(flow: float, bore: float, length: float, density: float) -> float:
    """Q = 93.5 (Ts/Ps) D^2.69 ((P1² − P2²) / (L T d^0.8587))^0.538, SI, with T = Ts = 288.15 K and Ps = 101325 Pa.

    The Panama paper prints the exponent as 0.5, but its results follow from 0.538.
    """
    ratio = flow / (93.5 * 288.15 / 101325 * math.pow(bore, 2.69))
    return length * 288.15 * math.pow(density, 0.8587) * math.pow(ratio, 1 / 0.538)


def pole_low(flow: float, bore: float, length: float, density: float, coefficient: float = POLE_COEFFICIENT) -> float:
    """Q = 304e−5 C (D^5 ΔP / (d L))^0.5. The Peru paper, which prints 304 × 10^5 and takes C = 2.16.

    Without a C it is the Panama paper's Q = 4.635 (ΔP D^5 / (L d))^0.5, SI.
    """
    return _MBAR * (flow * HOUR / (304e-5 * coefficient)) ** 2 * density * length / (bore * _MM) ** 5


def velocity(flow: float, bore: float, pressure: float) -> float:
    """V = 354 Q / (P2 D²), in m/s, at the absolute pressure of the pipe's end. The thesis.

    >>> round(velocity(1.99 / 3600, 0.01994, 102640), 2)
    1.73
    """
    return 354 * HOUR * BAR / (_MM * _MM) * flow / (pressure * bore * bore)


def velocity_une(flow: float, bore: float, pressure: float) -> float:
    """V = 378 Q Z / (P2 D²), where Z = 1 − P2/500. The lecture notes."""
    return velocity(flow, bore, pressure) * 378 / 354 * max(0.5, 1 - pressure / BAR / 500)


def flow_ratio(flow: float, bore: float) -> float:
    """Q/D, in m3/h per mm. The thesis takes the Reynolds number as 72000 times this."""
    return flow * HOUR / (bore * _MM)


def least_wall(pressure: float, diameter: float, stress: float, location_factor: float, weld_factor: float) -> float:
    """e = p D / (2 σ F C), SI, with D the outside diameter. The lecture notes."""
    return pressure * diameter / (2 * stress * location_factor * weld_factor)
