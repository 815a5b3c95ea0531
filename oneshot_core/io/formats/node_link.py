"""The native document, and the JSON of networkx, D3 and Cytoscape."""

import json

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.parsed import entries_by_line, objects
from oneshot_core.io.reading.attributes import names_hardware
from oneshot_core.io.reading.draft import ENDS, Attributes, Draft
from oneshot_core.io.reading.headings import role_of
from oneshot_core.model.document import FORMAT, check_version
from oneshot_core.model.network import Network
from oneshot_core.support.checks import shown

# Where other libraries keep the attributes of a node or an edge.
_HOLDERS = ("data", "attributes", "properties", "metadata")


def read_node_link(document: Attributes, draft: Draft) -> None:
    """Lists of `nodes` and of `edges` or `links`."""
    rest = dict(document)
    draft.native = draft.own = rest.get("format") == FORMAT
    version = check_version(rest) if draft.native else rest.get("version")
    key = "links" if "links" in rest and "edges" not in rest else "edges"
    if not draft.native:
        _spell_out(rest, key)
    draft.edges = objects(rest, key)
    draft.nodes = objects(rest, "nodes") if draft.native or "nodes" in rest else None
    # Any program may have a version 2, but hardly with our hardware in it.
    if version == 2 and (draft.native or any(map(names_hardware, [rest, *(draft.nodes or ())]))):
        hardware = rest.pop("hardware", None)
        draft.hardware = {} if hardware is None else hardware
    _read_header(rest, draft)
    if not draft.native:
        for item in (*(draft.nodes or ()), *draft.edges):
            _flatten(item)
        for edge in draft.edges:
            _find_ends(edge)
        _identify(draft)


def read_adjacency(document: Attributes, draft: Draft) -> None:
    """networkx's `adjacency_data`, which lists an undirected edge at both its ends."""
    rest = dict(document)
    draft.nodes, lists = objects(rest, "nodes"), rest.pop("adjacency")
    if not isinstance(lists, list) or len(lists) != len(draft.nodes):
        raise NetworkError('"adjacency" must have a list of neighbours for each node.')
    _read_header(rest, draft)
    listed = set()
    for node, neighbours in zip(draft.nodes, lists, strict=True):
        for edge in objects({"adjacency": neighbours}, "adjacency"):
            edge |= {"source": node.get("id"), "target": edge.pop("id", None)}
            ends = [json.dumps(edge[end]) for end in ENDS]
            listed.add(tuple(ends))
            if draft.directed or ends[0] == ends[1] or tuple(ends[::-1]) not in listed:
                draft.edges.append(edge)


def read_cytoscape(document: Attributes, draft: Draft) -> None:
    """`elements` is a list, or has one of nodes and one of edges."""
    rest = dict(document)
    groups = rest["elements"]
    if isinstance(groups, dict):
        found = [
            each for key in ("nodes", "edges") if key in groups for each in objects(groups, key)
        ]
    else:
        found = objects(rest, "elements")
    draft.nodes = []
    for position, element in enumerate(found, 1):
        if not isinstance(data := element.get("data"), dict):
            raise NetworkError(f'Element {position} has no "data".')
        if "source" in data and "target" in data:
            draft.edges.append(data)
        else:
            draft.nodes.append(data | {k: element[k] for k in ("position",) if k in element})
    _read_header({k: rest[k] for k in ("directed", "multigraph") if k in rest}, draft)
    draft.graph = _as_object("data", rest.get("data"))


def _read_header(rest: Attributes, draft: Draft) -> None:
    """What is left of a document beside its nodes and edges."""
    graph = _as_object("graph", rest.pop("graph", None))
    directed, multigraph = rest.pop("directed", None), rest.pop("multigraph", None)
    # A simple graph has no second edge between two nodes, whatever it says of direction.
    if directed is True or multigraph is True or (directed is False and multigraph is None):
        draft.directed = directed is True
    draft.requests = rest.pop("requests", None)
    for key in ("format", "version"):
        rest.pop(key, None)
    draft.graph = rest | graph


def _as_object(key: str, value: object) -> Attributes:
    """networkx writes some attributes as a list of keys and values."""
    if isinstance(value, list) and all(isinstance(x, list) and len(x) == 2 for x in value):
        return {str(name): item for name, item in value}
    if not isinstance(value or {}, dict):
        raise NetworkError(f'"{key}" must be an object, not {shown(value)}.')
    return value if isinstance(value, dict) else {}


def _spell_out(document: Attributes, edges: str) -> None:
    """A node may be just its id, and an edge a list of its ends and its attributes."""
    if isinstance(nodes := document.get("nodes"), list):
        document["nodes"] = [{"id": n} if isinstance(n, str | int) else n for n in nodes]
    for position, edge in enumerate(
        document[edges] if isinstance(document.get(edges), list) else ()
    ):
        if isinstance(edge, list) and len(edge) in (2, 3):
            third = edge[2] if edge[2:] else {}
            attributes = third if isinstance(third, dict) else {"weight": third}
            document[edges][position] = attributes | dict(zip(ENDS, edge, strict=False))


def _flatten(item: Attributes) -> None:
    for holder in _HOLDERS:
        if isinstance(inside := item.get(holder), dict):
            item |= inside | item


def _find_ends(edge: Attributes) -> None:
    """They may have other names, and D3 replaces them by the nodes themselves."""
    for end in ENDS:
        if end not in edge and (key := next((k for k in edge if role_of(k) == end), None)):
            edge[end] = edge.pop(key)
        if isinstance(node := edge.get(end), dict):
            edge[end] = next((node[key] for key in ("id", "name", "index") if key in node), None)


def _identify(draft: Draft) -> None:
    """In D3's files, and in old ones of networkx, edges may refer to nodes by their position."""
    nodes = draft.nodes or []
    ends = [edge.get(end) for edge in draft.edges for end in ENDS]
    may_be_positions = all(type(end) is int and 0 <= end < len(nodes) for end in ends)
    if not any("id" in node for node in nodes):
        for position, node in enumerate(nodes):
            name = next((node[key] for key in ("key", "name", "label") if key in node), None)
            node["id"] = position if may_be_positions else name
        return
    ids = [node.get("id") for node in nodes]
    if may_be_positions and not set(ends) <= {name for name in ids if type(name) is int}:
        names: Attributes = {str(position): name for position, name in enumerate(ids)}
        if any(str(ids[end]) != str(end) for end in ends if isinstance(end, int)):
            draft.note(
                "The edges' ends were read as positions in the list of nodes, from 0. To mean ids, "
                "write them just as the ids are written."
            )
            for edge in draft.edges:
                edge |= {end: names[str(edge[end])] for end in ENDS}


def write(network: Network) -> str:
    """The native document, one node or edge a line."""
    return entries_by_line(network.to_dict())
