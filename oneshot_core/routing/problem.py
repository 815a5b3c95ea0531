"""What a strategy is asked, and what it answers."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any

from oneshot_core.errors import NoPathError, RequestError
from oneshot_core.graph.paths import WEIGHTS, Path, Router
from oneshot_core.model import wording
from oneshot_core.model.network import Edge, Network, check_network
from oneshot_core.model.schedule import SWAP_ORDERS, Pair, leaf
from oneshot_core.support.checks import number, one_of, whole_number

DEFAULT_K_MAX = 16


@dataclass(frozen=True)
class Problem:
    """One request on one network, with checked options. `source` and `target` are node ids."""

    network: Network
    source: str
    target: str
    k_max: int = DEFAULT_K_MAX
    weight: str = "werner"
    swap_order: str = "auto"
    risk: float = 0.0

    def __post_init__(self) -> None:
        whole_number("k_max", self.k_max, 1, 100_000)
        one_of("weight", self.weight, WEIGHTS)
        one_of("swap order", self.swap_order, SWAP_ORDERS)
        number("The risk weight", self.risk, 0, 1000)
        if self.source == self.target:
            name = self.network.node(self.source).name
            raise RequestError(f"The source and the target are both {name}: choose two nodes.")

    @property
    def name(self) -> str:
        """'A–B', by the labels of the ends."""
        return wording.route(self.network, (self.source, self.target))

    def has_path(self) -> bool:
        """Whether any chain of edges joins the source to the target."""
        return self.router().shortest(self.source, self.target) is not None

    def router(self, without: Collection[int] = ()) -> Router:
        """Paths under the chosen weight, avoiding the edges at the positions in `without`."""
        return Router(self._weighted_edges, without)

    def paths(self) -> Iterator[Path]:
        """The simple paths from source to target, best first. There is at least one."""
        paths = self.router().paths(self.source, self.target)
        if first := next(paths, None):
            return chain([first], paths)
        source, target = self.network.node(self.source), self.network.node(self.target)
        raise NoPathError(f"No path joins {source.name} to {target.name}: add edges between them.")

    def leaves(self, path: Path) -> list[Pair]:
        """The edges of a path, as pairs."""
        return [leaf(self.network.edges[index]) for index in path.edges]

    @cached_property
    def _weighted_edges(self) -> list[tuple[str, str, float]]:
        weigh = WEIGHTS[self.weight]
        return [
            (edge.source, edge.target, weigh(edge.fidelity) + self._risk_penalty(edge))
            for edge in self.network.edges
        ]

    def _risk_penalty(self, edge: Edge) -> float:
        if not self.risk:
            return 0.0
        from oneshot_core.model.noise import log_sd, sigma_of

        return self.risk * log_sd(edge.fidelity, sigma_of(self.network, edge))


@dataclass(frozen=True, slots=True)
class Outcome:
    """A strategy's best schedule so far. `proven` is set only by a search that is complete.

    `details` holds JSON data that is particular to the strategy.
    """

    schedule: Pair
    proven: bool = False
    details: Mapping[str, Any] = field(default_factory=dict)


def pose(
    network: Network, source: str | None = None, target: str | None = None, **options: Any
) -> Problem:
    """Find the ends by id or label. Left out, they are those of the network's first request."""
    check_network(network)
    if network.requests:
        source = network.requests[0].source if source is None else source
        target = network.requests[0].target if target is None else target
    if source is None or target is None:
        raise RequestError("The network has no request: choose a source and a target.")
    return Problem(network, network.node(source).id, network.node(target).id, **options)
