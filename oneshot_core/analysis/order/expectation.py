"""What a distillation order delivers on average, summed over every choice and every failure.

Random selection would mean n! orders. But a pair of fidelity f behaves as one of fidelity 1 with
chance f and one of fidelity 0 otherwise, because a distillation's chance of success P and its
P·F are both linear in each input. An order that never looks at fidelities can be run on those
two kinds alone, and then only their counts matter. The parallel order does look, to keep its
best pair, so it goes through the pairings, merged by what is still waiting. So does every order
with readout errors, which make it matter which input is the better one, and under DEJMPS.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial

from oneshot_core.analysis.order.rules import (
    Qualities,
    Quality,
    fidelity_in,
    moves,
    quality_of,
    ranked,
)
from oneshot_core.model.schedule import Pair
from oneshot_core.model.werner import TIE
from oneshot_core.support.pauses import Work

FAILURE_RULES = {
    "stop": "One failed distillation ends the attempt.",
    "carry-on": "A failed distillation loses its two pairs, and the order goes on with the rest.",
}

_State = tuple[Qualities, Qualities]
_MOVES_PER_PAUSE = 1000


def expectation(
    order: str, selection: str, on_failure: str, edges: Sequence[Pair]
) -> Work[tuple[float, float]]:
    """Return the chance that a pair is delivered, and that pair's mean fidelity."""
    two_kinds = selection == "random" and order != "parallel" and is_linear(edges[0])
    fidelities, distilled = tuple(map(quality_of, edges)), _distiller(edges[0])
    starts = _as_two_kinds(fidelities) if two_kinds else {ranked(*fidelities): 1.0}
    states: dict[_State, float] = {(waiting, ()): chance for waiting, chance in starts.items()}
    delivered = weighted = 0.0
    work = 0
    while states:
        following: dict[_State, float] = defaultdict(float)
        for (waiting, done), chance in states.items():
            choices = moves(order, selection, waiting, done)
            if not choices and (waiting or done):
                delivered += chance
                weighted += chance * fidelity_in(max(waiting + done))
            for first, second, rest, aside in choices:
                share = chance / len(choices)
                made, success = distilled(first, second)
                for kind, odds in ((1.0, made), (0.0, 1 - made)) if two_kinds else ((made, 1.0),):
                    kept = (max((kind, *aside)),) if order == "parallel" else ranked(kind, *aside)
                    following[rest, kept] += share * success * odds
                if on_failure == "carry-on":
                    following[rest, aside] += share * (1 - success)
            work += len(choices)
            if work > _MOVES_PER_PAUSE:
                work = 0
                yield None
        states = following
    # The chances of a delivery that is certain may not add up to exactly 1.
    return 1.0 if delivered > 1 - TIE else delivered, weighted / delivered


def is_linear(edge: Pair) -> bool:
    """Whether P and P·F are linear in each input, on the link of this edge."""
    physics = edge.physics
    return physics.assumes.fidelity_suffices and not physics.distill_between(edge.ends).misread


def _distiller(edge: Pair) -> Callable[[Quality, Quality], tuple[Quality, float]]:
    if not edge.physics.assumes.fidelity_suffices:
        return partial(edge.physics.distill, ends=edge.ends)
    rule = edge.physics.distill_between(edge.ends)
    fidelity, success = rule.fidelity, rule.success
    return lambda first, second: (fidelity(first, second), success(first, second))


def _as_two_kinds(fidelities: Qualities) -> dict[Qualities, float]:
    """The chance of each number of ones among the edges."""
    chances: dict[Qualities, float] = {(): 1.0}
    for fidelity in fidelities:
        longer: dict[Qualities, float] = defaultdict(float)
        for kinds, chance in chances.items():
            longer[1.0, *kinds] += chance * fidelity
            longer[*kinds, 0.0] += chance * (1 - fidelity)
        chances = longer
    return chances
