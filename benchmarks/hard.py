"""`best` on repeater chains, grids and meshes with two pairs a link, and at ten times their size.

    python -m benchmarks.hard [SEED]

A seed keeps the cases' maps and pairs, and draws their fidelities afresh.
"""

import sys
import time
import tracemalloc
from collections.abc import Iterator
from dataclasses import replace
from random import Random

from benchmarks.figures import Figure, report
from benchmarks.maps import backbone
from benchmarks.search import best_after, cases_of, share_of
from oneshot_core import Network, generate, solve
from oneshot_core.model.network import with_fidelities

_BAND = (0.93, 0.99)


def measure(seed: int = 0) -> Iterator[Figure]:
    """Every budget is processor time, so other load on the machine does not count."""
    yield from _on_the_cases(seed)
    for name, network in _larger():
        yield from _at_scale(name, network)


def _drawn(network: Network, random: Random) -> Network:
    return with_fidelities(network, [random.uniform(*_BAND) for _ in network.edges])


def _on_the_cases(seed: int) -> Iterator[Figure]:
    random, cases = Random(seed), cases_of("hard")
    gains, known_gains, of_bound, proven = [], [], [], 0
    for case in cases:
        network = _drawn(case["network"], random) if seed else case["network"]
        early, late = best_after(network, 1.0, 5.0)
        shortest = solve(network, strategy="sp").fidelity
        gains.append(early.fidelity - shortest)
        known_gains.append((late.fidelity if seed else case["expected"]["best_known"]) - shortest)
        allowed = late.upper_bound - shortest
        of_bound.append(1.0 if late.proven_optimal else (late.fidelity - shortest) / allowed)
        proven += late.proven_optimal
    rival = "its own in 5 s" if seed else "release 1's in 30 s"
    least = min(gain / known for gain, known in zip(gains, known_gains, strict=True) if known > 0)
    yield Figure(f"best: gain in 1 s over {rival}, in sum", f"{sum(gains) / sum(known_gains):.1%}")
    yield Figure(f"best: gain in 1 s over {rival}, at least", f"{least:.1%}")
    yield share_of("best: hard cases proven in 5 s", proven, len(cases))
    yield Figure("best: share of the gain that its bound allows, at least", f"{min(of_bound):.1%}")


def _larger() -> Iterator[tuple[str, Network]]:
    yield "160 hops of 4 pairs", generate("chain", nodes=161, pairs_per_link=4, fidelity=_BAND)
    yield "25×25 grid", generate("grid", rows=25, columns=25, fidelity=_BAND)
    # As many nodes and links as Kdl, the largest map of the Topology Zoo.
    single = backbone(754, 899)
    doubled = (*single.edges, *(replace(edge, id=f"{edge.id}b") for edge in single.edges))
    yield "754 nodes, 2 pairs a link", _drawn(replace(single, edges=doubled), Random(1))


def _at_scale(name: str, network: Network) -> Iterator[Figure]:
    shortest, fold = (solve(network, strategy=each).fidelity for each in ("sp", "fold"))
    started = time.process_time()
    (result,) = best_after(network, 1.0)
    seconds = time.process_time() - started
    gains = f"{result.fidelity - shortest:.4f} (FOLD {fold - shortest:.4f})"
    yield Figure(f"best: gain in 1 s, {name}", f"{gains}, back after {seconds:.3f} s")
    tracemalloc.start()
    best_after(network, 3.0)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    yield Figure(f"best: peak memory, {name}", f"{peak / 1e6:.1f} MB")


if __name__ == "__main__":
    report(measure(*map(int, sys.argv[1:])))
