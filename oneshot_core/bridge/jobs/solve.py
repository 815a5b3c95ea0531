"""Jobs for the result and its replay."""

from collections.abc import Callable, Iterator
from dataclasses import asdict
from functools import partial
from typing import Any

from oneshot_core.errors import ScheduleError
from oneshot_core.explain.replay import trace_of
from oneshot_core.explain.trace import announce_schedule, opening
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair, operations, run_program, to_program
from oneshot_core.routing.problem import pose
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import baseline_of, results
from oneshot_core.routing.strategies import STRATEGIES, strategy_named


def figures(schedule: Pair, baseline: float) -> dict[str, Any]:
    """What the page shows of any schedule. `gain` is over the shortest path's `baseline`."""
    return {
        "fidelity": schedule.fidelity,
        "success": schedule.success_probability,
        "gain": schedule.fidelity - baseline,
        "edges": schedule.edges,
        "operations": len(operations(schedule)),
        "program": to_program(schedule),
    }


def result(
    network: Network, strategy: str, **request: Any
) -> Iterator[Callable[[], dict[str, Any]] | None]:
    """A strategy's figures and replay. A search streams them as they improve."""
    problem = pose(network, **request)
    baseline = baseline_of(problem)
    streams = strategy_named(strategy).searches is not None
    shown = None
    for latest in results(problem, strategy):
        state = (latest.schedule, latest.proven_optimal, latest.details.get("stopped"))
        yield partial(_describe, latest, baseline) if streams and state != shown else None
        shown = state
    yield partial(_describe, latest, baseline)


def _describe(result: Result, baseline: float) -> dict[str, Any]:
    return figures(result.schedule, baseline) | {
        "status": result.status,
        "proven": result.proven_optimal,
        "details": dict(result.details),
        "replay": trace_of(result).to_dict(),
    }


def schedule(network: Network, program: list[str], **request: Any) -> dict[str, Any]:
    """The figures and replay of a schedule that the user picked."""
    problem = pose(network, **request)
    made = run_program(network, program)
    if len(made) != 1 or set(made[0].ends) != {problem.source, problem.target}:
        raise ScheduleError("This schedule does not end in one pair from source to target.")
    trace = opening(problem, "This is the schedule that you picked.")
    announce_schedule(made[0], trace)
    trace.perform(made[0])
    trace.conclude(made[0])
    return figures(made[0], baseline_of(problem)) | {
        "status": "picked schedule",
        "proven": False,
        "details": {},
        "replay": trace.to_dict(),
    }


def strategies() -> list[dict[str, Any]]:
    """The table of strategies."""
    return [asdict(strategy) for strategy in STRATEGIES.values()]


JOBS = {"result": result, "schedule": schedule, "strategies": strategies}
