"""The number of schedules, found without listing them."""

from collections.abc import Iterator
from typing import NamedTuple

from oneshot_core.analysis.schedules.lower_bound import lower_bounds
from oneshot_core.errors import LimitError
from oneshot_core.model.network import Network
from oneshot_core.routing.enumeration.closure import MEMORY_BOUND, Closure, link_of
from oneshot_core.routing.enumeration.usable_edges import usable_edges
from oneshot_core.routing.problem import Problem, pose
from oneshot_core.support.running import DEFAULT_TIME_LIMIT, finish


class Tally(NamedTuple):
    """The number of schedules if `exact`, and otherwise a lower bound."""

    schedules: int
    exact: bool = False
    out_of_memory: bool = False

    def __str__(self) -> str:
        return f"{self.schedules:,}" if self.exact else f"at least {spelled(self.schedules)}"


def spelled(count: int) -> str:
    """'6,862', or past fifteen digits '3.14 × 10^20', rounded down so that a bound stays true."""
    digits = str(count)
    if len(digits) <= 15:
        return f"{count:,}"
    return f"{digits[0]}.{digits[1:3]} × 10^{len(digits) - 1}"


class CountLimitError(LimitError):
    """Counting stopped early. There are at least `at_least` schedules."""

    at_least: int


def count_schedules(
    network: Network,
    source: str | None = None,
    target: str | None = None,
    *,
    time_limit: float | None = 6 * DEFAULT_TIME_LIMIT,
) -> int:
    """The exact number of operation trees that join `source` to `target`, or 0 without a path.

    These are the trees of Algorithm 2 in Lavi et al. They are summed over each pair of ends and
    set of edges, which takes O(3ᵐ) steps at worst.

    Parameters
    ----------
    network, source, target
        As for `solve`.
    time_limit : float or None
        Past so many seconds, or 160 MB, it raises a `OneshotError` whose message and `at_least`
        give a lower bound.

    Returns
    -------
    int

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": 0.85}] * 3})
    >>> count_schedules(network, "A", "B")
    9
    """
    problem = pose(network, source, target)
    if not problem.has_path():
        return 0
    tally = finish(tallies(problem), time_limit)
    if tally.exact:
        return tally.schedules
    limit = "in memory" if tally.out_of_memory else f"in {time_limit:g} s"
    error = CountLimitError(f"There are too many schedules to count {limit}: {tally}.")
    error.at_least = tally.schedules
    raise error


def tallies(problem: Problem) -> Iterator[Tally]:
    """A rising lower bound, and last the exact count, unless memory runs out first."""
    bound = 0
    for bound in lower_bounds(problem):
        yield Tally(bound)
    closure, goal = Closure(usable_edges(problem)), link_of(problem.source, problem.target)
    total = sum(link_of(edge.source, edge.target) == goal for edge in closure.edges)
    ends, counts = closure.ends, closure.counts
    for batch in closure.joins():
        total += sum(
            [counts[left] * counts[right] for made, left, right in batch if ends[made] == goal]
        )
        full = closure.bytes_held > MEMORY_BOUND
        yield Tally(max(bound, total), out_of_memory=full)
        if full:
            return
    yield Tally(total, exact=True)
