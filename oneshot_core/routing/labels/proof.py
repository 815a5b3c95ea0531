"""The complete search: when it ends, no schedule could add to the front."""

from collections.abc import Sequence

from oneshot_core.model.schedule import Pair, leaf
from oneshot_core.routing.enumeration.usable_edges import usable_edges
from oneshot_core.routing.exact.kernel import Piece, kernel
from oneshot_core.routing.labels.budget import Budget
from oneshot_core.routing.labels.chains import best_chains
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.rules import Rules
from oneshot_core.routing.labels.table import Table
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import OutOfRoomError, Work, paced

# A table is not begun where it could not be filled: with more kinds of pair than this or, unless a
# floor prunes it, with more independent cycles, by whether the rules are `ordered`.
_MOST_KINDS = 100
_MOST_CYCLES = {True: 16, False: 8}


class TooLargeError(OutOfRoomError):
    """A table was not begun, since it could not be filled."""


def prove(problem: Problem, whole: Piece, rules: Rules, front: Front) -> Work[None]:
    """`front` must hold a path. Raises OutOfRoomError where a proof is out of reach."""
    if not rules.chained:
        pairs = [leaf(edge, rules.physics) for edge in usable_edges(problem)]
        yield None
        is_one_path = len(pairs) == len({end for pair in pairs for end in pair.ends}) - 1
        if not (is_one_path and rules.physics.assumes.associative_swaps):
            yield from _fill(whole._replace(pairs=pairs), rules, front)
        return
    budget = None
    if rules.bounded and rules.floor:
        budget = Budget(rules, front)
        yield from budget.survey(whole)
        whole = whole._replace(pairs=list(filter(budget.affords, whole.pairs)))
    if rules.last == "swap":
        pieces = yield from parallel_pairs(whole.pairs)
    else:
        pieces = yield from kernel(whole, retract=rules.retracts or rules.last == "distill")
    if len(pieces) == 1 and rules.last != "swap":
        yield from _fill(pieces[0], rules, front, budget)
        return
    pairs = []
    for piece in sorted(pieces, key=lambda piece: len(piece.pairs)):
        # Beside a bridge, swap-then-purify has only paths.
        if len(piece.pairs) == 1 or rules.last == "distill":
            pairs += piece.pairs
            continue
        own = Front(rules.floor)
        yield from _fill(piece, rules, own, budget)
        if own.is_thinned and rules.weighs_success:
            raise OutOfRoomError
        pairs += own.schedules[0 if rules.weighs_success else -1 :]
        yield None
    yield from offer_chains(whole._replace(pairs=pairs), rules, front)


def parallel_pairs(pairs: Sequence[Pair]) -> Work[list[Piece]]:
    """The pairs between each two nodes, as a piece."""
    links: dict[frozenset[str], Piece] = {}
    for batch in paced(pairs):
        for pair in batch:
            links.setdefault(frozenset(pair.ends), Piece(*pair.ends, [])).pairs.append(pair)
        yield None
    return list(links.values())


def offer_chains(piece: Piece, rules: Rules, front: Front, spacing: float = 0.0) -> Work[None]:
    """Offer the best paths over a piece's pairs."""
    for schedule in best_chains(piece.pairs, piece.source, piece.target, rules, spacing):
        if schedule:
            front.offer(schedule)
            if not (rules.wants_front or spacing) and schedule.success_probability >= rules.floor:
                return
        yield None


def _fill(piece: Piece, rules: Rules, front: Front, budget: Budget | None = None) -> Work[None]:
    kinds = len({(frozenset(pair.ends), pair.fidelity) for pair in piece.pairs})
    cycles = kinds - len({end for pair in piece.pairs for end in pair.ends}) + 1
    if kinds > _MOST_KINDS or (not rules.floor and cycles > _MOST_CYCLES[rules.ordered]):
        raise TooLargeError
    yield from Table(piece, rules, front, budget=budget).fill()
