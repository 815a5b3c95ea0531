"""The network: an immutable multigraph whose edges are Werner pairs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

from oneshot_core.errors import LimitError, NetworkError, RequestError
from oneshot_core.model.physics import MIN_FIDELITY
from oneshot_core.support.checks import listed, number, shown
from oneshot_core.support.disjoint_sets import DisjointSets

MAX_NODES = 5_000
MAX_EDGES = 20_000


@dataclass(frozen=True, slots=True)
class Node:
    """A place that holds qubits. `x` grows to the right and `y` downwards."""

    id: str
    label: str | None = None
    x: float | None = None
    y: float | None = None
    extra: Mapping[str, Any] = field(default_factory=dict, hash=False, repr=False)

    @property
    def name(self) -> str:
        """What to call the node: its label, or else its id."""
        return self.label or self.id


@dataclass(frozen=True, slots=True)
class Edge:
    """One Werner pair. `sigma`, when set, overrides the network's uncertainty."""

    id: str
    source: str
    target: str
    fidelity: float
    sigma: float | None = None
    extra: Mapping[str, Any] = field(default_factory=dict, hash=False, repr=False)


@dataclass(frozen=True, slots=True)
class Request:
    """Two nodes that want one good pair."""

    source: str
    target: str
    extra: Mapping[str, Any] = field(default_factory=dict, hash=False, repr=False)


@dataclass(frozen=True, repr=False)
class Network:
    """Nodes, edges and requests. `extra` carries a file's other attributes through unchanged.

    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": 0.9}]})
    >>> network.edges[0].id
    'e1'
    """

    nodes: tuple[Node, ...]
    edges: tuple[Edge, ...]
    requests: tuple[Request, ...] = ()
    name: str | None = None
    sigma: float | None = None
    extra: Mapping[str, Any] = field(default_factory=dict, hash=False)

    def __post_init__(self) -> None:
        # Figures are kept as plain floats: numpy's float32 would spoil every sum and the JSON.
        keep = partial(object.__setattr__, self)
        nodes, edges = _parts("nodes", self.nodes, Node), _parts("edges", self.edges, Edge)
        check_size(len(nodes), len(edges))
        _check_ids("node", (node.id for node in nodes))
        _check_ids("edge", (edge.id for edge in edges))
        keep("nodes", tuple(map(_checked_node, nodes)))
        keep("edges", tuple(map(self._checked_edge, edges)))
        keep("requests", _parts("requests", self.requests, Request))
        for position, request in enumerate(self.requests, 1):
            self._check_ends(f"Request {position}", request)
        keep("sigma", _checked_sigma("The network's sigma", self.sigma))
        if not isinstance(self.name, str | None):
            raise NetworkError(f"The network's name must be text, not {shown(self.name)}.")
        _check_extra(self.extra)

    def _checked_edge(self, edge: Edge) -> Edge:
        what = f"Edge {shown(edge.id)}"
        self._check_ends(what, edge)
        if edge.source == edge.target:
            raise NetworkError(
                f"{what} is a self-loop at {shown(edge.source)}: a pair needs two different nodes."
            )
        fidelity = number(f"{what}: the fidelity", edge.fidelity, MIN_FIDELITY, 1, NetworkError)
        sigma = _checked_sigma(f"{what}: sigma", edge.sigma)
        if fidelity is edge.fidelity and sigma is edge.sigma:
            return edge
        return replace(edge, fidelity=fidelity, sigma=sigma)

    def _check_ends(self, what: str, item: Edge | Request) -> None:
        for end in (item.source, item.target):
            if not isinstance(end, str) or end not in self._nodes_by_id:
                raise NetworkError(f"{what} names the unknown node {shown(end)}.")

    @cached_property
    def _nodes_by_id(self) -> dict[str, Node]:
        return {node.id: node for node in self.nodes}

    def node(self, name: str) -> Node:
        """The node with this id, or else the one node with this label."""
        name = shown(name) if isinstance(name, int) else str(name)
        if name in self._nodes_by_id:
            return self._nodes_by_id[name]
        matches = [node for node in self.nodes if node.label == name]
        if len(matches) == 1:
            return matches[0]
        if matches:
            ids = ", ".join(node.id for node in matches)
            raise RequestError(f"The label {shown(name)} is ambiguous. Use one of the ids: {ids}.")
        known = ", ".join(node.name for node in self.nodes[:8]) or "none"
        more = ", …" if len(self.nodes) > 8 else ""
        raise RequestError(f"Unknown node {shown(name)}. The nodes are: {known}{more}.")

    @property
    def circuit_rank(self) -> int:
        """The number of independent cycles, m − n + c. No schedule distills more often."""
        parts = DisjointSets()
        return sum(not parts.join(edge.source, edge.target) for edge in self.edges)

    @staticmethod
    def from_dict(document: Mapping[str, Any]) -> Network:
        """Read a native document."""
        from oneshot_core.model.document import read_document

        return read_document(document)

    def to_dict(self) -> dict[str, Any]:
        """The native document, which is also networkx node-link JSON."""
        from oneshot_core.model.document import write_document

        return write_document(self)

    @staticmethod
    def from_networkx(
        graph: Any,
        *,
        fidelity: float | Sequence[float] | None = None,
        fidelity_from: str | None = None,
        werner_from: str | None = None,
        pairs_per_link: int = 1,
        seed: int = 0,
    ) -> Network:
        """Read any networkx graph. Edges without a `fidelity` take the choices of `load`."""
        from oneshot_core.io.formats.interop import from_networkx
        from oneshot_core.io.reading.fidelities import Choices

        choices = Choices(
            fidelity=fidelity,
            fidelity_from=fidelity_from,
            werner_from=werner_from,
            pairs_per_link=pairs_per_link,
            seed=seed,
        )
        return from_networkx(graph, choices)

    def to_networkx(self) -> Any:
        """A `networkx.MultiGraph` keyed by edge id."""
        from oneshot_core.io.formats.interop import to_networkx

        return to_networkx(self)

    def __repr__(self) -> str:
        title = f" {self.name!r}" if self.name else ""
        return f"<Network{title}: {len(self.nodes)} nodes, {len(self.edges)} edges>"

    def _repr_svg_(self) -> str:
        from oneshot_core.drawing.picture import network_svg

        return network_svg(self)


def with_fidelities(network: Network, fidelities: Iterable[float]) -> Network:
    """The same network with new fidelities, in edge order."""
    pairs = zip(network.edges, fidelities, strict=True)
    return replace(network, edges=tuple(replace(edge, fidelity=f) for edge, f in pairs))


def check_size(nodes: int, edges: int) -> None:
    """Refuse a network that is past the documented limits."""
    for count, limit, what in ((nodes, MAX_NODES, "nodes"), (edges, MAX_EDGES, "edges")):
        if count > limit:
            raise LimitError(f"The network has more than {limit:,} {what}, which is the limit.")


def _check_ids(kind: str, ids: Iterable[str]) -> None:
    seen: set[str] = set()
    for each in ids:
        if not each or not isinstance(each, str):
            raise NetworkError(f"Each {kind} needs text as its id, not {shown(each)}.")
        if each in seen:
            raise NetworkError(f"Two {kind}s have the id {shown(each)}.")
        seen.add(each)


def check_network(value: object) -> None:
    """Refuse what is not a network, such as the name of its file, and say how to make one."""
    if not isinstance(value, Network):
        raise NetworkError(
            f"Expected a Network, not a value of type {type(value).__name__}. "
            "Make one with load(), Network.from_dict() or Network.from_networkx()."
        )


def _parts(name: str, given: object, kind: type[Any]) -> tuple[Any, ...]:
    parts = tuple(listed(f"The {name}", given, NetworkError))
    for part in parts:
        if not isinstance(part, kind):
            raise NetworkError(f"The {name} must be {kind.__name__} objects, not {shown(part)}.")
        _check_extra(part.extra)
    return parts


def _check_extra(extra: object) -> None:
    if not isinstance(extra, dict | Mapping):
        raise NetworkError(f"The extra attributes must be a dict, not {shown(extra)}.")


def _checked_node(node: Node) -> Node:
    if not isinstance(node.label, str | None):
        raise NetworkError(
            f"Node {shown(node.id)}: the label must be text, not {shown(node.label)}."
        )
    if all(v is None or (type(v) is float and math.isfinite(v)) for v in (node.x, node.y)):
        return node
    x, y = (
        None if v is None else number(f"Node {shown(node.id)}: a coordinate", v, error=NetworkError)
        for v in (node.x, node.y)
    )
    return replace(node, x=x, y=y)


def _checked_sigma(name: str, sigma: object) -> float | None:
    return None if sigma is None else number(name, sigma, 0, 1, NetworkError)
