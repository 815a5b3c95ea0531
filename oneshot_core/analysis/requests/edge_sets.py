"""Quick questions about sets of edges: what avoids them, and what is still joined without them."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar

from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.support.disjoint_sets import DisjointSets

T = TypeVar("T")

_REMEMBERED_ANSWERS = 1 << 16


class Rival(NamedTuple):
    """The other request, and the ends and edge ids of the pairs over which it can route."""

    source: str
    target: str
    pairs: Sequence[tuple[tuple[str, str], Sequence[str]]]


class EdgeIndex(Generic[T]):
    """Items that each spend some edges. One bit set an edge finds those that avoid any edges.

    The search's `LabelIndex` is sorted and built once. This one grows between its look-ups.
    """

    def __init__(self) -> None:
        self._items: list[T] = []
        self._spenders: dict[int, int] = defaultdict(int)

    def add(self, item: T, edges: Iterable[int]) -> None:
        """Put an item last."""
        bit = 1 << len(self._items)
        self._items.append(item)
        for edge in edges:
            self._spenders[edge] |= bit

    def avoiding(self, edges: Iterable[int]) -> Iterator[T]:
        """The items that spend none of `edges`, last first."""
        spenders, items = self._spenders, self._items
        taken = 1 << len(items)
        for edge in edges:
            taken |= spenders[edge]
        digits = f"{taken:b}"
        place = digits.find("0")
        while place > 0:
            yield items[-place]
            place = digits.find("0", place + 1)


class Passages:
    """A graph on numbered nodes, each of whose ways is shut by spending any edge of a bit set."""

    def __init__(self, ways: Iterable[tuple[int, int, int]]):
        self._exits: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for u, v, needs in ways:
            self._exits[u].append((v, needs))
            self._exits[v].append((u, needs))

    def reach(self, start: int, spent: int) -> int:
        """The bit set of the nodes that `start` is still joined to."""
        reached, queue = 1 << start, [start]
        for node in queue:
            for neighbour, needs in self._exits[node]:
                if not needs & spent and not reached >> neighbour & 1:
                    reached |= 1 << neighbour
                    queue.append(neighbour)
        return reached


def rival_test(piece: Piece, rival: Rival) -> Callable[[int], bool]:
    """Whether the rival still has a path once a bit set of the piece's pairs is spent."""
    bit = {edge: 1 << index for index, pair in enumerate(piece.pairs) for edge in pair.edges}
    parts = DisjointSets()
    # What the piece cannot shut is shrunk to points, so a test costs little on any network.
    shared = []
    for (a, b), edges in rival.pairs:
        if needs := sum({bit.get(edge, 0) for edge in edges}):
            shared.append((a, b, needs))
        else:
            parts.join(a, b)
    number: dict[str, int] = {}

    def point(node: str) -> int:
        return number.setdefault(parts.find(node), len(number))

    passages = Passages((point(a), point(b), needs) for a, b, needs in shared)
    source, target = point(rival.source), point(rival.target)
    return lru_cache(_REMEMBERED_ANSWERS)(
        lambda spent: passages.reach(source, spent) >> target & 1 > 0
    )
