"""Map-like networks of any size."""

import math
import random
from dataclasses import replace
from heapq import nsmallest

import networkx as nx

from oneshot_core import Edge, Network, Node, Request

_NEIGHBOURS = 24


def gabriel(nodes: int, seed: int = 1) -> Network:
    """Random points, joined where no third lies in the circle between two, corner to corner."""
    rng = random.Random(seed)
    side = 100 * math.sqrt(nodes)
    points = sorted((rng.uniform(0, side), rng.uniform(0, side)) for _ in range(nodes))
    window = 6 * math.isqrt(nodes)
    edges: list[Edge] = []
    for i, a in enumerate(points):
        around = range(max(0, i - window), min(nodes, i + window))
        near = nsmallest(_NEIGHBOURS, around, key=lambda j: math.dist(a, points[j]))
        for j in near:
            b = points[j]
            middle, radius = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), math.dist(a, b) / 2
            if j > i and all(k in (i, j) or math.dist(points[k], middle) > radius for k in near):
                fidelity = round(rng.uniform(0.97, 0.999), 4)
                edges.append(Edge(f"e{len(edges) + 1}", str(i), str(j), fidelity))
    order = sorted(range(nodes), key=lambda i: sum(points[i]))
    return Network(
        tuple(Node(str(i), None, round(x), round(y)) for i, (x, y) in enumerate(points)),
        tuple(edges),
        (Request(str(order[0]), str(order[-1])),),
    )


def backbone(nodes: int, edges: int) -> Network:
    """A Gabriel graph thinned to `edges` edges, and still connected."""
    network = gabriel(nodes)
    graph = nx.Graph((e.source, e.target, {"weight": -e.fidelity}) for e in network.edges)
    tree = nx.minimum_spanning_tree(graph)
    ranked = sorted(
        network.edges, key=lambda e: (not tree.has_edge(e.source, e.target), e.fidelity)
    )
    return replace(network, edges=tuple(ranked[:edges]))
