"""Each strategy's fidelity as one parameter of the hardware varies, and the break-even."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from oneshot_core.analysis.compare.sweep import Sample, Sweep
from oneshot_core.errors import OptionError
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.program import run_program, to_program
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import Problem, pose
from oneshot_core.routing.solving import results
from oneshot_core.routing.strategies import strategy_names
from oneshot_core.support.checks import listed, number, one_of
from oneshot_core.support.running import finish, seconds_of, within

DEFAULT_STRATEGIES = ("sp", "fold", "best")
_MOST_VALUES = 1000


@dataclass(frozen=True, slots=True)
class Parameter:
    """What can be swept. `values` go from the kindest to the harshest."""

    title: str
    fields: tuple[str, ...]
    values: tuple[float, ...]
    text: Callable[[float], str]
    is_logarithmic: bool = False


def _errors(top: float) -> tuple[float, ...]:
    return tuple(round(top * step / 40, 6) for step in (0, 1, *range(2, 41, 2)))


def _times(start: int, stop: int) -> tuple[float, ...]:
    return tuple(float(f"{m}e{power}") for power in range(start, stop) for m in (1, 2, 5))


# Each range of errors goes past the point at which BBPSSW can no longer improve any pair.
PARAMETERS = {
    "error": Parameter(
        "gate and readout error",
        ("gate_error", "readout_error"),
        _errors(0.04),
        wording.fine_percent,
    ),
    "gate_error": Parameter("gate error", ("gate_error",), _errors(0.06), wording.fine_percent),
    "readout_error": Parameter(
        "readout error", ("readout_error",), _errors(0.16), wording.fine_percent
    ),
    "swap_success": Parameter(
        "swap success",
        ("swap_success",),
        tuple(n / 10 for n in range(10, 0, -1)),
        wording.fine_percent,
    ),
    "coherence_time": Parameter(
        "coherence time", ("coherence_time",), _times(-4, 2)[::-1], wording.seconds, True
    ),
    "gate_time": Parameter("gate time", ("gate_time",), _times(-6, 0), wording.seconds, True),
}


@dataclass(frozen=True, slots=True)
class HardwareSweep:
    """`fidelities` and `success_probabilities` have a line for each strategy, along `values`.

    The line "ideal_optimum" is the best schedule for perfect hardware, run on the real one.
    `break_even` is the value past which no distillation on this network pays, or None where the
    sweep has none. `verdict` says which in words, and `proven` whether its searches ended.
    """

    parameter: str
    values: tuple[float, ...]
    fidelities: dict[str, list[float]]
    success_probabilities: dict[str, list[float]]
    break_even: float | None
    proven: bool
    verdict: str

    def to_dict(self) -> dict[str, Any]:
        """The sweep as JSON data."""
        return asdict(self) | {"values": list(self.values)}


def hardware_sweep(
    network: Network,
    source: str | None = None,
    target: str | None = None,
    *,
    parameter: str = "error",
    values: Sequence[float] | None = None,
    strategies: Sequence[str] = DEFAULT_STRATEGIES,
    time_limit: float | None = 0.5,
) -> HardwareSweep:
    """Solve one request afresh at each value of one parameter of the network's hardware.

    The other parameters, and the nodes' own values, stay as they are. It costs one solve for each
    value and strategy, and about eight more of `best` for the break-even.

    Parameters
    ----------
    network, source, target
        As for `solve`.
    parameter : str
        A numeric parameter of `Hardware`, or "error" for gate and readout error together.
    values : list of float, optional
        By default a range that is wide enough for the break-even.
    strategies : list of str
        `best` is always among them.
    time_limit : float or None
        Seconds for each search at each value.

    Returns
    -------
    HardwareSweep

    Examples
    --------
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": 0.9}] * 2})
    >>> hardware_sweep(network, "A", "B").verdict
    'No distillation pays once the gate and readout error passes 2.63%.'
    """
    run = HardwareSweepRun(pose(network, source, target), parameter, values, strategies, time_limit)
    finish(run.run())
    return run.result()


class HardwareSweepRun:
    """A sweep under way. `sweep.samples` and `ideal_optimum` fill in as it runs."""

    def __init__(
        self,
        problem: Problem,
        parameter: str,
        values: Sequence[float] | None,
        strategies: Sequence[str],
        time_limit: float | None,
    ):
        self._name = one_of("parameter", parameter, PARAMETERS)
        self.parameter = PARAMETERS[parameter]
        # A floor on success would leave some values without any schedule.
        self._problem, self._time_limit = replace(problem, min_success=0.0), time_limit
        seconds_of(time_limit)
        self.values = self.parameter.values if values is None else self._checked(values)
        names = strategy_names(strategies)
        self.sweep = Sweep(self._problem, self.values, self._network_at, names, time_limit)
        self.ideal_optimum: list[Pair] = []

    def run(self) -> Iterator[None]:
        """Pause every few milliseconds until all is known."""
        perfect = replace(self._problem, network=self._problem.network.with_hardware(None, {}))
        for found in within(results(perfect, "best"), self._time_limit):
            schedule = self.sweep.known = found.schedule
            yield None
        for value in self.values:
            self.ideal_optimum += run_program(self._network_at(value), to_program(schedule))
            yield None
        yield from self.sweep.run()

    def break_even(self) -> tuple[float | None, bool, str]:
        """The value, whether it is proven, and a sentence. `sweep.thresholds` must be there."""
        best = [sample for sample in self.sweep.samples["best"] if sample]
        title, text = self.parameter.title, self.parameter.text
        span = f"{title} from {text(self.values[0])} to {text(self.values[-1])}"
        if best[-1].pays:
            everywhere = all(sample.pays for sample in best)
            where = f"at every {span}" if everywhere else f"even at {text(self.values[-1])}"
            return None, True, f"Distilling pays {where}."
        last = max((n for n, sample in enumerate(best) if sample.pays), default=-1)
        proven = all(sample.settled for sample in best[last + 1 :])
        if last < 0:
            claim = "No distillation pays" if proven else "No distillation was found that pays"
            return None, proven, f"{claim} at any {span}."
        threshold = (self.sweep.thresholds or [])[-1]
        proven = proven and threshold.proven
        claim = "No distillation pays" if proven else "No distillation was found that pays"
        passes = "passes" if self.values[0] < self.values[-1] else "falls below"
        return threshold.at, proven, f"{claim} once the {title} {passes} {text(threshold.at)}."

    def result(self) -> HardwareSweep:
        """The finished sweep."""
        lines = {name: [s for s in samples if s] for name, samples in self.sweep.samples.items()}
        points: dict[str, Sequence[Sample | Pair]] = {**lines, "ideal_optimum": self.ideal_optimum}
        return HardwareSweep(
            self._name,
            self.values,
            {name: [each.fidelity for each in line] for name, line in points.items()},
            {name: [each.success_probability for each in line] for name, line in points.items()},
            *self.break_even(),
        )

    def _network_at(self, value: float) -> Network:
        network = self._problem.network
        changes = dict.fromkeys(self.parameter.fields, value)
        return network.with_hardware(network.hardware.overridden(changes))

    def _checked(self, values: Sequence[float]) -> tuple[float, ...]:
        given = {number("Each value", value, 0) for value in listed("The values", values)}
        if not 0 < len(given) <= _MOST_VALUES:
            raise OptionError(
                f"A sweep takes from 1 to {_MOST_VALUES:,} values, not {len(given):,}."
            )
        for value in (min(given), max(given)):
            self._network_at(value)
        falls = self.parameter.values[0] > self.parameter.values[-1]
        return tuple(sorted(given, reverse=falls))
