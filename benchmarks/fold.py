"""FOLD against networkx, and at ten times the size."""

import tracemalloc
from collections.abc import Iterator
from functools import partial
from itertools import islice
from random import Random
from statistics import median

import networkx as nx

from benchmarks.figures import Figure, fastest, report
from benchmarks.maps import gabriel
from oneshot_core import Network, solve
from oneshot_core.model.werner import werner_weight


def _speed_up(network: Network, source: str, target: str) -> float:
    graph = nx.Graph((e.source, e.target, {"w": werner_weight(e.fidelity)}) for e in network.edges)
    paths = partial(nx.shortest_simple_paths, graph, source, target, "w")
    listing = fastest(lambda: list(islice(paths(), 16)), 3)
    return listing / fastest(partial(solve, network, source, target, k_max=16))


def _peak_bytes(network: Network) -> int:
    tracemalloc.start()
    solve(network)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def measure() -> Iterator[Figure]:
    maps, random = [gabriel(500, seed) for seed in range(5)], Random(1)
    pairs = [(each, random.sample(each.nodes, 2)) for each in maps for _ in range(6)]
    ratios = [_speed_up(each, a.id, b.id) for each, (a, b) in pairs]
    spread = f"{median(ratios):.0f}× (least of 30 pairs {min(ratios):.1f}×)"
    yield Figure("All of FOLD against networkx listing 16 paths, random pairs", spread)
    ratios = [_speed_up(each, each.requests[0].source, each.requests[0].target) for each in maps]
    spread = f"{median(ratios):.0f}× (least of 5 graphs {min(ratios):.0f}×)"
    yield Figure("All of FOLD against networkx listing 16 paths, 500 nodes", spread)
    small, large = gabriel(500), gabriel(5000)
    times = [fastest(partial(solve, network)) for network in (small, large)]
    yield Figure("FOLD's time, 5,000 nodes against 500", f"{times[1] / times[0]:.1f}×")
    growth = _peak_bytes(large) / _peak_bytes(small)
    yield Figure("FOLD's peak memory, 5,000 nodes against 500", f"{growth:.1f}×")


if __name__ == "__main__":
    report(measure())
