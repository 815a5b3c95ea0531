"""Jobs for solving by hand."""

from collections.abc import Iterator
from typing import TypedDict

from oneshot_core.analysis.compare.attempt import Attempt, first_losing_move, warning
from oneshot_core.explain.steps import Replay
from oneshot_core.model.network import Network
from oneshot_core.routing.problem import pose


class Delivery(TypedDict):
    """The best pair between source and target so far."""

    fidelity: float
    success_probability: float


class AttemptState(TypedDict):
    """`harmful` is said of the last move."""

    replay: Replay
    answer: Delivery | None
    stuck: bool
    harmful: bool


class NextMove(TypedDict):
    """`move` is None when it is best to stop."""

    move: tuple[str, str] | None
    fidelity: float
    proven_optimal: bool


class LostAt(TypedDict):
    """The `move`, counted from 1, that lost the optimum, if any. `left` is None for no route."""

    move: int | None
    left: float | None


def state(network: Network, moves: list[str]) -> AttemptState:
    """The replay of the moves, and where they have led."""
    problem = pose(network)
    problem.paths()  # With no path at all, that is the error to show.
    attempt = Attempt(problem, moves)
    answer = attempt.answer()
    return {
        "replay": attempt.trace().to_dict(),
        "answer": Delivery(fidelity=answer.fidelity, success_probability=answer.success_probability)
        if answer
        else None,
        "stuck": attempt.is_stuck(),
        "harmful": bool(attempt.made and warning(attempt.made[-1])),
    }


def hint(network: Network, moves: list[str]) -> Iterator[NextMove]:
    """The next move of the best completion, as the search improves."""
    for move, fidelity, proven in Attempt(pose(network), moves).hints():
        yield {"move": move, "fidelity": fidelity, "proven_optimal": proven}


def losing_move(network: Network, moves: list[str], optimum: float) -> Iterator[LostAt | None]:
    """Which move lost the optimum. There is no answer if that cannot be proven."""
    if found := (yield from first_losing_move(pose(network), moves, optimum)):
        yield {"move": found.move, "left": found.left}


JOBS = {"state": state, "hint": hint, "losing_move": losing_move}
