"""FOLD for several requests that compete for the same edges."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, cast

from oneshot_core.analysis.equality import EqualByValue
from oneshot_core.analysis.requests.turns import Allocator, Method, PathSupply
from oneshot_core.errors import OptionError, RequestError
from oneshot_core.model import wording
from oneshot_core.model.network import Network, Request, check_network
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import DEFAULT_K_MAX, Problem, pose
from oneshot_core.support.checks import listed, number, one_of, whole_number

METHODS: dict[Method, str] = {
    "independent": "Each request runs FOLD on the whole network, as if it were alone.",
    "interleaved": "The requests take one path each in turn, around what the others have spent.",
    "block": "Each request spends its whole share of paths before the next one starts.",
}
MAX_BUDGET = 100_000

Ends = Request | tuple[str, str]


@dataclass(frozen=True, slots=True, eq=False)
class Assignment(EqualByValue):
    """What one request gets for its `budget` of paths. With no schedule, `unserved` says why."""

    source: str
    target: str
    budget: int
    schedule: Pair | None
    unserved: str | None

    @property
    def fidelity(self) -> float | None:
        """None when the request is unserved."""
        return self.schedule.fidelity if self.schedule else None

    @property
    def success_probability(self) -> float | None:
        """None when the request is unserved."""
        return self.schedule.success_probability if self.schedule else None

    def to_dict(self) -> dict[str, Any]:
        """The assignment as JSON data."""
        return {
            "source": self.source,
            "target": self.target,
            "budget": self.budget,
            "fidelity": self.fidelity,
            "success_probability": self.success_probability,
            "unserved": self.unserved,
            "schedule": self.schedule.to_dict() if self.schedule else None,
        }


@dataclass(frozen=True, slots=True)
class Allocation:
    """One assignment for each request. `conflicts` lists the edges claimed more than once."""

    method: Method
    requests: tuple[Assignment, ...]
    conflicts: tuple[str, ...]

    @property
    def fidelities(self) -> tuple[float | None, ...]:
        """Each request's fidelity, or None where it is unserved."""
        return tuple(assignment.fidelity for assignment in self.requests)

    def to_dict(self) -> dict[str, Any]:
        """The allocation as JSON data."""
        return {
            "method": self.method,
            "conflicts": list(self.conflicts),
            "requests": [assignment.to_dict() for assignment in self.requests],
        }


def allocate(
    network: Network,
    method: str = "interleaved",
    *,
    requests: Iterable[Ends] | None = None,
    budget: int | None = None,
    split: Iterable[float] | None = None,
) -> Allocation:
    """Serve several requests with FOLD, from one budget of candidate paths.

    Parameters
    ----------
    network : Network
    method : str
        "interleaved" and "block" never spend an edge twice. "independent" shares nothing: each
        request has all the edges and all of a given budget, and the conflicts are reported.
    requests : list of (source, target), optional
        By default the network's.
    budget : int, optional
        By default 16 paths for each request.
    split : list of float, optional
        The weights of the requests' shares, equal by default.

    Returns
    -------
    Allocation

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": f} for f in (0.85, 0.83)]})
    >>> twice = [("A", "B"), ("A", "B")]
    >>> allocate(network, requests=twice).fidelities
    (0.85, 0.83)
    >>> allocate(network, "independent", requests=twice).conflicts
    ('e1', 'e2')

    The cost is FOLD's for each request, with a new path search after another one spends edges.
    See Lavi, Gutman, Kaminer and Orda, arXiv:2609.29752, "Multiple Requests".
    """
    allocator = allocator_for(PathSupply(pose_all(network, requests)), method, budget, split)
    for turn in allocator.turns():
        allocator.play(turn)
    return allocation_of(allocator)


def allocator_for(
    supply: PathSupply, method: str, budget: int | None, split: Iterable[float] | None
) -> Allocator:
    """An allocator in which no turn is played yet."""
    shares = shares_of(len(supply.problems), budget, split)
    if one_of("method", method, METHODS) == "independent":
        shares = [DEFAULT_K_MAX if budget is None else sum(shares)] * len(shares)
    return Allocator(supply, cast(Method, method), shares)


def pose_all(network: Network, requests: Iterable[Ends] | None) -> list[Problem]:
    """One problem for each request."""
    problems = []
    check_network(network)
    given = network.requests if requests is None else listed("The requests", requests)
    for position, ends in enumerate(given, 1):
        ends = (ends.source, ends.target) if isinstance(ends, Request) else ends
        if not isinstance(ends, tuple | list) or len(ends) != 2 or None in ends:
            raise RequestError(f"Request {position} must be a source and a target.")
        try:
            problems.append(pose(network, *ends))
        except RequestError as error:
            raise RequestError(f"Request {position}: {error}") from None
    if not problems:
        raise RequestError("There is no request: choose a source and a target for each.")
    return problems


def shares_of(count: int, budget: int | None, split: Iterable[float] | None = None) -> list[int]:
    """Divide the budget by largest remainder. A weight above 0 gets a path if there are enough."""
    if budget is None:
        budget = DEFAULT_K_MAX * count
    else:
        budget = whole_number("The budget", budget, 1, MAX_BUDGET)
    given = [1] * count if split is None else listed("The split", split)
    weights = [Fraction(number("Each weight of the split", weight, 0)) for weight in given]
    if len(weights) != count:
        raise OptionError(f"The split needs one weight a request: {count}, not {len(weights)}.")
    if not (total := sum(weights)):
        raise OptionError("The split needs at least one weight above 0.")
    exact = [budget * weight / total for weight in weights]
    shares = [int(share) for share in exact]
    for index in sorted(range(count), key=lambda i: -(exact[i] % 1))[: budget - sum(shares)]:
        shares[index] += 1
    for index in range(count):
        if weights[index] and not shares[index] and max(shares) > 1:
            shares[shares.index(max(shares))] -= 1
            shares[index] = 1
    return shares


def allocation_of(allocator: Allocator) -> Allocation:
    """The outcome of an allocator whose turns are all played."""
    assignments = tuple(
        Assignment(problem.source, problem.target, share, solution.schedule(), None)
        if solution
        else Assignment(
            problem.source, problem.target, share, None, why_unserved(allocator, request)
        )
        for request, (problem, share, solution) in enumerate(
            zip(allocator.problems, allocator.shares, allocator.solutions, strict=True)
        )
    )
    edges = allocator.problems[0].network.edges
    conflicts = tuple(edges[index].id for index in sorted(set(_claimed_again(allocator))))
    return Allocation(allocator.method, assignments, conflicts)


def why_unserved(allocator: Allocator, request: int) -> str:
    """The reason that a request has no path, and what would give it one."""
    problem, budget, count = (
        allocator.problems[request],
        sum(allocator.shares),
        len(allocator.shares),
    )
    if allocator.shares[request]:
        return why_unreachable(problem) or (
            f"Every path for {problem.name} needs an edge that another request has spent. "
            "Serve it earlier, or add edges."
        )
    if budget < count:
        return (
            f"A budget of {wording.counted(budget, 'path')} cannot serve {count} requests, "
            f"as each needs one. Raise it to at least {count}."
        )
    return f"The split gives {problem.name} none of the paths. Give it a share."


def why_unreachable(problem: Problem) -> str | None:
    """The reason that a request cannot be served even alone, if there is one."""
    if problem.has_path():
        return None
    return f"No path joins the ends of {problem.name}. Add edges between them."


def _claimed_again(allocator: Allocator) -> Iterator[int]:
    claimed: set[int] = set()
    for solution in filter(None, allocator.solutions):
        yield from claimed & solution.spent
        claimed |= solution.spent
