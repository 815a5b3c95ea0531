from collections import deque

import pytest

from oneshot_core import OneshotError, compare
from oneshot_core.analysis.compare.sweep import GRID, fidelity_sweep
from oneshot_core.routing.problem import pose
from oneshot_core.routing.strategies import STRATEGIES
from tests.support import (
    close_to,
    distill_fidelity,
    network_of,
    paper_case,
    paper_network,
    swap_fidelity,
    weakest_partner,
)


def test_has_a_row_for_each_strategy():
    expected = paper_case("house")["expected"]
    rows = {row.strategy: row for row in compare(paper_network("house"), time_limit=None)}
    assert list(rows) == list(STRATEGIES)
    for name in ("sp", "fold", "pts", "stp"):
        gain = expected[name] - expected["sp"]
        assert rows[name].gain == close_to(gain)
        assert rows[name].share == close_to(gain / (expected["exact"] - expected["sp"]))
    assert rows["best"].share == rows["exhaustive"].share == 1
    assert all(row.share_proven for row in rows.values())
    assert (rows["sp"].edges_spent, rows["sp"].operations) == (2, 1)


def test_a_proof_among_one_kind_of_schedule_does_not_prove_the_shares():
    rows = compare(paper_network("house"), strategies=["fold", "pts"], time_limit=None)
    assert rows[1].proven_optimal and not rows[0].share_proven


def test_an_unfinished_search_does_not_prove_the_shares():
    rows = compare(paper_network("house"), strategies=["fold", "exhaustive"], time_limit=0)
    assert [(row.share, row.share_proven) for row in rows] == [(1, False), (0, False)]


def test_without_a_gain_there_is_no_share():
    rows = compare(network_of(("A", "B", 0.95), ("A", "B", 0.6)))
    assert {(row.gain, row.share) for row in rows} == {(0, None)}


@pytest.mark.parametrize(
    "options", [{"strategies": "sp"}, {"strategies": []}, {"strategies": ["x"]}, {"time_limit": -1}]
)
def test_bad_options_are_refused(options):
    with pytest.raises(OneshotError):
        compare(paper_network("house"), **options)


def swept(network, edge):
    sweep = fidelity_sweep(pose(network), edge, None)
    deque(sweep.run(), 0)
    return sweep


def test_sweeping_one_edge_finds_both_sides_of_the_purifiable_region():
    sweep = swept(network_of(("A", "B", 0.8), ("A", "B", 0.9)), "e2")
    start, stop = sweep.thresholds
    assert start == (close_to(weakest_partner(0.8), 1e-4), True, True)
    assert (weakest_partner(stop.at), stop.starts) == (close_to(0.8, 1e-4), False)
    assert [sample.fidelity for sample in sweep.samples["sp"]] == [max(f, 0.8) for f in GRID]
    assert sweep.samples["exhaustive"][GRID.index(0.82)].fidelity == distill_fidelity(0.8, 0.82)


def test_sweeping_every_edge_finds_where_two_routes_become_entangled():
    square = network_of(*[(a, b, 0.9) for a, b in ("AC", "CB", "AD", "DB")])
    (start,) = swept(square, None).thresholds
    assert swap_fidelity(start.at, start.at) == close_to(0.5, 1e-4)


def test_sweeping_an_unknown_edge_is_refused():
    with pytest.raises(OneshotError, match="no edge 'e9'"):
        swept(paper_network("house"), "e9")
