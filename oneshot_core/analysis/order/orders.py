"""In what order to distill the edges of one link."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from oneshot_core.analysis.equality import EqualByValue
from oneshot_core.analysis.order.expectation import FAILURE_RULES, expectation, is_linear
from oneshot_core.analysis.order.rules import ORDERS, SELECTIONS, plan
from oneshot_core.errors import HardwareError, LimitError, RequestError
from oneshot_core.model import wording
from oneshot_core.model.network import Network, check_network, physics_of
from oneshot_core.model.schedule import Pair, leaf
from oneshot_core.support.checks import whole_number

MAX_LINK_EDGES = 16
# Where the expectation of a random order has to go through all n! of them.
_MAX_NONLINEAR_EDGES = 7
FAILURE_SCORE = 0.5


@dataclass(frozen=True, slots=True, eq=False)
class OrderResult(EqualByValue):
    """What one order delivers under one edge-selection rule and one failure rule.

    `fidelity` is the mean given that a pair is delivered, and `score` counts no pair as ½.
    `schedules` are the pairs left when nothing fails, best first; random selection has none.
    """

    order: str
    selection: str
    on_failure: str
    fidelity: float
    success_probability: float
    score: float
    schedules: tuple[Pair, ...]

    def to_dict(self) -> dict[str, Any]:
        """The result as JSON data."""
        return {
            "order": self.order,
            "selection": self.selection,
            "on_failure": self.on_failure,
            "fidelity": self.fidelity,
            "success_probability": self.success_probability,
            "score": self.score,
            "schedules": [schedule.to_dict() for schedule in self.schedules],
        }


def distillation_orders(
    network: Network,
    source: str | None = None,
    target: str | None = None,
    *,
    strongest: int | None = None,
) -> list[OrderResult]:
    """Compare the ways to distill the edges between two nodes, by exact expectation.

    The cost is exponential in the number of edges. See "In What Order to Fold" in arXiv:2609.29752.

    Parameters
    ----------
    network : Network
        On any hardware without decay.
    source, target : str, optional
        The link's ends. By default it is the one with the most edges.
    strongest : int, optional
        Keep only so many of its edges. The limit is 16, or 7 with readout errors or DEJMPS.

    Returns
    -------
    list of OrderResult
        One for each order ("parallel", "sequential", "tournament"), selection ("best-first",
        "worst-first", "closest-pair", "random") and failure rule ("stop", "carry-on").

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": 0.85}] * 4})
    >>> {row.order: round(row.fidelity, 3) for row in distillation_orders(network)
    ...  if (row.selection, row.on_failure) == ("best-first", "stop")}
    {'parallel': 0.884, 'sequential': 0.905, 'tournament': 0.913}
    """
    edges = link_edges(network, source, target, strongest)
    return [result for result in order_results(edges) if result]


def order_results(edges: Sequence[Pair]) -> Iterator[OrderResult | None]:
    """Each result in turn, with None every few milliseconds in between."""
    for selection, on_failure, order in product(SELECTIONS, FAILURE_RULES, ORDERS):
        chance, fidelity = yield from expectation(order, selection, on_failure, edges)
        score = chance * fidelity + (1 - chance) * FAILURE_SCORE
        schedules = () if selection == "random" else plan(order, selection, edges)
        yield OrderResult(order, selection, on_failure, fidelity, chance, score, schedules)


def links(network: Network) -> list[tuple[str, str, int]]:
    """Each link's ends and number of edges, the fullest first."""
    place = {node.id: index for index, node in enumerate(network.nodes)}
    sizes = Counter(
        tuple(sorted((edge.source, edge.target), key=place.__getitem__)) for edge in network.edges
    )
    return [(a, b, size) for (a, b), size in sizes.most_common()]


def most_edges(network: Network) -> int:
    """The most edges whose orders can be compared on every link of this network."""
    physics = physics_of(network)
    is_easy = all(is_linear(leaf(edge, physics)) for edge in network.edges)
    return MAX_LINK_EDGES if is_easy else _MAX_NONLINEAR_EDGES


def link_edges(
    network: Network, source: str | None, target: str | None, strongest: int | None
) -> list[Pair]:
    """The edges to distill, best first."""
    check_network(network)
    if strongest is not None:
        whole_number("strongest", strongest, 2)
    ends = _link_ends(network, source, target)
    physics = physics_of(network)
    edges = [
        leaf(edge, physics) for edge in network.edges if {edge.source, edge.target} == set(ends)
    ]
    name = wording.route(network, ends)
    if len(edges) < 2:
        a, b, size = next(iter(links(network)), ("", "", 0))
        advice = f"Try {wording.route(network, (a, b))}, which has {size}." if size > 1 else ""
        raise RequestError(
            f"The link {name} has {wording.counted(len(edges), 'edge')}, and distilling takes "
            f"two. {advice or 'Add parallel edges: no link of this network has two.'}"
        )
    edges = sorted(edges, key=lambda edge: -edge.fidelity)[:strongest]
    if physics.decays:
        raise HardwareError(
            "Distillation orders are not compared where pairs decay, as they do not say how long "
            "the pairs wait after a failure. A recovery plan does: use plan, or clear the "
            "coherence time."
        )
    limit = most_edges(network)
    if len(edges) > limit:
        where = "" if limit == MAX_LINK_EDGES else " with readout errors or DEJMPS"
        raise LimitError(
            f"Exact expectations{where} take at most {limit} edges, not the {len(edges):,} "
            f'of {name}. Set "strongest" to {limit} or less to compare its best edges.'
        )
    return edges


def _link_ends(network: Network, source: str | None, target: str | None) -> tuple[str, str]:
    if source is not None and target is not None:
        return network.node(source).id, network.node(target).id
    if source is not None or target is not None:
        raise RequestError("Name both ends of the link, or neither for the fullest link.")
    if not network.edges:
        raise RequestError("The network has no edges to distill.")
    return links(network)[0][:2]
