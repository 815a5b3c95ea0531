"""What a distillation order delivers on average, summed over every choice and every failure.

Random selection would mean n! orders. But a pair of fidelity f behaves as one of fidelity 1 with
chance f and one of fidelity 0 otherwise, because a distillation's chance of success P and its
P·F are both linear in each input. An order that never looks at fidelities can be run on those
two kinds alone, and then only their counts matter. The parallel order does look, to keep its
best pair, so it goes through the pairings, merged by what is still waiting.
"""

from collections import defaultdict

from oneshot_core.analysis.order.rules import Fidelities, moves, ranked
from oneshot_core.model.physics import distill_fidelity, distill_success
from oneshot_core.support.pauses import Work

FAILURE_RULES = {
    "stop": "One failed distillation ends the attempt.",
    "carry-on": "A failed distillation loses its two pairs, and the order goes on with the rest.",
}

_State = tuple[Fidelities, Fidelities]
_MOVES_PER_PAUSE = 1000
# The chances of a delivery that is certain may not add up to exactly 1.
_ROUNDING = 1e-13


def expectation(
    order: str, selection: str, on_failure: str, fidelities: Fidelities
) -> Work[tuple[float, float]]:
    """Return the chance that a pair is delivered, and that pair's mean fidelity."""
    two_kinds = selection == "random" and order != "parallel"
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
                weighted += chance * max(waiting + done)
            for first, second, rest, aside in choices:
                share = chance / len(choices)
                success, made = distill_success(first, second), distill_fidelity(first, second)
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
    return 1.0 if delivered > 1 - _ROUNDING else delivered, weighted / delivered


def _as_two_kinds(fidelities: Fidelities) -> dict[Fidelities, float]:
    """The chance of each number of ones among the edges."""
    chances: dict[Fidelities, float] = {(): 1.0}
    for fidelity in fidelities:
        longer: dict[Fidelities, float] = defaultdict(float)
        for kinds, chance in chances.items():
            longer[1.0, *kinds] += chance * fidelity
            longer[*kinds, 0.0] += chance * (1 - fidelity)
        chances = longer
    return chances
