"""A strategy's answer to a request."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from oneshot_core.model import timing
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.routing.strategies import Strategy


class Result:
    """A schedule with its figures. `solve` and `evaluate` make these.

    Attributes
    ----------
    fidelity : float
        Of the delivered pair, given that every operation succeeded.
    success_probability : float
        The chance of that.
    proven_optimal : bool
        For `pts` and `stp` the proof covers their own kind of schedule; `status` says so.
    upper_bound : float
        A fidelity that no schedule exceeds, among those that meet `min_success`. It is 1 where
        nothing better is known.
    duration : float
        The seconds until the pair is ready.
    schedule : Pair
    details : dict
        JSON data that is particular to the strategy.
    """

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
        self.proven_optimal: bool = outcome.proven
        self.details: Mapping[str, Any] = outcome.details
        is_optimum = outcome.proven and strategy.searches_all
        self.upper_bound: float = self.fidelity if is_optimum else outcome.upper_bound

    @cached_property
    def duration(self) -> float:
        return timing.duration(self.schedule)

    @property
    def status(self) -> str:
        """What may be claimed for this result, in words."""
        if self._strategy.searches is None:
            return "given schedule" if self._strategy.name == "given" else "heuristic"
        if not self.proven_optimal:
            return "best found"
        floor = self._problem.min_success
        reliable = f" that succeed at least {100 * floor:g}% of the time" if floor else ""
        return f"proven optimal among {self._strategy.searches}{reliable}"

    def to_dict(self) -> dict[str, Any]:
        """The result as JSON data."""
        return {
            "strategy": self.strategy,
            "source": self.source,
            "target": self.target,
            "fidelity": self.fidelity,
            "success_probability": self.success_probability,
            "duration": self.duration,
            "proven_optimal": self.proven_optimal,
            "upper_bound": self.upper_bound,
            "status": self.status,
            "details": dict(self.details),
            "schedule": self.schedule.to_dict(),
        }

    def explain(self) -> list[str]:
        """One sentence or two for each decision and operation, in order."""
        from oneshot_core.explain.replay import trace_of

        return [step["caption"] for step in trace_of(self).steps]

    def __repr__(self) -> str:
        return (
            f"<Result {self.strategy} {self.source}–{self.target}: fidelity {self.fidelity:.6f}, "
            f"success probability {self.success_probability:.4g}, {self.status}>"
        )

    def _repr_svg_(self) -> str:
        from oneshot_core.drawing.picture import result_svg

        return result_svg(self)


def origin_of(result: Result) -> tuple[Problem, Strategy, Outcome]:
    """What a result was made from, for the layers that explain it."""
    return result._problem, result._strategy, result._outcome
