"""How a search went, in words."""

from math import ceil

from oneshot_core.explain.trace import Trace, announce_schedule
from oneshot_core.routing.problem import Outcome, Problem

_BY_LABELS = (
    "Partial schedules are built from the smallest up, on this hardware. One is dropped only when "
    "another is known to do as well with no other edges. Meanwhile, parts of the best schedules so "
    "far are solved afresh with the free edges beside them."
)


def explain_pts(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Say how the search went, and which edges it chose."""
    method = (
        "Only parallel edges can be distilled before any swap. So each link becomes the best pair "
        "that its edges can make, and the best path over those pairs is taken."
    )
    _explain(problem, outcome, trace, "Search the links", method)


def explain_stp(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Say how the search went, and which edges it chose."""
    method = (
        "Each path is swapped from end to end before anything is distilled. So the search goes "
        "through the sets of paths that share no edge, and the orders of distilling each set."
    )
    _explain(problem, outcome, trace, "Search the sets of paths", method)


def explain_best(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Say how the search went, and which edges it chose."""
    _explain(
        problem,
        outcome,
        trace,
        "Search all schedules",
        _method(outcome, len(problem.network.edges)),
    )


def _method(outcome: Outcome, edges: int) -> str:
    left = outcome.details.get("kernel_edges")
    if left is None:
        return "The search starts from the best of the quick strategies."
    if not left:
        return "Only one route joins the two nodes, so there is nothing to choose."
    kernel = (
        f"With dead ends, bridges and plain relays set aside, {left} of the {edges} edges are "
        "left to choose from. "
        if left < edges
        else ""
    )
    return (
        f"{kernel}A partial schedule is dropped when another does as well with no other edges, "
        "or when even the most hopeful use of the remaining edges could not win."
    )


def _explain(problem: Problem, outcome: Outcome, trace: Trace, title: str, method: str) -> None:
    """Add the step that describes a search, and the one that claims its schedule's edges."""
    if outcome.proven:
        ending = "The search is complete, and none beats this one."
    elif outcome.details.get("stopped") == "size":
        ending = "The network is too large for a proof, so a better schedule may exist."
    elif outcome.details.get("stopped"):
        ending = "The search reached the limit of what it can hold, so a better schedule may exist."
    else:
        ending = "The search is not complete, so a better schedule may exist."
    if outcome.details.get("method") == "labels":
        method = _BY_LABELS
    if floor := problem.min_success:
        method += f" Only schedules that succeed at least {100 * floor:g}% of the time count."
    if not outcome.proven and outcome.upper_bound < 1:
        ending += f" None can exceed {ceil(outcome.upper_bound * 1000) / 1000:.3f}."
    trace.add("candidate", title, f"{method} {ending}", candidate=outcome.schedule.edges)
    announce_schedule(outcome.schedule, trace)
