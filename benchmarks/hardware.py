"""What routing for the real hardware gains on the Zoo, how much it proves, and how it scales."""

import time
import tracemalloc
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from random import Random
from statistics import fmean

from benchmarks.anytime import last_within, share, zoo_pairs
from benchmarks.figures import Figure, report
from oneshot_core import Hardware, Network, Result, evaluate, generate, search, solve

_ERRORS = (0.001, 0.005, 0.01, 0.02)
_SECONDS_FOR_GAIN = 0.2
_SECONDS = 1.0
_EVEN = Hardware(gate_error=0.005, readout_error=0.005)


def _uneven(network: Network, hardware: Hardware) -> Network:
    random = Random(1)
    errors = {"gate_error": hardware.gate_error, "readout_error": hardware.readout_error}
    nodes: dict[str, dict[str, float | None]] = {
        node.id: {name: random.uniform(0, 2 * mean) for name, mean in errors.items()}
        for node in network.nodes
    }
    return network.with_hardware(hardware, nodes)


_KINDS: dict[str, Callable[[Network, Hardware], Network]] = {
    "even nodes": Network.with_hardware,
    "uneven nodes": _uneven,
    "decay": lambda n, h: n.with_hardware(replace(h, coherence_time=1.0, gate_time=1e-4)),
    "DEJMPS": lambda n, h: n.with_hardware(replace(h, protocol="dejmps")),
}


def measure(step: int = 1) -> Iterator[Figure]:
    """Gains are mean differences in fidelity. Each kind of hardware gets every sixth Zoo pair."""
    maps = list(zoo_pairs().values())[::step]
    ideal = [last_within(search(network), _SECONDS_FOR_GAIN) for network in maps]
    for error in _ERRORS:
        hardware = Hardware(gate_error=error, readout_error=error)
        networks = [network.with_hardware(hardware) for network in maps]
        results = [last_within(search(network), _SECONDS_FOR_GAIN) for network in networks]
        yield from _gains(f"{error:.1%} errors", results, ideal)
    for kind, equip in _KINDS.items():
        results = [last_within(search(equip(each, _EVEN)), _SECONDS) for each in maps[::6]]
        proven = share(sum(result.proven_optimal for result in results), len(results))
        yield Figure(f"{kind}, 0.5%: proven in {_SECONDS:g} s", proven)
        yield from _gains(f"{kind}, 0.5%", results, ideal[::6])
    yield from _at_ten_times_the_size()


def _gains(name: str, results: list[Result], ideal: list[Result]) -> Iterator[Figure]:
    rivals = {
        "the ideal schedule": [evaluate(r.network, i) for r, i in zip(results, ideal, strict=True)],
        "FOLD": [solve(result.network) for result in results],
    }
    for rival, theirs in rivals.items():
        gains = [ours.fidelity - each.fidelity for ours, each in zip(results, theirs, strict=True)]
        counts = (
            f"ahead on {sum(g > 1e-9 for g in gains)}, behind on {sum(g < -1e-9 for g in gains)}"
        )
        yield Figure(f"{name}: gain over {rival}", f"{fmean(gains):.4f} ({counts})")


def _at_ten_times_the_size() -> Iterator[Figure]:
    band = (0.98, 0.995)
    large = {
        "chain of 160×4": generate("chain", nodes=161, fidelity=band, pairs_per_link=4),
        "grid of 25×25": generate("grid", rows=25, columns=25, fidelity=band),
    }
    for name, bare in large.items():
        for kind, equip in list(_KINDS.items())[1:]:
            network = equip(bare, Hardware(gate_error=0.001, readout_error=0.001))
            times, fidelity = [time.process_time()], 0.0
            for result in search(network):
                times.append(time.process_time())
                fidelity = result.fidelity
                if times[-1] - times[0] > _SECONDS:
                    break
            # A search takes the same course each time, so this is the same second, traced.
            tracemalloc.start()
            deque(islice(search(network), len(times)), maxlen=0)
            peak = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
            gain, took = fidelity - solve(network).fidelity, times[-1] - times[0]
            value = f"{gain:.4f} (stopped at {took:.2f} s, {peak / 1e6:.0f} MB)"
            yield Figure(f"{name}, {kind}: gain over FOLD in {_SECONDS:g} s", value)


if __name__ == "__main__":
    report(measure())
