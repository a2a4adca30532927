from typing import Annotated

import pytest

from compliance.documents import limits
from compliance.documents.decoding import read_bytes
from compliance.documents.forms import Prose, YesNo
from compliance.documents.parsing import parse_yaml
from compliance.documents.records import Record, validate
from compliance.installation.loading import parse_installation
from compliance.problems import InputError


def bomb(seed, wrap="[{}]"):
    levels = (f"a{n}: &a{n} " + wrap.format(", ".join([f"*a{n - 1}"] * 9)) for n in range(1, 12))
    return "\n".join([f"a0: &a0 {seed}", *levels])


HOSTILE = {
    "brackets": ("a: " + "[" * 200_000, "nested more than"),
    "braces": ("{a: " * 200_000, "nested more than"),
    "dashes": ("- " * 200_000, "nested more than"),
    "nesting by alias": ("\n".join(["a0: &a0 x", *(f"a{n + 1}: &a{n + 1} [*a{n}]" for n in range(99))]), "nested"),
    "alias bomb": (bomb("x"), "values"),
    "merge bomb": (bomb("{k: v}", "{{<<: [{}]}}"), "blocks"),
    "long text by alias": (f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 1000}]", "values"),
    "alias of itself": ("a: &a [*a]", "not defined"),
    "one key many times": ("{" + "a, " * 100_000 + "}", "already given"),
    "vertices": ("site: {features: [{kind: wall, line: [&p [0, 0]" + ", *p" * 20_000 + "]}]}", "vertices"),
    "vertices in WKT": ("site: {features: [{kind: wall, wkt: 'LINESTRING (0 0" + ",1 1" * 20_001 + ")'}]}", "vertices"),
    "copies of a layout": (
        f"units: us\nlayouts: [{{id: L, pipes: [{'{}, ' * 300}]}}]\ndwellings: [{'{layout: L}, ' * 300}]",
        "each dwelling",
    ),
    "faults": ("units: us\nsite: {signs: [" + "x, " * 5000 + "]}", "not known"),
}


@pytest.mark.parametrize("kind", HOSTILE)
def test_a_file_past_a_limit_is_refused(kind):
    text, says = HOSTILE[kind]
    with pytest.raises(InputError, match=says) as caught:
        parse_installation(text)
    assert len(caught.value.problems) <= limits.PROBLEMS


def test_file_size(tmp_path):
    (tmp_path / "a").write_bytes(b"#" * 2**20)
    assert len(read_bytes(tmp_path / "a", 2**20)) == 2**20
    with pytest.raises(InputError, match="larger than"):
        read_bytes(tmp_path / "a", 2**20 - 1)


def test_scalars_stay_as_typed():
    root = parse_yaml("{a: 6.10, b: no, c: 10:30, d: 007, e: 2,45 m3, f: , g: 'null'}", "x").root
    assert root == {"a": "6.10", "b": "no", "c": "10:30", "d": "007", "e": "2,45 m3", "f": None, "g": "null"}


def test_forms_that_a_union_tries_in_vain_do_not_count_as_faults():
    class Table(Record):
        cells: tuple[Annotated[bool, YesNo()] | Annotated[str, Prose()], ...]

    assert validate(Table, parse_yaml(f"cells: [{'x, ' * 500}]", "x")).cells == ("x",) * 500
