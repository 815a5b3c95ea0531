"""What a strategy is asked, and what it answers."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import chain, islice, permutations
from typing import Any

from oneshot_core.errors import NoPathError, RequestError, UnreliableError
from oneshot_core.graph.paths import Path, Router
from oneshot_core.model import wording
from oneshot_core.model.network import Network, check_network, physics_of
from oneshot_core.model.noise import log_sd, sigma_of
from oneshot_core.model.physics import Physics
from oneshot_core.model.schedule import SWAP_ORDERS, Pair, evaluate, leaf, swap_chain
from oneshot_core.model.werner import TIE, WEIGHTS, fidelity_of, werner_parameter, werner_weight
from oneshot_core.support.checks import number, one_of, whole_number

DEFAULT_K_MAX = 16

# Where weights do not tell the best path, this many of the lightest are carried out and compared.
_PATHS_COMPARED = 8
# What a unit of −ln(success) is charged in weight, in the search for a path that meets a floor.
_PRICES_OF_FAILURE = (0.01, 0.1, 1.0)
_NUDGE = 1e-6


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
    min_success: float = 0.0

    def __post_init__(self) -> None:
        # They are kept as plain numbers, whatever numpy type they came in.
        keep = partial(object.__setattr__, self)
        keep("k_max", whole_number("k_max", self.k_max, 1, 100_000))
        one_of("weight", self.weight, WEIGHTS)
        one_of("swap order", self.swap_order, SWAP_ORDERS)
        keep("risk", number("The risk weight", self.risk, 0, 1000))
        keep("min_success", number("min_success", self.min_success, 0, 1))
        if self.source == self.target:
            name = self.network.node(self.source).name
            raise RequestError(f"The source and the target are both {name}: choose two nodes.")

    @property
    def name(self) -> str:
        """'A–B', by the labels of the ends."""
        return wording.route(self.network, (self.source, self.target))

    @cached_property
    def physics(self) -> Physics:
        """What each operation gives on the network's hardware, and what may be assumed of it."""
        return physics_of(self.network)

    def is_reliable(self, schedule: Pair) -> bool:
        """Whether a schedule succeeds at least as often as `min_success` asks."""
        return schedule.success_probability >= self.min_success * (1 - TIE)

    def has_path(self) -> bool:
        """Whether any chain of edges joins the source to the target."""
        return self.router().shortest(self.source, self.target) is not None

    def router(self, without: Collection[int] = ()) -> Router:
        """Paths under the chosen weight, avoiding the edges at the positions in `without`."""
        return Router(self._weighted_edges, without)

    def paths(self) -> Iterator[Path]:
        """The simple paths from source to target. The first is the best that meets `min_success`,
        and the others follow by weight."""
        paths = self.router().paths(self.source, self.target)
        if not (first := next(paths, None)):
            source, target = self.network.node(self.source), self.network.node(self.target)
            raise NoPathError(
                f"No path joins {source.name} to {target.name}: add edges between them."
            )
        has_floor = self.min_success > 0 and self.physics.swaps_can_fail
        if self.physics.assumes.additive_weights and (
            not has_floor or self.is_reliable(self.swapped(first))
        ):
            return chain([first], paths)
        lightest = [first, *islice(paths, _PATHS_COMPARED - 1)]
        best = self._best_of(lightest + (self._reliable_paths() if has_floor else []))
        return chain([best], (path for path in chain(lightest, paths) if path != best))

    def most_reliable(self) -> Pair:
        """The schedule that succeeds most often. It is a path, and a good one among such."""
        first = next(replace(self, min_success=0.0).paths())
        paths = [first, *(self._reliable_paths() if self.physics.swaps_can_fail else ())]
        pairs = list(map(self.swapped, paths))
        top = max(pair.success_probability for pair in pairs) * (1 - TIE)
        return max((p for p in pairs if p.success_probability >= top), key=lambda p: p.fidelity)

    def leaves(self, path: Path) -> list[Pair]:
        """The edges of a path, as pairs."""
        edges, physics = self.network.edges, self.physics
        return [leaf(edges[index], physics) for index in path.edges]

    def swapped(self, path: Path) -> Pair:
        """The pair that swapping along a path makes."""
        return swap_chain(self.leaves(path), self.swap_order)

    def weight_of(self, ends: tuple[str, str], fidelity: float) -> float:
        """A pair's path weight, with half of the swap at each end. The ends of the request are
        charged too, which adds the same to every path."""
        weight = WEIGHTS[self.weight](fidelity)
        if self.physics.is_perfect:
            return weight
        return weight + (self._swap_weight(ends[0]) + self._swap_weight(ends[1])) / 2

    def risk_of(self, pair: Pair) -> float:
        """λ·sd(X), which a swap adds up as a path does. A distillation passes on the share of
        each input's that a small change of that input would."""
        if not self.risk:
            return 0.0

        def visit(each: Pair, risks: list[float]) -> float:
            if each.edge is not None:
                return self._risks[each.edge]
            if each.op == "swap":
                return sum(risks)
            fidelity, made = each.physics.distill_between(each.ends).fidelity, 0.0
            for (own, other), risk in zip(permutations(each.inputs), risks, strict=True):
                worse = fidelity_of(werner_parameter(own.fidelity) * math.exp(-_NUDGE))
                before, after = (fidelity(f, other.fidelity) for f in (own.fidelity, worse))
                made += risk * abs(werner_weight(after) - werner_weight(before)) / _NUDGE
            return made

        return evaluate(pair, visit)

    def _swap_weight(self, node: str) -> float:
        physics = self.physics
        # The new pair's two qubits wait for the gates, wherever they are.
        decay = 2 * physics.hardware_at(node).gate_time * physics.decay_rate(node)
        return WEIGHTS[self.weight](fidelity_of(physics.swap_at(node).factor * math.exp(-decay)))

    @cached_property
    def _weighted_edges(self) -> list[tuple[str, str, float]]:
        edges, weigh = self.network.edges, WEIGHTS[self.weight]
        if self.physics.is_perfect and not self.risk:
            return [(e.source, e.target, weigh(e.fidelity)) for e in edges]
        return [
            (
                e.source,
                e.target,
                self.weight_of((e.source, e.target), e.fidelity) + self._risks[e.id],
            )
            for e in edges
        ]

    @cached_property
    def _risks(self) -> dict[str, float]:
        network, risk = self.network, self.risk
        return {
            e.id: risk and risk * log_sd(e.fidelity, sigma_of(network, e)) for e in network.edges
        }

    def _reliable_paths(self) -> list[Path]:
        """Paths that weigh failure ever more. The last is the most reliable schedule of all, since
        any schedule does the swaps of some walk."""
        ends = self.source, self.target
        costs = {
            node.id: 0.0
            if node.id in ends
            else -math.log(self.physics.swap_at(node.id).success) / 2
            for node in self.network.nodes
        }
        routers = [
            Router(
                (a, b, share * w + price * (costs[a] + costs[b]))
                for a, b, w in self._weighted_edges
            )
            for share, price in [*((1, price) for price in _PRICES_OF_FAILURE), (0, 1)]
        ]
        return [next(router.paths(*ends)) for router in routers]

    def _best_of(self, paths: list[Path]) -> Path:
        pairs = {path: self.swapped(path) for path in paths}
        if reliable := [path for path, pair in pairs.items() if self.is_reliable(pair)]:
            # The other weight and the risk are asked for in place of the highest fidelity.
            is_plain = self.weight == "werner" and not self.risk
            return max(reliable, key=lambda path: pairs[path].fidelity) if is_plain else reliable[0]
        safest = self.most_reliable()
        raise UnreliableError(
            f"No schedule for {self.name} succeeds {100 * self.min_success:g}% of the time. The "
            f"most reliable one succeeds {wording.fine_percent(safest.success_probability)} of "
            f"the time, with fidelity {safest.fidelity:.3f}."
        )


@dataclass(frozen=True, slots=True)
class Outcome:
    """A strategy's best schedule so far. `proven` is set only by a search that is complete.

    `details` holds JSON data that is particular to the strategy. No schedule of any kind that
    meets the problem's `min_success` exceeds the fidelity `upper_bound`.
    """

    schedule: Pair
    proven: bool = False
    details: Mapping[str, Any] = field(default_factory=dict)
    upper_bound: float = 1.0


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
