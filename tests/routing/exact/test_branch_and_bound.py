from itertools import pairwise
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oneshot_core.routing.exact.branch_and_bound import BranchAndBound
from oneshot_core.routing.exact.flows import Flows
from oneshot_core.routing.exact.graph import SOURCE, TARGET, Graph
from oneshot_core.routing.exact.table import Table
from oneshot_core.support.pauses import completed
from tests.routing.exact.reference import BANDS, largest_piece, meshes, optimum
from tests.support import close_to, network_of


def assert_finds_exactly(graph, weight, table_size):
    """With the cap a hair over the optimum, any bound that is too strong loses the only answer."""
    table = Table(graph, weight + 1e-9)
    for _ in range(table_size - 1):
        completed(table.grow())
    search = BranchAndBound(graph, table, Flows(graph))
    assert completed(search.beat(weight - 1e-9)) is None
    schedule = graph.schedule(completed(search.beat(weight + 1e-9)))
    assert graph.rules.of(schedule.fidelity) == close_to(weight, 2e-9)
    assert len(set(schedule.edges)) == len(schedule.edges)


@settings(max_examples=120)
@given(meshes(), st.integers(1, 3))
def test_finds_the_optimum_of_full_enumeration_and_nothing_beyond(network, table_size):
    piece = largest_piece(network)
    if (fidelity := optimum(piece)) > 0.2501:
        assert_finds_exactly(Graph(piece), piece.weights.of(fidelity), table_size)


@pytest.mark.parametrize("seed", range(15))
def test_agrees_with_the_whole_table_where_holes_nest_deeply(seed):
    random, nodes = Random(seed), "ACDEFB"
    ends = [*pairwise(nodes), *(random.sample(nodes, 2) for _ in range(7))]
    band = BANDS[seed % 5]
    graph = Graph(largest_piece(network_of(*[(a, b, random.uniform(*band)) for a, b in ends])))
    table = Table(graph, float("inf"))
    while table.size < len(graph.ends):
        completed(table.grow())
    assert_finds_exactly(graph, table.between(SOURCE, TARGET, table.size).labels[0][0], 1)
