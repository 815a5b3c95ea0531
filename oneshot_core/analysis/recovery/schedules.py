"""Fixed schedules on the pairs that are live: the given ones, and those that suit a path."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from oneshot_core.analysis.recovery.steps import GIVE_UP, Goal, Step, delivery
from oneshot_core.analysis.recovery.stock import Count, Operation, Stock
from oneshot_core.model.schedule import Pair, post_order
from oneshot_core.model.werner import ROUNDING, werner_weight

# A schedule as postfix text: a kind, or JOIN for the operation on the two pairs before it.
Recipe = tuple[int, ...]
JOIN = -1

_MOST_PAIRS_OF_A_LINK = 16
_MOST_TRIES = 24
# In a longer schedule, the pairs that wait for their swaps are too many to keep track of.
_LONGEST_REORDERED = 400


class Rung(NamedTuple):
    """One way to distill a link. `risk` is −ln of its chance."""

    recipe: Recipe
    weight: float
    risk: float


def ladder(stock: Stock, kinds: Sequence[int]) -> list[Rung]:
    """Ever better pairs from ever more of a link's pairs, which are given best first."""
    now = max(stock.states[kind].ready for kind in kinds)

    def fidelity(kind: int) -> float:
        return stock.state(kind, now).fidelity

    rungs = [Rung((kinds[0],), werner_weight(fidelity(kinds[0])), 0.0)]
    for count in range(2, min(len(kinds), _MOST_PAIRS_OF_A_LINK) + 1):
        pool: list[tuple[int, Recipe]] = [(kind, (kind,)) for kind in kinds[:count]]
        risk = 0.0
        while len(pool) > 1:
            # The two weakest go first, so that each pair meets its like.
            pool.sort(key=lambda each: -fidelity(each[0]))
            (second, other), (first, one) = pool.pop(), pool.pop()
            operation = stock.operate(first, second, now)
            pool.append((operation.output, (*one, *other, JOIN)))
            risk -= math.log(operation.chance)
        made, recipe = pool[0]
        if (weight := werner_weight(fidelity(made))) < rungs[-1].weight - ROUNDING:
            rungs.append(Rung(recipe, weight, risk))
    return rungs


def climbing(ladders: Sequence[Sequence[Rung]]) -> Iterator[list[int]]:
    """A rung for each hop, ever higher, and each time where that gains most for its risk."""
    climbs = []
    for hop, rungs in enumerate(ladders):
        price = 0.0
        for low, high in pairwise(rungs):
            price = max(price, (high.risk - low.risk) / (low.weight - high.weight))
            climbs.append((price, hop))
    climbs.sort()
    levels, stride = [0] * len(ladders), len(climbs) // _MOST_TRIES + 1
    for start in range(-stride, len(climbs), stride):
        for _, hop in climbs[start : start + stride] if start >= 0 else ():
            levels[hop] += 1
        yield list(levels)


def balanced(parts: list[Recipe]) -> Recipe:
    """Swap the parts of a path in a balanced tree, which loses least when a swap fails."""
    while len(parts) > 1:
        joined = [(*a, *b, JOIN) for a, b in zip(parts[::2], parts[1::2], strict=False)]
        parts = joined + parts[2 * len(joined) :]
    return parts[0]


class Given:
    """A schedule from another search, which can go on from any of its pairs that are made.

    `kinds` tells what its edges are.
    """

    def __init__(self, stock: Stock, schedule: Pair, kinds: Mapping[str, int]):
        self.schedule = schedule
        self._kinds: dict[Pair, int] = {}
        for pair in post_order(schedule):
            if pair.edge is not None:
                self._kinds[pair] = kinds[pair.edge]
            else:
                first, second = (self._kinds[each] for each in pair.inputs)
                now = max(stock.states[first].ready, stock.states[second].ready)
                self._kinds[pair] = stock.operate(first, second, now).output

    def recipe(self, live: Count) -> Recipe | None:
        """What remains to be done, or None if an edge that it needs is lost."""
        taken: Counter[int] = Counter()
        pending, backwards = [self.schedule], []
        while pending:
            pair = pending.pop()
            if taken[kind := self._kinds[pair]] < live(kind):
                taken[kind] += 1
                backwards.append(kind)
            elif pair.inputs:
                backwards.append(JOIN)
                pending += pair.inputs
            else:
                return None
        return tuple(reversed(backwards))


def carried_out(stock: Stock, goal: Goal, recipe: Recipe, live: Count, now: float) -> Step:
    """The plan that does a schedule and gives up at the first failure.

    Swaps come last, which keeps the most ways open, unless the pairs decay too much for that.
    """
    plans = []
    for order in _orders(stock, recipe):
        kinds, clock = list(recipe), now
        operations: list[Operation] = []
        for place, first, second in order:
            operations.append(operation := stock.operate(kinds[first], kinds[second], clock))
            kinds[place], clock = operation.output, operation.ready
        if (fidelity := stock.state(kinds[-1], clock).fidelity) >= goal.least:
            end = delivery(stock.name(kinds[-1], live(kinds[-1])), fidelity)
            plans.append(stock.steps(operations, live, end, GIVE_UP))
    return max(plans, key=goal.value, default=GIVE_UP)


def _orders(stock: Stock, recipe: Recipe) -> Iterator[list[tuple[int, int, int]]]:
    """The place of each operation in the recipe, with the places of its inputs."""
    stack: list[tuple[int, int, frozenset[str]]] = []
    order, early = [], set[int]()
    is_short = len(recipe) <= _LONGEST_REORDERED
    for place, word in enumerate(recipe):
        if word != JOIN:
            stack.append((place, place, frozenset(stock.ends[word])))
            continue
        (second, _, other), (first, start, one) = stack.pop(), stack.pop()
        order.append((place, first, second))
        stack.append((place, start, one ^ other or one))
        if one == other and is_short:
            early.update(range(start, place + 1))
    swaps_last = sorted(order, key=lambda each: each[0] not in early)
    yield swaps_last
    if stock.physics.decays and swaps_last != order:
        yield order
