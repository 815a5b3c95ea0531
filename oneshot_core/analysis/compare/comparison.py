"""All strategies side by side on one request."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from oneshot_core.model.network import Network
from oneshot_core.model.werner import TIE
from oneshot_core.routing.problem import DEFAULT_K_MAX, Problem, pose
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import baseline_of, results
from oneshot_core.routing.strategies import STRATEGIES, strategy_names
from oneshot_core.support.pauses import Work, completed
from oneshot_core.support.running import DEFAULT_TIME_LIMIT, seconds_of

# Every search has a turn this long before any runs to its limit, so all rows fill in early.
_FIRST_TURN = 0.05


@dataclass(frozen=True, slots=True, kw_only=True)
class Row:
    """One strategy's figures. `gain` is over the best single path.

    `share` is `gain` over the largest gain in the comparison, or None when nothing gains. It is
    a share of the optimum's gain only if `share_proven`; otherwise the true share may be lower.
    """

    strategy: str
    fidelity: float
    gain: float
    share: float | None
    share_proven: bool
    success_probability: float
    edges_spent: int
    operations: int
    proven_optimal: bool
    status: str
    result: Result = field(repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """The figures as flat JSON data. `result.to_dict()` has the schedule."""
        return {each.name: getattr(self, each.name) for each in fields(self) if each.compare}


def compare(
    network: Network,
    source: str | None = None,
    target: str | None = None,
    *,
    strategies: Sequence[str] | None = None,
    k_max: int = DEFAULT_K_MAX,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    weight: str = "werner",
    swap_order: str = "auto",
    risk: float = 0.0,
    min_success: float = 0.0,
) -> list[Row]:
    """Solve one request with each of `strategies` (all, by default), and return a row for each.

    Parameters
    ----------
    network, source, target, k_max, weight, swap_order, risk, min_success
        As for `solve`.
    strategies : list of str, optional
    time_limit : float or None
        Seconds for each search.

    Returns
    -------
    list of Row
        A row's share of the best gain is that of Lavi et al., (F − F_sp) / (F_best − F_sp).

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": 0.85}] * 3})
    >>> rows = compare(network, "A", "B", strategies=["sp", "twopath", "exhaustive"])
    >>> [(row.strategy, round(row.share, 2), row.share_proven) for row in rows]
    [('sp', 0.0, True), ('twopath', 0.7, True), ('exhaustive', 1.0, True)]
    """
    problem = pose(
        network,
        source,
        target,
        k_max=k_max,
        weight=weight,
        swap_order=swap_order,
        risk=risk,
        min_success=min_success,
    )
    return Comparison(problem, strategies).finish(time_limit)


class Comparison:
    """A comparison under way. `pending` names the strategies that may still improve."""

    def __init__(self, problem: Problem, strategies: Sequence[str] | None = None):
        self._names = strategy_names(STRATEGIES if strategies is None else strategies)
        self._baseline = baseline_of(problem)
        self.latest: dict[str, Result] = {}
        self.pending = {name: results(problem, name) for name in self._names}
        self._spent = dict.fromkeys(self._names, 0.0)

    def run(self, time_limit: float | None) -> Work[None]:
        """Advance, pausing every few milliseconds. A search is charged only for its own time."""
        limit = seconds_of(time_limit)
        # `best` is last in the table, but the shares wait for it.
        searches = [name for name in self._names if STRATEGIES[name].searches]
        searches.sort(key=lambda name: name != "best")
        for name in self._names:
            if name not in searches:
                yield from self._advance(name, float("inf"))
        for name in searches:
            yield from self._advance(name, min(limit, _FIRST_TURN))
        for name in searches:
            yield from self._advance(name, limit)
            self.pending.pop(name, None)
            yield

    def finish(self, time_limit: float | None) -> list[Row]:
        """Run to the end, and return the rows."""
        completed(self.run(time_limit))
        return self.rows()

    def rows(self) -> list[Row]:
        """The figures of each strategy that has an answer so far."""
        found = [self.latest[name] for name in self._names if name in self.latest]
        top = max((self._gain(result) for result in found), default=0.0)
        proven = any(
            result.proven_optimal and STRATEGIES[result.strategy].searches_all for result in found
        )
        return [self._row(result, top, proven) for result in found]

    def _advance(self, name: str, limit: float) -> Iterator[None]:
        while name in self.pending and (name not in self.latest or self._spent[name] < limit):
            started = time.perf_counter()
            if result := next(self.pending[name], None):
                self.latest[name] = result
            else:
                del self.pending[name]
            self._spent[name] += time.perf_counter() - started
            yield

    def _gain(self, result: Result) -> float:
        gain = result.fidelity - self._baseline
        return gain if abs(gain) > TIE else 0.0

    def _row(self, result: Result, top: float, proven: bool) -> Row:
        gain, edges = self._gain(result), len(result.schedule.edges)
        return Row(
            strategy=result.strategy,
            fidelity=result.fidelity,
            gain=gain,
            share=None if top <= 0 else 1.0 if top - gain <= TIE else gain / top,
            share_proven=proven,
            success_probability=result.success_probability,
            edges_spent=edges,
            operations=edges - 1,
            proven_optimal=result.proven_optimal,
            status=result.status,
            result=result,
        )
