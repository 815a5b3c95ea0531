"""How a search went, in words."""

from oneshot_core.explain.trace import Trace
from oneshot_core.routing.problem import Outcome
from oneshot_core.routing.result import announce_schedule


def tell(outcome: Outcome, trace: Trace, title: str, method: str) -> None:
    """Add the step that describes a search, and the one that claims its schedule's edges."""
    if outcome.proven:
        ending = "The search is complete, and none beats this one."
    elif outcome.details.get("stopped"):
        ending = "The search reached the limit of what it can hold, so a better schedule may exist."
    else:
        ending = "The search is not complete, so a better schedule may exist."
    trace.add("candidate", title, f"{method} {ending}", candidate=outcome.schedule.edges)
    announce_schedule(outcome.schedule, trace)
