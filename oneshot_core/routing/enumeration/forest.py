"""Every tree of a closure, held as compactly as the physics allows."""

from array import array
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator

from oneshot_core.model.physics import Physics
from oneshot_core.model.schedule import Pair, distill, leaf
from oneshot_core.model.werner import ROUNDING
from oneshot_core.routing.enumeration.closure import Closure, join, rule_of

SLICE = 4096

# New trees of one group: (the group, the place of the first, their fidelities). It may be empty.
Run = tuple[int, int, list[float]]


class FidelityForest:
    """Holds a tree as its fidelity alone, at a place that tells its inputs."""

    def __init__(self, closure: Closure, physics: Physics):
        self._closure, self._physics = closure, physics
        self._fidelities: dict[int, array[float]] = defaultdict(lambda: array("d"))
        # For each group: (the place where the trees of a join begin, its one input, its other).
        self._joins: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
        self._bytes = 0
        for group, edge in enumerate(closure.edges):
            self._fidelities[group].append(edge.fidelity)

    @property
    def bytes_held(self) -> int:
        """An estimate, on the high side."""
        return self._bytes + 350 * len(self._joins)

    def grow(self) -> Iterator[Run]:
        """Make every tree, inputs first."""
        ends, held, physics = self._closure.ends, self._fidelities, self._physics
        for batch in self._closure.joins():
            yield 0, 0, []
            for made, left, right in batch:
                operate = rule_of(physics, ends[left], ends[right]).fidelity
                trees, seconds = held[made], held[right]
                self._joins[made].append((len(trees), left, right))
                self._bytes += 120
                for first in held[left]:
                    for start in range(0, len(seconds), SLICE):
                        run = [operate(first, second) for second in seconds[start : start + SLICE]]
                        trees.fromlist(run)
                        self._bytes += 9 * len(run)
                        yield made, len(trees) - len(run), run

    def tree(self, group: int, place: int) -> Pair:
        """The schedule at a place. Memory runs out long before a tree is too deep to recurse."""
        if group < len(self._closure.edges):
            return leaf(self._closure.edges[group], self._physics)
        joins = self._joins[group]
        start, left, right = joins[bisect_right(joins, place, key=lambda each: each[0]) - 1]
        first, second = divmod(place - start, len(self._fidelities[right]))
        return join(self.tree(left, first), self.tree(right, second))


class PairForest:
    """Holds each tree whole, which takes fifty times the room and assumes nothing."""

    def __init__(self, closure: Closure, physics: Physics):
        self._closure = closure
        self._trees: dict[int, list[Pair]] = defaultdict(list)
        self.bytes_held = 0
        for group, edge in enumerate(closure.edges):
            self._trees[group].append(leaf(edge, physics))

    def grow(self) -> Iterator[Run]:
        """Make every tree, inputs first."""
        held, size = self._trees, SLICE // 16
        for batch in self._closure.joins():
            yield 0, 0, []
            for made, left, right in batch:
                trees, seconds = held[made], held[right]
                for first in held[left]:
                    for start in range(0, len(seconds), size):
                        run = [join(first, second) for second in seconds[start : start + size]]
                        # Of two equally good inputs the first is kept, and they may differ.
                        run += [distill(*pair.inputs[::-1]) for pair in run if _order_matters(pair)]
                        trees += run
                        self.bytes_held += 550 * len(run)
                        yield made, len(trees) - len(run), [pair.fidelity for pair in run]

    def tree(self, group: int, place: int) -> Pair:
        """The schedule at a place."""
        return self._trees[group][place]


def _order_matters(pair: Pair) -> bool:
    first, second = pair.inputs
    if pair.op == "swap" or pair.physics.twirls or abs(first.fidelity - second.fidelity) > ROUNDING:
        return False
    return abs(distill(second, first).fidelity - pair.fidelity) > ROUNDING
