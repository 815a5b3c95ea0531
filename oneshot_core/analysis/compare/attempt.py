"""A schedule that someone builds by hand, one move at a time.

A move names two pairs: "#e1" is an edge, and "@0" is what the first move made. Their ends decide
whether it is a swap or a distillation.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from oneshot_core.errors import ScheduleError
from oneshot_core.explain.trace import Trace, opening
from oneshot_core.model import wording
from oneshot_core.model.network import Edge, Network
from oneshot_core.model.physics import ENTANGLED_ABOVE, MIN_FIDELITY, is_purifiable
from oneshot_core.model.schedule import Pair, distill, leaf, operations, swap
from oneshot_core.routing.problem import Problem
from oneshot_core.routing.solving import results
from oneshot_core.support.checks import shown


class Hint(NamedTuple):
    """The next move of the best completion found, or None when it is best to stop."""

    move: tuple[str, str] | None
    fidelity: float
    proven_optimal: bool


class Attempt:
    """The pairs that are left after some moves, given as a flat list of names."""

    def __init__(self, problem: Problem, moves: Sequence[str] = ()):
        self.problem = problem
        self.live = {f"#{edge.id}": leaf(edge) for edge in problem.network.edges}
        self.made: list[Pair] = []
        for first, second in zip(moves[::2], moves[1::2], strict=False):
            self.play(first, second)

    def play(self, first: str, second: str) -> None:
        """Make a move. Harmful ones are allowed; impossible ones raise an error that says why."""
        for name in (first, second):
            if name not in self.live:
                raise ScheduleError(f"The pair {shown(name)} is missing or already spent.")
        if first == second:
            raise ScheduleError("An operation needs two different pairs.")
        a, b = self.live[first], self.live[second]
        shared = len(set(a.ends) & set(b.ends))
        if not shared:
            one, other = (wording.route(self.problem.network, pair.ends) for pair in (a, b))
            raise ScheduleError(
                f"{one} and {other} have no node in common. A swap needs one shared node, and a "
                "distillation needs both."
            )
        del self.live[first], self.live[second]
        self.live[f"@{len(self.made)}"] = made = swap(a, b) if shared == 1 else distill(a, b)
        self.made.append(made)

    def answer(self) -> Pair | None:
        """The best pair that joins source and target so far."""
        ends = {self.problem.source, self.problem.target}
        joining = [pair for pair in self.live.values() if set(pair.ends) == ends]
        return max(joining, key=lambda pair: pair.fidelity, default=None)

    def is_stuck(self) -> bool:
        """Whether the pairs that are left no longer connect source and target."""
        return not self._remainder().has_path()

    def hints(self) -> Iterator[Hint]:
        """Search for the best completion. What is left is a network like any other."""
        for result in results(self._remainder(), "best"):
            inputs = next((pair.inputs for pair in operations(result.schedule)), ())
            move = (str(inputs[0].edge), str(inputs[1].edge)) if inputs else None
            yield Hint(move, result.fidelity, result.proven_optimal)

    def trace(self) -> Trace:
        """The moves so far, one step each."""
        trace = opening(self.problem, "Your turn: pick two pairs to swap or distill.")
        for pair in self.made:
            trace.operate(pair, warning(pair))
        return trace

    def _remainder(self) -> Problem:
        edges = (Edge(name, *pair.ends, _physical(pair)) for name, pair in self.live.items())
        network = Network(self.problem.network.nodes, tuple(edges))
        return Problem(network, self.problem.source, self.problem.target)


def warning(made: Pair) -> str:
    """What is harmful about an operation, or nothing."""
    f1, f2 = (pair.fidelity for pair in made.inputs)
    if made.op == "distill" and not is_purifiable(f1, f2):
        return f"They lie outside the purifiable region: keeping the {max(f1, f2):.3f} is better."
    if made.op == "swap" and made.fidelity <= ENTANGLED_ABOVE:
        return "That is no longer entangled, and no distillation can bring it back."
    return ""


def _physical(pair: Pair) -> float:
    """Rounding can leave a made pair a hair outside the range that an edge may have."""
    return min(1.0, max(MIN_FIDELITY, pair.fidelity))
