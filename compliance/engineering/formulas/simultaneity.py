"""How much of the installed load burns at once. From the lecture notes, case 2."""

ALLOWANCE = 1.1


def dwelling_load(total: float, two_largest: float) -> float:
    """(A + B + (C + D + …) / 2) × 1.1, where A and B are the largest appliances. In any unit of power or flow.

    >>> round(dwelling_load(42, 42), 1)
    46.2
    """
    return (total + two_largest) / 2 * ALLOWANCE


def premises_load(total: float) -> float:
    """(A + B + C + …) × 1.1, for anything but a dwelling."""
    return total * ALLOWANCE


def dwellings_factor(count: float, heated: bool) -> float:
    """S1 = (19 + N) / (10 (N + 1)); with heating, S2 = (19 + N) / (4 (N + 4)).

    The notes warn of a floor and do not print it. The floors here, 0.15 and 0.35, are unconfirmed; they can only
    raise the load.

    >>> dwellings_factor(8, heated=True)
    0.5625
    """
    if heated:
        return max(0.35, (19 + count) / (4 * (count + 4)))
    return max(0.15, (19 + count) / (10 * (count + 1)))
