"""The table D of Algorithm 2: the best schedule for every pair of nodes."""

from collections.abc import Iterator
from typing import Any

from oneshot_core.analysis.schedules.group_optima import GroupOptima
from oneshot_core.errors import LimitError, RequestError
from oneshot_core.model.network import Network, check_network, physics_of
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.enumeration.closure import MEMORY_BOUND, link_of
from oneshot_core.routing.enumeration.exhaustive import beats
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.routing.result import Result
from oneshot_core.routing.strategies import STRATEGIES
from oneshot_core.support.running import DEFAULT_TIME_LIMIT, finish

_ADVICE = "Solve the pairs that you need with the strategy 'best'."


class Table(dict[tuple[str, str], Result]):
    """Each pair of ids once. A look-up names the two nodes as `solve` does, in either order."""

    def __init__(self, network: Network):
        self._network = network

    def __missing__(self, key: object) -> Result:
        ends = self._ends(key)
        if ends is None:
            raise KeyError(key)
        if super().__contains__(ends):
            return self[ends]
        source, target = ends
        found = self[target, source]
        return _result(self._network, source, target, found.schedule, found.details["schedules"])

    def __contains__(self, key: object) -> bool:
        return self._ends(key) is not None

    def get(self, key: Any, default: Any = None) -> Any:
        """The result for two nodes, or `default` if no path joins them."""
        return self[key] if key in self else default  # noqa: SIM401

    def _ends(self, key: object) -> tuple[str, str] | None:
        if not isinstance(key, tuple) or len(key) != 2:
            return None
        try:
            a, b = (self._network.node(name).id for name in key)
        except RequestError:
            return None
        return (a, b) if super().__contains__((a, b)) or super().__contains__((b, a)) else None


def all_pairs(network: Network, *, time_limit: float | None = 6 * DEFAULT_TIME_LIMIT) -> Table:
    """The optimal schedule for each two connected nodes, were they to have the whole network.

    This is the table of Algorithm 2 in Lavi et al., in O(3ᵐ) steps at worst. With decay or DEJMPS
    every tree must be built.

    Parameters
    ----------
    network : Network
    time_limit : float or None
        Past so many seconds, or 160 MB, it raises a `OneshotError`.

    Returns
    -------
    dict of Result
        The keys are pairs of ids, each pair once and in the order of the network's nodes. A
        look-up takes ids or labels, in either order.

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "R"}, {"id": "B"}],
    ...     "edges": [{"source": end, "target": "R", "fidelity": 0.9} for end in "AAB"]})
    >>> all_pairs(network)["A", "B"].schedule
    swap(e3, distill(e1, e2))
    """
    check_network(network)
    table = finish(tables(network), time_limit)
    if table is None:
        raise LimitError(
            f"The table of all pairs takes more than {time_limit:g} s on this network. {_ADVICE}"
        )
    return table


def tables(network: Network) -> Iterator[Table | None]:
    """None every few milliseconds, and at last the table."""
    optima = GroupOptima(network.edges, physics_of(network))
    for _ in optima.find():
        if optima.bytes_held > MEMORY_BOUND:
            raise LimitError(f"The table of all pairs does not fit in memory. {_ADVICE}")
        yield None

    closure, best = optima.closure, optima.fidelities
    winners: dict[tuple[str, str], int] = {}
    totals: dict[tuple[str, str], int] = {}
    for group, link in enumerate(closure.ends):
        totals[link] = totals.get(link, 0) + closure.counts[group]
        rival = winners.setdefault(link, group)
        if beats(best[group], closure.size(group), best[rival], closure.size(rival)):
            winners[link] = group
        if group % 2048 == 0:
            yield None
    place = {node.id: index for index, node in enumerate(network.nodes)}
    table = Table(network)
    for first, second in sorted(sorted(place[end] for end in link) for link in winners):
        a, b = network.nodes[first].id, network.nodes[second].id
        link = link_of(a, b)
        table[a, b] = _result(network, a, b, optima.tree(winners[link]), totals[link])
        yield None
    yield table


def _result(network: Network, source: str, target: str, schedule: Pair, count: int) -> Result:
    outcome = Outcome(schedule, True, {"schedules": count})
    return Result(Problem(network, source, target), STRATEGIES["exhaustive"], outcome)
