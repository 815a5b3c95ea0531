"""Schedules seen as chains: swap is associative, so only the order of the links matters."""

from collections.abc import Iterable
from typing import NamedTuple

from oneshot_core.model.schedule import OPERATIONS, Pair, distill, evaluate, swap_chain


def far_end(pair: Pair, near: str) -> str:
    """The end of a pair that is not `near`."""
    return pair.ends[pair.ends[0] == near]


def links_of(schedule: Pair, start: str) -> list[Pair]:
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
    return without_loops(walk, start)


def without_loops(walk: list[Pair], start: str) -> list[Pair]:
    """The simple path that is left of a walk. A loop only adds noise."""
    links: list[Pair] = []
    place, node = {start: 0}, start
    for link in walk:
        node = far_end(link, node)
        links.append(link)
        length = place.setdefault(node, len(links))
        del links[length:]
        while len(place) > length + 1:
            place.popitem()
    return links


class Chain(NamedTuple):
    """The links that make the pair `top`, from its end `start`."""

    top: Pair
    start: str
    links: list[Pair]


def chains_of(schedule: Pair, start: str) -> list[Chain]:
    """The top chain and that of each input to a distillation, each before those beneath it."""
    chains = [Chain(schedule, start, links_of(schedule, start))]
    for _, node, links in chains:
        for link in links:
            chains += [Chain(side, node, links_of(side, node)) for side in link.inputs]
            node = far_end(link, node)
    return chains


def arranged(schedule: Pair, start: str, swap_order: str) -> Pair:
    """The same schedule with every chain running from the side of `start`, in `swap_order`."""
    made: dict[Pair, Pair] = {}
    for top, _, links in reversed(chains_of(schedule, start)):
        chain = [distill(*map(made.pop, link.inputs)) if link.inputs else link for link in links]
        made[top] = swap_chain(chain, swap_order)
    return made[schedule]


def substituted(schedule: Pair, old: Pair, new: Pair) -> Pair:
    """A schedule with one of its pairs made in another way."""

    def remake(pair: Pair, inputs: list[Pair]) -> Pair:
        if pair is old:
            return new
        return pair if tuple(inputs) == pair.inputs else OPERATIONS[pair.op](*inputs)

    return evaluate(schedule, remake)


def cut_at(schedule: Pair, start: str, stops: Iterable[str]) -> list[Pair]:
    """A schedule's top chain in parts, each ending at the next of `stops`, which it passes."""
    links, node, parts = iter(links_of(schedule, start)), start, []
    for stop in stops:
        chain = []
        while node != stop:
            chain.append(next(links))
            node = far_end(chain[-1], node)
        parts.append(swap_chain(chain))
    return parts
