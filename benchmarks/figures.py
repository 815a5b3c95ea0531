"""Timing, and the lines that a benchmark prints."""

import time
from collections.abc import Callable, Iterable
from typing import NamedTuple


class Figure(NamedTuple):
    """One measured ratio or share. The number that matters comes first in `value`."""

    name: str
    value: str


def fastest(work: Callable[[], object], repeats: int = 5) -> float:
    """The least processor time that `work` takes, in seconds. Other load only ever adds to it."""
    times = []
    for _ in range(repeats):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return min(times)


def report(figures: Iterable[Figure]) -> None:
    """Print each figure as it arrives."""
    for figure in figures:
        print(f"{figure.name:<58} {figure.value}", flush=True)
