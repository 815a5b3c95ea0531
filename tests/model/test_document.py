import json

import networkx as nx
import pytest
from hypothesis import given

from oneshot_core import Hardware, Network, OneshotError, solve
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


def test_a_document_is_version_2_only_while_it_has_hardware():
    plain = Network.from_dict(with_edge())
    noisy = plain.with_hardware(Hardware(gate_error=0.01), {"B": {"coherence_time": None}})
    document = noisy.to_dict()
    assert (document["version"], document["hardware"]) == (2, {"gate_error": 0.01})
    assert document["nodes"][1]["hardware"] == {"coherence_time": None}
    assert Network.from_dict(json.loads(json.dumps(document))) == noisy
    assert noisy.with_hardware(Hardware(), {}).to_dict() == plain.to_dict()
    assert plain.to_dict()["version"] == 1


def test_in_version_1_hardware_is_an_ordinary_attribute_which_real_hardware_does_not_replace():
    nodes = [{"id": "A", "hardware": {"gate_error": 0.5}, "hardware_": 1}, {"id": "B"}]
    old = Network.from_dict(with_edge() | {"version": 1, "nodes": nodes, "hardware": "NV"})
    assert not old.has_hardware and old.to_dict()["nodes"] == nodes
    again = Network.from_dict(old.with_hardware(Hardware(gate_error=0.01)).to_dict())
    assert again.nodes == old.nodes and again.extra == {"hardware": "NV"}


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"hardware": {"gate_eror": 0.1}}, "unknown hardware parameter 'gate_eror'"),
        ({"hardware": {"gate_error": 1.5}}, "gate_error must be between 0 and 1"),
        ({"hardware": {"swap_success": 0}}, "swap_success must be more than 0"),
        ({"hardware": {"coherence_time": "1 s"}}, "coherence_time must be a number"),
        ({"hardware": {"protocol": "best"}}, "protocol must be bbpssw or dejmps"),
        ({"hardware": [0.1]}, "hardware must be an object"),
        (
            {"nodes": [{"id": "A", "hardware": {"protocol": "dejmps"}}, {"id": "B"}]},
            "Node 'A': the protocol can be set only for the whole network",
        ),
        (
            {
                "hardware": {"gate_time": 1},
                "edges": [{"source": "A", "target": "B", "fidelity": 1, "km": -1}],
            },
            "Edge 'e1': km must be between",
        ),
    ],
)
def test_bad_hardware_is_named(change, cause):
    with pytest.raises(OneshotError, match=cause):
        Network.from_dict(with_edge() | {"version": 2} | change)
