from functools import cache
from itertools import pairwise, product

import pytest

from oneshot_core import Hardware
from oneshot_core.model.physics import IDEAL, Physics
from oneshot_core.model.weights import Weights
from tests.support import close_to

FIDELITIES = sorted(
    {0.25 + 0.75 * i / 150 for i in range(1, 151)} | {1 - 0.7**i for i in range(9, 30)}
)
ERRORS = [(0, 0), (1e-4, 1e-4), (0.005, 0.005), (0.02, 0), (0, 0.05), (0.025, 0.025)]


def rules(gate, readout):
    physics = Physics(Hardware(gate_error=gate, readout_error=readout))
    return physics.swap_at("C"), physics.distill_between(("A", "B"))


@cache
def helpful(errors):
    """The weights, and those of the inputs and the output of many distillations that help."""
    swap, distillation = rules(*errors)
    weights = Weights(swap, distillation)
    two = [(a, b) for a, b in product(FIDELITIES, repeat=2) if distillation.helps(a, b)]
    assert len(two) > 100
    return weights, [tuple(map(weights.of, (a, b, distillation.fidelity(a, b)))) for a, b in two]


def across_the_window(weights, steps):
    span = weights.heaviest - weights.lightest
    return [weights.lightest + span * i / steps for i in range(steps + 1)]


@pytest.mark.parametrize("errors", ERRORS)
def test_a_swap_adds_weights(errors):
    weights, swap = helpful(errors)[0], rules(*errors)[0]
    assert weights.fidelity(weights.of(0.9) + weights.of(0.7)) == close_to(swap.fidelity(0.9, 0.7))


@pytest.mark.parametrize("errors", ERRORS)
def test_a_distillation_that_helps_obeys_every_inequality_over_the_whole_range(errors):
    weights, triples = helpful(errors)
    share = weights.least_share()
    for first, second, output in triples:
        assert weights.distilled(first, second) == close_to(output, 1e-14)
        assert max(first, second) < min(weights.heaviest, 2 * min(first, second))
        assert output > weights.lightest
        assert first + second < weights.inputs_cap(output) + 1e-14 < output / share + 1e-13
        assert weights.partner_cap(first, output) == close_to(second, 1e-12)


@pytest.mark.parametrize("errors", ERRORS)
def test_tangents_and_shares_hold_far_from_where_they_touch(errors):
    weights, triples = helpful(errors)
    for near in across_the_window(weights, 5):
        (offset, slope), share = weights.tangent(near), weights.least_share(near)
        assert all(output > offset + slope * (a + b) - 1e-14 for a, b, output in triples)
        assert all(output > share * (a + b) - 1e-14 for a, b, output in triples if output >= near)
        assert offset + slope * weights.inputs_cap(near) == close_to(near, 1e-14)


@pytest.mark.parametrize("errors", ERRORS)
def test_the_inputs_cap_is_concave_and_steeper_than_one(errors):
    weights = helpful(errors)[0]
    cap, outputs = weights.inputs_cap, across_the_window(weights, 50)
    slopes = [(cap(b) - cap(a)) / (b - a) for a, b in pairwise(outputs)]
    assert slopes == sorted(slopes, reverse=True)
    assert 3 > slopes[0] > slopes[-1] > 1


@pytest.mark.parametrize("errors", ERRORS[1:])
def test_noise_never_beats_the_perfect_distillation(errors):
    noisy, perfect = rules(*errors)[1], IDEAL.distill_between(("A", "B"))
    two = product(FIDELITIES[::3], repeat=2)
    assert all(noisy.fidelity(a, b) <= perfect.fidelity(a, b) + 1e-15 for a, b in two)


@pytest.mark.parametrize("errors", [(0.04, 0.04), (1, 0), (0, 0.5), (0, 0.2)])
def test_much_noise_closes_the_window(errors):
    assert not Weights(*rules(*errors)).can_help
    assert not any(rules(*errors)[1].helps(f, f) for f in FIDELITIES)


def test_on_perfect_hardware_distilling_in_two_parts_is_no_worse_than_across_both():
    weights, triples = helpful(ERRORS[0])

    def best(first, second):
        return min(first, second, weights.distilled(first, second))

    shares = [0, 0.01, 0.3, 0.5, 0.9, 1]
    for (a, b, output), s, t in product(triples[::5], shares, shares):
        assert best(s * a, t * b) <= output * (s * a + t * b) / (a + b) + 1e-14
        assert best(s * a, t * b) + best(a - s * a, b - t * b) <= output + 1e-14
