from oneshot_core import Network, solve
from tests.hardware import assert_reexecutes
from tests.support import cases, close_to


def test_best_proves_the_optimum_of_every_shared_case():
    for case in cases("hardware"):
        network = Network.from_dict(case["network"])
        result = solve(network, strategy="best", time_limit=None)
        assert result.proven_optimal
        assert result.fidelity == result.upper_bound == close_to(case["expected"]["exact"])
        assert_reexecutes(network, result)
