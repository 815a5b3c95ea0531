"""FOLD's decisions in words. A step's `line` names the line of the pseudo-code that it is on."""

from itertools import islice

from oneshot_core.explain.sp import announce_path
from oneshot_core.explain.trace import Trace, weighing
from oneshot_core.graph.paths import Path
from oneshot_core.model import wording
from oneshot_core.model.physics import ENTANGLED_ABOVE, distill_fidelity
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.heuristics.fold import Decision, RunningSolution, chain_fidelity
from oneshot_core.routing.problem import Outcome, Problem


def explain_fold(problem: Problem, outcome: Outcome, trace: Trace) -> Pair:
    """Trace a whole run, and return its schedule."""
    paths = islice(problem.paths(), problem.k_max)
    first = next(paths)
    trace.context["line"] = "first"
    announce_path(problem, first, trace, "FOLD starts from it and looks for detours to merge in.")
    solution = RunningSolution(problem, first)
    for rank, candidate in enumerate(paths, 2):
        tell_candidate(problem, solution, candidate, rank, trace)
    trace.context["line"] = "finish"
    schedule = solution.schedule()
    trace.perform(schedule, "No candidates are left, so the solution is joined end to end.")
    return schedule


def tell_candidate(
    problem: Problem, solution: RunningSolution, candidate: Path, rank: int, trace: Trace
) -> None:
    """Fold one candidate into `solution`, tracing what becomes of each of its detours."""
    leaves = problem.leaves(candidate)
    route = wording.route(problem.network, candidate.nodes)
    trace.context["candidate"] = [pair.edge for pair in leaves]
    trace.add(
        "candidate",
        f"Candidate {rank}: {route}",
        f"Candidate {rank} is the next best path, {route}, of fidelity "
        f"{chain_fidelity(leaves):.3f}. Wherever it leaves the solution, it offers a detour.",
        line="candidate",
    )
    # After a merge FOLD scans the candidate again; a detour is explained only once.
    told: set[tuple[int, ...]] = set()

    def report(decision: Decision) -> None:
        if decision.merged or decision.detour.edges not in told:
            told.add(decision.detour.edges)
            _tell_decision(problem, solution, decision, trace)

    solution.fold_in(candidate, report)
    del trace.context["candidate"]


def _tell_decision(
    problem: Problem, solution: RunningSolution, decision: Decision, trace: Trace
) -> None:
    detour, network = decision.detour, problem.network
    leaves = problem.leaves(detour)
    kept, offered = chain_fidelity(decision.segment), chain_fidelity(leaves)
    route = wording.route(network, detour.nodes)
    facts = {
        "detour": [pair.edge for pair in leaves],
        "segment": [trace.number(pair) for pair in decision.segment],
        "anchors": [detour.nodes[0], detour.nodes[-1]],
    }
    if decision.verdict == "spent":
        blocked = [network.edges[index] for index in detour.edges if index in solution.spent]
        link = wording.route(network, (blocked[0].source, blocked[0].target))
        caption = (
            f"The detour {route} is refused: its {link} edge ({blocked[0].fidelity:.3f}) is "
            "already spent, and a pair can be used only once."
        )
        facts["blocked"] = [edge.id for edge in blocked]
        trace.add("refuse", f"{route}: already spent", caption, line="spent", **facts)
        return
    facts |= weighing(kept, offered)
    f1, f2, out = wording.decimals(kept, offered, distill_fidelity(kept, offered))
    if decision.merged:
        before, after = wording.decimals(trace.context["fidelity"], solution.fidelity)
        caption = (
            f"The detour {route} ({f2}) is close enough to the solution's {f1}: distilling the "
            f"two gives {out}. Merge it, which lifts the whole route from {before} to {after}."
        )
        trace.add("merge", f"Merge {route}", caption, line="gain", claims=facts["detour"], **facts)
        for side in decision.merged.inputs:
            trace.perform(side, "Each side must be one pair before distilling.", line="merge")
        trace.context["fidelity"] = solution.fidelity
        trace.operate(decision.merged, line="merge")
    elif decision.verdict == "outside":
        caption = f"The detour {route} ({f2}) is refused: {_why_outside(kept, offered, f1, out)}."
        trace.add("refuse", f"{route}: outside the region", caption, line="outside", **facts)
    else:
        caption = (
            f"The detour {route} ({f2}) is refused: distilling it with {f1} gives {out}, but the "
            "rest of the route is so noisy that the end-to-end fidelity would not rise."
        )
        trace.add("refuse", f"{route}: no gain", caption, line="gain", **facts)


def _why_outside(kept: float, offered: float, kept_text: str, result_text: str) -> str:
    if min(kept, offered) <= ENTANGLED_ABOVE:
        cause = f"it or the solution's {kept_text} is not entangled (0.5 or less)"
    elif max(kept, offered) == 1:
        cause = "a perfect pair cannot be improved"
    else:
        cause = f"it is too far from the solution's {kept_text}"
    return f"{cause}. Distilling would give {result_text}, no more than the better of the two"
