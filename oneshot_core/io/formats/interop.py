"""To and from networkx."""

import re
import warnings
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.packing import parts_of
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.choices import Choices
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.limits import Copier
from oneshot_core.io.reading.options import Options
from oneshot_core.model.network import Network, check_size
from oneshot_core.support.pauses import completed


def from_networkx(graph: Any, choices: Choices, mirrored: str | None = None) -> Network:
    """A node's id is its `str`. A graph without coordinates is not laid out."""
    import networkx

    if not isinstance(graph, networkx.Graph):
        raise NetworkError(f"Expected a networkx graph, not {type(graph).__name__}.")
    check_size(graph.number_of_nodes(), graph.number_of_edges())
    copy = Copier().copy
    if isinstance(graph, networkx.MultiGraph):
        edges = [
            (a, b, {"key": key} | data) for a, b, key, data in graph.edges(keys=True, data=True)
        ]
    else:
        edges = list(graph.edges(data=True))
    draft = Draft(
        Options(mirrored=mirrored),
        [copy(data) | {"id": str(node)} for node, data in graph.nodes(data=True)],
        [copy(data) | {"source": str(a), "target": str(b)} for a, b, data in edges],
        copy(graph.graph),
        directed=graph.is_directed(),
        ids_are_names=True,
    )
    numbered = [bool(re.fullmatch("e[0-9]{1,9}", str(edge.get("key")))) for edge in draft.edges]
    # `to_networkx` keys each edge by its id. A user who does so too may have named the nodes.
    is_keyed = all(isinstance(e.get("key"), str) and "fidelity" in e for e in draft.edges)
    is_named = any("name" in node for node in draft.nodes or ())
    draft.own = bool(edges) and is_keyed and (any(numbered) or not is_named)
    # networkx lists edges node by node, and ties between schedules go by the order of the edges.
    if all(numbered):
        draft.edges.sort(key=lambda edge: int(edge["key"][1:]))
    network = completed(build(draft, choices, draw=False))
    for notice in draft.notices:
        warnings.warn(str(notice), stacklevel=3)
    return network


def to_networkx(network: Network) -> Any:
    """The name, sigma, requests and hardware become attributes of the graph."""
    import networkx

    attributes, nodes, edges = parts_of(network)
    graph: Any = networkx.MultiGraph()
    graph.graph.update(attributes)
    graph.add_nodes_from((node.pop("id"), node) for node in nodes)
    graph.add_edges_from((e.pop("source"), e.pop("target"), e.pop("id"), e) for e in edges)
    return graph
