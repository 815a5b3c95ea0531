"""Everything about one request under uncertainty, as JSON data."""

from collections.abc import Sequence
from typing import Any

from oneshot_core.analysis.noise.curves import against_budget, against_sigma
from oneshot_core.analysis.noise.draws import check_draws
from oneshot_core.analysis.noise.hindsight import look_back
from oneshot_core.analysis.noise.region_exits import region_exits
from oneshot_core.analysis.noise.risk import risk_routes
from oneshot_core.analysis.noise.uncertainty import spreads
from oneshot_core.model.noise import capped_edges
from oneshot_core.routing.problem import Problem
from oneshot_core.routing.solving import solve_problem
from oneshot_core.routing.strategies import STRATEGIES, strategy_names
from oneshot_core.support.running import finish

# `exhaustive` commits to the same fidelity as `best`, only later.
COMPARED = tuple(name for name in STRATEGIES if name != "exhaustive")


def study(
    problem: Problem,
    strategies: Sequence[str] | None,
    *,
    draws: int,
    seed: int,
    time_limit: float | None,
    curves: bool = False,
    solves: int | None = None,
) -> dict[str, Any]:
    """What each strategy delivers and, over `solves` draws if given, its cost of not knowing."""
    check_draws(draws, seed)
    if solves is not None:
        check_draws(solves, seed)
    network = problem.network
    names = strategy_names(strategies or COMPARED)
    committed = [solve_problem(problem, name, time_limit) for name in names]
    schedules = {result.strategy: result.schedule for result in committed}
    delivered = spreads(network, list(schedules.values()), draws, seed)
    rows = []
    for result, spread in zip(committed, delivered, strict=True):
        row = {"strategy": result.strategy, "status": result.status, **spread.to_dict()}
        row["edges"] = result.schedule.edges
        row["distillations"] = [
            {"ends": merge.pair.ends, "outside_region": merge.share}
            for merge in finish(region_exits(network, result.schedule, draws, seed))
        ]
        if solves is not None:
            row["hindsight"] = look_back(problem, result, solves, seed, time_limit).to_dict()
        rows.append(row)
    data = {
        "source": problem.source,
        "target": problem.target,
        "sigma": network.sigma or 0.0,
        "risk": problem.risk,
        "draws": draws,
        "seed": seed,
        "capped": capped_edges(network),
        "strategies": rows,
        "risk_routes": risk_routes(problem),
    }
    if curves:
        data["against_sigma"] = list(filter(None, against_sigma(network, schedules, draws, seed)))
        data["against_k_max"] = list(filter(None, against_budget(problem, draws, seed)))
    return data
