"""Work that pauses every few milliseconds, so that its caller can stop it."""

from collections.abc import Generator, Iterable, Iterator
from itertools import islice
from typing import TypeVar

T = TypeVar("T")

# It yields at each pause and returns its answer.
Work = Generator[None, None, T]


class OutOfRoomError(Exception):
    """A search's tables have reached the memory bound."""


def paced(items: Iterable[T], size: int = 500) -> Iterator[list[T]]:
    """The items in batches, between which to pause."""
    remaining = iter(items)
    while batch := list(islice(remaining, size)):
        yield batch


def completed(work: Work[T]) -> T:
    """The answer, for callers that have no use for the pauses."""
    while True:
        try:
            next(work)
        except StopIteration as end:
            answer: T = end.value
            return answer


def for_pauses(work: Iterator[None], pauses: int) -> Work[bool]:
    """Do some of the work, and say whether that was all. Pauses are the same on every machine."""
    for _ in range(pauses):
        if next(work, True):
            return True
        yield None
    return False
