"""Jobs for the hardware's sweep and the timeline."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypedDict, Unpack

from oneshot_core.analysis.compare.sweep import Sample
from oneshot_core.analysis.hardware.sweep import DEFAULT_STRATEGIES, HardwareSweepRun
from oneshot_core.bridge.shapes import ProblemOptions
from oneshot_core.model.network import Network, physics_of
from oneshot_core.model.operations import werner_state
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import pose

_SECONDS_PER_SEARCH = 0.3
_MOMENTS = 8


class HardwarePoint(TypedDict):
    """`settled` is false for a search that ran out of time."""

    value: float
    fidelity: float
    success_probability: float
    settled: bool


class BreakEven(TypedDict):
    """`at` is None where the sweep has none, and `verdict` says why."""

    at: float | None
    verdict: str


class HardwareLines(TypedDict):
    """The points so far of each strategy, and of the "ideal_optimum" run on the real hardware."""

    values: list[float]
    lines: dict[str, list[HardwarePoint]]
    break_even: BreakEven | None


class Wait(TypedDict):
    """A pair of this fidelity is held for so many seconds."""

    ends: tuple[str, str]
    fidelity: float
    seconds: float


def sweep(
    network: Network, parameter: str, **request: Unpack[ProblemOptions]
) -> Iterator[Callable[[], HardwareLines]]:
    """The lines as they fill in, and at last the break-even."""
    problem = pose(network, **request)
    run = HardwareSweepRun(problem, parameter, None, DEFAULT_STRATEGIES, _SECONDS_PER_SEARCH)
    for _ in run.run():
        yield lambda: _lines(run)
    yield lambda: _lines(run)


def _lines(run: HardwareSweepRun) -> HardwareLines:
    columns: dict[str, Sequence[Sample | Pair | None]] = {**run.sweep.samples}
    columns["ideal_optimum"] = run.ideal_optimum
    lines = {
        name: [
            HardwarePoint(
                value=value,
                fidelity=each.fidelity,
                success_probability=each.success_probability,
                settled=isinstance(each, Pair) or each.settled,
            )
            for value, each in zip(run.values, column, strict=False)
            if each
        ]
        for name, column in columns.items()
    }
    found: BreakEven | None = None
    if run.sweep.thresholds is not None:
        at, _, verdict = run.break_even()
        found = {"at": at, "verdict": verdict}
    return {"values": list(run.values), "lines": lines, "break_even": found}


def decay(network: Network, waits: list[Wait]) -> list[list[float]]:
    """Each pair's fidelity at evenly spaced moments, from the start of its wait to the end.

    Decay mixes every kind of error alike, so the fidelity before is all that it takes.
    """
    held = physics_of(network).held
    return [
        [
            held(werner_state(wait["fidelity"]), wait["ends"], wait["seconds"] * n / _MOMENTS)[0]
            for n in range(_MOMENTS + 1)
        ]
        for wait in waits
    ]


JOBS = {"sweep": sweep, "decay": decay}
