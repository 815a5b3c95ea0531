from oneshot_core.explain import trace
from oneshot_core.model.schedule import distill, leaf, post_order
from tests.support import network_of


def test_performing_a_growing_schedule_goes_through_each_pair_once(monkeypatch):
    visited = []

    def watched(*arguments, **options):
        pairs = list(post_order(*arguments, **options))
        visited.extend(pairs)
        return pairs

    monkeypatch.setattr(trace, "post_order", watched)
    network = network_of(*[("A", "B", 0.9)] * 20)
    told, schedule = trace.Trace(network), leaf(network.edges[0])
    for edge in network.edges[1:]:
        schedule = distill(schedule, leaf(edge))
        told.perform(schedule)
    assert len(told.steps) == 19
    assert len(visited) == 20 + 19
