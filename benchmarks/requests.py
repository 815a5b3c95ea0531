"""How far the frontier of two requests reaches, and which distillation order scores best."""

import json
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from random import Random
from statistics import mean, median

from benchmarks.figures import Figure, fastest, report
from oneshot_core import (
    Edge,
    Network,
    Node,
    Request,
    allocate,
    distillation_orders,
    frontier,
    solve,
)
from oneshot_core.analysis.requests.allocation import pose_all
from oneshot_core.analysis.requests.compatible import compatible_pairs
from oneshot_core.analysis.requests.frontier import DEFAULT_BUDGET
from oneshot_core.analysis.requests.frontier_search import FrontierSearch
from oneshot_core.support.pauses import completed

_CASES = Path(__file__).parent.parent / "tests" / "cases"
_SECONDS = 2.0
_TRIALS = 8


def _networks(name: str) -> list[Network]:
    lines = (_CASES / f"{name}.jsonl").read_text().splitlines()
    return [Network.from_dict(json.loads(line)["network"]) for line in lines]


def _two_requests(nodes: list[str], random: Random) -> tuple[Request, ...]:
    a, b, c, d = random.sample(nodes, 4)
    return Request(a, b), Request(c, d)


def _mesh(edges: int, seed: int) -> Network:
    """A ring with chords, 1.5 edges a node as in the paper's example, and no bridge."""
    random = Random(seed)
    nodes = [str(index) for index in range(edges * 2 // 3)]
    ends = [[node, nodes[index - 1]] for index, node in enumerate(nodes)]
    ends += [random.sample(nodes, 2) for _ in range(edges - len(nodes))]
    pairs = (Edge(f"e{i}", a, b, random.uniform(0.9, 0.99)) for i, (a, b) in enumerate(ends))
    return Network(tuple(map(Node, nodes)), tuple(pairs), _two_requests(nodes, random))


def _search(network: Network, seconds: float) -> FrontierSearch:
    search = FrontierSearch(pose_all(network, None), DEFAULT_BUDGET)
    deadline = time.process_time() + seconds
    for _ in chain(search.start(), search.finish()):
        if time.process_time() > deadline:
            break
    return search


def _reach() -> Iterator[Figure]:
    for edges in (15, 18, 21, 24, 27):
        done = sum(_search(_mesh(edges, seed), _SECONDS).complete for seed in range(_TRIALS))
        yield Figure(f"Frontiers complete in 2 s, meshes of {edges} edges", f"{done} of {_TRIALS}")


def _zoo() -> Iterator[Figure]:
    outcomes: dict[bool, list[FrontierSearch]] = defaultdict(list)
    sizes = []
    for seed, network in enumerate(_networks("zoo")[::4]):
        requests = _two_requests([node.id for node in network.nodes], Random(seed))
        search = _search(Network(network.nodes, network.edges, requests), _SECONDS)
        outcomes[search.complete].append(search)
        sizes += [len(network.edges)] if search.complete and search.points else []
    done, partial = len(outcomes[True]), outcomes[False]
    yield Figure("Frontiers complete in 2 s, Zoo maps", f"{done} of {done + len(partial)}")
    yield Figure("  of which serve both requests", f"{len(sizes)}")
    yield Figure("  their edges, median and most", f"{median(sizes):g} and {max(sizes)}")
    new = [
        point not in {tuple(g.schedule for g in each.requests) for each in search.heuristics}
        for search in partial
        for point in search.points
    ]
    yield Figure("  points of partial frontiers that no heuristic found", f"{mean(new):.0%}")


def _orders() -> Iterator[Figure]:
    random, wins = Random(1), defaultdict[str, Counter[str]](Counter)
    for _ in range(100):
        count = random.randint(4, 8)
        edges = (Edge(f"e{i}", "A", "B", random.uniform(0.7, 0.95)) for i in range(count))
        rows = distillation_orders(Network((Node("A"), Node("B")), tuple(edges)))
        for rule in ("stop", "carry-on"):
            best = max((row for row in rows if row.on_failure == rule), key=lambda row: row.score)
            wins[rule][best.order] += 1
    for rule, counts in wins.items():
        tally = ", ".join(f"{order} {count}" for order, count in counts.most_common())
        yield Figure(f"Highest score on 100 links of 4 to 8 edges, {rule}", tally)


def measure() -> Iterator[Figure]:
    """The frontier's reach, its first answer on a large network, and the best order."""
    paper = next(network for network in _networks("paper") if len(network.requests) == 2)
    listing = fastest(lambda: completed(compatible_pairs(pose_all(paper, None))))
    ratio = listing / fastest(lambda: frontier(paper, budget=6))
    yield Figure("two-requests: listing every pair against the frontier", f"{ratio:.1f}×")
    yield from _reach()
    yield from _zoo()
    large = _mesh(750, 0)
    fold = fastest(lambda: solve(large))
    for name, work in (
        ("interleaved allocation", lambda: allocate(large)),
        ("first partial frontier", lambda: frontier(large, time_limit=0)),
    ):
        yield Figure(f"500 nodes: {name} against one FOLD", f"{fastest(work) / fold:.1f}×")
    yield from _orders()


def _peak_memory() -> Figure:
    import resource

    status = frontier(_mesh(60, 0), time_limit=None).status
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return Figure(
        "Process memory on Linux, 60 edges, no time limit", f"{megabytes:.0f} MB. {status}"
    )


if __name__ == "__main__":
    # Reaching the memory bound takes a minute, so it is asked for.
    report([_peak_memory()] if "--memory" in sys.argv else measure())
