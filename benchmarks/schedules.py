"""Counting and listing against literal Algorithm 2, and the references on the largest networks."""

import random
import time
import tracemalloc
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from itertools import pairwise
from unittest.mock import patch

from benchmarks.figures import Figure, fastest, report
from oneshot_core import Edge, Network, Node, Request, all_pairs, count_schedules, search, solve
from oneshot_core.analysis.schedules.all_pairs import tables
from oneshot_core.analysis.schedules.catalog import Catalog
from oneshot_core.analysis.schedules.counting import tallies
from oneshot_core.errors import LimitError
from oneshot_core.model.network import MAX_EDGES, MAX_NODES
from oneshot_core.routing.enumeration.algorithm2 import grow
from oneshot_core.routing.enumeration.closure import MEMORY_BOUND
from oneshot_core.routing.problem import pose


def network_on(links: Iterable[tuple[int, int]], target: int) -> Network:
    """Seeded fidelities on these links, with a request from node 0."""
    draw = random.Random(1).uniform
    edges = [Edge(f"e{n}", str(a), str(b), draw(0.97, 0.98)) for n, (a, b) in enumerate(links)]
    ids = dict.fromkeys(end for edge in edges for end in (edge.source, edge.target))
    return Network(tuple(map(Node, ids)), tuple(edges), (Request("0", str(target)),))


def measure() -> Iterator[Figure]:
    yield from _against_the_literal_algorithm()
    yield from _at_the_size_limit()
    yield from _memory()


def _against_the_literal_algorithm() -> Iterator[Figure]:
    # The topology of `house`. The work of all five depends on nothing else.
    house = network_on([(0, 2), (0, 2), (1, 3), (1, 3), (2, 3), (2, 1), (0, 4), (4, 3)], 1)
    literal = fastest(lambda: deque(grow(house), 0), 1)
    for name, work in (
        ("exhaustive", lambda: solve(house, strategy="exhaustive", time_limit=None)),
        ("count_schedules", lambda: count_schedules(house)),
        ("the list of all schedules", lambda: deque(Catalog(pose(house)).take(), 0)),
        ("all_pairs", lambda: all_pairs(house)),
    ):
        yield Figure(
            f"house: {name} against Algorithm 2", f"{literal / fastest(work):,.0f}× faster"
        )


def _at_the_size_limit() -> Iterator[Figure]:
    pick = random.Random(2).sample
    chain = list(pairwise(range(MAX_NODES)))
    chords = [(a, b) for a, b in (pick(range(MAX_NODES), 2) for _ in range(MAX_EDGES - len(chain)))]
    for shape, network in (
        ("random", network_on(chain + chords, MAX_NODES - 1)),
        ("links of ten", network_on(chain[: MAX_EDGES // 10] * 10, MAX_EDGES // 10)),
        ("one link", network_on([(0, 1)] * MAX_EDGES, 1)),
    ):
        unit = fastest(partial(solve, network, strategy="sp"), 3)
        for strategy in ("lpr", "twopath", "recursive"):
            times = [time.process_time()]
            times += (time.process_time() for _ in search(network, strategy=strategy))
            pause = max(after - before for before, after in pairwise(times))
            value = f"{(times[-1] - times[0]) / unit:.1f}× sp, longest step {pause / unit:.1f}× sp"
            yield Figure(f"{MAX_EDGES:,} edges, {shape}: {strategy}", value)


def _memory() -> Iterator[Figure]:
    # Tracing is slow, so the estimates behind the bound are checked at a tenth of it.
    bound = MEMORY_BOUND // 10
    link, wide = network_on([(0, 1)] * 11, 1), network_on([(0, 1)] * 40, 1)
    for module, work in (
        ("routing.enumeration.exhaustive", search(link, strategy="exhaustive")),
        ("analysis.schedules.catalog", Catalog(pose(link)).take()),
        ("analysis.schedules.counting", tallies(pose(wide))),
        ("analysis.schedules.all_pairs", tables(wide)),
    ):
        with patch(f"oneshot_core.{module}.MEMORY_BOUND", bound), suppress(LimitError):
            tracemalloc.start()
            deque(work, 0)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        yield Figure(f"Peak memory of {module}", f"{peak / bound:.0%} of its bound")


if __name__ == "__main__":
    report(measure())
