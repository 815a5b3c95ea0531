"""How much a schedule can spend and still add to the front, once its risk is limited.

A distillation that helps sheds weight, but takes on risk in proportion. So at a high enough price
of risk, a schedule's cost, its weight plus its priced risk, is at least the sum of its parts'.
"""

from math import exp, inf

from oneshot_core.graph.paths import distances
from oneshot_core.model.physics import IDEAL
from oneshot_core.model.schedule import Pair
from oneshot_core.model.weights import Weights
from oneshot_core.model.werner import fidelity_of, werner_weight
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.routing.labels.front import Front, risk_of
from oneshot_core.routing.labels.rules import Rules
from oneshot_core.support.pauses import Work, paced

_STEPS = 64
# Far more than rounding can take off a cost.
_SLACK = 1e-9


def price_of_risk(most_risk: float) -> float:
    """A price at which no distillation that helps, and risks no more than this, lowers the cost."""
    rule = IDEAL.distill_between(("", ""))
    weights, price, share = Weights(IDEAL.swap_at(""), rule), 0.0, 1 / 3
    for step in range(1, _STEPS + 1):
        # From the last step's `inputs` to this one's, the output keeps over `share` of them.
        output = weights.heaviest * step / _STEPS
        inputs = weights.inputs_cap(output)
        risk = risk_of(rule.success(fidelity_of(exp(-inputs)), 1.0))
        price, share = max(price, (1 - share) * inputs / risk), output / inputs
        if risk >= most_risk:
            break
    return price


class Budget:
    """`total` is a cost that every schedule stays under if it adds to the front.

    For a whole trade-off, the front must hold the most reliable schedule.
    """

    def __init__(self, rules: Rules, front: Front):
        self._rules, self._front = rules, front
        self.price = price_of_risk(risk_of(rules.floor))
        self._from_ends: list[dict[str, float]] = []
        self._halves: dict[str, float] = {}
        self._version, self._total = -1, inf

    def survey(self, whole: Piece) -> Work[None]:
        """Find the cheapest ways from the source and from the target."""
        exits: dict[str, list[tuple[str, int, float]]] = {}
        self._halves = {whole.source: 0.0, whole.target: 0.0}
        for batch in paced(whole.pairs):
            for pair in batch:
                a, b = pair.ends
                cost = self._cost(pair) + self._half_swap(a) + self._half_swap(b)
                exits.setdefault(a, []).append((b, 0, cost))
                exits.setdefault(b, []).append((a, 0, cost))
            yield None
        for end in (whole.source, whole.target):
            self._from_ends.append(distances(exits, end))
            yield None

    @property
    def total(self) -> float:
        front = self._front
        if self._version != front.version:
            points = front.schedules[0 if self._rules.wants_front else -1 :]
            # A new point is lighter than one of these, and surer than the next or than the floor.
            chances = [*(pair.success_probability for pair in points[1:]), self._rules.floor]
            self._total = _SLACK + max(
                werner_weight(pair.fidelity) + self.price * risk_of(max(chance, self._rules.floor))
                for pair, chance in zip(points, chances, strict=True)
            )
            self._version = front.version
        return self._total

    def left_for(self, u: str, v: str) -> float:
        """What a pair between two nodes must cost less than, to be part of such a schedule."""
        near, far = self._from_ends
        rest = min(near.get(a, inf) + far.get(b, inf) for a, b in ((u, v), (v, u)))
        return self.total - rest - self._half_swap(u) - self._half_swap(v)

    def affords(self, pair: Pair) -> bool:
        """Whether a pair could be part of such a schedule."""
        return self._cost(pair) < self.left_for(*pair.ends)

    def _cost(self, pair: Pair) -> float:
        return werner_weight(pair.fidelity) + self.price * risk_of(pair.success_probability)

    def _half_swap(self, node: str) -> float:
        if (known := self._halves.get(node)) is None:
            swap = self._rules.physics.swap_at(node)
            known = self._halves[node] = (swap.weight + self.price * risk_of(swap.success)) / 2
        return known
