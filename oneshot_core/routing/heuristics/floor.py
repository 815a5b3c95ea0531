"""Making a schedule reliable enough, by leaving out the distillations that earn the least."""

import math
from bisect import bisect_left
from collections.abc import Container

from oneshot_core.model.schedule import OPERATIONS, Pair, evaluate, operations
from oneshot_core.model.werner import ROUNDING, werner_weight
from oneshot_core.routing.problem import Problem


def trimmed(problem: Problem, schedule: Pair) -> Pair:
    """A schedule that meets the problem's `min_success`: this one, less as few distillations as
    the greedy order allows, or else the best reliable path. It takes O(n log n) for n edges."""
    if problem.is_reliable(schedule):
        return schedule
    order = sorted((pair for pair in operations(schedule) if pair.op == "distill"), key=_earning)

    def without(count: int) -> Pair:
        return without_distillations(schedule, set(order[:count]))

    count = bisect_left(range(len(order)), True, key=lambda n: problem.is_reliable(without(n)))
    kept, path = without(count), problem.swapped(next(problem.paths()))
    return kept if problem.is_reliable(kept) and kept.fidelity >= path.fidelity else path


def without_distillations(schedule: Pair, dropped: Container[Pair]) -> Pair:
    """Each distillation in `dropped` gives way to its better input, and so does any that this
    leaves without a gain. What is not changed stays the same object."""

    def remake(pair: Pair, inputs: list[Pair]) -> Pair:
        if pair not in dropped and tuple(inputs) == pair.inputs:
            return pair
        made, better = OPERATIONS[pair.op](*inputs), max(inputs, key=lambda each: each.fidelity)
        gains = pair not in dropped and made.fidelity > better.fidelity + ROUNDING
        return made if pair.op == "swap" or gains else better

    return evaluate(schedule, remake)


def _earning(pair: Pair) -> float:
    """The weight that a distillation saves, for each unit of −ln(success) that it costs."""
    better = max(pair.inputs, key=lambda each: each.fidelity)
    if not 0 < pair.success_probability < better.success_probability:
        return math.inf if pair.success_probability else 0.0
    cost = math.log(better.success_probability / pair.success_probability)
    return (werner_weight(better.fidelity) - werner_weight(pair.fidelity)) / (cost or ROUNDING)
