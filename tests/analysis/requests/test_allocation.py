import pytest
from hypothesis import given
from hypothesis import strategies as st

from oneshot_core import OneshotError, allocate, solve
from oneshot_core.analysis.requests.allocation import shares_of
from tests.support import close_to, execute, network_of, networks, paper_case, paper_network

TWO = paper_network("two-requests")
EXPECTED = paper_case("two-requests")["expected"]


@st.composite
def rivalries(draw):
    network = draw(networks(max_edges=14))
    ends = st.permutations([node.id for node in network.nodes]).map(lambda ids: tuple(ids[:2]))
    return network, draw(st.lists(ends, min_size=1, max_size=5))


def test_independent_fold_claims_the_contested_edges_twice():
    allocation = allocate(TWO, "independent")
    assert allocation.fidelities == close_to((EXPECTED["independent_fold"],) * 2)
    assert allocation.conflicts == ("e1", "e2", "e3")


def test_interleaving_balances_and_blocks_go_to_the_extreme():
    frontier = EXPECTED["frontier"]
    assert allocate(TWO, "interleaved", budget=6).fidelities == close_to(tuple(frontier[2]))
    assert allocate(TWO, "block", budget=6).fidelities == close_to(tuple(frontier[3]))


def test_the_split_shifts_the_outcome():
    first, second = allocate(TWO, budget=6, split=[1, 5]).fidelities
    assert first < allocate(TWO, budget=6).fidelities[0]
    assert second > allocate(TWO, budget=6).fidelities[1]


@given(rivalries(), st.sampled_from(["interleaved", "block"]), st.integers(1, 40))
def test_coordinated_schedules_never_share_an_edge(rivalry, method, budget):
    network, requests = rivalry
    allocation = allocate(network, method, requests=requests, budget=budget)
    spent = []
    for ends, assignment in zip(requests, allocation.to_dict()["requests"], strict=True):
        assert (assignment["schedule"] is None) == bool(assignment["unserved"])
        if assignment["schedule"]:
            figures = close_to(assignment["fidelity"]), close_to(assignment["success_probability"])
            assert execute(network, assignment["schedule"]) == (set(ends), *figures)
    for assignment in allocation.requests:
        spent += assignment.schedule.edges if assignment.schedule else []
    assert len(spent) == len(set(spent))
    assert allocation.conflicts == ()


@given(rivalries())
def test_a_request_that_meets_nobody_gets_plain_fold(rivalry):
    network, requests = rivalry
    alone = tuple(solve(network, *ends).fidelity for ends in requests)
    assert allocate(network, "independent", requests=requests).fidelities == alone
    assert allocate(network, "block", requests=requests).fidelities[0] == alone[0]
    assert allocate(network, requests=requests[:1]).fidelities == alone[:1]


@pytest.mark.parametrize(
    ("count", "budget", "split", "shares"),
    [
        (2, 7, None, [4, 3]),
        (3, 2, None, [1, 1, 0]),
        (2, 6, [2, 4], [2, 4]),
        (3, 10, [1000, 1, 0], [9, 1, 0]),
        (2, 10, [1e308, 1e308], [5, 5]),
        (3, None, None, [16, 16, 16]),
    ],
)
def test_shares(count, budget, split, shares):
    assert shares_of(count, budget, split) == shares


@pytest.mark.parametrize(
    ("network", "options", "reason"),
    [
        (TWO, {"budget": 1}, "A budget of 1 path cannot serve 2 requests"),
        (TWO, {"split": [1, 0]}, "The split gives B1–B2 none"),
        (network_of(("A", "B", 0.9), requests=["AB", "BA"]), {}, "another request has spent"),
        (network_of(("A", "B", 0.9), requests=["AB", "AC"]), {}, "No path joins the ends of A–C"),
    ],
)
def test_an_unserved_request_says_why(network, options, reason):
    served, unserved = allocate(network, **options).requests
    assert served.fidelity and unserved.fidelity is None
    assert reason in unserved.unserved


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "fair"}, "Unknown method"),
        ({"budget": 0}, "between 1 and"),
        ({"split": [1]}, "one weight a request"),
        ({"split": 0.5}, "must be a list"),
        ({"split": [0, 0]}, "above 0"),
        ({"split": [1, -1]}, "at least 0"),
        ({"requests": []}, "no request"),
        ({"requests": ["A1", "A2"]}, "Request 1 must be a source and a target"),
        ({"requests": [("A1", "A2"), ("B1", "B1")]}, "Request 2: The source and the target"),
        ({"requests": [("A1", "Z")]}, "Request 1: Unknown node"),
    ],
)
def test_bad_input_names_its_cause(options, message):
    with pytest.raises(OneshotError, match=message):
        allocate(TWO, **options)
