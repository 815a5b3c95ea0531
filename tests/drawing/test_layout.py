from dataclasses import replace
from itertools import combinations
from statistics import median

import networkx
import pytest

from oneshot_core import Network, generate
from oneshot_core.bridge.jobs.layout import arrange
from oneshot_core.drawing.layout.placing import place
from oneshot_core.support.pauses import completed
from oneshot_core.support.running import finish
from tests.support import close_to, network_of, paper_network


def arranged(network):
    return {node: complex(*point) for node, point in finish(arrange(network)).items()}


def with_coordinates(network, **points):
    nodes = [
        replace(n, **dict(zip("xy", points.get(n.id, (None, None)), strict=True)))
        for n in network.nodes
    ]
    return replace(network, nodes=nodes)


GRAPHS = {
    "triangle": networkx.cycle_graph(3),
    "chain": networkx.path_graph(30),
    "lattice past the all-pairs size": networkx.grid_2d_graph(14, 14),
    "islands": networkx.disjoint_union_all([networkx.cycle_graph(n) for n in (1, 1, 2, 5, 9)]),
}


@pytest.mark.parametrize("name", GRAPHS)
def test_edges_are_about_160_long_and_nodes_keep_apart(name):
    graph = GRAPHS[name].copy()
    graph.remove_edges_from(list(networkx.selfloop_edges(graph)))
    network = Network.from_networkx(graph, fidelity=0.9)
    points = arranged(network)
    lengths = [abs(points[edge.source] - points[edge.target]) for edge in network.edges]
    assert 140 < median(lengths) < 210 and max(lengths) < 260
    assert min(abs(a - b) for a, b in combinations(points.values(), 2)) > 60
    assert points == arranged(network)


def test_the_request_runs_from_left_to_right():
    points = arranged(paper_network("house"))
    assert points["A"].real < points["B"].real
    assert points["A"].imag == close_to(points["B"].imag, 0.2)
    assert arranged(Network((), ())) == {}


def test_missing_and_coincident_nodes_are_placed_near_their_neighbours():
    chain = [(a, b, 0.9) for a, b in ("AM", "MB", "BT", "XY")]
    network = with_coordinates(network_of(*chain), A=(0, 0), B=(10, 0), T=(10, 0))
    a, b, middle, twin, x, y = completed(place(network))
    assert (a, b, middle) == (0, 10, 5)
    assert 1 < abs(twin - b) < 4
    assert x.imag > twin.imag and 1 < abs(x - y) < 10


@pytest.mark.parametrize("far", [0.0, 5e-324, 1e-9, 1e17, 1.7e308])
def test_any_coordinates_give_distinct_finite_points(far):
    network = with_coordinates(generate("ladder"), A=(far, far), B=(-far, 0.0), C=(far, far))
    points = completed(place(network))
    assert len(set(points)) == 8 and all(abs(point) < 1e20 for point in points)
