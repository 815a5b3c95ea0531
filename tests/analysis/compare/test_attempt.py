import pytest

from oneshot_core import OneshotError, load, solve
from oneshot_core.analysis.compare.attempt import Attempt
from oneshot_core.routing.problem import pose
from oneshot_core.support.running import finish
from tests.support import ROOT, close_to, network_of, paper_network

PUZZLES = [load(path) for path in sorted((ROOT / "static/puzzles").glob("*.json"))]
HOUSE = pose(paper_network("house"))


@pytest.mark.parametrize("puzzle", PUZZLES, ids=lambda puzzle: puzzle.name)
def test_following_the_hints_reaches_the_proven_optimum(puzzle):
    attempt = Attempt(pose(puzzle))
    while move := finish(attempt.hints()).move:
        attempt.play(*move)
    best = solve(puzzle, strategy="best", time_limit=None)
    assert best.proven_optimal
    assert attempt.answer().fidelity == close_to(best.fidelity)


def test_the_later_puzzles_defeat_fold():
    margins = [solve(p, strategy="best").fidelity - solve(p).fidelity for p in PUZZLES]
    assert [margin > 0.01 for margin in margins] == [False] * 3 + [True] * 5


def test_a_hint_goes_on_from_the_moves_made():
    attempt = Attempt(HOUSE, ["#e1", "#e7"])
    assert finish(attempt.hints()).fidelity < solve(HOUSE.network, strategy="best").fidelity


@pytest.mark.parametrize(
    ("moves", "cause"),
    [
        (["#e1", "#e3"], "A–C and B–D have no node in common"),
        (["#e1", "#e1"], "two different pairs"),
        (["#e1", "#e2", "#e1", "#e5"], "already spent"),
    ],
)
def test_an_impossible_move_says_why(moves, cause):
    with pytest.raises(OneshotError, match=cause):
        Attempt(HOUSE, moves)


def test_a_harmful_move_is_made_and_explained():
    attempt = Attempt(pose(network_of(("A", "B", 0.9), ("A", "B", 0.7))), ["#e1", "#e2"])
    assert attempt.answer().fidelity < 0.9
    assert "keeping the 0.900 is better" in attempt.trace().steps[-1]["caption"]


def test_swapping_the_source_away_is_a_dead_end():
    problem = pose(network_of(("A", "B", 0.9), ("A", "C", 0.9)))
    assert not Attempt(problem).is_stuck()
    assert Attempt(problem, ["#e1", "#e2"]).is_stuck()
