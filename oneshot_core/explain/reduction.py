"""The decisions of `lpr` and `recursive` in words.

Both plan over the whole network, but only the operations of the final schedule are carried out.
"""

from oneshot_core.explain.formulas import distillation_facts
from oneshot_core.explain.refusal import why_not_distilled
from oneshot_core.explain.steps import Facts
from oneshot_core.explain.trace import Trace
from oneshot_core.model import wording
from oneshot_core.model.schedule import Pair, distill, helps, post_order, swap_chain
from oneshot_core.routing.heuristics.link_distillation import Link
from oneshot_core.routing.heuristics.reduction import Reduction
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.support.pauses import completed

# A wide link refuses many pairs for the same reason, so only the strongest get a step each.
_REFUSALS_SHOWN = 4


def explain_lpr(problem: Problem, outcome: Outcome, trace: Trace) -> Pair:
    """Trace a run of `lpr`, and return its schedule."""
    reduction = Reduction(problem)
    completed(reduction.distill_edges())
    if reduction.history:
        plan = "Each link is rated by the best pair that its edges can be distilled into."
    else:
        plan = "No link has parallel edges, so there is nothing to distill."
    return _explain(
        reduction,
        trace,
        f"{plan} The best path is then",
        "The links are now single pairs, so they can be joined.",
    )


def explain_recursive(problem: Problem, outcome: Outcome, trace: Trace) -> Pair:
    """Trace a run of `recursive`, and return its schedule."""
    reduction = Reduction(problem)
    completed(reduction.reduce())
    if dropped := reduction.dead_ends:
        names = ", ".join(problem.network.node(node).name for node in dropped[:6])
        more = f" and {len(dropped) - 6:,} more" if len(dropped) > 6 else ""
        caption = (
            f"The reduction drops {names}{more}: a route that enters a dead end can only come "
            "back to where it was."
        )
        trace.add("refuse", wording.counted(len(dropped), "dead end"), caption, anchors=dropped)
    if reduction.is_one_edge:
        plan = "The network is reducible: the two moves turn it into the single pair"
    else:
        plan = (
            "The network is not reducible: the two moves stop while some nodes still have three "
            "or more links. The best path over what is left is"
        )
    return _explain(
        reduction, trace, plan, "Nothing more reduces, so the path is joined end to end."
    )


def _explain(reduction: Reduction, trace: Trace, plan: str, why_joined: str) -> Pair:
    path, chain = reduction.best_path()
    problem = reduction.problem
    planned = swap_chain(chain, problem.swap_order)
    schedule = reduction.settled(planned)
    route = wording.route(trace.network, path.nodes)
    caption = f"{plan} {route}, of fidelity {wording.decimal(planned.fidelity)}. "
    if schedule is planned:
        caption += "It spends the edges in bold."
    else:
        is_rare = not problem.is_reliable(planned)
        fault = (
            "It would succeed less often than you asked"
            if is_rare
            else "On this hardware a plain path does better"
        )
        reached = wording.decimal(schedule.fidelity)
        caption += f"{fault}, so only the edges in bold are spent, for {reached}."
        why_joined = ""
    trace.context["fidelity"] = schedule.fidelity
    trace.add("path", f"The plan: {route}", caption, claims=schedule.edges)
    needed = set(post_order(schedule))
    for move in reduction.history:
        if isinstance(move, Link):
            if move.best in needed:
                _explain_link(move, bool(problem.risk), trace)
        elif move in needed:
            trace.perform(move, "A relay with only two pairs left can do nothing but join them.")
    trace.perform(schedule, why_joined)
    return schedule


def _explain_link(link: Link, avoids_risk: bool, trace: Trace) -> None:
    count, best = len(link.offered), link.best
    if count == 2:
        why = "They are parallel, and close enough to gain."
    elif link.exact:
        why = f"This is the best subset and order of the link's {count} pairs."
    else:
        why = f"The link's {count:,} pairs have too many orders to try, so the weakest go first."
    if best not in link.offered:
        trace.perform(best, why)
    unused = sorted(_left_out(link), key=lambda pair: -pair.fidelity)
    name = wording.route(trace.network, best.ends)
    for rank, pair in enumerate(unused[:_REFUSALS_SHOWN], 1):
        refused = distill(best, pair)
        f1, f2, _ = wording.decimals(best.fidelity, pair.fidelity, refused.fidelity)
        what = f"{name} edge" if pair.edge else f"{name} pair that other edges could make"
        is_risky = avoids_risk and (helps(refused) or pair.fidelity > best.fidelity)
        why = "it is too uncertain for the risk weight" if is_risky else why_not_distilled(refused)
        caption = f"The {what} ({f2}) is left out, and the link keeps its {f1}: {why}."
        if rank == _REFUSALS_SHOWN < len(unused):
            caption += f" So are {len(unused) - rank:,} more, none of them stronger."
        facts: Facts = {"detour": pair.edges, "segment": [trace.number(best)], "anchors": best.ends}
        facts |= distillation_facts(refused)
        trace.add("refuse", f"{name}: {f2} left out", caption, **facts)


def _left_out(link: Link) -> list[Pair]:
    unused, pending = dict.fromkeys(link.offered), [link.best]
    while pending:
        pair = pending.pop()
        if pair in unused:
            del unused[pair]
        else:
            pending += pair.inputs
    return list(unused)
