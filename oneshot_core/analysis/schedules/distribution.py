"""Summaries of a catalog. Each takes its kinds, best first."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from oneshot_core.analysis.schedules.catalog import Kind
from oneshot_core.model.werner import TIE

_MOST_BINS = 48
_NARROWEST_BIN = 1e-4


class Bin(NamedTuple):
    """The number of schedules with `low` ≤ fidelity < `high`."""

    low: float
    high: float
    schedules: int


class Standing(NamedTuple):
    """How many schedules have a lower fidelity than some value, the same, and a higher one."""

    below: int
    level: int
    above: int


def histogram(kinds: Sequence[Kind]) -> list[Bin]:
    """Bins of one round width that cover every schedule."""
    least = max((kinds[0].fidelity - kinds[-1].fidelity) / _MOST_BINS, _NARROWEST_BIN)
    power = 10.0 ** math.floor(math.log10(least))
    width = next(power * step for step in (1, 2, 2.5, 5, 10) if power * step >= least)
    places = [math.floor(_binned(kind) / width) for kind in kinds]
    counts = dict.fromkeys(range(min(places), max(places) + 1), 0)
    for place, kind in zip(places, kinds, strict=True):
        counts[place] += kind.count
    return [Bin(round(i * width, 9), round((i + 1) * width, 9), n) for i, n in counts.items()]


def pareto_front(kinds: Sequence[Kind]) -> list[Kind]:
    """The kinds that no other beats in one figure without losing in the other, best first."""
    front: list[Kind] = []
    for kind in kinds:
        if not front or kind.success > front[-1].success + TIE:
            if front and front[-1].fidelity - kind.fidelity <= TIE:
                front.pop()
            front.append(kind)
    return front


def standing(kinds: Sequence[Kind], fidelity: float) -> Standing:
    """Where a fidelity stands among all schedules."""
    below = sum(kind.count for kind in kinds if kind.fidelity < fidelity - TIE)
    above = sum(kind.count for kind in kinds if kind.fidelity > fidelity + TIE)
    return Standing(below, sum(kind.count for kind in kinds) - below - above, above)


def between(
    kinds: Sequence[Kind], fidelity: Sequence[float], success: Sequence[float]
) -> list[Kind]:
    """The kinds in a range of each figure. As in a bin, the top fidelity is left out."""
    return [
        kind
        for kind in kinds
        if fidelity[0] <= _binned(kind) < fidelity[1]
        and success[0] - TIE <= kind.success <= success[1] + TIE
    ]


def _binned(kind: Kind) -> float:
    """A fidelity on a boundary counts above it, except that nothing lies above 1."""
    return min(kind.fidelity + TIE, 1 - TIE)
