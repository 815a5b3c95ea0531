"""The series–parallel reduction, followed by the best path over whatever it leaves."""

from collections.abc import Iterator

from oneshot_core.routing.heuristics.reduction import Reduction, meanwhile
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """Each move removes an edge, so there are O(m). The last outcome says if one edge was left."""
    reduction = Reduction(problem)
    yield from meanwhile(problem, reduction.reduce())
    yield Outcome(reduction.schedule(), details={"reducible": reduction.is_one_edge})
