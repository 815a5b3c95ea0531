"""Schedules seen as chains: swap is associative, so only the order of the segments matters."""

from typing import NamedTuple

from oneshot_core.model.schedule import Pair, distill, swap_chain


def far_end(pair: Pair, near: str) -> str:
    """The end of a pair that is not `near`."""
    return pair.ends[pair.ends[0] == near]


def segments_of(schedule: Pair, start: str) -> list[Pair]:
    """The edges and distilled pairs that a schedule swaps together, as a path from `start`."""
    walk, node, pending = [], start, [schedule]
    while pending:
        pair = pending.pop()
        if pair.op == "swap":
            first, second = pair.inputs
            pending += (second, first) if node in first.ends else (first, second)
        else:
            node = far_end(pair, node)
            walk.append(pair)
    return _without_loops(walk, start)


def _without_loops(walk: list[Pair], start: str) -> list[Pair]:
    """The simple path that is left of a walk. A loop only adds noise."""
    segments: list[Pair] = []
    place, node = {start: 0}, start
    for segment in walk:
        node = far_end(segment, node)
        segments.append(segment)
        length = place.setdefault(node, len(segments))
        del segments[length:]
        while len(place) > length + 1:
            place.popitem()
    return segments


class Swapped(NamedTuple):
    """The segments that make the pair `top`, from its end `start`."""

    top: Pair
    start: str
    segments: list[Pair]


def chains_of(schedule: Pair, start: str) -> list[Swapped]:
    """The top chain and that of each input to a distillation, each before those beneath it."""
    chains = [Swapped(schedule, start, segments_of(schedule, start))]
    for _, node, segments in chains:
        for segment in segments:
            chains += [Swapped(side, node, segments_of(side, node)) for side in segment.inputs]
            node = far_end(segment, node)
    return chains


def arranged(schedule: Pair, start: str, swap_order: str) -> Pair:
    """The same schedule with every chain running from the side of `start`, in `swap_order`."""
    made: dict[Pair, Pair] = {}
    for top, _, segments in reversed(chains_of(schedule, start)):
        chain = [
            distill(*map(made.pop, segment.inputs)) if segment.inputs else segment
            for segment in segments
        ]
        made[top] = swap_chain(chain, swap_order)
    return made[schedule]
