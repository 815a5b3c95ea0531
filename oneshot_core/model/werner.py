"""Werner pairs: the three ways to give their quality, and when two figures count as equal.

The conversions are plain arithmetic, so they serve floats and numpy arrays alike.
"""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

Number = TypeVar("Number", float, "NDArray[float64]")

MIN_FIDELITY = 0.25
ENTANGLED_ABOVE = 0.5

# What one operation's arithmetic may be off by. It must not pass for a gain.
ROUNDING = 1e-14
# Figures of two whole schedules that are this close differ by rounding alone.
TIE = 1e-12

# The weight of a fully mixed pair. Infinity would make all such paths tie.
_HOPELESS = 500.0


def werner_parameter(fidelity: Number) -> Number:
    """The weight p of the perfect pair in the mixture. A perfect swap multiplies it."""
    return (4 * fidelity - 1) / 3


def fidelity_of(parameter: Number) -> Number:
    """The inverse of `werner_parameter`."""
    return (1 + 3 * parameter) / 4


def werner_weight(fidelity: float) -> float:
    """−log p. The lightest path has the highest fidelity."""
    return -math.log(werner_parameter(fidelity)) if fidelity > MIN_FIDELITY else _HOPELESS


def negativity_weight(fidelity: float) -> float:
    """−log₂(2f − 1), the weight of the paper's experiments. Unentangled edges come last."""
    if fidelity > ENTANGLED_ABOVE:
        return -math.log2(2 * fidelity - 1)
    return _HOPELESS + werner_weight(fidelity)


WEIGHTS: dict[str, Callable[[float], float]] = {
    "werner": werner_weight,
    "negativity": negativity_weight,
}
