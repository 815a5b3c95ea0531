"""Shortest paths in a multigraph. A path is a sequence of edges, so parallel edges differ."""

from collections.abc import Collection, Container, Iterable, Iterator, Mapping, Sequence
from heapq import heappop, heappush
from itertools import accumulate, count
from typing import Generic, NamedTuple, TypeVar

N = TypeVar("N", str, int)

# Weights are rounded to whole multiples of this, which makes their sums exact. Equal routes then
# tie exactly, in any order of addition and on any runtime's logarithm.
_UNITS_PER_WEIGHT = 2.0**40


class Path(NamedTuple):
    """Node ids from source to target, and the positions of the edges between them."""

    nodes: tuple[str, ...]
    edges: tuple[int, ...]


class Dijkstra(Generic[N]):
    """A search over each node's (neighbour, position of the edge, length), which can be resumed."""

    def __init__(
        self,
        exits: Mapping[N, Sequence[tuple[N, int, float]]],
        start: N,
        without: Container[int] = (),
    ):
        self._exits: Mapping[N, Sequence[tuple[N, int, float]]] = exits
        self._without = without
        self._queue: list[tuple[float, N]] = [(0.0, start)]
        self.settled: dict[N, float] = {}

    def run(self, until: N | None = None) -> dict[N, float]:
        """The distances of the nodes that are no farther than `until`, or of all."""
        exits, without, queue, settled = self._exits, self._without, self._queue, self.settled
        while queue and until not in settled:
            distance, node = heappop(queue)
            if node not in settled:
                settled[node] = distance
                for neighbour, index, length in exits.get(node, ()):
                    if neighbour not in settled and index not in without:
                        heappush(queue, (distance + length, neighbour))
        return settled


def distances(
    exits: Mapping[N, Sequence[tuple[N, int, float]]], start: N, without: Container[int] = ()
) -> dict[N, float]:
    """The distance of every node that `start` reaches."""
    return Dijkstra(exits, start, without).run()


class _Deviation(NamedTuple):
    """The paths that follow `path` up to its node `spur` and then take none of `banned`."""

    path: Path
    spur: int
    banned: frozenset[int]


class Router:
    """Paths over weighted edges, given as (one end, other end, weight)."""

    def __init__(self, edges: Iterable[tuple[str, str, float]], without: Collection[int] = ()):
        self._costs: list[float] = []
        self._exits: dict[str, list[tuple[str, int, float]]] = {}
        for index, (a, b, weight) in enumerate(edges):
            # The extra unit breaks ties towards fewer hops.
            cost = round(weight * _UNITS_PER_WEIGHT) + 1.0
            self._costs.append(cost)
            if index not in without:
                self._exits.setdefault(a, []).append((b, index, cost))
                self._exits.setdefault(b, []).append((a, index, cost))

    def shortest(self, source: str, target: str) -> Path | None:
        """The lightest path, or None when there is none."""
        return next(self.paths(source, target), None)

    def paths(self, source: str, target: str) -> Iterator[Path]:
        """Every simple path, lightest first.

        Yen's algorithm (1971) with Lawler's rule. A deviation waits in the queue under a lower
        bound and is searched, by A*, only on reaching the front, which most never do.
        """
        remaining = distances(self._exits, target)
        if source not in remaining:
            return
        arrival = count()
        everything = _Deviation(Path((source,), ()), 0, frozenset())
        queue = [(remaining[source], 0, False, everything)]
        while queue:
            _, order, searched, deviation = heappop(queue)
            if searched:
                yield deviation.path
                for bound, part in self._split(deviation, remaining):
                    heappush(queue, (bound, -next(arrival) - 1, False, part))
            elif path := self._search(deviation, target, remaining):
                cost = sum(self._costs[index] for index in path.edges)
                heappush(queue, (cost, order, True, deviation._replace(path=path)))

    def _split(
        self, found: _Deviation, remaining: dict[str, float]
    ) -> Iterator[tuple[float, _Deviation]]:
        """Partition the paths that are left in `found`, each part with a bound on its cost."""
        nodes, edges = found.path
        spent = list(accumulate((self._costs[index] for index in edges), initial=0.0))
        behind = set(nodes[: found.spur])
        for spur in range(found.spur, len(edges)):
            banned = frozenset({edges[spur], *(found.banned if spur == found.spur else ())})
            onward = [
                cost + remaining[neighbour]
                for neighbour, index, cost in self._exits[nodes[spur]]
                if index not in banned and neighbour not in behind
            ]
            if onward:
                yield spent[spur] + min(onward), _Deviation(found.path, spur, banned)
            behind.add(nodes[spur])

    def _search(self, part: _Deviation, target: str, remaining: dict[str, float]) -> Path | None:
        (nodes, edges), spur, banned = part
        start = nodes[spur]
        reached = dict.fromkeys(nodes[:spur], ("", -1))
        # Among equal estimates the farthest node goes first, so grids are not flooded.
        queue = [(remaining[start], 0.0, -1, start, "")]
        while queue and target not in reached:
            _, minus_spent, via, node, previous = heappop(queue)
            if node in reached:
                continue
            reached[node] = previous, via
            for neighbour, index, cost in self._exits.get(node, ()):
                if neighbour not in reached and index not in banned:
                    spent = cost - minus_spent
                    heappush(queue, (spent + remaining[neighbour], -spent, index, neighbour, node))
        if target not in reached:
            return None
        tail_nodes, tail_edges, node = [], [], target
        while node != start:
            tail_nodes.append(node)
            node, via = reached[node]
            tail_edges.append(via)
        return Path((*nodes[: spur + 1], *tail_nodes[::-1]), (*edges[:spur], *tail_edges[::-1]))
