"""What the user has chosen for edges that have no fidelity."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

from oneshot_core.errors import OptionError
from oneshot_core.model.network import MAX_EDGES
from oneshot_core.model.werner import MIN_FIDELITY, fidelity_of
from oneshot_core.support.checks import checked_seed, listed, number, shown, whole_number


@dataclass(frozen=True, kw_only=True)
class Choices:
    """See `load`."""

    fidelity: float | Sequence[float] | None = None
    fidelity_from: str | None = None
    werner_from: str | None = None
    fidelity_from_length: Sequence[float] | None = None
    pairs_per_link: int = 1
    seed: int = 0

    def __post_init__(self) -> None:
        if hasattr(self.fidelity, "tolist"):
            object.__setattr__(self, "fidelity", self.fidelity.tolist())  # type: ignore[union-attr]
        self.band()
        whole_number("The number of pairs per link", self.pairs_per_link, 1, MAX_EDGES)
        checked_seed(self.seed)
        for attribute in (self.fidelity_from, self.werner_from):
            if not isinstance(attribute, str | None):
                raise OptionError(f"An attribute's name must be text, not {shown(attribute)}.")
        if self.fidelity_from is not None and self.werner_from is not None:
            raise OptionError("Take one attribute as the fidelity or as the Werner parameter.")
        if self.fidelity_from_length is not None:
            object.__setattr__(self, "fidelity_from_length", _decay(self.fidelity_from_length))

    @property
    def attribute(self) -> str | None:
        """The one that was chosen, as either."""
        return self.werner_from if self.fidelity_from is None else self.fidelity_from

    def band(self) -> tuple[float, float] | None:
        """The lowest and the highest fidelity to give out."""
        if self.fidelity is None:
            return None
        ends = self.fidelity if isinstance(self.fidelity, list | tuple) else [self.fidelity] * 2
        if len(ends) != 2:
            raise OptionError("A band of fidelities is two numbers, the lowest and the highest.")
        low, high = (number("The fidelity", end, MIN_FIDELITY, 1) for end in ends)
        if low > high:
            raise OptionError(f"The band of fidelities runs backwards, from {low:g} to {high:g}.")
        return low, high

    def draws(self) -> Iterator[float]:
        """Endless fidelities from the band, to four places. There are none without a band."""
        random, band = Random(int(self.seed)), self.band()
        while band:
            low, high = band
            yield min(high, max(low, round(low + (high - low) * random.random(), 4)))

    def at_length(self, km: float | None) -> float | None:
        """The fidelity whose Werner parameter is p₀·exp(−km/L), if that rule was chosen."""
        if self.fidelity_from_length is None or km is None or km < 0:
            return None
        at_zero, scale = self.fidelity_from_length
        return fidelity_of(at_zero * math.exp(-km / scale))


def _decay(given: object) -> tuple[float, float]:
    parts = listed("The rule for fidelity from length", given)
    if len(parts) != 2:
        raise OptionError("Fidelity from length takes two numbers: p₀, and L in km.")
    at_zero, scale = number("p₀", parts[0], 0, 1), number("The length L", parts[1], 0)
    if not scale:
        raise OptionError("The length L must be more than 0.")
    return at_zero, scale
