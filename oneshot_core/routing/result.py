"""A strategy's answer to a request."""

from collections.abc import Mapping
from typing import Any

from oneshot_core.explain.trace import Trace
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.routing.strategies import Strategy


class Result:
    """A schedule with its figures. `solve` makes these."""

    def __init__(self, problem: Problem, strategy: Strategy, outcome: Outcome):
        self._problem = problem
        self._strategy = strategy
        self._outcome = outcome
        self.network: Network = problem.network
        self.source: str = problem.source
        self.target: str = problem.target
        self.strategy: str = strategy.name
        self.schedule: Pair = outcome.schedule
        self.fidelity: float = outcome.schedule.fidelity
        self.success_probability: float = outcome.schedule.success_probability
        # For `pts` and `stp` the proof covers their own kind of schedule; `status` says so.
        self.proven_optimal: bool = outcome.proven
        self.details: Mapping[str, Any] = outcome.details

    @property
    def status(self) -> str:
        """What may be claimed for this result, in words."""
        if self._strategy.searches is None:
            return "heuristic"
        if self.proven_optimal:
            return f"proven optimal among {self._strategy.searches}"
        return "best found"

    def to_dict(self) -> dict[str, Any]:
        """The result as JSON data."""
        return {
            "strategy": self.strategy,
            "source": self.source,
            "target": self.target,
            "fidelity": self.fidelity,
            "success_probability": self.success_probability,
            "proven_optimal": self.proven_optimal,
            "status": self.status,
            "details": dict(self.details),
            "schedule": self.schedule.to_dict(),
        }

    def explain(self) -> list[str]:
        """One sentence or two for each decision and operation, in order."""
        return [step["caption"] for step in trace_of(self).steps]

    def __repr__(self) -> str:
        return (
            f"<Result {self.strategy} {self.source}–{self.target}: fidelity {self.fidelity:.6f}, "
            f"success probability {self.success_probability:.4g}, {self.status}>"
        )

    def _repr_svg_(self) -> str:
        from oneshot_core.drawing.picture import result_svg

        return result_svg(self)


def trace_of(result: Result) -> Trace:
    """The replay of a result. It is built only when asked for, so solving pays nothing for it."""
    strategy, schedule = result._strategy, result.schedule
    trace = opening(
        result._problem, f"{strategy.title}: {strategy.summary[0].lower()}{strategy.summary[1:]}"
    )
    if narrate := getattr(strategy.module(), "narrate", None):
        schedule = narrate(result._problem, result._outcome, trace) or schedule
    else:
        announce_schedule(schedule, trace)
    trace.perform(schedule)
    if result.proven_optimal:
        verdict = f"It is {result.status}."
    else:
        verdict = "It is the best found so far, without a proof." if strategy.searches else ""
    trace.conclude(schedule, verdict)
    return trace


def opening(problem: Problem, plan: str) -> Trace:
    """A trace with its first step, in which nothing has happened yet."""
    source, target = (problem.network.node(end).name for end in (problem.source, problem.target))
    trace = Trace(problem.network)
    goal = f"{source} and {target} want one good entangled pair, and each edge can be spent once."
    trace.add("start", "The network", f"{goal} {plan}")
    return trace


def announce_schedule(schedule: Pair, trace: Trace) -> None:
    """Add the step that shows which edges a finished schedule is going to spend."""
    edges = schedule.edges
    caption = (
        f"The schedule spends {len(edges)} of the {len(trace.network.edges)} edges, shown in "
        f"bold, and will reach fidelity {schedule.fidelity:.3f}."
    )
    trace.context["fidelity"] = schedule.fidelity
    trace.add("path", "The edges to spend", caption, claims=edges)
