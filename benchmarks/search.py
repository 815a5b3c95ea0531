"""How much of the Topology Zoo `best` proves, and how much faster it is than Algorithm 2.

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


def _cases(name: str) -> list[dict[str, Any]]:
    cases = map(json.loads, (_CASES / f"{name}.jsonl").read_text().splitlines())
    return [case | {"network": Network.from_dict(case["network"])} for case in cases]


def _best_within(network: Network, seconds: float) -> Result:
    deadline = time.process_time() + seconds
    results = search(network)
    last = next(results)
    for result in results:
        if time.process_time() > deadline:
            break
        last = result
    return last


def _share(name: str, count: int, total: int, target: str = "") -> Figure:
    return Figure(name, f"{count} of {total} ({count / total:.1%})", target)


def _against_enumeration() -> Iterator[Figure]:
    cases = [case for case in _cases("paper") + _cases("small") if "exact" in case["expected"]]
    results = [solve(case["network"], strategy="best", time_limit=None) for case in cases]
    equal = sum(
        result.proven_optimal and abs(result.fidelity - case["expected"]["exact"]) < 1e-9
        for case, result in zip(cases, results, strict=True)
    )
    yield _share("best: equal to full enumeration", equal, len(cases), "all")
    house = next(case["network"] for case in cases if case["name"] == "house")
    literal = fastest(lambda: deque(grow(house), maxlen=0), repeats=1)
    ours = fastest(lambda: solve(house, strategy="best"), repeats=20)
    speed = f"{literal / ours:,.0f}× ({ours * 1e3:.1f} ms against {literal:.1f} s)"
    yield Figure("best: faster than Algorithm 2 on house", speed, "2,000×")


def _on_the_zoo() -> Iterator[Figure]:
    cases = _cases("zoo")
    runs = [(case["expected"], _best_within(case["network"], _SECONDS)) for case in cases]
    proven = sum(result.proven_optimal for _, result in runs)
    yield _share("best: Zoo pairs proven in 2 s", proven, len(runs), "80%")
    gain = sum(result.fidelity - known["sp"] for known, result in runs)
    known_gain = sum(known["best_known"] - known["sp"] for known, _ in runs)
    yield Figure("best: share of the best-known gain over sp", f"{gain / known_gain:.1%}", "99%")
    conflicts = sum(
        (result.proven_optimal and result.fidelity < known["best_known"] - 1e-9)
        or (known["proven"] and result.fidelity > known["best_known"] + 1e-9)
        for known, result in runs
    )
    yield Figure("best: proofs that conflict with a known value", str(conflicts), "0")


def _on_a_fresh_draw(seed: int, low: float, high: float) -> Iterator[Figure]:
    random, cases = Random(seed), _cases("zoo")
    proven, gain, fold_gain = 0, 0.0, 0.0
    for case in cases:
        network = case["network"]
        request = Request(*(node.id for node in random.sample(network.nodes, 2)))
        fidelities = [random.uniform(low, high) for _ in network.edges]
        network = replace(with_fidelities(network, fidelities), requests=(request,))
        result, shortest = _best_within(network, _SECONDS), solve(network, strategy="sp").fidelity
        proven += result.proven_optimal
        gain += result.fidelity - shortest
        fold_gain += solve(network, strategy="fold").fidelity - shortest
    draw = f"seed {seed}, {low}–{high}"
    yield _share(f"best: fresh draw proven in 2 s ({draw})", proven, len(cases), "80%")
    if gain:
        yield Figure("fold: share of best's gain on that draw", f"{fold_gain / gain:.1%}")


def _overshoot(limit: float = 0.2) -> Iterator[Figure]:
    """From the call to its return, on the ten maps with the most cycles."""
    networks = sorted((case["network"] for case in _cases("zoo")), key=lambda n: -n.circuit_rank)
    longest = max(fastest(partial(_best_within, each, limit), repeats=1) for each in networks[:10])
    yield Figure(f"best: worst overshoot of {limit} s", f"{longest / limit - 1:.1%}", "under 10%")


if __name__ == "__main__":
    report(measure(*map(json.loads, sys.argv[1:])))
