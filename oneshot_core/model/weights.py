"""Both operations in terms of weight, for hardware that is the same at every node.

A pair weighs −ln p plus the weight of one swap. So a swap just adds its inputs' weights, with
noise as without. Lighter is better. docs/search.md derives the inequalities.
"""

from math import exp, inf, log

from oneshot_core.model.operations import Distillation, Swap
from oneshot_core.model.werner import fidelity_of, werner_weight


class Weights:
    """The formulas of one swap rule and one distillation rule, without decay.

    A distillation *helps* if it beats both inputs. Its output then weighs more than `lightest`,
    and its inputs less than `heaviest`. Where noise has closed that window, `can_help` is false.
    """

    def __init__(self, swap: Swap, distillation: Distillation):
        self.shift = swap.weight
        window = distillation.window() if swap.factor > 0 else None
        self.can_help = window is not None
        self.heaviest, self.lightest = map(self.of, window) if window else (0.0, inf)
        self._clean, self._contrast = distillation.clean, 1 - 2 * distillation.misread
        self._both = 2 + 2 * self._contrast

    def of(self, fidelity: float) -> float:
        """The weight of a pair."""
        return werner_weight(fidelity) + self.shift

    def fidelity(self, weight: float) -> float:
        """The inverse of `of`."""
        return fidelity_of(exp(min(self.shift - weight, 0.0)))

    def distilled(self, first: float, second: float) -> float:
        """The weight of what distilling two pairs gives."""
        shift, clean = self.shift, self._clean
        p, q = exp(shift - first), exp(shift - second)
        if p < q:
            p, q = q, p
        mq = self._contrast * q
        made = clean * (p + mq + self._both * p * q) / (3 + 3 * clean * p * mq)
        return shift - log(made) if made else max(first, second)

    def partner_cap(self, given: float, cap: float) -> float:
        """How light a partner must be for distilling to give less than both `given` and `cap`."""
        shift, clean, m = self.shift, self._clean, self._contrast
        p, r = exp(shift - given), exp(shift - min(given, cap))
        slope = (self._both - 3 * r * m) * p
        q = (3 * r / clean - p) / (m + slope)
        # The better of the two is the one that is kept.
        return shift - log(q if q <= p else (3 * r / clean - m * p) / (1 + slope))

    def inputs_cap(self, output: float) -> float:
        """Ψ: the inputs of a distillation that helps, and gives `output`, together weigh less.

        `output` must lie in the window.
        """
        clean, m, r = self._clean, self._contrast, exp(self.shift - output)
        return 2 * output + log(clean * (m + self._both * r - 3 * m * r * r) / (3 - clean))

    def tangent(self, output: float) -> tuple[float, float]:
        """(offset, slope) such that a distillation that helps exceeds offset + slope·(w₁ + w₂).

        It is tightest for those that give about `output`.
        """
        output = min(max(output, self.lightest), self.heaviest)
        m, both, r = self._contrast, self._both, exp(self.shift - output)
        slope = 1 / (2 + (6 * m * r - both) * r / (m + both * r - 3 * m * r * r))
        return output - slope * self.inputs_cap(output), slope

    def least_share(self, lightest: float = 0.0) -> float:
        """A share of its inputs' summed weight that every distillation which helps exceeds, given
        that none gives less than `lightest`."""
        low, high = max(lightest, self.lightest), self.heaviest
        if low >= high:
            return 0.5
        offset, slope = self.tangent(low)
        if offset <= 0:
            return low / self.inputs_cap(low) if low > 1e-4 else slope
        # With noise, w/Ψ(w) is least where the tangent passes through the origin.
        for _ in range(20):
            middle = (low + high) / 2
            low, high = (middle, high) if self.tangent(middle)[0] > 0 else (low, middle)
        return self.tangent(low)[1]
