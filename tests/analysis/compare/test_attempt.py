import random
from itertools import combinations

import pytest

from oneshot_core import OneshotError, evaluate, load, solve
from oneshot_core.analysis.compare.attempt import Attempt, first_losing_move
from oneshot_core.routing.problem import pose
from oneshot_core.support.pauses import completed
from oneshot_core.support.running import finish
from tests.hardware import KINDS, Model, on_random_hardware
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
    margins = [solve(p, strategy="best").fidelity - solve(p).fidelity for p in PUZZLES[:8]]
    assert [margin > 0.01 for margin in margins] == [False] * 3 + [True] * 5


def test_in_the_last_puzzle_the_ideal_answer_loses():
    puzzle = PUZZLES[-1]
    ideal = solve(puzzle.with_hardware(None, {}), strategy="best", time_limit=None)
    on_real = Model(puzzle).execute(ideal.schedule.to_dict()).fidelity
    assert ideal.proven_optimal and on_real == close_to(evaluate(puzzle, ideal).fidelity)
    path, fold, best = (solve(puzzle, strategy=name).fidelity for name in ("sp", "fold", "best"))
    assert on_real + 0.01 < path < fold < best - 0.005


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


def reachable(network, moves):
    """The best that each number of the moves leaves, by trying everything in the tests' model."""
    model, found = Model(network), []
    model.edges = {f"#{name}": pair for name, pair in model.edges.items()}
    for count in range(len(moves) // 2 + 1):
        found.append(max((pair.fidelity for pair in model.everything("A", "B")), default=None))
        if names := moves[2 * count : 2 * count + 2]:
            model.edges[f"@{count}"] = model.operate(*map(model.edges.pop, names))
    return found


@pytest.mark.parametrize("kind", KINDS)
def test_hints_and_losing_moves_agree_with_enumeration_on_real_hardware(kind):
    dice, losing_moves = random.Random(kind), set()
    for _ in range(5):
        links = ["AB", "AR", "AR", "RB", "RB", dice.choice(["AB", "AR"])]
        ideal = network_of(*((*link, dice.uniform(0.8, 0.9)) for link in links))
        network = on_random_hardware(ideal, kind, dice)
        attempt, moves = Attempt(pose(network)), []
        for _ in range(3):
            possible = [
                (a, b)
                for a, b in combinations(attempt.live, 2)
                if set(attempt.live[a].ends) & set(attempt.live[b].ends)
            ]
            hinted = not attempt.is_stuck() and dice.random() < 0.6 and finish(attempt.hints()).move
            moves += hinted or dice.choice(possible)
            attempt.play(*moves[-2:])
        best = reachable(network, moves)
        for count, expected in enumerate(best):
            attempt = Attempt(pose(network), moves[: 2 * count])
            assert attempt.is_stuck() == (expected is None)
            if expected:
                hint = finish(attempt.hints())
                assert hint.proven_optimal and hint.fidelity == close_to(expected)
        lost = [n for n, left in enumerate(best) if (left or 0) < best[0] - 1e-12]
        losing_move = completed(first_losing_move(pose(network), moves, best[0]))
        assert losing_move == pytest.approx((lost[0], best[lost[0]]) if lost else (None, best[0]))
        losing_moves.add(losing_move.move)
    assert len(losing_moves) >= 2
