"""`best` against plain enumeration, on seeded random networks and every kind of hardware.

    python -m benchmarks.crosscheck [FIRST [STOP]]

A seed fixes its network, so a long run can be split or resumed anywhere. It prints each seed that
disagrees, and a line for each thousand. It is too long for the tests and for `npm run bench`.
"""

import sys
import time
from collections import Counter
from functools import cache
from itertools import combinations
from random import Random
from typing import Any

import numpy as np

from oneshot_core import Network, OneshotError, search, solve
from tests.hardware import Model, on_random_hardware
from tests.support import network_of

# Where only fidelity matters, enumeration reaches networks that are too large for the table alone.
_BY_FIDELITY = ("perfect", "gates", "nodes")
_KINDS = ["perfect"] * 7 + ["gates"] * 5 + ["nodes", "decay", "dejmps", "everything"] * 2
_BANDS = [(0.9, 0.99), (0.9, 0.92), (0.8, 0.9), (0.65, 0.75), (0.995, 0.9999), (0.25, 1)]
_AWKWARD = [0.25, 0.4, 0.5, 0.500001, 0.51, 1.0, 1.0]
_TOLERANCE = 1e-10


def draw(seed: int) -> tuple[str, Network, float]:
    """The kind of hardware, the network, and a `min_success`."""
    random, kind = Random(seed), _KINDS[seed % len(_KINDS)]
    is_large = kind in _BY_FIDELITY and random.random() < (0.1 if kind == "nodes" else 0.5)
    size = 10 if is_large else random.randint(4, 8 if kind in _BY_FIDELITY else 6)
    nodes = list("ABCDEF"[: random.randint(3 if size > 5 else 2, 5 if size != 8 else 6)])
    random.shuffle(nodes)
    ends = [(node, random.choice(nodes[:i])) for i, node in enumerate(nodes) if i]
    while len(ends) < size:
        a, b = random.choice(ends) if random.random() < 0.1 else random.sample(nodes, 2)
        ends.append((a, b))
    band = random.choice(_BANDS)
    pool = [random.uniform(*band) for _ in range(random.choice([1, 2, 50, 50]))]
    awkward = random.choice([0, 0, 0.25])
    network = network_of(
        *[(a, b, random.choice(_AWKWARD if random.random() < awkward else pool)) for a, b in ends]
    )
    if kind != "perfect":
        network = on_random_hardware(network, kind, random)
    has_floor = size <= 5 and random.random() < 0.3
    return kind, network, random.uniform(0.05, 0.9) if has_floor else 0.0


@cache
def _splits(edges: int) -> list[tuple[Any, Any]]:
    """For each size: the sets of so many edges, and a row of each one's proper parts."""
    layers = []
    for size in range(2, edges + 1):
        sets = [whole for whole in range(1 << edges) if whole.bit_count() == size]
        parts = [[part for part in range(1, whole) if part & whole == part] for whole in sets]
        layers.append((np.array(sets), np.array(parts)))
    return layers


def _by_subsets(model: Any) -> float:
    """The best Werner parameter for every two nodes and every set of edges, with no pruning."""
    nodes, edges = sorted(model.at), list(model.edges.values())
    best = {frozenset(two): np.full(1 << len(edges), np.nan) for two in combinations(nodes, 2)}
    for index, edge in enumerate(edges):
        best[edge.ends][1 << index] = (4 * edge.fidelity - 1) / 3
    gate = {node: at["gate_error"] for node, at in model.at.items()}
    readout = {node: at["readout_error"] for node, at in model.at.items()}
    for sets, parts in _splits(len(edges)):
        one = {ends: row[parts] for ends, row in best.items()}
        # The parts are in rising order, so their complements are the same, reversed.
        other = {ends: rows[:, ::-1] for ends, rows in one.items()}
        for ends, row in best.items():
            u, v = ends
            clean = (1 - gate[u]) * (1 - gate[v])
            m = (1 - 2 * readout[u]) * (1 - 2 * readout[v])
            p, q = np.maximum(one[ends], other[ends]), np.minimum(one[ends], other[ends])
            made = clean * (p + m * q + 2 * (1 + m) * p * q) / (3 + 3 * clean * m * p * q)
            for x in set(nodes) - ends:
                factor = (1 - gate[x]) * (4 * (1 - readout[x]) ** 2 - 1) / 3
                made = np.fmax(made, factor * one[frozenset((u, x))] * other[frozenset((x, v))])
            row[sets] = np.fmax.reduce(made, axis=1)
    return float(1 + 3 * np.nanmax(best[frozenset("AB")])) / 4


def fault(seed: int) -> str | None:
    """What is wrong with the answer to one seed's request, if anything is."""
    kind, network, floor = draw(seed)
    model = Model(network)
    if kind in _BY_FIDELITY and not floor:
        optimum: float | None = _by_subsets(model)
    else:
        made = model.everything("A", "B")
        optimum = max((pair.fidelity for pair in made if pair.chance >= floor), default=None)
    try:
        result = solve(network, strategy="best", time_limit=None, min_success=floor)
    except OneshotError as error:
        return None if optimum is None else f"refused: {error}"
    executed = model.execute(result.to_dict()["schedule"])
    if optimum is None or not result.proven_optimal or abs(result.fidelity - optimum) > _TOLERANCE:
        return f"{result.status} {result.fidelity!r}, but the optimum is {optimum!r}"
    if executed.ends != {"A", "B"} or abs(executed.fidelity - optimum) > _TOLERANCE:
        return f"the schedule gives {executed.fidelity!r}, not {optimum!r}"
    # A number that is prime to the count of kinds, so that each kind has its turn.
    if seed % 7 == 0:
        bound = min(each.upper_bound for each in search(network, min_success=floor))
        if bound < optimum - _TOLERANCE:
            return f"the upper bound {bound!r} is under the optimum {optimum!r}"
    return None


def main(first: int = 0, stop: int = 1000) -> int:
    """Check the seeds from `first` up to `stop`, and return how many disagree."""
    faults, kinds = 0, Counter[str]()
    for seed in range(first, stop):
        kinds[_KINDS[seed % len(_KINDS)]] += 1
        if found := fault(seed):
            faults += 1
            print(f"seed {seed}: {found}", flush=True)
        if (seed + 1) % 1000 == 0 or seed + 1 == stop:
            seconds = time.process_time()
            print(f"seeds {first}–{seed}: {faults} disagree, {seconds:.0f} s", flush=True)
    print(", ".join(f"{count} {kind}" for kind, count in kinds.items()))
    return faults


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])) > 0)
