"""How many of the Zoo's trade-offs are complete, and how soon a real map has a useful one."""

import time
from collections.abc import Iterator
from statistics import median

from benchmarks.anytime import last_within, share, zoo_pairs
from benchmarks.figures import Figure, report
from oneshot_core import Network, Result, search, solve
from oneshot_core.analysis.tradeoff.front import Tradeoff, tradeoffs
from oneshot_core.routing.problem import pose
from oneshot_core.topologies.suggestion import with_suggested_request
from oneshot_core.topologies.zoo import zoo_names, zoo_network

# What the page's Python gets done in about a second.
_PAGE_SECOND = 0.35


def measure() -> Iterator[Figure]:
    """The gallery is sampled: every eighth map, and the five largest."""
    fronts = [last_within(tradeoffs(pose(each)), 2.0) for each in zoo_pairs().values()]
    complete = share(sum(not front.partial for front in fronts), len(fronts))
    yield Figure("tradeoff: Zoo pairs complete in 2 s", complete)
    several = [front for front in fronts if len(front) > 1]
    complete = share(sum(not front.partial for front in several), len(several))
    yield Figure("tradeoff: the same, of fronts with several points", complete)
    maps = [zoo_network(n, fidelity=(0.9, 0.99), pairs_per_link=3) for n in zoo_names()]
    maps = maps[::8] + sorted(maps, key=lambda network: len(network.edges))[-5:]
    yield from _early_fronts([with_suggested_request(network) for network in maps])


def _early_fronts(maps: list[Network]) -> Iterator[Figure]:
    covered, sizes, gains, slowest = 0, [], [], 0.0
    for network in maps:
        started, fronts = time.process_time(), tradeoffs(pose(network))
        next(fronts)
        slowest = max(slowest, time.process_time() - started)
        front = last_within(tradeoffs(pose(network)), _PAGE_SECOND)
        path, fold = solve(network, strategy="sp"), solve(network, strategy="fold")
        best = last_within(search(network), _PAGE_SECOND)
        covered += _covers(front, path) and _covers(front, fold)
        sizes.append(len(front))
        if best.fidelity > path.fidelity + 1e-9:
            gains.append((front[0].fidelity - path.fidelity) / (best.fidelity - path.fidelity))
    name = f"three pairs a link, in {_PAGE_SECOND} s"
    yield Figure(f"{name}: as good as sp and FOLD", share(covered, len(maps)))
    yield Figure(f"{name}: points", f"{median(sizes):g} (median; fewest {min(sizes)})")
    gain = f"{median(gains):.1%} (median; least {min(gains):.1%})"
    yield Figure(f"{name}: share of best's gain by then", gain)
    yield Figure("three pairs a link: slowest first front", f"{slowest:.2f} s")


def _covers(front: Tradeoff, rival: Result) -> bool:
    return any(
        result.fidelity > rival.fidelity - 1e-9
        and result.success_probability > rival.success_probability * (1 - 1e-9)
        for result in front
    )


if __name__ == "__main__":
    report(measure())
