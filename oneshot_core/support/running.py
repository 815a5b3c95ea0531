"""Long work is a generator that yields its best answer so far, every few milliseconds."""

import math
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

from oneshot_core.support.checks import number

T = TypeVar("T")

DEFAULT_TIME_LIMIT = 5.0

# The processor time for which a first answer may wait for quick work, whatever the time limit.
_LONGEST_WAIT = 0.1


def seconds_of(time_limit: float | None) -> float:
    """A time limit, checked. None and infinity are no limit."""
    if time_limit is None or time_limit == math.inf:
        return math.inf
    return number("The time limit", time_limit, 0)


def within(work: Iterable[T], time_limit: float | None) -> Iterator[T]:
    """Pass on what `work` yields until `time_limit` seconds are up. The first always comes."""
    deadline = time.perf_counter() + seconds_of(time_limit)
    for answer in work:
        yield answer
        if time.perf_counter() >= deadline:
            return


def with_head_start(work: Iterable[None]) -> Iterator[None]:
    """The pauses of `work`, less the early ones, at which a caller would have stopped it."""
    due = time.process_time() + _LONGEST_WAIT
    for _ in work:
        if time.process_time() >= due:
            yield None


def finish(work: Iterable[T], time_limit: float | None = None) -> T:
    """The last answer that `work` yields, in all or within `time_limit` seconds."""
    answers = within(work, time_limit)
    last = next(answers)
    for answer in answers:
        last = answer
    return last
