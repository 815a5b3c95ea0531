"""The best pair that parallel pairs can be distilled into."""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from oneshot_core.model.physics import ROUNDING, distill_fidelity, is_purifiable
from oneshot_core.model.schedule import Pair, distill
from oneshot_core.support.pauses import Work

_WIDEST_EXACT = 10
# Trying every subset and order of n pairs takes 3ⁿ steps. One run gets enough for 50 links of ten;
# after those, only narrow links are solved exactly.
_ALLOWANCE = 50 * 3**_WIDEST_EXACT
_ALWAYS_EXACT = 5
_SLICE = 256


class Link(NamedTuple):
    """Parallel pairs, the best pair made from them, and whether every way was tried."""

    offered: Sequence[Pair]
    best: Pair
    exact: bool


class LinkDistiller:
    """Distills the links of one run of a strategy, within a fixed allowance of work."""

    def __init__(self) -> None:
        self._allowance = _ALLOWANCE
        self._known: dict[tuple[float, ...], list[int]] = {}

    def distill(self, offered: Sequence[Pair]) -> Work[Link]:
        """Choose the subset and the order, pausing every few milliseconds."""
        if len(offered) == 1:
            return Link(offered, offered[0], True)
        pairs = sorted(offered, key=lambda pair: -pair.fidelity)
        fidelities = tuple(pair.fidelity for pair in pairs)
        if fidelities not in self._known:
            if not self._afford(len(pairs)):
                return Link(offered, (yield from _weakest_first(pairs)), False)
            self._known[fidelities] = yield from _best_splits(fidelities)
        return Link(offered, _build(pairs, self._known[fidelities], 2 ** len(pairs) - 1), True)

    def _afford(self, width: int) -> bool:
        if width <= _ALWAYS_EXACT:
            return True
        if width > _WIDEST_EXACT or 3**width > self._allowance:
            return False
        self._allowance -= 3**width
        return True


def _best_splits(fidelities: Sequence[float]) -> Work[list[int]]:
    """For each subset, as a bit mask: one side of its best distillation, or, negated, a smaller
    subset that does as well. F_pur rises with both inputs, so the best of each side is enough."""
    best, splits = [0.0] * 2 ** len(fidelities), [0] * 2 ** len(fidelities)
    for subset in range(1, len(best)):
        weakest = subset.bit_length() - 1
        rest = subset ^ 1 << weakest
        if not rest:
            best[subset] = fidelities[weakest]
            continue
        # If any pair goes unused, it may as well be the weakest.
        top, split, side = best[rest] + ROUNDING, -rest, rest
        while side:
            fidelity = distill_fidelity(best[side], best[subset ^ side])
            if fidelity > top:
                top, split = fidelity, side
            side = (side - 1) & rest
        best[subset], splits[subset] = top if split > 0 else best[rest], split
        if subset % _SLICE == 0:
            yield
    return splits


def _build(pairs: list[Pair], splits: list[int], subset: int) -> Pair:
    side = splits[subset]
    if side == 0:
        return pairs[subset.bit_length() - 1]
    if side < 0:
        return _build(pairs, splits, -side)
    return distill(_build(pairs, splits, side), _build(pairs, splits, subset ^ side))


def _weakest_first(pairs: list[Pair]) -> Work[Pair]:
    """Distill the two weakest, or drop the weakest where that would not help: Huffman's rule."""
    queue = [(pair.fidelity, -rank, pair) for rank, pair in enumerate(pairs)]
    heapify(queue)
    while len(queue) > 1:
        weakest = heappop(queue)[2]
        if is_purifiable(weakest.fidelity, queue[0][0]):
            _, rank, partner = heappop(queue)
            made = distill(partner, weakest)
            heappush(queue, (made.fidelity, rank, made))
        if len(queue) % _SLICE == 0:
            yield
    return queue[0][2]
