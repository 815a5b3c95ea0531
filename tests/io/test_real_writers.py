"""Random multigraphs, written by networkx, igraph, pandas and numpy, and read back."""

import json
import warnings
from collections import Counter
from random import Random

import igraph
import networkx as nx
import numpy
import pandas
import pytest

from oneshot_core import Network, load
from tests.io.reading import opened

NAMES = {
    "words": ["Zürich", "Genève", "Łódź", "Bern", "Oslo", "Porto", "Riga"],
    "letters": list("BACDEFG"),
    "from zero": list(range(7)),
    "from one": list(range(1, 8)),
    "shuffled": [3, 0, 5, 1, 6, 2, 4],
    "like ids": ["n2", "n1", "n0", "n3", "n6", "n5", "n4"],
}


def random_graph(random, names, *, simple):
    """Connected, since a list of edges has no lone nodes."""
    names = names[: random.randint(3, len(names))]
    ends = [(random.choice(names[:i]), names[i]) for i in range(1, len(names))]
    ends += [random.sample(names, 2) for _ in range(random.randint(0, 5))]
    graph = nx.Graph() if simple else nx.MultiGraph()
    graph.add_nodes_from(names)
    for a, b in ends:
        graph.add_edge(a, b, fidelity=random.choice([0.9, round(random.uniform(0.5, 0.99), 3)]))
    return graph


def as_igraph(graph):
    place = {node: index for index, node in enumerate(graph)}
    made = igraph.Graph(len(graph), [(place[a], place[b]) for a, b in graph.edges()])
    made.vs["name"] = list(map(str, graph))
    made.es["fidelity"] = [f for *_, f in graph.edges(data="fidelity")]
    return made


def frame(graph):
    return nx.to_pandas_edgelist(graph)


def unnamed(graph):
    return pandas.DataFrame(list(graph.edges(data="fidelity")))


def matrix(graph):
    return nx.to_pandas_adjacency(graph, weight="fidelity")


def array(graph):
    return nx.to_numpy_array(graph, sorted(graph), weight="fidelity")


def with_numpy(graph):
    graph = graph.copy()
    for *_, data in graph.edges(data=True):
        data["fidelity"] = numpy.float64(data["fidelity"])
    return graph


def text(make):
    return lambda graph, path: path.write_text(make(graph), "utf-8")


def as_json(make):
    return text(lambda graph: json.dumps(make(graph)))


NETWORKX = {
    "GML": nx.write_gml,
    "GraphML": nx.write_graphml,
    "GEXF": nx.write_gexf,
    "edge list": nx.write_edgelist,
    "edge list, commas": lambda g, path: nx.write_edgelist(g, path, delimiter=","),
    "edge list, tabs": lambda g, path: nx.write_edgelist(g, path, delimiter="\t"),
    "edge list, values": lambda g, path: nx.write_edgelist(g, path, data=["fidelity"]),
    "multiline adjacency": nx.write_multiline_adjlist,
    "node-link": as_json(lambda g: nx.node_link_data(g, edges="links")),
    "adjacency JSON": as_json(nx.adjacency_data),
    "Cytoscape": as_json(nx.cytoscape_data),
    "printed edges": text(lambda g: str(list(g.edges(data=True)))),
    "pandas": lambda g, path: frame(g).to_csv(path),
}
WRITERS = {
    **NETWORKX,
    **{f"{n}, both ways": lambda g, p, w=w: w(g.to_directed(), p) for n, w in NETWORKX.items()},
    **{
        f"{name}, numpy values": lambda g, path, name=name: NETWORKX[name](with_numpy(g), path)
        for name in ("GML", "GraphML", "edge list", "multiline adjacency", "printed edges")
    },
    "numbered nodes": lambda g, path: nx.write_graphml(
        nx.convert_node_labels_to_integers(g, label_attribute="label"), path
    ),
    "igraph GML": lambda g, path: as_igraph(g).write_gml(str(path)),
    "igraph GraphML": lambda g, path: as_igraph(g).write_graphml(str(path)),
    "igraph, both ways": lambda g, path: as_igraph(g).as_directed().write_graphml(str(path)),
    "igraph NCOL": lambda g, path: as_igraph(g).write_ncol(str(path), weights="fidelity"),
    "igraph LGL": lambda g, path: as_igraph(g).write_lgl(str(path), weights="fidelity"),
    "pandas, no index": lambda g, path: frame(g).to_csv(path, index=False),
    "pandas, no header": lambda g, path: frame(g).to_csv(path, index=False, header=False),
    "pandas, European": lambda g, path: frame(g).to_csv(path, sep=";", decimal=","),
    "pandas, unnamed": lambda g, path: unnamed(g).to_csv(path),
    "pandas, unnamed, no index": lambda g, path: unnamed(g).to_csv(path, index=False),
    "pandas, dicts": lambda g, path: pandas.DataFrame(list(g.edges(data=True))).to_csv(path),
    "pandas, printed": text(lambda g: frame(g).to_string()),
    "pandas, unnamed, printed": text(lambda g: unnamed(g).to_string()),
    "pandas, records": lambda g, path: frame(g).to_json(path, orient="records"),
    "pandas, values": lambda g, path: frame(g).to_json(path, orient="values"),
}
MATRICES = {
    "pandas": lambda g, path: matrix(g).to_csv(path),
    "pandas, no index": lambda g, path: matrix(g).to_csv(path, index=False),
    "pandas, printed": text(lambda g: matrix(g).to_string()),
    "pandas, gaps": lambda g, path: matrix(g).replace(0, numpy.nan).to_csv(path, sep="\t"),
}
ARRAYS = {
    "savetxt": lambda g, path: numpy.savetxt(path, array(g)),
    "savetxt, commas": lambda g, path: numpy.savetxt(path, array(g), "%g", ","),
    "upper triangle": lambda g, path: numpy.savetxt(path, numpy.triu(array(g)), "%g"),
    "unit diagonal": lambda g, path: numpy.savetxt(path, array(g) + numpy.eye(len(g)), "%g"),
    "str": text(lambda g: str(array(g))),
    "repr": text(lambda g: repr(array(g))),
    "JSON": as_json(lambda g: array(g).tolist()),
}


def assert_same(network, graph):
    """Each edge joins the nodes that the user gets by asking for the graph's names."""
    found = Counter((frozenset((e.source, e.target)), round(e.fidelity, 9)) for e in network.edges)
    given = Counter(
        (frozenset(network.node(end).id for end in ends), f)
        for *ends, f in graph.edges(data="fidelity")
    )
    assert (found, len(network.nodes)) == (given, len(graph))


def check(write, path, kinds, *, simple, rounds=2):
    random = Random(path.parent.name)
    for kind in list(kinds) * rounds:
        graph = random_graph(random, NAMES[kind], simple=simple)
        write(graph, path)
        assert_same(opened(path.read_bytes(), draw=False)[0], graph)


@pytest.mark.parametrize("writer", WRITERS)
def test_a_multigraph_comes_back(writer, tmp_path):
    # igraph's two plain formats take only ASCII.
    kinds = [kind for kind in NAMES if kind != "words" or not writer.endswith(("NCOL", "LGL"))]
    check(WRITERS[writer], tmp_path / "graph", kinds, simple=False)


@pytest.mark.parametrize("writer", MATRICES)
def test_a_matrix_with_names_comes_back(writer, tmp_path):
    check(MATRICES[writer], tmp_path / "graph", NAMES, simple=True)


@pytest.mark.parametrize("writer", ARRAYS)
def test_an_array_comes_back(writer, tmp_path):
    check(ARRAYS[writer], tmp_path / "graph", ["from zero"], simple=True, rounds=8)


@pytest.mark.parametrize("table", [frame, matrix])
def test_a_workbook_comes_back(table, tmp_path):
    path = tmp_path / "graph.xlsx"
    check(lambda g, path: table(g).to_excel(path), path, NAMES, simple=table is matrix, rounds=1)


@pytest.mark.parametrize("writer", ["edge list", "edge list, commas", "node-link", "pandas", "GML"])
def test_a_grid_keeps_its_tuples(writer, tmp_path):
    graph = nx.grid_2d_graph(2, 3)
    nx.set_edge_attributes(graph, 0.9, "fidelity")
    WRITERS[writer](graph, tmp_path / "grid")
    assert_same(opened((tmp_path / "grid").read_bytes())[0], graph)


def test_an_adjacency_list_comes_back(tmp_path):
    random = Random(1)
    for names in NAMES.values():
        graph = random_graph(random, names, simple=False)
        nx.set_edge_attributes(graph, 0.8, "fidelity")
        nx.write_adjlist(graph, tmp_path / "list")
        for content in ((tmp_path / "list").read_bytes(), "\n".join(nx.generate_adjlist(graph))):
            assert_same(opened(content, fidelity=0.8, draw=False)[0], graph)


def test_tables_and_graphs_in_memory():
    graph = random_graph(Random(2), NAMES["from zero"], simple=True)
    with warnings.catch_warnings(action="ignore"):
        for table in (frame(graph), unnamed(graph), matrix(graph), array(graph)):
            assert_same(load(table), graph)
        assert_same(load(array(graph).tolist()), graph)
        assert_same(Network.from_networkx(graph.to_directed()), graph)
        kept = Network.from_networkx(graph.to_directed(), mirrored="keep")
    assert len(kept.edges) == 2 * len(graph.edges)
