"""Jobs for the Schedules panel."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import Any

from oneshot_core import wording
from oneshot_core.analysis import distribution
from oneshot_core.analysis.all_pairs import tables
from oneshot_core.analysis.census import Census, Kind
from oneshot_core.analysis.counting import spelled
from oneshot_core.analysis.survey import Survey
from oneshot_core.errors import LimitError
from oneshot_core.network import Edge, Network, Node
from oneshot_core.problem import Problem, pose
from oneshot_core.running import within
from oneshot_core.schedule import Pair, operations, to_program
from oneshot_core.strategies.algorithm2_story import entries

_MOST_DOTS = 1500
_CELLS = 60
# The largest whole number that the page can count up to exactly.
_SAFE_INTEGER = 2**53 - 1


def _survey_of(network: Network, source: str, target: str) -> Survey:
    problem = pose(network, source, target)
    # Asked here, a missing path is reported with the nodes' labels.
    problem.paths()
    edges = tuple(Edge(e.id, e.source, e.target, e.fidelity) for e in network.edges)
    bare = Network(tuple(Node(node.id) for node in network.nodes), edges)
    return _kept_survey(Problem(bare, problem.source, problem.target))


# The charts, the list and a user's standing all ask about one survey, which moving or renaming
# a node does not change.
_kept_survey = lru_cache(maxsize=1)(Survey)


def overview(network: Network, source: str, target: str, time_limit: float) -> Iterator[Any]:
    """The count or its lower bound as it rises, and at last the charts if all could be listed."""
    survey = _survey_of(network, source, target)

    def describe() -> dict[str, Any]:
        return {
            "count": spelled(survey.tally.schedules),
            "exact": survey.tally.exact,
            "stage": survey.stage,
            "charts": survey.census and _charts(survey.census.kinds),
        }

    yield describe
    for _ in survey.run(time_limit):
        yield describe
    yield describe


def _charts(kinds: list[Kind]) -> dict[str, Any]:
    total = sum(kind.count for kind in kinds)
    dots = kinds if len(kinds) <= _MOST_DOTS else distribution.thinned(kinds, _CELLS)
    return {
        "bins": [
            {"low": low, "high": high, "size": float(n), "count": spelled(n), "share": n / total}
            for low, high, n in distribution.histogram(kinds)
        ],
        "dots": [(kind.fidelity, kind.success) for kind in dots],
        "thinned": len(dots) < len(kinds),
        "front": [(kind.fidelity, kind.success) for kind in distribution.pareto_front(kinds)],
    }


def listing(
    network: Network,
    source: str,
    target: str,
    time_limit: float,
    fidelity: Sequence[float] = (0, 2),
    success: Sequence[float] = (0, 1),
    front: bool = False,
    start: int = 0,
    length: int = 10,
    orders: dict[str, int] | None = None,
) -> Iterator[dict[str, Any] | None]:
    """One page of the kinds in a range, best first. `orders` picks a tree of a kind, by its key."""
    survey = _survey_of(network, source, target)
    yield from survey.run(time_limit)
    if not (census := survey.census):
        return
    pool = distribution.pareto_front(census.kinds) if front else census.kinds
    chosen = distribution.between(pool, fidelity, success)
    ranks = accumulate((kind.count for kind in census.kinds), initial=1)
    rank_of = dict(zip(census.kinds, ranks, strict=False))
    yield {
        "count": spelled(sum(kind.count for kind in chosen)),
        "kinds": len(chosen),
        "rows": [
            _row(census, kind, (orders or {}).get(str(kind.number), 0))
            | {"rank": spelled(rank_of[kind])}
            for kind in chosen[start : start + length]
        ],
    }


def _row(census: Census, kind: Kind, order: int) -> dict[str, Any]:
    order %= kind.count
    return _described(census.tree(kind, order)) | {
        "key": str(kind.number),
        "order": order,
        "orders": min(kind.count, _SAFE_INTEGER),
        "count": spelled(kind.count),
    }


def _described(schedule: Pair) -> dict[str, Any]:
    return {
        "fidelity": schedule.fidelity,
        "success": schedule.success_probability,
        "edges": schedule.edges,
        "distillations": sum(pair.op == "distill" for pair in operations(schedule)),
        "program": to_program(schedule),
        "text": repr(schedule),
    }


def standings(
    network: Network, source: str, target: str, time_limit: float, fidelities: list[float]
) -> Iterator[list[dict[str, Any]] | None]:
    """For each fidelity, the share of all schedules that it beats."""
    survey = _survey_of(network, source, target)
    yield from survey.run(time_limit)
    if census := survey.census:
        found = [distribution.standing(census.kinds, fidelity) for fidelity in fidelities]
        yield [
            {
                "beats": each.below / sum(each),
                "percent": wording.percent(each.below / sum(each)),
                "better": spelled(each.above),
            }
            for each in found
        ]


def pairs(network: Network, time_limit: float) -> Iterator[list[dict[str, Any]] | None]:
    """The best schedule for every two nodes."""
    for table in within(tables(network), time_limit):
        if table is not None:
            yield [
                {"source": a, "target": b, **_described(result.schedule)}
                for (a, b), result in table.items()
            ]
            return
        yield None
    raise LimitError(
        f"The table was not complete after {time_limit:g} s. The strategy Best answers for one "
        "pair at a time, on much larger networks."
    )


def watch(network: Network, source: str, target: str) -> list[dict[str, Any]]:
    """A whole run of Algorithm 2."""
    return list(entries(pose(network, source, target)))


JOBS = {
    "overview": overview,
    "listing": listing,
    "standings": standings,
    "pairs": pairs,
    "watch": watch,
}
