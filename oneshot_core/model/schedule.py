"""Schedules: binary trees of swaps and distillations over distinct edges.

A chain of thousands of swaps is a tree as deep, so nothing here recurses.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from typing import Any, Literal, TypeVar

from oneshot_core.errors import ScheduleError
from oneshot_core.model.network import Edge
from oneshot_core.model.operations import State, werner_state
from oneshot_core.model.physics import IDEAL, Ends, Physics
from oneshot_core.model.werner import ROUNDING
from oneshot_core.support import freeing

T = TypeVar("T")

SWAP_ORDERS = ("auto", "linear", "balanced")

# Past this length "auto" balances a chain, so that JSON readers can take the nested schedule.
_LONGEST_LINEAR = 64
# Trying every shape is cubic in the length, so a longer chain is first halved by a round of swaps.
_LONGEST_SHAPED = 8


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Pair:
    """An entangled pair together with the schedule that makes it: an edge, or an operation.

    `success_probability` is the chance that every operation in the schedule succeeds.
    """

    op: Literal["edge", "swap", "distill"]
    ends: tuple[str, str]
    fidelity: float
    success_probability: float
    inputs: tuple[Pair, ...] = ()
    edge: str | None = None
    physics: Physics = IDEAL
    # Kept only on hardware where the fidelity does not tell it.
    full_state: State | None = None

    @property
    def state(self) -> State:
        """The four Bell weights, and the time at which they hold."""
        return self.full_state or werner_state(self.fidelity)

    @property
    def edges(self) -> list[str]:
        """The ids of the edges that the schedule spends."""
        return [pair.edge for pair in post_order(self) if pair.edge is not None]

    def to_dict(self) -> dict[str, Any]:
        """The schedule as nested JSON data."""

        def describe(pair: Pair, inputs: list[dict[str, Any]]) -> dict[str, Any]:
            facts = {"ends": list(pair.ends), "fidelity": pair.fidelity}
            if pair.edge is not None:
                return {"edge": pair.edge, **facts}
            chance = pair.success_probability
            return freeing.NestedDict(
                op=pair.op, **facts, success_probability=chance, inputs=inputs
            )

        return evaluate(self, describe)

    def __repr__(self) -> str:
        return evaluate(self, lambda pair, inputs: pair.edge or f"{pair.op}({', '.join(inputs)})")

    if freeing.IS_NEEDED:

        def __del__(self) -> None:
            if self.inputs:
                is_first = freeing.defer(self.inputs)
                object.__setattr__(self, "inputs", ())
                if is_first:
                    freeing.drain()

    def __reduce__(self) -> tuple[Any, ...]:
        rows = [
            (p.op, p.ends, p.fidelity, p.success_probability, p.edge, p.physics, p.full_state)
            for p in post_order(self)
        ]
        return _from_rows, (rows,)


def _from_rows(rows: list[tuple[Any, ...]]) -> Pair:
    stack: list[Pair] = []
    for op, ends, fidelity, chance, *rest in rows:
        inputs = () if op == "edge" else (stack.pop(-2), stack.pop())
        stack.append(Pair(op, ends, fidelity, chance, inputs, *rest))
    return stack[0]


def leaf(edge: Edge, physics: Physics) -> Pair:
    """The pair that an edge is. Whatever is made from it follows `physics`."""
    return Pair("edge", (edge.source, edge.target), edge.fidelity, 1.0, (), edge.id, physics)


def swap(first: Pair, second: Pair) -> Pair:
    """Join two pairs at the one node that they share."""
    (u, relay, v), physics, state = swap_nodes(first.ends, second.ends), first.physics, None
    if physics.assumes.fidelity_suffices:
        rule = physics.swap_at(relay)
        fidelity, success = rule.fidelity(first.fidelity, second.fidelity), rule.success
    else:
        state, success = physics.swap(first.state, second.state, u, relay, v)
        fidelity = state.fidelity
    chance = first.success_probability * second.success_probability * success
    return Pair("swap", (u, v), fidelity, chance, (first, second), None, physics, state)


def distill(first: Pair, second: Pair) -> Pair:
    """Turn two pairs between the same nodes into one."""
    ends, physics, state = first.ends, first.physics, None
    if set(ends) != set(second.ends):
        raise ScheduleError("A distillation needs two pairs between the same two nodes.")
    if physics.assumes.fidelity_suffices:
        rule, f1, f2 = physics.distill_between(ends), first.fidelity, second.fidelity
        fidelity, success = rule.fidelity(f1, f2), rule.success(f1, f2)
    else:
        state, success = physics.distill(first.state, second.state, ends)
        fidelity = state.fidelity
    chance = first.success_probability * second.success_probability * success
    return Pair("distill", ends, fidelity, chance, (first, second), None, physics, state)


def swap_nodes(first: Ends, second: Ends) -> tuple[str, str, str]:
    """The first pair's outer end, the node that the two share, and the second's outer end."""
    (u, relay), (a, b) = first, second
    if u in second:
        u, relay = relay, u
    if u in second or relay not in second:
        raise ScheduleError("A swap needs two pairs that share exactly one node.")
    return u, relay, b if relay == a else a


def helps(distilled: Pair) -> bool:
    """Whether a distillation beats both of its inputs."""
    first, second = distilled.inputs
    return distilled.fidelity > max(first.fidelity, second.fidelity) + ROUNDING


def states_at_start(pair: Pair) -> tuple[State, State]:
    """An operation's inputs, once the earlier has waited for the later."""
    start = max(each.state.ready for each in pair.inputs)
    first, second = (pair.physics.held(each.state, each.ends, start) for each in pair.inputs)
    return first, second


def kept_input(distilled: Pair) -> int:
    """Which input a distillation keeps, 0 or 1: the better one. The other is measured."""
    first, second = states_at_start(distilled)
    return 0 if first.fidelity >= second.fidelity - ROUNDING else 1


def own_success(pair: Pair) -> float:
    """The chance that a pair's last operation succeeds, once its inputs are there."""
    first, second = pair.inputs
    if pair.op == "swap":
        return pair.physics.swap_at(swap_nodes(first.ends, second.ends)[1]).success
    return pair.physics.distill(first.state, second.state, pair.ends)[1]


OPERATIONS: Mapping[str, Callable[[Pair, Pair], Pair]] = {"swap": swap, "distill": distill}


def swap_chain(chain: Sequence[Pair], order: str = "auto") -> Pair:
    """Swap the consecutive pairs of a simple path into one.

    The order matters only where pairs decay. There, "auto" chooses the shape of the tree.
    """
    shapes = order == "auto" and not chain[0].physics.assumes.associative_swaps
    if not shapes and (order == "linear" or (order == "auto" and len(chain) <= _LONGEST_LINEAR)):
        return reduce(swap, chain)
    while len(chain) > (_LONGEST_SHAPED if shapes else 1):
        chain = [reduce(swap, chain[i : i + 2]) for i in range(0, len(chain), 2)]
    return _best_shape(chain) if len(chain) > 1 else chain[0]


def _best_shape(chain: Sequence[Pair]) -> Pair:
    """Dynamic programming over stretches. A tree is dropped for one that is ready no later, and
    is still as good when it has waited until then."""
    trees = {(i, i + 1): [pair] for i, pair in enumerate(chain)}
    for length in range(2, len(chain) + 1):
        for start in range(len(chain) - length + 1):
            stop = start + length
            made = [
                swap(first, second)
                for cut in range(start + 1, stop)
                for first in trees[start, cut]
                for second in trees[cut, stop]
            ]
            kept = trees[start, stop] = []
            for pair in sorted(made, key=lambda pair: (pair.state.ready, -pair.fidelity)):
                rival = kept and pair.physics.held(kept[-1].state, pair.ends, pair.state.ready)
                if not rival or pair.fidelity > rival.fidelity + ROUNDING:
                    kept.append(pair)
    return max(trees[0, len(chain)], key=lambda pair: pair.fidelity)


def chain_fidelity(chain: Sequence[Pair], order: str = "auto") -> float:
    """The fidelity of `swap_chain`, found without making its pairs where that is possible."""
    physics, fidelity = chain[0].physics, chain[0].fidelity
    if not (physics.assumes.fidelity_suffices and physics.assumes.associative_swaps):
        return swap_chain(chain, order).fidelity
    for before, pair in pairwise(chain):
        relay = pair.ends[pair.ends[1] in before.ends]
        fidelity = physics.swap_at(relay).fidelity(fidelity, pair.fidelity)
    return fidelity


def post_order(schedule: Pair, without: Container[object] = ()) -> Iterator[Pair]:
    """Every pair of a schedule, inputs before their output, less the subtrees in `without`."""
    pending, backwards = [schedule], []
    while pending:
        pair = pending.pop()
        if pair not in without:
            backwards.append(pair)
            pending += pair.inputs
    return reversed(backwards)


def operations(schedule: Pair) -> list[Pair]:
    """The swaps and distillations of a schedule, in an order in which they can be done."""
    return [pair for pair in post_order(schedule) if pair.inputs]


def evaluate(schedule: Pair, visit: Callable[[Pair, list[T]], T]) -> T:
    """Compute a value for each pair from the values of its inputs, and return the last."""
    stack: list[T] = []
    for pair in post_order(schedule):
        inputs = [stack.pop(-2), stack.pop()] if pair.inputs else []
        stack.append(visit(pair, inputs))
    return stack[0]
