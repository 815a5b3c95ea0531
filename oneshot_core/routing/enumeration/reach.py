"""Whether building every schedule would end within some seconds, and in the memory allowed."""

from oneshot_core.routing.enumeration.closure import Closure
from oneshot_core.routing.enumeration.usable_edges import usable_edges
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import Work

# Even a plain chain of more edges has more trees than the limit below.
_MOST_EDGES = 15
_MOST_TREES = 6_000_000
# Where a tree is more than one number, it costs this much more.
_WHOLE_PAIR = 40


def can_enumerate(problem: Problem) -> Work[bool]:
    """Count the trees between any two nodes, which is far quicker than building them."""
    edges = usable_edges(problem)
    if len(edges) > _MOST_EDGES:
        return False
    is_compact = problem.physics.assumes.fidelity_suffices and not problem.min_success
    room = _MOST_TREES if is_compact else _MOST_TREES // _WHOLE_PAIR
    closure = Closure(edges)
    for batch in closure.joins():
        room -= sum(closure.counts[left] * closure.counts[right] for _, left, right in batch)
        if room < 0:
            return False
        yield None
    return True
