import json
import math

import networkx
import pytest

from oneshot_core import OneshotError, load
from oneshot_core.errors import LimitError
from tests.io.reading import opened, triples
from tests.support import close_to, paper_case

BARE = "from,to,p,km\nA,B,0.6,10\nB,C,0.8,20\n"


def test_a_native_file_keeps_its_coordinates_and_unknown_attributes(tmp_path):
    document = paper_case("house")["network"]
    nodes = [node | {"x": 0.001, "y": 7, "colour": ["red"]} for node in document["nodes"]]
    path = tmp_path / "named like.gml"
    path.write_text(json.dumps(document | {"nodes": nodes}))
    assert load(path).to_dict() == document | {"nodes": nodes}


def test_a_missing_file_or_a_folder_is_named(tmp_path):
    for path in (tmp_path / "absent.json", tmp_path):
        with pytest.raises(OneshotError, match=f"Cannot read .*{path.name}"):
            load(path)


def test_notices_are_warnings_and_the_encoding_can_be_given(tmp_path):
    path = tmp_path / "greek.csv"
    path.write_bytes("from,to,f\nΑθήνα,Πάτρα,0.9\nΠάτρα,Πάτρα,0.9".encode("cp1253"))
    with pytest.warns(UserWarning, match="Dropped 1 self-loop"):
        assert load(path, encoding="cp1253").nodes[0].id == "Αθήνα"
    with pytest.raises(OneshotError, match="Unknown encoding"):
        load(path, encoding="greekish")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (" \n", "empty"),
        ('{"nodes": [],\n "edges": [}', "Line 2, column 12 is not valid JSON"),
        ('{"format": "oneshot", "version": 3}', "newer Oneshot"),
        ("[1, 2]", "is an object"),
        ('{"nodes": []}', 'a list called "edges"'),
        ('{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 2}]}', "unknown node '2'"),
        ('{"edges": [{"source": 1, "target": 2, "fidelity": NaN}]}', "must be a number"),
        ('{"edges": [], "n": ' + "9" * 5000 + "}", "thousands of digits"),
        ("graph [\n node [ id 1 ]\n node [ id 2", "Line 3 .* never closed"),
        ('graph [\n node [ label "open ]\n]', "Line 2 is not valid GML"),
        ("graph [ node [ id 1 ] node [ id 1 ] ]", "Two nodes have the id '1'"),
        ("<graphml>\n<graph><node></graph>", "Line 2 is not valid XML"),
        ("<?xml version='1.0'?><svg/>", "not GraphML"),
        ('<!DOCTYPE g [<!ENTITY a "aa">]><graphml>&a;</graphml>', "never expands"),
        (b"PK\x03\x04sheet", "Save the sheet as CSV"),
        (bytes(range(256)), "not text"),
        ("from,to\nZürich,Genève\n".encode() + b"B\xe4le,Bern", "Line 3 is not UTF-8"),
    ],
)
def test_a_bad_file_gets_its_cause(content, message):
    with pytest.raises(OneshotError, match=message):
        opened(content)


PAST_A_LIMIT = {
    "20 MB": lambda: b" " * (20 * 2**20 + 1),
    "5,000 nodes": lambda: "".join(f"{n} {n + 1} 0.9\n" for n in range(5_000)),
    "20,000 edges": lambda: "A,B,0.9\n" * 20_001,
    "nested more than 64": lambda: "[" * 100_000,
    "nested more than 64 deep": lambda: "graph [ " * 100_000,
    "is nested more than 64": lambda: "<graphml>" + "<a>" * 100_000,
    "1,000,000 values": lambda: "[" + "[]," * 1_000_001,
    "1,000 columns": lambda: "from,to\nA,B" + ",x" * 1_000,
    "text comes to more than 20 MB": lambda: (
        f'<graphml><key id="k"><default>{"x" * 100_000}</default></key><graph>'
        + "".join(f'<node id="{n}"/>' for n in range(300))
        + "</graph></graphml>"
    ),
}


@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_each_limit_is_named(limit):
    with pytest.raises(LimitError, match=limit):
        opened(PAST_A_LIMIT[limit]())


def fidelities(content, **choices):
    return [fidelity for _, _, fidelity in triples(content, **choices)]


def test_the_choices_for_edges_without_a_fidelity():
    assert fidelities(BARE, fidelity=0.95, pairs_per_link=2) == [0.95] * 4
    assert fidelities(BARE, fidelity_from="p") == [0.6, 0.8]
    assert fidelities(BARE, werner_from="p") == close_to([0.7, 0.85])
    assert fidelities(BARE + "C,D", fidelity_from="p", fidelity=0.9) == [0.6, 0.8, 0.9]
    assert fidelities("from,to,f\nA,B,0.7\nB,C,", fidelity=1, pairs_per_link=2) == [0.7, 1, 1]


def test_a_band_is_seeded_and_drawn_for_each_pair():
    first, again, other = (
        fidelities(BARE, fidelity=(0.8, 0.9), pairs_per_link=50, seed=seed) for seed in (1, 1, 2)
    )
    assert first == again != other
    assert 0.8 <= min(first) < 0.81 and 0.89 < max(first) <= 0.9


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({}, r"no fidelity.*fidelity_from or werner_from\): 'p'\."),
        ({"fidelity": 0}, "between 0.25 and 1"),
        ({"fidelity": (0.9, 0.8)}, "backwards"),
        ({"fidelity": "high"}, "must be a number"),
        ({"fidelity_from": "q"}, "No edge has the attribute 'q'.*'p', 'km'"),
        ({"werner_from": "km"}, "Line 2: the Werner parameter"),
        ({"fidelity_from": "p", "werner_from": "p"}, "one attribute"),
        ({"fidelity": 1, "pairs_per_link": 10_001}, "20,000 edges"),
    ],
)
def test_bad_choices(choices, message):
    with pytest.raises(OneshotError, match=message):
        opened(BARE, **choices)


WRITERS = {
    "gml": lambda graph: "\n".join(networkx.generate_gml(graph)),
    "graphml": lambda graph: "\n".join(networkx.generate_graphml(graph)),
    "edges": lambda graph: json.dumps(networkx.node_link_data(graph, edges="edges")),
    "links": lambda graph: json.dumps(networkx.node_link_data(graph, edges="links")),
    "edge list": lambda graph: "\n".join(networkx.generate_edgelist(graph)),
}


@pytest.mark.parametrize("writer", WRITERS)
def test_what_networkx_writes_is_read(writer):
    graph = networkx.MultiDiGraph()
    for a, b, fidelity in [(1, 2, 0.9), (1, 2, 0.8), (2, 2, 0.9), (2, 3, 0.7), (3, 2, 1.0)]:
        graph.add_edge(a, b, fidelity=fidelity, loss=math.inf)
    network, notices = opened(WRITERS[writer](graph))
    found = [(edge.source, edge.target, edge.fidelity) for edge in network.edges]
    assert found == [("1", "2", 0.9), ("1", "2", 0.8), ("2", "3", 0.7), ("3", "2", 1.0)]
    assert any("self-loop" in notice for notice in notices)
    assert any("Direction" in notice for notice in notices) == (writer != "edge list")
    json.dumps(network.to_dict(), allow_nan=False)


def test_d3_refers_to_nodes_by_position():
    document = {"nodes": [{"name": "P"}, {"name": "Q"}], "links": [{"source": 1, "target": 0}]}
    assert triples(json.dumps(document), fidelity=0.9) == [("Q", "P", 0.9)]


def test_yed_gives_labels_and_centres_even_in_groups():
    def node(name, x):
        shape = f'<y:Geometry x="{x}" y="0" width="30" height="10"/><y:NodeLabel>{name}!'
        return f'<node id="{name}"><data key="g"><y:S>{shape}</y:NodeLabel></y:S></data></node>'

    network, notices = opened(
        f'<graphml><graph>{node("a", 0)}<node id="box"><graph>{node("b", 100)}</graph></node>'
        '<edge source="a" target="b"/></graph></graphml>',
        fidelity=0.9,
    )
    assert [(n.label, n.x, n.y) for n in network.nodes] == [("a!", 15, 5), ("b!", 115, 5)]
    assert notices == ["Ungrouped the nodes of 1 group."]


def test_a_map_has_north_up_and_stays_whole_across_the_date_line():
    places = {"Sydney": (151, -34), "Auckland": (175, -37), "Honolulu": (-158, 21)}
    nodes = [{"id": name, "Longitude": x, "Latitude": y} for name, (x, y) in places.items()]
    sydney, auckland, honolulu = opened(json.dumps({"nodes": nodes, "edges": []}))[0].nodes
    assert sydney.x < auckland.x < honolulu.x
    assert honolulu.y < sydney.y < auckland.y
