"""The atmosphere, and the vapour pressure of propane, butane and their mixes."""

import math

AIR_DENSITY = 1.225  # kg/m3 at 15 °C and 1.01325 bar, the conditions of every volume flow here


def atmosphere(altitude: float) -> float:
    """P = 1.013 (1 − 0.0000225577 H)^5.2559 bar, in Pa. Equation 7 of the Peru paper.

    >>> round(atmosphere(2335), -1)
    76220.0
    """
    return 101300 * math.pow(1 - 0.0000225577 * altitude, 5.2559)


def vapour_pressure(temperature: float, propane: float) -> float:
    """Absolute pressure over a liquid that is `propane` parts propane and the rest butane, by Raoult's law.

    Each curve is ln P = A − B / (T + C), fitted to CoolProp within 0.4 % from −40 to 60 °C. The share is taken as a
    mole fraction. A share by liquid volume holds a few more moles of propane, so the result errs low.

    >>> round(vapour_pressure(0, 1), -3)
    474000.0
    """
    of_propane = math.exp(21.02261 - 2065.196 / (temperature + 259.667))
    of_butane = math.exp(20.70662 - 2216.547 / (temperature + 241.923))
    return propane * of_propane + (1 - propane) * of_butane


def boiling_temperature(pressure: float, propane: float) -> float:
    """The temperature at which `vapour_pressure` is this absolute pressure, by bisection.

    The thesis prints −162.2 °C for a 70/30 mix at one atmosphere; it is −35 °C.

    >>> round(boiling_temperature(101325, 1))
    -42
    """
    low, high = -100.0, 156.0
    while high - low > 1e-7:
        middle = (low + high) / 2
        low, high = (middle, high) if vapour_pressure(middle, propane) < pressure else (low, middle)
    return high
