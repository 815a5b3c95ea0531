from itertools import islice, pairwise
from random import Random

import pytest

from oneshot_core import Hardware, Network, OneshotError, evaluate, search, solve
from oneshot_core.model.schedule import operations
from oneshot_core.routing.labels import local_search, proof, table
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.guides import Guides
from oneshot_core.routing.labels.rules import rules_for
from oneshot_core.routing.problem import pose
from tests.hardware import KINDS, Model, assert_reexecutes, on_random_hardware
from tests.routing.labels.reference import after, random_network, true_front, zoo_map
from tests.support import cases, close_to, network_of, paper_network

DECAY = Hardware(gate_error=0.002, coherence_time=0.5, gate_time=1e-4)
DEJMPS = Hardware(gate_error=0.002, readout_error=0.002, protocol="dejmps")


def test_best_proves_the_optimum_of_every_shared_case():
    for case in cases("hardware"):
        network = Network.from_dict(case["network"])
        result = solve(network, strategy="best", time_limit=None)
        assert result.proven_optimal
        assert result.fidelity == result.upper_bound == close_to(case["expected"]["exact"])
        assert_reexecutes(network, result)


def test_a_floor_gives_that_point_of_a_shared_front():
    for case in cases("hardware"):
        front = case["expected"]["tradeoff"]
        fidelity, chance = front[len(front) // 2]
        network = Network.from_dict(case["network"])
        result = solve(network, strategy="best", min_success=chance - 1e-10, time_limit=None)
        assert result.proven_optimal and result.fidelity == close_to(fidelity)


@pytest.mark.parametrize("strategy", ["best", "pts", "stp"])
def test_a_floor_that_nothing_meets_names_the_most_reliable_schedule(strategy):
    network = network_of(("A", "C", 0.9), ("C", "B", 0.9)).with_hardware(Hardware(swap_success=0.5))
    with pytest.raises(OneshotError, match="most reliable one succeeds 50% of the time"):
        solve(network, strategy=strategy, min_success=0.6)


@pytest.mark.parametrize("hardware", ["nodes", "decay", "everything"])
def test_no_guide_gives_a_bound_under_the_optimum(hardware):
    tight = 0
    for seed in range(12):
        problem = pose(random_network(Random(seed), hardware))
        optimum, bounds = true_front(problem)[0][0], []
        for name in ("closest", "perfect"):
            guides = Guides(problem, "best", rules_for(problem), Front())
            list(getattr(guides, name)())
            bounds.append(guides.upper_bound)
        assert min(bounds) >= optimum - 1e-11
        tight += bounds[0] < bounds[1]
    assert tight


def test_with_decay_it_chooses_the_shape_of_the_swaps():
    document = network_of(*[(a, b, 0.99) for a, b in pairwise("ACDEFB")]).to_dict()
    for edge, km in zip(document["edges"], (90, 5, 5, 5, 60), strict=True):
        edge["km"] = km
    network = Network.from_dict(document).with_hardware(DECAY)
    result = solve(network, strategy="best", swap_order="linear", time_limit=None)
    assert result.fidelity == close_to(max(m.fidelity for m in Model(network).everything("A", "B")))
    for order in ("linear", "balanced"):
        assert result.fidelity > solve(network, strategy="sp", swap_order=order).fidelity


@pytest.mark.parametrize("hardware", KINDS[1:])
def test_on_a_map_it_is_never_below_the_heuristics_or_the_ideal_optimum(hardware):
    ideal = zoo_map("Arnes", pairs=1)
    network = on_random_hardware(ideal, hardware, Random(3))
    results = list(islice(search(network), 400))
    rivals = [solve(network, strategy=name) for name in ("lpr", "twopath", "recursive", "fold")]
    rivals.append(evaluate(network, solve(ideal, strategy="best", time_limit=None)))
    assert results[-1].fidelity >= max(rival.fidelity for rival in rivals) - 1e-12
    for before, later in pairwise(results):
        assert before.fidelity - 1e-12 <= later.fidelity <= later.upper_bound
        assert later.upper_bound <= before.upper_bound + 1e-12
    assert_reexecutes(network, results[-1])


def test_under_dejmps_a_large_map_gets_a_better_schedule_but_no_proof_and_no_bound():
    network = zoo_map("Surfnet", pairs=2).with_hardware(DEJMPS)
    result = after(search(network), 300)
    assert result.fidelity > solve(network).fidelity + 0.01
    assert (result.status, result.upper_bound) == ("best found", 1)
    assert_reexecutes(network, result)


@pytest.mark.parametrize(("strategy", "last"), [("pts", "swap"), ("stp", "distill")])
def test_the_fixed_orders_keep_to_their_kind_and_to_the_floor(strategy, last):
    network = zoo_map("Ans", pairs=2).with_hardware(DEJMPS)
    result = after(search(network, strategy=strategy, min_success=0.4), 200)
    assert result.success_probability >= 0.4
    assert result.fidelity > solve(network, strategy="sp").fidelity
    for pair in operations(result.schedule):
        assert pair.op == last or all(each.op != last for each in pair.inputs)


@pytest.mark.parametrize(
    ("module", "limit", "value", "word"),
    [(table, "_MOST_BYTES", 1e5, "memory"), (proof, "_MOST_KINDS", 3, "size")],
)
def test_a_search_that_cannot_finish_ends_unproven_and_says_why(
    monkeypatch, module, limit, value, word
):
    monkeypatch.setattr(module, limit, value)
    monkeypatch.setattr(local_search, "_MOVES_PER_EDGE", 2)
    network = paper_network("house").with_hardware(DEJMPS)
    result = solve(network, strategy="best", time_limit=None)
    assert not result.proven_optimal and result.details["stopped"] == word
    assert result.fidelity >= solve(network).fidelity
    assert "a better schedule may exist" in " ".join(result.explain())
