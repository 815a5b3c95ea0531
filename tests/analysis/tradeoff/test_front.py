import json
from itertools import pairwise

import pytest

from oneshot_core import Hardware, Network, OneshotError, search, solve, tradeoff
from oneshot_core.analysis.tradeoff.front import tradeoffs
from oneshot_core.routing.labels import front as front_module
from oneshot_core.routing.labels import local_search, proof
from oneshot_core.routing.problem import pose
from tests.hardware import assert_reexecutes
from tests.routing.labels.reference import after, same_points, zoo_map
from tests.support import cases, close_to, network_of

LINK = network_of(*[("A", "B", f) for f in (0.86, 0.85, 0.84, 0.83, 0.82)])


def points(front):
    return [(result.fidelity, result.success_probability) for result in front]


def test_every_shared_case_has_its_front():
    for case in cases("hardware"):
        network = Network.from_dict(case["network"])
        front = tradeoff(network, time_limit=None)
        assert not front.partial and same_points(points(front), case["expected"]["tradeoff"])
        assert_reexecutes(network, front[len(front) // 2])


def test_each_point_claims_only_what_its_own_success_allows():
    front = tradeoff(LINK, time_limit=None)
    assert front[0].status == "proven optimal among all schedules"
    assert front[-1].status.endswith("that succeed at least 100% of the time")
    for result in front[1:]:
        floored = solve(LINK, strategy="best", min_success=result.success_probability)
        assert result.upper_bound == close_to(floored.fidelity) and result.explain()


def test_a_floor_cuts_off_the_unreliable_end():
    whole, cut = tradeoff(LINK, time_limit=None), tradeoff(LINK, min_success=0.6, time_limit=None)
    assert 1 < len(cut) < len(whole)
    assert same_points(points(cut), [point for point in points(whole) if point[1] >= 0.6])


def test_a_spread_keeps_both_ends_and_the_order():
    front = tradeoff(LINK, time_limit=None)
    few = front.spread(4)
    assert len(few) == 4 and (few[0], few[-1]) == (front[0], front[-1])
    assert points(few) == sorted(points(few), reverse=True) and front.spread(99) == list(front)
    assert len(json.loads(json.dumps(front.to_dict()))["results"]) == len(front)
    with pytest.raises(IndexError):
        front[len(front)]


@pytest.mark.parametrize("hardware", [None, Hardware(swap_success=0.9, protocol="dejmps")])
def test_a_real_map_soon_has_a_front_that_covers_the_strategies(hardware):
    network = zoo_map("Surfnet", pairs=3).with_hardware(hardware)
    front = after(tradeoffs(pose(network)), 700)
    assert front.partial and len(front) > 10 and not front[0].proven_optimal
    assert all(f > g and s < t for (f, s), (g, t) in pairwise(points(front)))
    for rival in (solve(network, strategy="sp"), solve(network), next(search(network))):
        f, s = rival.fidelity - 1e-12, rival.success_probability - 1e-12
        assert any(ours >= f and chance >= s for ours, chance in points(front))
    for result in front.spread(3):
        assert_reexecutes(network, result)


def test_the_first_front_holds_a_schedule_that_is_known():
    known = solve(LINK, strategy="best", min_success=0.6, time_limit=None).schedule
    point = (known.fidelity, known.success_probability)
    assert point not in points(next(tradeoffs(pose(LINK))))
    assert point in points(next(tradeoffs(pose(LINK), [known])))


def test_a_front_that_had_to_be_thinned_is_partial(monkeypatch):
    whole = points(tradeoff(LINK, time_limit=None))
    monkeypatch.setattr(front_module, "_MOST_POINTS", 3)
    front = tradeoff(LINK, time_limit=None)
    assert front.partial and same_points(points(front)[::2], [whole[0], whole[-1]])


def test_a_full_front_without_a_proof_still_ends(monkeypatch):
    monkeypatch.setattr(front_module, "_MOST_POINTS", 3)
    monkeypatch.setattr(proof, "_MOST_KINDS", 1)
    monkeypatch.setattr(local_search, "_MOVES_PER_EDGE", 10)
    assert after(tradeoffs(pose(LINK)), 2000)[0].details["stopped"] == "size"


def test_ends_that_nothing_joins_are_refused():
    with pytest.raises(OneshotError, match="No path joins A to B"):
        tradeoff(network_of(("A", "C", 0.9)))
