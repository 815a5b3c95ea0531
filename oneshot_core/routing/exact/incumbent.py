"""The best schedule so far, and the loop that reports it while a search runs."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from oneshot_core.model.schedule import Pair
from oneshot_core.routing.exact.chains import arranged
from oneshot_core.routing.heuristics import sp
from oneshot_core.routing.problem import DEFAULT_K_MAX, Outcome, Problem
from oneshot_core.support.pauses import OutOfRoomError, Work

# A search may pass over a schedule whose weight is lower by less than this.
MARGIN = 1e-12

_ROUNDING = 1e-15
# The processor time for which the first answer may wait for the polynomial strategies.
_LONGEST_WAIT = 0.1


class Incumbent:
    """Holds the best schedule so far: that of the highest fidelity, and then the fewest edges."""

    def __init__(self, schedule: Pair):
        self.schedule = schedule

    def offer(self, schedule: Pair) -> None:
        """Keep a schedule if it is the best so far."""
        lead = schedule.fidelity - self.schedule.fidelity
        if lead > _ROUNDING or (
            lead >= -_ROUNDING and len(schedule.edges) < len(self.schedule.edges)
        ):
            self._keep(schedule)

    def _keep(self, schedule: Pair) -> None:
        self.schedule = schedule


class ReportingIncumbent(Incumbent):
    """Holds the outcome of a search. It stays the same object until there is news."""

    def __init__(self, problem: Problem):
        # These searches know no floor on the success probability.
        self.problem = problem = replace(problem, min_success=0) if problem.min_success else problem
        self._due = time.process_time() + _LONGEST_WAIT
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
        self.outcome = Outcome(self.schedule, details=self.outcome.details)

    def note(self, **details: Any) -> None:
        """Add to the outcome's details."""
        self.outcome = Outcome(self.schedule, details={**self.outcome.details, **details})

    def consult(self, outcomes: Iterable[Outcome]) -> Work[None]:
        """Run another strategy and keep its answer."""
        last = self.outcome
        for outcome in outcomes:
            last = outcome
            yield None
        self.offer(last.schedule)
        yield None

    def report(self, floor: Iterable[None], search: Iterable[None]) -> Iterator[Outcome]:
        """Do `floor`, if possible before the first answer, and then `search`, which is complete."""
        for _ in floor:
            if time.process_time() >= self._due:
                yield self.outcome
        try:
            for _ in search:
                yield self.outcome
        except OutOfRoomError:
            self.note(stopped="memory")
        details = self.outcome.details
        yield Outcome(self.schedule, proven="stopped" not in details, details=details)
