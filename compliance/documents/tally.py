"""The count of faults in the validation under way.

pydantic gathers every fault of a file, which for half a million bad values takes a gigabyte. Once there are more than
would be reported, forms and records stop reading.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from compliance.documents import limits

_faults: ContextVar[int | None] = ContextVar("faults", default=None)


@contextmanager
def counting() -> Iterator[None]:
    token = _faults.set(0)
    try:
        yield
    finally:
        _faults.reset(token)


def add(faults: int) -> None:
    if (count := _faults.get()) is not None:
        _faults.set(count + faults)


def is_full() -> bool:
    return (_faults.get() or 0) > limits.PROBLEMS
