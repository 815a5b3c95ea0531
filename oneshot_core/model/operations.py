"""The formulas of a swap and of a distillation, with the noise of the nodes that do them.

The noise is that of Dür, Briegel, Cirac and Zoller (PRA 59, 169, 1999). `fidelity` and `success`
take Werner pairs, and `bell` any Bell-diagonal ones. They serve floats and numpy arrays alike.
"""

import math
from typing import NamedTuple

from oneshot_core.model.werner import (
    ROUNDING,
    TIE,
    Number,
    fidelity_of,
    werner_parameter,
    werner_weight,
)


class State(NamedTuple):
    """A Bell-diagonal pair: the chances of no error on Φ⁺ and of an X, a Z or a Y error.

    `ready` is the time at which these hold. It stays 0 on hardware where nothing decays.
    """

    fidelity: float
    x: float
    z: float
    y: float
    ready: float = 0.0


def werner_state(fidelity: float, ready: float = 0.0) -> State:
    """The state in which the three errors are equally likely."""
    error = (1 - fidelity) / 3
    return State(fidelity, error, error, error, ready)


def depolarized(state: State, kept: float, ready: float) -> State:
    """A state that survives with probability `kept`, and is otherwise fully mixed."""
    i, x, z, y, _ = state
    mixed = (1 - kept) / 4
    return State(kept * i + mixed, kept * x + mixed, kept * z + mixed, kept * y + mixed, ready)


class Swap:
    """A Bell measurement at one node. It multiplies the product of p₁ and p₂ by `factor`."""

    def __init__(self, gate_error: float = 0.0, readout_error: float = 0.0, success: float = 1.0):
        self.gate_error, self.readout_error, self.success = gate_error, readout_error, success
        self.factor = (1 - gate_error) * (4 * (1 - readout_error) ** 2 - 1) / 3
        # What the swap adds to a path's −log p.
        self.weight = werner_weight(fidelity_of(self.factor))

    def fidelity(self, f1: Number, f2: Number) -> Number:
        """The fidelity of the pair between the two outer nodes."""
        return 0.25 + self.factor * (4 * f1 - 1) * (4 * f2 - 1) / 12

    def bell(self, first: State, second: State) -> State:
        """The two errors composed, then the gate's, then the two wrong corrections."""
        (i1, x1, z1, y1, ready), (i2, x2, z2, y2, _) = first, second
        i = i1 * i2 + x1 * x2 + z1 * z2 + y1 * y2
        x = i1 * x2 + x1 * i2 + z1 * y2 + y1 * z2
        z = i1 * z2 + z1 * i2 + x1 * y2 + y1 * x2
        y = i1 * y2 + y1 * i2 + x1 * z2 + z1 * x2
        r, clean, mixed = self.readout_error, 1 - self.gate_error, self.gate_error / 4
        neither, one, both = clean * (1 - r) ** 2, clean * r * (1 - r), clean * r * r
        return State(
            neither * i + one * (x + z) + both * y + mixed,
            neither * x + one * (i + y) + both * z + mixed,
            neither * z + one * (i + y) + both * x + mixed,
            neither * y + one * (x + z) + both * i + mixed,
            ready,
        )


class PerfectSwap(Swap):
    """The paper's formula, which the innermost loops can call with nothing to look up."""

    @staticmethod
    def fidelity(f1: Number, f2: Number) -> Number:
        return f1 * f2 + (1 - f1) * (1 - f2) / 3


class Distillation:
    """Two nodes keep the better of two pairs, and measure the other.

    `clean` is the chance G that both gates work, and `misread` the chance d that exactly one
    result is reported wrongly. The output survives the wait for the verdict with chance `kept`.
    """

    def __init__(self, clean: float = 1.0, misread: float = 0.0, kept: float = 1.0):
        self.clean, self.misread, self.kept = clean, misread, kept

    def success(self, f1: Number, f2: Number) -> Number:
        """The probability that the two results agree."""
        contrast = 1 - 2 * self.misread
        return (1 + self.clean * contrast * werner_parameter(f1) * werner_parameter(f2)) / 2

    def fidelity(self, f1: Number, f2: Number) -> Number:
        """F_pur: the fidelity of the kept pair when they do."""
        p1, p2, d = (4 * f1 - 1) / 3, (4 * f2 - 1) / 3, self.misread
        # This is p₁ + (1 − 2d)·p₂ + 4(1 − d)·p₁p₂ for p₁ ≥ p₂, in a form that needs no branch.
        top = (1 - d) * (p1 + p2 + 4 * p1 * p2) + d * abs(p1 - p2)
        return 0.25 + self.kept * self.clean * top / (4 + 4 * self.clean * (1 - 2 * d) * p1 * p2)

    def bell(self, first: State, second: State) -> tuple[State, float]:
        """The state before the wait and the chance of success (Deutsch et al., PRL 77, 2818)."""
        # The rotations exchange Z and Y.
        (i1, x1, y1, z1, ready), (i2, x2, y2, z2, _) = first, second
        agree, differ = self.clean * (1 - self.misread), self.clean * self.misread
        # A misreading lets through pairs whose X bits differ, and the kept pair's bit stays.
        keeps_first = differ * (i1 >= i2 - ROUNDING)
        keeps_second, mixed = differ - keeps_first, (1 - self.clean) / 8
        a, b, c, d = i1 * x2 + z1 * y2, x1 * i2 + y1 * z2, i1 * y2 + z1 * x2, x1 * z2 + y1 * i2
        i = agree * (i1 * i2 + z1 * z2) + keeps_first * a + keeps_second * b + mixed
        x = agree * (x1 * x2 + y1 * y2) + keeps_first * b + keeps_second * a + mixed
        z = agree * (i1 * z2 + z1 * i2) + keeps_first * c + keeps_second * d + mixed
        y = agree * (x1 * y2 + y1 * x2) + keeps_first * d + keeps_second * c + mixed
        success = i + x + z + y
        return State(i / success, x / success, z / success, y / success, ready), success

    def helps(self, f1: float, f2: float) -> bool:
        """Whether the two lie in the purifiable region: the output beats both."""
        return self.fidelity(f1, f2) > max(f1, f2) + ROUNDING

    def weakest_partner(self, fidelity: Number) -> Number:
        """The edge of the region: the f₂ ≤ f₁ at which F_pur(f₁, f₂) = f₁. Only within `window`."""
        p, d, gain = werner_parameter(fidelity), self.misread, self.kept * self.clean
        slope = gain * (1 - 2 * d + 4 * (1 - d) * p) - 3 * self.clean * (1 - 2 * d) * p * p
        return fidelity_of((3 - gain) * p / slope)

    def window(self) -> tuple[float, float] | None:
        """The fidelities between which two equal pairs gain. None where noise has closed it."""
        gain = self.kept * self.clean * (1 - self.misread)
        a, b, c = 3 * self.clean * (1 - 2 * self.misread), 4 * gain, 3 - 2 * gain
        if a <= 0 or b * b <= 4 * a * c:
            return None
        root = math.sqrt(b * b - 4 * a * c)
        low, high = (b - root) / (2 * a), (b + root) / (2 * a)
        return (fidelity_of(low), fidelity_of(min(high, 1.0))) if low < 1 - TIE else None


class PerfectDistillation(Distillation):
    """The paper's formulas (Bennett et al., 1996), kept apart as those of `PerfectSwap` are."""

    @staticmethod
    def success(f1: Number, f2: Number) -> Number:
        return (8 * (f1 * f2) - 2 * (f1 + f2) + 5) / 9

    @staticmethod
    def fidelity(f1: Number, f2: Number) -> Number:
        return (10 * (f1 * f2) - (f1 + f2) + 1) / (8 * (f1 * f2) - 2 * (f1 + f2) + 5)
