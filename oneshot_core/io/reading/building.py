"""From a draft to a network: the steps that all formats share."""

from typing import Any

from oneshot_core.drawing.layout.placing import given_points, place, with_points
from oneshot_core.errors import NetworkError
from oneshot_core.io.reading.coordinates import set_coordinates
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.fidelities import Choices, edges_with_fidelities
from oneshot_core.io.reading.limits import Copier
from oneshot_core.io.reading.numbers import to_number
from oneshot_core.model.network import Network, check_size
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown
from oneshot_core.support.pauses import Work


def build(draft: Draft, choices: Choices, *, draw: bool = True) -> Work[Network]:
    """Check and complete a draft, adding to its notices.

    `draw` gives every node a place. Coordinates in other units are always converted.
    """
    check_size(len(draft.nodes or ()), len(draft.edges))
    nodes = _settle_ends(draft)
    _drop_self_loops(draft)
    if draft.directed:
        draft.notices.append("Direction was ignored: an entangled pair works both ways.")
    rescale = False
    if not draft.native:
        _adopt_names(draft, nodes)
        rescale = set_coordinates(draft)
    yield
    edges = edges_with_fidelities(draft, choices)
    document = {"graph": draft.graph, "nodes": nodes, "edges": edges}
    yield
    network = Network.from_dict(Copier().copy(document | {"requests": draft.requests}))
    if not draw and not rescale:
        return network
    known = given_points(network)
    if draft.native and len(known) == len(nodes):
        return network
    if known and len(known) < len(nodes):
        draft.notices.append(
            f"Placed {counted(len(nodes) - len(known), 'node')} that had no coordinates."
        )
    if shared := len(known) - len(set(known.values())):
        draft.notices.append(f"Moved {counted(shared, 'node')} that lay on top of another.")
    return with_points(network, (yield from place(network, rescale=rescale)))


def _as_text(value: Any) -> Any:
    """Ids and labels may be numbers, or tuples as in networkx's grids. Others are left to fail."""
    if isinstance(value, list | tuple) and all(isinstance(part, str | int) for part in value):
        return f"({', '.join(map(str, value))})"
    return str(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def _settle_ends(draft: Draft) -> list[Attributes]:
    """Make ids text, and check that every edge joins known nodes. Returns the nodes."""
    for node in draft.nodes or ():
        node["id"] = _as_text(node.get("id"))
    known = {node["id"]: node for node in draft.nodes or () if isinstance(node["id"], str)}
    for position, node in enumerate(draft.nodes or (), 1):
        if node["id"] is None:
            raise NetworkError(f"Node {position} has no id.")
    for index, edge in enumerate(draft.edges):
        for key in ("source", "target"):
            end = edge[key] = _as_text(edge.get(key))
            if not end or not isinstance(end, str):
                raise NetworkError(f"{draft.where(index)} has no {key}.")
            if end not in known and draft.nodes is not None:
                raise NetworkError(f"{draft.where(index)} names the unknown node {shown(end)}.")
            known.setdefault(end, {"id": end})
    if draft.nodes is None:
        draft.nodes = list(known.values())
    return draft.nodes


def _drop_self_loops(draft: Draft) -> None:
    kept = [index for index, edge in enumerate(draft.edges) if edge["source"] != edge["target"]]
    if loops := len(draft.edges) - len(kept):
        draft.notices.append(
            f"Dropped {counted(loops, 'self-loop')}: a pair needs two different nodes."
        )
        draft.positions = kept
        draft.edges = [draft.edges[index] for index in kept]


def _adopt_names(draft: Draft, nodes: list[Attributes]) -> None:
    """Find our attributes under other programs' names, and move aside what only shares a name."""
    for node in nodes:
        _adopt_text(node, "label", "Label", "name", "Name")
    _adopt_text(draft.graph, "name", "label", "Network")
    if draft.requests is None and isinstance(draft.graph.get("requests"), list):
        draft.requests = draft.graph.pop("requests")
    for item in (draft.graph, *draft.edges):
        for key in ("fidelity", "sigma"):
            for spelling in (key.title(), key.upper()):
                if key not in item and spelling in item:
                    item[key] = item.pop(spelling)
        if (sigma := to_number(item.get("sigma"))) is not None:
            item["sigma"] = sigma

    taken: set[str] = set()
    for edge in draft.edges:
        # networkx numbers the edges of each link from 0, so those keys identify nothing.
        if "id" not in edge and isinstance(edge.get("key"), str):
            edge["id"] = edge["key"]
        edge.pop("key", None)
        edge["id"] = name = _as_text(edge.get("id"))
        if isinstance(name, str) and name not in taken:
            taken.add(name)
        elif name is not None:
            edge["id"] = None
            edge.setdefault("original_id", name)


def _adopt_text(item: Attributes, key: str, *others: str) -> None:
    if not isinstance(_as_text(item.get(key)), str | None):
        item[f"original_{key}"] = item.pop(key)
    texts = (_as_text(item.get(name)) for name in (key, *others))
    item[key] = next((text for text in texts if isinstance(text, str)), None)
