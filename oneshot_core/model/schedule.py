"""Schedules: binary trees of swaps and distillations over distinct edges.

A chain of thousands of swaps is a tree as deep, so nothing here recurses.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal, TypeVar

from oneshot_core.errors import ScheduleError
from oneshot_core.model.network import Edge, Network
from oneshot_core.model.physics import distill_fidelity, distill_success, swap_fidelity
from oneshot_core.support.checks import shown

T = TypeVar("T")

SWAP_ORDERS = ("auto", "linear", "balanced")

# Past this length "auto" balances a chain, so that JSON readers can take the nested schedule.
_LONGEST_LINEAR_CHAIN = 64


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Pair:
    """An entangled pair together with the schedule that makes it: an edge, or an operation.

    `success_probability` is the chance that every distillation in the schedule succeeds.
    """

    op: Literal["edge", "swap", "distill"]
    ends: tuple[str, str]
    fidelity: float
    success_probability: float
    inputs: tuple[Pair, ...] = ()
    edge: str | None = None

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
            return {"op": pair.op, **facts, "success_probability": chance, "inputs": inputs}

        return evaluate(self, describe)

    def __repr__(self) -> str:
        return evaluate(self, lambda pair, inputs: pair.edge or f"{pair.op}({', '.join(inputs)})")

    def __reduce__(self) -> tuple[Any, ...]:
        rows = [(p.op, p.ends, p.fidelity, p.success_probability, p.edge) for p in post_order(self)]
        return _from_rows, (rows,)


def _from_rows(rows: list[tuple[Any, ...]]) -> Pair:
    stack: list[Pair] = []
    for op, ends, fidelity, chance, edge in rows:
        inputs = () if op == "edge" else (stack.pop(-2), stack.pop())
        stack.append(Pair(op, ends, fidelity, chance, inputs, edge))
    return stack[0]


def leaf(edge: Edge) -> Pair:
    """The pair that an edge is."""
    return Pair("edge", (edge.source, edge.target), edge.fidelity, 1.0, edge=edge.id)


def swap(first: Pair, second: Pair) -> Pair:
    """Join two pairs at the one node that they share."""
    outer = [end for end in first.ends if end not in second.ends]
    outer += [end for end in second.ends if end not in first.ends]
    if len(outer) != 2:
        raise ScheduleError("A swap needs two pairs that share exactly one node.")
    fidelity = swap_fidelity(first.fidelity, second.fidelity)
    chance = first.success_probability * second.success_probability
    return Pair("swap", (outer[0], outer[1]), fidelity, chance, (first, second))


def distill(first: Pair, second: Pair) -> Pair:
    """Turn two pairs between the same nodes into one."""
    if set(first.ends) != set(second.ends):
        raise ScheduleError("A distillation needs two pairs between the same two nodes.")
    f1, f2 = first.fidelity, second.fidelity
    chance = first.success_probability * second.success_probability * distill_success(f1, f2)
    return Pair("distill", first.ends, distill_fidelity(f1, f2), chance, (first, second))


OPERATIONS: Mapping[str, Callable[[Pair, Pair], Pair]] = {"swap": swap, "distill": distill}


def swap_chain(chain: Sequence[Pair], order: str = "auto") -> Pair:
    """Swap the consecutive pairs of a simple path into one. The order leaves the fidelity alone."""
    if order == "linear" or (order == "auto" and len(chain) <= _LONGEST_LINEAR_CHAIN):
        return reduce(swap, chain)
    while len(chain) > 1:
        chain = [reduce(swap, chain[i : i + 2]) for i in range(0, len(chain), 2)]
    return chain[0]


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


def to_program(schedule: Pair) -> list[str]:
    """A schedule as flat postfix text, fit for links: `["#e1", "#e2", "distill"]`."""
    return [pair.op if pair.inputs else f"#{pair.edge}" for pair in post_order(schedule)]


def run_program(network: Network, program: Iterable[str]) -> list[Pair]:
    """Carry out postfix text on a network, and return the pairs that it leaves."""
    unspent = {f"#{edge.id}": edge for edge in network.edges}
    stack: list[Pair] = []
    for word in program:
        if word in OPERATIONS and len(stack) >= 2:
            stack.append(OPERATIONS[word](stack.pop(-2), stack.pop()))
        elif word in unspent:
            stack.append(leaf(unspent.pop(word)))
        elif word in OPERATIONS:
            raise ScheduleError(f"The schedule has a {word} with fewer than two inputs.")
        else:
            name = shown(str(word).removeprefix("#"))
            raise ScheduleError(f"The schedule needs the edge {name}, which is missing or spent.")
    return stack
