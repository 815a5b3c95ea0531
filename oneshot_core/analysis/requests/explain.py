"""Replays of several requests: who takes which edges, turn by turn."""

from collections.abc import Sequence

from oneshot_core.analysis.requests.allocation import METHODS, allocation_of, why_unserved
from oneshot_core.analysis.requests.turns import Allocator, Turn
from oneshot_core.explain.fold import explain_candidate
from oneshot_core.explain.trace import Trace
from oneshot_core.model import wording
from oneshot_core.model.schedule import Pair, chain_fidelity
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import Work


def explain_allocation(allocator: Allocator) -> Work[Trace]:
    """Play every turn, pausing after each, and return the trace."""
    trace = _opening(allocator.problems, METHODS[allocator.method])
    # Independent plans may spend an edge twice, so they are shown but not carried out step by step.
    coordinated = allocator.method != "independent"
    for count, turn in enumerate(allocator.turns(), 1):
        if coordinated:
            _explain_turn(allocator, turn, count, trace)
        else:
            allocator.play(turn)
        yield None
    allocation = allocation_of(allocator)
    schedules = [assignment.schedule for assignment in allocation.requests]
    for request, schedule in enumerate(schedules):
        if schedule and not coordinated:
            _claim(allocator.problems, request, schedule, trace)
        elif not schedule:
            reason = why_unserved(allocator, request)
            _focus(trace, request, None)
            trace.add("unserved", f"Request {request + 1} is unserved", reason)
    if allocation.conflicts:
        _explain_conflict(allocation.conflicts, trace)
    else:
        _carry_out(allocator.problems, schedules, trace)
    return trace


def explain_schedules(problems: Sequence[Problem], schedules: Sequence[Pair]) -> Trace:
    """The trace of one schedule for each request. No two of them may share an edge."""
    trace = _opening(problems, "These schedules share no edge, so both can be delivered.")
    for request, schedule in enumerate(schedules):
        _claim(problems, request, schedule, trace)
    _carry_out(problems, schedules, trace)
    return trace


def _opening(problems: Sequence[Problem], plan: str) -> Trace:
    trace = Trace(problems[0].network)
    who = "The request" if len(problems) == 1 else f"Each of the {len(problems)} requests"
    goal = f"{who} wants one good pair"
    trace.add("start", "The network", f"{goal}, and each edge can be spent once. {plan}")
    return trace


def _focus(trace: Trace, request: int, fidelity: float | None) -> None:
    trace.context = {"request": request}
    if fidelity is not None:
        trace.context["fidelity"] = fidelity


def _explain_turn(allocator: Allocator, turn: Turn, count: int, trace: Trace) -> None:
    problem, solution = allocator.problems[turn.request], allocator.solutions[turn.request]
    who = f"request {turn.request + 1} ({problem.name})"
    lead = f"Turn {count} goes to {who}, for path {turn.rank} of {allocator.shares[turn.request]}."
    _focus(trace, turn.request, solution.fidelity if solution else None)
    first_step = len(trace.steps)
    if turn.path is None:
        caption = "It has no untried path left among the edges that the others have not spent."
        trace.add("refuse", "No path left", caption)
    elif solution:
        explain_candidate(problem, solution, turn.path, turn.rank, trace)
    else:
        allocator.play(turn)
        leaves, route = problem.leaves(turn.path), wording.route(problem.network, turn.path.nodes)
        trace.context["fidelity"] = fidelity = chain_fidelity(leaves)
        shown = wording.decimal(fidelity)
        caption = f"It takes the best path that is free, {route}, of fidelity {shown}."
        trace.add(
            "path",
            f"Best path {route}",
            caption,
            claims=[trace.network.edges[index].id for index in turn.path.edges],
        )
    step = trace.steps[first_step]
    step["title"] = f"Request {turn.request + 1} · {step['title']}"
    step.update({"turn": count, "caption": f"{lead} {step['caption']}"})


def _claim(problems: Sequence[Problem], request: int, schedule: Pair, trace: Trace) -> None:
    _focus(trace, request, schedule.fidelity)
    edges = wording.counted(len(schedule.edges), "edge")
    trace.add(
        "path",
        f"Request {request + 1} claims {edges}",
        f"Request {request + 1} ({problems[request].name}) claims {edges}, from which it can "
        f"make a pair of fidelity {wording.decimal(schedule.fidelity)}.",
        claims=schedule.edges,
    )


def _explain_conflict(conflicts: Sequence[str], trace: Trace) -> None:
    trace.context = {}
    edges = wording.counted(len(conflicts), "edge")
    caption = (
        f"The plans clash on {edges}. A pair can be used only once, so these fidelities cannot "
        "all be delivered: the requests have to coordinate."
    )
    trace.add("refuse", f"Conflict on {edges}", caption, blocked=list(conflicts))


def _carry_out(problems: Sequence[Problem], schedules: Sequence[Pair | None], trace: Trace) -> None:
    for request, schedule in enumerate(schedules):
        if schedule:
            _focus(trace, request, schedule.fidelity)
            trace.perform(schedule)
            trace.conclude(schedule)
            trace.steps[-1]["title"] = f"Result for {problems[request].name}"
