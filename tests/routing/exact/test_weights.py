from itertools import pairwise, product

import pytest

from oneshot_core.model.physics import distill_fidelity, is_purifiable
from oneshot_core.model.werner import werner_weight
from oneshot_core.routing.exact.weights import (
    UNENTANGLED,
    distilled,
    inputs_cap,
    partner_cap,
    tangent,
)
from tests.support import close_to

FIDELITIES = sorted(
    {0.25 + 0.75 * i / 240 for i in range(1, 241)} | {1 - 0.7**i for i in range(9, 30)}
)
HELPFUL = [
    (werner_weight(a), werner_weight(b), werner_weight(distill_fidelity(a, b)))
    for a, b in product(FIDELITIES, repeat=2)
    if is_purifiable(a, b)
]
OUTPUTS = [UNENTANGLED * i / 50 for i in range(51)]


def test_a_distillation_that_helps_obeys_every_inequality_over_the_whole_range():
    assert len(HELPFUL) > 3000
    for first, second, output in HELPFUL:
        assert distilled(first, second) == close_to(output, 1e-14)
        assert max(first, second) < min(UNENTANGLED, 2 * min(first, second))
        assert first + second < inputs_cap(output) + 1e-14 < 3 * output + 1e-13
        assert second < partner_cap(first, output + 1e-12)


@pytest.mark.parametrize("near", OUTPUTS[::10])
def test_a_tangent_holds_far_from_where_it_touches(near):
    offset, slope = tangent(near)
    assert all(output > offset + slope * (a + b) - 1e-14 for a, b, output in HELPFUL)
    assert offset + slope * inputs_cap(near) == close_to(near, 1e-14)


def test_the_inputs_cap_is_concave_and_steeper_than_one():
    slopes = [(inputs_cap(b) - inputs_cap(a)) / (b - a) for a, b in pairwise(OUTPUTS)]
    assert slopes == sorted(slopes, reverse=True)
    assert 3 > slopes[0] > slopes[-1] > 1


def test_a_partner_at_its_cap_just_reaches_the_cap():
    assert distilled(0.3, partner_cap(0.3, 0.25)) == close_to(0.25, 1e-14)
    assert distilled(0.3, partner_cap(0.3, 0.9)) == close_to(0.3, 1e-14)
