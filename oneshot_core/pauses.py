"""Work that pauses every few milliseconds, so that its caller can stop it."""

from collections.abc import Generator
from typing import TypeVar

T = TypeVar("T")

# It yields at each pause and returns its answer.
Work = Generator[None, None, T]


def completed(work: Work[T]) -> T:
    """What a generator returns, for callers that have no use for its pauses."""
    while True:
        try:
            next(work)
        except StopIteration as stop:
            value: T = stop.value
            return value
