"""The best chains of pieces, where each piece can be solved in several ways."""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import Any

from oneshot_core.graph.paths import distances
from oneshot_core.model.schedule import Pair, swap_chain
from oneshot_core.model.werner import werner_weight
from oneshot_core.routing.labels.front import risk_of
from oneshot_core.routing.labels.rules import Rules
from oneshot_core.support.pauses import OutOfRoomError, Work, paced

# A way on from a node: where it leads, the position of its pair, its weight and its risk.
_Way = tuple[str, int, float, float]

_STEPS_PER_PAUSE = 1000
_MOST_LABELS = 400_000


def best_chains(
    pairs: Sequence[Pair], source: str, target: str, rules: Rules, spacing: float = 0.0
) -> Iterator[Pair | None]:
    """The simple paths over `pairs` that no other beats in both weight and risk, lightest first.

    This is bi-objective A* (Hernández et al., Artificial Intelligence 314, 2023). Two pairs may
    spend the same edges only if they have the same ends. With a `spacing`, each path must shed that
    share of the avoidable risk of the one before. None is a pause.
    """
    ways = yield from _ways(pairs, (source, target), rules)
    to_go = []
    for cost in (2, 3):
        exits: Any = {node: [(w[0], w[1], w[cost]) for w in out] for node, out in ways.items()}
        to_go.append(distances(exits, target))
        yield None
    weights, risks = to_go
    if source not in weights:
        return
    least, ceiling = risks[source], risk_of(rules.floor) if rules.floor else inf
    # At each node, the estimate of the whole risk that a later label must stay under.
    bars = dict.fromkeys(ways, ceiling + 1e-13)
    order, steps = count(), 0
    queue: list[Any] = [(weights[source], least, 0, source, 0.0, 0.0, None)]
    while queue:
        _, estimate, _, node, weight, risk, trail = heappop(queue)
        if estimate < bars[node] and estimate < bars[target]:
            bars[node] = estimate - spacing * (estimate - least) - 1e-13
            if node == target:
                yield _swapped(pairs, trail)
                continue
            for onward, index, more_weight, more_risk in ways[node]:
                w, r = weight + more_weight, risk + more_risk
                if (hope := r + risks[onward]) < bars[onward] and hope < bars[target]:
                    if (label := next(order)) > _MOST_LABELS:
                        raise OutOfRoomError
                    heappush(
                        queue, (w + weights[onward], hope, -label, onward, w, r, (index, trail))
                    )
            steps += len(ways[node])
        if (steps := steps + 1) > _STEPS_PER_PAUSE:
            steps = 0
            yield None


def _ways(
    pairs: Sequence[Pair], ends: tuple[str, str], rules: Rules
) -> Work[dict[str, list[_Way]]]:
    """Each pair is charged half of the swap at each end that is not an end of the request."""
    ways: dict[str, list[_Way]] = {}
    for batch in paced(enumerate(pairs), 300):
        for index, pair in batch:
            swaps = [rules.physics.swap_at(node) for node in pair.ends if node not in ends]
            weight = werner_weight(pair.fidelity) + sum(swap.weight for swap in swaps) / 2
            risk = risk_of(pair.success_probability) + sum(risk_of(s.success) for s in swaps) / 2
            for near, far in (pair.ends, pair.ends[::-1]):
                ways.setdefault(near, []).append((far, index, weight, risk * rules.weighs_success))
        yield None
    return ways


def _swapped(pairs: Sequence[Pair], trail: Any) -> Pair:
    chain = []
    while trail:
        index, trail = trail
        chain.append(pairs[index])
    return swap_chain(chain[::-1])
