"""When each operation of a schedule starts and ends."""

from typing import NamedTuple

from oneshot_core.model.schedule import Pair, post_order, swap_nodes


class Span(NamedTuple):
    """In seconds. A pair is made at `start`, and can be used from `ready` on."""

    start: float
    ready: float


def operation_time(pair: Pair) -> float:
    """How long the operation that makes a pair lasts, with the wait for its signal."""
    if pair.op == "swap":
        first, second = pair.inputs
        return pair.physics.swap_time(*swap_nodes(first.ends, second.ends))
    return pair.physics.distill_time(pair.ends) if pair.inputs else 0.0


def timeline(schedule: Pair) -> dict[Pair, Span]:
    """All edges exist at time 0, and an operation starts when both of its inputs are ready."""
    spans: dict[Pair, Span] = {}
    for pair in post_order(schedule):
        start = max((spans[each].ready for each in pair.inputs), default=0.0)
        spans[pair] = Span(start, start + operation_time(pair))
    return spans


def duration(schedule: Pair) -> float:
    """The seconds until the last pair is ready."""
    return timeline(schedule)[schedule].ready if schedule.physics.takes_time else 0.0
