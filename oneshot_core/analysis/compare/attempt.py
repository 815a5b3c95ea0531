"""A schedule that someone builds by hand, one move at a time.

A move names two pairs: "#e1" is an edge, and "@0" is what the first move made. Their ends decide
whether it is a swap or a distillation.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from oneshot_core.analysis.compare.completion import completions, remainder
from oneshot_core.errors import ScheduleError
from oneshot_core.explain.trace import Trace, opening
from oneshot_core.model import wording
from oneshot_core.model.schedule import Pair, distill, helps, leaf, post_order, swap
from oneshot_core.model.werner import ENTANGLED_ABOVE, TIE
from oneshot_core.routing.problem import Problem
from oneshot_core.support.checks import shown
from oneshot_core.support.pauses import Work


class Hint(NamedTuple):
    """The next move of the best completion found, or None when it is best to stop."""

    move: tuple[str, str] | None
    fidelity: float
    proven_optimal: bool


class LosingMove(NamedTuple):
    """The first move, counted from 1, after which the optimum was out of reach, and the best that
    it left: None for no route at all. `move` is None where the optimum is still within reach."""

    move: int | None
    left: float | None


class Attempt:
    """The pairs that are left after some moves, given as a flat list of names."""

    def __init__(self, problem: Problem, moves: Sequence[str] = ()):
        self.problem = problem
        self.live = {f"#{edge.id}": leaf(edge, problem.physics) for edge in problem.network.edges}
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
        return not remainder(self.problem, self.live).has_path()

    def hints(self) -> Iterator[Hint]:
        """Search for the best completion."""
        names = {pair: name for name, pair in self.live.items()}
        for outcome in completions(self.problem, self.live):
            first = next(post_order(outcome.schedule, without=names), None)
            move = (names[first.inputs[0]], names[first.inputs[1]]) if first else None
            yield Hint(move, outcome.schedule.fidelity, outcome.proven)

    def trace(self) -> Trace:
        """The moves so far, one step each."""
        trace = opening(self.problem, "Your turn: pick two pairs to swap or distill.")
        for pair in self.made:
            trace.operate(pair, warning(pair))
        return trace


def first_losing_move(
    problem: Problem, moves: Sequence[str], optimum: float
) -> Work[LosingMove | None]:
    """The move that lost `optimum`. None if a search ends without its proof.

    No move raises what can be reached, so the moves are bisected.
    """
    kept, lost, losing_move = 0, len(moves) // 2 + 1, LosingMove(None, optimum)
    while lost - kept > 1:
        count, left = (kept + lost) // 2, None
        attempt = Attempt(problem, moves[: 2 * count])
        for left in () if attempt.is_stuck() else attempt.hints():
            if left.fidelity >= optimum - TIE:
                break
            yield None
        if left and left.fidelity >= optimum - TIE:
            kept = count
        elif left and not left.proven_optimal:
            return None
        else:
            lost, losing_move = count, LosingMove(count, left.fidelity if left else None)
    return losing_move


def warning(made: Pair) -> str:
    """What is harmful about an operation, or nothing."""
    if made.op == "distill" and not helps(made):
        better = wording.decimal(max(pair.fidelity for pair in made.inputs))
        if made.physics.assumes.fidelity_suffices:
            return f"They lie outside the purifiable region: keeping the {better} is better."
        return f"On this hardware that is no more than the {better} that you had."
    if made.op == "swap" and max(made.state[:4]) <= ENTANGLED_ABOVE:
        return "That is no longer entangled, and no distillation can bring it back."
    return ""
