"""Jobs for the Compare panel."""

from collections.abc import Callable, Iterator
from typing import Any

from oneshot_core.analysis.compare.comparison import Comparison
from oneshot_core.analysis.compare.sweep import GRID, Sweep
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import to_program
from oneshot_core.routing.problem import pose

_Answer = Callable[[], dict[str, Any]]


def rows(network: Network, time_limit: float, **request: Any) -> Iterator[_Answer]:
    """Every strategy's figures, streamed as they come."""
    comparison, rank = Comparison(pose(network, **request)), network.circuit_rank

    def describe() -> dict[str, Any]:
        reduced = comparison.latest.get("recursive")
        return {
            "rank": rank,
            "reducible": reduced.details.get("reducible") if reduced else None,
            "rows": [
                row.to_dict()
                | {
                    "edges": row.result.schedule.edges,
                    "program": to_program(row.result.schedule),
                    "running": row.strategy in comparison.pending,
                    "stopped": row.result.details.get("stopped"),
                }
                for row in comparison.rows()
            ],
        }

    for _ in comparison.run(time_limit):
        yield describe


def sweep(
    network: Network, edge: str | None, time_limit: float, without: list[str], **request: Any
) -> Iterator[_Answer]:
    """Each strategy's fidelity as `edge`, or with None every edge, varies."""
    swept = Sweep(pose(network, **request), edge, time_limit, without)

    def describe() -> dict[str, Any]:
        found = swept.thresholds
        return {
            "values": GRID,
            "samples": {
                name: [sample and sample._asdict() for sample in samples]
                for name, samples in swept.samples.items()
            },
            "thresholds": None if found is None else [each._asdict() for each in found],
        }

    for _ in swept.run():
        yield describe
    yield describe


JOBS = {"rows": rows, "sweep": sweep}
