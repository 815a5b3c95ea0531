"""`best`, and `pts` and `stp`, which follow the same rules."""

from dataclasses import replace
from itertools import islice, pairwise, product, repeat

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks import crosscheck
from oneshot_core import Hardware, Network, evaluate, generate, search, solve
from oneshot_core.errors import NoPathError
from oneshot_core.explain.replay import trace_of
from oneshot_core.model.network import physics_of
from oneshot_core.model.schedule import SWAP_ORDERS
from oneshot_core.routing.exact import best, portfolio, solver
from oneshot_core.routing.exact.incumbent import ReportingIncumbent
from oneshot_core.routing.problem import pose
from oneshot_core.support.pauses import completed
from tests.hardware import assert_reexecutes
from tests.routing.exact.reference import meshes, optimum, whole
from tests.support import cases, close_to, network_of, networks, paper_network

SEARCHES = ["best", "pts", "stp"]
POLYNOMIAL = ["sp", "lpr", "twopath", "recursive", "fold"]


@pytest.mark.parametrize(("strategy", "key"), [("best", "exact"), ("pts", "pts"), ("stp", "stp")])
@pytest.mark.parametrize("file", ["paper", "small"])
def test_equals_full_enumeration_on_the_cases(file, strategy, key):
    known = [case for case in cases(file) if key in case["expected"]]
    assert known
    for case in known:
        network = Network.from_dict(case["network"])
        result = solve(network, strategy=strategy, time_limit=None)
        assert_reexecutes(network, result)
        assert result.proven_optimal
        assert result.fidelity == close_to(case["expected"][key]), case["name"]


@pytest.mark.filterwarnings("ignore:The risk weight does not apply")
@pytest.mark.parametrize("strategy", SEARCHES)
@settings(max_examples=40)
@given(meshes() | networks(), st.sampled_from(["werner", "negativity"]), st.sampled_from([0, 5]))
def test_equals_full_enumeration_whatever_the_weight_and_risk(strategy, network, weight, risk):
    network = replace(network, sigma=0.02)
    result = solve(network, strategy=strategy, time_limit=None, weight=weight, risk=risk)
    assert_reexecutes(network, result)
    assert result.proven_optimal
    assert result.fidelity == close_to(optimum(whole(network), strategy), 1e-12)


def test_agrees_with_the_proven_zoo_cases():
    for case in [case for case in cases("zoo") if case["expected"]["proven"]][::2]:
        result = solve(Network.from_dict(case["network"]), strategy="best", time_limit=None)
        assert result.proven_optimal
        assert result.fidelity == close_to(case["expected"]["best_known"]), case["name"]


def test_proves_more_than_was_known_on_a_dense_map():
    case = next(case for case in cases("zoo") if case["name"] == "Garr201112")
    network = Network.from_dict(case["network"])
    result = solve(network, strategy="best", time_limit=None)
    assert_reexecutes(network, result)
    assert result.proven_optimal
    assert result.fidelity > case["expected"]["best_known"] + 1e-4


@settings(max_examples=20)
@given(meshes(10, 24), st.sampled_from([1, 40]))
def test_the_first_answer_is_not_below_any_polynomial_strategy(network, k_max):
    # The wait is lengthened so that the machine's speed cannot decide the test.
    first = next(best.run(pose(network, k_max=k_max), wait=60)).schedule.fidelity
    for strategy, weight, k in product(POLYNOMIAL, ["werner", "negativity"], [16, k_max]):
        assert first >= solve(network, strategy=strategy, weight=weight, k_max=k).fidelity - 1e-12


def test_streams_improvements_and_claims_no_proof_before_the_end():
    grid = generate("grid", rows=9, columns=9, fidelity=(0.98, 0.999))
    results = list(islice(search(grid), 400))
    assert not any(result.proven_optimal for result in results)
    assert results[-1].status == "best found"
    for before, after in pairwise(results):
        assert after.schedule is before.schedule or after.fidelity > before.fidelity
    assert_reexecutes(grid, results[-1])
    assert results[-1].fidelity > results[0].fidelity + 0.005
    assert "not complete" in results[-1].explain()[1]
    bounds = [result.upper_bound for result in results]
    assert bounds == sorted(bounds, reverse=True)
    assert len(set(bounds)) > 2
    assert results[-1].fidelity < bounds[-1] < 1
    assert "None can exceed 0.9" in results[-1].explain()[1]


@pytest.mark.parametrize("name", ["Garr201109", "Cernet"])
def test_the_bound_is_never_under_the_optimum_that_is_proven_in_the_end(name):
    case = next(case for case in cases("zoo") if case["name"] == name)
    *before, last = search(Network.from_dict(case["network"]))
    assert last.proven_optimal
    assert last.upper_bound == last.fidelity
    assert last.fidelity <= min(result.upper_bound for result in before) < 1


def test_proves_the_repeater_chains():
    chains = [case for case in cases("hard") if case["name"].startswith("chain")]
    assert chains
    for case in chains:
        *_, last = islice(search(Network.from_dict(case["network"])), 300)
        assert last.proven_optimal
        assert last.fidelity >= case["expected"]["best_known"] - 1e-12


def test_a_piece_in_which_nothing_can_be_distilled_gets_its_best_path():
    # By negativity the two hops are the better way to M, and the search may be handed that way.
    network = network_of(("A", "M", 0.5), ("A", "C", 0.6), ("C", "M", 0.6), ("M", "B", 0.9))
    incumbent = ReportingIncumbent(pose(network))
    incumbent.schedule = solve(network, strategy="sp", weight="negativity").schedule
    assert len(incumbent.schedule.edges) == 3
    completed(portfolio.search(incumbent, whole(network)))
    assert incumbent.schedule.edges == ["e1", "e4"]


def test_an_unproven_answer_is_not_below_the_ideal_optimum_on_the_same_hardware(monkeypatch):
    ideal = paper_network("house")
    noisy = ideal.with_hardware(Hardware(gate_error=0.001))
    real_search = portfolio.search

    def idle_with_noise(incumbent, whole):
        return (
            real_search(incumbent, whole) if incumbent.problem.physics.is_perfect else repeat(None)
        )

    monkeypatch.setattr(portfolio, "search", idle_with_noise)
    *_, last = islice(best.run(pose(noisy), wait=0), 100)
    expected = evaluate(noisy, solve(ideal, strategy="best")).fidelity
    assert last.schedule.fidelity == close_to(expected)
    assert expected > solve(noisy, strategy="fold").fidelity


def test_a_piece_that_is_too_large_to_prove_ends_when_the_local_search_runs_out(monkeypatch):
    for module in (portfolio, solver):
        monkeypatch.setattr(module, "LARGEST_PROVABLE", 5)
    result = solve(paper_network("house"), strategy="best", time_limit=None)
    assert (result.proven_optimal, result.details["stopped"]) == (False, "size")
    assert solve(paper_network("house"), strategy="exhaustive").fidelity < result.upper_bound < 1
    assert "too large for a proof" in result.explain()[1]


def test_agrees_with_plain_enumeration_on_the_first_seeds_of_the_long_cross_check():
    assert [found for seed in range(40) if (found := crosscheck.fault(seed))] == []


def test_improves_a_piece_that_is_too_large_to_prove():
    grid = generate("grid", rows=4, columns=70, fidelity=(0.995, 0.999))
    *_, last = islice(search(grid), 300)
    assert_reexecutes(grid, last)
    assert last.details["kernel_edges"] > 400
    assert last.fidelity > solve(grid, strategy="fold").fidelity + 0.005


@pytest.mark.parametrize(
    ("strategy", "limit"),
    [
        ("best", "exact.branch_and_bound._MOST_LISTED"),
        ("pts", "bundles._MOST_SELECTIONS"),
        ("stp", "exact.stp._MOST_QUEUED_EDGES"),
    ],
)
def test_the_memory_bound_ends_a_search_without_a_proof(strategy, limit, monkeypatch):
    monkeypatch.setattr(f"oneshot_core.routing.{limit}", 2)
    network = generate("grid", rows=2, columns=3, fidelity=(0.9, 0.95), pairs_per_link=2)
    result = solve(network, strategy=strategy, time_limit=None)
    assert_reexecutes(network, result)
    assert (result.proven_optimal, result.details["stopped"]) == (False, "memory")


@pytest.mark.parametrize("strategy", SEARCHES)
def test_a_long_chain_meets_no_recursion_limit(strategy):
    links = [(str(i), str(i + 1), 0.9999) for i in range(1500)]
    chain = network_of(*links, *links[::100], requests=[("0", "1500")])
    result = solve(chain, strategy=strategy, time_limit=None, swap_order="linear")
    assert result.proven_optimal
    assert len(result.schedule.edges) == (1500 if strategy == "stp" else 1515)


@pytest.mark.parametrize("strategy", ["best", "pts"])
def test_chains_follow_the_swap_order(strategy):
    network = network_of(*[(*ends, 0.9) for ends in ("AC", "CD", "DE", "EB", "EB")])
    linear, balanced = (solve(network, strategy=strategy, swap_order=o) for o in SWAP_ORDERS[1:])
    assert repr(linear.schedule) == "swap(swap(swap(e1, e2), e3), distill(e4, e5))"
    assert repr(balanced.schedule) == "swap(swap(e1, e2), swap(e3, distill(e4, e5)))"


@pytest.mark.parametrize("strategy", SEARCHES)
def test_no_edge_is_spent_for_nothing(strategy):
    perfect = network_of(("A", "C", 1), ("C", "B", 1), ("A", "B", 1), ("A", "B", 1))
    assert len(solve(perfect, strategy=strategy).schedule.edges) == 1
    hopeless = network_of(("A", "C", 0.9), ("A", "C", 0.9), ("C", "B", 0.25))
    assert len(solve(hopeless, strategy=strategy).schedule.edges) == 2


@pytest.mark.parametrize("strategy", SEARCHES)
def test_the_replay_tells_of_the_search_and_claims_the_edges(strategy):
    result = solve(paper_network("house"), strategy=strategy)
    steps = trace_of(result).steps
    assert "The search is complete" in steps[1]["caption"]
    assert [edge for step in steps for edge in step.get("claims", ())] == result.schedule.edges


@pytest.mark.parametrize("strategy", SEARCHES)
def test_ends_that_are_not_connected_are_refused(strategy):
    with pytest.raises(NoPathError):
        solve(network_of(("A", "C", 0.9), ("D", "B", 0.9)), strategy=strategy)


def test_is_optimal_on_the_hardware_cases_that_its_rules_apply_to():
    networks = [(Network.from_dict(case["network"]), case) for case in cases("hardware")]
    covered = [(n, case) for n, case in networks if best.applies_to(physics_of(n))]
    assert any(not physics_of(network).is_perfect for network, _ in covered)
    for network, case in covered:
        *_, last = best.run(pose(network))
        assert last.proven
        assert last.schedule.fidelity == close_to(case["expected"]["exact"]), case["name"]
