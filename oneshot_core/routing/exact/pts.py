"""Purify, then swap: the best schedule in which no swap lies beneath a distillation."""

from collections.abc import Iterator

from oneshot_core.explain.search import tell
from oneshot_core.explain.trace import Trace
from oneshot_core.routing.exact.incumbent import ReportingIncumbent
from oneshot_core.routing.exact.links import search
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """Each link's best distillation, in O(3ᵏ) for k different fidelities, then the best path."""
    record = ReportingIncumbent(problem)
    return record.report((), search(record))


def narrate(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Say how the search went, and which edges it chose."""
    method = (
        "Only parallel edges can be distilled before any swap. So each link becomes the best pair "
        "that its edges can make, and the best path over those pairs is taken."
    )
    tell(outcome, trace, "Search the links", method)
