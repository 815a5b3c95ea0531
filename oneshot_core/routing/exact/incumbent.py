"""The best schedule so far, and the loop that reports it while a search runs."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from oneshot_core.model.schedule import Pair
from oneshot_core.model.werner import ROUNDING, TIE
from oneshot_core.routing.exact.chains import arranged
from oneshot_core.routing.heuristics import sp
from oneshot_core.routing.problem import DEFAULT_K_MAX, Outcome, Problem
from oneshot_core.support.pauses import OutOfRoomError, Work

# A search may pass over a schedule whose weight is lower by less than this.
MARGIN = TIE


class Incumbent:
    """Holds the best schedule so far: that of the highest fidelity, and then the fewest edges."""

    def __init__(self, schedule: Pair):
        self.schedule = schedule

    def offer(self, schedule: Pair) -> None:
        """Keep a schedule if it is the best so far."""
        lead = schedule.fidelity - self.schedule.fidelity
        if lead > ROUNDING or (
            lead >= -ROUNDING and len(schedule.edges) < len(self.schedule.edges)
        ):
            self._keep(schedule)

    def _keep(self, schedule: Pair) -> None:
        self.schedule = schedule


class ReportingIncumbent(Incumbent):
    """Holds the outcome of a search. It stays the same object until there is news."""

    def __init__(self, problem: Problem):
        # These searches know no floor on the success probability.
        self.problem = problem = replace(problem, min_success=0) if problem.min_success else problem
        self._started = time.process_time()
        # The weight and the risk steer only the polynomial strategies.
        is_plain = problem.weight == "werner" and not problem.risk
        ends = problem.source, problem.target
        self.plain = (
            problem
            if is_plain and problem.k_max == DEFAULT_K_MAX
            else Problem(problem.network, *ends, swap_order=problem.swap_order)
        )
        self.outcome = next(sp.run(self.plain))
        super().__init__(self.outcome.schedule)

    def _keep(self, schedule: Pair) -> None:
        self.schedule = arranged(schedule, self.problem.source, self.problem.swap_order)
        # A bound is true only to within the margin.
        bound = max(self.outcome.upper_bound, self.schedule.fidelity)
        self.outcome = replace(self.outcome, schedule=self.schedule, upper_bound=bound)

    def note(self, **details: Any) -> None:
        """Add to the outcome's details."""
        self.outcome = replace(self.outcome, details={**self.outcome.details, **details})

    def bound(self, fidelity: float) -> None:
        """Take in that no schedule exceeds a fidelity."""
        if (fidelity := max(fidelity, self.schedule.fidelity)) < self.outcome.upper_bound:
            self.outcome = replace(self.outcome, upper_bound=fidelity)

    def consult(self, outcomes: Iterable[Outcome]) -> Work[None]:
        """Run another strategy and keep its answer."""
        last = self.outcome
        for outcome in outcomes:
            last = outcome
            yield None
        self.offer(last.schedule)
        yield None

    def report(
        self, search: Iterable[None], first: Iterable[None] = (), wait: float = 0.0
    ) -> Iterator[Outcome]:
        """Do `first`, for which the first answer may `wait` some processor time, and then `search`.

        That is complete, unless it notes why it has `stopped`.
        """
        for _ in first:
            if time.process_time() >= self._started + wait:
                yield self.outcome
        try:
            for _ in search:
                yield self.outcome
        except OutOfRoomError:
            self.note(stopped="memory")
        yield replace(self.outcome, proven="stopped" not in self.outcome.details)
