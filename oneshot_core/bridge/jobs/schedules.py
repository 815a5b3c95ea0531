"""Jobs for the topic Other schedules."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import accumulate
from typing import Literal, TypedDict

from oneshot_core.analysis.schedules import distribution
from oneshot_core.analysis.schedules.all_pairs import tables
from oneshot_core.analysis.schedules.catalog import Catalog, Kind
from oneshot_core.analysis.schedules.counting import spelled
from oneshot_core.analysis.schedules.survey import Survey
from oneshot_core.analysis.tradeoff.front import Tradeoff, tradeoffs
from oneshot_core.explain.algorithm2 import opening_of_list
from oneshot_core.model.network import Edge, Network, Node
from oneshot_core.model.program import to_program
from oneshot_core.model.schedule import Pair, operations
from oneshot_core.routing.problem import Problem, pose
from oneshot_core.support.running import within

_MOST_POINTS = 60
_QUIET_SECONDS = 0.4
# The largest whole number that the page can count up to exactly.
_SAFE_INTEGER = 2**53 - 1


class Bin(TypedDict):
    """`count` is `size` in words: counts outgrow JavaScript's numbers."""

    low: float
    high: float
    size: float
    count: str
    share: float


class Overview(TypedDict):
    """`count` is a lower bound unless `exact`."""

    count: str
    exact: bool
    stage: Literal["counting", "listing", "done", "memory"]
    bins: list[Bin] | None


class Listed(TypedDict):
    """A schedule in a table."""

    fidelity: float
    success_probability: float
    edges: list[str]
    distillations: int
    program: list[str]


class ListedKind(Listed):
    """It stands for `count` alike schedules, of which the page can step through `orders`."""

    key: int
    rank: str
    orders: int
    count: str


class ListedPair(Listed):
    """The best schedule between two nodes."""

    source: str
    target: str


class Front(TypedDict):
    """`points` are spread evenly over the `size` schedules of the front, best fidelity first."""

    points: list[Listed]
    size: int
    partial: bool


class Listing(TypedDict):
    """One page of `kinds` rows, which stand for `count` schedules."""

    count: str
    kinds: int
    rows: list[ListedKind]


class Standing(TypedDict):
    """The share that is strictly worse, and in words how many are strictly better."""

    beats: float
    better: str


def _survey_of(network: Network) -> Survey:
    problem = pose(network)
    # Asked here, a missing path is reported with the nodes' labels.
    problem.paths()
    edges = tuple(
        Edge(e.id, e.source, e.target, e.fidelity, extra={"km": e.km} if e.km else {})
        for e in network.edges
    )
    nodes = tuple(Node(node.id, hardware=node.hardware) for node in network.nodes)
    bare = Network(nodes, edges, hardware=network.hardware)
    return _kept_survey(Problem(bare, problem.source, problem.target))


# The histogram, the list and a user's standing all ask about one survey, which moving or renaming
# a node does not change.
_kept_survey = lru_cache(maxsize=1)(Survey)


def overview(network: Network) -> Iterator[Callable[[], Overview] | None]:
    """The count or its lower bound as it rises, and at last the histogram, if all are listed."""
    survey = _survey_of(network)

    def describe() -> Overview:
        return {
            "count": spelled(survey.tally.schedules),
            "exact": survey.tally.exact,
            "stage": survey.stage,
            "bins": _bins(survey.catalog.kinds) if survey.catalog else None,
        }

    # A small network is done before a bound is worth showing, so its chart never flickers.
    yield from within(survey.run(), _QUIET_SECONDS)
    for _ in survey.run():
        yield describe
    yield describe


def _bins(kinds: list[Kind]) -> list[Bin]:
    total = sum(kind.count for kind in kinds)
    return [
        {"low": low, "high": high, "size": float(n), "count": spelled(n), "share": n / total}
        for low, high, n in distribution.histogram(kinds)
    ]


def listing(
    network: Network,
    fidelity: Sequence[float] = (0, 1),
    success_probability: Sequence[float] = (0, 1),
    front: bool = False,
    start: int = 0,
    length: int = 10,
) -> Iterator[Listing | None]:
    """One page of the kinds in a range, best first."""
    survey = _survey_of(network)
    yield from survey.run()
    if not (catalog := survey.catalog):
        return
    pool = distribution.pareto_front(catalog.kinds) if front else catalog.kinds
    chosen = distribution.between(pool, fidelity, success_probability)
    ranks = accumulate((kind.count for kind in catalog.kinds), initial=1)
    rank_of = dict(zip(catalog.kinds, ranks, strict=False))
    yield {
        "count": spelled(sum(kind.count for kind in chosen)),
        "kinds": len(chosen),
        "rows": [_row(catalog, kind, rank_of[kind]) for kind in chosen[start : start + length]],
    }


def _row(catalog: Catalog, kind: Kind, rank: int) -> ListedKind:
    return {
        **described(catalog.tree(kind)),
        "key": kind.number,
        "rank": spelled(rank),
        "orders": min(kind.count, _SAFE_INTEGER),
        "count": spelled(kind.count),
    }


def one_order(network: Network, key: int, order: int) -> Iterator[list[str] | None]:
    """The program of one of the alike schedules in a row of the listing."""
    survey = _survey_of(network)
    yield from survey.run()
    if catalog := survey.catalog:
        kind = next(kind for kind in catalog.kinds if kind.number == key)
        yield to_program(catalog.tree(kind, order))


def described(schedule: Pair) -> Listed:
    """A schedule as a row of a table."""
    return {
        "fidelity": schedule.fidelity,
        "success_probability": schedule.success_probability,
        "edges": schedule.edges,
        "distillations": sum(pair.op == "distill" for pair in operations(schedule)),
        "program": to_program(schedule),
    }


def standings(network: Network, fidelities: list[float]) -> Iterator[list[Standing] | None]:
    """For each fidelity, the share of all schedules that it beats."""
    survey = _survey_of(network)
    yield from survey.run()
    if catalog := survey.catalog:
        found = [distribution.standing(catalog.kinds, fidelity) for fidelity in fidelities]
        yield [{"beats": each.below / sum(each), "better": spelled(each.above)} for each in found]


def trade_off(network: Network) -> Iterator[Callable[[], Front] | None]:
    """The schedules that no other beats in both fidelity and success, streamed as they improve."""
    shown = None
    for latest in tradeoffs(pose(network)):
        yield None if latest is shown else partial(_front, latest)
        shown = latest


def _front(found: Tradeoff) -> Front:
    points = [described(result.schedule) for result in found.spread(_MOST_POINTS)]
    return {"points": points, "size": len(found), "partial": found.partial}


def pairs(network: Network) -> Iterator[list[ListedPair] | None]:
    """The best schedule for every two nodes."""
    for table in tables(network):
        if table is None:
            yield None
        else:
            yield [
                {"source": a, "target": b, **described(result.schedule)}
                for (a, b), result in table.items()
            ]


JOBS = {
    "overview": overview,
    "listing": listing,
    "order": one_order,
    "standings": standings,
    "front": trade_off,
    "pairs": pairs,
    "watch": opening_of_list,
}
