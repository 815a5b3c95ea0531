"""What the searches build plans from, and how they score them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from oneshot_core.model.schedule import Pair
from oneshot_core.model.werner import ENTANGLED_ABOVE, TIE
from oneshot_core.support.checks import number

# An edge by its id, or a pair that an operation made by its kind.
Name = str | int


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Step:
    """One step and all that may follow it. "rename" lets different pairs take one role.

    `delivered` is the chance of a delivery from here on, and `mean` the expected fidelity with
    no delivery counted as 0.
    """

    op: Literal["swap", "distill", "rename", "deliver"]
    inputs: tuple[Name, ...]
    delivered: float
    mean: float
    output: int = -1
    success: Step | None = None
    failure: Step | None = None
    # What the output is for, where several steps make it and no way passes two that succeed.
    role: tuple[int, int] | None = None


GIVE_UP = Step("deliver", (), 0.0, 0.0)


def delivery(name: Name, fidelity: float) -> Step:
    """The end of a plan, with a pair."""
    return Step("deliver", (name,), 1.0, fidelity)


@dataclass(frozen=True, slots=True)
class Goal:
    """With a floor, the chance of reaching it. Without, the fidelity, where nothing scores ½."""

    floor: float | None

    def __post_init__(self) -> None:
        if self.floor is not None:
            object.__setattr__(self, "floor", number("min_fidelity", self.floor, 0, 1))

    @property
    def least(self) -> float:
        """The lowest fidelity that is worth delivering."""
        return ENTANGLED_ABOVE if self.floor is None else self.floor - TIE

    def value(self, step: Step) -> float:
        """The score of a plan that delivers nothing below the floor."""
        if self.floor is None:
            return step.mean + (1 - step.delivered) * ENTANGLED_ABOVE
        return step.delivered

    def score(self, fidelity: float | None) -> float:
        """Of one run, which delivers this fidelity or nothing."""
        if self.floor is None:
            return ENTANGLED_ABOVE if fidelity is None else fidelity
        return float(fidelity is not None and fidelity >= self.least)

    def of_schedule(self, schedule: Pair) -> float:
        """The score of a fixed schedule, which ends with nothing at its first failure."""
        nothing = self.score(None)
        return nothing + schedule.success_probability * (self.score(schedule.fidelity) - nothing)

    def ceiling(self, fidelity: float) -> float:
        """The most that a plan scores if no pair that it can make exceeds this fidelity."""
        return max(fidelity, self.least) if self.floor is None else float(fidelity >= self.least)
