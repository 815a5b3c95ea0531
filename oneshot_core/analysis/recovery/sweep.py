"""Plans that work along one path, hop by hop, for pairs that their fidelity describes.

Each hop distills as far as the pair behind it calls for, tries again with what is left, and swaps.
The later steps are shared by all pairs behind that are good enough for them, so the plan's size
grows with the hops and not with the ways through them.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate, combinations_with_replacement
from operator import itemgetter, mul
from typing import NamedTuple

from oneshot_core.analysis.recovery.steps import GIVE_UP, Goal, Step, delivery
from oneshot_core.analysis.recovery.stock import Operation, Stock, branching, link_of, without
from oneshot_core.model.operations import werner_state
from oneshot_core.model.werner import ROUNDING, fidelity_of, werner_parameter
from oneshot_core.support.pauses import Work

# A plan for the rest of the path, after the least Werner parameter that it needs of the pair
# behind. Its `mean` is that for a perfect pair behind. A list of them rises in need and in value.
_Offer = tuple[float, Step]

_WORK_PER_PAUSE = 600
# Only the best few of a hop's pairs are distilled at any moment.
_FRONT_ROW = 4
_FINEST, _NEGLIGIBLE = 1e-4, 1e-300


class Detail(NamedTuple):
    """How many plans are kept for each hop, and how many of its pairs are used."""

    offers: int
    pairs: int


class _Behind(NamedTuple):
    """The pair that the earlier hops made, and the range of its Werner parameter."""

    kind: int | None
    worst: float
    usual: float
    best: float


def sweep(
    stock: Stock,
    goal: Goal,
    nodes: Sequence[str],
    hops: Sequence[tuple[int, ...]],
    detail: Detail,
) -> Work[Step]:
    """`hops` holds the kinds of the live pairs between consecutive `nodes`, best first."""
    hops = [kinds[: detail.pairs * (2 if kinds[0] == kinds[-1] else 1)] for kinds in hops]
    factors = [1.0, *(stock.physics.swap_at(node).factor for node in nodes[1:-1])]
    spans = [_span(stock, kinds) for kinds in hops]
    worst, usual, best = (
        list(accumulate(map(mul, column, factors), mul, initial=1.0))
        for column in zip(*spans, strict=True)
    )
    need = 0.0 if goal.floor is None else werner_parameter(goal.least)
    if best[-1] < need:
        return GIVE_UP
    ahead = stock.add(link_of(nodes[0], nodes[-1]), werner_state(1.0))
    offers = [(need, delivery(ahead, 1.0))]
    for i in reversed(range(len(hops))):
        kind = stock.add(link_of(nodes[0], nodes[i]), werner_state(1.0)) if i else None
        behind = _Behind(kind, worst[i], usual[i], best[i])
        hop = _Hop(stock, goal, behind, nodes[i], ahead, offers, detail.offers)
        offers = _thinned((yield from hop.offers(hops[i])), detail.offers)
        ahead = ahead if kind is None else kind
        if i % 16 == 15:
            yield None
    return offers[-1][1] if offers else GIVE_UP


def _span(stock: Stock, kinds: tuple[int, ...]) -> tuple[float, float, float]:
    """The Werner parameter of a hop's worst and best pair, and one that it cannot exceed."""
    top = kinds[0]
    for _ in range(len(kinds) - 1):
        made = stock.operate(top, top, 0.0).output
        top = max(top, made, key=lambda kind: stock.states[kind].fidelity)
    low, high, most = (
        werner_parameter(stock.states[k].fidelity) for k in (kinds[-1], kinds[0], top)
    )
    return low, high, most


class _Hop:
    """Finds the offers for each set of one hop's pairs, given those of the next hop."""

    def __init__(
        self,
        stock: Stock,
        goal: Goal,
        behind: _Behind,
        relay: str,
        ahead: int,
        onward: list[_Offer],
        most: int,
    ):
        self._stock, self._goal, self._behind = stock, goal, behind
        self._swap, self._ahead, self._onward = stock.physics.swap_at(relay), ahead, onward
        self._most = 4 * most
        self._known: dict[tuple[int, ...], list[_Offer]] = {(): []}
        self._work = 0

    def offers(self, kinds: tuple[int, ...]) -> Work[list[_Offer]]:
        if (known := self._known.get(kinds)) is not None:
            return known
        stock, found = self._stock, self._settling(kinds)
        for first, second in combinations_with_replacement(dict.fromkeys(kinds[:_FRONT_ROW]), 2):
            if (rest := without(kinds, (first, second))) is None:
                continue
            operation = stock.operate(first, second, 0.0)
            if stock.states[operation.output].fidelity <= stock.states[first].fidelity + ROUNDING:
                continue
            after = sorted((*rest, operation.output), key=lambda k: (-stock.states[k].fidelity, k))
            success = yield from self.offers(tuple(after))
            failure = yield from self.offers(rest)
            found = self._front(found + self._distilling(operation, kinds, success, failure))
            self._work += 5 + len(success) + len(failure)
            if self._work > _WORK_PER_PAUSE:
                self._work = 0
                yield None
        self._known[kinds] = found = _thinned(found, self._most)
        return found

    def _settling(self, kinds: tuple[int, ...]) -> list[_Offer]:
        """Go on with the best pair as it is."""
        behind, stock = self._behind.kind, self._stock
        name = stock.name(kinds[0], kinds.count(kinds[0]))
        factor, chance = (1.0, 1.0) if behind is None else (self._swap.factor, self._swap.success)
        share = factor * werner_parameter(stock.states[kinds[0]].fidelity)
        offers = []
        for need, then in self._onward:
            if need > share * self._behind.best:
                break
            figures = chance * then.delivered, chance * _mean(then, share)
            if behind is None:
                step = Step("rename", (name,), *figures, self._ahead, then)
            else:
                failure = GIVE_UP if chance < 1 else None
                step = Step("swap", (behind, name), *figures, self._ahead, then, failure)
            offers.append((need / share if need > 0 else 0.0, step))
        return self._front(offers)

    def _distilling(
        self,
        operation: Operation,
        kinds: tuple[int, ...],
        success: list[_Offer],
        failure: list[_Offer],
    ) -> list[_Offer]:
        """At each need, the best offer that either outcome has for it."""
        first, second, name = operation.first, operation.second, self._stock.name
        names = (
            name(first, kinds.count(first)),
            name(second, kinds.count(second) - (first == second)),
        )
        changes = [
            (need, side, step)
            for side, each in enumerate((success, failure))
            for need, step in each
        ]
        branches, offers = [GIVE_UP, GIVE_UP], []
        for need, side, step in sorted(changes, key=itemgetter(0)):
            branches[side] = step
            offers.append((need, branching(operation, names, *branches)))
        return offers

    def _front(self, offers: Iterable[_Offer]) -> list[_Offer]:
        """Drop each offer that needs no less than another and is worth no more."""
        front: list[_Offer] = []
        top, (_, worst, usual, _) = 0.0, self._behind
        for need, step in sorted(offers, key=itemgetter(0)):
            gain = step.delivered
            if self._goal.floor is None:
                gain = _mean(step, usual) - step.delivered * self._goal.least
            if gain > top * (1 + ROUNDING) + _NEGLIGIBLE:
                if front and need <= max(front[-1][0] + ROUNDING, worst):
                    front.pop()
                front.append((need, step))
                top = gain
        return front


def _mean(step: Step, parameter: float) -> float:
    """A step's `mean` if the pair behind has this Werner parameter. Swaps are linear in it."""
    return step.mean * parameter + step.delivered * fidelity_of(0.0) * (1 - parameter)


def _thinned(offers: list[_Offer], most: int) -> list[_Offer]:
    """About so many, evenly spaced in the log-odds of their value against the top one's. Closer
    steps near the top keep a long path, which pays for each hop's rounding, from losing much."""
    if len(offers) <= most:
        return offers
    top = offers[-1][1].delivered * (1 + _FINEST)
    odds = [math.log(step.delivered) - math.log(top - step.delivered) for _, step in offers]
    gap, last, kept = (odds[-1] - odds[0]) / most, -math.inf, []
    for offer, place in zip(offers[:-1], odds, strict=False):
        if place >= last + gap:
            kept.append(offer)
            last = place
    return [*kept, offers[-1]]
