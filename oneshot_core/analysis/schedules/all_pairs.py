"""The table D of Algorithm 2: the best schedule for every pair of nodes."""

from collections.abc import Iterator

from oneshot_core.analysis.schedules.group_optima import GroupOptima
from oneshot_core.errors import LimitError
from oneshot_core.model.network import Network, check_network
from oneshot_core.routing.enumeration.closure import MEMORY_BOUND, link_of
from oneshot_core.routing.enumeration.exhaustive import beats
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.routing.result import Result
from oneshot_core.routing.strategies import STRATEGIES
from oneshot_core.support.running import DEFAULT_TIME_LIMIT, finish

Table = dict[tuple[str, str], Result]

_ADVICE = "Solve the pairs that you need with the strategy 'best'."


def all_pairs(network: Network, *, time_limit: float | None = 6 * DEFAULT_TIME_LIMIT) -> Table:
    """The optimal schedule for each two connected nodes, were they to have the whole network.

    The keys are pairs of ids, each pair once and in the order of the network's nodes. This is
    the table of Algorithm 2 in Lavi et al., in O(3ᵐ) steps at worst. Past `time_limit` seconds,
    or 160 MB, it raises a `OneshotError`.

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
    champions = GroupOptima(network.edges)
    for _ in champions.find():
        if champions.bytes_held > MEMORY_BOUND:
            raise LimitError(f"The table of all pairs does not fit in memory. {_ADVICE}")
        yield None

    closure, best = champions.closure, champions.fidelities
    winners: dict[tuple[str, str], int] = {}
    totals: dict[tuple[str, str], int] = {}
    for group, link in enumerate(closure.ends):
        totals[link] = totals.get(link, 0) + champions.counts[group]
        rival = winners.setdefault(link, group)
        if beats(best[group], closure.size(group), best[rival], closure.size(rival)):
            winners[link] = group
        if group % 2048 == 0:
            yield None
    place = {node.id: index for index, node in enumerate(network.nodes)}
    table: Table = {}
    for first, second in sorted(sorted(place[end] for end in link) for link in winners):
        a, b = network.nodes[first].id, network.nodes[second].id
        link = link_of(a, b)
        outcome = Outcome(champions.tree(winners[link]), True, {"schedules": totals[link]})
        table[a, b] = Result(Problem(network, a, b), STRATEGIES["exhaustive"], outcome)
        yield None
    yield table
