"""Jobs for the Noise panel."""

import math
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import TypedDict, Unpack

from oneshot_core.analysis.compare.comparison import Comparison
from oneshot_core.analysis.noise.curves import CurvePoint, against_budget, against_sigma
from oneshot_core.analysis.noise.hindsight import DEFAULT_SOLVES, Hindsight, HindsightRun
from oneshot_core.analysis.noise.region_exits import RegionExits, region_exits
from oneshot_core.analysis.noise.risk import RiskRoute, risk_routes
from oneshot_core.analysis.noise.study import COMPARED
from oneshot_core.analysis.noise.uncertainty import Delivered, deliver
from oneshot_core.bridge.shapes import ProblemOptions
from oneshot_core.explain.formulas import distillation_facts
from oneshot_core.explain.steps import RegionPoint
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.noise import capped_edges, sigma_of
from oneshot_core.model.program import run_program
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import Problem, pose
from oneshot_core.routing.result import Result
from oneshot_core.support.running import DEFAULT_TIME_LIMIT

_BINS = 40

# Seconds until the first answer. The searches then go on to their usual limit.
_FIRST_LOOK = 0.2


class EdgeSpreads(TypedDict):
    """Each edge's id with the standard deviation that it really has."""

    sigmas: list[tuple[str, float]]
    capped: list[str]


class SpreadRow(TypedDict):
    """What a strategy delivers. `histogram` has the share of draws in each bin."""

    strategy: str
    status: str
    promised: float
    mean: float
    weighted_mean: float
    standard_error: float
    sd: float
    percentile_5: float
    success_probability: float
    edges: list[str]
    histogram: list[float]


class Spreads(TypedDict):
    """The bins start at `low`."""

    low: float
    width: float
    rows: list[SpreadRow]


class Merge(TypedDict):
    """A distillation: its inputs on the means, and the share of draws outside the region."""

    link: str
    edges: list[str]
    point: RegionPoint
    outside: float
    cloud: list[tuple[float, float, bool]]


class HindsightCost(TypedDict):
    """The figures of a `Hindsight`, after `draws` of `of` draws."""

    strategy: str
    committed: float
    informed: float
    gap: float
    standard_error: float
    still_best: float
    unproven: int
    draws: int
    of: int


class NamedRoute(RiskRoute):
    """`name` spells the route with the nodes' labels."""

    name: str


def edges(network: Network) -> EdgeSpreads:
    """The sd that each edge really has, and which edges were capped to it."""
    capped = capped_edges(network)
    return {
        "sigmas": [(e.id, capped.get(e.id, sigma_of(network, e))) for e in network.edges],
        "capped": list(capped),
    }


def spreads(
    network: Network, draws: int, seed: int, **request: Unpack[ProblemOptions]
) -> Iterator[Spreads | None]:
    """What every strategy delivers."""
    known: dict[Pair, Delivered] = {}
    for results in _commitments(pose(network, **request)):
        if fresh := [result.schedule for result in results if result.schedule not in known]:
            for delivered in deliver(network, fresh, draws, seed):
                known.update(zip(fresh, delivered or (), strict=False))
                yield None
        yield _describe([(each, known[each.schedule]) for each in results]) if results else None


def _commitments(problem: Problem) -> Iterator[list[Result]]:
    """Every strategy's result: soon, and again if the searches need longer. Empty in between."""
    comparison = Comparison(problem, COMPARED)
    due = time.perf_counter() + _FIRST_LOOK
    for _ in comparison.run(DEFAULT_TIME_LIMIT):
        ready = len(comparison.latest) == len(COMPARED) and time.perf_counter() > due
        due = math.inf if ready else due
        yield [comparison.latest[name] for name in COMPARED] if ready else []
    yield [comparison.latest[name] for name in COMPARED]


def _describe(rows: Sequence[tuple[Result, Delivered]]) -> Spreads:
    # The lowest hundredth would stretch the axis, so the first bin takes it in.
    low = min(sorted(spread.samples)[spread.draws // 100] for _, spread in rows)
    high = max(max(spread.samples) for _, spread in rows)
    width = max(high - low, 0.001) / _BINS

    def histogram(spread: Delivered) -> list[float]:
        counts = Counter(min(max(int((f - low) / width), 0), _BINS - 1) for f in spread.samples)
        return [counts[index] / spread.draws for index in range(_BINS)]

    return {
        "low": low,
        "width": width,
        "rows": [
            {
                "strategy": result.strategy,
                "status": result.status,
                "promised": spread.promised,
                "mean": spread.mean,
                "weighted_mean": spread.weighted_mean,
                "standard_error": spread.standard_error,
                "sd": spread.sd,
                "percentile_5": spread.percentile_5,
                "success_probability": spread.success_probability,
                "edges": result.schedule.edges,
                "histogram": histogram(spread),
            }
            for result, spread in rows
        ],
    }


def merges(
    network: Network, program: list[str], draws: int, seed: int
) -> Iterator[list[Merge] | None]:
    """Each distillation of a schedule, with the cloud of its inputs."""
    found: list[RegionExits] = []
    for so_far in region_exits(network, _schedule(network, program), draws, seed):
        found = so_far
        yield None
    yield [_describe_merge(network, merge) for merge in found]


def _describe_merge(network: Network, merge: RegionExits) -> Merge:
    return {
        "link": wording.route(network, merge.pair.ends),
        "edges": merge.pair.edges,
        "point": distillation_facts(merge.pair)["point"],
        "outside": merge.share,
        "cloud": [(round(f1, 4), round(f2, 4), inside) for f1, f2, inside in merge.cloud],
    }


def hindsight(
    network: Network,
    strategy: str,
    program: list[str],
    seed: int,
    **request: Unpack[ProblemOptions],
) -> Iterator[Callable[[], HindsightCost] | None]:
    """The cost of not knowing, over the draws done so far."""
    so_far = HindsightRun(pose(network, **request), strategy, seed)
    for done in so_far.run(_schedule(network, program), DEFAULT_SOLVES, DEFAULT_TIME_LIMIT):
        yield ((lambda: _cost(so_far.figures())) if done > 1 else None)


def _cost(found: Hindsight) -> HindsightCost:
    return {
        "strategy": found.strategy,
        "committed": found.committed,
        "informed": found.informed,
        "gap": found.gap,
        "standard_error": found.standard_error,
        "still_best": found.still_best,
        "unproven": found.unproven,
        "draws": found.draws,
        "of": DEFAULT_SOLVES,
    }


def sigma_curves(
    network: Network, draws: int, seed: int, **request: Unpack[ProblemOptions]
) -> Iterator[list[CurvePoint] | None]:
    """The points of delivered fidelity against σ, so far."""
    drawn: dict[str, Pair] = {}
    for results in _commitments(pose(network, **request)):
        schedules = {result.strategy: result.schedule for result in results}
        if schedules and schedules != drawn:
            yield from _gathered(against_sigma(network, schedules, draws, seed))
            drawn = schedules
        yield None


def budget_curves(
    network: Network, draws: int, seed: int, **request: Unpack[ProblemOptions]
) -> Iterator[list[CurvePoint] | None]:
    """The points of FOLD's delivered fidelity against k_max, so far."""
    return _gathered(against_budget(pose(network, **request), draws, seed))


def routes(network: Network, **request: Unpack[ProblemOptions]) -> list[NamedRoute]:
    """The best single path for each range of the risk weight."""
    found = risk_routes(pose(network, **request))
    return [{**route, "name": wording.route(network, route["nodes"])} for route in found]


def _gathered(points: Iterator[CurvePoint | None]) -> Iterator[list[CurvePoint] | None]:
    found = []
    for point in points:
        found += [point] if point else []
        yield found if point else None


def _schedule(network: Network, program: list[str]) -> Pair:
    return run_program(network, program)[-1]


JOBS = {
    "budget_curves": budget_curves,
    "edges": edges,
    "hindsight": hindsight,
    "merges": merges,
    "routes": routes,
    "sigma_curves": sigma_curves,
    "spreads": spreads,
}
