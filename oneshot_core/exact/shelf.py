"""Labels between the same two nodes, indexed by weight and by the edges that they spend."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property
from itertools import compress

from oneshot_core.exact.graph import Label, flags, weight_of

# Up to this many labels are quicker to read through than to look up.
_FEW = 48


class Shelf:
    """A fixed list of labels, lightest first."""

    def __init__(self, labels: Iterable[Label]):
        self.labels = sorted(labels, key=weight_of)
        self._weights = list(map(weight_of, self.labels))

    def within(self, free: int, cap: float) -> list[Label]:
        """The labels that spend only `free` edges and are lighter than `cap`."""
        return self._among_first(bisect_left(self._weights, cap), free)

    def rivals(self, label: Label) -> list[Label]:
        """The labels that spend no other edges than `label` and are no heavier."""
        return self._among_first(bisect_right(self._weights, label[0]), label[1])

    def _among_first(self, count: int, free: int) -> list[Label]:
        taken = ~free
        if count <= _FEW:
            return [label for label in self.labels[:count] if not label[1] & taken]
        used, spenders = self._index
        blocked = 0
        for column in compress(spenders, flags(used & taken)):
            blocked |= column
        fitting = (1 << count) - 1 & ~blocked
        return list(compress(self.labels, flags(fitting))) if fitting else []

    @cached_property
    def _index(self) -> tuple[int, list[int]]:
        """The edges that any label spends, and for each edge the set of those that do."""
        used = 0
        for label in self.labels:
            used |= label[1]
        width = used.bit_length()
        rows = "".join([bin(label[1] | 1 << width) for label in self.labels])[::-1]
        columns = enumerate(flags(used))
        return used, [is_used and int(rows[edge :: width + 3], 2) for edge, is_used in columns]
