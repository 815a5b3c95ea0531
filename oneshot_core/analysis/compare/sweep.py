"""Each strategy's fidelity as something about the network varies."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from oneshot_core.analysis.compare.comparison import Comparison, Row
from oneshot_core.errors import OptionError
from oneshot_core.model.network import Network, with_fidelities
from oneshot_core.model.program import run_program, to_program
from oneshot_core.model.schedule import Pair, operations
from oneshot_core.model.werner import TIE
from oneshot_core.routing.problem import Problem
from oneshot_core.routing.strategies import STRATEGIES
from oneshot_core.support.checks import shown
from oneshot_core.support.pauses import Work

# On long routes distilling pays only just below 1, so the grid is finer there.
GRID = (*(step / 100 for step in range(50, 100)), 0.995, 0.999, 1.0)

_HALVINGS = 8


class Sample(NamedTuple):
    """A strategy at one value. `settled` is false for a search that ran out of time, and `pays`
    says that the schedule distills and beats the best single path."""

    fidelity: float
    gain: float
    settled: bool
    success_probability: float
    pays: bool


class Threshold(NamedTuple):
    """A value at which distilling starts, or stops, to beat the best single path."""

    at: float
    starts: bool
    proven: bool


class Sweep:
    """A sweep under way. `samples[strategy]` follows `grid`, with None where it has yet to run."""

    def __init__(
        self,
        problem: Problem,
        grid: Sequence[float],
        network_at: Callable[[float], Network],
        strategies: Collection[str],
        time_limit: float | None,
    ):
        self._problem, self._grid, self._network_at = problem, grid, network_at
        self._time_limit = time_limit
        self.samples: dict[str, list[Sample | None]] = {
            name: [None] * len(grid) for name in STRATEGIES if name == "best" or name in strategies
        }
        self.thresholds: list[Threshold] | None = None
        # A schedule that `best` is not to fall below, where its time runs out.
        self.known: Pair | None = None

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
        for index in sorted(
            range(len(self._grid) if names else 0),
            key=lambda index: -(index & -index or len(self._grid)),
        ):
            for name, sample in (yield from self._compare(self._grid[index], names)).items():
                self.samples[name][index] = sample

    def _find_thresholds(self) -> Work[list[Threshold]]:
        found = []
        curve = [
            (f, s) for f, s in zip(self._grid, self.samples["best"], strict=True) if s is not None
        ]
        for (low, below), (high, above) in pairwise(curve):
            starts = above.pays
            if starts == below.pays:
                continue
            for _ in range(_HALVINGS):
                middle = (low + high) / 2
                sample = (yield from self._compare(middle, ["best"]))["best"]
                if sample.pays == starts:
                    high, above = middle, sample
                else:
                    low, below = middle, sample
            # A gain is its own proof. Its absence needs a finished search.
            proven = below.settled if starts else above.settled
            # Nothing improves a perfect pair, which is no news.
            if starts or above.fidelity < 1:
                found.append(Threshold((low + high) / 2, starts, proven))
        return found

    def _compare(self, value: float, names: list[str]) -> Work[dict[str, Sample]]:
        varied = replace(self._problem, network=self._network_at(value))
        yield
        comparison = Comparison(varied, names)
        yield from comparison.run(self._time_limit)
        samples = {}
        for row in comparison.rows():
            schedule = row.result.schedule
            if row.strategy == "best" and self.known and not row.proven_optimal:
                (known,) = run_program(varied.network, to_program(self.known))
                schedule = max(schedule, known, key=lambda pair: pair.fidelity)
            samples[row.strategy] = _sample(row, schedule)
        return samples


def fidelity_sweep(
    problem: Problem, edge: str | None, time_limit: float | None, without: Collection[str] = ()
) -> Sweep:
    """A sweep along `GRID` of one edge's fidelity or, with None, of every edge's together."""
    network = problem.network
    if edge is not None and all(each.id != edge for each in network.edges):
        raise OptionError(f"The network has no edge {shown(edge)} to vary.")

    def network_at(value: float) -> Network:
        fidelities = (value if edge in (None, each.id) else each.fidelity for each in network.edges)
        return with_fidelities(network, fidelities)

    return Sweep(problem, GRID, network_at, set(STRATEGIES) - set(without), time_limit)


def _sample(row: Row, schedule: Pair) -> Sample:
    settled = row.proven_optimal or not STRATEGIES[row.strategy].searches
    gain = row.gain + (schedule.fidelity - row.fidelity)
    pays = gain > TIE and any(pair.op == "distill" for pair in operations(schedule))
    return Sample(schedule.fidelity, gain, settled, schedule.success_probability, pays)
