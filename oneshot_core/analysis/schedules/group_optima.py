"""The best tree of each group of a closure."""

from collections.abc import Iterator, Sequence

from oneshot_core.model.network import Edge
from oneshot_core.model.physics import Physics
from oneshot_core.model.schedule import Pair, leaf
from oneshot_core.routing.enumeration.closure import Closure, join, rule_of
from oneshot_core.routing.enumeration.forest import PairForest

_BYTES_PER_GROUP = 190


class GroupOptima:
    """Once `find` has run to its end, `fidelities` holds each group's best."""

    def __init__(self, edges: Sequence[Edge], physics: Physics):
        self.closure, self._physics = Closure(edges), physics
        self.fidelities = [edge.fidelity for edge in edges]
        # Where better inputs give a better output, only each input's best tree can matter.
        only_best = physics.assumes.fidelity_suffices and physics.assumes.monotone_inputs
        self._forest = None if only_best else PairForest(self.closure, physics)
        self._inputs: dict[int, tuple[int, int]] = {}
        self._places: dict[int, int] = {}

    @property
    def bytes_held(self) -> int:
        """An estimate, on the high side, of the memory taken so far."""
        trees = self._forest.bytes_held if self._forest else 0
        return self.closure.bytes_held + _BYTES_PER_GROUP * len(self.closure.ends) + trees

    def find(self) -> Iterator[int]:
        """Go through every join, yielding the number of operations tried since the last pause."""
        return self._among_all(self._forest) if self._forest else self._among_best()

    def tree(self, group: int) -> Pair:
        """A group's best schedule. Memory runs out long before a tree is too deep to recurse."""
        if self._forest:
            return self._forest.tree(group, self._places.get(group, 0))
        if group in self._inputs:
            return join(*map(self.tree, self._inputs[group]))
        return leaf(self.closure.edges[group], self._physics)

    def _among_best(self) -> Iterator[int]:
        ends, best, physics = self.closure.ends, self.fidelities, self._physics
        for batch in self.closure.joins():
            best += [0.0] * (len(ends) - len(best))
            for made, left, right in batch:
                rule = rule_of(physics, ends[left], ends[right])
                if (fidelity := rule.fidelity(best[left], best[right])) > best[made]:
                    best[made], self._inputs[made] = fidelity, (left, right)
            yield len(batch)

    def _among_all(self, forest: PairForest) -> Iterator[int]:
        best = self.fidelities
        for group, place, fidelities in forest.grow():
            best += [0.0] * (len(self.closure.ends) - len(best))
            if fidelities and (top := max(fidelities)) > best[group]:
                best[group], self._places[group] = top, place + fidelities.index(top)
            yield len(fidelities)
