"""Link-purify routing: distill within each link, then swap along the best path."""

from collections.abc import Iterator

from oneshot_core.problem import Outcome, Problem
from oneshot_core.schedule import Pair
from oneshot_core.strategies.reduction import Reduction, meanwhile
from oneshot_core.trace import Trace


def run(problem: Problem) -> Iterator[Outcome]:
    """O(3ᵏ) for a link of k ≤ 10 edges, O(k log k) for a wider one, then Dijkstra's algorithm."""
    reduction = Reduction(problem)
    yield from meanwhile(problem, reduction.distill_edges())
    yield Outcome(reduction.schedule())


def narrate(problem: Problem, outcome: Outcome, trace: Trace) -> Pair:
    """Run again, this time explaining each link of the path."""
    from oneshot_core.strategies.reduction_story import tell_links

    return tell_links(problem, trace)
