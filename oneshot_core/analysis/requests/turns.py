"""Requests taking turns to spend a shared budget of paths."""

from collections.abc import Iterator, Sequence
from copy import copy
from functools import lru_cache
from itertools import tee
from typing import Literal, NamedTuple

from oneshot_core.graph.paths import Path
from oneshot_core.routing.heuristics.fold import RunningSolution
from oneshot_core.routing.problem import Problem

Method = Literal["independent", "interleaved", "block"]

# The routers that are remembered hold about this many edges in all.
_REMEMBERED_EDGES = 100_000


class Turn(NamedTuple):
    """A request's `rank`-th path, or None when it has no untried path left."""

    request: int
    rank: int
    path: Path | None


class PathSupply:
    """Each request's paths around a set of edges. Most turns ask what an earlier one asked."""

    def __init__(self, problems: Sequence[Problem]):
        self.problems = problems
        room = _REMEMBERED_EDGES // (len(problems[0].network.edges) + 100)
        self._from_start = lru_cache(room)(self._search)

    def paths(self, request: int, without: frozenset[int]) -> Iterator[Path]:
        """The simple paths that avoid the edges at these positions, best first."""
        return copy(self._from_start(request, without))

    def _search(self, request: int, without: frozenset[int]) -> Iterator[Path]:
        problem = self.problems[request]
        return tee(problem.router(without).paths(problem.source, problem.target), 1)[0]


class Allocator:
    """The running solutions of several requests. A request with no path yet has None."""

    def __init__(self, supply: PathSupply, method: Method, shares: Sequence[int]):
        self.problems = supply.problems
        self.method = method
        self.shares = shares
        self.solutions: list[RunningSolution | None] = [None] * len(shares)
        self._supply = supply

    def turns(self) -> Iterator[Turn]:
        """Offer each turn. The caller plays it, with `play` or in words, before the next."""
        queues = [self._turns_of(request) for request in range(len(self.shares))]
        if self.method != "interleaved":
            for queue in queues:
                yield from queue
            return
        while queues:
            unfinished = []
            for queue in queues:
                if turn := next(queue, None):
                    unfinished.append(queue)
                    yield turn
            queues = unfinished

    def play(self, turn: Turn) -> None:
        """A first path becomes the running solution, and a later one is folded in."""
        if turn.path is None:
            return
        if solution := self.solutions[turn.request]:
            solution.fold_in(turn.path)
        else:
            self.solutions[turn.request] = RunningSolution(self.problems[turn.request], turn.path)

    def closed_to(self, request: int) -> frozenset[int]:
        """The positions of the edges that the request may not use."""
        if self.method == "independent":
            return frozenset()
        others = (each for other, each in enumerate(self.solutions) if each and other != request)
        return frozenset().union(*(solution.spent for solution in others))

    def _turns_of(self, request: int) -> Iterator[Turn]:
        tried: set[Path] = set()
        closed, paths = None, iter(list[Path]())
        for rank in range(1, self.shares[request] + 1):
            if (now_closed := self.closed_to(request)) != closed:
                closed, paths = now_closed, self._supply.paths(request, now_closed)
            path = next((path for path in paths if path not in tried), None)
            yield Turn(request, rank, path)
            if path is None:
                # The others never give an edge back, so no later turn would find a path either.
                return
            tried.add(path)
