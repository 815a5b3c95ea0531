"""Other people's files, from the folder that ONESHOT_CORPUS names."""

import os
import re
from collections import Counter
from pathlib import Path

import networkx
import pytest

from oneshot_core import OneshotError
from tests.io.reading import opened

CORPUS = Path(os.environ.get("ONESHOT_CORPUS", ""))
pytestmark = pytest.mark.skipif(not os.environ.get("ONESHOT_CORPUS"), reason="no ONESHOT_CORPUS")


def read(path):
    return opened((CORPUS / path).read_bytes(), fidelity=0.9)


def links(ends):
    return Counter(frozenset(pair) for pair in ends if len(set(pair)) == 2)


def test_every_zoo_map_opens_with_every_node_and_parallel_edge():
    paths = sorted(CORPUS.resolve().glob("zoo-gml/*.gml"))
    assert len(paths) == 276
    for path in paths:
        network, notices = read(path)
        ends = re.findall(r"source (\d+)\s+target (\d+)", path.read_text())
        assert [n.id for n in network.nodes] == re.findall(r"node \[\s+id (\d+)", path.read_text())
        assert links((edge.source, edge.target) for edge in network.edges) == links(ends)
        assert any("self-loop" in notice for notice in notices) == any(a == b for a, b in ends)
        assert len({complex(node.x, node.y) for node in network.nodes}) == len(network.nodes)


def test_graphml_agrees_with_networkx():
    paths = sorted(CORPUS.resolve().glob("*/*.graphml"))
    assert len(paths) == 4
    for path in paths:
        network, graph = read(path)[0], networkx.read_graphml(path, force_multigraph=True)
        assert {node.id: node.label for node in network.nodes} == dict(graph.nodes(data="label"))
        assert links((edge.source, edge.target) for edge in network.edges) == links(graph.edges())


def test_topohub_positions_are_a_map():
    network, _ = read("node-link/polska.json")
    assert network.node("Gdansk").y < network.node("Warsaw").y < network.node("Krakow").y


def test_a_repeated_label_lists_its_ids():
    network, _ = read("zoo-gml/Kdl.gml")
    label, _ = Counter(node.label for node in network.nodes).most_common(1)[0]
    ids = ", ".join(node.id for node in network.nodes if node.label == label)
    with pytest.raises(OneshotError, match=f"ambiguous.*{ids}"):
        network.node(label)


@pytest.mark.parametrize(
    ("path", "nodes", "fidelities", "km"),
    [
        ("sequence/two_node.json", 2, [0.9], 10),
        ("sequence/star_network.json", 5, [0.5] * 4, 0.5),
        ("sequence/starlight.json", 9, [0.5] * 10, 20),
        ("squidasm/multi_node.yaml", 3, [1] * 3, 0),
        ("squidasm/color_centers.yaml", 2, [0.5], 1),
        ("squidasm/trapped_ions.yaml", 2, [0.5], 1),
        ("netqasm/teleport.yaml", 2, [0.925], 0),
        ("netqasm/three_nodes.yaml", 3, [0.925] * 3, 0),
    ],
)
def test_the_simulators_own_examples(path, nodes, fidelities, km):
    network, notices = opened((CORPUS / "simulators" / path).read_bytes(), fidelity=0.5)
    assert (len(network.nodes), network.edges[0].km) == (nodes, km)
    assert [edge.fidelity for edge in network.edges] == pytest.approx(fidelities)
    assert any("Not carried over" in notice for notice in notices)
