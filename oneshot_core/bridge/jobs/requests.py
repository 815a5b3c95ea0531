"""Jobs for the panel on several requests."""

from collections.abc import Callable, Iterator
from typing import Any

from oneshot_core.analysis.requests.allocation import (
    METHODS,
    Allocation,
    allocation_of,
    contest_for,
    pose_all,
)
from oneshot_core.analysis.requests.compatible import compatible_pairs
from oneshot_core.analysis.requests.explain import tell_contest, tell_schedules
from oneshot_core.analysis.requests.frontier import MAX_BUDGET, pose_two, status_of, tidied
from oneshot_core.analysis.requests.frontier_search import FrontierSearch, Point
from oneshot_core.analysis.requests.turns import PathSupply
from oneshot_core.errors import LimitError, ScheduleError
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import run_program, to_program
from oneshot_core.support.checks import one_of, whole_number

_Data = dict[str, Any]


def allocations(
    network: Network, method: str, budget: int, split: list[float] | None
) -> Iterator[_Data | None]:
    """What every method gives, and the replay of the chosen one."""
    one_of("method", method, METHODS)
    supply = PathSupply(pose_all(network, None))
    contests = {name: contest_for(supply, name, budget, split) for name in METHODS}
    trace = yield from tell_contest(contests[method])
    for contest in (contests[name] for name in METHODS if name != method):
        for turn in contest.turns():
            contest.play(turn)
            yield None
    outcomes = {name: _outcome(allocation_of(contest)) for name, contest in contests.items()}
    shares = contests["interleaved"].shares
    yield {"shares": shares, "outcomes": outcomes, "replay": trace.to_dict()}


def _outcome(allocation: Allocation) -> _Data:
    grants = [
        {
            "fidelity": grant.fidelity,
            "success": grant.success_probability,
            "edges": grant.schedule.edges if grant.schedule else [],
            "unserved": grant.unserved,
        }
        for grant in allocation.requests
    ]
    summary = METHODS[allocation.method]
    return {"summary": summary, "conflicts": allocation.conflicts, "grants": grants}


def frontier(network: Network, budget: int) -> Iterator[Callable[[], _Data] | None]:
    """The first two requests' frontier as it grows, with the heuristics' points at every split."""
    problems = pose_two(network, network.requests[:2])
    search = FrontierSearch(problems, whole_number("The budget", budget, 1, MAX_BUDGET))

    def describe() -> _Data:
        heuristics = {
            (each.method, each.fidelities): {
                "method": each.method,
                "shares": [grant.budget for grant in each.requests],
                **_point([grant.schedule for grant in each.requests]),
            }
            for each in reversed(search.heuristics)
        }
        return {
            "points": [_point(tidied(point, problems)) for point in search.points],
            "heuristics": list(heuristics.values()),
            "partial": not search.complete,
            "outOfRoom": search.out_of_room,
            "status": status_of(search, problems),
        }

    yield from search.start()
    shown = None
    for _ in search.finish():
        state = search.points, len(search.heuristics)
        yield describe if state != shown else None
        shown = state
    yield describe


def compatible(network: Network) -> Iterator[_Data | None]:
    """Every compatible pair of the first two requests, one for each spot on the plot."""
    problems = pose_two(network, network.requests[:2])
    try:
        pairs, trees = yield from compatible_pairs(problems)
    except LimitError as error:
        yield {"points": [], "tooMany": str(error)}
        return
    spots: dict[tuple[float, ...], Point] = {}
    for pair in pairs:
        spots.setdefault(tuple(round(schedule.fidelity, 11) for schedule in pair), pair)
    points = []
    for spot in sorted(spots):
        points.append(_point(spots[spot]))
        yield None
    yield {"points": points, "edgeSets": len(pairs), "schedules": trees}


def _point(schedules: Any) -> _Data:
    return {
        "fidelities": [schedule.fidelity for schedule in schedules],
        "success": [schedule.success_probability for schedule in schedules],
        "program": [word for schedule in schedules for word in to_program(schedule)],
    }


def replay(network: Network, program: list[str]) -> _Data:
    """The replay of a picked point, whose program leaves one pair for each of the two requests."""
    problems = pose_two(network, network.requests[:2])
    made = run_program(network, program)
    if [set(pair.ends) for pair in made] != [{p.source, p.target} for p in problems]:
        raise ScheduleError("These schedules do not serve the first two requests.")
    return _point(made) | {"replay": tell_schedules(problems, made).to_dict()}


JOBS = {
    "allocations": allocations,
    "frontier": frontier,
    "compatible": compatible,
    "replay": replay,
}
