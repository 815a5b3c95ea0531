"""Schedules seen as chains: swap is associative, so only the order of the links matters."""

from oneshot_core.schedule import Pair, distill, swap_chain


def far_end(pair: Pair, near: str) -> str:
    """The end of a pair that is not `near`."""
    return pair.ends[pair.ends[0] == near]


def links_of(schedule: Pair, start: str) -> list[Pair]:
    """The edges and distilled pairs that a schedule swaps together, as a simple path from `start`.

    A loop only adds noise, so it is left out.
    """
    links: list[Pair] = []
    place, node, pending = {start: 0}, start, [schedule]
    while pending:
        pair = pending.pop()
        if pair.op == "swap":
            first, second = pair.inputs
            pending += (second, first) if node in first.ends else (first, second)
            continue
        node = far_end(pair, node)
        links.append(pair)
        length = place.setdefault(node, len(links))
        del links[length:]
        while len(place) > length + 1:
            place.popitem()
    return links


def arranged(schedule: Pair, start: str, swap_order: str) -> Pair:
    """The same schedule with every chain running from the side of `start`, in `swap_order`."""
    # A chain is listed before those beneath it, so building in reverse meets inputs first.
    chains, unopened = [], [(schedule, start)]
    while unopened:
        top, node = unopened.pop()
        chains.append((top, links_of(top, node)))
        for link in chains[-1][1]:
            unopened += [(side, node) for side in link.inputs]
            node = far_end(link, node)
    made: dict[Pair, Pair] = {}
    for top, links in reversed(chains):
        chain = [distill(*map(made.pop, link.inputs)) if link.inputs else link for link in links]
        made[top] = swap_chain(chain, swap_order)
    return made[schedule]
