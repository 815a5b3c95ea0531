"""The native document: a network as plain JSON data."""

import re
from collections.abc import Mapping
from itertools import count
from typing import Any, Protocol

from oneshot_core.errors import NetworkError
from oneshot_core.model.elements import Edge, Node, Request, check_size
from oneshot_core.model.hardware import PARAMETERS, Hardware, checked_parameters
from oneshot_core.support.checks import number, shown

FORMAT = "oneshot"
# Version 2 adds hardware, and is written only for it: an older Oneshot must not solve it as ideal.
VERSION = 2

_Item = Mapping[str, Any]
_DOCUMENT_KEYS = {"format", "version", "directed", "multigraph", "graph"}
_LIST_KEYS = {"nodes", "edges", "requests"}
# In version 2, a node's ordinary attribute of such a name is written with one more underscore.
_RESERVED = re.compile("hardware_*")


class _Network(Protocol):
    """What is written of a network, which lies above this module."""

    @property
    def nodes(self) -> tuple[Node, ...]: ...
    @property
    def edges(self) -> tuple[Edge, ...]: ...
    @property
    def requests(self) -> tuple[Request, ...]: ...
    @property
    def name(self) -> str | None: ...
    @property
    def sigma(self) -> float | None: ...
    @property
    def extra(self) -> _Item: ...
    @property
    def hardware(self) -> Hardware: ...
    @property
    def has_hardware(self) -> bool: ...


def read_document(document: object) -> dict[str, Any]:
    """The arguments of the network that a native document describes."""
    if not isinstance(document, Mapping):
        raise NetworkError(f"A network must be a JSON object, not {shown(document)}.")
    knows_hardware = check_version(document) >= 2
    nodes, edges = _items(document, "nodes"), _items(document, "edges")
    check_size(len(nodes), len(edges))
    requests = _items(document, "requests") if document.get("requests") is not None else []
    graph = document.get("graph") or {}
    if not isinstance(graph, Mapping):
        raise NetworkError(f'"graph" must be an object, not {shown(graph)}.')
    hardware = {}
    if knows_hardware:
        hardware = checked_parameters("The network", _hardware(document), PARAMETERS)
        document = _rest(document, "hardware")
    return {
        "nodes": tuple(_node(item, f"Node {n}", knows_hardware) for n, item in enumerate(nodes, 1)),
        "edges": _edges(edges),
        "requests": tuple(_request(item, f"Request {n}") for n, item in enumerate(requests, 1)),
        "name": _optional_text(graph, "name", "The network"),
        "sigma": _optional_number(graph, "sigma", "The network"),
        "extra": _rest(document, *_DOCUMENT_KEYS, *_LIST_KEYS) | _rest(graph, "name", "sigma"),
        "hardware": Hardware(**hardware),
    }


def write_document(network: _Network) -> dict[str, Any]:
    """The inverse of `read_document`."""
    graph = _item(network.extra, name=network.name, sigma=network.sigma)
    has_hardware, hardware = network.has_hardware, network.hardware.to_dict()
    return {
        "format": FORMAT,
        "version": 2 if has_hardware else 1,
        "directed": False,
        "multigraph": True,
        **({"graph": graph} if graph else {}),
        **({"hardware": hardware} if hardware else {}),
        "nodes": [_node_item(node, has_hardware) for node in network.nodes],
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


def check_version(document: _Item) -> int:
    """The version. Another program's format is refused, and so is one of ours that is too new."""
    if document.get("format", FORMAT) != FORMAT:
        raise NetworkError(f'The format is {shown(document["format"])}, not "{FORMAT}".')
    version = document.get("version", 1)
    if isinstance(version, bool) or not isinstance(version, int) or version < 1:
        raise NetworkError(f"The version must be a whole number from 1, not {shown(version)}.")
    if version > VERSION:
        raise NetworkError(
            f"This file has format version {shown(version)}, from a newer Oneshot. "
            f"This one reads up to version {VERSION}: update it to open the file."
        )
    return version


def _items(document: _Item, key: str) -> list[_Item]:
    items = document.get(key)
    if not isinstance(items, list | tuple):
        raise NetworkError(f'The document needs a list called "{key}".')
    for position, item in enumerate(items, 1):
        if not isinstance(item, dict | Mapping):
            raise NetworkError(f'Entry {position} of "{key}" must be an object, not {shown(item)}.')
    return list(items)


def _node(item: _Item, what: str, knows_hardware: bool) -> Node:
    extra = _rest(item, "id", "label", "x", "y")
    if knows_hardware:
        ordinary = _rest(extra, "hardware").items()
        extra = {key[:-1] if _is_reserved(key) else key: value for key, value in ordinary}
    return Node(
        _text(item, "id", what),
        _optional_text(item, "label", what),
        _optional_number(item, "x", what),
        _optional_number(item, "y", what),
        extra,
        _hardware(item) if knows_hardware else {},
    )


def _node_item(node: Node, has_hardware: bool) -> dict[str, Any]:
    extra = node.extra
    if has_hardware:
        extra = {f"{key}_" if _is_reserved(key) else key: value for key, value in extra.items()}
        extra |= {"hardware": dict(node.hardware)} if node.hardware else {}
    return _item(extra, id=node.id, label=node.label, x=node.x, y=node.y)


def _hardware(item: _Item) -> Any:
    return {} if item.get("hardware") is None else item["hardware"]


def _is_reserved(key: object) -> bool:
    return isinstance(key, str) and _RESERVED.fullmatch(key) is not None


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
