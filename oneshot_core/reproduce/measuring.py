"""Solving and timing inside experiments, and the summaries that several of them share.

Time is the calling thread's processor time, so other load and other workers do not change it.
"""

import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from statistics import fmean
from typing import Any

from oneshot_core.model.network import Network
from oneshot_core.reproduce.claims import Row
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import search, solve

POLYNOMIAL = ("sp", "lpr", "twopath", "recursive", "fold")

# A smaller difference between two fidelities is rounding.
ROUNDING = 1e-9

# Windows counts processor time in steps of 16 ms, so short runs are repeated.
_SHORTEST_TIMING = 0.005


def complete(network: Network, strategy: str = "best", **options: Any) -> Result:
    """A strategy's answer with no time limit. For `best` that is the proven optimum."""
    return solve(network, strategy=strategy, time_limit=None, **options)


def search_for(network: Network, strategy: str, seconds: float) -> Result:
    """A search's answer after at most so much processor time."""
    deadline = time.thread_time() + seconds
    for result in search(network, strategy=strategy):
        if time.thread_time() > deadline:
            return result
    return result


def seconds_of(work: Callable[[], object]) -> float:
    """The processor time that one call takes."""
    started, calls, spent = time.thread_time(), 0, 0.0
    while spent < _SHORTEST_TIMING:
        work()
        calls, spent = calls + 1, time.thread_time() - started
    return spent / calls


def where(rows: Iterable[Row], **wanted: Any) -> list[Row]:
    """The rows that have these values."""
    return [row for row in rows if wanted.items() <= row.items()]


def column(rows: Iterable[Row], name: str) -> list[Any]:
    """One value from each row."""
    return [row[name] for row in rows]


def mean(rows: Iterable[Row], name: str) -> float:
    """The mean of a column. Of a yes-or-no column, it is the share of yes."""
    return fmean(column(rows, name))


def groups(rows: Iterable[Row], name: str) -> dict[Any, list[Row]]:
    """The rows by their value in a column, smallest first."""
    found = defaultdict(list)
    for row in rows:
        found[row[name]].append(row)
    return dict(sorted(found.items()))


def gain(rows: Sequence[Row], strategy: str) -> float:
    """A strategy's mean fidelity less the shortest path's."""
    return fmean([row[strategy] - row["sp"] for row in rows])


def share_of_optimal_gain(rows: Sequence[Row], strategy: str) -> float:
    """(F − F_sp) / (F_opt − F_sp), with each gain summed over the rows first."""
    return gain(rows, strategy) / gain(rows, "best")
