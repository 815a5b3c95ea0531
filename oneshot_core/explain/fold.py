"""FOLD's decisions in words. A step's `line` names the line of the pseudo-code that it is on."""

from itertools import islice

from oneshot_core.explain.formulas import distillation_facts
from oneshot_core.explain.refusal import why_not_distilled, why_unreliable
from oneshot_core.explain.sp import announce_path
from oneshot_core.explain.steps import Facts
from oneshot_core.explain.trace import Trace
from oneshot_core.graph.paths import Path
from oneshot_core.model import wording
from oneshot_core.model.schedule import Pair, chain_fidelity, distill, swap_chain
from oneshot_core.routing.heuristics.fold import Decision, RunningSolution
from oneshot_core.routing.problem import Outcome, Problem


def explain_fold(problem: Problem, outcome: Outcome, trace: Trace) -> Pair:
    """Trace a whole run, and return its schedule."""
    paths = islice(problem.paths(), problem.k_max)
    first = next(paths)
    trace.context["line"] = "first"
    announce_path(problem, first, trace, "FOLD starts from it and looks for detours to merge in.")
    solution = RunningSolution(problem, first)
    for rank, candidate in enumerate(paths, 2):
        explain_candidate(problem, solution, candidate, rank, trace)
    trace.context["line"] = "finish"
    schedule = solution.schedule()
    trace.perform(schedule, "No candidates are left, so the solution is joined end to end.")
    return schedule


def explain_candidate(
    problem: Problem, solution: RunningSolution, candidate: Path, rank: int, trace: Trace
) -> None:
    """Fold one candidate into `solution`, tracing what becomes of each of its detours."""
    leaves = problem.leaves(candidate)
    route = trace.name(candidate)
    fidelity = wording.decimal(chain_fidelity(leaves, problem.swap_order))
    trace.context["candidate"] = [problem.network.edges[index].id for index in candidate.edges]
    trace.add(
        "candidate",
        f"Candidate {rank}: {route}",
        f"Candidate {rank} is the next best path, {route}, of fidelity "
        f"{fidelity}. Wherever it leaves the solution, it offers a detour.",
        line="candidate",
    )
    # After a merge FOLD scans the candidate again; a detour is explained only once.
    seen: set[tuple[int, ...]] = set()

    def report(decision: Decision) -> None:
        if decision.merged or decision.detour.edges not in seen:
            seen.add(decision.detour.edges)
            _explain_decision(problem, solution, decision, trace)

    solution.fold_in(candidate, report)
    del trace.context["candidate"]


def _explain_decision(
    problem: Problem, solution: RunningSolution, decision: Decision, trace: Trace
) -> None:
    detour, network = decision.detour, problem.network
    plain, route = wording.route(network, detour.nodes), trace.name(detour)
    facts: Facts = {
        "detour": [network.edges[index].id for index in detour.edges],
        "segment": [trace.number(pair) for pair in decision.segment],
        "anchors": [detour.nodes[0], detour.nodes[-1]],
    }

    def refuse(line: str, verdict: str, why: str) -> None:
        trace.add("refuse", f"{route}: {verdict}", why, **(facts | {"line": line}))

    if decision.verdict == "spent":
        blocked = [network.edges[index] for index in detour.edges if index in solution.spent]
        link = wording.route(network, (blocked[0].source, blocked[0].target))
        facts["blocked"] = [edge.id for edge in blocked]
        fidelity = wording.decimal(blocked[0].fidelity)
        caption = (
            f"The detour {plain} is refused: its {link} edge ({fidelity}) is already spent, and a "
            "pair can be used only once."
        )
        return refuse("spent", "already spent", caption)
    made = decision.merged or distill(
        swap_chain(decision.segment, problem.swap_order), problem.swapped(detour)
    )
    facts |= distillation_facts(made)
    f1, f2, out = wording.decimals(*(pair.fidelity for pair in (*made.inputs, made)))
    refused = f"The detour {plain} ({f2}) is refused"
    if decision.verdict == "outside":
        return refuse(
            "outside",
            "outside the region",
            f"{refused} beside the solution's {f1}: {why_not_distilled(made)}.",
        )
    if decision.verdict == "no-gain":
        cause = (
            "the rest of the route would decay while it waits"
            if problem.physics.decays
            else "the rest of the route is so noisy"
        )
        caption = (
            f"{refused}: distilling it with {f1} gives {out}, but {cause}, and the "
            "end-to-end fidelity would not rise."
        )
        return refuse("gain", "no gain", caption)
    if decision.refused:
        why = why_unreliable(decision.refused, problem.min_success)
        return refuse(
            "floor", "too unreliable", f"{refused}: distilling it with {f1} gives {out}, but {why}."
        )
    before, after = wording.decimals(trace.context["fidelity"], solution.fidelity)
    caption = (
        f"The detour {plain} ({f2}) is close enough to the solution's {f1}: distilling the "
        f"two gives {out}. Merge it, which lifts the whole route from {before} to {after}."
    )
    facts |= {"line": "gain", "claims": facts["detour"]}
    trace.add("merge", f"Merge {route}", caption, **facts)
    for side in made.inputs:
        trace.perform(side, "Each side must be one pair before distilling.", line="merge")
    trace.context["fidelity"] = solution.fidelity
    return trace.operate(made, line="merge")
