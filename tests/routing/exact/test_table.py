from hypothesis import given, settings

from oneshot_core.routing.exact import table as table_module
from oneshot_core.routing.exact.graph import SOURCE, TARGET, Graph
from oneshot_core.routing.exact.table import Table
from oneshot_core.support.pauses import completed
from tests.routing.exact.reference import meshes, optimum, whole
from tests.support import close_to, network_of


def grown(graph, size):
    table = Table(graph, float("inf"))
    for _ in range(size - 1):
        completed(table.grow())
    return table


@settings(max_examples=50)
@given(meshes())
def test_the_whole_table_holds_the_optimum(network):
    piece = whole(network)
    graph, size = Graph(piece), len(piece.pairs)
    schedule = graph.schedule(grown(graph, size).between(SOURCE, TARGET, size).labels[0])
    assert schedule.fidelity == close_to(optimum(piece), 1e-13)
    assert len(set(schedule.edges)) == len(schedule.edges)


def test_twins_are_counted_not_told_apart():
    graph = Graph(whole(network_of(*[("A", "B", 0.9)] * 5, ("A", "B", 0.8))))
    assert (graph.join(0b11, 0b100111), graph.join(0b111, 0b111)) == (0b111111, 0)
    assert graph.join(0b100000, 0b100001) == 0
    assert graph.without(0b101111, 0b000111) == 0b100001
    labels = grown(graph, 5).between(SOURCE, TARGET, 5).within(0b11111, 1.0)
    assert [label[1] for label in labels] == [0b11111, 0b1111, 0b111, 0b11, 0b1]


def test_a_long_index_answers_as_reading_through_it_would():
    graph = Graph(whole(network_of(*[("A", "B", 0.9 + i / 1000) for i in range(8)])))
    index = grown(graph, 8).between(SOURCE, TARGET, 8)
    assert len(index.labels) > 200
    for free in range(256):
        fitting = [each for each in index.labels if each[1] | free == free and each[0] < 0.1]
        assert index.within(free, 0.1) == fitting


def test_a_table_that_does_not_fit_keeps_its_last_size(monkeypatch):
    monkeypatch.setattr(table_module, "_MOST_BYTES", 50_000)
    table = grown(Graph(whole(network_of(*[("A", "B", 0.9 + i / 1000) for i in range(12)]))), 6)
    assert table.is_full
    assert table.size < 5
