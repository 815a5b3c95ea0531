from itertools import pairwise, product
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oneshot_core import OneshotError, allocate, frontier
from oneshot_core.analysis.requests import frontier_options, frontier_search
from oneshot_core.analysis.requests.allocation import pose_all
from oneshot_core.analysis.requests.compatible import compatible_pairs
from oneshot_core.errors import LimitError
from oneshot_core.support.pauses import completed
from tests.support import (
    close_to,
    distill_fidelity,
    execute,
    network_of,
    networks,
    paper_case,
    paper_network,
    swap_fidelity,
)

TWO = paper_network("two-requests")
EXPECTED = paper_case("two-requests")["expected"]


@st.composite
def rivalries(draw, **sizes):
    network = draw(networks(**sizes))
    other = draw(st.permutations([node.id for node in network.nodes]))[:2]
    return network, [("A", "B"), tuple(other)]


def every_compatible_pair(network, requests):
    """The paper's Algorithm 2, then every two trees that share no edge."""
    trees = [({e.source, e.target}, 1 << i, e.fidelity) for i, e in enumerate(network.edges)]
    for position, (ends, used, f) in enumerate(trees):
        for other_ends, other_used, g in trees[:position]:
            if not used & other_used and ends == other_ends:
                trees.append((ends, used | other_used, distill_fidelity(f, g)))
            elif not used & other_used and ends & other_ends:
                trees.append((ends ^ other_ends, used | other_used, swap_fidelity(f, g)))
    first, second = ([tree[1:] for tree in trees if tree[0] == set(ends)] for ends in requests)
    return [(a, b, f, g) for (a, f), (b, g) in product(first, second) if not a & b]


def covers(points, fidelities):
    f, g = fidelities
    return any(p.fidelities[0] >= f - 1e-11 and p.fidelities[1] >= g - 1e-11 for p in points)


def assert_deliverable_staircase(network, requests, points):
    for point in points:
        first, second = point.schedules
        assert not set(first.edges) & set(second.edges)
        for ends, tree, f in zip(
            requests, point.to_dict()["schedules"], point.fidelities, strict=True
        ):
            assert execute(network, tree)[:2] == (set(ends), close_to(f))
    for left, right in pairwise(points):
        assert left.fidelities[0] < right.fidelities[0]
        assert left.fidelities[1] > right.fidelities[1]


def grid(side):
    random = Random(1)
    steps = [((x, y), (x + 1, y)) for x in range(side - 1) for y in range(side)]
    steps += [(a[::-1], b[::-1]) for a, b in steps]
    edges = [(str(a), str(b), random.uniform(0.95, 0.99)) for a, b in steps]
    ends = [((0, 1), (side - 1, side - 2)), ((0, 2), (side - 1, side - 3))]
    return network_of(*edges, requests=[(str(a), str(b)) for a, b in ends])


def test_the_papers_frontier():
    points = frontier(TWO)
    assert not points.partial and points.status.startswith("Complete")
    assert [list(p.fidelities) for p in points] == [close_to(p) for p in EXPECTED["frontier"]]
    assert not covers(points, allocate(TWO, "independent").fidelities)


def test_the_papers_compatible_pairs():
    pairs, trees = completed(compatible_pairs(pose_all(TWO, None)))
    assert len(pairs) == EXPECTED["compatible_edge_sets"]
    assert trees == EXPECTED["compatible_schedules"]


@settings(max_examples=40)
@given(rivalries(max_edges=5))
def test_compatible_pairs_match_the_papers_enumeration(rivalry):
    best = {}
    everything = every_compatible_pair(*rivalry)
    for a, b, f, g in everything:
        best[a, b] = max(best.get((a, b), 0), f + g)
    pairs, trees = completed(compatible_pairs(pose_all(*rivalry)))
    assert trees == len(everything)
    assert sorted(a.fidelity + b.fidelity for a, b in pairs) == close_to(sorted(best.values()))


def assert_is_the_frontier_of_all_pairs(network, requests):
    # With a budget of one path the heuristics serve nobody twice, so the search stands alone.
    points = frontier(network, requests=requests, time_limit=None, budget=1)
    assert not points.partial
    assert_deliverable_staircase(network, requests, points)
    for first, second in completed(compatible_pairs(pose_all(network, requests))).pairs:
        assert covers(points, (first.fidelity, second.fidelity))


@settings(max_examples=60)
@given(rivalries(max_edges=7))
def test_no_compatible_pair_beats_the_frontier(rivalry):
    assert_is_the_frontier_of_all_pairs(*rivalry)


@pytest.mark.parametrize("corridors", [False, True])
def test_nor_on_dense_networks_where_distilling_pays(corridors, monkeypatch):
    if corridors:
        monkeypatch.setattr(frontier_search, "_FIRST_WIDTH", 2)
        monkeypatch.setattr(frontier_search, "_NEARLY_WHOLE", 0)
    random = Random(corridors)
    for _ in range(10):
        nodes = "ABCDEF"[: random.randint(4, 6)]
        edges = [(*random.sample(nodes, 2), random.uniform(0.88, 0.94)) for _ in range(9)]
        requests = [tuple(random.sample(nodes, 2)) for _ in range(2)]
        assert_is_the_frontier_of_all_pairs(network_of(*edges, requests=requests), requests)


def test_with_no_time_the_frontier_is_partial_and_holds_the_even_split():
    network = grid(8)
    points = frontier(network, time_limit=0)
    assert points.partial and "ran out of time" in points.status
    assert covers(points, allocate(network).fidelities)
    assert covers(points, allocate(network, "block").fidelities)


def test_out_of_memory_it_is_partial_and_no_heuristic_lies_outside(monkeypatch):
    monkeypatch.setattr(frontier_options, "MAX_LABELS", 1000)
    network = grid(6)
    points = frontier(network, time_limit=None, budget=10)
    assert points.partial and "ran out of memory" in points.status
    assert_deliverable_staircase(network, [(r.source, r.target) for r in network.requests], points)
    for method, share in product(["interleaved", "block"], range(1, 10)):
        allocation = allocate(network, method, budget=10, split=[share, 10 - share])
        assert covers(points, allocation.fidelities)


def test_it_serves_both_where_the_heuristics_cannot():
    edges = [("A", "C", 0.99), ("C", "D", 0.99), ("D", "B", 0.99), ("A", "D", 0.8), ("C", "B", 0.8)]
    network = network_of(*edges, requests=["AB", "AB"])
    assert allocate(network).fidelities[1] is None
    assert [p.fidelities for p in frontier(network)] == [close_to((swap_fidelity(0.99, 0.8),) * 2)]


@pytest.mark.parametrize(
    ("requests", "reason"),
    [(["AB", "BA"], "cannot both be served"), (["AB", "AC"], "No path joins the ends of A–C")],
)
def test_an_empty_frontier_says_why(requests, reason):
    points = frontier(network_of(("A", "B", 0.9), requests=requests))
    assert not points and not points.partial and reason in points.status


def test_too_many_pairs_are_not_listed():
    with pytest.raises(LimitError, match="too many"):
        completed(compatible_pairs(pose_all(network_of(*[("A", "B", 0.9)] * 9), [("A", "B")] * 2)))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"requests": [("A1", "A2")]}, "two requests, not 1"),
        ({"time_limit": -1}, "time limit"),
        ({"budget": 1000}, "between 1 and 256"),
    ],
)
def test_bad_input_names_its_cause(options, message):
    with pytest.raises(OneshotError, match=message):
        frontier(TWO, **options)
