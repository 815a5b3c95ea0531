"""Algorithm 2's list, indexed.

Whether two trees combine depends only on their ends and the edges that they spend, so trees that
agree in both form one *group*. The closure finds every way in which two groups join into a third.
It counts the trees as it goes. Three readers keep more of a group, each as little as its question
allows, since memory is what limits them: its best tree, its distinct figures, or every tree.
"""

from collections.abc import Iterator, Sequence

from oneshot_core.model.network import Edge
from oneshot_core.model.operations import Distillation, Swap
from oneshot_core.model.physics import Ends, Physics
from oneshot_core.model.schedule import Pair, distill, swap

# What one enumeration may hold, in bytes. A browser tab must be able to spare it.
MEMORY_BOUND = 160 * 2**20

_BATCH = 256
_PRIME = 1_000_003


class Closure:
    """Groups are numbered as they appear, and the first ones are the edges themselves."""

    def __init__(self, edges: Sequence[Edge]):
        self.edges = edges
        self.ends: list[tuple[str, str]] = []
        self.spent: list[int] = []
        # The number of each group's trees. It is final before the group is joined to another.
        self.counts: list[int] = []
        self._numbers: dict[tuple[tuple[str, str], int, int], int] = {}
        self._by_size: list[list[int]] = [[] for _ in range(len(edges) + 1)]
        # Groups that later ones may join. Bit i of the two indexes stands for `_partners[i]`.
        self._partners: list[int] = []
        self._ending_at = {end: 0 for edge in edges for end in (edge.source, edge.target)}
        self._spending = [0] * len(edges)

    @property
    def bytes_held(self) -> int:
        """An estimate, on the high side, of the memory that the groups take."""
        return len(self.ends) * (430 + len(self.edges) // 3)

    def size(self, group: int) -> int:
        """The number of edges that each tree of a group spends."""
        return self.spent[group].bit_count()

    def joins(self) -> Iterator[list[tuple[int, int, int]]]:
        """Batches of (group made, one input, other input), each join once. A batch may be empty.

        Smaller groups go first, so all the joins that make a group come before any that use it.
        A join is a distillation if its inputs have the same ends, and otherwise a swap.
        """
        for index, edge in enumerate(self.edges):
            self.counts[self._number(link_of(edge.source, edge.target), 1 << index)] = 1
            if index % _BATCH == 0:
                yield []
        total = len(self.edges)
        partners_up_to = [0]
        for size in range(1, total):
            for group in self._by_size[size]:
                edges = bits(self.spent[group])
                room = total - size
                usable = partners_up_to[room] if room < size else len(self._partners)
                found = self._compatible(group, edges, usable)
                for start in range(0, len(found) or 1, _BATCH):
                    yield [self._join(group, other) for other in found[start : start + _BATCH]]
                if size <= room:
                    self._index(group, edges)
            partners_up_to.append(len(self._partners))
        yield []

    def _compatible(self, group: int, edges: list[int], usable: int) -> list[int]:
        """The positions, below `usable`, of partners that share a node and no edge."""
        a, b = self.ends[group]
        first = (1 << usable) - 1
        found = self._ending_at[a] & first | self._ending_at[b] & first
        for edge in edges:
            found ^= found & self._spending[edge]
        return bits(found)

    def _index(self, group: int, edges: list[int]) -> None:
        bit = 1 << len(self._partners)
        self._partners.append(group)
        for end in self.ends[group]:
            self._ending_at[end] |= bit
        for edge in edges:
            self._spending[edge] |= bit

    def _join(self, group: int, position: int) -> tuple[int, int, int]:
        other = self._partners[position]
        ends, (c, d) = self.ends[group], self.ends[other]
        a, b = ends
        if a != c or b != d:
            a, b = (b, d) if a == c else (b, c) if a == d else (a, d) if b == c else (a, c)
            ends = (a, b) if a < b else (b, a)
        made, counts = self._number(ends, self.spent[group] | self.spent[other]), self.counts
        counts[made] += counts[group] * counts[other]
        return made, other, group

    def _number(self, ends: tuple[str, str], spent: int) -> int:
        # Python hashes an int modulo 2⁶¹ − 1, under which long masks with few bits collide.
        number = self._numbers.setdefault((ends, spent, spent % _PRIME), len(self.ends))
        if number == len(self.ends):
            self.ends.append(ends)
            self.spent.append(spent)
            self.counts.append(0)
            self._by_size[spent.bit_count()].append(number)
        return number


def join(first: Pair, second: Pair) -> Pair:
    """The one operation that two compatible pairs allow."""
    return (distill if set(first.ends) == set(second.ends) else swap)(first, second)


def rule_of(physics: Physics, one: Ends, other: Ends) -> Swap | Distillation:
    """The formulas of the operation that joins two groups with these ends."""
    return physics.distill_between(one) if one == other else physics.swap_at(one[one[1] in other])


def link_of(a: str, b: str) -> tuple[str, str]:
    """Two ends in the order in which a closure holds them."""
    return (a, b) if a < b else (b, a)


def bits(mask: int) -> list[int]:
    """The positions of the set bits, lowest first."""
    digits, found = bin(mask)[::-1], []
    position = digits.find("1")
    while position >= 0:
        found.append(position)
        position = digits.find("1", position + 1)
    return found
