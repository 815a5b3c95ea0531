from oneshot_core import Network, tradeoff
from tests.routing.labels.reference import same_points
from tests.support import cases


def points(front):
    return [(result.fidelity, result.success_probability) for result in front]


def test_every_shared_case_has_its_front():
    for case in cases("hardware"):
        front = tradeoff(Network.from_dict(case["network"]), time_limit=None)
        assert not front.partial and same_points(points(front), case["expected"]["tradeoff"])
