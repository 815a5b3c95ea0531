"""Jobs for solving by hand."""

from collections.abc import Iterator
from typing import Any

from oneshot_core.analysis.compare.attempt import Attempt, warning
from oneshot_core.model.network import Network
from oneshot_core.routing.problem import pose


def state(network: Network, moves: list[str]) -> dict[str, Any]:
    """The replay of the moves, and where they have led."""
    problem = pose(network)
    problem.paths()  # With no path at all, that is the error to show.
    attempt = Attempt(problem, moves)
    answer = attempt.answer()
    return {
        "replay": attempt.trace().to_dict(),
        "answer": answer and {"fidelity": answer.fidelity, "success": answer.success_probability},
        "stuck": attempt.is_stuck(),
        "harmful": bool(attempt.made and warning(attempt.made[-1])),
    }


def hint(network: Network, moves: list[str]) -> Iterator[dict[str, Any]]:
    """The next move of the best completion, as the search improves."""
    for found in Attempt(pose(network), moves).hints():
        yield found._asdict()


JOBS = {"state": state, "hint": hint}
