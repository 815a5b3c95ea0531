"""The best pair that parallel pairs can be distilled into, within an allowance of work."""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from itertools import product
from typing import NamedTuple

from oneshot_core.model.operations import Distillation
from oneshot_core.model.schedule import Pair, distill, helps
from oneshot_core.model.werner import ROUNDING
from oneshot_core.routing.bundles import Bundle, best_first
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
    """Distills the links of one run of a strategy."""

    def __init__(self) -> None:
        self._allowance = _ALLOWANCE
        self._solved: dict[tuple[Distillation, tuple[float, ...]], Bundle] = {}

    def distill(self, offered: Sequence[Pair]) -> Work[Link]:
        """Choose the subset and the order, pausing every few milliseconds."""
        pairs = best_first(offered)
        physics = pairs[0].physics
        if len(pairs) <= 2:
            return Link(offered, (yield from _weakest_first(pairs)), True)
        if not (physics.assumes.fidelity_suffices and physics.assumes.monotone_inputs):
            exact = len(pairs) <= _ALWAYS_EXACT
            best = _best_tree(pairs) if exact else (yield from _weakest_first(pairs))
            return Link(offered, best, exact)
        rule, fidelities = physics.distill_between(pairs[0].ends), tuple(p.fidelity for p in pairs)
        if (rule, fidelities) not in self._solved:
            if not self._afford(len(pairs)):
                return Link(offered, (yield from _weakest_first(pairs)), False)
            bundle = self._solved[rule, fidelities] = Bundle(fidelities, rule)
            yield from bundle.solve()
        return Link(offered, self._solved[rule, fidelities].schedule(pairs), True)

    def _afford(self, width: int) -> bool:
        if width <= _ALWAYS_EXACT:
            return True
        if width > _WIDEST_EXACT or 3**width > self._allowance:
            return False
        self._allowance -= 3**width
        return True


def _best_tree(pairs: list[Pair]) -> Pair:
    """Every tree over every subset. `Bundle` keeps one for each, which needs monotone inputs."""
    trees: list[list[Pair]] = [[]]
    best = pairs[0]
    for subset in range(1, 2 ** len(pairs)):
        trees.append([pairs[subset.bit_length() - 1]] if subset.bit_count() == 1 else [])
        for side in range(1, subset):
            if side | subset == subset and side < subset - side:
                trees[-1] += (distill(*two) for two in product(trees[side], trees[subset - side]))
        for tree in trees[-1]:
            best = tree if tree.fidelity > best.fidelity + ROUNDING else best
    return best


def _weakest_first(pairs: list[Pair]) -> Work[Pair]:
    """Distill the two weakest, or drop the weakest where that would not help: Huffman's rule."""
    queue = [(pair.fidelity, -rank, pair) for rank, pair in enumerate(pairs)]
    heapify(queue)
    while len(queue) > 1:
        weakest = heappop(queue)[2]
        if helps(made := distill(queue[0][2], weakest)):
            heappush(queue, (made.fidelity, heappop(queue)[1], made))
        if len(queue) % _SLICE == 0:
            yield
    return queue[0][2]
