"""How often the inputs of a schedule's distillations fall outside the purifiable region."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from oneshot_core.analysis.noise.draws import NUMPY_ABOVE, Drawn, batches, check_draws, run_on
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair, operations
from oneshot_core.model.werner import ROUNDING

_CLOUD_SIZE = 400


@dataclass
class RegionExits:
    """One distillation. `cloud` has its inputs in the first draws, as (f₁, f₂, inside)."""

    pair: Pair
    draws: int = 0
    outside: int = 0
    cloud: list[tuple[float, float, bool]] = field(default_factory=list)

    @property
    def share(self) -> float:
        """The share of draws in which it gives no more than its better input."""
        return self.outside / self.draws


def region_exits(
    network: Network, schedule: Pair, draws: int, seed: int
) -> Iterator[list[RegionExits]]:
    """Each distillation in order, over the draws so far and at most the first 10,000."""
    draws, seed = check_draws(draws, seed)
    found = {pair: RegionExits(pair) for pair in operations(schedule) if pair.op == "distill"}

    def watch(pair: Pair, inputs: list[Drawn], made: Drawn) -> None:
        if merge := found.get(pair):
            rows = zip(*(each.fidelity for each in (*inputs, made)), strict=True)
            points = [(f1, f2, out > max(f1, f2) + ROUNDING) for f1, f2, out in rows]
            merge.draws += len(points)
            merge.outside += sum(not inside for _, _, inside in points)
            merge.cloud += points[: _CLOUD_SIZE - len(merge.cloud)]

    if not found:
        yield []
        return
    for batch in batches(network, schedule.edges, min(draws, NUMPY_ABOVE), seed):
        run_on(schedule, batch, watch)
        yield list(found.values())
