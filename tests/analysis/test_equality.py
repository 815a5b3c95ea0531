import pytest

from oneshot_core import allocate, distillation_orders, frontier
from tests.support import network_of

EDGES = [("A", "B", 0.85), ("A", "B", 0.83), ("A", "B", 0.8)]


def twice(edges):
    return network_of(*edges, requests=[("A", "B")] * 2)


@pytest.mark.parametrize("analyse", [allocate, frontier, distillation_orders])
def test_results_are_equal_when_they_say_the_same(analyse):
    assert analyse(twice(EDGES)) == analyse(twice(EDGES))
    # The same figures, from edges of other names.
    assert analyse(twice(EDGES)) != analyse(twice(EDGES[::-1]))


def test_equal_allocations_hash_alike():
    assert len({allocate(twice(EDGES)), allocate(twice(EDGES))}) == 1
