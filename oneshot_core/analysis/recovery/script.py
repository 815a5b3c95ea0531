"""A plan's list of steps, or a fixed schedule in that form, ready to be carried out."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from oneshot_core.analysis.recovery.naming import OperationStep, PlanStep
from oneshot_core.analysis.recovery.stock import Operation, Stock, link_of
from oneshot_core.errors import ScheduleError
from oneshot_core.model.network import Network, physics_of
from oneshot_core.model.schedule import Pair, operations
from oneshot_core.support.checks import shown


class Turn(NamedTuple):
    """One step of a run, at its `place` in the list. The last has no `operation`, and the
    `fidelity` of what it delivers, if anything."""

    place: int
    start: float
    operation: Operation | None = None
    succeeded: bool = True
    fidelity: float | None = None


class Script:
    """A plan's operations run `in_turn`. A schedule's each start when their inputs are ready."""

    def __init__(self, network: Network, steps: Sequence[PlanStep], in_turn: bool = True):
        self.network, self.steps, self.in_turn = network, steps, in_turn
        self.stock = Stock(physics_of(network), network.edges)
        self.as_written = {link_of(e.source, e.target): (e.source, e.target) for e in network.edges}

    def kind(self, name: str, made: Mapping[str, int]) -> int:
        """The kind of the pair that an id names."""
        if (kind := made.get(name, self.stock.kind_of_edge.get(name))) is None:
            raise ScheduleError(f"The plan needs the pair {shown(name)}, which is missing.")
        return kind

    def operate(
        self, step: OperationStep, made: Mapping[str, int], now: float
    ) -> tuple[float, Operation]:
        """When a step starts, and what it does."""
        first, second = (self.kind(name, made) for name in step["inputs"])
        if not self.in_turn:
            now = max(self.stock.states[first].ready, self.stock.states[second].ready)
        return now, self.stock.operate(first, second, now)

    def fidelity(self, name: str | None, made: Mapping[str, int], now: float) -> float | None:
        """Of a pair that is delivered now."""
        return None if name is None else self.stock.state(self.kind(name, made), now).fidelity

    def run(self, succeeds: Callable[[float], bool]) -> Iterator[Turn]:
        """One way through. `succeeds` is given the chance of each operation that can fail."""
        place, now, made = 0, 0.0, dict[str, int]()
        while "deliver" not in (step := self.steps[place]):
            start, operation = self.operate(step, made, now)
            failure = step["failure"] if operation.chance < 1 else None
            failed = failure is not None and not succeeds(operation.chance)
            yield Turn(place, start, operation, not failed)
            if failed and failure is not None:
                place = failure
            else:
                place, made[step["output"]] = step["success"], operation.output
            now = operation.ready
        yield Turn(place, now, fidelity=self.fidelity(step["deliver"], made, now))


def script_of(network: Network, schedule: Pair) -> Script:
    """A fixed schedule, which ends with nothing at its first failure."""
    made, taken = operations(schedule), {edge.id for edge in network.edges}
    prefix = "p"
    while any(f"{prefix}{number}" in taken for number in range(len(made))):
        prefix += "p"
    numbers = {pair: number for number, pair in enumerate(made)}

    def name(pair: Pair) -> str:
        return pair.edge or f"{prefix}{numbers[pair]}"

    steps: list[PlanStep] = [
        {
            "op": "swap" if pair.op == "swap" else "distill",
            "inputs": [name(each) for each in pair.inputs],
            "output": name(pair),
            "success": number + 1,
            "failure": len(made) + 1,
        }
        for pair, number in numbers.items()
    ]
    return Script(network, [*steps, {"deliver": name(schedule)}, {"deliver": None}], in_turn=False)
