"""The networks of the experiments. The paper omits these choices, so they are made once, here."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from random import Random

from oneshot_core.model.network import Edge, Network, Node, Request, with_fidelities
from oneshot_core.topologies.zoo import zoo_names, zoo_network

BAND = (0.90, 0.99)
IN_BAND = f"fidelities uniform in {BAND[0]:.2f}–{BAND[1]:.2f}"

SMALL = (
    "small networks (4 to 8 nodes, a random tree plus 1 to 5 random edges that may be parallel, "
    f"{IN_BAND}, random ends)"
)

ZOO_MAPS = len(zoo_names())

ENSEMBLE_UNKNOWN = "It depends on the fidelity band and the ensemble, which the paper omits."


def network_of(
    ends: Iterable[Sequence[str]],
    fidelities: Iterable[float],
    requests: Iterable[Sequence[str]] = ("AB",),
) -> Network:
    """Edges e1, e2, … between the given ends. With one-letter nodes, "AB" stands for two ends."""
    edges = [
        Edge(f"e{position}", a, b, fidelity)
        for position, ((a, b), fidelity) in enumerate(zip(ends, fidelities, strict=True), 1)
    ]
    nodes = dict.fromkeys(end for edge in edges for end in (edge.source, edge.target))
    return Network(tuple(map(Node, nodes)), tuple(edges), tuple(Request(a, b) for a, b in requests))


def from_band(random: Random, count: int, band: tuple[float, float] = BAND) -> list[float]:
    """Independent uniform fidelities."""
    return [random.uniform(*band) for _ in range(count)]


def random_network(random: Random, nodes: int, rank: int, *, parallel: bool = False) -> Network:
    """A random tree with `rank` more edges, and a request between two random nodes."""
    names = [f"n{index}" for index in range(nodes)]
    ends = [(random.choice(names[:index]), names[index]) for index in range(1, nodes)]
    taken = set(ends)
    while len(ends) < nodes - 1 + rank:
        first, second = sorted(random.sample(range(nodes), 2))
        link = names[first], names[second]
        if parallel or link not in taken:
            ends.append(link)
            taken.add(link)
    return network_of(ends, from_band(random, len(ends)), [random.sample(names, 2)])


def small_network(random: Random) -> Network:
    """One of `SMALL`."""
    return random_network(random, random.randint(4, 8), random.randint(1, 5), parallel=True)


def zoo_requests(position: int, random: Random, count: int) -> Iterator[Network]:
    """One Zoo map `count` times, each with new fidelities and a request between random nodes."""
    network = zoo_network(zoo_names()[position], fidelity=1.0)
    for _ in range(count):
        source, target = random.sample(network.nodes, 2)
        drawn = with_fidelities(network, from_band(random, len(network.edges)))
        yield replace(drawn, requests=(Request(source.id, target.id),))
