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
