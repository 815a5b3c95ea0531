"""How a better schedule differs from the one on show."""

from collections import Counter
from collections.abc import Sequence

from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair, operations

_MOST_NAMED = 3


def explain_difference(network: Network, shown: Pair, better: Pair) -> str:
    """The edges that only one of them spends, and where only one of them distills."""
    old, new = set(shown.edges), set(better.edges)
    before, after = _distillations(network, shown), _distillations(network, better)
    spending = [
        f"{verb} {_edges(network, edges)}"
        for verb, edges in (("also spends", new - old), ("leaves out", old - new))
        if edges
    ]
    distilling = [
        f"{verb} {'a distillation' if links.total() == 1 else 'distillations'} at "
        + _named(list(links), "place")
        for verb, links in (("adds", after - before), ("drops", before - after))
        if links
    ]
    high, low = wording.decimals(better.fidelity, shown.fidelity)
    change = ", and ".join(spending) or "spends the same edges in another order"
    more = f" It {', and '.join(distilling)}." if distilling else ""
    return f"The better schedule {change}.{more} That gives {high} in place of {low}."


def _distillations(network: Network, schedule: Pair) -> Counter[str]:
    return Counter(
        wording.route(network, sorted(pair.ends))
        for pair in operations(schedule)
        if pair.op == "distill"
    )


def _edges(network: Network, ids: set[str]) -> str:
    names = [
        f"{wording.route(network, (edge.source, edge.target))} ({edge.fidelity:.3g})"
        for edge in network.edges
        if edge.id in ids
    ]
    return _named(names, "edge")


def _named(names: Sequence[str], noun: str) -> str:
    if len(names) > _MOST_NAMED:
        return wording.counted(len(names), noun)
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
