"""Werner pairs and the two operations on them.

The formulas are plain arithmetic, so they serve floats and numpy arrays alike.
"""

from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

Number = TypeVar("Number", float, "NDArray[float64]")

MIN_FIDELITY = 0.25
ENTANGLED_ABOVE = 0.5

# Rounding must not pass for a gain at the fixed points 0.25, 0.5 and 1.
ROUNDING = 1e-14
# Figures of two whole schedules that are this close differ by rounding alone.
TIE = 1e-12


def werner_parameter(fidelity: Number) -> Number:
    """The weight p of the perfect pair in the mixture. Swapping multiplies it."""
    return (4 * fidelity - 1) / 3


def fidelity_of(parameter: Number) -> Number:
    """The inverse of `werner_parameter`."""
    return (1 + 3 * parameter) / 4


def swap_fidelity(f1: Number, f2: Number) -> Number:
    """The fidelity after swapping two pairs that share one node."""
    return f1 * f2 + (1 - f1) * (1 - f2) / 3


def distill_success(f1: Number, f2: Number) -> Number:
    """The probability that a BBPSSW distillation keeps its pair."""
    return (8 * (f1 * f2) - 2 * (f1 + f2) + 5) / 9


def distill_fidelity(f1: Number, f2: Number) -> Number:
    """F_pur: the fidelity after a successful BBPSSW distillation (Bennett et al., 1996)."""
    return (10 * (f1 * f2) - (f1 + f2) + 1) / (8 * (f1 * f2) - 2 * (f1 + f2) + 5)


def is_purifiable(f1: float, f2: float) -> bool:
    """Whether distilling gives a pair better than both inputs."""
    return distill_fidelity(f1, f2) > max(f1, f2) + ROUNDING


def weakest_partner(fidelity: Number) -> Number:
    """The edge of the purifiable region: the f₂ at which F_pur(f₁, f₂) = f₁, for f₁ ≥ 0.5."""
    square = fidelity * fidelity
    return (6 * fidelity - 2 * square - 1) / (12 * fidelity - 8 * square - 1)
