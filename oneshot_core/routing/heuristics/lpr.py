"""Link-purify routing: distill within each link, then swap along the best path."""

from collections.abc import Iterator

from oneshot_core.explain.trace import Trace
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.heuristics.reduction import Reduction, meanwhile
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """O(3ᵏ) for a link of k ≤ 10 edges, O(k log k) for a wider one, then Dijkstra's algorithm."""
    reduction = Reduction(problem)
    yield from meanwhile(problem, reduction.distill_edges())
    yield Outcome(reduction.schedule())


def narrate(problem: Problem, outcome: Outcome, trace: Trace) -> Pair:
    """Run again, this time explaining each link of the path."""
    from oneshot_core.explain.reduction import tell_links

    return tell_links(problem, trace)
