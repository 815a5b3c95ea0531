"""Why the second path is distilled with the first, or is not."""

from oneshot_core.explain.refusal import why_not_distilled
from oneshot_core.explain.sp import announce_path
from oneshot_core.explain.trace import Trace, weighing
from oneshot_core.graph.paths import Path
from oneshot_core.model import wording
from oneshot_core.model.physics import distill_fidelity, is_purifiable
from oneshot_core.routing.heuristics.twopath import second_path, swapped
from oneshot_core.routing.problem import Outcome, Problem


def explain_twopath(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Show both paths, and why they are distilled or not."""
    first = next(problem.paths())
    announce_path(problem, first, trace, "Next comes the best path that shares no edge with it.")
    if second := second_path(problem, first):
        _weigh_second(problem, swapped(problem, first).fidelity, second, trace)
    else:
        caption = "Every other route needs an edge of the best path, so nothing can be distilled."
        trace.add("refuse", "No second path", caption)
    schedule = outcome.schedule
    if schedule.op == "distill":
        for side in schedule.inputs:
            trace.perform(side, "Each path must be one pair before distilling.")
        trace.context["fidelity"] = schedule.fidelity
    trace.perform(schedule, "" if schedule.op == "distill" else "The best path stands alone.")


def _weigh_second(problem: Problem, kept: float, second: Path, trace: Trace) -> None:
    pair = swapped(problem, second)
    route, offered = wording.route(problem.network, second.nodes), pair.fidelity
    f1, f2, out = wording.decimals(kept, offered, distill_fidelity(kept, offered))
    facts = {"detour": pair.edges, "anchors": pair.ends, **weighing(kept, offered)}
    if is_purifiable(kept, offered):
        caption = (
            f"The second path, {route} ({f2}), is close enough to the first ({f1}): distilling "
            f"the two gives {out}, better than both."
        )
        trace.add("merge", f"Second path {route}", caption, claims=pair.edges, **facts)
    else:
        caption = (
            f"The second path, {route} ({f2}), is not distilled with the first ({f1}): "
            f"{why_not_distilled(kept, offered)}."
        )
        trace.add("refuse", f"{route}: outside the region", caption, **facts)
