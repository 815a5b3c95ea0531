from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from oneshot_core.model.network import physics_of
from oneshot_core.routing.exact.flows import Flows
from oneshot_core.routing.exact.graph import SOURCE, TARGET, Graph, flags
from tests.routing.exact.reference import enumerate_all, meshes, whole
from tests.support import close_to, network_of


def every_pair(graph, physics):
    """(edges spent, one end, other end, weight) for the best schedule on every set of edges."""
    edges = [
        (*ends, graph.rules.fidelity(w)) for ends, w in zip(graph.ends, graph.weights, strict=True)
    ]
    return [
        (spent, *sorted(ends), graph.rules.of(fidelity))
        for spent, found in enumerate_all(edges, physics=physics).items()
        for ends, fidelity in found.items()
    ]


def helpful(pairs):
    """Those that are better than anything from fewer of their edges."""
    return [
        (spent, u, v, w)
        for spent, u, v, w in pairs
        if w < 20
        and not any(s != spent == s | spent and (a, b) == (u, v) and x <= w for s, a, b, x in pairs)
    ]


@settings(max_examples=60)
@given(meshes(most=7), st.floats(0.01, 1))
def test_no_schedule_is_lighter_than_its_bound_nor_two_than_their_joint_bound(network, share):
    graph = Graph(whole(network))
    flows, pairs = Flows(graph), helpful(every_pair(graph, physics_of(network)))
    for spent, u, v, weight in pairs:
        known = flows.between(u, v)
        tightened, _ = flows.tighten(flags(spent), [(u, v, 1.0)], known.potentials, 1e9, 3)
        assert max(known.bound, flows.quick(u, v, flags(spent)), tightened) <= weight + 1e-13
    for (one, u, v, w1), (other, a, b, w2) in combinations(pairs[::3], 2):
        if not one & other:
            if (u, v) == (a, b):
                assert flows.doubled * flows.quick(u, v, flags(one | other)) <= w1 + w2 + 1e-13
            holes, start = [(u, v, 1.0), (a, b, share)], flows.between(u, v).potentials
            assert (
                flows.tighten(flags(one | other), holes, start, 1e9, 2)[0]
                <= w1 + share * w2 + 1e-13
            )


def test_the_bound_is_tight_on_a_path_and_on_two_good_edges():
    path = Graph(whole(network_of(("A", "C", 0.9), ("C", "B", 0.95))))
    assert Flows(path).between(SOURCE, TARGET).bound == close_to(sum(path.weights), 1e-3)
    link = Graph(whole(network_of(("A", "B", 0.999), ("A", "B", 0.999))))
    assert Flows(link).between(SOURCE, TARGET).bound == close_to(link.weights[0] * 2 / 3, 1e-6)
