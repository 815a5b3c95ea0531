"""The strategies that prove optima. Each runs the strongest search that the physics allows."""

from collections.abc import Iterator

from oneshot_core.routing.exact import best as exact_best
from oneshot_core.routing.exact import pts as exact_pts
from oneshot_core.routing.exact import stp as exact_stp
from oneshot_core.routing.labels import search
from oneshot_core.routing.problem import Outcome, Problem


def best(problem: Problem) -> Iterator[Outcome]:
    """The best of all schedules."""
    return exact_best.run(problem) if _is_plain(problem) else search.run(problem, "best")


def pts(problem: Problem) -> Iterator[Outcome]:
    """The best schedule in which no swap lies beneath a distillation."""
    return exact_pts.run(problem) if _is_plain(problem) else search.run(problem, "pts")


def stp(problem: Problem) -> Iterator[Outcome]:
    """The best schedule in which no distillation lies beneath a swap."""
    return exact_stp.run(problem) if _is_plain(problem) else search.run(problem, "stp")


def _is_plain(problem: Problem) -> bool:
    """Whether a pair's weight is all that matters, as the faster search needs."""
    return not problem.min_success and exact_best.applies_to(problem.physics)
