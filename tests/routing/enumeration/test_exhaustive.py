from itertools import islice

import pytest
from hypothesis import given

from oneshot_core import Network, search, solve
from oneshot_core.routing.enumeration import exhaustive
from oneshot_core.routing.enumeration.algorithm2 import grow
from tests.support import assert_valid, cases, close_to, network_of, networks, paper_network


@pytest.mark.parametrize("file", ["paper", "small"])
def test_matches_the_cases(file):
    known = [case for case in cases(file) if "exact" in case["expected"]]
    assert known
    for case in known:
        result = solve(Network.from_dict(case["network"]), strategy="exhaustive", time_limit=None)
        assert result.proven_optimal
        assert result.fidelity == close_to(case["expected"]["exact"])
        assert result.details == {"schedules": case["expected"]["schedules"]}


@given(networks(max_edges=6))
def test_agrees_with_the_literal_algorithm(network):
    literal = [step.made.pair for step in grow(network) if step.made.ends == {"A", "B"}]
    result = solve(network, strategy="exhaustive", time_limit=None, weight="negativity")
    assert_valid(network, result)
    assert result.details["schedules"] == len(literal)
    assert result.fidelity == close_to(max(pair.fidelity for pair in literal), 1e-12)


def test_the_literal_algorithm_makes_each_tree_once():
    trees = [step.made for step in grow(paper_network("direct-and-two-hops"))]
    assert len({repr(tree.pair) for tree in trees}) == len(trees)
    assert sum(tree.ends == {"A", "B"} for tree in trees) == 83


def test_of_equal_schedules_the_smallest_wins():
    network = network_of(("A", "R", 0.9), ("A", "R", 0.9), ("R", "B", 1), ("R", "B", 1))
    assert len(solve(network, strategy="exhaustive").schedule.edges) == 3


def test_an_unfinished_search_claims_no_proof():
    result = solve(paper_network("house"), strategy="exhaustive", time_limit=0)
    assert (result.proven_optimal, result.status) == (False, "best found")
    assert "not complete" in result.explain()[1]


def test_stops_at_the_memory_bound(monkeypatch):
    monkeypatch.setattr(exhaustive, "MEMORY_BOUND", 1_000_000)
    network = network_of(*[("A", "B", 0.9)] * 12)
    result = solve(network, strategy="exhaustive", time_limit=None)
    assert (result.proven_optimal, result.details) == (False, {"stopped": "memory"})
    assert result.fidelity > 0.9
    assert_valid(network, result)


def test_answers_at_once_on_a_link_of_thousands_of_edges():
    early = list(islice(search(network_of(*[("A", "B", 0.9)] * 3000), strategy="exhaustive"), 9))
    assert early[0].fidelity == 0.9 < early[-1].fidelity
