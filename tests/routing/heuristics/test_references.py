"""`lpr`, `twopath` and `recursive`: the paper's polynomial references."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oneshot_core import load, solve
from oneshot_core.explain.replay import trace_of
from oneshot_core.model.schedule import operations
from tests.support import (
    FIDELITIES,
    ROOT,
    assert_valid,
    close_to,
    distill_fidelity,
    network_of,
    networks,
    paper_network,
    swap_fidelity,
)

REFERENCES = ["lpr", "twopath", "recursive"]


def link(*fidelities):
    return network_of(*[("A", "B", f) for f in fidelities])


def captions(network, strategy, kind):
    steps = trace_of(solve(network, strategy=strategy)).steps
    return " ".join(step["caption"] for step in steps if step["kind"] == kind)


@given(networks(max_nodes=8, max_edges=16))
def test_each_is_valid_never_below_sp_and_traces_exactly_its_schedule(network):
    floor = solve(network, strategy="sp").fidelity
    for strategy in REFERENCES:
        result = solve(network, strategy=strategy)
        assert_valid(network, result)
        assert result.fidelity >= floor - 1e-11
        trace = trace_of(result).to_dict()
        made = [trace["pairs"][step["made"]] for step in trace["steps"] if "made" in step]
        expected = sorted(pair.fidelity for pair in operations(result.schedule))
        assert sorted(pair["fidelity"] for pair in made) == expected
        claimed = [edge for step in trace["steps"] for edge in step.get("claims", ())]
        assert sorted(claimed) == sorted(result.schedule.edges)


@given(st.lists(st.one_of(st.floats(0.8, 0.88), FIDELITIES), min_size=1, max_size=6))
def test_a_link_gets_its_best_subset_and_order(fidelities):
    optimum = solve(link(*fidelities), strategy="exhaustive", time_limit=None).fidelity
    assert solve(link(*fidelities), strategy="lpr").fidelity == close_to(optimum, 1e-12)


def test_a_wide_link_is_distilled_as_a_tournament():
    expected = 0.8
    for _ in range(12):
        expected = distill_fidelity(expected, expected)
    assert solve(link(*[0.8] * 2**12, 0.3), strategy="lpr").fidelity == close_to(expected)


def test_lpr_routes_by_the_distilled_links():
    network = network_of(("A", "B", 0.82), *[("A", "R", 0.9), ("R", "B", 0.9)] * 2)
    hop = distill_fidelity(0.9, 0.9)
    assert solve(network, strategy="sp").schedule.edges == ["e1"]
    assert solve(network, strategy="lpr").fidelity == close_to(swap_fidelity(hop, hop))


def test_twopath_distills_only_when_that_beats_both():
    assert repr(solve(link(0.85, 0.83, 0.84), strategy="twopath").schedule) == "distill(e1, e3)"
    assert repr(solve(link(0.95, 0.7), strategy="twopath").schedule) == "e1"


def test_a_reducible_network_need_not_reduce_to_its_optimum():
    result = solve(paper_network("reducible-yet-not-reduced-best"), strategy="recursive")
    assert (result.fidelity, result.details) == (close_to(0.8615, 5e-5), {"reducible": True})


@pytest.mark.parametrize(
    ("links", "reducible"),
    [
        ("AC CB AD DB", True),
        ("AC CB AD DB CD", False),
        ("AB BC CD DB", True),
        ("AB BC BC CD", True),
        ("AB CD DE EC", True),
        ("AB BC BD BE CD DE EC", False),
    ],
)
def test_reducible_means_that_one_edge_is_left(links, reducible):
    network = network_of(*[(a, b, 0.9) for a, b in links.split()])
    assert solve(network, strategy="recursive").details == {"reducible": reducible}


def test_each_refusal_has_its_reason():
    for strategy in REFERENCES:
        assert "too far apart" in captions(link(0.95, 0.7), strategy, "refuse")
        assert "not entangled" in captions(link(0.5, 0.5), strategy, "refuse")
        assert "perfect pair" in captions(link(1, 0.99), strategy, "refuse")
    assert "needs an edge of the best path" in captions(link(0.9), "twopath", "refuse")
    assert "So are 2 more" in captions(link(0.95, *[0.4] * 6), "lpr", "refuse")
    assert "drops C" in captions(
        network_of(("A", "B", 0.9), ("B", "C", 0.9)), "recursive", "refuse"
    )
    assert "not reducible" in captions(paper_network("house"), "recursive", "path")


def test_a_reduction_thousands_of_levels_deep_meets_no_recursion_limit():
    draw = random.Random(1).uniform
    rungs = [(f"a{i}", f"b{i}", draw(0.9, 0.91)) for i in range(1500)]
    rails = [(f"{side}{i}", f"{side}{i + 1}", 0.9999) for i in range(1499) for side in "ab"]
    result = solve(network_of(*rungs, *rails, requests=[("a0", "b0")]), strategy="recursive")
    assert result.details == {"reducible": True}
    assert len(result.schedule.edges) > len(rails)
    assert len(result.explain()) > len(rails)


@pytest.mark.parametrize("strategy", ["lpr", "recursive"])
def test_the_reductions_avoid_uncertain_edges_as_the_shortest_path_does(strategy):
    network = load(ROOT / "static/examples/risk.json")
    bold, careful = (solve(network, strategy="sp", risk=risk).schedule.edges for risk in (0, 3))
    assert set(bold).isdisjoint(careful)
    result = solve(network, strategy=strategy, risk=3)
    assert set(result.schedule.edges) == set(careful)
    assert result.explain()[-1].startswith("Done")


def test_a_search_says_that_it_has_no_use_for_the_risk_weight():
    with pytest.warns(UserWarning, match="does not apply to 'best'"):
        solve(network_of(("A", "B", 0.9)), strategy="best", risk=3)
