"""Recovery plans, as the library offers them."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from oneshot_core.analysis.recovery.naming import PlanStep
from oneshot_core.analysis.recovery.search import Found, PlanSearch
from oneshot_core.analysis.recovery.steps import Goal
from oneshot_core.model.network import Network
from oneshot_core.routing.problem import Problem, pose
from oneshot_core.support.running import DEFAULT_TIME_LIMIT, finish


class Plan:
    """What to do first, and what to do after each success and each failure.

    Attributes
    ----------
    value : float
        With `min_fidelity`, the chance of delivering a pair at least that good. Without, the
        expected fidelity, where no pair scores ½. It is exact, whether or not the plan is optimal.
    delivery_probability : float
        The chance of delivering a pair. None below `min_fidelity` is delivered.
    fidelity : float or None
        The mean of the pairs that are delivered, if any are.
    proven_optimal : bool
        Whether no plan has a higher value. `status` says the same in words.
    steps : list of dict
        The decisions, from index 0 on. Branches share steps.
    """

    def __init__(self, problem: Problem, goal: Goal, found: Found):
        root = found.root
        self.network: Network = problem.network
        self.source: str = problem.source
        self.target: str = problem.target
        self.min_fidelity: float | None = goal.floor
        self.value: float = min(goal.value(root), 1.0)
        self.delivery_probability: float = min(root.delivered, 1.0)
        self.fidelity: float | None = root.mean / root.delivered if root.delivered else None
        self.proven_optimal: bool = found.proven
        self.status: str = "proven optimal among all plans" if found.proven else "best found"
        self.steps: list[PlanStep] = found.steps

    def to_dict(self) -> dict[str, Any]:
        """The plan as JSON data."""
        return {
            "source": self.source,
            "target": self.target,
            "min_fidelity": self.min_fidelity,
            "value": self.value,
            "delivery_probability": self.delivery_probability,
            "fidelity": self.fidelity,
            "proven_optimal": self.proven_optimal,
            "status": self.status,
            "steps": deepcopy(self.steps),
        }

    def __repr__(self) -> str:
        goal = "expected fidelity"
        if self.min_fidelity is not None:
            goal = f"reaches {self.min_fidelity:g} with probability"
        return f"<Plan {self.source}–{self.target}: {goal} {self.value:.6g}, {self.status}>"


def plan(
    network: Network,
    source: str | None = None,
    target: str | None = None,
    *,
    min_fidelity: float | None = None,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
) -> Plan:
    """Find a plan that picks each operation after seeing whether the earlier ones succeeded.

    A proof takes time that is exponential in the number of edges, and reaches a dozen or so.
    Beyond that the search improves a whole plan until its time is up.

    Parameters
    ----------
    network : Network
        With its hardware, if it has any.
    source, target : str, optional
        Ids or labels. They default to the network's first request.
    min_fidelity : float, optional
        Aim at the chance of a pair at least this good. By default, at the expected fidelity.
    time_limit : float or None
        Seconds after which the search stops.

    Returns
    -------
    Plan
        Its value is 0 if it finds no way to reach `min_fidelity`.

    Raises
    ------
    OneshotError
        If an argument is bad, or no path joins the ends.

    Examples
    --------
    One distillation of two such pairs succeeds 82% of the time, and four pairs allow two tries.

    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": 0.85}] * 4})
    >>> plan(network, "A", "B", min_fidelity=0.88)
    <Plan A–B: reaches 0.88 with probability 0.9676, proven optimal among all plans>
    """
    return finish(plans(pose(network, source, target), min_fidelity), time_limit)


def plans(problem: Problem, min_fidelity: float | None) -> Iterator[Plan]:
    """The best plan so far, every few milliseconds. It is the same object until there is news."""
    goal = Goal(min_fidelity)
    search, shown = PlanSearch(problem, goal), None
    for _ in search.run():
        if search.found is not shown:
            shown, latest = search.found, Plan(problem, goal, search.found)
        yield latest
