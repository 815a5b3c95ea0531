"""Swap, then purify: the best distillation of edge-disjoint paths, by branch and bound."""

from collections.abc import Iterator, Sequence
from math import fsum, inf
from typing import NamedTuple

from oneshot_core.graph.paths import Router, distances
from oneshot_core.model.schedule import Pair, swap_chain
from oneshot_core.model.werner import ENTANGLED_ABOVE, werner_parameter
from oneshot_core.routing.bundles import best_distillation, best_fidelity
from oneshot_core.routing.exact.incumbent import (
    MARGIN,
    Incumbent,
    ReportingIncumbent,
)
from oneshot_core.routing.exact.kernel import Piece, kernel, whole_of
from oneshot_core.routing.heuristics.link_distillation import LinkDistiller
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.support.pauses import OutOfRoomError, Work, paced

# Yen's queue grows by a few hundred bytes for each edge of each path that it has given.
_MOST_QUEUED_EDGES = 400_000
_NODES_PER_PAUSE = 300

_Exits = dict[str, list[tuple[str, int, float]]]


class _Route(NamedTuple):
    """A path. A set of paths is chosen in one order only: that of these tuples, highest first."""

    fidelity: float
    edges: tuple[int, ...]


def run(problem: Problem) -> Iterator[Outcome]:
    """Branch and bound over the sets of edge-disjoint paths, each set distilled in its best way."""
    incumbent = ReportingIncumbent(problem)
    return incumbent.report(_search(incumbent))


def _search(incumbent: ReportingIncumbent) -> Work[None]:
    piece, *others = yield from kernel((yield from whole_of(incumbent.problem)))
    # With a bridge there is no second path.
    if others or len(piece.pairs) == 1 or not piece.weights.can_help:
        return
    exits: _Exits = {}
    weighted, weigh = [], piece.weights.of
    for batch in paced(enumerate(piece.pairs)):
        for index, pair in batch:
            (a, b), weight = pair.ends, weigh(pair.fidelity)
            weighted.append((a, b, weight))
            exits.setdefault(a, []).append((b, index, weight))
            exits.setdefault(b, []).append((a, index, weight))
        yield None
    yield from _PathSearch(incumbent, piece, exits, weighted).run()


class _PathSearch:
    def __init__(
        self, best: Incumbent, piece: Piece, exits: _Exits, weighted: list[tuple[str, str, float]]
    ):
        self._best, self._piece, self._exits, self._weighted = best, piece, exits, weighted
        self._fidelity = piece.weights.fidelity
        self._rule = piece.pairs[0].physics.distill_between(piece[:2])
        self._queued = 0

    def run(self) -> Work[None]:
        yield from self._start_greedily()
        # The choices are a stack of generators, since there may be thousands of disjoint paths.
        stack = [self._extensions([])]
        while stack:
            chosen = next(stack[-1], ())
            if chosen:
                stack.append(self._extensions(chosen))
            elif chosen is not None:
                stack.pop()
            yield None

    def _start_greedily(self) -> Work[None]:
        """Take the best path that is left, over and over."""
        spent: set[int] = set()
        pairs: list[Pair] = []
        while (route := next(self._routes(spent), None)) and route.fidelity > ENTANGLED_ABOVE:
            yield None
            spent.update(route.edges)
            pairs.append(self._swapped(route))
            if len(pairs) <= 8 or len(pairs).bit_count() == 1:
                self._best.offer((yield from LinkDistiller().distill(pairs)).best)
        if len(pairs) > 8:
            self._best.offer((yield from LinkDistiller().distill(pairs)).best)
            self._best.offer((yield from best_distillation(pairs)))

    def _extensions(self, chosen: list[_Route]) -> Iterator[list[_Route] | None]:
        """Try each next path, and yield the sets to which it is worth adding more."""
        spent = {index for route in chosen for index in route.edges}
        ceilings = yield from self._ceilings(spent)
        held = [route.fidelity for route in chosen]
        if not ceilings or not (yield from self._promising(held + ceilings)):
            return
        queued = 0
        for route in self._routes(spent):
            yield None
            queued += len(route.edges) + 2
            self._queued += len(route.edges) + 2
            if self._queued > _MOST_QUEUED_EDGES:
                raise OutOfRoomError
            hopes = held + [min(route.fidelity, ceiling) for ceiling in ceilings]
            if route.fidelity <= ENTANGLED_ABOVE or not (yield from self._promising(hopes)):
                break
            in_order = not chosen or route < chosen[-1]
            if chosen and (in_order or len(ceilings) == 1):
                pairs = [self._swapped(each) for each in (*chosen, route)]
                self._best.offer((yield from best_distillation(pairs)))
            if len(ceilings) == 1:
                break
            if in_order:
                yield [*chosen, route]
        self._queued -= queued

    def _promising(self, fidelities: Sequence[float]) -> Work[bool]:
        hope = werner_parameter((yield from best_fidelity(fidelities, self._rule)))
        return hope > werner_parameter(self._best.schedule.fidelity) * (1 + MARGIN)

    def _ceilings(self, spent: set[int]) -> Work[list[float]]:
        """For the best, second best, … of any further paths, a fidelity that it cannot exceed."""
        source, target, _ = self._piece
        sides = []
        for near, far in ((source, target), (target, source)):
            reach = distances(self._exits, far, spent.union(i for _, i, _ in self._exits[near]))
            yield None
            through = [
                self._fidelity(weight + reach.get(node, inf))
                for node, index, weight in self._exits[near]
                if index not in spent
            ]
            sides.append(sorted((f for f in through if f > ENTANGLED_ABOVE), reverse=True))
        ceilings = list(map(min, *sides))
        if len(ceilings) > 1:
            del ceilings[(yield from self._connectivity(spent, len(ceilings))) :]
        return ceilings

    def _connectivity(self, spent: set[int], enough: int) -> Work[int]:
        """The number of edge-disjoint paths that are left, by augmenting paths."""
        source, target, _ = self._piece
        flows_to: dict[int, str] = {}
        for found in range(enough):
            came, queue = {source: (source, -1)}, [source]
            for visited, node in enumerate(queue):
                for neighbour, index, _ in self._exits[node]:
                    usable = index not in spent and flows_to.get(index) != neighbour
                    if usable and neighbour not in came:
                        came[neighbour] = node, index
                        queue.append(neighbour)
                if visited % _NODES_PER_PAUSE == 0:
                    yield None
                if target in came:
                    break
            else:
                return found
            node = target
            while node != source:
                previous, index = came[node]
                if flows_to.pop(index, None) is None:
                    flows_to[index] = node
                node = previous
        return enough

    def _routes(self, spent: set[int]) -> Iterator[_Route]:
        for path in Router(self._weighted, spent).paths(self._piece.source, self._piece.target):
            yield _Route(self._fidelity(fsum(self._weighted[i][2] for i in path.edges)), path.edges)

    def _swapped(self, route: _Route) -> Pair:
        return swap_chain([self._piece.pairs[index] for index in route.edges])
