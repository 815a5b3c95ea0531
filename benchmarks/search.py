"""How much of the Topology Zoo `best` proves, and how much faster it is than enumeration.

    python -m benchmarks.search [SEED [LOW HIGH]]

A fresh draw keeps the Zoo's maps and takes new fidelities and a new pair from the seed.
"""

import json
import sys
import time
from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from random import Random
from typing import Any

from benchmarks.figures import Figure, fastest, report
from oneshot_core.model.network import Network, Request, with_fidelities
from oneshot_core.routing.enumeration.algorithm2 import grow
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import search, solve

_CASES = Path(__file__).parent.parent / "tests" / "cases"
_SECONDS = 2.0


def measure(seed: int = 1, low: float = 0.90, high: float = 0.99) -> Iterator[Figure]:
    """Every budget is processor time, so other load on the machine does not count."""
    yield from _against_enumeration()
    yield from _on_the_zoo()
    yield from _on_a_fresh_draw(seed, low, high)
    yield from _overshoot()


def cases_of(name: str) -> list[dict[str, Any]]:
    """The cases of one file, with their networks."""
    cases = map(json.loads, (_CASES / f"{name}.jsonl").read_text().splitlines())
    return [case | {"network": Network.from_dict(case["network"])} for case in cases]


def best_after(network: Network, *seconds: float) -> list[Result]:
    """What one run of `best` has reached after each of some rising times."""
    started, reached = time.process_time(), list[Result]()
    results = search(network)
    last = next(results)
    for result in results:
        while time.process_time() - started > seconds[len(reached)]:
            reached.append(last)
            if len(reached) == len(seconds):
                return reached
        last = result
    return reached + [last] * (len(seconds) - len(reached))


def share_of(name: str, count: int, total: int) -> Figure:
    """A count, with its total and as a percentage."""
    return Figure(name, f"{count} of {total} ({count / total:.1%})")


def _against_enumeration() -> Iterator[Figure]:
    cases = [case for case in cases_of("paper") + cases_of("small") if "exact" in case["expected"]]
    results = [solve(case["network"], strategy="best", time_limit=None) for case in cases]
    equal = sum(
        result.proven_optimal and abs(result.fidelity - case["expected"]["exact"]) < 1e-9
        for case, result in zip(cases, results, strict=True)
    )
    yield share_of("best: equal to full enumeration", equal, len(cases))
    house = next(case["network"] for case in cases if case["name"] == "house")
    literal = fastest(lambda: deque(grow(house), maxlen=0), repeats=1)
    ours = fastest(lambda: solve(house, strategy="best"), repeats=20)
    speed = f"{literal / ours:,.0f}× ({ours * 1e3:.1f} ms against {literal:.1f} s)"
    yield Figure("best: faster than Algorithm 2 on house", speed)
    exhaustive = fastest(lambda: solve(house, strategy="exhaustive"), repeats=10)
    speed = f"{exhaustive / ours:.1f}× ({ours * 1e3:.1f} ms against {exhaustive * 1e3:.0f} ms)"
    yield Figure("best: faster than our exhaustive on house", speed)


def _on_the_zoo() -> Iterator[Figure]:
    cases = cases_of("zoo")
    timed = [best_after(case["network"], 1.0, _SECONDS) for case in cases]
    runs = [(case["expected"], late) for case, (_, late) in zip(cases, timed, strict=True)]
    early = sum(result.proven_optimal for result, _ in timed)
    yield share_of("best: Zoo pairs proven in 1 s", early, len(runs))
    proven = sum(result.proven_optimal for _, result in runs)
    yield share_of("best: Zoo pairs proven in 2 s", proven, len(runs))
    gain = sum(result.fidelity - known["sp"] for known, result in runs)
    known_gain = sum(known["best_known"] - known["sp"] for known, _ in runs)
    yield Figure("best: share of the best-known gain over sp", f"{gain / known_gain:.1%}")
    conflicts = sum(
        (result.proven_optimal and result.fidelity < known["best_known"] - 1e-9)
        or (known["proven"] and result.fidelity > known["best_known"] + 1e-9)
        for known, result in runs
    )
    yield Figure("best: proofs that conflict with a known value", str(conflicts))


def _on_a_fresh_draw(seed: int, low: float, high: float) -> Iterator[Figure]:
    random, cases = Random(seed), cases_of("zoo")
    proven, gain, fold_gain = 0, 0.0, 0.0
    for case in cases:
        network = case["network"]
        request = Request(*(node.id for node in random.sample(network.nodes, 2)))
        fidelities = [random.uniform(low, high) for _ in network.edges]
        network = replace(with_fidelities(network, fidelities), requests=(request,))
        (result,), shortest = best_after(network, _SECONDS), solve(network, strategy="sp").fidelity
        proven += result.proven_optimal
        gain += result.fidelity - shortest
        fold_gain += solve(network, strategy="fold").fidelity - shortest
    draw = f"seed {seed}, {low}–{high}"
    yield share_of(f"best: fresh draw proven in 2 s ({draw})", proven, len(cases))
    if gain:
        yield Figure("fold: share of best's gain on that draw", f"{fold_gain / gain:.1%}")


def _overshoot(limit: float = 0.2) -> Iterator[Figure]:
    """From the call to its return, on the ten maps with the most cycles."""
    networks = sorted((case["network"] for case in cases_of("zoo")), key=lambda n: -n.circuit_rank)
    longest = max(fastest(partial(best_after, each, limit), repeats=1) for each in networks[:10])
    yield Figure(f"best: worst overshoot of {limit} s", f"{longest / limit - 1:.1%}")


if __name__ == "__main__":
    report(measure(*map(json.loads, sys.argv[1:])))
