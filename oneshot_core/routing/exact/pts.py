"""Purify, then swap: the best schedule in which no swap lies beneath a distillation."""

from collections.abc import Iterator

from oneshot_core.routing.exact.incumbent import ReportingIncumbent
from oneshot_core.routing.exact.links import search
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """Each link's best distillation, in O(3ᵏ) for k different fidelities, then the best path."""
    record = ReportingIncumbent(problem)
    return record.report((), search(record))
