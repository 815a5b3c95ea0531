"""The cost of not knowing: a schedule chosen on the means against a router that sees each draw."""

import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from typing import Any

from oneshot_core.analysis.noise.draws import DEFAULT_SEED, batches, check_draws, run_on
from oneshot_core.analysis.noise.uncertainty import mean_and_sd, with_sigma
from oneshot_core.model.network import Network, with_fidelities
from oneshot_core.model.schedule import Pair
from oneshot_core.model.werner import TIE
from oneshot_core.routing.problem import DEFAULT_K_MAX, Problem, pose
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import results, solve_problem
from oneshot_core.routing.strategies import strategy_named
from oneshot_core.support.running import DEFAULT_TIME_LIMIT, finish, within

DEFAULT_SOLVES = 200

# A search runs again for every draw, so there it gets only this share of its time limit.
_SHARE_OF_TIME = 1 / 50


@dataclass(frozen=True, slots=True)
class Hindsight:
    """`committed` and `informed` are mean fidelities, and `gap` is the second less the first.

    `still_best` is the share of draws in which the informed router finds nothing better, and
    `unproven` counts the draws in which a search ran out of time, which can only hide a gap.
    """

    strategy: str
    committed: float
    informed: float
    gap: float
    standard_error: float
    still_best: float
    unproven: int
    draws: int
    seed: int

    def to_dict(self) -> dict[str, Any]:
        """The figures as JSON data."""
        return asdict(self)


def cost_of_not_knowing(
    network: Network,
    source: str | None = None,
    target: str | None = None,
    strategy: str = "fold",
    *,
    sigma: float | None = None,
    draws: int = DEFAULT_SOLVES,
    seed: int = DEFAULT_SEED,
    k_max: int = DEFAULT_K_MAX,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    weight: str = "werner",
    swap_order: str = "auto",
    risk: float = 0.0,
) -> Hindsight:
    """How much fidelity a strategy loses by knowing only the means.

    The strategy commits on the means. The informed router runs the same strategy on each draw, and
    keeps the committed schedule where that is better.

    Parameters
    ----------
    network, source, target, strategy, k_max, weight, swap_order, risk
        As for `solve`.
    sigma, draws, seed
        As for `delivered`, whose first draws these are.
    time_limit : float or None
        Seconds for a search on the means. It gets a fiftieth of that for each draw.

    Returns
    -------
    Hindsight

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": f} for f in (0.85, 0.83)]})
    >>> cost = cost_of_not_knowing(network, "A", "B", sigma=0.05)
    >>> round(cost.gap, 3), cost.still_best
    (0.009, 0.585)

    It costs one solve a draw. See "Routing Under Uncertainty" in arXiv:2609.29752.
    """
    draws, seed = check_draws(draws, seed)
    network = with_sigma(network, sigma)
    problem = pose(
        network, source, target, k_max=k_max, weight=weight, swap_order=swap_order, risk=risk
    )
    committed = solve_problem(problem, strategy, time_limit)
    return look_back(problem, committed, draws, seed, time_limit)


def look_back(
    problem: Problem, committed: Result, draws: int, seed: int, time_limit: float | None
) -> Hindsight:
    """`cost_of_not_knowing` for a result that is already there."""
    study = HindsightRun(problem, committed.strategy, seed)
    finish(study.run(committed.schedule, draws, time_limit))
    return study.figures()


class HindsightRun:
    """The comparison, draw by draw, so that it can be read while it runs."""

    def __init__(self, problem: Problem, strategy: str, seed: int):
        self._problem, self._strategy, self._seed = problem, strategy, seed
        self._committed: list[float] = []
        self._gaps: list[float] = []
        self._unproven = 0

    def run(self, schedule: Pair, draws: int, time_limit: float | None) -> Iterator[int]:
        """Compare `schedule` with the informed router, yielding the number of draws done."""
        draws, seed = check_draws(draws, self._seed)
        network = self._problem.network
        searches = strategy_named(self._strategy).searches is not None
        limit = time_limit * _SHARE_OF_TIME if searches and time_limit is not None else None
        for batch in batches(network, (edge.id for edge in network.edges), draws, seed):
            for committed, *drawn in zip(
                run_on(schedule, batch).fidelity, *batch.values(), strict=True
            ):
                # Nothing is uncertain to this router, so it has no use for the risk weight.
                known = replace(self._problem, network=with_fidelities(network, drawn), risk=0.0)
                for latest in within(results(known, self._strategy), limit):
                    gap, proven = latest.fidelity - committed, latest.proven_optimal
                    yield len(self._gaps)
                self._committed.append(committed)
                self._gaps.append(gap if gap > TIE else 0.0)
                self._unproven += searches and not proven
        yield draws

    def figures(self) -> Hindsight:
        """The figures so far. At least one draw must be done."""
        draws = len(self._gaps)
        committed, _ = mean_and_sd(self._committed)
        gap, sd = mean_and_sd(self._gaps)
        return Hindsight(
            strategy=self._strategy,
            committed=committed,
            informed=committed + gap,
            gap=gap,
            standard_error=sd / math.sqrt(draws),
            still_best=self._gaps.count(0.0) / draws,
            unproven=self._unproven,
            draws=draws,
            seed=self._seed,
        )
