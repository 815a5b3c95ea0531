"""Labels between the same two nodes, indexed by weight and by the edges that they spend."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property
from itertools import compress

from oneshot_core.routing.exact.graph import Label, flags, weight_of

# Up to this many labels are quicker to read through than to look up.
_FEW = 48


class LabelIndex:
    """A fixed list of labels, lightest first."""

    def __init__(self, labels: Iterable[Label]):
        self.labels = sorted(labels, key=weight_of)
        self._weights = list(map(weight_of, self.labels))

    def within(self, free: int, cap: float) -> list[Label]:
        """The labels that spend only `free` edges and are lighter than `cap`."""
        if (count := bisect_left(self._weights, cap)) <= _FEW:
            return [label for label in self.labels[:count] if label[1] | free == free]
        fitting = self._fitting(count, free)
        return list(compress(self.labels, flags(fitting))) if fitting else []

    def rivals(self, label: Label) -> int:
        """How many labels spend no other edges than `label` and are no heavier."""
        weight, spent, _, _ = label
        if (count := bisect_right(self._weights, weight)) <= _FEW // 3:
            return len([other for other in self.labels[:count] if other[1] | spent == spent])
        return self._fitting(count, spent).bit_count()

    def _fitting(self, count: int, free: int) -> int:
        """Which of the first `count` labels spend only `free` edges, as a bit set."""
        used, spenders = self._index
        blocked = 0
        for column in compress(spenders, flags(used & ~free)):
            blocked |= column
        return (1 << count) - 1 & ~blocked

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
