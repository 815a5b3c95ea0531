"""Which schedules a search is after, and which pruning rules its physics allows."""

from typing import Literal, NamedTuple

from oneshot_core.model.physics import Physics
from oneshot_core.model.werner import TIE
from oneshot_core.routing.problem import Problem

Kind = Literal["best", "pts", "stp"]

# The operation after which a schedule of each kind may not do the other one.
_LAST = {"best": None, "pts": "swap", "stp": "distill"}


class Rules(NamedTuple):
    """Every rule that a proof uses is switched on here, and only by `Physics.assumes`."""

    physics: Physics
    # "swap" for `pts`, "distill" for `stp`.
    last: str | None
    # The least chance of success, less rounding.
    floor: float
    # Whether the whole trade-off is wanted, and not just its highest fidelity.
    wants_front: bool
    # A pair can stand in for any of a lower fidelity.
    ordered: bool
    # A schedule is a chain whose weights add up, so its order is free and its loops can go.
    chained: bool
    # A pair can stand in for a worse one that is ready at the same time, or later under swaps.
    timed: bool
    # What hangs on a cut vertex is of no use.
    retracts: bool
    # No schedule beats the optimum of perfect hardware.
    bounded: bool

    @property
    def weighs_success(self) -> bool:
        """Whether a pair can be worth keeping for its chance of success alone."""
        return self.wants_front or self.floor > 0


def rules_for(problem: Problem, kind: Kind = "best", wants_front: bool = False) -> Rules:
    """The strongest rules that are sound for a problem."""
    physics, assumes = problem.physics, problem.physics.assumes
    ordered = assumes.fidelity_suffices and assumes.monotone_inputs
    chained = ordered and assumes.associative_swaps and assumes.additive_weights
    chances = {physics.swap_at(node.id).success for node in problem.network.nodes}
    is_even = len(chances) == 1 or not (wants_front or problem.min_success)
    return Rules(
        physics,
        _LAST[kind],
        problem.min_success * (1 - TIE),
        wants_front,
        ordered,
        chained,
        timed=assumes.timed_weights and not assumes.fidelity_suffices,
        retracts=chained and assumes.uniform_nodes and is_even,
        bounded=assumes.at_most_perfect,
    )
