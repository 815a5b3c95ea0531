from hypothesis import given
from hypothesis import strategies as st

from oneshot_core.model.operations import Distillation
from oneshot_core.routing.bundles import best_distillation, best_fidelity
from oneshot_core.support.pauses import completed
from tests.routing.exact.reference import optimum, whole
from tests.support import FIDELITIES, close_to, network_of


@given(st.lists(FIDELITIES, min_size=1, max_size=7))
def test_equals_every_subset_in_every_order(fidelities):
    link = whole(network_of(*[("A", "B", fidelity) for fidelity in fidelities]))
    schedule, best = completed(best_distillation(link.pairs)), close_to(optimum(link), 1e-13)
    assert schedule.fidelity == best
    assert completed(best_fidelity(fidelities, Distillation())) == best
    assert len(set(schedule.edges)) == len(schedule.edges)


def test_equal_pairs_are_interchangeable_so_a_hundred_are_quick():
    link = whole(network_of(*[("A", "B", 0.8)] * 100))
    assert len(set(completed(best_distillation(link.pairs)).edges)) == 100
