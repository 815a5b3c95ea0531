"""The best tree of each group of a closure, and the number of its trees.

Both operations rise with both inputs, so only the best tree of each input's group can matter.
"""

from collections.abc import Iterator, Sequence

from oneshot_core.model.network import Edge
from oneshot_core.model.physics import distill_fidelity, swap_fidelity
from oneshot_core.model.schedule import Pair, leaf
from oneshot_core.routing.enumeration.closure import Closure, join

_BYTES_PER_GROUP = 250


class GroupOptima:
    """Once `find` has run to its end, `fidelities` and `counts` hold a figure for each group."""

    def __init__(self, edges: Sequence[Edge]):
        self.closure = Closure(edges)
        self.fidelities = [edge.fidelity for edge in edges]
        self.counts = [1] * len(edges)
        self._inputs: dict[int, tuple[int, int]] = {}

    @property
    def bytes_held(self) -> int:
        """An estimate, on the high side, of the memory taken so far."""
        return self.closure.bytes_held + _BYTES_PER_GROUP * len(self.closure.ends)

    def find(self) -> Iterator[int]:
        """Go through every join, yielding the size of each batch."""
        ends, best, counts = self.closure.ends, self.fidelities, self.counts
        for batch in self.closure.joins():
            best += [0.0] * (len(ends) - len(best))
            counts += [0] * (len(ends) - len(counts))
            for made, left, right in batch:
                operate = distill_fidelity if ends[left] == ends[right] else swap_fidelity
                counts[made] += counts[left] * counts[right]
                if (fidelity := operate(best[left], best[right])) > best[made]:
                    best[made], self._inputs[made] = fidelity, (left, right)
            yield len(batch)

    def tree(self, group: int) -> Pair:
        """A group's best schedule. Memory runs out long before a tree is too deep to recurse."""
        if group in self._inputs:
            return join(*map(self.tree, self._inputs[group]))
        return leaf(self.closure.edges[group])
