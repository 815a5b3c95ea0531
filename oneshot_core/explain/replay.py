"""The replay of a result. It is built only when asked for, so solving pays nothing for it."""

from collections.abc import Callable

from oneshot_core.explain.exhaustive import explain_exhaustive
from oneshot_core.explain.fold import explain_fold
from oneshot_core.explain.reduction import explain_lpr, explain_recursive
from oneshot_core.explain.search import explain_best, explain_pts, explain_stp
from oneshot_core.explain.sp import explain_sp
from oneshot_core.explain.trace import Trace, announce_schedule, opening
from oneshot_core.explain.twopath import explain_twopath
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.routing.result import Result, origin_of

# Each adds a strategy's decisions to a trace. One that runs the strategy again returns that run's
# schedule. A strategy that is not listed is replayed by its operations alone.
_EXPLANATIONS: dict[str, Callable[[Problem, Outcome, Trace], Pair | None]] = {
    "sp": explain_sp,
    "lpr": explain_lpr,
    "twopath": explain_twopath,
    "recursive": explain_recursive,
    "fold": explain_fold,
    "pts": explain_pts,
    "stp": explain_stp,
    "exhaustive": explain_exhaustive,
    "best": explain_best,
}


def trace_of(result: Result) -> Trace:
    """Every decision and operation that led to a result."""
    (problem, strategy, outcome), schedule = origin_of(result), result.schedule
    summary = strategy.summary[0].lower() + strategy.summary[1:]
    trace = opening(problem, f"{strategy.title}: {summary}")
    if explain := _EXPLANATIONS.get(strategy.name):
        schedule = explain(problem, outcome, trace) or schedule
    else:
        announce_schedule(schedule, trace)
    trace.perform(schedule)
    if result.proven_optimal:
        verdict = f"It is {result.status}."
    else:
        verdict = "It is the best found so far, without a proof." if strategy.searches else ""
    trace.conclude(schedule, verdict)
    return trace
