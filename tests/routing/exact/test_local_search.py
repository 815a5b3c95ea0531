from collections import deque
from itertools import islice

import pytest
from hypothesis import given, settings

from oneshot_core import Network, evaluate, solve
from oneshot_core.routing.exact.graph import Numbered
from oneshot_core.routing.exact.incumbent import Incumbent
from oneshot_core.routing.exact.kernel import retracted
from oneshot_core.routing.exact.local_search import LocalSearch
from tests.routing.exact.reference import largest_piece, meshes
from tests.support import cases, close_to


class Checking(Incumbent):
    """Carries out whatever it is offered, which fails if an edge is spent twice."""

    def __init__(self, network, schedule):
        super().__init__(schedule)
        self.network = network

    def offer(self, schedule):
        assert set(schedule.ends) == set(self.schedule.ends)
        assert evaluate(self.network, schedule).fidelity == close_to(schedule.fidelity, 1e-13)
        super().offer(schedule)


def improved(network, strategy, pauses):
    piece = largest_piece(network)
    best = Checking(network, *retracted(solve(network, strategy=strategy).schedule, [piece]))
    deque(islice(LocalSearch(Numbered(piece), best).run(), pauses), maxlen=0)
    return best.schedule


@settings(max_examples=25)
@given(meshes(8, 16))
def test_offers_only_schedules_that_can_be_carried_out(network):
    if largest_piece(network).weights.can_help:
        improved(network, "fold", 40)


@pytest.mark.parametrize("name", ["grid-5-corners", "Rediris-x2"])
def test_finds_in_a_few_hundred_moves_what_half_a_minute_of_search_did(name):
    case = next(case for case in cases("hard") if case["name"] == name)
    known, fidelity = (
        case["expected"],
        improved(Network.from_dict(case["network"]), "sp", 500).fidelity,
    )
    assert fidelity - known["sp"] > 0.97 * (known["best_known"] - known["sp"])
