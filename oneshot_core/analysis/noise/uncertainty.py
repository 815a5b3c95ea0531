"""What a schedule delivers when it is chosen on the means and run on the real fidelities."""

import math
from array import array
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import mul
from typing import Any

from oneshot_core.analysis.noise.draws import (
    DEFAULT_DRAWS,
    DEFAULT_SEED,
    Column,
    batches,
    check_draws,
    run_on,
    uses_numpy,
)
from oneshot_core.errors import OptionError
from oneshot_core.model.network import Network, check_network
from oneshot_core.model.noise import capped_edges
from oneshot_core.model.program import run_dict, to_program
from oneshot_core.model.schedule import Pair, operations, own_success
from oneshot_core.routing.result import Result
from oneshot_core.support.checks import number, shown
from oneshot_core.support.running import finish

_BLOCK = 8192


@dataclass(frozen=True)
class Delivered:
    """The distribution of a schedule's fidelity. `delivered` makes these.

    `promised` is the fidelity on the means, and `standard_error` is that of `mean`. `capped` maps
    each spent edge whose σ was too large to the σ that it got. `samples` has a fidelity a draw.

    `mean` counts all draws alike, as the paper does. But good draws succeed more often, so the
    pairs that are really delivered average `weighted_mean`, which weights each by its chance.
    """

    promised: float
    mean: float
    standard_error: float
    sd: float
    percentile_5: float
    success_probability: float
    draws: int
    seed: int
    capped: Mapping[str, float] = field(hash=False)
    samples: Sequence[float] = field(repr=False, hash=False)
    weighted_mean: float

    def to_dict(self) -> dict[str, Any]:
        """The figures as JSON data, without the samples."""
        return {name: value for name, value in vars(self).items() if name != "samples"}


def delivered(
    network: Network,
    result: Result | Pair,
    *,
    sigma: float | None = None,
    draws: int = DEFAULT_DRAWS,
    seed: int = DEFAULT_SEED,
) -> Delivered:
    """Run a result's schedule, unchanged, on random fidelities around the network's.

    Each edge keeps its fidelity as its mean. One seed gives every schedule the same draws. It costs
    O(draws × spent edges). See "Noise and Uncertainty" in arXiv:2609.29752.

    Parameters
    ----------
    network : Network
        With the hardware on which the schedule runs.
    result : Result or Pair
    sigma : float, optional
        The sd of each edge that has none of its own; by default the network's. It is capped at
        what the edge's mean allows.
    draws : int
        Past 10,000 numpy is used if it is there, which changes only the rounding.
    seed : int

    Returns
    -------
    Delivered

    Examples
    --------
    >>> from oneshot_core import solve
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": f} for f in (0.85, 0.83)]})
    >>> spread = delivered(network, solve(network, "A", "B"), sigma=0.03)
    >>> round(spread.promised, 3), round(spread.mean, 3), round(spread.sd, 3)
    (0.875, 0.874, 0.019)
    """
    schedule = result.schedule if isinstance(result, Result) else result
    if not isinstance(schedule, Pair):
        raise OptionError(f"Expected a result of solve() or its schedule, not {shown(result)}.")
    network = with_sigma(network, sigma)
    # The network may have other means than the one that was solved, or lack an edge.
    rerun = run_dict(network, schedule.to_dict())
    return spreads(network, [rerun], draws, seed)[0]


def with_sigma(network: Network, sigma: float | None) -> Network:
    """The network with another σ, unless that is None. The edges' overrides stay."""
    check_network(network)
    return network if sigma is None else replace(network, sigma=number("sigma", sigma, 0, 1))


def spreads(network: Network, schedules: Sequence[Pair], draws: int, seed: int) -> list[Delivered]:
    """`delivered` for several schedules, drawing each edge once."""
    return finish(deliver(network, schedules, draws, seed)) or []


def deliver(
    network: Network, schedules: Sequence[Pair], draws: int, seed: int
) -> Iterator[list[Delivered] | None]:
    """`spreads` as long work: None until the answer is there."""
    draws, seed = check_draws(draws, seed)
    arrays = uses_numpy(draws)
    programs = [tuple(to_program(schedule)) for schedule in schedules]
    distinct = dict(zip(programs, schedules, strict=True))
    samples = {program: array("d") for program in distinct}
    weights = {program: _Weights(samples[program], arrays) for program in distinct}
    spent = [edge for schedule in distinct.values() for edge in schedule.edges]
    for batch in batches(network, spent, draws, seed, arrays=arrays):
        for program, schedule in distinct.items():
            drawn = run_on(schedule, batch)
            samples[program].extend(_packed(drawn.fidelity, arrays))
            if drawn.chance is not None:
                weights[program].add(_packed(drawn.chance, arrays))
        yield None
    capped = capped_edges(network)
    figures = {}
    for program, schedule in distinct.items():
        mean, sd, low = _statistics(samples[program], arrays)
        chance, moment = weights[program].sums()
        figures[program] = Delivered(
            promised=schedule.fidelity,
            mean=mean,
            standard_error=sd / math.sqrt(draws),
            sd=sd,
            percentile_5=low,
            success_probability=_mean_success(schedule, chance / draws),
            draws=draws,
            seed=seed,
            capped={edge: capped[edge] for edge in schedule.edges if edge in capped},
            samples=samples[program],
            weighted_mean=moment / chance if chance and sd else mean,
        )
        yield None
    yield [figures[program] for program in programs]


def _packed(column: Column, arrays: bool) -> Sequence[float]:
    return array("d", column.tobytes() if arrays else column)


class _Weights:
    """Sums over the draws' chances. They are taken in fixed blocks, so that no chance is kept for
    long, and the rounding does not depend on how the draws were batched."""

    def __init__(self, samples: Sequence[float], arrays: bool):
        self._samples, self._arrays, self._waiting = samples, arrays, array("d")
        self._done, self._chance, self._moment = 0, 0.0, 0.0

    def add(self, chances: Sequence[float]) -> None:
        self._waiting.extend(chances)
        while len(self._waiting) >= _BLOCK:
            self._take(_BLOCK)

    def sums(self) -> tuple[float, float]:
        """Of the chances, and of each times its draw's fidelity. Both are 0 if there are none."""
        self._take(len(self._waiting))
        return self._chance, self._moment

    def _take(self, count: int) -> None:
        chances, fidelities = self._waiting[:count], self._samples[self._done : self._done + count]
        del self._waiting[:count]
        self._done += count
        if self._arrays:
            import numpy

            self._chance += float(numpy.sum(chances))
            self._moment += float(numpy.multiply(chances, fidelities).sum())
        else:
            self._chance += sum(chances)
            self._moment += sum(map(mul, chances, fidelities))


def _mean_success(schedule: Pair, of_distillations: float) -> float:
    """The chance is linear in each edge's fidelity, so its mean is its value on the means. That
    ends with readout errors, as it then matters which input is the better one in each draw."""
    steps, physics = operations(schedule), schedule.physics
    if not any(p.op == "distill" and physics.distill_between(p.ends).misread for p in steps):
        return schedule.success_probability
    return of_distillations * math.prod(own_success(p) for p in steps if p.op == "swap")


def mean_and_sd(values: Sequence[float]) -> tuple[float, float]:
    """Taken about the first value, so that equal values give exactly that value and zero."""
    origin = values[0]
    mean = origin + math.fsum([value - origin for value in values]) / len(values)
    squares = math.fsum([(value - mean) ** 2 for value in values])
    return mean, math.sqrt(squares / max(1, len(values) - 1))


def _statistics(samples: Sequence[float], arrays: bool) -> tuple[float, float, float]:
    """The mean, the sd and the 5th percentile, which is interpolated between two ranks."""
    rank, part = divmod(len(samples) - 1, 20)
    if arrays:
        import numpy

        values = numpy.asarray(samples)
        offsets = values - values[0]
        mean, sd = float(values[0] + offsets.mean()), float(offsets.std(ddof=1))
        below, above = numpy.partition(values, (rank, rank + 1))[rank : rank + 2].tolist()
    else:
        mean, sd = mean_and_sd(samples)
        below, above = sorted(samples)[rank : rank + 2]
    return mean, sd, below + (above - below) * part / 20
