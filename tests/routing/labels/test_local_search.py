from itertools import islice

import pytest

from oneshot_core import Network
from oneshot_core.routing.exact.kernel import whole_of
from oneshot_core.routing.heuristics import sp
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.local_search import LocalSearch
from oneshot_core.routing.labels.rules import rules_for
from oneshot_core.routing.problem import pose
from oneshot_core.support.pauses import completed
from tests.support import close_to, paper_case


@pytest.mark.parametrize("name", ["house", "fan", "reducible-yet-not-reduced-best"])
def test_from_the_shortest_path_it_climbs_to_the_optimum(name):
    case = paper_case(name)
    problem, front = pose(Network.from_dict(case["network"])), Front()
    front.offer(next(sp.run(problem)).schedule)
    moves = LocalSearch(rules_for(problem), front).run(completed(whole_of(problem)).pairs)
    list(islice(moves, 200))
    assert front.schedules[-1].fidelity == close_to(case["expected"]["exact"])
    assert all(len(set(pair.edges)) == len(pair.edges) for pair in front.schedules)
