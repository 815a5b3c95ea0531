import math
from itertools import islice

import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from oneshot_core.graph.paths import Router
from oneshot_core.model.werner import werner_weight
from oneshot_core.routing.problem import pose
from tests.support import close_to, networks


@given(networks(max_nodes=6, max_edges=11))
def test_lists_every_simple_path_of_a_multigraph_once_and_in_order(network):
    graph = nx.MultiGraph()
    graph.add_edges_from((e.source, e.target, index) for index, e in enumerate(network.edges))
    expected = [
        tuple(key for *_, key in path) for path in nx.all_simple_edge_paths(graph, "A", "B")
    ]
    found = [path.edges for path in pose(network).paths()]
    assert sorted(found) == sorted(expected)
    weights = [sum(werner_weight(network.edges[i].fidelity) for i in path) for path in found]
    assert weights == close_to(sorted(weights))


@given(st.randoms(use_true_random=True))
def test_agrees_with_networkx_on_larger_graphs(random):
    graph = nx.connected_watts_strogatz_graph(30, 4, 0.3, seed=random.randrange(1000))
    for *_, data in graph.edges(data=True):
        data["weight"] = random.random()
    router = Router((str(a), str(b), weight) for a, b, weight in graph.edges(data="weight"))
    expected = islice(nx.shortest_simple_paths(graph, 0, 15, "weight"), 16)
    found = islice(router.paths("0", "15"), 16)
    assert [list(map(int, path.nodes)) for path in found] == list(expected)


def test_ties_go_to_fewer_hops_and_then_to_the_earlier_edge():
    router = Router([("A", "R", 0), ("R", "B", 0), ("A", "B", 0), ("A", "B", 0)])
    assert [path.edges for path in router.paths("A", "B")] == [(2,), (3,), (0, 1)]


def test_avoids_the_edges_that_it_is_told_to():
    edges = [("A", "B", 1), ("A", "B", math.e)]
    assert Router(edges, without={0}).shortest("A", "B").edges == (1,)
    assert Router(edges, without={0, 1}).shortest("A", "B") is None
