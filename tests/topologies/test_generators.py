import json
from statistics import mean

import networkx
import pytest

from oneshot_core import OneshotError, generate, solve
from oneshot_core.topologies.generators import FAMILIES
from oneshot_core.topologies.suggestion import with_suggested_request
from tests.support import network_of


@pytest.mark.parametrize(
    ("family", "parameters", "expected"),
    [
        ("chain", {"nodes": 30}, networkx.path_graph(30)),
        ("ladder", {"rungs": 5}, networkx.ladder_graph(5)),
        ("grid", {"rows": 3, "columns": 5}, networkx.grid_2d_graph(3, 5)),
        ("bundle", {"paths": 4, "hops": 2}, networkx.complete_bipartite_graph(2, 4)),
        ("bundle", {"paths": 3, "hops": 1}, [(0, 1)] * 3),
        ("erdos-renyi", {"nodes": 6, "probability": 1}, networkx.complete_graph(6)),
    ],
)
def test_the_shapes_agree_with_networkx(family, parameters, expected):
    graph = generate(family, **parameters).to_networkx()
    assert networkx.is_isomorphic(graph, networkx.MultiGraph(expected))


def test_waxman_is_as_dense_as_networkx_makes_it():
    ours = mean(len(generate("waxman", nodes=40, seed=seed).edges) for seed in range(20))
    graphs = [networkx.waxman_graph(40, beta=0.8, alpha=0.25, seed=seed) for seed in range(20)]
    assert ours == pytest.approx(mean(graph.size() for graph in graphs), rel=0.1)


@pytest.mark.parametrize("family", FAMILIES)
def test_a_family_is_seeded_drawn_and_ready_to_solve(family):
    network = generate(family, seed=3)
    assert network == generate(family, seed=3) != generate(family, seed=4)
    assert len({(node.x, node.y) for node in network.nodes}) == len(network.nodes)
    assert all(0.9 <= edge.fidelity <= 0.99 for edge in network.edges)
    assert len(solve(network, strategy="sp").schedule.edges) > 1
    json.dumps(network.to_dict(), allow_nan=False)


@pytest.mark.parametrize(
    ("family", "arguments", "message"),
    [
        ("torus", {}, "Choose from: chain"),
        ("grid", {"nodes": 4}, "Choose from: rows, columns"),
        ("chain", {"nodes": 2.5}, "whole number"),
        ("grid", {"rows": 2000, "columns": 2000}, "5,000 nodes"),
        ("erdos-renyi", {"nodes": 2000, "probability": 1}, "20,000 edges"),
        ("chain", {"fidelity": None}, "must be a number"),
    ],
)
def test_bad_parameters(family, arguments, message):
    with pytest.raises(OneshotError, match=message):
        generate(family, **arguments)


def test_the_suggested_request_crosses_a_cycle_and_leaves_dead_ends_alone():
    links = [(a, b, 0.9) for a, b in ("PQ", "QA", "AB", "BC", "CD", "DA")]
    (request,) = with_suggested_request(network_of(*links, requests=())).requests
    assert {request.source, request.target} in ({"A", "C"}, {"B", "D"})
