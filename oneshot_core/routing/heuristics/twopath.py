"""Two paths: distill the best path with the best one that shares no edge with it."""

from collections.abc import Iterator

from oneshot_core.graph.paths import Path
from oneshot_core.model.physics import is_purifiable
from oneshot_core.model.schedule import Pair, distill, swap_chain
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """Dijkstra's algorithm twice, in O(m log n)."""
    first = next(problem.paths())
    kept = swapped(problem, first)
    yield Outcome(kept)
    if second := second_path(problem, first):
        offered = swapped(problem, second)
        if is_purifiable(kept.fidelity, offered.fidelity):
            yield Outcome(distill(kept, offered))


def second_path(problem: Problem, first: Path) -> Path | None:
    return problem.router(set(first.edges)).shortest(problem.source, problem.target)


def swapped(problem: Problem, path: Path) -> Pair:
    return swap_chain(problem.leaves(path), problem.swap_order)
