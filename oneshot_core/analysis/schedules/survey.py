"""Counting the schedules of a request and then listing them, as far as time and memory allow."""

from collections.abc import Iterator
from typing import Literal

from oneshot_core.analysis.schedules.catalog import Catalog
from oneshot_core.analysis.schedules.counting import Tally, tallies
from oneshot_core.errors import LimitError
from oneshot_core.routing.problem import Problem


class Survey:
    """What is known so far. Several callers may run it in turn, each as long as it likes."""

    def __init__(self, problem: Problem):
        self.problem = problem
        self._tallies = tallies(problem)
        self.tally: Tally = next(self._tallies)
        self.catalog: Catalog | None = None
        self.stage: Literal["counting", "listing", "done", "memory"] = "counting"
        self._work = self._steps()

    def run(self) -> Iterator[None]:
        """Work on, pausing every few milliseconds."""
        # `yield from` would end the work for every caller when one of them is cancelled.
        for _ in self._work:
            yield

    def _steps(self) -> Iterator[None]:
        for tally in self._tallies:
            self.tally = tally
            yield
        if not self.tally.exact:
            self.stage = "memory"
            return
        self.stage = "listing"
        catalog = Catalog(self.problem)
        try:
            yield from catalog.take()
        except LimitError:
            self.stage = "memory"
        else:
            self.catalog, self.stage = catalog, "done"
