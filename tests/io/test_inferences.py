"""What is inferred of names, directions and values: each has its notice, and an option beats it."""

import json
import math
import re
import shlex

import pytest

from oneshot_core import OneshotError
from oneshot_core.cli import main
from tests.io.reading import opened, triples
from tests.support import close_to

MIRRORED = "source,target,fidelity\nP,Q,0.9\nQ,P,0.90\nQ,R,0.8\nR,Q,0.8\n"


def node_link(edges, nodes=None, **rest):
    links = [dict(zip(("source", "target", "fidelity"), edge, strict=False)) for edge in edges]
    return json.dumps({"links": links} | ({"nodes": nodes} if nodes else {}) | rest)


def fidelities(content, **options):
    return [fidelity for *_, fidelity in triples(content, **options)]


THERE_AND_BACK = [("P", "Q", 0.9), ("Q", "P", 0.9)]
GEPHI = "Source,Target,Type,Id,fidelity\nP,Q,Directed,0,0.9\nQ,P,Directed,1,0.9\nQ,R,Directed,2,0.8"
MIXED = (
    '<graphml><graph edgedefault="undirected"><node id="P"/><node id="Q"/>'
    '<edge source="P" target="Q" fidelity="0.9"/><edge source="Q" target="P" fidelity="0.9"/>'
    '<edge source="P" target="Q" directed="true" fidelity="0.8"/>'
    '<edge source="Q" target="P" directed="true" fidelity="0.8"/></graph></graphml>'
)


@pytest.mark.parametrize(
    ("content", "options", "expected", "notice"),
    [
        (MIRRORED, {}, [0.9, 0.8], "Counted 2 pairs once.*mirrored='keep'"),
        (MIRRORED, {"mirrored": "keep"}, [0.9, 0.9, 0.8, 0.8], "^$"),
        (MIRRORED + "R,S,0.7", {}, [0.9, 0.9, 0.8, 0.8, 0.7], "Kept 2 edges.*mirrored='merge'"),
        (MIRRORED + "R,S,0.7", {"mirrored": "merge"}, [0.9, 0.8, 0.7], "Counted 2"),
        (GEPHI, {}, [0.9, 0.8], "Counted 1"),
        (MIXED, {}, [0.9, 0.9, 0.8], "Counted 1"),
        (node_link(THERE_AND_BACK), {}, [0.9], "Counted 1"),
        (node_link(THERE_AND_BACK, multigraph=True), {}, [0.9, 0.9], "Kept 1"),
        (node_link([*THERE_AND_BACK, ("P", "Q", 0.9)], directed=True), {}, [0.9, 0.9], "Counted 1"),
        (node_link([("P", "Q", 0.9), ("Q", "P", 0.8)], directed=True), {}, [0.9, 0.8], "different"),
        ("from,to,km\nP,Q,1\nQ,P,2", {"fidelity": 0.9}, [0.9, 0.9], "^$"),
        ("P Q\nQ P", {"fidelity": 0.9, "pairs_per_link": 3}, [0.9] * 3, "Counted 1"),
    ],
)
def test_a_link_listed_in_both_directions(content, options, expected, notice):
    network, notices = opened(content, **options)
    assert [edge.fidelity for edge in network.edges] == expected
    assert re.search(notice, " ".join(notices))


def neighbours(network, name):
    own = network.node(name).id
    ends = ({edge.source, edge.target} for edge in network.edges)
    return sorted(network.node((pair - {own}).pop()).name for pair in ends if own in pair)


def test_names_win_even_where_some_are_missing_or_repeated():
    nodes = [{"id": 0, "name": 1}, {"id": 1, "name": 2}, {"id": 2}, {"id": 3, "name": "hub"}]
    requests = [{"source": 0, "target": 1}]
    content = node_link([(0, 3, 0.9), (1, 2, 0.9)], nodes, requests=requests)
    network, (notice,) = opened(content)
    assert neighbours(network, 1) == ["hub"] and neighbours(network, 2) == ["n2"]
    (request,) = network.requests
    assert [network.node(end).name for end in (request.source, request.target)] == ["1", "2"]
    assert "go by their labels" in notice


def test_ends_are_positions_only_where_they_are_not_ids():
    from_one = [{"id": n} for n in (1, 2, 3)]
    assert triples(node_link([(1, 2, 0.9)], from_one)) == [("1", "2", 0.9)]
    assert triples(node_link([(0, 2, 0.9)], from_one)) == [("1", "3", 0.9)]
    assert triples(node_link([(2, 3, 0.9)], [{"name": n} for n in (1, 2, 3)])) == [("2", "3", 0.9)]
    assert triples(node_link([({"id": 1, "x": 0}, {"id": 3}, 0.9)], from_one)) == [("1", "3", 0.9)]


@pytest.mark.parametrize(
    ("one", "other"),
    [("Genève", "Gene\u0300ve"), ("1", "1.0"), ("New York", "New\xa0York"), ("(0, 1)", "(0,1)")],
)
def test_one_name_spelt_two_ways_is_one_node(one, other):
    table = f"from\tto\tfidelity\nA\t{one}\t0.9\n{other}\tB\t0.9"
    declared = node_link([("A", one, 0.9), (other, "B", 0.9)], ["A", "B", other])
    both = node_link([("A", one, 0.9), (other, "B", 0.9)], ["A", "B", one, other])
    for content in (table, declared, both):
        network, (notice,) = opened(content)
        assert neighbours(network, one) == neighbours(network, other) == ["A", "B"]
        assert "another spelling" in notice
    assert len(opened(table, exact_names=True)[0].nodes) == 4


def test_other_numbers_stay_names_and_case_gets_a_notice():
    network, _ = opened("from,to,fidelity\n1.0,1.1,0.9\n1.10,007,0.9\n7,1.1,0.9")
    assert [node.id for node in network.nodes] == ["1.0", "1.1", "1.10", "007", "7"]
    network, (notice,) = opened("from,to,fidelity\nA,Bern,0.9\nbern,C,0.9")
    assert len(network.nodes) == 4 and "'Bern' and 'bern' differ only in case" in notice


@pytest.mark.parametrize(
    "content",
    [
        'P,Q,{"km": 3, "fidelity": 0.8}',
        "P;Q;{'note': 'a, b}', 'old': {'fidelity': 0.5}, 'fidelity': np.float32(0.8)}",
        "P Q 0 {'fidelity': 0.8}",
        "P Q {'note': '" + "x" * 3000 + "', 'Fidelity': 0.8}",
        "P Q km=3 fidelity=0.8",
        "P -- Q 0.8",
        "source,target,data\nP,Q,\"{'km': 1, 'fidelity': 0.8}\"",
        "| from | to | fidelity |\n|---|---|--:|\n| P | Q | 0.8 |",
        "edges = [('P', 'Q', 0.8)]",
        '{"edges": [["P", "Q", {"fidelity": 0.8}]]}',
        '{"edges": [{"from": "P", "to": "Q", "data": {"fidelity": "80%"}}]}',
        '{"edges": [{"source": "P", "target": "Q", "link_fidelity": 80}]}',
        '{"version": 2, "format": "mine", "edges": [{"source": "P", "target": "Q", "F": 0.8}]}',
        '<graphml><graph><node id="P"/><node id="Q"/><edge source="P" target="Q">'
        "<fidelity>np.float64(0.8)</fidelity></edge></graph></graphml>",
        '<gexf><graph><attributes class="edge"><attribute id="0" title="fidelity" type="float">'
        '<default>0.8</default></attribute></attributes><nodes><node id="0" label="P"/>'
        '<node id="1" label="Q"/></nodes><edges><edge source="0" target="1"/></edges>'
        "</graph></gexf>",
    ],
    ids=lambda content: content[:40],
)
def test_a_files_own_fidelity_is_never_lost(content):
    assert triples(content, fidelity=0.99) == [("P", "Q", 0.8)]


@pytest.mark.parametrize(
    ("content", "options", "expected"),
    [
        ("P Q 0.8 0.6", {"fidelity_from": "column 4"}, 0.6),
        ("P Q 0.8 0.6", {"werner_from": "3"}, 0.85),
        ("from,to,F,w\nP,Q,0.8,0.6", {"fidelity_from": "w"}, 0.6),
        ("from,to,F\nP,Q,0.8", {"werner_from": "F"}, 0.85),
        ("from,to,Fidelity\nP,Q,0.8", {"werner_from": "Fidelity"}, 0.85),
        ("from,to,Link fidelity,w\nP,Q,0.8,0.6", {"fidelity_from": "w"}, 0.8),
        ("from,to,Güte (%)\nP,Q,80", {"fidelity_from": "güte (%)"}, 0.8),
        ("from,to,Güte\nP,Q,0.8", {"fidelity_from": "column 3"}, 0.8),
        (
            "from,to,fidelity,w\nP,Q,0.8,0.6",
            {"columns": ["source", "target", "other", "fidelity"]},
            0.6,
        ),
        ("from,to,fidelity\nP,Q,0.8", {"columns": ["source", "target"], "fidelity": 0.7}, 0.7),
        (",P,Q\nP,0,0.2\nQ,0.2,0", {"werner_from": "weight"}, 0.4),
        (",P,Q\nP,0,0.8\nQ,0.8,0", {"werner_from": "weight"}, 0.85),
    ],
)
def test_an_option_beats_a_guess(content, options, expected):
    assert triples(content, **options) == [("P", "Q", close_to(expected))]


def test_an_attribute_that_was_passed_over_is_pointed_out():
    _, (notice,) = opened("from,to,weight\nP,Q,0.8", fidelity=0.9)
    assert "fidelity_from='weight'" in notice


def by_length(km):
    return close_to((1 + 3 * 0.98 * math.exp(-km / 500)) / 4)


def test_fidelity_from_length():
    rule = {"fidelity_from_length": (0.98, 500)}
    table = "from;to;fidelity;Length (m)\nA;B;;50000\nB;C;0,7;1\nC;D;;"
    assert fidelities(table, fidelity=0.6, **rule) == [by_length(50), 0.7, 0.6]
    assert fidelities("from,to,dist\nA,B,20", **rule) == [by_length(20)]
    with pytest.raises(OneshotError, match="Line 4 has no fidelity and no length"):
        opened(table, **rule)
    with pytest.raises(OneshotError, match="fidelity_from_length="):
        opened("from,to,dist\nA,B,20")
    # A quarter of the equator.
    places = [{"id": "A", "lon": 0, "lat": 0}, {"id": "B", "Longitude": 90, "Latitude": 0}]
    network, (notice,) = opened(node_link([("A", "B")], places), **rule)
    assert network.edges[0].km == pytest.approx(10_007.56, abs=0.01) and "great circle" in notice
    assert network.edges[0].fidelity == by_length(network.edges[0].km)


def test_lengths_as_people_write_them():
    assert opened("from;to;fidelity;km\nA;B;0,9;12,500")[0].edges[0].km == 12.5
    assert opened("from,to,fidelity,Distance [km]\nA,B,0.9,7 km")[0].edges[0].km == 7
    for fidelity, lengths in [
        ("0.9", ("1,370", "2,450.25")),
        ("0,9", ("1.370", "2.450,25")),
        ("0,9", ("1\xa0370", "2 450,25")),
        ("0.9", ("1370.000", "2'450.25")),
    ]:
        table = "from;to;fidelity;km" + "".join(f"\nA;B;{fidelity};{km}" for km in lengths)
        assert [edge.km for edge in opened(table)[0].edges] == [1370, 2450.25]
    assert opened("from,to,km\nA,B,1.375", fidelity=0.9)[0].edges[0].km == 1.375
    network, (notice,) = opened('from,to,km\nA,B,"1,200"', fidelity=0.9)
    assert network.edges[0].km == 0 and "thousands" in notice


@pytest.mark.parametrize(
    "content",
    [
        MIRRORED,
        MIRRORED + "R,S,0.7",
        "A,1\n1.0,B",
        "u,v\nP,Q\nQ,R",
        "Foo,Bar\nP,Q\nQ,R",
        "Stadt;Ort;Güte\nA;B;0,9",
        "from,src,to\nA,B,C",
        "4 3\n1 2\n2 3\n3 4",
        "1,Alice\n2,Bob",
        "Id,Label\n0,Alice\n1,Bob",
        "0.9 A B\n0.8 B C",
        "0,1,2,0.9\n1,2,3,0.8\n2,3,1,0.7",
        "0,P,Q\n1,Q,R",
        "0 1 2 3\n1 4 5\n2 6",
        "0 2 1\n2 0 1\n1 1 0",
        ",P,Q\nP,0,0.9\nQ,0.8,0",
        "P,Q,R\nQ,R",
        "from,to,link quality\nP,Q,0.8",
    ],
)
def test_every_remedy_works_and_changes_the_outcome(content, tmp_path, capsys):
    (tmp_path / "file").write_text(content, "utf-8")
    line = ["convert", str(tmp_path / "file"), "--fidelity", "0.95"]
    main(line)
    before, said = capsys.readouterr()
    remedies = re.findall(r", give (--.*?)\.(?= To |$)", said, re.MULTILINE)
    assert remedies
    for remedy in remedies:
        assert main([*line, *shlex.split(remedy)]) == 0, remedy
        assert capsys.readouterr().out != before
