from statistics import fmean

from oneshot_core import delivered, generate, solve
from oneshot_core.analysis.noise.hindsight import cost_of_not_knowing
from oneshot_core.model.physics import IDEAL
from oneshot_core.model.schedule import leaf
from tests.support import close_to, network_of, paper_network


def test_on_two_parallel_edges_the_informed_router_takes_the_best_of_three_schedules():
    network = network_of(("A", "B", 0.85), ("A", "B", 0.83))
    schedules = [solve(network).schedule, *(leaf(edge, IDEAL) for edge in network.edges)]
    both, *single = (delivered(network, s, sigma=0.05, draws=200).samples for s in schedules)
    best = list(map(max, both, *single))
    cost = cost_of_not_knowing(network, sigma=0.05)
    assert cost.committed == close_to(fmean(both))
    assert cost.informed == close_to(fmean(best))
    assert cost.still_best == fmean(a == b for a, b in zip(both, best, strict=True))
    assert cost.gap > 3 * cost.standard_error > 0


def test_nothing_is_lost_without_uncertainty_or_without_a_choice():
    certain = cost_of_not_knowing(paper_network("house"), sigma=0, draws=5)
    chain = cost_of_not_knowing(network_of(("A", "R", 0.9), ("R", "B", 0.9)), sigma=0.1, draws=20)
    assert (certain.gap, certain.still_best) == (chain.gap, chain.still_best) == (0, 1)


def test_searches_that_run_out_of_time_are_counted():
    # With ten edges or more, the first answer of `best` comes before its proof.
    grid = generate("grid", rows=3, columns=3)
    options = {"strategy": "best", "sigma": 0.03, "draws": 3}
    assert cost_of_not_knowing(grid, time_limit=0, **options).unproven == 3
    assert cost_of_not_knowing(grid, time_limit=None, **options).unproven == 0
