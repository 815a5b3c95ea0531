"""Recovery plans: the exact search against a plain recursion, and what a plan gains on the Zoo.

Each map has two pairs a link, with fidelities drawn from 0.90–0.99, and the request of
tests/cases/zoo.jsonl. Its floor lies a set share of the way from the shortest path's fidelity to
the highest that the trade-off search finds. The best fixed schedule is that front's most reliable
one that reaches the floor. Each search gets the same processor time.
"""

import json
import statistics
import time
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import combinations
from pathlib import Path
from typing import TypeVar

from benchmarks.figures import Figure, fastest
from oneshot_core import Edge, Network, Node, Request, plan, solve
from oneshot_core.analysis.recovery.planning import plans
from oneshot_core.analysis.tradeoff.front import tradeoffs
from oneshot_core.model.operations import PerfectDistillation, PerfectSwap
from oneshot_core.model.werner import TIE
from oneshot_core.routing.problem import pose
from oneshot_core.topologies.zoo import zoo_network

T = TypeVar("T")

_EVERY_NTH_MAP = 5
_SECONDS = 0.6
_SHARES = (0.25, 0.5, 0.75)


def measure() -> Iterator[Figure]:
    yield from _example()
    yield from _eight_hops()
    yield from _zoo()


def _chain(hops: int, pairs: int, fidelity: float) -> Network:
    nodes = tuple(Node(str(i)) for i in range(hops + 1))
    edges = (
        Edge(f"e{n}", str(n // pairs), str(n // pairs + 1), fidelity) for n in range(hops * pairs)
    )
    return Network(nodes, tuple(edges), (Request("0", str(hops)),))


def _within(work: Iterable[T], seconds: float) -> T:
    due = time.process_time() + seconds
    for answer in work:
        last = answer
        if time.process_time() >= due:
            break
    return last


def _plain_recursion(network: Network, floor: float) -> float:
    """Every operation from every set of live pairs, each set being worked out once."""
    ends = frozenset((network.requests[0].source, network.requests[0].target))

    @cache
    def value(live: tuple[tuple[str, str, float], ...]) -> float:
        if any({a, b} == ends and f >= floor for a, b, f in live):
            return 1.0
        best = 0.0
        for i, j in combinations(range(len(live)), 2):
            (a, b, f), (c, d, g) = live[i], live[j]
            if len(outer := sorted({a, b} ^ {c, d})) > 2:
                continue
            rest = live[:i] + live[i + 1 : j] + live[j + 1 :]
            if outer:
                made, chance = (outer[0], outer[1], round(PerfectSwap.fidelity(f, g), 12)), 1.0
            else:
                made = a, b, round(PerfectDistillation.fidelity(f, g), 12)
                chance = PerfectDistillation.success(f, g)
            failure = value(rest) if chance < 1 else 0.0
            best = max(best, chance * value(tuple(sorted((*rest, made)))) + (1 - chance) * failure)
        return best

    return value(tuple(sorted((e.source, e.target, e.fidelity) for e in network.edges)))


def _example() -> Iterator[Figure]:
    network, floor = _chain(3, 4, 0.85), 0.7033
    ours = fastest(lambda: plan(network, min_fidelity=floor, time_limit=None), 3)
    started = time.process_time()
    expected = _plain_recursion(network, floor)
    plain = time.process_time() - started
    found = plan(network, min_fidelity=floor, time_limit=None)
    if not found.proven_optimal or abs(found.value - expected) > 1e-9:
        raise AssertionError(f"The plain recursion gives {expected}, and the search {found}.")
    yield Figure("3 hops of 4 pairs: time to the proof", f"{ours:.3f} s")
    yield Figure(
        "3 hops of 4 pairs: speed over a plain recursion", f"{plain / ours:.0f}× ({plain:.1f} s)"
    )


def _eight_hops() -> Iterator[Figure]:
    for fidelity in (0.9, 0.95):
        network = _chain(8, 4, fidelity)
        chance = PerfectDistillation.success(fidelity, fidelity)
        once = _chain(8, 1, PerfectDistillation.fidelity(fidelity, fidelity))
        found = _within(plans(pose(network), solve(once).fidelity), 1.0)
        yield Figure(
            f"8 hops of 4 pairs of {fidelity}: delivery after 1 s",
            f"{found.value:.1%} in {len(found.steps)} steps; one retry on each hop "
            f"{(1 - (1 - chance) ** 2) ** 8:.1%}, none {chance**8:.1%}",
        )


def _zoo() -> Iterator[Figure]:
    lines = (Path(__file__).parents[1] / "tests/cases/zoo.jsonl").read_text().splitlines()
    rows: dict[float, list[tuple[float, ...]]] = {share: [] for share in _SHARES}
    sizes, complete = [], []
    for case in map(json.loads, lines[::_EVERY_NTH_MAP]):
        network = zoo_network(case["name"], fidelity=(0.9, 0.99), pairs_per_link=2, seed=1)
        request = case["network"]["requests"][0]
        ends = request["source"], request["target"]
        simple = [solve(network, *ends, strategy=name) for name in ("sp", "fold")]
        front = _within(tradeoffs(pose(network, *ends)), _SECONDS)
        if (gap := front[0].fidelity - simple[0].fidelity) <= TIE:
            continue
        complete.append(not front.partial)
        for share in _SHARES:
            floor = simple[0].fidelity + share * gap
            chances = [
                each.success_probability * (each.fidelity >= floor) for each in (*simple, *front)
            ]
            found = _within(plans(pose(network, *ends), floor), _SECONDS)
            rows[share].append((chances[0], chances[1], max(chances), found.value))
            sizes.append(len(found.steps))
    yield Figure(
        "Zoo requests on which distilling gains",
        f"{len(complete)} of {len(lines[::_EVERY_NTH_MAP])}",
    )
    yield Figure("Zoo requests whose fixed schedules are proven", f"{sum(complete)}")
    for share, table in rows.items():
        means = [statistics.mean(column) for column in zip(*table, strict=True)]
        names = ("shortest path", "FOLD", "best fixed schedule", "plan")
        for name, mean in zip(names, means, strict=True):
            yield Figure(f"Zoo, floor at {share:.0%}: mean delivery, {name}", f"{mean:.1%}")
    pairs = [row[2:] for table in rows.values() for row in table]
    better, worse = (sum(sign * (b - a) > 1e-9 for a, b in pairs) for sign in (1, -1))
    yield Figure(
        "Zoo plans above the best fixed schedule", f"{better} of {len(pairs)}; {worse} below"
    )
    yield Figure("Zoo plans: steps", f"{statistics.median(sizes):.0f} median, {max(sizes)} at most")
