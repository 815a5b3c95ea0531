"""The native document: a network as plain JSON data."""

from collections.abc import Mapping
from itertools import count
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.model.network import Edge, Network, Node, Request, check_size
from oneshot_core.support.checks import number, shown

FORMAT = "oneshot"
VERSION = 1

_Item = Mapping[str, Any]
_DOCUMENT_KEYS = {"format", "version", "directed", "multigraph", "graph"}
_LIST_KEYS = {"nodes", "edges", "requests"}


def read_document(document: object) -> Network:
    """Check a native document and build its network. Unknown attributes are kept."""
    if not isinstance(document, Mapping):
        raise NetworkError(f"A network must be a JSON object, not {shown(document)}.")
    check_version(document)
    nodes, edges = _items(document, "nodes"), _items(document, "edges")
    check_size(len(nodes), len(edges))
    requests = _items(document, "requests") if document.get("requests") is not None else []
    graph = document.get("graph") or {}
    if not isinstance(graph, Mapping):
        raise NetworkError(f'"graph" must be an object, not {shown(graph)}.')
    return Network(
        nodes=tuple(_node(item, f"Node {n}") for n, item in enumerate(nodes, 1)),
        edges=_edges(edges),
        requests=tuple(_request(item, f"Request {n}") for n, item in enumerate(requests, 1)),
        name=_optional_text(graph, "name", "The network"),
        sigma=_optional_number(graph, "sigma", "The network"),
        extra=_rest(document, *_DOCUMENT_KEYS, *_LIST_KEYS) | _rest(graph, "name", "sigma"),
    )


def write_document(network: Network) -> dict[str, Any]:
    """The inverse of `read_document`."""
    graph = _item(network.extra, name=network.name, sigma=network.sigma)
    return {
        "format": FORMAT,
        "version": VERSION,
        "directed": False,
        "multigraph": True,
        **({"graph": graph} if graph else {}),
        "nodes": [_item(n.extra, id=n.id, label=n.label, x=n.x, y=n.y) for n in network.nodes],
        "edges": [
            _item(
                e.extra,
                id=e.id,
                source=e.source,
                target=e.target,
                fidelity=e.fidelity,
                sigma=e.sigma,
            )
            for e in network.edges
        ],
        "requests": [_item(r.extra, source=r.source, target=r.target) for r in network.requests],
    }


def check_version(document: _Item) -> None:
    """Refuse another program's format, and a version of ours that is too new to read."""
    if document.get("format", FORMAT) != FORMAT:
        raise NetworkError(f'The format is {shown(document["format"])}, not "{FORMAT}".')
    version = document.get("version", VERSION)
    if isinstance(version, bool) or not isinstance(version, int) or version < 1:
        raise NetworkError(f"The version must be a whole number from 1, not {shown(version)}.")
    if version > VERSION:
        raise NetworkError(
            f"This file has format version {shown(version)}, from a newer Oneshot. "
            f"This one reads up to version {VERSION}: update it to open the file."
        )


def _items(document: _Item, key: str) -> list[_Item]:
    items = document.get(key)
    if not isinstance(items, list | tuple):
        raise NetworkError(f'The document needs a list called "{key}".')
    for position, item in enumerate(items, 1):
        if not isinstance(item, dict | Mapping):
            raise NetworkError(f'Entry {position} of "{key}" must be an object, not {shown(item)}.')
    return list(items)


def _node(item: _Item, what: str) -> Node:
    return Node(
        _text(item, "id", what),
        _optional_text(item, "label", what),
        _optional_number(item, "x", what),
        _optional_number(item, "y", what),
        _rest(item, "id", "label", "x", "y"),
    )


def _edges(items: list[_Item]) -> tuple[Edge, ...]:
    given = [_optional_text(item, "id", f"Edge {n}") for n, item in enumerate(items, 1)]
    taken = set(given)
    fresh = (name for name in (f"e{n}" for n in count(1)) if name not in taken)
    return tuple(_edge(item, name or next(fresh)) for item, name in zip(items, given, strict=True))


def _edge(item: _Item, edge_id: str) -> Edge:
    what = f"Edge {shown(edge_id)}"
    fidelity = _optional_number(item, "fidelity", what)
    if fidelity is None:
        raise NetworkError(f"{what} has no fidelity.")
    return Edge(
        edge_id,
        _text(item, "source", what),
        _text(item, "target", what),
        fidelity,
        _optional_number(item, "sigma", what),
        _rest(item, "id", "source", "target", "fidelity", "sigma"),
    )


def _request(item: _Item, what: str) -> Request:
    source, target = _text(item, "source", what), _text(item, "target", what)
    return Request(source, target, _rest(item, "source", "target"))


def _text(item: _Item, key: str, what: str) -> str:
    text = _optional_text(item, key, what)
    if not text:
        raise NetworkError(f"{what} has no {key}.")
    return text


def _optional_text(item: _Item, key: str, what: str) -> str | None:
    value = item.get(key)
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, int) and not isinstance(value, bool) and value.bit_length() <= 128:
        return str(value)
    raise NetworkError(f"{what}: the {key} must be text, not {shown(value)}.")


def _optional_number(item: _Item, key: str, what: str) -> float | None:
    value = item.get(key)
    return None if value is None else number(f"{what}: the {key}", value, error=NetworkError)


def _rest(item: _Item, *known: str) -> dict[str, Any]:
    return {key: value for key, value in item.items() if key not in known}


def _item(extra: _Item, **known: Any) -> dict[str, Any]:
    return {key: value for key, value in known.items() if value is not None} | _rest(extra, *known)
