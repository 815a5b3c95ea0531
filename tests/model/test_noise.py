import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oneshot_core import solve
from oneshot_core.model.noise import capped_edges, fit_gamma, largest_sigma, log_sd
from tests.support import close_to, network_of


def moments(gamma):
    """The mean and sd of the fidelity, from the Gamma's moment-generating function."""
    first, second = (math.exp(-gamma.shape * math.log1p(n * gamma.scale)) for n in (1, 2))
    return (1 + 3 * first) / 4, 0.75 * math.sqrt(second - first**2)


@given(st.floats(0.2501, 0.9999), st.floats(0.001, 1))
def test_the_fit_has_the_mean_and_the_sd_asked_for_up_to_the_cap(fidelity, sigma):
    mean, sd = moments(fit_gamma(fidelity, sigma))
    assert mean == close_to(fidelity)
    assert sd == close_to(min(sigma, largest_sigma(fidelity)))


@given(st.floats(0.5, 0.999999))
def test_the_cap_lies_just_under_the_limit(fidelity):
    p = (4 * fidelity - 1) / 3
    assert 0.99 < largest_sigma(fidelity) / (0.75 * math.sqrt(p * (1 - p))) < 1


@pytest.mark.parametrize(("fidelity", "sigma"), [(0.9, 0), (1, 0.1), (0.25, 0.1), (0.9, 1e-300)])
def test_certain_edges(fidelity, sigma):
    assert fit_gamma(fidelity, sigma) is None
    assert log_sd(fidelity, sigma) == 0


def test_a_small_sigma_spreads_the_weight_by_its_derivative():
    assert log_sd(0.9, 1e-8) == pytest.approx(1e-8 / (0.9 - 0.25), rel=1e-6)


def test_capped_edges_are_named_and_an_override_wins():
    network = network_of(("A", "B", 0.99), ("A", "B", 0.99), ("A", "B", 0.8))
    edges = (network.edges[0], replace(network.edges[1], sigma=0.0), network.edges[2])
    assert capped_edges(replace(network, edges=edges, sigma=0.1)) == {"e1": close_to(0.0856, 1e-4)}


def test_a_capped_bridge_does_not_drown_the_choice_of_route():
    network = replace(network_of(("A", "R", 0.999), ("R", "B", 0.7), ("R", "B", 0.9)), sigma=0.05)
    assert solve(network, strategy="sp", risk=1).schedule.edges == ["e1", "e3"]
