from oneshot_core.model.schedule import distill, leaf, swap
from oneshot_core.routing.exact.chains import arranged, cut_at, substituted
from tests.support import network_of


def leaves(*names):
    return [leaf(edge) for edge in network_of(*[(*name, 0.9) for name in names]).edges]


def test_arranging_drops_loops_and_starts_at_the_source():
    ac, cd, de, ec, cb = leaves("AC", "CD", "DE", "EC", "CB")
    walk = swap(swap(cb, ec), swap(de, swap(cd, ac)))
    assert repr(arranged(walk, "A", "linear")) == "swap(e1, e5)"
    assert repr(arranged(walk, "B", "linear")) == "swap(e5, e1)"


def test_cutting_and_substituting():
    ac, cd, db, other = leaves("AC", "CD", "DB", "CD")
    schedule = swap(ac, swap(cd, db))
    assert repr(cut_at(schedule, "A", "DB")) == "[swap(e1, e2), e3]"
    assert (
        repr(substituted(schedule, cd, distill(cd, other))) == "swap(e1, swap(distill(e2, e4), e3))"
    )
