"""Swap, then purify: the best schedule in which no distillation lies beneath a swap."""

from collections.abc import Iterator

from oneshot_core.routing.exact.disjoint_paths import search
from oneshot_core.routing.exact.incumbent import ReportingIncumbent
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """Branch and bound over the sets of edge-disjoint paths, each set distilled in its best way."""
    record = ReportingIncumbent(problem)
    return record.report((), search(record))
