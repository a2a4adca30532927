"""Which containers stand together: those joined by a chain of short gaps."""

from collections.abc import Sequence

from compliance.geometry.places import Place, distance
from compliance.quantities.logic import all_of, less_than
from compliance.quantities.uncertain import Number, Truth, Unknown, needs_of


def group_of(first: Place, others: Sequence[tuple[Place, Truth]], gap: Number) -> dict[Place, Truth]:
    """The places that are, or may be, in the first one's group. Each of the others comes with whether it counts."""
    group: dict[Place, Truth] = {first: True}
    reached = [first]
    while reached:
        last = reached.pop()
        for place, counts in others:
            if group.get(place) is True:
                continue
            joined = all_of((group[last], counts, less_than(distance(last, place), gap)))
            if joined is True or (joined is not False and place not in group):
                group[place] = joined
                reached.append(place)
            elif joined is not False:
                group[place] = Unknown(needs_of(group[place], joined))
    return group
