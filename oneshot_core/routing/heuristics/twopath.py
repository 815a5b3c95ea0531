"""Two paths: distill the best path with the best one that shares no edge with it."""

from collections.abc import Iterator

from oneshot_core.graph.paths import Path
from oneshot_core.model.schedule import distill, helps
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """Dijkstra's algorithm twice, in O(m log n)."""
    first = next(problem.paths())
    kept = problem.swapped(first)
    yield Outcome(kept)
    if second := second_path(problem, first):
        made = distill(kept, problem.swapped(second))
        if helps(made) and problem.is_reliable(made):
            yield Outcome(made)


def second_path(problem: Problem, first: Path) -> Path | None:
    """The best path that shares no edge with the first."""
    return problem.router(set(first.edges)).shortest(problem.source, problem.target)
