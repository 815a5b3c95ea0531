"""The kinds of pair that a search meets, and what an operation makes of two of them."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Literal, NamedTuple

from oneshot_core.analysis.recovery.steps import Name, Step
from oneshot_core.model.network import Edge
from oneshot_core.model.operations import State, werner_state
from oneshot_core.model.physics import Ends, Physics
from oneshot_core.model.schedule import swap_nodes

# How many pairs of a kind are live.
Count = Callable[[int], int]

# Swaps in another order give a fidelity that differs past this many places.
_PLACES = 14


class Operation(NamedTuple):
    """Two kinds become `output` with this `chance`, and the clock then shows `ready`."""

    op: Literal["swap", "distill"]
    first: int
    second: int
    output: int
    chance: float
    ready: float


def link_of(a: str, b: str) -> Ends:
    """Two nodes in their one order."""
    return (a, b) if a < b else (b, a)


class Stock:
    """Numbers the kinds. Pairs are of one kind if they have the same ends and the same state.

    Edges never share a kind with what operations make. Equal edges are spent in their order, so
    the number that is left tells which they are.
    """

    def __init__(self, physics: Physics, edges: Iterable[Edge]):
        self.physics = physics
        self.ends: list[Ends] = []
        self.states: list[State] = []
        self.edges: dict[int, list[str]] = {}
        self.kind_of_edge: dict[str, int] = {}
        self._made: dict[tuple[Ends, tuple[float, ...]], int] = {}
        self._operations: dict[tuple[int, int, float], Operation] = {}
        kinds: dict[tuple[Ends, float], int] = {}
        for edge in edges:
            ends = link_of(edge.source, edge.target)
            if (kind := kinds.get((ends, edge.fidelity))) is None:
                kind = kinds[ends, edge.fidelity] = self.add(ends, werner_state(edge.fidelity))
            self.edges.setdefault(kind, []).append(edge.id)
            self.kind_of_edge[edge.id] = kind

    def __len__(self) -> int:
        return len(self._operations)

    def add(self, ends: Ends, state: State) -> int:
        """A kind that is like no other."""
        self.ends.append(ends)
        self.states.append(state)
        return len(self.ends) - 1

    def state(self, kind: int, now: float) -> State:
        """A pair that has waited until now."""
        return self.physics.held(self.states[kind], self.ends[kind], now)

    def operate(self, first: int, second: int, now: float) -> Operation:
        """Distill two pairs with the same ends, or else swap them."""
        if (known := self._operations.get((first, second, now))) is None:
            known = self._operations[first, second, now] = self._operate(first, second, now)
        return known

    def _operate(self, first: int, second: int, now: float) -> Operation:
        a, b, ends = self.state(first, now), self.state(second, now), self.ends[first]
        if is_distillation := ends == self.ends[second]:
            state, chance = self.physics.distill(a, b, ends)
        else:
            u, relay, v = swap_nodes(ends, self.ends[second])
            (state, chance), ends = self.physics.swap(a, b, u, relay, v), link_of(u, v)
        weights = state[:1] if self.physics.twirls else state[:4]
        key = ends, (state.ready, *(round(weight, _PLACES) for weight in weights))
        if (kind := self._made.get(key)) is None:
            kind = self._made[key] = self.add(ends, state)
        op: Literal["swap", "distill"] = "distill" if is_distillation else "swap"
        return Operation(op, first, second, kind, min(chance, 1.0), state.ready)

    def kind_of(self, name: Name) -> int:
        """The kind of an edge or of a pair that is made."""
        return self.kind_of_edge[name] if isinstance(name, str) else name

    def name(self, kind: int, left: int) -> Name:
        """The next pair of a kind, of which `left` are live."""
        return self.edges[kind][-left] if kind in self.edges else kind

    def steps(
        self, operations: Sequence[Operation], live: Count, success: Step, failure: Step
    ) -> Step:
        """Do these in turn and go on with `success`, or with `failure` once any of them fails."""
        spent: Counter[int] = Counter()

        def take(kind: int) -> Name:
            spent[kind] += 1
            return self.name(kind, live(kind) - spent[kind] + 1)

        inputs = [(take(each.first), take(each.second)) for each in operations]
        for operation, names in zip(reversed(operations), reversed(inputs), strict=True):
            success = branching(operation, names, success, failure)
        return success


def branching(operation: Operation, inputs: tuple[Name, ...], success: Step, failure: Step) -> Step:
    """The step that does one operation."""
    op, chance = operation.op, operation.chance
    return Step(
        op,
        inputs,
        chance * success.delivered + (1 - chance) * failure.delivered,
        chance * success.mean + (1 - chance) * failure.mean,
        operation.output,
        success,
        None if op == "swap" and chance == 1 else failure,
    )


def without(kinds: Iterable[int], spent: Iterable[int]) -> tuple[int, ...] | None:
    """What is left of some pairs, or None if they do not include all that is spent."""
    left = list(kinds)
    for kind in spent:
        if kind not in left:
            return None
        left.remove(kind)
    return tuple(left)
