"""Jobs for the Noise panel."""

import math
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from oneshot_core.analysis.compare.comparison import Comparison
from oneshot_core.analysis.noise.curves import Point, against_budget, against_sigma
from oneshot_core.analysis.noise.hindsight import DEFAULT_SOLVES, Retrospect
from oneshot_core.analysis.noise.region_exits import Slips, slips
from oneshot_core.analysis.noise.risk import risk_routes
from oneshot_core.analysis.noise.study import COMPARED
from oneshot_core.analysis.noise.uncertainty import Delivered, deliver
from oneshot_core.explain.trace import region_point
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.noise import capped_edges, sigma_of
from oneshot_core.model.schedule import Pair, run_program
from oneshot_core.routing.problem import Problem, pose
from oneshot_core.routing.result import Result
from oneshot_core.support.running import DEFAULT_TIME_LIMIT

_BINS = 40

# Seconds until the first answer. The searches then go on to their usual limit.
_FIRST_LOOK = 0.2

Answer = dict[str, Any]


def edges(network: Network) -> Answer:
    """The sd that each edge really has, and which edges were capped to it."""
    capped = capped_edges(network)
    return {
        "sigmas": [[e.id, capped.get(e.id, sigma_of(network, e))] for e in network.edges],
        "capped": list(capped),
    }


def spreads(network: Network, draws: int, seed: int, **request: Any) -> Iterator[Answer | None]:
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


def _describe(rows: Sequence[tuple[Result, Delivered]]) -> Answer:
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
            spread.to_dict()
            | {
                "strategy": result.strategy,
                "status": result.status,
                "edges": result.schedule.edges,
                "histogram": histogram(spread),
            }
            for result, spread in rows
        ],
    }


def merges(
    network: Network, program: list[str], draws: int, seed: int
) -> Iterator[list[Answer] | None]:
    """Each distillation of a schedule, with the cloud of its inputs."""
    found: list[Slips] = []
    for so_far in slips(network, _schedule(network, program), draws, seed):
        found = so_far
        yield None
    yield [_describe_merge(network, merge) for merge in found]


def _describe_merge(network: Network, merge: Slips) -> Answer:
    first, second = merge.pair.inputs
    return {
        "link": wording.route(network, merge.pair.ends),
        "edges": merge.pair.edges,
        "point": region_point(first.fidelity, second.fidelity),
        "outside": merge.share,
        "cloud": [(round(f1, 4), round(f2, 4), inside) for f1, f2, inside in merge.cloud],
    }


def hindsight(
    network: Network, strategy: str, program: list[str], seed: int, **request: Any
) -> Iterator[Callable[[], Answer] | None]:
    """The cost of not knowing, over the draws done so far."""
    so_far = Retrospect(pose(network, **request), strategy, seed)
    for done in so_far.run(_schedule(network, program), DEFAULT_SOLVES, DEFAULT_TIME_LIMIT):
        yield ((lambda: so_far.figures().to_dict() | {"of": DEFAULT_SOLVES}) if done > 1 else None)


def sigma_curves(
    network: Network, draws: int, seed: int, **request: Any
) -> Iterator[list[Point] | None]:
    """The points of delivered fidelity against σ, so far."""
    drawn: dict[str, Pair] = {}
    for results in _commitments(pose(network, **request)):
        schedules = {result.strategy: result.schedule for result in results}
        if schedules and schedules != drawn:
            yield from _gathered(against_sigma(network, schedules, draws, seed))
            drawn = schedules
        yield None


def budget_curves(
    network: Network, draws: int, seed: int, **request: Any
) -> Iterator[list[Point] | None]:
    """The points of FOLD's delivered fidelity against k_max, so far."""
    return _gathered(against_budget(pose(network, **request), draws, seed))


def routes(network: Network, **request: Any) -> list[Answer]:
    """The best single path for each range of the risk weight."""
    found = risk_routes(pose(network, **request))
    return [route | {"name": wording.route(network, route["nodes"])} for route in found]


def _gathered(points: Iterator[Point | None]) -> Iterator[list[Point] | None]:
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
