from dataclasses import replace
from itertools import pairwise
from random import Random

import pytest

from oneshot_core import Hardware, solve
from oneshot_core.routing.labels.rules import rules_for
from oneshot_core.routing.problem import pose
from tests.hardware import KINDS, STRANGE, StrangePhysics, with_physics
from tests.routing.labels.reference import proved, random_network, same_points, true_front
from tests.support import close_to, network_of

PHYSICS = STRANGE | {
    "poor inputs are best": StrangePhysics(
        {"monotone_inputs", "at_most_perfect", "timed_weights"},
        distill=lambda a, b: max(0.99 - abs(a - 0.7) / 4 - abs(b - 0.7) / 4, 0.25),
    ),
    "swaps heal": StrangePhysics(
        {"additive_weights", "at_most_perfect", "timed_weights"}, swap=max
    ),
}


def problem_of(hardware, seed):
    network = random_network(Random(seed), "perfect" if hardware in PHYSICS else hardware)
    return pose(with_physics(network, PHYSICS[hardware]) if hardware in PHYSICS else network)


@pytest.mark.parametrize("hardware", ["perfect", *KINDS, *PHYSICS])
@pytest.mark.parametrize(("kind", "networks"), [("best", 16), ("pts", 5), ("stp", 5)])
def test_the_rules_lose_no_optimum_and_no_point_of_the_front(hardware, kind, networks):
    for seed in range(networks):
        problem = problem_of(hardware, seed)
        front = true_front(problem, kind)
        assert proved(problem, rules_for(problem, kind))[0][0] == close_to(front[0][0])
        assert same_points(proved(problem, rules_for(problem, kind, True)), front)
        # A floor that a point meets exactly is the hardest one.
        middle = len(front) // 2
        problem = replace(problem, min_success=min(front[middle][1], 1))
        assert proved(problem, rules_for(problem, kind))[0][0] == close_to(front[middle][0])
        assert same_points(proved(problem, rules_for(problem, kind, True)), front[middle:])


@pytest.mark.parametrize("name", PHYSICS)
def test_best_agrees_with_enumeration_on_physics_that_break_an_assumption(name):
    for seed in range(100, 106):
        problem = problem_of(name, seed)
        result = solve(problem.network, strategy="best", time_limit=None)
        assert result.proven_optimal and result.fidelity == close_to(true_front(problem)[0][0])


@pytest.mark.parametrize(
    ("hardware", "seed", "rule"),
    [
        ("dejmps", 13, "ordered"),
        ("decay", 74, "ordered"),
        ("decay", 148, "chained"),
        ("everything", 18, "timed"),
        ("not associative", 116, "chained"),
        ("poor inputs are best", 3, "ordered"),
        ("swaps heal", 0, "chained"),
    ],
)
def test_a_rule_would_lose_the_optimum_where_it_is_switched_off(hardware, seed, rule):
    problem = problem_of(hardware, seed)
    rules, optimum = rules_for(problem), true_front(problem)[0][0]
    assert proved(problem, rules)[0][0] == close_to(optimum)
    assert proved(problem, rules._replace(**{rule: True}))[0][0] < optimum - 1e-6


def test_a_noisy_node_has_its_distilling_done_by_a_clean_one_that_hangs_on_it():
    network = network_of(*[("A", "B", 0.9)] * 4, *[("B", "C", 1.0)] * 5)
    problem = pose(network.with_hardware(None, {"B": {"gate_error": 0.05}}))
    rules = rules_for(problem)
    assert proved(problem, rules)[0][0] > proved(problem, rules._replace(retracts=True))[0][0]


def test_a_long_path_needs_no_table_where_the_order_of_swaps_is_free():
    nodes = ["A", *map(str, range(300)), "B"]
    network = network_of(*[(a, b, 0.999) for a, b in pairwise(nodes)])
    network = network.with_hardware(Hardware(protocol="dejmps"))
    assert solve(network, strategy="best", time_limit=None).proven_optimal
