"""The anytime search: quick ways to good schedules, in turns with the complete one."""

import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from oneshot_core.model.schedule import Pair, run_program, to_program
from oneshot_core.model.werner import TIE
from oneshot_core.routing.exact import best, pts, stp
from oneshot_core.routing.exact.chains import arranged
from oneshot_core.routing.exact.kernel import Piece, whole_of
from oneshot_core.routing.heuristics import lpr, sp, twopath
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.local_search import LocalSearch
from oneshot_core.routing.labels.proof import offer_chains, parallel_pairs, prove
from oneshot_core.routing.labels.rules import Kind, Rules, rules_for
from oneshot_core.routing.labels.table import Table
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.support.pauses import OutOfRoomError, Work, for_pauses

_EXACT = {"best": best.run, "pts": pts.run, "stp": stp.run}

# The processor time for which the first answer may wait for the polynomial strategies.
_LONGEST_WAIT = 0.1
_PAUSES_PER_TURN = 20
# The first chains are made from so many edges of each link, and are spaced so far apart in risk.
_EDGES_PER_LINK = 6
_SPACING = 0.04


def run(problem: Problem, kind: Kind) -> Iterator[Outcome]:
    """The best schedule of a kind that meets the problem's `min_success`, on any hardware."""
    for state in Search(problem, kind).states():
        yield state.best


@dataclass(frozen=True)
class SearchState:
    """What a search knows at one moment. `schedules` is its front, highest fidelity first."""

    problem: Problem
    rules: Rules
    schedules: Sequence[Pair]
    upper_bound: float
    is_complete: bool
    details: Mapping[str, Any]

    @cached_property
    def best(self) -> Outcome:
        """The outcome of the highest fidelity."""
        return self.outcome(self.schedules[0])

    def outcome(self, schedule: Pair) -> Outcome:
        """One of the schedules, with its swaps in the problem's order where that is free."""
        if self.rules.chained:
            schedule = arranged(schedule, self.problem.source, self.problem.swap_order)
        bound = max(self.upper_bound, self.schedules[0].fidelity, schedule.fidelity)
        return Outcome(schedule, self.is_complete, self.details, bound)


class Search:
    """Fills `front`. No schedule that meets the floor has a fidelity above `upper_bound`."""

    def __init__(self, problem: Problem, kind: Kind = "best", wants_front: bool = False):
        self.problem, self._kind = problem, kind
        self._plain = replace(problem, weight="werner", risk=0.0)
        self._rules = rules_for(problem, kind, wants_front)
        self.front = Front(self._rules.floor)
        self.upper_bound = 1.0
        self.is_complete = False
        self.details: dict[str, Any] = {"method": "labels"}
        # What no schedule of this kind exceeds.
        self._ceiling = 1.0
        self._has_surest = False

    def states(self) -> Iterator[SearchState]:
        """Search, and report every few milliseconds. It is the same object until there is news."""
        front, shown = self.front, None
        for _ in self._run():
            found = front.version if self._rules.wants_front else front.schedules[-1]
            if (news := (found, self.upper_bound, self.is_complete, self.details)) != shown:
                shown = news
                state = SearchState(self.problem, self._rules, front.schedules[::-1], *news[1:])
            yield state

    def _run(self) -> Work[None]:
        due = time.process_time() + _LONGEST_WAIT
        self.front.offer(next(sp.run(self._plain)).schedule)
        for _ in self._polynomial_strategies():
            if time.process_time() >= due:
                yield None
        whole = yield from whole_of(self.problem)
        with suppress(OutOfRoomError):
            yield from self._first_chains(whole)
            self._has_surest = True
        proof = self._proof(whole)
        local = LocalSearch(self.problem, self._rules, self.front).run(whole.pairs)
        turns = [self._guides(), local, proof]
        while turns and not self.is_complete:
            for work in list(turns):
                if not self.is_complete and (yield from for_pauses(work, _PAUSES_PER_TURN)):
                    turns.remove(work)
                self._check_ceiling()
        if self._rules.wants_front and self.front.is_thinned:
            self.is_complete = False
        if not self.is_complete:
            self.details = {**self.details, "stopped": "memory"}
        elif self._kind == "best":
            self.upper_bound = self.front.schedules[-1].fidelity
        yield None

    def _check_ceiling(self) -> None:
        """A schedule that reaches the ceiling is optimal. If none is surer, it is the front."""
        if self._has_surest or not self._rules.wants_front:
            schedule = self.front.schedules[0 if self._rules.wants_front else -1]
            self.is_complete |= schedule.fidelity >= self._ceiling - TIE

    def _polynomial_strategies(self) -> Work[None]:
        runs = {"pts": [lpr.run], "stp": [twopath.run]}.get(self._kind)
        for outcomes in (
            (run(self._plain) for run in runs) if runs else best.polynomial_runs(self.problem)
        ):
            for outcome in outcomes:
                self.front.offer(outcome.schedule)
                yield None

    def _first_chains(self, whole: Piece) -> Work[None]:
        """Paths over links, each of which is distilled more or less."""
        rules, pairs = self._rules._replace(wants_front=True), []
        for position, link in enumerate((yield from parallel_pairs(whole.pairs))):
            link.pairs.sort(key=lambda pair: -pair.fidelity)
            own = Front(rules.floor)
            own.offer(link.pairs[0])
            if len(link.pairs) > 1 and self._kind != "stp":
                some = link._replace(pairs=link.pairs[: _EDGES_PER_LINK - (not rules.ordered)])
                yield from Table(some, rules, own, width=2).fill()
                yield None
            elif position % 200 == 0:
                yield None
            pairs += own.schedules[0 if self._rules.weighs_success else -1 :]
        yield from offer_chains(whole._replace(pairs=pairs), self._rules, self.front, _SPACING)

    def _proof(self, whole: Piece) -> Work[None]:
        rules = self._rules
        if rules.wants_front and best.applies_to(rules.physics):
            yield from self._follow(replace(self.problem, min_success=0.0), bounds=True)
            # The optimum beats whatever succeeds less often, which leaves far less to search.
            top = self.front.schedules[-1]
            if self._has_surest and top.fidelity >= self._ceiling - TIE:
                rules = rules._replace(floor=top.success_probability)
        with suppress(OutOfRoomError):
            yield from prove(self.problem, whole, rules, self.front)
            self.is_complete = True

    def _guides(self) -> Work[None]:
        """The exact search, which ignores success: on this hardware if it can, and on perfect."""
        problem, physics = replace(self.problem, min_success=0.0), self.problem.physics
        if best.applies_to(physics) and not self._rules.wants_front:
            yield from self._follow(problem, bounds=True)
        if not (physics.is_perfect and best.applies_to(physics)):
            perfect = replace(problem, network=problem.network.with_hardware(None, {}))
            yield from self._follow(perfect, self._rules.bounded)

    def _follow(self, problem: Problem, bounds: bool) -> Work[None]:
        last = None
        for outcome in _EXACT[self._kind](problem):
            if outcome.schedule is not last:
                last = outcome.schedule
                self.front.offer(run_program(self.problem.network, to_program(last))[0])
            if bounds:
                is_optimum = outcome.proven and self._kind == "best"
                bound = last.fidelity if is_optimum else outcome.upper_bound
                self.upper_bound = min(self.upper_bound, bound)
                self._ceiling = min(self._ceiling, last.fidelity if outcome.proven else bound)
            yield None
