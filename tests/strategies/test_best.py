import pytest

from oneshot_core import Network, solve
from tests.support import assert_valid, cases, close_to


@pytest.mark.parametrize(("strategy", "key"), [("best", "exact"), ("pts", "pts"), ("stp", "stp")])
@pytest.mark.parametrize("file", ["paper", "small"])
def test_equals_full_enumeration_on_the_cases(file, strategy, key):
    known = [case for case in cases(file) if key in case["expected"]]
    assert known
    for case in known:
        network = Network.from_dict(case["network"])
        result = solve(network, strategy=strategy, time_limit=None)
        assert_valid(network, result)
        assert result.proven_optimal
        assert result.fidelity == close_to(case["expected"][key]), case["name"]
