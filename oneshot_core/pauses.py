"""Running work that pauses for the page's sake to its end."""

from collections.abc import Generator
from typing import TypeVar

T = TypeVar("T")


def completed(work: Generator[None, None, T]) -> T:
    """What a generator returns, for callers that have no use for its pauses."""
    while True:
        try:
            next(work)
        except StopIteration as stop:
            value: T = stop.value
            return value
