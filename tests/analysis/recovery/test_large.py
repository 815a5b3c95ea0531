"""Plans past the reach of a proof. Searches are stopped by pauses, not by the clock."""

from random import Random

import pytest

from oneshot_core import plan, solve
from oneshot_core.analysis.recovery.naming import listed_steps
from oneshot_core.analysis.recovery.nested import Nested
from oneshot_core.analysis.recovery.planning import Plan, plans
from oneshot_core.analysis.recovery.search import Found
from oneshot_core.analysis.recovery.steps import Goal
from oneshot_core.analysis.recovery.stock import Stock
from oneshot_core.analysis.recovery.sweep import Detail, sweep
from oneshot_core.routing.problem import pose
from oneshot_core.support.pauses import completed
from oneshot_core.topologies.zoo import zoo_network
from tests.analysis.recovery.reference import Interpreter, assert_exact, chain, reaching, score
from tests.support import close_to, network_of


def retrying(hops, f):
    """The fidelity of distilling once on each hop, and the chance of that with one more try."""
    chance = (8 * f * f - 4 * f + 5) / 9
    distilled = (10 * f * f - 2 * f + 1) / 9 / chance
    return 0.25 + 0.75 * ((4 * distilled - 1) / 3) ** hops, (1 - (1 - chance) ** 2) ** hops


@pytest.mark.parametrize("protocol", ["bbpssw", "dejmps"])
def test_eight_hops_beat_retrying_each_once(protocol):
    network, (floor, chance) = chain(8, 4, 0.9, protocol=protocol), retrying(8, 0.9)
    found = reaching(plans(pose(network), floor), chance + 0.02 * (protocol == "bbpssw"))
    assert len(found.steps) < 1000
    interpreter, dice = Interpreter(network, found.to_dict()), Random(1)
    wins = [score(interpreter.sample(dice), floor) for _ in range(400)]
    assert sum(wins) / 400 == close_to(found.value, 0.04)


def along_the_chain(network, floor, build):
    """The plan that one of the search's parts makes, whether or not the search would choose it."""
    problem, goal = pose(network), Goal(floor)
    stock, nodes = Stock(problem.physics, network.edges), next(problem.paths()).nodes
    ranked = sorted(stock.kind_of_edge.values(), key=lambda kind: -stock.states[kind].fidelity)
    hops = [
        tuple(kind for kind in ranked if set(stock.ends[kind]) == set(nodes[i : i + 2]))
        for i in range(len(nodes) - 1)
    ]
    root = completed(build(stock, goal, nodes, hops))
    return Plan(problem, goal, Found(root, completed(listed_steps(root, stock.kind_of_edge, 1e9))))


def uneven(seed):
    dice = Random(seed)
    return lambda: dice.choice([0.9, dice.uniform(0.87, 0.93)])


@pytest.mark.parametrize("floor", [None, 0.7, 0.74])
@pytest.mark.parametrize("hardware", [{}, {"gate_error": 0.003, "swap_success": 0.9}])
@pytest.mark.parametrize("offers", [2, 64])
def test_a_sweep_is_exact_although_its_steps_meet_different_pairs(floor, hardware, offers):
    network = chain(4, 4, uneven(offers), **hardware)
    found = along_the_chain(network, floor, lambda *given: sweep(*given, Detail(offers, 4)))
    assert found.delivery_probability > 0.3
    assert_exact(network, found)


@pytest.mark.parametrize("tables", [2, 100])
@pytest.mark.parametrize(
    "hardware",
    [{"swap_success": 0.5}, {"protocol": "dejmps"}, {"coherence_time": 1, "gate_time": 1e-3}],
)
def test_a_nested_plan_is_exact_however_many_tables_it_keeps(hardware, tables):
    network = chain(3, 4, uneven(3), **hardware)

    def build(stock, goal, _, hops):
        return Nested(stock, goal, hops, [1, 0, 1]).plan(tables)

    found = along_the_chain(network, 0.75, build)
    assert found.value > 0.2
    assert_exact(network, found)


def test_swaps_that_fail_are_retried_at_every_level():
    # Four separate tries at the whole chain would give 3%.
    found = reaching(plans(pose(chain(8, 4, 0.97, swap_success=0.5)), 0.7), 0.16)
    assert len(found.steps) < 1000


@pytest.mark.parametrize("pairs", [1, 2])
def test_on_a_map_it_is_no_worse_than_a_fixed_schedule(pairs):
    network = zoo_network("Abilene", fidelity=(0.9, 0.95), pairs_per_link=pairs, seed=1)
    ends = network.nodes[0].id, network.nodes[4].id
    fixed = solve(network, *ends, strategy="fold")
    found = reaching(plans(pose(network, *ends), fixed.fidelity), fixed.success_probability)
    assert_exact(network, found)


def test_a_lost_link_is_gone_round():
    routes = [[("A", m, 0.9), (m, "B", 0.9)] * 2 for m in "CDEFGHI"]
    network = network_of(*(edge for route in routes for edge in route))
    found = reaching(plans(pose(network), 0.85), 0.99)
    assert_exact(network, found)


def test_after_a_failure_a_schedule_that_is_off_the_front_is_found():
    # Only two whole routes distilled reach the floor, and the front has the best two alone.
    routes = [[("A", m, 0.92 - n / 1000), (m, "B", 0.92)] for n, m in enumerate("CDEFGHIJKLMNO")]
    network = network_of(*(edge for route in routes for edge in route))
    found = reaching(plans(pose(network), 0.87), 0.96)
    assert_exact(network, found)


def test_a_long_path_needs_no_recursion_and_its_first_answer_is_whole():
    found = plan(chain(1500, 1, 0.9999), min_fidelity=0.5, time_limit=0)
    assert (found.value, len(found.steps)) == (1, 1500)
