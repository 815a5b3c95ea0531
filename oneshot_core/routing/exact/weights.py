"""Distillation in terms of the weight w = −ln p, which a swap adds up. Lighter is better."""

from math import exp, log

# The weight of fidelity ½. Whatever goes into a distillation that helps is lighter.
UNENTANGLED = log(3)


def distilled(first: float, second: float) -> float:
    """The weight of what distilling two pairs gives."""
    p, q = exp(-first), exp(-second)
    return -log((p + q + 4 * p * q) / (3 + 3 * p * q))


def partner_cap(given: float, cap: float) -> float:
    """How light a partner must be for distilling to give less than both `given` and `cap`."""
    p, r = exp(-given), exp(-min(given, cap))
    return -log((3 * r - p) / (1 + 4 * p - 3 * r * p))


def inputs_cap(output: float) -> float:
    """Ψ: the inputs of a distillation that helps, and gives `output`, together weigh less."""
    r = exp(-output)
    return 2 * output + log((1 + 4 * r - 3 * r * r) / 2)


def tangent(output: float) -> tuple[float, float]:
    """(offset, slope) such that any distillation that helps gives over offset + slope·(w₁ + w₂).

    It is tightest for those that give about `output`, which may be at most `UNENTANGLED`.
    """
    r = exp(-output)
    slope = 1 / (2 + (6 * r * r - 4 * r) / (1 + 4 * r - 3 * r * r))
    return output - slope * inputs_cap(output), slope
