"""The numbers in a lesson's text, worked out on the network as the learner has left it."""

from collections.abc import Callable
from typing import Any, TypedDict, Unpack

import oneshot_core
from oneshot_core.analysis.compare.attempt import Attempt
from oneshot_core.bridge.shapes import ProblemOptions
from oneshot_core.errors import OneshotError
from oneshot_core.model import physics, wording
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import run_program
from oneshot_core.routing.problem import Problem, pose
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import solve_problem

# The page waits for this job, and a learner may have drawn a large network into a lesson.
_SECONDS = 1.0


class LessonNumber(TypedDict):
    """A number, and how the lesson writes it."""

    value: float
    text: str


def _solved(problem: Problem, strategy: str) -> Result:
    return solve_problem(problem, strategy, _SECONDS)


def _widest_gap() -> float:
    return max(f - physics.weakest_partner(f) for f in (n / 1000 for n in range(500, 1001)))


def _allocated(problem: Problem, method: str, position: str) -> float | None:
    return oneshot_core.allocate(problem.network, method).fidelities[int(position) - 1]


def _delivered(problem: Problem, strategy: str) -> Any:
    return oneshot_core.delivered(problem.network, _solved(problem, strategy))


def _by_hand(problem: Problem, *moves: str) -> float | None:
    answer = Attempt(problem, moves).answer()
    return answer.fidelity if answer else None


_FIDELITY, _COUNT, _PLAIN = "{:.3f}".format, "{:,}".format, "{:g}".format

# A number is written as a name and its arguments: "solve fold", "made #e1 #e2 swap".
_NUMBERS: dict[str, tuple[Callable[..., float | None], Callable[[float], str]]] = {
    "perfect": (lambda p: physics.fidelity_of(1.0), _PLAIN),
    "noise": (lambda p: physics.MIN_FIDELITY, _PLAIN),
    "threshold": (lambda p: physics.ENTANGLED_ABOVE, _PLAIN),
    "widest-gap": (lambda p: _widest_gap(), _FIDELITY),
    "edges": (lambda p: len(p.network.edges), _COUNT),
    "sigma": (lambda p: p.network.sigma or 0.0, _PLAIN),
    "schedules": (lambda p: oneshot_core.count_schedules(p.network, time_limit=_SECONDS), _COUNT),
    "made": (lambda p, *words: run_program(p.network, words)[0].fidelity, _FIDELITY),
    "chance": (
        lambda p, *words: run_program(p.network, words)[0].success_probability,
        wording.percent,
    ),
    "solve": (lambda p, strategy: _solved(p, strategy).fidelity, _FIDELITY),
    "odds": (lambda p, strategy: _solved(p, strategy).success_probability, wording.percent),
    "delivered": (lambda p, strategy: _delivered(p, strategy).mean, _FIDELITY),
    "spread": (lambda p, strategy: _delivered(p, strategy).sd, _FIDELITY),
    "granted": (_allocated, _FIDELITY),
    "yours": (_by_hand, _FIDELITY),
}


def numbers(
    network: Network, wanted: list[str], moves: list[str], **options: Unpack[ProblemOptions]
) -> dict[str, LessonNumber]:
    """Each wanted number with its text. One that the network no longer has is left out."""
    problem = pose(network, **options)
    found: dict[str, LessonNumber] = {}
    for expression in wanted:
        name, *arguments = expression.split()
        compute, write = _NUMBERS[name]
        try:
            value = compute(problem, *(moves if name == "yours" else arguments))
        except (OneshotError, IndexError):
            continue
        if value is not None:
            found[expression] = {"value": value, "text": write(value)}
    return found


JOBS = {"numbers": numbers}
