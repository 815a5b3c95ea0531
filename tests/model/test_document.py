import json

import networkx as nx
import pytest
from hypothesis import given

from oneshot_core import Network, OneshotError, solve
from tests.support import network_of, networks, paper_network

NODES = [{"id": "A"}, {"id": "B"}]


def with_edge(**changes):
    return {"nodes": NODES, "edges": [{"source": "A", "target": "B", "fidelity": 0.9} | changes]}


@given(networks())
def test_round_trip(network):
    assert Network.from_dict(json.loads(json.dumps(network.to_dict()))) == network


def test_unknown_attributes_survive():
    document = with_edge(km=12, sigma=0.02) | {"graph": {"name": "N", "owner": "lab"}}
    written = Network.from_dict(document).to_dict()
    assert written["graph"] == document["graph"]
    assert written["edges"] == [document["edges"][0] | {"id": "e1"}]


def test_is_node_link_json():
    graph = nx.node_link_graph(paper_network("house").to_dict(), edges="edges")
    assert graph.number_of_edges("A", "C") == 2


def test_new_edge_ids_avoid_those_given():
    edges = [*with_edge()["edges"], *with_edge(id="e1")["edges"]]
    assert [e.id for e in Network.from_dict({"nodes": NODES, "edges": edges}).edges] == ["e2", "e1"]


@pytest.mark.parametrize(
    ("document", "cause"),
    [
        ([], "JSON object"),
        ({"nodes": NODES}, '"edges"'),
        ({"nodes": ["A"], "edges": []}, "Entry 1"),
        ({"nodes": NODES * 2, "edges": []}, "Two nodes have the id 'A'"),
        (with_edge() | {"version": 3}, "newer Oneshot"),
        (with_edge() | {"format": "other"}, "'other'"),
        (with_edge() | {"requests": [{"source": "A", "target": "Q"}]}, "unknown node 'Q'"),
        (with_edge(target="Q"), "unknown node 'Q'"),
        (with_edge(target="A"), "self-loop"),
        (with_edge(fidelity=None), "no fidelity"),
        (with_edge(fidelity="high"), "must be a number"),
        (with_edge(fidelity=True), "must be a number"),
        (with_edge(fidelity=float("nan")), "finite"),
        (with_edge(fidelity=10**400), "finite"),
        (with_edge(fidelity=0.2), "between 0.25 and 1"),
        (with_edge(sigma=-1), "sigma"),
    ],
)
def test_a_bad_document_names_the_cause(document, cause):
    with pytest.raises(OneshotError, match=cause):
        Network.from_dict(document)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"target": "A"}, "both A"),
        ({"target": "Q"}, "Unknown node 'Q'"),
        ({"target": "C"}, "No path joins A to C"),
        ({"strategy": "magic"}, "Choose from: sp"),
        ({"k_max": 0}, "k_max"),
        ({"weight": "hops"}, "weight"),
        ({"time_limit": -1}, "time limit"),
    ],
)
def test_a_bad_request_names_the_cause(arguments, cause):
    with pytest.raises(OneshotError, match=cause):
        solve(network_of(("A", "B", 0.9), ("C", "D", 0.9)), **arguments)


def test_nodes_are_found_by_id_and_then_by_label():
    labels = {"1": "Oslo", "2": "Oslo", "3": "Rome", "4": "1"}
    nodes = [{"id": name, "label": label} for name, label in labels.items()]
    network = Network.from_dict({"nodes": nodes, "edges": []})
    assert (network.node("Rome").id, network.node("1").id) == ("3", "1")
    with pytest.raises(OneshotError, match="ids: 1, 2"):
        network.node("Oslo")


def test_circuit_rank_counts_parallel_edges_and_components():
    assert network_of(("A", "B", 0.9), ("A", "B", 0.9), ("C", "D", 0.9)).circuit_rank == 1
