import networkx as nx
from hypothesis import given, settings

from oneshot_core.graph.blocks import blocks
from oneshot_core.support.pauses import completed
from tests.support import networks


@settings(max_examples=60)
@given(networks(max_nodes=8, max_edges=11))
def test_agrees_with_networkx_on_the_network_closed_by_one_more_edge(network):
    ends = [(edge.source, edge.target) for edge in network.edges]
    # A node in the middle of each edge tells parallel ones apart.
    closed = nx.Graph([(i, end) for i, two in enumerate([*ends, ("A", "B")]) for end in two])
    closing, found = len(ends), completed(blocks(ends, "A", "B"))
    way = [block for block in found if block.exit is not None]
    (between,) = [nodes for nodes in nx.biconnected_components(closed) if closing in nodes]
    (usable,) = [nodes for nodes in nx.k_edge_components(closed, 2) if closing in nodes]
    assert sorted(i for block in way for i in block.edges) == sorted(between & set(range(closing)))
    assert sorted(i for block in found for i in block.edges) == sorted(usable & set(range(closing)))
    assert ["A", *(block.exit for block in way)] == [*(block.entry for block in way), "B"]


def test_no_block_leads_to_a_target_that_is_cut_off():
    assert completed(blocks([("A", "C"), ("A", "C"), ("B", "D")], "A", "B")) == [
        ("A", None, [0, 1])
    ]
