"""Swap, then purify: the best schedule in which no distillation lies beneath a swap."""

from collections.abc import Iterator

from oneshot_core.explain.search import tell
from oneshot_core.explain.trace import Trace
from oneshot_core.routing.exact.disjoint_paths import search
from oneshot_core.routing.exact.incumbent import ReportingIncumbent
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """Branch and bound over the sets of edge-disjoint paths, each set distilled in its best way."""
    record = ReportingIncumbent(problem)
    return record.report((), search(record))


def narrate(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Say how the search went, and which edges it chose."""
    method = (
        "Each path is swapped from end to end before anything is distilled. So the search goes "
        "through the sets of paths that share no edge, and the orders of distilling each set."
    )
    tell(outcome, trace, "Search the sets of paths", method)
