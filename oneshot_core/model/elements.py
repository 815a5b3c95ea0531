"""What a network is made of, and how much of it there may be."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

from oneshot_core.errors import LimitError

MAX_NODES = 5_000
MAX_EDGES = 20_000
MAX_KM = 1e12


@dataclass(frozen=True, slots=True)
class Node:
    """A place that holds qubits. `x` grows to the right and `y` downwards.

    `hardware` holds the parameters of `Hardware` in which this node differs from the network.
    """

    id: str
    label: str | None = None
    x: float | None = None
    y: float | None = None
    extra: Mapping[str, Any] = field(default_factory=dict, hash=False, repr=False)
    hardware: Mapping[str, float | None] = field(default_factory=dict, hash=False, repr=False)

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

    @property
    def km(self) -> float:
        """The length, which is the attribute "km" of `extra`, or 0 where that is no length."""
        km = self.extra.get("km")
        if km is None or isinstance(km, bool) or not isinstance(km, float | int | Real):
            return 0.0
        return float(km) if not km < 0 and km <= MAX_KM else 0.0


@dataclass(frozen=True, slots=True)
class Request:
    """Two nodes that want one good pair."""

    source: str
    target: str
    extra: Mapping[str, Any] = field(default_factory=dict, hash=False, repr=False)


def check_size(nodes: int, edges: int) -> None:
    """Refuse a network that is past the documented limits."""
    for count, limit, what in ((nodes, MAX_NODES, "nodes"), (edges, MAX_EDGES, "edges")):
        if count > limit:
            raise LimitError(f"The network has more than {limit:,} {what}, which is the limit.")
