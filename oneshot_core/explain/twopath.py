"""Why the second path is distilled with the first, or is not."""

from oneshot_core.explain.formulas import distillation_facts
from oneshot_core.explain.refusal import why_not_distilled, why_unreliable
from oneshot_core.explain.sp import announce_path
from oneshot_core.explain.steps import Facts
from oneshot_core.explain.trace import Trace
from oneshot_core.graph.paths import Path
from oneshot_core.model import wording
from oneshot_core.model.schedule import Pair, distill, helps
from oneshot_core.routing.heuristics.twopath import second_path
from oneshot_core.routing.problem import Outcome, Problem


def explain_twopath(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Show both paths, and why they are distilled or not."""
    first = next(problem.paths())
    announce_path(problem, first, trace, "Next comes the best path that shares no edge with it.")
    if second := second_path(problem, first):
        _weigh_second(problem, problem.swapped(first), second, trace)
    else:
        caption = "Every other route needs an edge of the best path, so nothing can be distilled."
        trace.add("refuse", "No second path", caption)
    schedule = outcome.schedule
    if schedule.op == "distill":
        for side in schedule.inputs:
            trace.perform(side, "Each path must be one pair before distilling.")
        trace.context["fidelity"] = schedule.fidelity
    trace.perform(schedule, "" if schedule.op == "distill" else "The best path stands alone.")


def _weigh_second(problem: Problem, kept: Pair, second: Path, trace: Trace) -> None:
    pair, route = problem.swapped(second), wording.route(problem.network, second.nodes)
    made = distill(kept, pair)
    f1, f2, out = wording.decimals(kept.fidelity, pair.fidelity, made.fidelity)
    facts: Facts = {"detour": pair.edges, "anchors": pair.ends, **distillation_facts(made)}
    if helps(made) and problem.is_reliable(made):
        caption = (
            f"The second path, {route} ({f2}), is close enough to the first ({f1}): distilling "
            f"the two gives {out}, better than both."
        )
        trace.add("merge", f"Second path {route}", caption, **(facts | {"claims": pair.edges}))
        return
    why = why_unreliable(made, problem.min_success) if helps(made) else why_not_distilled(made)
    caption = f"The second path, {route} ({f2}), is not distilled with the first ({f1}): {why}."
    verdict = "too unreliable" if helps(made) else "outside the region"
    trace.add("refuse", f"{route}: {verdict}", caption, **facts)
