"""Running a strategy on a request."""

import warnings
from collections.abc import Iterator, Mapping
from typing import Any

from oneshot_core.errors import ScheduleError
from oneshot_core.model.network import Network, check_network
from oneshot_core.model.program import run_dict
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import DEFAULT_K_MAX, Outcome, Problem, pose
from oneshot_core.routing.result import Result
from oneshot_core.routing.strategies import GIVEN, strategy_named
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
    min_success: float = 0.0,
) -> Result:
    """Find a schedule that gives `source` and `target` one pair of high fidelity.

    Parameters
    ----------
    network : Network
        With its hardware, if it has any.
    source, target : str, optional
        Ids or labels. They default to the network's first request.
    strategy : str
        "sp", "lpr", "twopath", "recursive", "fold", "pts", "stp", "exhaustive" or "best".
    k_max : int
        The number of paths that FOLD looks at.
    time_limit : float or None
        Seconds after which a search stops. The polynomial strategies always run to their end.
    weight : str
        The path weight of the polynomial strategies: "werner" or "negativity".
    swap_order : str
        The shape of a chain of swaps: "linear", "balanced", or "auto", which chooses.
    risk : float
        How much the polynomial strategies avoid uncertain edges.
    min_success : float
        The least success probability that the schedule may have.

    Returns
    -------
    Result

    Raises
    ------
    OneshotError
        If an argument is bad, no path joins the ends, or no schedule meets `min_success`.

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": f} for f in (0.85, 0.83)]})
    >>> result = solve(network, "A", "B")
    >>> round(result.fidelity, 4), result.schedule
    (0.8752, distill(e1, e2))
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
    _warn_of_unused_risk(problem, strategy)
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
    min_success: float = 0.0,
) -> Iterator[Result]:
    """Like `solve`, but yield the best result so far every few milliseconds, with no time limit.

    Parameters
    ----------
    network, source, target, strategy, k_max, weight, swap_order, risk, min_success
        As for `solve`.

    Returns
    -------
    iterator of Result
        Stop iterating to cancel, and iterate again to keep going.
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
    _warn_of_unused_risk(problem, strategy)
    return results(problem, strategy)


def evaluate(network: Network, schedule: Result | Pair | Mapping[str, Any]) -> Result:
    """Carry out a given schedule on this network's edges and hardware, in linear time.

    Parameters
    ----------
    network : Network
        It must have the schedule's edges, by id. Their fidelities may differ.
    schedule : Result, Pair or dict
        A result, its schedule, or what `to_dict` gives for either.

    Returns
    -------
    Result
        With the strategy "given". It claims no optimum.

    Examples
    --------
    >>> from oneshot_core import Hardware
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": f} for f in (0.85, 0.83)]})
    >>> noisy = network.with_hardware(Hardware(gate_error=0.03))
    >>> round(evaluate(noisy, solve(network, "A", "B")).fidelity, 4)
    0.8519
    """
    check_network(network)
    named = None
    if isinstance(schedule, Result):
        named, given = [schedule.source, schedule.target], schedule.schedule.to_dict()
    elif isinstance(schedule, Pair):
        given = schedule.to_dict()
    elif isinstance(schedule, Mapping):
        named = [schedule.get("source", ""), schedule.get("target", "")]
        given = schedule.get("schedule", schedule)
    else:
        kind = type(schedule).__name__
        raise ScheduleError(f"Expected a Result, a Pair or the dict of one, not {kind}.")
    pair = run_dict(network, given)
    source, target = pair.ends[::-1] if named == list(pair.ends[::-1]) else pair.ends
    return Result(Problem(network, source, target), GIVEN, Outcome(pair))


def solve_problem(problem: Problem, strategy: str, time_limit: float | None) -> Result:
    """`solve` for a problem that is already posed."""
    seconds_of(time_limit)  # A bad limit is refused even where none applies.
    limit = time_limit if strategy_named(strategy).searches else None
    return finish(results(problem, strategy), limit)


def results(problem: Problem, strategy: str) -> Iterator[Result]:
    """`search` for a problem that is already posed."""
    chosen = strategy_named(strategy)
    return (Result(problem, chosen, outcome) for outcome in chosen.run(problem))


def baseline_of(problem: Problem) -> float:
    """The fidelity of the best single path, whatever weight the problem routes by."""
    plain = Problem(problem.network, problem.source, problem.target)
    return solve_problem(plain, "sp", None).fidelity


def unused_risk(problem: Problem, strategy: str) -> str | None:
    """A notice for a risk weight that the strategy has no use for."""
    if problem.risk and strategy_named(strategy).searches:
        return f"The risk weight does not apply to '{strategy}', which maximises the fidelity."
    return None


def _warn_of_unused_risk(problem: Problem, strategy: str) -> None:
    if notice := unused_risk(problem, strategy):
        warnings.warn(notice, stacklevel=3)
