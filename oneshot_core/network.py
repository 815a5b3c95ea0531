"""The network: an immutable multigraph whose edges are Werner pairs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from oneshot_core.checks import number, shown
from oneshot_core.errors import LimitError, NetworkError, RequestError
from oneshot_core.physics import MIN_FIDELITY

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
        for part in ("nodes", "edges", "requests"):
            object.__setattr__(self, part, tuple(getattr(self, part)))
        check_size(len(self.nodes), len(self.edges))
        _check_unique("node", (node.id for node in self.nodes))
        _check_unique("edge", (edge.id for edge in self.edges))
        for edge in self.edges:
            self._check_edge(edge)
        for position, request in enumerate(self.requests, 1):
            self._check_ends(f"Request {position}", request)
        if self.sigma is not None:
            number("The network's sigma", self.sigma, 0, 1, NetworkError)

    def _check_edge(self, edge: Edge) -> None:
        what = f"Edge {shown(edge.id)}"
        self._check_ends(what, edge)
        if edge.source == edge.target:
            raise NetworkError(
                f"{what} is a self-loop at {shown(edge.source)}: a pair needs two different nodes."
            )
        number(f"{what}: the fidelity", edge.fidelity, MIN_FIDELITY, 1, NetworkError)
        if edge.sigma is not None:
            number(f"{what}: sigma", edge.sigma, 0, 1, NetworkError)

    def _check_ends(self, what: str, item: Edge | Request) -> None:
        for end in (item.source, item.target):
            if end not in self._nodes_by_id:
                raise NetworkError(f"{what} names the unknown node {shown(end)}.")

    @cached_property
    def _nodes_by_id(self) -> dict[str, Node]:
        return {node.id: node for node in self.nodes}

    def node(self, name: str) -> Node:
        """The node with this id, or else the one node with this label."""
        name = str(name)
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
        leader = {node.id: node.id for node in self.nodes}

        def find(node: str) -> str:
            while leader[node] != node:
                leader[node] = leader[leader[node]]
                node = leader[node]
            return node

        cycles = 0
        for edge in self.edges:
            first, second = find(edge.source), find(edge.target)
            cycles += first == second
            leader[first] = second
        return cycles

    @staticmethod
    def from_dict(document: Mapping[str, Any]) -> Network:
        """Read a native document."""
        from oneshot_core.document import read_document

        return read_document(document)

    def to_dict(self) -> dict[str, Any]:
        """The native document, which is also networkx node-link JSON."""
        from oneshot_core.document import write_document

        return write_document(self)

    @staticmethod
    def from_networkx(graph: Any, **fidelity_choices: Any) -> Network:
        """Read any networkx graph. Edges without a `fidelity` take the choices of `load`."""
        from oneshot_core.formats.interop import from_networkx

        return from_networkx(graph, **fidelity_choices)

    def to_networkx(self) -> Any:
        """A `networkx.MultiGraph` keyed by edge id."""
        from oneshot_core.formats.interop import to_networkx

        return to_networkx(self)

    def __repr__(self) -> str:
        title = f" {self.name!r}" if self.name else ""
        return f"<Network{title}: {len(self.nodes)} nodes, {len(self.edges)} edges>"

    def _repr_svg_(self) -> str:
        from oneshot_core.formats.picture import network_svg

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


def _check_unique(kind: str, ids: Iterable[str]) -> None:
    seen: set[str] = set()
    for each in ids:
        if each in seen:
            raise NetworkError(f"Two {kind}s have the id {shown(each)}.")
        seen.add(each)
