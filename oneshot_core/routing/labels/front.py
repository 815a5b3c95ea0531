"""The schedules found so far that no other beats in both fidelity and chance of success."""

from bisect import bisect_left
from math import log

from oneshot_core.model.schedule import Pair
from oneshot_core.model.werner import ROUNDING

_MOST_POINTS = 2000


def risk_of(chance: float) -> float:
    """−ln of a chance of success. Risks add up along a chain, as weights do."""
    return -log(chance) if chance > 0 else 1e6


class Front:
    """`schedules` go from the most reliable to that of the highest fidelity.

    `version` changes with them. A front that grows too long is thinned, and says so.
    """

    def __init__(self, floor: float = 0.0):
        self.floor = floor
        self.schedules: list[Pair] = []
        self.version = 0
        self.is_thinned = False
        self._fidelities: list[float] = []

    def covers(self, fidelity: float, chance: float) -> bool:
        """Whether such a schedule would add nothing."""
        place = bisect_left(self._fidelities, fidelity - ROUNDING)
        return chance < self.floor or (
            place < len(self.schedules)
            and self.schedules[place].success_probability >= chance * (1 - ROUNDING)
        )

    def offer(self, schedule: Pair) -> None:
        """Keep a schedule if it adds something."""
        fidelity, chance = schedule.fidelity, schedule.success_probability
        if self.covers(fidelity, chance):
            return
        start = stop = bisect_left(self._fidelities, fidelity + ROUNDING)
        while start and self.schedules[start - 1].success_probability * (1 - ROUNDING) <= chance:
            start -= 1
        self.schedules[start:stop], self._fidelities[start:stop] = [schedule], [fidelity]
        self.version += 1
        if len(self.schedules) > _MOST_POINTS:
            self._thin()

    def _thin(self) -> None:
        """Drop the point that is nearest in fidelity to a more reliable one, but not the last."""
        found = self._fidelities
        place = min(range(1, len(found) - 1), key=lambda i: found[i] - found[i - 1])
        del self.schedules[place], found[place]
        self.is_thinned = True
