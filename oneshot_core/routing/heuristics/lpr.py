"""Link-purify routing: distill within each link, then swap along the best path."""

from collections.abc import Iterator

from oneshot_core.routing.heuristics.reduction import Reduction, meanwhile
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """O(3ᵏ) for a link of k ≤ 10 edges, O(k log k) for a wider one, then Dijkstra's algorithm."""
    reduction = Reduction(problem)
    yield from meanwhile(problem, reduction.distill_edges())
    yield Outcome(reduction.schedule())
