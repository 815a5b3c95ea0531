"""Where a plan stands in a large network, and the paths that are still open from there."""

import math
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from oneshot_core.analysis.recovery.schedules import Rung, ladder
from oneshot_core.analysis.recovery.stock import Operation, Stock
from oneshot_core.graph.paths import Router, distances
from oneshot_core.model.network import Edge, Network
from oneshot_core.model.physics import Ends
from oneshot_core.model.werner import MIN_FIDELITY
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import Work, paced

# Besides those of the shortest path, so many links are looked at: the nearest to it.
_SPARE_LINKS = 150
_PAIRS_OF_A_LINK = 64


class Position(NamedTuple):
    """The time, and the sorted kinds of the edges that are spent and of the live pairs made."""

    now: float = 0.0
    spent: tuple[int, ...] = ()
    made: tuple[int, ...] = ()

    def outcomes(self, stock: Stock, operation: Operation) -> tuple["Position", "Position"]:
        """The positions after an operation's success and after its failure."""
        spent, made = list(self.spent), list(self.made)
        for kind in (operation.first, operation.second):
            (spent.append if kind in stock.edges else made.remove)(kind)
        failure = Position(operation.ready, tuple(sorted(spent)), tuple(made))
        return failure._replace(made=tuple(sorted([*made, operation.output]))), failure

    def live(self, stock: Stock, kind: int) -> int:
        """How many pairs of a kind are live."""
        if kind in stock.edges:
            return len(stock.edges[kind]) - self.spent.count(kind)
        return self.made.count(kind)


class Route(NamedTuple):
    """A path, and the kinds of the live pairs of each hop, best first."""

    nodes: tuple[str, ...]
    hops: tuple[tuple[int, ...], ...]


class Corridor:
    """The links near the shortest path."""

    def __init__(self, problem: Problem, stock: Stock):
        self._problem, self._stock = problem, stock
        self._links: dict[Ends, tuple[int, ...]] = {}
        self._ladders: dict[tuple[int, ...], list[Rung]] = {}
        self._costs: dict[tuple[int, ...], tuple[float, ...]] = {}

    def survey(self, hops: int) -> Work[None]:
        """Choose the links, given the length of the shortest path."""
        stock, links = self._stock, dict[Ends, list[int]]()
        for kinds in paced(stock.edges):
            for kind in kinds:
                links.setdefault(stock.ends[kind], []).extend([kind] * len(stock.edges[kind]))
            yield None
        exits: dict[str, list[tuple[str, int, float]]] = {}
        weights: dict[Ends, float] = {}
        for batch in paced(links):
            for a, b in batch:
                best = max(stock.states[kind].fidelity for kind in links[a, b])
                weights[a, b] = weight = self._problem.weight_of((a, b), best)
                exits.setdefault(a, []).append((b, 0, weight))
                exits.setdefault(b, []).append((a, 0, weight))
            yield None
        out = distances(exits, self._problem.source)
        yield None
        back = distances(exits, self._problem.target)
        yield None
        through = {
            (a, b): w + min(out[a] + back[b], out[b] + back[a]) for (a, b), w in weights.items()
        }
        for nearest in paced(sorted(links, key=through.__getitem__)[: hops + _SPARE_LINKS]):
            self._links |= {link: self._ranked(links[link], 0.0) for link in nearest}
            yield None

    def ladder(self, kinds: tuple[int, ...]) -> list[Rung]:
        """The ways to distill one hop."""
        if (known := self._ladders.get(kinds)) is None:
            known = self._ladders[kinds] = ladder(self._stock, kinds)
        return known

    def routes(self, position: Position, count: int) -> Iterator[Route]:
        """So many of the paths that are lightest when distilled, then the lightest as it is, and
        the one whose swaps are safest."""
        stock = self._stock
        hops = [(link, kinds, self._costs_of(kinds)) for link, kinds in self._live(position)]
        seen = set()
        for way, most in enumerate((count, 1, 1) if stock.physics.swaps_can_fail else (count, 1)):
            router = Router((*link, costs[way]) for link, _, costs in hops)
            for path in islice(router.paths(self._problem.source, self._problem.target), most):
                if path not in seen:
                    seen.add(path)
                    yield Route(path.nodes, tuple(hops[index][1] for index in path.edges))

    def remainder(self, position: Position) -> tuple[Problem, dict[str, int]]:
        """The request on a network whose edges are the live pairs, and the kind of each edge.

        It takes them for Werner pairs, so its schedules are only suggestions.
        """
        kinds = {
            str(n): k for n, k in enumerate(k for _, each in self._live(position) for k in each)
        }
        stock, problem = self._stock, self._problem
        edges = tuple(
            Edge(
                name,
                *stock.ends[k],
                min(max(stock.state(k, position.now).fidelity, MIN_FIDELITY), 1),
            )
            for name, k in kinds.items()
        )
        ids = dict.fromkeys(
            [problem.source, problem.target, *(end for e in edges for end in (e.source, e.target))]
        )
        nodes = tuple(map(problem.network.node, ids))
        network = Network(nodes, edges, hardware=problem.network.hardware)
        return Problem(network, problem.source, problem.target), kinds

    def _live(self, position: Position) -> list[tuple[Ends, tuple[int, ...]]]:
        stock, links = self._stock, dict(self._links)
        for link in dict.fromkeys(stock.ends[kind] for kind in position.spent + position.made):
            made = [kind for kind in position.made if stock.ends[kind] == link]
            edges = dict.fromkeys(links.get(link, ()))
            left = [
                kind
                for kind in edges
                for _ in range(min(position.live(stock, kind), _PAIRS_OF_A_LINK))
            ]
            links[link] = self._ranked(left + made, position.now)
        return [(link, kinds) for link, kinds in links.items() if kinds]

    def _costs_of(self, kinds: tuple[int, ...]) -> tuple[float, ...]:
        if (known := self._costs.get(kinds)) is None:
            ends, rungs = self._stock.ends[kinds[0]], self.ladder(kinds)
            swaps = self._problem.weight_of(ends, 1.0)
            risk = -sum(math.log(self._stock.physics.swap_at(end).success) for end in ends) / 2
            plain = rungs[0].weight + swaps
            known = self._costs[kinds] = rungs[-1].weight + swaps, plain, plain + risk
        return known

    def _ranked(self, kinds: list[int], now: float) -> tuple[int, ...]:
        ranked = sorted(kinds, key=lambda k: (-self._stock.state(k, now).fidelity, k))
        return tuple(ranked[:_PAIRS_OF_A_LINK])
