"""Jobs for the Compare panel."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypedDict, Unpack

from oneshot_core.analysis.compare.comparison import Comparison, Row
from oneshot_core.analysis.compare.sweep import GRID, fidelity_sweep
from oneshot_core.bridge.shapes import ProblemOptions
from oneshot_core.model.network import Network
from oneshot_core.model.program import to_program
from oneshot_core.routing.enumeration.reach import can_enumerate
from oneshot_core.routing.problem import pose
from oneshot_core.routing.strategies import STRATEGIES


class ComparedRow(TypedDict):
    """The figures of a `Row`, its schedule, and whether it may still improve."""

    strategy: str
    fidelity: float
    gain: float
    share: float | None
    share_proven: bool
    success_probability: float
    edges_spent: int
    operations: int
    proven_optimal: bool
    status: str
    edges: list[str]
    program: list[str]
    running: bool


class Compared(TypedDict):
    """`rank` is the network's circuit rank. Unless `enumerable`, Exhaustive is left out."""

    rank: int
    reducible: bool | None
    enumerable: bool
    rows: list[ComparedRow]


class SweepSample(TypedDict):
    """`settled` is false for a search that ran out of time."""

    fidelity: float
    gain: float
    settled: bool


class SweepThreshold(TypedDict):
    """A value at which distilling starts, or stops, to beat the best single path."""

    at: float
    starts: bool
    proven_optimal: bool


class Swept(TypedDict):
    """Each strategy's samples follow `values`, with None where it has yet to run."""

    values: Sequence[float]
    samples: dict[str, list[SweepSample | None]]
    thresholds: list[SweepThreshold] | None


def rows(
    network: Network, time_limit: float, **request: Unpack[ProblemOptions]
) -> Iterator[Callable[[], Compared] | None]:
    """Every strategy's figures, streamed as they come."""
    problem = pose(network, **request)
    enumerable = yield from can_enumerate(problem)
    names = [name for name in STRATEGIES if enumerable or name != "exhaustive"]
    comparison, rank = Comparison(problem, names), network.circuit_rank

    def describe() -> Compared:
        reduced = comparison.latest.get("recursive")
        return {
            "rank": rank,
            "enumerable": enumerable,
            "reducible": reduced.details.get("reducible") if reduced else None,
            "rows": [_row(row, row.strategy in comparison.pending) for row in comparison.rows()],
        }

    for _ in comparison.run(time_limit):
        yield describe


def _row(row: Row, running: bool) -> ComparedRow:
    return {
        "strategy": row.strategy,
        "fidelity": row.fidelity,
        "gain": row.gain,
        "share": row.share,
        "share_proven": row.share_proven,
        "success_probability": row.success_probability,
        "edges_spent": row.edges_spent,
        "operations": row.operations,
        "proven_optimal": row.proven_optimal,
        "status": row.status,
        "edges": row.result.schedule.edges,
        "program": to_program(row.result.schedule),
        "running": running,
    }


def sweep(
    network: Network,
    edge: str | None,
    time_limit: float,
    without: list[str],
    **request: Unpack[ProblemOptions],
) -> Iterator[Callable[[], Swept]]:
    """Each strategy's fidelity as `edge`, or with None every edge, varies."""
    swept = fidelity_sweep(pose(network, **request), edge, time_limit, without)

    def describe() -> Swept:
        found = swept.thresholds
        return {
            "values": GRID,
            "samples": {
                name: [
                    {"fidelity": each.fidelity, "gain": each.gain, "settled": each.settled}
                    if each
                    else None
                    for each in samples
                ]
                for name, samples in swept.samples.items()
            },
            "thresholds": None
            if found is None
            else [
                {"at": each.at, "starts": each.starts, "proven_optimal": each.proven}
                for each in found
            ],
        }

    for _ in swept.run():
        yield describe
    yield describe


JOBS = {"rows": rows, "sweep": sweep}
