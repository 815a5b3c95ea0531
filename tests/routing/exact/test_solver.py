from itertools import islice

from hypothesis import given, settings

from oneshot_core import solve
from oneshot_core.routing.exact.incumbent import Incumbent
from oneshot_core.routing.exact.kernel import retracted
from oneshot_core.routing.exact.solver import Solver
from tests.routing.exact.reference import largest_piece, meshes, optimum


@settings(max_examples=60)
@given(meshes())
def test_the_floor_rises_towards_the_optimum_and_never_passes_it(network):
    piece = largest_piece(network)
    if piece.weights.can_help and (fidelity := optimum(piece)) > 0.2501:
        (path,) = retracted(solve(network, strategy="sp").schedule, [piece])
        floors = list(islice(Solver(piece, Incumbent(path)).floors(), 200))
        weight = piece.weights.of(fidelity)
        assert floors == sorted(floors)
        assert 0.99 * weight - 1e-9 <= floors[-1] <= weight + 1e-12
