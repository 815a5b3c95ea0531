"""Counting the schedules of a request and then listing them, as far as time and memory allow."""

import time
from collections.abc import Iterator
from typing import Literal

from oneshot_core.analysis.census import Census
from oneshot_core.analysis.counting import Tally, tallies
from oneshot_core.checks import number
from oneshot_core.errors import LimitError
from oneshot_core.problem import Problem


class Survey:
    """What is known so far. It can be run again with more time, and by several callers in turn."""

    def __init__(self, problem: Problem):
        self.problem = problem
        self._tallies = tallies(problem)
        self.tally: Tally = next(self._tallies)
        self.census: Census | None = None
        self.stage: Literal["counting", "listing", "done", "memory"] = "counting"
        self._work = self._steps()
        self._spent = 0.0

    def run(self, time_limit: float) -> Iterator[None]:
        """Work until the survey ends or has had `time_limit` seconds in all."""
        limit = number("The time limit", time_limit, 0)
        while self.stage in ("counting", "listing") and self._spent < limit:
            started = time.perf_counter()
            next(self._work, None)
            self._spent += time.perf_counter() - started
            yield

    def _steps(self) -> Iterator[None]:
        for tally in self._tallies:
            self.tally = tally
            yield
        if not self.tally.exact:
            self.stage = "memory"
            return
        self.stage = "listing"
        census = Census(self.problem)
        try:
            yield from census.take()
        except LimitError:
            self.stage = "memory"
        else:
            self.census, self.stage = census, "done"
