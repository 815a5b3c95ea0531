"""The anytime search: quick ways to good schedules, in turns with the complete one."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from oneshot_core.model.schedule import Pair
from oneshot_core.model.werner import TIE
from oneshot_core.routing.exact import best
from oneshot_core.routing.exact.chains import arranged
from oneshot_core.routing.exact.kernel import Piece, whole_of
from oneshot_core.routing.heuristics import lpr, sp, twopath
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.guides import Guides
from oneshot_core.routing.labels.local_search import LocalSearch
from oneshot_core.routing.labels.proof import TooLargeError, offer_chains, parallel_pairs, prove
from oneshot_core.routing.labels.rules import Kind, Rules, rules_for
from oneshot_core.routing.labels.table import Table
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.support.pauses import OutOfRoomError, Work, for_pauses
from oneshot_core.support.running import with_head_start

_IDLE_PAUSES = 500
_IDLE_MOVES = 100
# With so few edges the proof goes first.
_PROVEN_AT_ONCE = 8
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
        is_optimum = self.is_complete and not self.rules.last
        bound = max(0 if is_optimum else self.upper_bound, self.schedules[0].fidelity)
        return Outcome(schedule, self.is_complete, self.details, max(bound, schedule.fidelity))


class Search:
    """Fills `front`, with the best schedule of a kind or with the whole trade-off."""

    def __init__(self, problem: Problem, kind: Kind = "best", wants_front: bool = False):
        self._problem, self._kind = problem, kind
        self._plain = replace(problem, weight="werner", risk=0.0)
        self._rules = rules = rules_for(problem, kind, wants_front)
        self.front = Front(rules.floor)
        self._guides = Guides(problem, kind, rules, self.front)
        self._is_complete = False
        self._details: dict[str, Any] = {"method": "labels"}
        self._obstacle = "memory"
        # Whether the front is known to hold the most reliable schedule of all.
        self._has_surest = False

    def states(self) -> Iterator[SearchState]:
        """Search, and report every few milliseconds. It is the same object until there is news."""
        front, shown = self.front, None
        for _ in self._run():
            found = front.version if self._rules.wants_front else front.schedules[-1]
            news = self._guides.upper_bound, self._is_complete, self._details
            if (found, news) != shown:
                shown = found, news
                state = SearchState(self._problem, self._rules, front.schedules[::-1], *news)
            yield state

    def _run(self) -> Work[None]:
        yield from with_head_start(self._polynomial_strategies())
        whole = yield from whole_of(self._problem)
        with suppress(OutOfRoomError):
            yield from self._first_chains(whole)
            self._has_surest = True
        yield from self._in_turns(whole)
        if self._rules.wants_front and self.front.is_thinned:
            self._is_complete = False
        if not self._is_complete:
            self._details = {**self._details, "stopped": self._obstacle}
        yield None

    def _in_turns(self, whole: Piece) -> Work[None]:
        """Turns are counted in pauses, so a run takes the same course on every machine."""
        guides, local = self._guides, LocalSearch(self._rules, self.front)
        proof, perfect = self._proof(whole), guides.perfect()
        # Each has less time once it has long found nothing.
        turns: dict[Work[None], Callable[[], int]] = {
            perfect: lambda: 30 if guides.idle < _IDLE_PAUSES else 5,
            local.run(whole.pairs): lambda: (
                3 if local.idle > _IDLE_MOVES and proof in turns else 30
            ),
            proof: lambda: 20,
        }
        if not (self._rules.wants_front and guides.is_exact):
            turns[guides.closest()] = lambda: 10
        if len(whole.pairs) <= _PROVEN_AT_ONCE:
            # The ideal optimum takes a moment here, and an early answer should not be below it.
            yield from for_pauses(perfect, 30)
            yield from for_pauses(proof, 100)
        while turns:
            for work, pauses in list(turns.items()):
                if self._is_complete:
                    return
                if (yield from for_pauses(work, pauses())):
                    del turns[work]
                self._is_complete |= self._reaches_ceiling(0 if self._rules.wants_front else -1)

    def _reaches_ceiling(self, place: int) -> bool:
        """Whether a schedule of the front beats all that succeed no more often."""
        is_best = self.front.schedules[place].fidelity >= self._guides.ceiling - TIE
        return is_best and (self._has_surest or not self._rules.wants_front)

    def _polynomial_strategies(self) -> Work[None]:
        self.front.offer(next(sp.run(self._plain)).schedule)
        yield None
        runs = {"pts": [lpr.run], "stp": [twopath.run]}.get(self._kind)
        for outcomes in (
            (run(self._plain) for run in runs) if runs else best.polynomial_runs(self._problem)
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
        if rules.wants_front and self._guides.is_exact:
            # The optimum, once proven, is a floor for the rest, which leaves far less to search.
            yield from self._guides.closest()
            if self._reaches_ceiling(0):
                self._is_complete = True
                return
            if self._reaches_ceiling(-1):
                rules = rules._replace(floor=self.front.schedules[-1].success_probability)
        try:
            yield from prove(self._problem, whole, rules, self.front)
            self._is_complete = True
        except OutOfRoomError as error:
            self._obstacle = "size" if isinstance(error, TooLargeError) else "memory"
