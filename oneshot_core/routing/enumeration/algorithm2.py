"""Algorithm 2 of Lavi, Gutman, Kaminer and Orda, line for line and deliberately unimproved.

It is the yardstick for the faster searches, and what the page shows growing its list.
"""

from collections.abc import Iterator
from typing import NamedTuple

from oneshot_core.model.network import Network, physics_of
from oneshot_core.model.schedule import Pair, distill, leaf, swap


class VirtualEdge(NamedTuple):
    """One operation tree. `used` has a bit for each edge; `parents` are positions in the list."""

    pair: Pair
    ends: frozenset[str]
    used: int
    parents: tuple[int, ...] = ()


class Growth(NamedTuple):
    """A new tree, whether it joined the list L (or else S), and whether it entered the table D."""

    made: VirtualEdge
    listed: bool
    record: bool


def grow(network: Network) -> Iterator[Growth]:
    """Make every operation tree exactly once. Time is quadratic in their number, m^Θ(m)."""
    listed: list[VirtualEdge] = []
    table: dict[frozenset[str], Pair] = {}
    everything = 2 ** len(network.edges) - 1

    def update(made: VirtualEdge) -> bool:
        if made.ends in table and table[made.ends].fidelity >= made.pair.fidelity:
            return False
        table[made.ends] = made.pair
        return True

    for index, edge in enumerate(network.edges):
        made = VirtualEdge(
            leaf(edge, physics_of(network)), frozenset((edge.source, edge.target)), 1 << index
        )
        listed.append(made)
        yield Growth(made, True, update(made))
    # The list grows while it is walked.
    for i, later in enumerate(listed):
        for j in range(i):
            earlier = listed[j]
            if later.used & earlier.used:
                continue
            if later.ends == earlier.ends:
                pair = distill(later.pair, earlier.pair)
            elif len(later.ends & earlier.ends) == 1:
                pair = swap(later.pair, earlier.pair)
            else:
                continue
            made = VirtualEdge(pair, frozenset(pair.ends), later.used | earlier.used, (i, j))
            if made.used != everything:
                listed.append(made)
            yield Growth(made, made.used != everything, update(made))
