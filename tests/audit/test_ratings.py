import pytest

from compliance.audit.facts.functions import meets, read_rating
from compliance.quantities.uncertain import Unknown


@pytest.mark.parametrize(
    ("label", "required", "expected"),
    [
        ("34A-183B-C", "34A-183B-C", True),
        ("43A 233B C", "34A-183B-C", True),
        ("43A-144B-C", "34A-183B-C", False),
        ("43A-233B", "34A-183B-C", False),
        ("233B", "21A-113B", False),
        ("4A:80B:C", "2A:20B:C", True),
        ("4A:10B:C", "2A:20B:C", False),
        ("40A:240B:C", "21A-113B-C", None),  # UL's fires are not those of EN 3
        ("80B:C", "21A-113B-C", False),
        ("ABC", "21A-113B-C", None),
        ("21A-113B-C", "B", True),
        ("2A", "B", False),
    ],
)
def test_a_rating_is_met_class_by_class(label, required, expected):
    met = meets(None, read_rating(label), required)
    assert (None if isinstance(met, Unknown) else met) is expected
