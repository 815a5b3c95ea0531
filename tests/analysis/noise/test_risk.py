import json
from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from oneshot_core import Network, delivered, solve
from oneshot_core.analysis.noise.risk import risk_routes
from oneshot_core.model.noise import log_sd
from oneshot_core.model.werner import werner_weight
from oneshot_core.routing.problem import pose
from tests.support import ROOT, close_to, networks


def test_the_risk_weight_flips_the_route_of_the_example():
    network = Network.from_dict(json.loads((ROOT / "static/examples/risk.json").read_bytes()))
    bold, safe = risk_routes(pose(network))
    assert [round(bold[key], 2) for key in ("mean", "sd")] == [0.92, 0.05]
    assert [round(safe[key], 2) for key in ("mean", "sd")] == [0.91, 0.01]
    before, after = (
        solve(network, strategy="sp", risk=safe["from_risk"] + step) for step in (-1e-6, 1e-6)
    )
    assert (before.schedule.edges, after.schedule.edges) == (bold["edges"], safe["edges"])
    assert delivered(network, after).percentile_5 > delivered(network, before).percentile_5 + 0.05


@given(networks(fidelities=st.floats(0.85, 0.9)), st.randoms(use_true_random=False))
def test_the_listed_route_is_a_lightest_one_at_every_risk_weight(network, generator):
    edges = {edge.id: replace(edge, sigma=generator.uniform(0, 0.1)) for edge in network.edges}
    network = replace(network, edges=tuple(edges.values()))
    routes = risk_routes(pose(network))

    def weight(ids, risk):
        chosen = [edges[each] for each in ids]
        return sum(werner_weight(e.fidelity) + risk * log_sd(e.fidelity, e.sigma) for e in chosen)

    for risk in (0, 0.1, 0.3, 0.7, 1.5, 3):
        listed = [route for route in routes if route["from_risk"] <= risk][-1]
        solved = solve(network, strategy="sp", risk=risk).schedule.edges
        assert weight(listed["edges"], risk) == close_to(weight(solved, risk), 1e-8)
