"""The job for the view of fidelity against success."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TypedDict

from oneshot_core.analysis.tradeoff.front import Tradeoff, tradeoffs
from oneshot_core.bridge.jobs.schedules import Listed, described
from oneshot_core.model.network import Network
from oneshot_core.routing.problem import pose

_MOST_POINTS = 60


class Front(TypedDict):
    """`points` are spread evenly over the `size` schedules of the front, best fidelity first."""

    points: list[Listed]
    size: int
    partial: bool


def front(network: Network) -> Iterator[Callable[[], Front] | None]:
    """The schedules that no other beats in both fidelity and success, streamed as they improve."""
    shown = None
    for latest in tradeoffs(pose(network)):
        yield None if latest is shown else partial(_describe, latest)
        shown = latest


def _describe(found: Tradeoff) -> Front:
    points = [described(result.schedule) for result in found.spread(_MOST_POINTS)]
    return {"points": points, "size": len(found), "partial": found.partial}


JOBS = {"front": front}
