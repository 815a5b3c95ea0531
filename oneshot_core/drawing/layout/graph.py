"""A network as lists of neighbours, which is all that drawing needs."""

from collections.abc import Iterable, Iterator

from oneshot_core.model.network import Network

Neighbours = list[list[int]]

# The length of a typical edge, in canvas units.
EDGE_LENGTH = 160.0


def neighbours_of(network: Network) -> Neighbours:
    """For each node, by position, the positions of the nodes that it has a link to."""
    position = {node.id: index for index, node in enumerate(network.nodes)}
    around: list[dict[int, None]] = [{} for _ in network.nodes]
    for edge in network.edges:
        a, b = position[edge.source], position[edge.target]
        around[a][b] = around[b][a] = None
    return [list(each) for each in around]


def hops_from(neighbours: Neighbours, starts: Iterable[int]) -> dict[int, int]:
    """The number of hops to each node that can be reached, nearest first."""
    hops = dict.fromkeys(starts, 0)
    queue = list(hops)
    for node in queue:
        further = hops[node] + 1
        for other in neighbours[node]:
            if other not in hops:
                hops[other] = further
                queue.append(other)
    return hops


def components(neighbours: Neighbours) -> list[list[int]]:
    """The connected parts, largest first."""
    seen: set[int] = set()
    parts = []
    for node in range(len(neighbours)):
        if node not in seen:
            parts.append(list(hops_from(neighbours, [node])))
            seen.update(parts[-1])
    return sorted(parts, key=len, reverse=True)


def links(neighbours: Neighbours) -> Iterator[tuple[int, int]]:
    """Each link once."""
    return ((a, b) for a, around in enumerate(neighbours) for b in around if a < b)
