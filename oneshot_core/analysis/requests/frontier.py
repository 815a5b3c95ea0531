"""The trade-off between two requests: the Pareto frontier of their edge-disjoint schedules."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, overload

from oneshot_core.analysis.equality import EqualByValue
from oneshot_core.analysis.requests.allocation import Ends, pose_all, why_unreachable
from oneshot_core.analysis.requests.frontier_search import FrontierSearch, Point
from oneshot_core.errors import RequestError
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.exact.chains import arranged
from oneshot_core.routing.problem import DEFAULT_K_MAX, Problem
from oneshot_core.support.checks import whole_number
from oneshot_core.support.running import DEFAULT_TIME_LIMIT, finish, with_head_start

DEFAULT_BUDGET = 2 * DEFAULT_K_MAX
# Every split of the budget is run, so the cost grows with its square.
MAX_BUDGET = 256


@dataclass(frozen=True, slots=True, eq=False)
class FrontierPoint(EqualByValue):
    """One schedule for each of the two requests. They share no edge."""

    schedules: tuple[Pair, Pair]

    @property
    def fidelities(self) -> tuple[float, float]:
        """The first request's and the second's."""
        return self.schedules[0].fidelity, self.schedules[1].fidelity

    @property
    def success_probabilities(self) -> tuple[float, float]:
        """The first request's and the second's."""
        return self.schedules[0].success_probability, self.schedules[1].success_probability

    def to_dict(self) -> dict[str, Any]:
        """The point as JSON data."""
        return {
            "fidelities": list(self.fidelities),
            "success_probabilities": list(self.success_probabilities),
            "schedules": [schedule.to_dict() for schedule in self.schedules],
        }


class Frontier(Sequence[FrontierPoint]):
    """The points, by rising fidelity of the first request.

    `partial` means that the search did not end: every point can be delivered, but better ones may
    exist. `status` says in words what may be claimed, and why there are no points if so.
    """

    def __init__(self, points: Iterable[FrontierPoint], partial: bool, status: str):
        self._points = list(points)
        self.partial = partial
        self.status = status

    @overload
    def __getitem__(self, index: int) -> FrontierPoint: ...
    @overload
    def __getitem__(self, index: slice) -> list[FrontierPoint]: ...
    def __getitem__(self, index: int | slice) -> FrontierPoint | list[FrontierPoint]:
        return self._points[index]

    def __len__(self) -> int:
        return len(self._points)

    def __eq__(self, other: object) -> bool:
        return vars(self) == vars(other) if isinstance(other, Frontier) else NotImplemented

    def __hash__(self) -> int:
        return hash(tuple(self._points))

    def to_dict(self) -> dict[str, Any]:
        """The frontier as JSON data."""
        points = [point.to_dict() for point in self]
        return {"partial": self.partial, "status": self.status, "points": points}

    def __repr__(self) -> str:
        points = ", ".join("({:.6f}, {:.6f})".format(*point.fidelities) for point in self)
        return f"<Frontier{' (partial)' if self.partial else ''}: {points or 'no points'}>"


def frontier(
    network: Network,
    *,
    requests: Iterable[Ends] | None = None,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    budget: int = DEFAULT_BUDGET,
) -> Frontier:
    """The fidelities that two requests can have at once, where neither can gain unless one loses.

    The cost is exponential in the number of edges left once dead ends and relays are gone. See
    "Multiple Requests" in arXiv:2609.29752.

    Parameters
    ----------
    network : Network
    requests : two (source, target) pairs, optional
        By default the network's.
    time_limit : float or None
        Seconds. The heuristics at the even split may take 0.1 s even so.
    budget : int
        The search starts from interleaved and block allocation of so many paths, at every split.

    Returns
    -------
    Frontier
        A sequence of points, which is `partial` if time or memory ran out.

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": f} for f in (0.85, 0.85, 0.85)]})
    >>> frontier(network, requests=[("A", "B"), ("A", "B")])
    <Frontier: (0.850000, 0.884146), (0.884146, 0.850000)>
    """
    problems = pose_two(network, requests)
    search = FrontierSearch(problems, whole_number("The budget", budget, 1, MAX_BUDGET))
    finish(_steps(search), time_limit)
    points = (FrontierPoint(tidied(point, problems)) for point in search.points)
    return Frontier(points, not search.complete, status_of(search, problems))


def _steps(search: FrontierSearch) -> Iterator[None]:
    yield from with_head_start(search.start())
    yield None
    yield from search.finish()


def pose_two(network: Network, requests: Iterable[Ends] | None) -> list[Problem]:
    """The problems of exactly two requests."""
    problems = pose_all(network, requests)
    if len(problems) != 2:
        raise RequestError(f"A frontier is for two requests, not {len(problems)}: name two.")
    return problems


def tidied(point: Point, problems: Sequence[Problem]) -> Point:
    """The same schedules, with their swaps in order from each source where that changes nothing."""
    if not problems[0].physics.assumes.associative_swaps:
        return point
    first, second = (
        arranged(schedule, problem.source, problem.swap_order)
        for schedule, problem in zip(point, problems, strict=True)
    )
    return first, second


def status_of(search: FrontierSearch, problems: Sequence[Problem]) -> str:
    """What may be claimed for the points of a search that has ended or was stopped."""
    if not search.complete:
        lacking = "memory" if search.out_of_room else "time"
        found = "Better points may exist" if search.points else "No way to serve both was found"
        return f"Partial: the search ran out of {lacking}. {found}."
    if search.points:
        return "Complete: no two edge-disjoint schedules beat any of these points."
    return next(filter(None, map(why_unreachable, problems)), None) or (
        f"{problems[0].name} and {problems[1].name} cannot both be served: any two paths "
        "for them share an edge. Add an edge beside one that both need."
    )
