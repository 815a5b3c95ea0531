"""Running a strategy on a request."""

from collections.abc import Iterator

from oneshot_core.model.network import Network
from oneshot_core.routing.problem import DEFAULT_K_MAX, Problem, pose
from oneshot_core.routing.result import Result
from oneshot_core.routing.strategies import strategy_named
from oneshot_core.support.running import DEFAULT_TIME_LIMIT, finish, seconds_of


def solve(
    network: Network,
    source: str | None = None,
    target: str | None = None,
    strategy: str = "fold",
    *,
    k_max: int = DEFAULT_K_MAX,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    weight: str = "werner",
    swap_order: str = "auto",
    risk: float = 0.0,
) -> Result:
    """Find a schedule that gives `source` and `target` one pair of high fidelity.

    The ends are ids or labels, and default to the network's first request. `time_limit`, in
    seconds or None, stops the searching strategies; the polynomial ones always run to their end.

    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": f} for f in (0.85, 0.83)]})
    >>> result = solve(network, "A", "B")
    >>> round(result.fidelity, 4), result.schedule
    (0.8752, distill(e1, e2))
    """
    problem = pose(
        network, source, target, k_max=k_max, weight=weight, swap_order=swap_order, risk=risk
    )
    return solve_problem(problem, strategy, time_limit)


def search(
    network: Network,
    source: str | None = None,
    target: str | None = None,
    strategy: str = "best",
    *,
    k_max: int = DEFAULT_K_MAX,
    weight: str = "werner",
    swap_order: str = "auto",
    risk: float = 0.0,
) -> Iterator[Result]:
    """Like `solve`, but yield the best result so far every few milliseconds, with no time limit.

    Stop iterating to cancel, and iterate again to keep going.
    """
    problem = pose(
        network, source, target, k_max=k_max, weight=weight, swap_order=swap_order, risk=risk
    )
    return results(problem, strategy)


def solve_problem(problem: Problem, strategy: str, time_limit: float | None) -> Result:
    """`solve` for a problem that is already posed."""
    seconds_of(time_limit)  # A bad limit is refused even where none applies.
    limit = time_limit if strategy_named(strategy).searches else None
    return finish(results(problem, strategy), limit)


def results(problem: Problem, strategy: str) -> Iterator[Result]:
    """`search` for a problem that is already posed."""
    chosen = strategy_named(strategy)
    return (Result(problem, chosen, outcome) for outcome in chosen.module().run(problem))


def baseline_of(problem: Problem) -> float:
    """The fidelity of the best single path, whatever weight the problem routes by."""
    plain = Problem(problem.network, problem.source, problem.target)
    return solve_problem(plain, "sp", None).fidelity
