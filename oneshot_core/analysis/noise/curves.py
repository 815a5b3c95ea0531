"""Delivered fidelity against the network's σ, and against FOLD's path budget."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal, NotRequired, TypedDict

from oneshot_core.analysis.noise.uncertainty import deliver, with_sigma
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import Problem
from oneshot_core.routing.solving import results

SIGMAS = (0.0, 0.01, 0.02, 0.03, 0.04, 0.06, 0.08, 0.1)
BUDGETS = (1, 2, 4, 8, 16, 32)
BUDGET_SIGMAS = (0.0, 0.02, 0.05, 0.1)


class CurvePoint(TypedDict):
    """It has a `strategy` or a `k_max`, which names its curve."""

    sigma: float
    strategy: NotRequired[str]
    k_max: NotRequired[int]
    mean: float
    standard_error: float
    capped_edges: int


def against_sigma(
    network: Network, schedules: Mapping[str, Pair], draws: int, seed: int
) -> Iterator[CurvePoint | None]:
    """A point for each σ and each strategy's schedule, with None between while it works."""
    return _curves(network, "strategy", schedules, SIGMAS, draws, seed)


def against_budget(problem: Problem, draws: int, seed: int) -> Iterator[CurvePoint | None]:
    """A point for each σ and each k_max of FOLD, with None between while it works."""
    schedules = {}
    for k_max in BUDGETS:
        for result in results(replace(problem, k_max=k_max), "fold"):
            schedules[k_max] = result.schedule
            yield None
    yield from _curves(problem.network, "k_max", schedules, BUDGET_SIGMAS, draws, seed)


def _curves(
    network: Network,
    key: Literal["strategy", "k_max"],
    schedules: Mapping[Any, Pair],
    sigmas: Sequence[float],
    draws: int,
    seed: int,
) -> Iterator[CurvePoint | None]:
    for sigma in sigmas:
        noisy = with_sigma(network, sigma)
        for spreads in deliver(noisy, list(schedules.values()), draws, seed):
            yield None
            for name, spread in zip(schedules, spreads or (), strict=False):
                point: CurvePoint = {
                    "sigma": sigma,
                    "mean": spread.mean,
                    "standard_error": spread.standard_error,
                    "capped_edges": len(spread.capped),
                }
                point[key] = name
                yield point
