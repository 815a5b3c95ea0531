"""A request worth solving, for a network that comes without one."""

from dataclasses import replace

from oneshot_core.drawing.layout.graph import Neighbours, components, hops_from, neighbours_of
from oneshot_core.model.network import Network, Request

# Further apart than this, the pairs of a typical network are too weak for distilling to help.
_MOST_HOPS = 7


def with_suggested_request(network: Network) -> Network:
    """Add a request between far-apart nodes, on cycles where possible, so that detours exist."""
    if network.requests or not network.edges:
        return network
    neighbours = neighbours_of(network)
    core = _without_dead_ends(neighbours)
    neighbours = core if any(core) else neighbours
    *_, source = hops_from(neighbours, components(neighbours)[0][:1])
    *_, target = (n for n, hops in hops_from(neighbours, [source]).items() if hops <= _MOST_HOPS)
    ends = sorted((network.nodes[source], network.nodes[target]), key=lambda node: node.x or 0)
    return replace(network, requests=(Request(ends[0].id, ends[1].id),))


def _without_dead_ends(neighbours: Neighbours) -> Neighbours:
    degrees = [len(around) for around in neighbours]
    tips = [node for node, degree in enumerate(degrees) if degree == 1]
    for tip in tips:
        for other in neighbours[tip]:
            degrees[other] -= 1
            if degrees[other] == 1:
                tips.append(other)
    gone = set(tips)
    return [
        [] if node in gone else [other for other in around if other not in gone]
        for node, around in enumerate(neighbours)
    ]
