"""A piece in the form that the search works on: numbered nodes, and edge sets as bits."""

from itertools import compress, count, groupby
from operator import itemgetter
from typing import Any

from oneshot_core.graph.blocks import blocks
from oneshot_core.model.schedule import Pair, distill, swap
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.support.pauses import completed

# A sub-schedule: its weight, the edges that it spends, and its two inputs, or None for an edge.
# It is a plain tuple of numbers and labels, so the garbage collector soon stops looking at it, and
# the innermost loops read it by position.
Label = tuple[float, int, Any, Any]

SOURCE, TARGET = 0, 1
weight_of = itemgetter(0)

_DIGITS_TO_FLAGS = bytes.maketrans(b"01", b"\0\1")


def flags(bits: int) -> bytes:
    """One byte for each bit, lowest first, for `itertools.compress`."""
    return bin(bits)[:1:-1].encode().translate(_DIGITS_TO_FLAGS)


class Numbered:
    """A piece whose nodes are numbered from `SOURCE` and `TARGET`, and its edges lightest first."""

    def __init__(self, piece: Piece):
        self.rules = piece.weights
        number = self.number = {piece.source: SOURCE, piece.target: TARGET}

        def kind(pair: Pair) -> tuple[float, int, int]:
            u, v = sorted([number.setdefault(end, len(number)) for end in pair.ends])
            return self.rules.of(pair.fidelity), u, v

        rows = sorted(((kind(pair), pair) for pair in piece.pairs), key=itemgetter(0))
        self.ends = [(u, v) for (_, u, v), _ in rows]
        self.weights = [weight for (weight, _, _), _ in rows]
        self.pairs = [pair for _, pair in rows]


class Graph(Numbered):
    """Twins are parallel edges of one fidelity. They have adjacent bits, and since they are
    interchangeable, a set that holds k of them always holds the lowest k."""

    def __init__(self, piece: Piece):
        super().__init__(piece)
        self.everything = (1 << len(self.ends)) - 1
        # For each node: its edges as a set, and as (neighbour, label), lightest first.
        self.ports = [0] * len(self.number)
        self.exits: list[list[tuple[int, Label]]] = [[] for _ in self.number]
        self._twins: dict[int, int] = {}
        bit = 1
        for (weight, (u, v)), run in groupby(zip(self.weights, self.ends, strict=True)):
            twins = (bit << len(list(run))) - bit
            for near, far in ((u, v), (v, u)):
                self.ports[near] |= twins
                self.exits[near].append((far, (weight, bit, None, None)))
            if twins != bit:
                self._twins[bit] = twins
            bit += twins
        self._first_twins = sum(self._twins)
        self.singles = self.everything - sum(self._twins.values())

    def join(self, first: int, second: int) -> int:
        """The edges of two sets together, or 0 if the graph has too few for both."""
        common, both = first & second, first | second
        if common & self.singles:
            return 0
        common &= self._first_twins
        while common:
            bit = common & -common
            twins = self._twins[bit]
            needed = ((first & twins) + bit << (second & twins).bit_count()) - bit
            if needed > twins:
                return 0
            both |= needed
            common ^= bit
        return both

    def without(self, free: int, spent: int) -> int:
        """What is left of `free` after spending a part of it."""
        touched, left = spent & self._first_twins, free ^ spent
        while touched:
            bit = touched & -touched
            twins = self._twins[bit]
            left = left & ~twins | (left & twins) >> (spent & twins).bit_count()
            touched ^= bit
        return left

    def between(self, free: int, u: int, v: int) -> int:
        """Those of the `free` edges that are in the blocks between two nodes."""
        indices = list(compress(count(), flags(free)))
        found = completed(blocks([self.ends[index] for index in indices], u, v))
        return sum([1 << indices[i] for b in found if b.exit is not None for i in b.edges])

    def schedule(self, label: Label) -> Pair:
        """The schedule that a label stands for."""
        taken = [0] * len(self.pairs)
        made: list[Pair] = []
        pending: list[Label | None] = [label]
        while pending:
            if (top := pending.pop()) is None:
                first, second = made.pop(-2), made.pop()
                operate = distill if set(first.ends) == set(second.ends) else swap
                made.append(operate(first, second))
                continue
            _, spent, one, other = top
            if one is None:
                index = spent.bit_length() - 1
                made.append(self.pairs[index + taken[index]])
                taken[index] += 1
            else:
                pending += (None, other, one)
        return made[0]
