"""The trade-off: the schedules that no other beats in both fidelity and success probability."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, overload

from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.labels.search import Search, SearchState
from oneshot_core.routing.problem import Problem, pose
from oneshot_core.routing.result import Result
from oneshot_core.routing.strategies import STRATEGIES
from oneshot_core.support.running import DEFAULT_TIME_LIMIT, finish


class Tradeoff(Sequence[Result]):
    """Results by falling fidelity, and so by rising success probability.

    Attributes
    ----------
    partial : bool
        Whether the search did not end. Each result can be delivered, but others may beat it.
        Otherwise each is proven optimal among the schedules that succeed as often.
    status : str
        The same, in words.
    """

    def __init__(self, state: SearchState):
        self._state = state
        self._results: dict[int, Result] = {}
        self.partial: bool = not state.is_complete
        self.status: str = "best found" if self.partial else "complete"

    @overload
    def __getitem__(self, index: int) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> list[Result]: ...
    def __getitem__(self, index: int | slice) -> Result | list[Result]:
        places = range(len(self))
        if isinstance(index, slice):
            return [self[place] for place in places[index]]
        # A search reports hundreds of fronts a second, so a result is made only when asked for.
        if (place := places[index]) not in self._results:
            state = self._state
            outcome, problem = state.outcome(state.schedules[place]), state.problem
            if place:
                chance = min(outcome.schedule.success_probability, 1.0)
                problem = replace(problem, min_success=chance)
            self._results[place] = Result(problem, STRATEGIES["best"], outcome)
        return self._results[place]

    def __len__(self) -> int:
        return len(self._state.schedules)

    def spread(self, most: int) -> list[Result]:
        """At most so many of the results, evenly spaced along the curve, with both of its ends."""
        points = [(pair.fidelity, pair.success_probability) for pair in self._state.schedules]
        if len(points) <= most:
            return list(self)
        (high, rare), (low, sure) = points[0], points[-1]
        along = [(high - f) / (high - low) + (s - rare) / (sure - rare) for f, s in points]
        chosen, gaps = [0], along
        while len(chosen) < most:
            chosen.append(far := max(range(len(gaps)), key=gaps.__getitem__))
            gaps = [min(gap, abs(at - along[far])) for gap, at in zip(gaps, along, strict=True)]
        return [self[place] for place in sorted(set(chosen))]

    def to_dict(self) -> dict[str, Any]:
        """The trade-off as JSON data."""
        results = [result.to_dict() for result in self]
        return {"partial": self.partial, "status": self.status, "results": results}

    def __repr__(self) -> str:
        ends = "; ".join(
            f"fidelity {result.fidelity:.6f} at {result.success_probability:.4g}"
            for result in self.spread(2)
        )
        return f"<Tradeoff of {len(self)}, {self.status}: {ends}>"


def tradeoff(
    network: Network,
    source: str | None = None,
    target: str | None = None,
    *,
    min_success: float = 0.0,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
) -> Tradeoff:
    """Find the schedules that no other beats in both fidelity and success probability.

    A useful front takes a fraction of a second. A complete one takes time that is exponential in
    the number of edges among which there is a choice.

    Parameters
    ----------
    network : Network
        With its hardware, if it has any.
    source, target : str, optional
        Ids or labels. They default to the network's first request.
    min_success : float
        Leave out the schedules that succeed less often.
    time_limit : float or None
        Seconds after which the search stops, and the answer is `partial`.

    Returns
    -------
    Tradeoff
        A sequence of `Result`, best fidelity first.

    Raises
    ------
    OneshotError
        If an argument is bad, no path joins the ends, or no schedule meets `min_success`.

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": f} for f in (0.85, 0.83)]})
    >>> front = tradeoff(network, "A", "B")
    >>> [(round(r.fidelity, 3), round(r.success_probability, 3)) for r in front], front.partial
    ([(0.875, 0.809), (0.85, 1.0)], False)
    """
    return finish(tradeoffs(pose(network, source, target, min_success=min_success)), time_limit)


def tradeoffs(problem: Problem, known: Iterable[Pair] = ()) -> Iterator[Tradeoff]:
    """The front so far, every few milliseconds. It is the same object until there is news.

    It is never below the `known` schedules, which must be for this request on this network.
    """
    search, shown = Search(problem, wants_front=True), None
    for schedule in known:
        search.front.offer(schedule)
    for state in search.states():
        if state is not shown:
            shown, front = state, Tradeoff(state)
        yield front
