"""The anytime search: fixed schedules, replanning and the exact search, in turns."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from oneshot_core.analysis.recovery.exact import MOST_EDGES, ExactSearch
from oneshot_core.analysis.recovery.naming import PlanStep, listed_steps
from oneshot_core.analysis.recovery.positions import Corridor
from oneshot_core.analysis.recovery.replanning import Replanner
from oneshot_core.analysis.recovery.steps import GIVE_UP, Goal, Step
from oneshot_core.analysis.recovery.stock import Stock, link_of
from oneshot_core.model.schedule import Pair
from oneshot_core.model.werner import TIE
from oneshot_core.routing.enumeration.usable_edges import usable_edges
from oneshot_core.routing.labels.search import Search
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import OutOfRoomError, Work, completed, for_pauses

# Past the first steps, each one more must raise the value by this share.
_FREE_STEPS, _PRICE_OF_A_STEP, MOST_STEPS = 1_000, 2e-6, 20_000
_PAUSES_PER_TURN = 5
# On so few edges the exact search usually ends within its first turn.
_FEW_EDGES, _FIRST_TURN = 16, 200
_SCHEDULES_TAKEN = 3


class Found(NamedTuple):
    """A whole plan, as the search built it and as users get it."""

    root: Step
    steps: list[PlanStep]
    proven: bool = False


class PlanSearch:
    """`found` is the best plan so far."""

    def __init__(self, problem: Problem, goal: Goal):
        self._problem, self._goal = problem, goal
        self._path = next(problem.paths())
        self._stock = Stock(problem.physics, usable_edges(problem))
        self._corridor = Corridor(problem, self._stock)
        self._replanner = Replanner(self._stock, goal, self._corridor)
        self._edge_ids = {edge.id for edge in problem.network.edges}
        # What no plan exceeds.
        self._ceiling = 1.0
        self._weighed = GIVE_UP
        self.found = Found(GIVE_UP, [{"deliver": None}])
        completed(self._take(problem.swapped(self._path)))

    def run(self) -> Iterator[None]:
        """Improve `found` until it is proven, or nothing is left to try."""
        yield None
        proof = self._proof()
        if len(self._problem.network.edges) <= _FEW_EDGES:
            yield from for_pauses(proof, _FIRST_TURN)
        if not self.found.proven:
            yield from self._corridor.survey(len(self._path.edges))
            for _ in self._replanner.begin():
                yield from self._weigh()
                yield None
        replanner, schedules = self._replanner, self._schedules()
        deepening, setbacks = replanner.deepen(), replanner.search_setbacks()
        turns = [schedules, replanner.refine_sweeps(), replanner.nest(), deepening, setbacks, proof]
        while turns and not self._is_proven():
            for work in list(turns):
                pauses = _PAUSES_PER_TURN * (3 if work is schedules else 1)
                if not self._is_proven() and (yield from for_pauses(work, pauses)):
                    turns.remove(work)
                yield from self._weigh()
            # Each of these two gives the other more to do.
            if replanner.has_news and deepening not in turns:
                turns.append(deepening := replanner.deepen())
            if replanner.has_setbacks and setbacks not in turns:
                turns.append(setbacks := replanner.search_setbacks())
        yield None

    def _is_proven(self) -> bool:
        if not self.found.proven and self._goal.value(self.found.root) >= self._ceiling - TIE:
            self.found = self.found._replace(proven=True)
        return self.found.proven

    def _proof(self) -> Iterator[None]:
        problem, physics = self._problem, self._problem.physics
        # Where age can help a pair, an operation on any edge may serve to pass the time.
        all_count = physics.decays and not physics.assumes.timed_weights
        if len(problem.network.edges if all_count else self._stock.kind_of_edge) <= MOST_EDGES:
            stock = Stock(physics, problem.network.edges if all_count else usable_edges(problem))
            search = ExactSearch(stock, self._goal, link_of(problem.source, problem.target))
            with suppress(OutOfRoomError):
                root = yield from search.best()
                steps = yield from listed_steps(root, self._edge_ids, math.inf)
                self.found = Found(root, steps, proven=True)

    def _schedules(self) -> Iterator[None]:
        """Follow the search for the trade-off, and take up the schedules that score best."""
        goal, shown, taken = self._goal, None, set[Pair]()
        for state in Search(self._problem, wants_front=True).states():
            if state is not shown:
                shown = state
                good = [pair for pair in state.schedules if pair.fidelity >= goal.least]
                # The best fidelity has the most to spare, for the time that a plan takes.
                for pair in sorted(good, key=goal.of_schedule)[-_SCHEDULES_TAKEN:] + good[:1]:
                    if pair not in taken:
                        taken.add(pair)
                        yield from self._take(pair)
                if not self._problem.physics.decays:
                    self._ceiling = goal.ceiling(state.upper_bound)
            yield None

    def _take(self, schedule: Pair) -> Work[None]:
        if all(edge in self._stock.kind_of_edge for edge in schedule.edges):
            plan, value = self._replanner.consider(schedule), self._goal.value
            yield None
            if value(plan) > value(self.found.root) * (1 + TIE):
                self.found = Found(plan, (yield from listed_steps(plan, self._edge_ids, math.inf)))

    def _weigh(self) -> Work[None]:
        """Take the replanner's latest plan, if it is better by enough for its size."""
        plan, value = self._replanner.best, self._goal.value
        old = value(self.found.root)
        if plan is self._weighed or self.found.proven or value(plan) <= old * (1 + TIE):
            return
        self._weighed = plan
        earned = (1 - old / value(plan)) / _PRICE_OF_A_STEP
        most = min(MOST_STEPS, max(_FREE_STEPS, len(self.found.steps)) + earned)
        with suppress(OutOfRoomError):
            self.found = Found(plan, (yield from listed_steps(plan, self._edge_ids, most)))
