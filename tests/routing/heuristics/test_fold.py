import json
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oneshot_core import Network, solve
from oneshot_core.explain.replay import trace_of
from oneshot_core.model.schedule import operations
from oneshot_core.support.json_text import dumps
from tests.support import assert_valid, cases, close_to, network_of, networks, paper_network


@pytest.mark.parametrize("strategy", ["sp", "fold"])
@pytest.mark.parametrize("file", ["paper", "small", "zoo"])
def test_matches_the_cases(file, strategy):
    known = [case for case in cases(file) if strategy in case["expected"]]
    found = {
        case["name"]: solve(Network.from_dict(case["network"]), strategy=strategy).fidelity
        for case in known
    }
    assert found
    assert found == {case["name"]: close_to(case["expected"][strategy]) for case in known}


@given(
    networks(max_nodes=8, max_edges=16),
    st.sampled_from(["werner", "negativity"]),
    st.sampled_from(["linear", "balanced"]),
)
def test_is_valid_never_below_sp_and_bounded_by_the_rank(network, weight, swap_order):
    result = solve(network, weight=weight, swap_order=swap_order)
    assert_valid(network, result)
    assert result.fidelity >= solve(network, strategy="sp", weight=weight).fidelity - 1e-12
    merges = sum(pair.op == "distill" for pair in operations(result.schedule))
    assert merges <= network.circuit_rank


@given(networks(max_nodes=8, max_edges=16))
def test_the_trace_makes_exactly_the_schedule(network):
    result = solve(network)
    trace = trace_of(result).to_dict()
    made = [trace["pairs"][step["made"]] for step in trace["steps"] if "made" in step]
    assert sorted(p["fidelity"] for p in made) == sorted(
        p.fidelity for p in operations(result.schedule)
    )
    claimed = [edge for step in trace["steps"] for edge in step.get("claims", ())]
    assert sorted(claimed) == sorted(result.schedule.edges)


def refusals(network):
    steps = trace_of(solve(network)).steps
    return {step["line"]: step["caption"] for step in steps if step["kind"] == "refuse"}


def test_each_refusal_has_its_reason():
    assert "already spent" in refusals(paper_network("house"))["spent"]
    assert "too far" in refusals(network_of(("A", "B", 0.95), ("A", "B", 0.7)))["outside"]
    assert "not entangled" in refusals(network_of(("A", "B", 0.5), ("A", "B", 0.5)))["outside"]
    useless = network_of(("A", "R", 0.9), ("A", "R", 0.9), ("R", "B", 0.25))
    assert "would not rise" in refusals(useless)["gain"]


def test_the_two_weights_can_choose_different_paths():
    network = network_of(("A", "B", 0.66), ("A", "R", 0.795), ("R", "B", 0.795))
    assert solve(network, strategy="sp").schedule.edges == ["e1"]
    assert solve(network, strategy="sp", weight="negativity").schedule.edges == ["e2", "e3"]


def test_k_max_one_is_the_shortest_path():
    house = paper_network("house")
    assert solve(house, k_max=1).fidelity == solve(house, strategy="sp").fidelity


def test_swaps_are_linear_or_balanced():
    chain = network_of(("A", "C", 0.9), ("C", "D", 0.9), ("D", "E", 0.9), ("E", "B", 0.9))
    assert repr(solve(chain).schedule) == "swap(swap(swap(e1, e2), e3), e4)"
    assert repr(solve(chain, swap_order="balanced").schedule) == "swap(swap(e1, e2), swap(e3, e4))"


def test_a_chain_of_5000_nodes_meets_no_recursion_limit():
    links = [(str(i), str(i + 1), 0.9999) for i in range(4999)]
    chain = network_of(*links, requests=[("0", "4999")])
    linear = solve(chain, swap_order="linear")
    assert linear.fidelity == close_to(0.25 + 0.75 * ((4 * 0.9999 - 1) / 3) ** 4999)
    assert dumps(linear.to_dict()).count('"swap"') == 4998
    assert len(linear.explain()) == 4998 + 3
    assert pickle.loads(pickle.dumps(linear)).schedule.edges == linear.schedule.edges
    assert json.loads(json.dumps(solve(chain).to_dict()))["fidelity"] == close_to(linear.fidelity)
