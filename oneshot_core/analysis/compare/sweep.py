"""Each strategy's fidelity as one edge, or every edge together, varies."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from oneshot_core.analysis.compare.comparison import Comparison, Row
from oneshot_core.errors import OptionError
from oneshot_core.model.network import with_fidelities
from oneshot_core.routing.problem import Problem
from oneshot_core.routing.strategies import STRATEGIES
from oneshot_core.support.checks import shown
from oneshot_core.support.pauses import Work

# On long routes distilling pays only just below 1, so the grid is finer there.
GRID = (*(step / 100 for step in range(50, 100)), 0.995, 0.999, 1.0)

_HALVINGS = 8


class Sample(NamedTuple):
    """A strategy at one value. `settled` is false for a search that ran out of time."""

    fidelity: float
    gain: float
    settled: bool


class Threshold(NamedTuple):
    """A value at which distilling starts, or stops, to beat the best single path."""

    at: float
    starts: bool
    proven: bool


class Sweep:
    """A sweep under way. `samples[strategy]` follows `GRID`, with None where it has yet to run."""

    def __init__(
        self,
        problem: Problem,
        edge: str | None,
        time_limit: float | None,
        without: Collection[str] = (),
    ):
        if edge is not None and all(each.id != edge for each in problem.network.edges):
            raise OptionError(f"The network has no edge {shown(edge)} to vary.")
        self._problem, self._edge, self._time_limit = problem, edge, time_limit
        self.samples: dict[str, list[Sample | None]] = {
            name: [None] * len(GRID) for name in STRATEGIES if name == "best" or name not in without
        }
        self.thresholds: list[Threshold] | None = None

    def run(self) -> Iterator[None]:
        """Fill in the quick strategies, then `best` and the thresholds, then the other searches."""
        yield from self._fill([name for name in self.samples if not STRATEGIES[name].searches])
        yield from self._fill(["best"])
        self.thresholds = yield from self._find_thresholds()
        for name in self.samples:
            if STRATEGIES[name].searches and name != "best":
                yield from self._fill([name])

    def _fill(self, names: list[str]) -> Iterator[None]:
        # Coarse before fine, so that the whole curve appears early.
        for index in sorted(range(len(GRID)), key=lambda index: -(index & -index or len(GRID))):
            for row in (yield from self._compare(GRID[index], names)):
                self.samples[row.strategy][index] = _sample(row)

    def _find_thresholds(self) -> Work[list[Threshold]]:
        found = []
        curve = [(f, s) for f, s in zip(GRID, self.samples["best"], strict=True) if s is not None]
        for (low, below), (high, above) in pairwise(curve):
            starts = above.gain > 0
            if starts == (below.gain > 0):
                continue
            for _ in range(_HALVINGS):
                middle = (low + high) / 2
                sample = _sample((yield from self._compare(middle, ["best"]))[0])
                if (sample.gain > 0) == starts:
                    high, above = middle, sample
                else:
                    low, below = middle, sample
            # A gain is its own proof. Its absence needs a finished search.
            proven = below.settled if starts else above.settled
            # Nothing improves a perfect pair, which is no news.
            if starts or high < 1:
                found.append(Threshold((low + high) / 2, starts, proven))
        return found

    def _compare(self, value: float, names: list[str]) -> Work[list[Row]]:
        network = self._problem.network
        fidelities = (value if self._edge in (None, e.id) else e.fidelity for e in network.edges)
        varied = replace(self._problem, network=with_fidelities(network, fidelities))
        yield
        comparison = Comparison(varied, names)
        yield from comparison.run(self._time_limit)
        return comparison.rows()


def _sample(row: Row) -> Sample:
    settled = row.proven_optimal or not STRATEGIES[row.strategy].searches
    return Sample(row.fidelity, row.gain, settled)
