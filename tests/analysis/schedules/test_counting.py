import pickle
from math import comb

import pytest
from hypothesis import given, settings

from oneshot_core import Network, OneshotError, all_pairs, count_schedules, solve
from oneshot_core.analysis.schedules import all_pairs as all_pairs_module
from oneshot_core.analysis.schedules import counting
from oneshot_core.analysis.schedules.lower_bound import lower_bounds
from oneshot_core.routing.enumeration.algorithm2 import grow
from oneshot_core.routing.problem import pose
from tests.support import assert_valid, cases, close_to, network_of, networks, paper_network


def test_matches_the_cases():
    known = [case for case in cases("paper") + cases("small") if "schedules" in case["expected"]]
    counts = [count_schedules(Network.from_dict(case["network"])) for case in known]
    assert counts[:3] == [83, 6862, 2885]
    assert counts == [case["expected"]["schedules"] for case in known]


def test_a_chain_has_a_catalan_number_exactly():
    chain = network_of(*[(str(i), str(i + 1), 0.9) for i in range(41)], requests=[("0", "41")])
    assert count_schedules(chain) == comb(80, 40) // 41


def test_what_lies_beyond_a_bridge_costs_nothing():
    network = network_of(("A", "B", 0.9), ("B", "C", 0.9), *[("C", "D", 0.9)] * 500)
    assert count_schedules(network) == 1


def test_without_a_path_there_are_none():
    assert count_schedules(network_of(("A", "C", 0.9))) == 0


@given(networks(max_nodes=7, max_edges=8))
def test_the_quick_bound_is_a_lower_bound(network):
    assert 1 <= max(lower_bounds(pose(network))) <= count_schedules(network)


def test_the_quick_bound_shows_that_a_grid_is_hopeless():
    across = [(f"{x},{y}", f"{x + 1},{y}", 0.9) for x in range(4) for y in range(5)]
    down = [(f"{x},{y}", f"{x},{y + 1}", 0.9) for x in range(5) for y in range(4)]
    grid = network_of(*across, *down, requests=[("2,2", "2,3")])
    assert max(lower_bounds(pose(grid))) > 10**10


def test_past_a_limit_the_error_gives_a_lower_bound(monkeypatch):
    wide = network_of(*[("A", "B", 0.9)] * 40)
    with pytest.raises(OneshotError, match=r"in 0 s: at least \d\.\d\d × 10\^\d+") as caught:
        count_schedules(wide, time_limit=0)
    assert caught.value.at_least > 10**30
    monkeypatch.setattr(counting, "MEMORY_BOUND", 100_000)
    with pytest.raises(OneshotError, match="in memory: at least"):
        count_schedules(wide, time_limit=None)


@settings(max_examples=40)
@given(networks(max_edges=5))
def test_all_pairs_is_the_table_of_the_literal_algorithm(network):
    literal = {}
    for step in grow(network):
        literal.setdefault(tuple(sorted(step.made.ends)), []).append(step.made.pair.fidelity)
    table = all_pairs(network)
    assert list(table) == sorted(literal)
    for ends, result in table.items():
        assert_valid(network, result)
        assert result.fidelity == close_to(max(literal[ends]), 1e-12)
        assert result.details["schedules"] == len(literal[ends])


def test_all_pairs_gives_results_that_explain_themselves():
    house = paper_network("house")
    result = all_pairs(house)["A", "B"]
    assert result.fidelity == close_to(solve(house, strategy="exhaustive").fidelity)
    assert "6,862 schedules" in result.explain()[1]


def test_all_pairs_says_which_limit_it_met(monkeypatch):
    with pytest.raises(OneshotError, match="more than 0 s"):
        all_pairs(paper_network("house"), time_limit=0)
    monkeypatch.setattr(all_pairs_module, "MEMORY_BOUND", 10_000)
    with pytest.raises(OneshotError, match="memory"):
        all_pairs(paper_network("house"))


def test_all_pairs_takes_the_ends_as_solve_does():
    nodes = [{"id": 0, "label": "Alice"}, {"id": 1}, {"id": 3}, {"id": 4}]
    edges = [{"source": end, "target": 1, "fidelity": 0.9} for end in (0, 0, 3)]
    table = all_pairs(Network.from_dict({"nodes": nodes, "edges": edges}))
    assert list(table) == [("0", "1"), ("0", "3"), ("1", "3")]
    assert table[0, 3] is table["Alice", "3"] is table.get((0, 3)) is table["0", "3"]
    back = table[3, 0]
    assert (back.to_dict()["source"], back.fidelity) == ("3", table[0, 3].fidelity)
    assert (3, 0) in table and back.explain()[0].startswith("3 and Alice")
    for key in [(0, 4), (0, 0), (0, "nobody"), "03"]:
        assert key not in table and table.get(key) is None
        with pytest.raises(KeyError):
            table[key]
    assert list(pickle.loads(pickle.dumps(table))) == list(table)
