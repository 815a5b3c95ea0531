"""Lower bounds on weight, from a convex flow.

A distillation halves the flow through each input and, if it helps, keeps over 2⁻ᵃ of their summed
weight, where a ≤ log₂3. So a schedule weighs at least Σ wₑ·flowₑᵃ. By Hölder's inequality any
potentials at the nodes bound that sum from below, so they need not be the best ones.
"""

from collections.abc import Iterator, Sequence
from itertools import compress
from math import inf, log2
from typing import NamedTuple

from oneshot_core.graph.paths import distances
from oneshot_core.routing.exact.graph import Numbered

# A pair that is yet to be made: its ends, and what a unit of its weight adds to the total.
Hole = tuple[int, int, float]

# A little over Newton's step, which is about 0.6.
_STEP = 0.8
_TINY = 1e-100
# A larger exponent than need be is safe, and one near 1 would overflow the powers.
_LEAST_EXPONENT = 1.2


class Estimate(NamedTuple):
    """A bound between two nodes with all edges free, its potentials, and each edge's part in it."""

    bound: float
    potentials: list[float]
    conductances: list[float]


class Flows:
    """Bounds for one graph. `steps` counts the work done."""

    def __init__(self, graph: Numbered):
        # A perfect edge would conduct without limit, so it gets a small weight, later taken off.
        self._floor = max(1e-3 * min(graph.weights[len(graph.weights) // 2], 1.0), 1e-9)
        weights = [max(weight, self._floor) for weight in graph.weights]
        self._excess = sum(a - b for a, b in zip(weights, graph.weights, strict=True))
        self._a = a = _exponent(graph)
        # Two pairs between the same ends, on disjoint edges, weigh so many times the bound for one.
        self.doubled: float = 2**a
        self._q = a / (a - 1)
        self._edges = [
            (u, v, (a * weight) ** (1 - self._q))
            for (u, v), weight in zip(graph.ends, weights, strict=True)
        ]
        self._exits: list[list[tuple[int, int, float]]] = [[] for _ in graph.number]
        for index, (u, v, ease) in enumerate(self._edges):
            self._exits[u].append((index, v, ease))
            self._exits[v].append((index, u, ease))
        self._lengths = {
            node: [(other, index, weights[index]) for index, other, _ in exits]
            for node, exits in enumerate(self._exits)
        }
        self._distances: dict[int, list[float]] = {}
        self._estimates: dict[tuple[int, int], Estimate] = {}
        self.steps = 0

    def between(self, u: int, v: int) -> Estimate:
        """What is known of the pairs between two nodes when every edge is free."""
        if (known := self._estimates.get((u, v))) is None:
            if len(self._estimates) * len(self._edges) > 2_000_000:
                self._estimates.clear()
            guess = self._guess(u, v)
            bound, levels = self.tighten(b"\1" * len(self._edges), [(u, v, 1.0)], guess, inf, 6)
            drop = abs(levels[u] - levels[v]) or inf
            parts = [k * (abs(levels[a] - levels[b]) / drop) ** self._q for a, b, k in self._edges]
            known = Estimate(bound, levels, parts if drop < inf else [inf] * len(parts))
            self._estimates[u, v] = self._estimates[v, u] = known
        return known

    def rising(self, u: int, v: int) -> Iterator[float]:
        """Bounds for one pair with every edge free, one a sweep, until they cease to rise."""
        for end in (u, v):
            yield 0.0
            self._distances_from(end)
        free, levels, best, idle = b"\1" * len(self._edges), self._guess(u, v), 0.0, 0
        while idle < 5:
            yield best
            bound, levels = self.tighten(free, [(u, v, 1.0)], levels, inf, 0)
            self._relax(free, [(u, v, 1.0)], levels)
            best, idle = max(best, bound), 0 if bound > best * 1.0005 else idle + 1
        yield best

    def quick(self, u: int, v: int, free: bytes) -> float:
        """A bound for one pair over the edges flagged in `free`, with the potentials of all."""
        known = self._estimates.get((u, v)) or self.between(u, v)
        conductance = sum(compress(known.conductances, free), _TINY)
        bound: float = conductance ** (1 - self._a) / self._a - self._excess
        return bound

    def tighten(
        self, free: bytes, holes: Sequence[Hole], levels: list[float], enough: float, sweeps: int
    ) -> tuple[float, list[float]]:
        """A bound on Σ share·weight over holes that compete for the `free` edges.

        It improves on the potentials `levels` until the bound is `enough`, and returns them too.
        """
        a, q = self._a, self._q
        edges = list(compress(self._edges, free))
        demands = [(u, v, share ** (1 / a)) for u, v, share in holes]
        best = 0.0
        for sweep in range(sweeps + 1):
            self.steps += len(edges) // 4 + 4
            drop = sum([flow * abs(levels[u] - levels[v]) for u, v, flow in demands])
            energy = sum([k * abs(levels[u] - levels[v]) ** q for u, v, k in edges], _TINY)
            scale = (drop / energy) ** (a - 1)
            bound = scale * drop / a - self._excess
            has_settled = sweep > 1 and bound < best * 1.003
            best = max(best, bound)
            if best >= enough:
                break
            levels = [level * (scale or 1.0) for level in levels]
            if sweep == sweeps or has_settled:
                break
            self._relax(free.ljust(len(self._edges), b"\0"), demands, levels)
        return best, levels

    def _relax(self, free: bytes, demands: Sequence[Hole], levels: list[float]) -> None:
        """Move each node's potential towards the one at which its flows balance."""
        self.steps += len(self._edges) // 2 + len(levels) // 2
        supplies = [0.0] * len(levels)
        for u, v, flow in demands:
            downhill = flow if levels[u] >= levels[v] else -flow
            supplies[u] += downhill
            supplies[v] -= downhill
        power, blur = self._q - 2, 0.01 * max(max(levels) - min(levels), self._floor)
        for node, exits in enumerate(self._exits):
            level, surplus, stiffness = levels[node], supplies[node], 0.0
            for index, neighbour, ease in exits:
                if free[index]:
                    drop = level - levels[neighbour]
                    conductance = ease * (abs(drop) + blur) ** power
                    stiffness += conductance
                    surplus -= conductance * drop
            if stiffness:
                levels[node] = level + _STEP * surplus / stiffness

    def _guess(self, u: int, v: int) -> list[float]:
        both = zip(self._distances_from(u), self._distances_from(v), strict=True)
        return [(far - near) / (far + near) for near, far in both]

    def _distances_from(self, start: int) -> list[float]:
        if start not in self._distances:
            self.steps += len(self._edges)
            found = distances(self._lengths, start)
            self._distances[start] = [found[node] for node in range(len(found))]
        return self._distances[start]


def _exponent(graph: Numbered) -> float:
    """The exponent a. Distilling heavy pairs gains less, so it falls if no pair can be light."""
    a = max(-log2(graph.rules.least_share()), _LEAST_EXPONENT)
    for _ in range(2):
        stars = [0.0] * len(graph.number)
        for ends, weight in zip(graph.ends, graph.weights, strict=True):
            for node in ends:
                stars[node] += weight ** (-1 / (a - 1)) if weight > 1e-6 else inf
        # A pair's flow leaves each of its two ends by that node's edges.
        lightest = min(sorted(stars)[-2] ** (1 - a), 0.3)
        a = max(-log2(graph.rules.least_share(lightest)), _LEAST_EXPONENT)
    return a
