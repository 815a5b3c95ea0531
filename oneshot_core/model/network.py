"""The network: an immutable multigraph whose edges are Werner pairs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

from oneshot_core.errors import NetworkError, RequestError
from oneshot_core.model.document import read_document, write_document
from oneshot_core.model.elements import (
    MAX_EDGES,
    MAX_KM,
    MAX_NODES,
    Edge,
    Node,
    Request,
    check_size,
)
from oneshot_core.model.hardware import NODE_PARAMETERS, PERFECT, Hardware, checked_parameters
from oneshot_core.model.physics import Physics
from oneshot_core.model.werner import MIN_FIDELITY
from oneshot_core.support.checks import listed, number, shown
from oneshot_core.support.disjoint_sets import DisjointSets
from oneshot_core.support.spelling import plain_spelling

__all__ = [
    "MAX_EDGES",
    "MAX_NODES",
    "Edge",
    "Network",
    "Node",
    "Request",
    "check_network",
    "check_size",
    "physics_of",
    "with_fidelities",
]


@dataclass(frozen=True, repr=False)
class Network:
    """Nodes, edges and requests, and the hardware that they run on.

    Parameters
    ----------
    nodes, edges, requests : iterables of Node, Edge and Request
        The first request is the one that is solved when no ends are given.
    name : str or None
    sigma : float or None
        The standard deviation of each edge's fidelity, where the edge has none of its own.
    extra : dict
        A file's other attributes, which are carried through unchanged.
    hardware : Hardware
        Perfect by default. A node's own values override it.

    Examples
    --------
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
    hardware: Hardware = PERFECT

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
        self._check_hardware()

    def _check_hardware(self) -> None:
        if not isinstance(self.hardware, Hardware):
            raise NetworkError(f"The hardware must be a Hardware, not {shown(self.hardware)}.")
        # Without hardware, "km" may be any attribute of a file that is older than lengths.
        for edge in self.edges if self.has_hardware else ():
            if (km := edge.extra.get("km")) is not None:
                number(f"Edge {shown(edge.id)}: km", km, 0, MAX_KM, NetworkError)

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
        matches = [node for node in self.nodes if node.label == name] or self._spelt_like(name)
        if len(matches) == 1:
            return matches[0]
        if matches:
            ids = ", ".join(node.id for node in matches)
            raise RequestError(f"The label {shown(name)} is ambiguous. Use one of the ids: {ids}.")
        known = ", ".join(node.name for node in self.nodes[:8]) or "none"
        more = ", …" if len(self.nodes) > 8 else ""
        raise RequestError(f"Unknown node {shown(name)}. The nodes are: {known}{more}.")

    def _spelt_like(self, name: str) -> list[Node]:
        plain = plain_spelling(name)
        by_id = [node for node in self.nodes if plain_spelling(node.id) == plain]
        return by_id or [n for n in self.nodes if n.label and plain_spelling(n.label) == plain]

    @property
    def has_hardware(self) -> bool:
        """Whether the network or any node has hardware values of its own."""
        return self.hardware != PERFECT or any(node.hardware for node in self.nodes)

    def with_hardware(
        self,
        hardware: Hardware | None = None,
        nodes: Mapping[str, Mapping[str, float | None]] | None = None,
    ) -> Network:
        """The same network on other hardware, which every function then uses.

        Parameters
        ----------
        hardware : Hardware or None
            For the whole network. None is perfect hardware.
        nodes : dict or None
            For each node's id or label, its own values. It replaces those of all nodes, so `{}`
            clears them. None leaves them as they are.

        Returns
        -------
        Network

        Examples
        --------
        >>> network = Network((Node("A"), Node("B")), (Edge("e1", "A", "B", 0.9),))
        >>> noisy = network.with_hardware(Hardware(gate_error=0.01), {"B": {"gate_error": 0.03}})
        >>> noisy.hardware, noisy.node("B").hardware
        (Hardware(gate_error=0.01), {'gate_error': 0.03})
        """
        changed = self.nodes
        if nodes is not None:
            if not isinstance(nodes, Mapping):
                raise NetworkError(f"The nodes' hardware must be a dict, not {shown(nodes)}.")
            own = {self.node(name).id: values for name, values in nodes.items()}
            changed = tuple(replace(node, hardware=own.get(node.id, {})) for node in self.nodes)
        return replace(self, nodes=changed, hardware=PERFECT if hardware is None else hardware)

    @cached_property
    def _physics(self) -> Physics:
        own = {n.id: self.hardware.overridden(n.hardware) for n in self.nodes if n.hardware}
        has_lengths = any("km" in edge.extra for edge in self.edges)
        fibres = [(e.source, e.target, e.km) for e in self.edges] if has_lengths else ()
        return Physics(self.hardware, own, fibres)

    @property
    def circuit_rank(self) -> int:
        """The number of independent cycles, m − n + c. No schedule distills more often."""
        parts = DisjointSets()
        return sum(not parts.join(edge.source, edge.target) for edge in self.edges)

    @staticmethod
    def from_dict(document: Mapping[str, Any]) -> Network:
        """Read a native document, of version 1 or 2. Unknown attributes are kept in `extra`."""
        return Network(**read_document(document))

    def to_dict(self) -> dict[str, Any]:
        """The native document, which is also networkx node-link JSON."""
        return write_document(self)

    @staticmethod
    def from_networkx(
        graph: Any,
        *,
        fidelity: float | Sequence[float] | None = None,
        fidelity_from: str | None = None,
        werner_from: str | None = None,
        fidelity_from_length: Sequence[float] | None = None,
        pairs_per_link: int = 1,
        seed: int = 0,
        mirrored: str | None = None,
    ) -> Network:
        """Read any networkx graph. The options are those of `load`."""
        from oneshot_core.io.formats.interop import from_networkx
        from oneshot_core.io.reading.choices import Choices

        choices = Choices(
            fidelity=fidelity,
            fidelity_from=fidelity_from,
            werner_from=werner_from,
            fidelity_from_length=fidelity_from_length,
            pairs_per_link=pairs_per_link,
            seed=seed,
        )
        return from_networkx(graph, choices, mirrored)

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


def physics_of(network: Network) -> Physics:
    """The operations on a network's hardware."""
    return network._physics


def with_fidelities(network: Network, fidelities: Iterable[float]) -> Network:
    """The same network with new fidelities, in edge order."""
    pairs = zip(network.edges, fidelities, strict=True)
    return replace(network, edges=tuple(replace(edge, fidelity=f) for edge, f in pairs))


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
    if node.hardware != {}:
        own = checked_parameters(f"Node {shown(node.id)}", node.hardware, NODE_PARAMETERS)
        node = replace(node, hardware=own)
    if all(v is None or (type(v) is float and math.isfinite(v)) for v in (node.x, node.y)):
        return node
    x, y = (
        None if v is None else number(f"Node {shown(node.id)}: a coordinate", v, error=NetworkError)
        for v in (node.x, node.y)
    )
    return replace(node, x=x, y=y)


def _checked_sigma(name: str, sigma: object) -> float | None:
    return None if sigma is None else number(name, sigma, 0, 1, NetworkError)
