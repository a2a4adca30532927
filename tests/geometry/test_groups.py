import shapely

from compliance.geometry.groups import group_of
from compliance.geometry.places import Place
from compliance.geometry.shapes import Shape
from compliance.quantities.uncertain import JUDGEMENT, Unknown


def at(x):
    spot = Shape(shapely.Point(x, 0))
    return Place(str(x), spot, spot)


def names(first, others, gap):
    return {place.name: joined is True for place, joined in group_of(first, others, gap).items()}


def test_a_chain_of_short_gaps_makes_one_group_and_a_gap_at_the_limit_ends_it():
    row = [(at(x), True) for x in (7, 4, 2, 0)]
    assert names(row[-1][0], row, 3.0) == {"0": True, "2": True, "4": True}


def test_what_is_joined_only_through_a_doubtful_link_is_doubtful():
    row = [(at(2), Unknown((JUDGEMENT,))), (at(4), True)]
    assert names(at(0), row, 3.0) == {"0": True, "2": False, "4": False}


def test_a_sure_link_settles_a_doubtful_one():
    row = [(at(2), True), (at(2.5), Unknown((JUDGEMENT,))), (at(4), True)]
    assert names(at(0), row, 3.0) == {"0": True, "2": True, "2.5": False, "4": True}


def test_a_container_with_no_position_may_join_any_two():
    row = [(Place("lost", needs=(JUDGEMENT,)), True), (at(50), True)]
    assert names(at(0), row, 3.0) == {"0": True, "lost": False, "50": False}
