"""Proven plans, against the shared cases and against a recursion that skips nothing."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oneshot_core import Network, OneshotError, plan, solve
from oneshot_core.analysis.recovery import search
from oneshot_core.cli import main
from tests.analysis.recovery.reference import assert_exact, best_value, chain
from tests.hardware import KINDS, StrangePhysics, noisy_networks, with_physics
from tests.support import ROOT, cases, close_to, network_of, networks


def test_every_shared_case_is_proven_and_does_what_it_states():
    for case in cases("hardware"):
        network, expected = Network.from_dict(case["network"]), case["expected"]
        for floor, key in ((None, "plan"), (expected["min_fidelity"], "plan_at_min_fidelity")):
            found = plan(network, min_fidelity=floor, time_limit=None)
            assert found.proven_optimal and found.value == close_to(expected[key]), case["name"]
            assert_exact(network, found)


def test_three_hops_of_four_pairs():
    network = chain(3, 4, 0.85)
    found = plan(network, min_fidelity=0.7033, time_limit=None)
    assert found.proven_optimal and found.value == close_to(0.906, 5e-4)
    assert len(found.steps) < 40
    assert_exact(network, found)


@pytest.mark.parametrize("kind", [None, *KINDS])
@settings(max_examples=12, derandomize=True, deadline=None)
@given(data=st.data())
def test_no_rule_loses_the_best_plan(kind, data):
    plain = networks(4, 5, st.floats(0.7, 0.9) | st.sampled_from([0.25, 0.85, 1.0]))
    network = data.draw(noisy_networks([kind], 4, 5) if kind else plain)
    gap = data.draw(st.sampled_from([None, -0.05, 0.0, 0.01, 0.03]))
    floor = None if gap is None else min(1, solve(network, strategy="sp").fidelity + gap)
    found = plan(network, min_fidelity=floor, time_limit=None)
    assert found.proven_optimal and found.value == close_to(best_value(network, floor))
    assert_exact(network, found)


@pytest.mark.parametrize("floor", [None, 0.8, 0.86])
def test_swaps_that_wait_may_feed_a_distillation(floor):
    detours = [("A", "C", 0.9), ("C", "B", 0.91), ("A", "D", 0.92), ("D", "B", 0.89)]
    network = network_of(*detours, ("A", "B", 0.79))
    assert plan(network, min_fidelity=floor).value == close_to(best_value(network, floor))


@settings(max_examples=15, derandomize=True, deadline=None)
@given(noisy_networks(["gates", "nodes", "dejmps"], 3, 5), st.sampled_from([None, 0.7, 0.86, 0.95]))
def test_without_the_exact_search_only_a_ceiling_proves(network, floor):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(search, "MOST_EDGES", 0)
        found = plan(network, min_fidelity=floor, time_limit=None)
    best = best_value(network, floor)
    assert found.value <= best + 1e-9
    assert not found.proven_optimal or found.value == close_to(best)
    assert_exact(network, found)


def test_a_physics_that_is_not_monotone_loses_no_move():
    # Only the weakest partner helps, and only through a pair that is worse than both inputs.
    gains = {(0.8, 0.6): 0.55, (0.79, 0.55): 0.95}
    physics = StrangePhysics(
        {"monotone_inputs", "at_most_perfect", "timed_weights"},
        distill=lambda a, b: gains.get((max(a, b), min(a, b)), 0.3),
    )
    network = with_physics(network_of(*[("A", "B", f) for f in (0.8, 0.79, 0.6)]), physics)
    assert plan(network, min_fidelity=0.9).fidelity == close_to(0.95)


def test_a_floor_out_of_reach_gives_the_empty_plan():
    found = plan(chain(2, 2, 0.85), min_fidelity=0.99)
    assert (found.value, found.fidelity, found.proven_optimal) == (0, None, True)
    assert found.to_dict()["steps"] == [{"deliver": None}]


def test_outputs_avoid_the_ids_of_edges():
    edges = [{"id": f"p{n}", "source": "A", "target": "B", "fidelity": 0.85} for n in range(1, 5)]
    network = Network.from_dict({"nodes": [{"id": "A"}, {"id": "B"}], "edges": edges})
    assert_exact(network, plan(network, "B", "A", min_fidelity=0.88))


def test_bad_requests_are_named():
    with pytest.raises(OneshotError, match="min_fidelity must be between 0 and 1"):
        plan(chain(1, 1, 0.9), min_fidelity=80)
    with pytest.raises(OneshotError, match="No path"):
        plan(network_of(("A", "C", 0.9)))


def test_the_command_prints_a_table_json_or_dot(capsys):
    command = ["plan", str(ROOT / "static/examples/one-link.json"), "--min-fidelity", "0.87"]
    for flags, part in ([], "If it fails"), (["--json"], '"deliver"'), (["--dot"], "digraph"):
        assert main(command + flags) == 0
        assert part in capsys.readouterr().out
    assert main([*command, "--json", "--dot"]) == 2
