import csv
import io
import json
import re
from contextlib import suppress
from dataclasses import replace
from random import Random

import networkx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oneshot_core import (
    Edge,
    Hardware,
    Network,
    Node,
    OneshotError,
    Request,
    generate,
    load,
    save,
    solve,
)
from oneshot_core.cli import main
from oneshot_core.io.files import encoded
from oneshot_core.io.formats import WRITERS
from oneshot_core.io.saving import written
from tests.io.reading import HOSTILE, opened

TEXT = st.sampled_from([*HOSTILE, "0", "1", "1.0", "source", "A\n\x01"]) | st.text(
    min_size=1, max_size=5
)
NUMBERS = st.floats(-1e20, 1e20)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | NUMBERS | TEXT,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(TEXT, inner, max_size=2),
    max_leaves=3,
)
KEYS = st.sampled_from(["km", "odd key", "node", "oneshot", "ü", "name2", "hardware", "Fidelity"])
EXTRA = st.dictionaries(KEYS, VALUES, max_size=2)


@st.composite
def drawn_networks(draw, text=TEXT, extra=EXTRA):
    ids = draw(st.lists(text, min_size=2, max_size=4, unique=True))
    ends = st.permutations(ids).map(lambda order: order[:2])
    sigma = st.none() | st.floats(0, 1)
    return Network(
        [
            Node(n, draw(st.none() | text), 1.5 * i, draw(NUMBERS), draw(extra))
            for i, n in enumerate(ids)
        ],
        [
            Edge(name, *draw(ends), draw(st.floats(0.25, 1)), draw(sigma), draw(extra))
            for name in draw(st.lists(text, min_size=1, max_size=4, unique=True))
        ],
        [Request(*pair) for pair in draw(st.lists(ends, max_size=2))],
        draw(st.none() | text),
        draw(sigma),
        draw(extra),
    )


@st.composite
def on_hardware(draw):
    network = draw(drawn_networks())
    lengths = st.floats(0, 1e4).map(lambda km: {"km": km})
    edges = [replace(edge, extra=edge.extra | draw(lengths)) for edge in network.edges]
    hardware = draw(st.sampled_from([None, Hardware(coherence_time=0.5, protocol="dejmps")]))
    own = {network.nodes[0].id: {"gate_error": 0.03, "coherence_time": None}}
    return replace(network, edges=edges).with_hardware(hardware, draw(st.sampled_from([{}, own])))


@settings(max_examples=60)
@given(drawn_networks() | on_hardware())
def test_nothing_is_lost_in_a_round_trip(network):
    for name in ("json", "gml", "graphml", "sequence", "squidasm", "netqasm"):
        assert opened(encoded(written(network, name))) == (network, [])
    back = Network.from_networkx(network.to_networkx())
    assert replace(back, edges=network.edges) == network
    assert {(e.id, e.fidelity, e.sigma, e.km) for e in back.edges} == {
        (e.id, e.fidelity, e.sigma, e.km) for e in network.edges
    }


@settings(max_examples=60)
@given(
    drawn_networks(
        st.sampled_from([*HOSTILE, "0.9", "to", "-1", "a\nb", " a", "1", "1.0"]), st.just({})
    )
)
def test_a_table_keeps_the_edges_and_holds_no_formula(network):
    text = written(network, "csv")
    back, _ = opened(text)
    assert back.edges == network.edges
    assert all(node.label == network.node(node.id).label for node in back.nodes)
    cells = [cell for row in csv.reader(io.StringIO(text)) for cell in row]
    assert not any(cell.startswith(tuple("=+-@")) for cell in cells)


@settings(max_examples=25)
@given(drawn_networks())
def test_networkx_reads_what_is_written(network):
    for graph in (
        networkx.parse_gml(written(network, "gml")),
        networkx.parse_graphml(written(network, "graphml"), force_multigraph=True),
        networkx.node_link_graph(json.loads(written(network, "json")), edges="edges"),
    ):
        assert len(graph) == len(network.nodes)
        found = sorted(fidelity for *_, fidelity in graph.edges(data="fidelity"))
        assert found == sorted(edge.fidelity for edge in network.edges)


def test_graphml_ids_are_tokens_and_other_programs_still_see_the_names():
    names = ["a b", "a_b", "(0, 1)", "Zürich"]
    network = Network([Node(name) for name in names], [Edge("first edge", "a b", "a_b", 0.9)])
    text = written(network, "graphml")
    assert all(re.fullmatch(r"[\w.:-]+", name) for name in re.findall(r' id="([^"]*)"', text))
    shown = networkx.parse_graphml(text).nodes(data="label")
    assert [label or node for node, label in shown] == names


@pytest.mark.parametrize("name", ["gml", "squidasm"])
def test_a_node_renamed_in_a_written_file_keeps_its_new_name(name):
    network = generate("chain", nodes=3)
    text = written(network, name)

    def renamed(**new):
        pattern = r'(label "|(?:name|stack.): )([A-C])\b'
        return opened(re.sub(pattern, lambda m: m[1] + new.get(m[2], m[2]), text))[0]

    assert [node.name for node in renamed(A="Alice").nodes] == ["Alice", "B", "C"]
    assert solve(renamed(A="Alice")).fidelity == solve(network).fidelity
    exchanged = renamed(A="B", B="A")
    assert [node.name for node in exchanged.nodes] == ["B", "A", "C"]
    assert solve(exchanged, "A", "C").fidelity == network.edges[1].fidelity


def test_hardware_that_is_not_used_is_pointed_out():
    document = {"hardware": {"gate_error": 0.01}, "edges": [], "nodes": []}
    for header in ({}, {"format": "oneshot", "version": 1}):
        network, (notice,) = opened(json.dumps(document | header))
        assert network.extra == {"hardware": {"gate_error": 0.01}} and not network.has_hardware
        assert "not used" in notice
    assert opened(json.dumps(document | {"version": 2}))[0].hardware.gate_error == 0.01
    foreign = document | {"version": 2, "hardware": "rack 4"}
    assert opened(json.dumps(foreign))[0].extra == {"hardware": "rack 4"}


def test_hardware_flags_override_the_networks_values_and_not_a_nodes(tmp_path, capsys):
    hardware = Hardware(gate_error=0.01, readout_error=0.02, coherence_time=1)
    save(generate("chain").with_hardware(hardware, {"B": {"gate_error": 0.03}}), tmp_path / "a.gml")
    flags = "--gate-error 0 --coherence-time inf --swap-success 0.5 --gate-time 2 --protocol dejmps"
    assert main(["convert", str(tmp_path / "a.gml"), *flags.split()]) == 0
    out, err = capsys.readouterr()
    network = Network.from_dict(json.loads(out))
    expected = Hardware(readout_error=0.02, swap_success=0.5, gate_time=2, protocol="dejmps")
    assert (network.hardware, network.node("B").hardware) == (expected, {"gate_error": 0.03})
    assert "--gate-error does not apply to 1 node" in err
    assert main(["convert", str(tmp_path / "a.gml"), "--readout-error", "0.7"]) == 2
    assert "--readout-error must be between 0 and 0.5" in capsys.readouterr().err


PIECES = [*b'[]{}<>",;:\n\t #&=-.0\0\xff', b"null", b"1e999", b"[]", b"{}", b"true", b"&#0;", b"id"]


def mutated(data, random):
    data = bytearray(data)
    for _ in range(random.randint(1, 3)):
        at, piece = random.randrange(len(data) + 1), random.choice(PIECES)
        copied = data[(start := random.randrange(len(data) + 1)) : start + random.randrange(40)]
        piece = bytes([piece]) if isinstance(piece, int) else piece
        data[at : at + random.choice([0, 1, 3, 5, 30])] = random.choice([piece, copied, b""])
    return bytes(data)


@pytest.mark.parametrize("name", [name for name in WRITERS if name not in ("svg", "tex")])
def test_a_mutated_file_opens_or_raises_our_own_error(name):
    random, outcomes = Random(name), set()
    data = encoded(written(generate("chain", nodes=3, pairs_per_link=2), name))
    for _ in range(200):
        network = None
        with suppress(OneshotError):
            network, _ = opened(mutated(data, random), fidelity=0.9)
            json.dumps(network.to_dict(), allow_nan=False)
        outcomes.add(network is None)
    assert outcomes == {True, False}


def test_save_goes_by_the_extension_and_says_what_a_table_leaves_out(tmp_path):
    network = generate("ladder")
    save(network, tmp_path / "a.GML")
    save(network, tmp_path / "b.xml", format="graphml")
    assert load(tmp_path / "a.GML") == load(tmp_path / "b.xml") == network
    with pytest.warns(UserWarning, match="Left out: positions, requests"):
        save(network, tmp_path / "c.csv")
    with pytest.raises(OneshotError, match=r"Unknown extension '\.xlsx'"):
        save(network, tmp_path / "d.xlsx")
    with pytest.raises(OneshotError, match="Cannot write"):
        save(network, tmp_path / "absent" / "e.json")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.GML", "b.xml", "c.csv"]


def test_numbered_edges_come_back_from_networkx_in_order():
    network = generate("grid")
    back = Network.from_networkx(network.to_networkx())
    assert [edge.id for edge in back.edges] == [edge.id for edge in network.edges]


def test_any_networkx_graph_is_read():
    numpy = pytest.importorskip("numpy")
    graph = networkx.grid_2d_graph(2, 2)
    networkx.set_edge_attributes(graph, numpy.float32(0.5), "p")
    networkx.set_node_attributes(graph, {node: numpy.array(node) for node in graph}, "pos")
    network = Network.from_networkx(graph, werner_from="p")
    assert [edge.fidelity for edge in network.edges] == [0.625] * 4
    assert network.node("(0, 1)").y < network.node("(0, 0)").y
    with pytest.raises(OneshotError, match="no fidelity"):
        Network.from_networkx(graph)
