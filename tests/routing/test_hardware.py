"""Every strategy on noisy hardware, and under a floor on success."""

import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oneshot_core import Edge, Hardware, Network, Node, OneshotError, evaluate, solve
from tests.hardware import Model, assert_reexecutes, noisy_networks
from tests.support import cases, close_to, network_of, paper_network

HEURISTICS = ("sp", "lpr", "twopath", "recursive", "fold")


@pytest.mark.parametrize("case", cases("hardware"), ids=lambda case: case["name"])
def test_enumeration_finds_the_optimum_and_no_heuristic_passes_it(case):
    network, optimum = Network.from_dict(case["network"]), case["expected"]["exact"]
    results = {name: solve(network, strategy=name) for name in HEURISTICS}
    exact = solve(network, strategy="exhaustive", time_limit=None)
    assert exact.proven_optimal and exact.fidelity == close_to(optimum)
    for result in (exact, *results.values()):
        assert_reexecutes(network, result)
        assert results["sp"].fidelity - 1e-12 <= result.fidelity <= optimum + 1e-9
        assert result.explain()[-1].startswith("Done")


@settings(max_examples=60)
@given(noisy_networks(max_edges=5), st.floats(0.05, 1))
def test_a_floor_is_met_whenever_any_schedule_meets_it(network, floor):
    everything = Model(network).everything("A", "B")
    reliable = [made.fidelity for made in everything if made.chance >= floor]
    for name in (*HEURISTICS, "exhaustive"):
        if not reliable:
            safest = 100 * max(made.chance for made in everything)
            with pytest.raises(OneshotError, match=f"most reliable one succeeds {safest:.3g}%"):
                solve(network, strategy=name, min_success=floor)
            continue
        result = solve(network, strategy=name, min_success=floor, time_limit=None)
        assert_reexecutes(network, result)
        assert result.success_probability >= floor - 1e-12
        assert f"fidelity {result.fidelity:.3f}" in result.explain()[-1]
        if name == "exhaustive":
            assert result.fidelity == close_to(max(reliable))


@pytest.mark.parametrize("name", ["lpr", "recursive", "fold"])
def test_a_heuristic_keeps_the_distillations_that_the_floor_allows(name):
    chain = network_of(*[(a, b, 0.85) for a, b in ("AC", "CD", "DB") for _ in range(2)])
    counts = [
        repr(solve(chain, strategy=name, min_success=floor).schedule).count("distill")
        for floor in (0, 0.6, 0.8, 0.9)
    ]
    assert counts == [3, 2, 1, 0]


def test_a_noisy_swap_makes_the_shorter_route_the_better_one():
    network = network_of(("A", "B", 0.89), ("A", "C", 0.95), ("C", "B", 0.95))
    noisy = network.with_hardware(nodes={"C": {"gate_error": 0.03}})
    assert solve(network, strategy="sp").schedule.edges == ["e2", "e3"]
    assert solve(noisy, strategy="sp").schedule.edges == ["e1"]


def test_with_decay_the_swaps_take_the_best_shape():
    chain = network_of(*[(a, b, 0.97) for a, b in ("AC", "CD", "DE", "EF", "FB")])
    slow = {"D": {"gate_time": 0.01}}
    chain = chain.with_hardware(Hardware(coherence_time=0.5, gate_time=0.001), slow)
    best = max(made.fidelity for made in Model(chain).everything("A", "B"))
    assert solve(chain, strategy="sp").fidelity == close_to(best, 1e-12)
    for order in ("linear", "balanced"):
        assert solve(chain, strategy="sp", swap_order=order).fidelity < best - 1e-4


def test_evaluate_takes_a_schedule_in_every_form():
    house = paper_network("house")
    noisy, result = house.with_hardware(Hardware(gate_error=0.01)), solve(house, "B", "A", "best")
    expected = Model(noisy).execute(result.to_dict()["schedule"]).fidelity
    for form in (result, result.schedule, result.to_dict(), result.to_dict()["schedule"]):
        again = evaluate(noisy, form)
        assert again.fidelity == close_to(expected, 1e-12) and not again.proven_optimal
    assert (evaluate(noisy, result).source, evaluate(noisy, result).target) == ("B", "A")
    assert evaluate(house, result).fidelity == result.fidelity


@pytest.mark.parametrize(
    ("schedule", "cause"),
    [
        ({"edge": "e9"}, "'e9', which is missing or spent"),
        ({"op": "distill", "inputs": [{"edge": "e1"}] * 2}, "missing or spent"),
        ({"op": "swap", "inputs": [{"edge": "e1"}, {"edge": "e2"}]}, "exactly one node"),
        ({"op": "swap", "inputs": [{"edge": "e1"}]}, 'two "inputs"'),
        (solve(network_of(("C", "D", 0.9)), "C", "D"), "for another network"),
        (solve(network_of(("C", "D", 0.9)), "C", "D").to_dict(), "for another network"),
    ],
)
def test_evaluate_refuses_what_cannot_be_carried_out(schedule, cause):
    with pytest.raises(OneshotError, match=cause):
        evaluate(network_of(("A", "B", 0.9), ("A", "B", 0.9)), schedule)


@pytest.mark.parametrize("order", ["auto", "linear"])
def test_signals_along_a_long_chain_are_not_searched_afresh_for_each_swap(order):
    size = 600
    edges = [Edge(f"e{n}", str(n), str(n + 1), 0.9999, extra={"km": 2}) for n in range(size)]
    chain = Network([Node(str(n)) for n in range(size + 1)], edges)
    chain = chain.with_hardware(Hardware(coherence_time=100))
    result = solve(chain, "0", str(size), "sp", swap_order=order)
    # In the linear order, the n-th swap waits for a signal over n hops.
    hops = size * (size - 1) / 2
    assert (result.duration == close_to(hops * 2 / 200_000)) == (order == "linear")
    assert 0 < result.schedule.physics._distances_held < 40 * size
    assert pickle.loads(pickle.dumps(result)).fidelity == result.fidelity
