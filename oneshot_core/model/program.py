"""Schedules that are written down: as flat postfix text, or as nested JSON data."""

from collections.abc import Iterable, Mapping

from oneshot_core.errors import ScheduleError
from oneshot_core.model.network import MAX_EDGES, Network, physics_of
from oneshot_core.model.schedule import OPERATIONS, Pair, leaf, post_order
from oneshot_core.support.checks import shown


def to_program(schedule: Pair) -> list[str]:
    """A schedule as flat postfix text, fit for links: `["#e1", "#e2", "distill"]`."""
    return [pair.op if pair.inputs else f"#{pair.edge}" for pair in post_order(schedule)]


def run_dict(network: Network, schedule: object) -> Pair:
    """Carry out a schedule that is given as nested JSON data."""
    pending, backwards, claimed = [schedule], list[str](), list[object]()
    while pending:
        item = pending.pop()
        if not isinstance(item, Mapping):
            raise ScheduleError(f"Each part of a schedule must be an object, not {shown(item)}.")
        inputs = item.get("inputs")
        if "edge" in item:
            backwards.append(f"#{item['edge']}")
            claimed.append(item.get("ends"))
        elif (
            item.get("op") in ("swap", "distill")
            and isinstance(inputs, list | tuple)
            and len(inputs) == 2
        ):
            backwards.append(item["op"])
            pending += inputs
        else:
            raise ScheduleError(
                'Each part of a schedule needs an "edge", or else an "op" that is swap or distill '
                'and two "inputs".'
            )
        if len(backwards) > 2 * MAX_EDGES:
            raise ScheduleError("The schedule spends more edges than a network can have.")
    (made,) = run_program(network, reversed(backwards))
    for pair in post_order(made):
        if pair.edge and claimed.pop() not in (None, list(pair.ends), list(pair.ends[::-1])):
            raise ScheduleError(
                f"The schedule is for another network: here the edge {shown(pair.edge)} joins "
                "other nodes."
            )
    return made


def run_program(network: Network, program: Iterable[str]) -> list[Pair]:
    """Carry out postfix text on a network and its hardware, and return the pairs that are left."""
    unspent = {f"#{edge.id}": edge for edge in network.edges}
    stack: list[Pair] = []
    for word in program:
        if word in OPERATIONS and len(stack) >= 2:
            stack.append(OPERATIONS[word](stack.pop(-2), stack.pop()))
        elif word in unspent:
            stack.append(leaf(unspent.pop(word), physics_of(network)))
        elif word in OPERATIONS:
            raise ScheduleError(f"The schedule has a {word} with fewer than two inputs.")
        else:
            name = shown(str(word).removeprefix("#"))
            raise ScheduleError(f"The schedule needs the edge {name}, which is missing or spent.")
    return stack
