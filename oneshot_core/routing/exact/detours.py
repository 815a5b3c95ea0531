"""Greedy improvement: distill a stretch of a schedule with a path of free edges beside it."""

from bisect import insort
from collections.abc import Callable, Iterable, Sequence
from heapq import heappop, heappush
from math import inf
from typing import NamedTuple

from oneshot_core.model.werner import ROUNDING
from oneshot_core.routing.exact.nesting import (
    Chain,
    Distilled,
    Place,
    Segment,
    huffman,
    parallel,
    places_of,
    replaced,
)
from oneshot_core.support.pauses import Work

# A detour is looked for among so many nodes around its start.
_NEAR = 45
_STEPS_PER_PAUSE = 400

# For each node that is reached: the weight, the node before, the segment from there, the hops.
_Tree = dict[int, tuple[float, int, Segment | None, int]]


class _Detour(NamedTuple):
    merit: float
    place: Place
    path: Chain


class Detours:
    """Finds paths over the edges `ends`, and over the `spare` segments that a ruin has left.

    A detour's gain is divided by its hops to the power `thrift`. If it meets its stretch on the
    way, two short ones do better on perfect hardware, so it is taken only with `may_span`.
    """

    def __init__(
        self, ends: Sequence[tuple[int, int]], edges: Sequence[Segment], distilled: Distilled
    ):
        self._ends, self._distilled = ends, distilled
        self.exits: dict[int, list[tuple[int, Segment]]] = {}
        for (u, v), edge in zip(ends, edges, strict=True):
            self.exits.setdefault(u, []).append((v, edge))
            self.exits.setdefault(v, []).append((u, edge))
        self._exits = self.exits
        self.thrift, self.may_span = 0.0, False

    def spare(self, segments: Iterable[Segment]) -> None:
        """Let paths take these distilled segments whole, in place of the last ones."""
        self._exits = self.exits.copy()
        for segment in segments:
            u, *_, v = segment.chains[0].nodes
            self._exits[u] = [*self._exits[u], (v, segment)]
            self._exits[v] = [*self._exits[v], (u, segment)]

    def path(
        self, u: int, v: int, spent: set[int], noise: Callable[[], float] | None = None
    ) -> Chain | None:
        """The lightest path that avoids the `spent` edges, each weight times some `noise`."""
        tree = self._reach(u, spent, inf, inf, v, noise)
        return _path_to(v, tree) if v in tree else None

    def nodes_of(self, edges: Iterable[int]) -> set[int]:
        """The ends of some edges."""
        return {node for edge in edges for node in self._ends[edge]}

    def added(self, place: Place, path: Chain, is_forced: bool = False) -> Chain:
        """The schedule with a path distilled with a stretch, or in its stead if that is better."""
        chain = place.chain
        start, stop = sorted(chain.nodes.index(end) for end in (path.nodes[0], path.nodes[-1]))
        both = parallel([chain.stretch(start, stop), path], self._distilled)
        part = both if is_forced or both.weight <= path.weight else path
        return replaced(place, chain.spliced(start, stop, part), self._distilled)

    def improved(self, top: Chain, nodes: set[int], barred: set[int]) -> Work[Chain]:
        """Add the best detour from any of `nodes`, or from those of a new detour, while one gains.

        Gains mostly fall as edges are spent, so one is worked out afresh only when it leads.
        """
        queue: list[tuple[float, int, Chain | None, _Detour | None]]
        queue, queued, steps = [(-inf, node, None, None) for node in sorted(nodes)], set(nodes), 0
        spent, places_at = barred.union(top.edges), _places_by_node(top)
        while queue:
            if (steps := steps + 20) > _STEPS_PER_PAUSE:
                steps = 0
                yield None
            _, node, found_for, detour = heappop(queue)
            if not detour or found_for is not top:
                if node in places_at and (detour := self._best(node, places_at[node], spent)):
                    heappush(queue, (-detour.merit, node, top, detour))
                else:
                    queued.remove(node)
                continue
            queued.remove(node)
            if (better := self.added(detour.place, detour.path)).weight < top.weight - ROUNDING:
                for near in sorted(self.nodes_of(set(top.edges) ^ set(better.edges)) - queued):
                    queued.add(near)
                    heappush(queue, (-inf, near, None, None))
                top = better
                spent, places_at = barred.union(top.edges), _places_by_node(top)
                steps += len(top.edges)
        return top

    def _best(self, node: int, places: list[Place], spent: set[int]) -> _Detour | None:
        tree = self._reach(node, spent, 2 * max([place.chain.weight for place in places]), _NEAR)
        best, found = ROUNDING, None
        for place in places if len(tree) > 1 else ():
            nodes, here = place.chain.nodes, place.chain.nodes.index(node)
            for there, end in enumerate(nodes):
                if end in tree and there != here:
                    weight, before, _, hops = tree[end]
                    start, stop = (here, there) if here < there else (there, here)
                    gain = self._gain(place.chain.segments[start:stop], weight)
                    if (merit := gain * place.share / hops**self.thrift) > best:
                        while before != node and before not in nodes[start:stop]:
                            before = tree[before][1]
                        if before == node or gain > weight or self.may_span:
                            best, found = merit, (place, end)
        if found and (path := _path_to(found[1], tree)):
            return _Detour(best, found[0], path)
        return None

    def _gain(self, stretch: list[Segment], weight: float) -> float:
        """What a stretch loses in weight by a path beside it."""
        if len(stretch) == 1 and (chains := stretch[0].chains):
            if weight > 2 * chains[-1].weight:
                return 0.0
            weights = [chain.weight for chain in chains]
            insort(weights, weight)
            return stretch[0].weight - min(weight, huffman(weights, self._distilled))
        own = sum([segment.weight for segment in stretch])
        return own - min(weight, self._distilled(own, weight)) if weight < 2 * own else 0.0

    def _reach(
        self,
        start: int,
        spent: set[int],
        limit: float,
        most: float,
        goal: int | None = None,
        noise: Callable[[], float] | None = None,
    ) -> _Tree:
        """A twin of `graph.paths.distances` that keeps the paths and stops early, since the local
        search spends half of its time here."""
        tree: _Tree = {start: (0.0, start, None, 0)}
        queue, exits, is_free = [(0.0, start)], self._exits, spent.isdisjoint
        while queue and len(tree) < most:
            weight, node = heappop(queue)
            known, _, _, hops = tree[node]
            if node == goal:
                break
            for other, segment in exits[node] if weight == known else ():
                if is_free(segment.edges):
                    total = weight + (segment.weight * noise() if noise else segment.weight)
                    if total < (tree[other][0] if other in tree else limit):
                        tree[other] = total, node, segment, hops + 1
                        heappush(queue, (total, other))
        return tree


def _path_to(node: int, tree: _Tree) -> Chain | None:
    """None if the path takes both a spare segment and one of its edges."""
    nodes, segments = [node], []
    _, node, segment, _ = tree[node]
    while segment:
        nodes.append(node)
        segments.append(segment)
        _, node, segment, _ = tree[node]
    path = Chain(nodes, segments)
    return path if len(set(path.edges)) == len(path.edges) else None


def _places_by_node(top: Chain) -> dict[int, list[Place]]:
    found: dict[int, list[Place]] = {}
    for place in places_of(top):
        for node in place.chain.nodes:
            found.setdefault(node, []).append(place)
    return found
