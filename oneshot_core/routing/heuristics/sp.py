"""Shortest path: swap along the single path of highest fidelity."""

from collections.abc import Iterator

from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """Dijkstra's algorithm on the problem's weight, in O(m log n)."""
    yield Outcome(problem.swapped(next(problem.paths())))
