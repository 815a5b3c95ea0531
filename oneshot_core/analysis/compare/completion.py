"""The best schedule that can still be made from the pairs that are left."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import zip_longest

from oneshot_core.model.network import Edge
from oneshot_core.model.schedule import OPERATIONS, Pair, evaluate
from oneshot_core.model.werner import MIN_FIDELITY
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.rules import rules_for
from oneshot_core.routing.labels.table import Table
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.routing.strategies import strategy_named
from oneshot_core.support.pauses import OutOfRoomError

# No table of more pairs could be filled.
_MOST_PAIRS = 100


def remainder(problem: Problem, left: Mapping[str, Pair]) -> Problem:
    """The pairs as the edges of a network, under their names. Their errors' kinds and their times
    are lost, so its figures are true only where the fidelity suffices."""
    edges = (
        # Rounding can leave a made pair a hair outside the range that an edge may have.
        Edge(name, *pair.ends, min(1.0, max(MIN_FIDELITY, pair.fidelity)))
        for name, pair in left.items()
    )
    return Problem(replace(problem.network, edges=tuple(edges)), problem.source, problem.target)


def completions(problem: Problem, left: Mapping[str, Pair]) -> Iterator[Outcome]:
    """Ever better schedules over the pairs of `left` themselves, on the real hardware."""
    if not any(pair.inputs for pair in left.values()):
        return _searched(problem, {pair.edge: pair for pair in left.values()})
    guesses = _searched(remainder(problem, left), dict(left.items()))
    if problem.physics.assumes.fidelity_suffices:
        return guesses
    return _on_states(problem, list(left.values()), guesses)


def _searched(problem: Problem, pairs: Mapping[str | None, Pair]) -> Iterator[Outcome]:
    """What `best` finds, carried out with `pairs` in place of the edges."""

    def redo(pair: Pair, inputs: list[Pair]) -> Pair:
        return OPERATIONS[pair.op](*inputs) if inputs else pairs[pair.edge]

    last = None
    for outcome in strategy_named("best").run(problem):
        if outcome.schedule is not last:
            last, redone = outcome.schedule, evaluate(outcome.schedule, redo)
        yield Outcome(redone, outcome.proven)


def _on_states(
    problem: Problem, pairs: list[Pair], guesses: Iterator[Outcome]
) -> Iterator[Outcome]:
    """Only the table of labels, which starts from the pairs' whole states, can give a proof."""
    front = Front()
    front.offer(next(guesses).schedule)
    is_proven = False

    def proof() -> Iterator[None]:
        nonlocal is_proven
        if len(pairs) > _MOST_PAIRS:
            return
        piece = Piece(problem.source, problem.target, pairs)
        with suppress(OutOfRoomError):
            yield from Table(piece, rules_for(problem), front).fill()
            is_proven = True

    for guess, _ in zip_longest(guesses, proof()):
        if is_proven:
            break
        if guess:
            front.offer(guess.schedule)
        yield Outcome(front.schedules[-1])
    yield Outcome(front.schedules[-1], is_proven)
