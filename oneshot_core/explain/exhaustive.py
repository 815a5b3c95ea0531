"""How an enumeration went, and what each operation of its schedule is for."""

from oneshot_core.explain.trace import Trace, announce_schedule
from oneshot_core.model import wording
from oneshot_core.model.schedule import Pair, operations
from oneshot_core.routing.problem import Outcome, Problem


def explain_exhaustive(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Say how the schedule was chosen, and what each of its operations is for."""
    schedule = outcome.schedule
    if outcome.proven:
        reliable = " that succeeds often enough" if problem.min_success else ""
        built = wording.counted(outcome.details["schedules"], "schedule")
        found = f"That gave {built} between these two nodes, and none{reliable} beats this one."
    elif outcome.details.get("stopped"):
        found = "There are too many to hold in memory, so this is the best of those that fitted."
    else:
        found = "The list is not complete, so this is the best of those built so far."
    caption = f"Every two pairs that share a node and no edge are combined, over and over. {found}"
    trace.add("candidate", "Build every schedule", caption, candidate=schedule.edges)
    announce_schedule(schedule, trace)
    steps = operations(schedule)
    consumer = {each: pair for pair in steps for each in pair.inputs}
    for pair in steps:
        trace.operate(pair, _purpose(pair, consumer.get(pair), trace))


def _purpose(pair: Pair, consumer: Pair | None, trace: Trace) -> str:
    if consumer is None:
        return "This is the pair that was asked for."
    other = next(each for each in consumer.inputs if each is not pair)
    link = f"{wording.route(trace.network, other.ends)} pair ({wording.decimal(other.fidelity)})"
    if consumer.op == "distill":
        return f"It can then be distilled with another {link}."
    return f"It is then extended by a swap with the {link}."
