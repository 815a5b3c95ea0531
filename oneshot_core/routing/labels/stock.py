"""A piece's pairs, counted by kind, and the labels that are made from them."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import compress
from operator import getitem, or_
from typing import Any, Final

from oneshot_core.model.schedule import OPERATIONS, Pair
from oneshot_core.routing.exact.graph import flags
from oneshot_core.routing.exact.kernel import Piece

# A sub-schedule: its fidelity, its chance of success, what it spends, its `State` (or None where
# the fidelity suffices), its last operation, and its two inputs (or None and a kind of pair).
Label = tuple[float, float, int, Any, str, Any, Any]
# Labels are made by the million, and a NamedTuple takes several times as long to make.
FIDELITY: Final = 0
CHANCE: Final = 1
SPENT: Final = 2
STATE: Final = 3
OP: Final = 4
FIRST: Final = 5
SECOND: Final = 6
Ends = tuple[int, int]

SOURCE, TARGET = 0, 1
_MOST_OF_A_KIND = 255


class Stock:
    """Pairs that agree in everything are one kind. What a label spends is a number with one byte
    for each kind, so that joining two labels adds their numbers."""

    def __init__(self, piece: Piece):
        number = {piece.source: SOURCE, piece.target: TARGET}
        alike: dict[object, list[Pair]] = {}
        for pair in piece.pairs:
            ends = sorted(number.setdefault(end, len(number)) for end in pair.ends)
            alike.setdefault((*ends, pair.op, pair.state, pair.success_probability), []).append(
                pair
            )
        self.kinds = [
            pairs[start : start + _MOST_OF_A_KIND]
            for pairs in alike.values()
            for start in range(0, len(pairs), _MOST_OF_A_KIND)
        ]
        self.names = list(number)
        self.ends: list[Ends] = []
        self.everything = int.from_bytes(bytes(map(len, self.kinds)), "little")
        # For each node, the bytes of the kinds that end there.
        self._ports = [0] * len(number)
        for kind, pairs in enumerate(self.kinds):
            u, v = sorted(number[end] for end in pairs[0].ends)
            self.ends.append((u, v))
            self._ports[u] |= 255 << 8 * kind
            self._ports[v] |= 255 << 8 * kind
        self._nodes = [1 << u | 1 << v for u, v in self.ends]
        self._needed: dict[Ends, list[int]] = {}

    def labels(self) -> Iterator[tuple[Ends, Label]]:
        """One label for each kind."""
        for kind, (ends, (pair, *_)) in enumerate(zip(self.ends, self.kinds, strict=True)):
            state = None if pair.physics.assumes.fidelity_suffices else pair.state
            chance = pair.success_probability
            yield ends, (pair.fidelity, chance, 1 << 8 * kind, state, pair.op, None, kind)

    def counts(self, spent: int) -> bytes:
        """How many of each kind."""
        return spent.to_bytes(len(self.kinds), "little")

    def needed(self, ends: Ends) -> list[int]:
        """The sets of kinds of which a label must leave one, for its schedule to go on."""
        if (known := self._needed.get(ends)) is None:
            nodes = {SOURCE, TARGET}.symmetric_difference(ends)
            known = self._needed[ends] = [self._ports[node] for node in nodes]
        return known

    def reach(self, node: int, free: bytes) -> int:
        """The nodes to which the `free` pairs lead from a node, as a bit set."""
        pairs, reached, before = list(compress(self._nodes, free)), 1 << node, 0
        while reached != before:
            before = reached
            for ends in pairs:
                if ends & reached:
                    reached |= ends
        return reached

    def schedule(self, label: Label) -> Pair:
        """The schedule that a label stands for."""
        unspent = [iter(pairs) for pairs in self.kinds]
        made: list[Pair] = []
        pending: list[Label | str] = [label]
        while pending:
            if isinstance(top := pending.pop(), str):
                made.append(OPERATIONS[top](made.pop(-2), made.pop()))
            elif top[FIRST] is None:
                made.append(next(unspent[top[SECOND]]))
            else:
                pending += (top[OP], top[SECOND], top[FIRST])
        return made[0]


class CountIndex:
    """Items, looked up by what they spend. Unlike `LabelIndex`, it grows while it is in use."""

    def __init__(self, stock: Stock):
        self.items: list[Any] = []
        # For each kind and count, the items that spend more than that, as a bit set.
        self._over = [[0] * (len(pairs) + 1) for pairs in stock.kinds]

    def add(self, item: Any, counts: bytes) -> None:
        """File an item that spends `counts`."""
        bit = 1 << len(self.items)
        self.items.append(item)
        for over, count in compress(zip(self._over, counts, strict=True), counts):
            for fewer in range(count):
                over[fewer] |= bit

    def within(self, counts: bytes) -> Sequence[Any]:
        """The items that spend no more than `counts` of any kind."""
        fitting = (1 << len(self.items)) - 1 ^ reduce(or_, map(getitem, self._over, counts))
        if not fitting:
            return ()
        return list(compress(self.items, flags(fitting)))
