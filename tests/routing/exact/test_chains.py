from oneshot_core.model.physics import IDEAL
from oneshot_core.model.schedule import leaf, swap
from oneshot_core.routing.exact.chains import arranged
from tests.support import network_of


def leaves(*names):
    return [leaf(edge, IDEAL) for edge in network_of(*[(*name, 0.9) for name in names]).edges]


def test_arranging_drops_loops_and_starts_at_the_source():
    ac, cd, de, ec, cb = leaves("AC", "CD", "DE", "EC", "CB")
    walk = swap(swap(cb, ec), swap(de, swap(cd, ac)))
    assert repr(arranged(walk, "A", "linear")) == "swap(e1, e5)"
    assert repr(arranged(walk, "B", "linear")) == "swap(e5, e1)"
