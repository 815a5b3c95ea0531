"""Jobs for the panel on several requests."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypedDict

from oneshot_core.analysis.requests.allocation import (
    METHODS,
    Allocation,
    allocation_of,
    allocator_for,
    pose_all,
)
from oneshot_core.analysis.requests.compatible import compatible_pairs
from oneshot_core.analysis.requests.explain import explain_allocation, explain_schedules
from oneshot_core.analysis.requests.frontier import MAX_BUDGET, pose_two, status_of, tidied
from oneshot_core.analysis.requests.frontier_search import FrontierSearch, Point
from oneshot_core.analysis.requests.turns import Method, PathSupply
from oneshot_core.errors import LimitError, ScheduleError
from oneshot_core.explain.steps import Replay
from oneshot_core.model.network import Network
from oneshot_core.model.program import run_program, to_program
from oneshot_core.model.schedule import Pair
from oneshot_core.support.checks import one_of, whole_number


class AssignmentData(TypedDict):
    """What one request gets. With no figures, `unserved` says why."""

    fidelity: float | None
    success_probability: float | None
    edges: list[str]
    unserved: str | None


class AllocationData(TypedDict):
    """What one method gives."""

    summary: str
    conflicts: Sequence[str]
    assignments: list[AssignmentData]


class Allocations(TypedDict):
    """`outcomes` goes by method."""

    shares: Sequence[int]
    outcomes: dict[Method, AllocationData]
    replay: Replay


class JointPoint(TypedDict):
    """A schedule for each of two requests. `program` makes both."""

    fidelities: tuple[float, float]
    success_probabilities: tuple[float, float]
    program: list[str]


class HeuristicPoint(JointPoint):
    """What a method gives at one split of the budget."""

    method: Method
    shares: list[int]


class ReplayedPoint(JointPoint):
    """A picked point."""

    replay: Replay


class FrontierData(TypedDict):
    """`partial` means that better points may exist."""

    points: list[JointPoint]
    heuristics: list[HeuristicPoint]
    partial: bool
    out_of_room: bool
    status: str


class CompatiblePoints(TypedDict):
    """The points stand for this many pairs of edge sets, and of schedules."""

    points: list[JointPoint]
    edge_sets: int
    schedules: int


class TooManyPoints(TypedDict):
    """There are no points, and `too_many` says why."""

    points: list[JointPoint]
    too_many: str


def allocations(
    network: Network, method: Method, budget: int, split: list[float] | None
) -> Iterator[Allocations | None]:
    """What every method gives, and the replay of the chosen one."""
    one_of("method", method, METHODS)
    supply = PathSupply(pose_all(network, None))
    allocators = {name: allocator_for(supply, name, budget, split) for name in METHODS}
    trace = yield from explain_allocation(allocators[method])
    for allocator in (allocators[name] for name in METHODS if name != method):
        for turn in allocator.turns():
            allocator.play(turn)
            yield None
    outcomes = {name: _outcome(allocation_of(allocator)) for name, allocator in allocators.items()}
    shares = allocators["interleaved"].shares
    yield {"shares": shares, "outcomes": outcomes, "replay": trace.to_dict()}


def _outcome(allocation: Allocation) -> AllocationData:
    assignments: list[AssignmentData] = [
        {
            "fidelity": assignment.fidelity,
            "success_probability": assignment.success_probability,
            "edges": assignment.schedule.edges if assignment.schedule else [],
            "unserved": assignment.unserved,
        }
        for assignment in allocation.requests
    ]
    summary = METHODS[allocation.method]
    return {"summary": summary, "conflicts": allocation.conflicts, "assignments": assignments}


def frontier(network: Network, budget: int) -> Iterator[Callable[[], FrontierData] | None]:
    """The first two requests' frontier as it grows, with the heuristics' points at every split."""
    problems = pose_two(network, network.requests[:2])
    search = FrontierSearch(problems, whole_number("The budget", budget, 1, MAX_BUDGET))

    def describe() -> FrontierData:
        heuristics: dict[object, HeuristicPoint] = {
            (each.method, each.fidelities): {
                "method": each.method,
                "shares": [assignment.budget for assignment in each.requests],
                **_point([served.schedule for served in each.requests if served.schedule]),
            }
            for each in reversed(search.heuristics)
        }
        return {
            "points": [_point(tidied(point, problems)) for point in search.points],
            "heuristics": list(heuristics.values()),
            "partial": not search.complete,
            "out_of_room": search.out_of_room,
            "status": status_of(search, problems),
        }

    yield from search.start()
    shown = None
    for _ in search.finish():
        state = search.points, len(search.heuristics)
        yield describe if state != shown else None
        shown = state
    yield describe


def compatible(network: Network) -> Iterator[CompatiblePoints | TooManyPoints | None]:
    """Every compatible pair of the first two requests, one for each spot on the plot."""
    problems = pose_two(network, network.requests[:2])
    try:
        pairs, trees = yield from compatible_pairs(problems)
    except LimitError as error:
        yield {"points": [], "too_many": str(error)}
        return
    spots: dict[tuple[float, ...], Point] = {}
    for pair in pairs:
        spots.setdefault(tuple(round(schedule.fidelity, 11) for schedule in pair), pair)
    points = []
    for spot in sorted(spots):
        points.append(_point(spots[spot]))
        yield None
    yield {"points": points, "edge_sets": len(pairs), "schedules": trees}


def _point(schedules: Sequence[Pair]) -> JointPoint:
    first, second = schedules
    return {
        "fidelities": (first.fidelity, second.fidelity),
        "success_probabilities": (first.success_probability, second.success_probability),
        "program": [word for schedule in schedules for word in to_program(schedule)],
    }


def replay(network: Network, program: list[str]) -> ReplayedPoint:
    """The replay of a picked point, whose program leaves one pair for each of the two requests."""
    problems = pose_two(network, network.requests[:2])
    made = run_program(network, program)
    if [set(pair.ends) for pair in made] != [{p.source, p.target} for p in problems]:
        raise ScheduleError("These schedules do not serve the first two requests.")
    return {**_point(made), "replay": explain_schedules(problems, made).to_dict()}


JOBS = {
    "allocations": allocations,
    "frontier": frontier,
    "compatible": compatible,
    "replay": replay,
}
