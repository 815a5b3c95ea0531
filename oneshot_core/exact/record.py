"""The best schedule so far, and the loop that reports it while a search runs."""

import time
from collections.abc import Iterable, Iterator
from typing import Any

from oneshot_core.exact.chains import arranged
from oneshot_core.exact.pacing import Work
from oneshot_core.problem import Outcome, Problem
from oneshot_core.schedule import Pair
from oneshot_core.strategies import sp

# A search may pass over a schedule whose Werner parameter is higher by a smaller factor than this.
MARGIN = 1 + 1e-12

_ROUNDING = 1e-15
# The processor time for which the first answer may wait for the polynomial strategies.
_LONGEST_WAIT = 0.12


class OutOfRoomError(Exception):
    """A search's tables have reached the memory bound."""


def improves(offered: Pair, kept: Pair) -> bool:
    """Whether a schedule has the higher fidelity, or the same with fewer edges."""
    if abs(offered.fidelity - kept.fidelity) > _ROUNDING:
        return offered.fidelity > kept.fidelity
    return offered is not kept and len(offered.edges) < len(kept.edges)


class Record:
    """Holds the outcome of a search. It stays the same object until there is news."""

    def __init__(self, problem: Problem):
        self.problem = problem
        self.outcome = next(sp.run(problem))

    def offer(self, schedule: Pair) -> None:
        """Keep a schedule if it is the best so far."""
        if improves(schedule, self.outcome.schedule):
            tidy = arranged(schedule, self.problem.source, self.problem.swap_order)
            self.outcome = Outcome(tidy, details=self.outcome.details)

    def note(self, **details: Any) -> None:
        """Add to the outcome's details."""
        self.outcome = Outcome(self.outcome.schedule, details={**self.outcome.details, **details})

    def consult(self, outcomes: Iterable[Outcome]) -> Work[None]:
        """Run another strategy and keep what it finds."""
        seen = None
        for outcome in outcomes:
            if outcome.schedule is not seen:
                self.offer(seen := outcome.schedule)
            yield None

    def report(self, floor: Work[None], search: Work[None]) -> Iterator[Outcome]:
        """Do `floor`, if possible before the first answer, and then `search`, which is complete."""
        due = time.process_time() + _LONGEST_WAIT
        for _ in floor:
            if time.process_time() >= due:
                yield self.outcome
        yield self.outcome
        try:
            for _ in search:
                yield self.outcome
        except OutOfRoomError:
            self.note(stopped="memory")
        best, details = self.outcome.schedule, self.outcome.details
        yield Outcome(best, proven="stopped" not in details, details=details)
