"""Jobs for the result and its replay."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import TypedDict, Unpack

from oneshot_core.bridge.shapes import ProblemOptions
from oneshot_core.errors import ScheduleError
from oneshot_core.explain.replay import trace_of
from oneshot_core.explain.steps import Replay
from oneshot_core.explain.trace import announce_schedule, opening
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.program import run_program, to_program
from oneshot_core.model.schedule import Pair, operations
from oneshot_core.routing.problem import pose
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import baseline_of, results
from oneshot_core.routing.strategies import STRATEGIES, strategy_named


class Figures(TypedDict):
    """`gain` is over the best single path, and `program` is the schedule as postfix text."""

    fidelity: float
    success_probability: float
    gain: float
    edges: list[str]
    operations: int
    program: list[str]


class Solved(Figures):
    """`stopped` says why a search ended before its proof, if not for time.

    No schedule exceeds `upper_bound`, which is rounded up to the places that the page shows.
    """

    status: str
    proven_optimal: bool
    stopped: str | None
    upper_bound: float
    replay: Replay


class StrategyData(TypedDict):
    """`searches` names the schedules among which a search can prove an optimum."""

    name: str
    title: str
    summary: str
    searches: str | None


def figures(schedule: Pair, baseline: float) -> Figures:
    """What the page shows of any schedule. `gain` is over the shortest path's `baseline`."""
    return {
        "fidelity": schedule.fidelity,
        "success_probability": schedule.success_probability,
        "gain": schedule.fidelity - baseline,
        "edges": schedule.edges,
        "operations": len(operations(schedule)),
        "program": to_program(schedule),
    }


def result(
    network: Network, strategy: str, **request: Unpack[ProblemOptions]
) -> Iterator[Callable[[], Solved] | None]:
    """A strategy's figures and replay. A search streams them as they improve."""
    problem = pose(network, **request)
    baseline = baseline_of(problem)
    streams = strategy_named(strategy).searches is not None
    shown = None
    for latest in results(problem, strategy):
        stopped = latest.details.get("stopped")
        state = (latest.schedule, latest.proven_optimal, stopped, _bound(latest))
        yield partial(_describe, latest, baseline) if streams and state != shown else None
        shown = state
    yield partial(_describe, latest, baseline)


def _bound(result: Result) -> float:
    return min(1.0, math.ceil(1000 * result.upper_bound) / 1000)


def _describe(result: Result, baseline: float) -> Solved:
    return {
        **figures(result.schedule, baseline),
        "status": result.status,
        "proven_optimal": result.proven_optimal,
        "stopped": result.details.get("stopped"),
        "upper_bound": _bound(result),
        "replay": trace_of(result).to_dict(),
    }


def schedule(network: Network, program: list[str], **request: Unpack[ProblemOptions]) -> Solved:
    """The figures and replay of a schedule that the user picked."""
    problem = pose(network, **request)
    made = run_program(network, program)
    if len(made) != 1 or set(made[0].ends) != {problem.source, problem.target}:
        raise ScheduleError("This schedule does not end in one pair from source to target.")
    trace = opening(problem, "This is the schedule that you picked.")
    announce_schedule(made[0], trace)
    trace.perform(made[0])
    trace.conclude(made[0])
    return {
        **figures(made[0], baseline_of(problem)),
        "status": "picked schedule",
        "proven_optimal": False,
        "stopped": None,
        "upper_bound": 1.0,
        "replay": trace.to_dict(),
    }


def strategies() -> list[StrategyData]:
    """The table of strategies."""
    return [
        {"name": each.name, "title": each.title, "summary": each.summary, "searches": each.searches}
        for each in STRATEGIES.values()
    ]


JOBS = {
    "result": result,
    "schedule": schedule,
    "strategies": strategies,
    "hardware": wording.hardware,
}
